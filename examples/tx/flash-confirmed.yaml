# A simulator's flash, confirmed by our own of the same analysis. The liquid is synthetic.
facility:
  name: Cibolo Creek Battery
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
    modeled_flash_voc: 64.1 tpy
    storage_method: modeled
    modeled_storage_voc: 3.1 tpy
    control_device: enclosed_combustor
    control_efficiency: 98%
    sample: {date: 2026-01-15, origin: site, pressure: 100 psig, temperature: 70 F}
    plus_molecular_weight: 166
    plus_specific_gravity: 0.80
    liquid_analysis:  # Mole percent. A laboratory's own names, such as C1 and C10+, are read too.
      h2s: 0.0033
      o2: 0.0002
      co2: 0.1772
      n2: 0.0106
      methane: 3.4201
      ethane: 2.7696
      propane: 5.1201
      isobutane: 2.2267
      n_butane: 5.1012
      isopentane: 3.3689
      n_pentane: 3.8818
      hexanes: 5.2284
      heptanes: 14.9781
      octanes: 13.8042
      nonanes: 8.0241
      benzene: 0.6625
      toluene: 2.3788
      ethylbenzene: 0.2972
      xylenes: 2.4845
      n_hexane: 3.6292
      trimethylpentane: 0.1856
      decanes_plus: 22.2478
