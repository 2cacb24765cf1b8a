# A whole battery: three oil tanks and a water tank on one combustor, with oil and water loading.
facility:
  name: Canadian River Battery
  jurisdiction: OK
  county: Canadian
  type: wellhead
  status: operating
  source_class: synthetic_minor
  ozone_area: attainment
  constructed: 2023-08-14
application:
  date: 2026-03-02
  permit: operating
  enforceable_controls: true
  evidence: [gas_analysis, gas_production_rate, flash_method_description, sampling_procedure, lab_report, flash_gas_analysis]
sources:
  - &oil_tank
    id: OIL-1
    kind: tank
    liquid: crude_oil
    api_gravity: 42
    throughput: 100 bbl/day
    flash_method: gor
    separator_pressure: 45 psig
    separator_temperature: 80 F
    gor: 22 scf/bbl
    flash_gas_molecular_weight: 42
    flash_voc_fraction: 70%
    sample: {date: 2025-10-21, origin: site, location: Oil outlet of the heater treater, worst_case: true}
    storage_method: ap42_2020
    diameter: 12 ft
    height: 20 ft
    color: white
    paint_condition: good
    weather_station: Oklahoma City
    rvp: 5
    vapor_molecular_weight: 50
    turnover_factor: 1
    control_device: enclosed_combustor
    control_efficiency: 98%
    control_downtime: 1%
    reported: {flash_voc_tpy: 30.7, breathing_lb_yr: 378, working_lb_yr: 4080, voc_tpy: 0.980}
  - {<<: *oil_tank, id: OIL-2}
  - {<<: *oil_tank, id: OIL-3}
  - id: WATER-1
    kind: tank
    liquid: produced_water
    throughput: 450 bbl/day
    storage_method: ap42_2020
    diameter: 12 ft
    height: 20 ft
    color: tan
    paint_condition: good
    weather_station: Oklahoma City
    vapor_pressure: 0.3 psia
    vapor_pressure_range: 0.13 psi
    vapor_molecular_weight: 19
    voc_fraction: 10%
    justifications: {voc_fraction: The vapor over the water is mostly water.}
    control_device: enclosed_combustor
    control_efficiency: 98%
    control_downtime: 1%
    notes: It is filled from the oil tanks' water draws, at atmospheric pressure.
  - id: LOAD-OIL
    kind: loading
    liquid: crude_oil
    fill: submerged
    throughput: 300 bbl/day
    temperature: 60 F
    rvp: 5
    vapor_molecular_weight: 50
    molecular_weight_basis: ap42
    voc_fraction: 85%
    control_device: enclosed_combustor
    control_efficiency: 98%
    control_downtime: 1%
    reported: {loading_factor: 2.07, voc_tpy: 1.30}
  - id: LOAD-WATER
    kind: loading
    liquid: produced_water
    method: water_fraction
    based_on: LOAD-OIL
    fill: submerged
    throughput: 450 bbl/day
    reported: {voc_tpy: 0.071}
  - id: FUGITIVES
    kind: other
    reported: {voc_tpy: 2.4}
