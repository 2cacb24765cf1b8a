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
    liquid_analysis:  # Mole percent, under the laboratory's own names
      H2S: 0.0033
      O2: 0.0002
      CO2: 0.1772
      N2: 0.0106
      C1: 3.4201
      C2: 2.7696
      C3: 5.1201
      i-C4: 2.2267
      n-C4: 5.1012
      i-C5: 3.3689
      n-C5: 3.8818
      Hexanes: 5.2284
      Heptanes: 14.9781
      Octanes: 13.8042
      Nonanes: 8.0241
      Benzene: 0.6625
      Toluene: 2.3788
      Ethylbenzene: 0.2972
      Xylenes: 2.4845
      n-Hexane: 3.6292
      "2,2,4-TMP": 0.1856
      C10+: 22.2478
