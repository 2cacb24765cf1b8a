# The sample cylinder leaked, and the simulator was run on what was left. The liquid is synthetic.
facility:
  name: Ecleto Creek Battery
  jurisdiction: TX
  county: Karnes
  type: tank_battery
  status: operating
  constructed: 2024-05-13
application:
  date: 2026-03-02
  authorization: pbr_352_l
  enforceable_controls: true
sources:
  - id: TANK-1
    kind: tank
    liquid: condensate
    api_gravity: 63
    throughput: 50 bbl/day
    separator_pressure: 100 psig
    separator_temperature: 70 F
    flash_method: simulator
    modeled_flash_voc: 39.6 tpy
    storage_method: modeled
    modeled_storage_voc: 3.1 tpy
    control_device: enclosed_combustor
    control_efficiency: 98%
    sample: {date: 2026-01-15, origin: site, pressure: 100 psig, temperature: 70 F}
    plus_molecular_weight: 166
    plus_specific_gravity: 0.80
    liquid_analysis:  # Mole percent. A laboratory's own names, such as C1 and C10+, are read too.
      h2s: 0.0034
      o2: 0.0002
      co2: 0.1813
      n2: 0.0108
      methane: 1.7497
      ethane: 2.2670
      propane: 5.2387
      isobutane: 2.2783
      n_butane: 5.2194
      isopentane: 3.4469
      n_pentane: 3.9717
      hexanes: 5.3495
      heptanes: 15.3250
      octanes: 14.1239
      nonanes: 8.2100
      benzene: 0.6778
      toluene: 2.4339
      ethylbenzene: 0.3041
      xylenes: 2.5420
      n_hexane: 3.7133
      trimethylpentane: 0.1899
      decanes_plus: 22.7631
