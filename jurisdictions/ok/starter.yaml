# What `permitlint init` writes. It adds today's date.
starter:
  facility:
    name: Example site
    jurisdiction: OK
    type: wellhead
    status: operating
    source_class: true_minor
    constructed: 2021-05-17
  application:
    permit: operating
    enforceable_controls: true
    evidence: [flash_method_description, gas_analysis, gas_production_rate]
  sources:
    - id: LOAD-1
      kind: loading
      liquid: crude_oil
      throughput: 21,900 bbl/yr
      temperature: 70 F
      vapor_pressure: 3.4 psia
      vapor_molecular_weight: 50
      voc_fraction: 85%
      fill: submerged
      temperature_basis: site_data
      vapor_pressure_basis: ap42
      molecular_weight_basis: ap42
      reported: {voc_tpy: 0.937}  # 12.46 × 0.6 × 3.4 × 50 / 530 × 919.8 × 85% / 2,000
    - id: TANK-1
      kind: tank
      liquid: crude_oil
      api_gravity: 41
      throughput: 21,900 bbl/yr
      control_device: enclosed_combustor
      collection_efficiency: 100%
      control_efficiency: 98%
      flash_method: vasquez_beggs
      separator_pressure: 45 psig
      separator_temperature: 75 F
      storage_method: ap42_2020
      diameter: 12 ft
      height: 20 ft
      color: tan
      paint_condition: good
      weather_station: oklahoma_city
      rvp: 5 psia
      vapor_molecular_weight: 50
      evidence: [input_explanation, input_records, sales_ticket]
      reported: {voc_tpy: 0.364}  # (16.65 + (554 + 2,559) / 2,000) × 2%
