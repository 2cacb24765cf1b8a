# What `permitlint init` writes. It adds today's date.
starter:
  facility:
    name: Example site
    jurisdiction: TX
    county: Midland
    type: tank_battery
    status: operating
    source_class: true_minor
    constructed: 2021-05-17
  application:
    permit: pbr
    authorization: pbr_352_l
    enforceable_controls: true
  sources:
    - id: LOAD-1
      kind: loading
      liquid: crude_oil
      throughput: 100,000 bbl/yr
      temperature: 70 F
      vapor_pressure: 3.4 psia
      vapor_molecular_weight: 50
      fill: submerged
      max_rate: 180 bbl/hr
      max_temperature: 95 F
      max_vapor_pressure: 5.3 psia
      reported:
        voc_tpy: 5.04     # 12.46 × 0.6 × 3.4 × 50 / 530 × 4,200 / 2,000
        voc_lb_hr: 26.99  # 12.46 × 0.6 × 5.3 × 50 / 555 × 7.56
    - id: TANK-1
      kind: tank
      liquid: crude_oil
      api_gravity: 41
      throughput: 100,000 bbl/yr
      control_device: flare
      control_efficiency: 98%
      flare: {assist: none, heating_value: 1450 Btu/scf, exit_velocity: 32 ft/s}
      flash_method: simulator
      separator_pressure: 60 psig
      separator_temperature: 80 F
      modeled_flash_voc: 61 tpy
      storage_method: ap42_2020
      diameter: 15.5 ft
      height: 16 ft
      color: tan
      paint_condition: good
      weather_station: midland
      rvp: 5 psia
      vapor_molecular_weight: 50
      reported: {voc_tpy: 1.358}  # (61 + (1,103 + 12,655) / 2,000) × 2%
