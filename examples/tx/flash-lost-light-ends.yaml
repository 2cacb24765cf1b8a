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
    liquid_analysis:  # Mole percent, under the laboratory's own names
      H2S: 0.0034
      O2: 0.0002
      CO2: 0.1813
      N2: 0.0108
      C1: 1.7497
      C2: 2.2670
      C3: 5.2387
      i-C4: 2.2783
      n-C4: 5.2194
      i-C5: 3.4469
      n-C5: 3.9717
      Hexanes: 5.3495
      Heptanes: 15.3250
      Octanes: 14.1239
      Nonanes: 8.2100
      Benzene: 0.6778
      Toluene: 2.4339
      Ethylbenzene: 0.3041
      Xylenes: 2.5420
      n-Hexane: 3.7133
      "2,2,4-TMP": 0.1899
      C10+: 22.7631
