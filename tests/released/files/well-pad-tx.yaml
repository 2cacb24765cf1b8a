# A whole pad under 30 TAC 106.352(l). A VRU takes the oil tank's vapor, and the flare takes it while the VRU
# is down. The water tank and the oil loadout go to the flare. The county gives the ozone area.
facility:
  name: Caliche Draw 4H
  jurisdiction: TX
  type: wellhead
  county: Reeves
  status: operating
  source_class: synthetic_minor
  constructed: 2025-02-10
  sour_gas: false
application:
  date: 2026-03-02
  authorization: pbr_352_l
  enforceable_controls: true
sources:
  - id: OIL-1
    kind: tank
    liquid: crude_oil
    api_gravity: 41
    throughput: 300 bbl/day
    separator_pressure: 60 psig
    separator_temperature: 80 F
    flash_method: simulator
    modeled_flash_voc: 61.0 tpy
    storage_method: modeled
    modeled_storage_voc: 5.5 tpy
    control_device: vru
    control_efficiency: 95%
    control_downtime: 5%
    backup_device: flare
    backup_efficiency: 98%
    flare: {assist: none, heating_value: 1450 Btu/scf, exit_velocity: 32 ft/s}
    reported:
      voc_tpy: 3.23  # 66.5 × (95% × 5% + 5% × 2%)
      methane_tpy: 0.4
  - id: WATER-1
    kind: tank
    liquid: produced_water
    throughput: 900 bbl/day
    flash_method: simulator
    modeled_flash_voc: 1.8 tpy
    storage_method: modeled
    modeled_storage_voc: 0.2 tpy
    control_device: flare
    control_efficiency: 98%
    flare: {assist: none, heating_value: 1450 Btu/scf, exit_velocity: 32 ft/s}
    reported:
      voc_tpy: 0.04
      methane_tpy: 0.02
  - id: LOAD-OIL
    kind: loading
    liquid: crude_oil
    fill: submerged
    throughput: 300 bbl/day
    rvp: 5
    temperature: 70 F
    vapor_pressure: 3.4 psia
    vapor_molecular_weight: 50
    max_rate: 180 bbl/hr
    max_temperature: 95 F
    max_vapor_pressure: 5.3 psia
    leak_test: nsps_xx
    control_device: flare
    control_efficiency: 98%
    flare: {assist: none, heating_value: 1450 Btu/scf, exit_velocity: 32 ft/s}
    reported:
      uncollected_voc_tpy: 0.072
      stack_voc_tpy: 0.109
  - id: LOAD-WATER
    kind: loading
    liquid: produced_water
    fill: submerged
    throughput: 900 bbl/day
    method: water_fraction
    based_on: LOAD-OIL
    water_fraction: 1%
    max_rate: 180 bbl/hr
    reported:
      voc_tpy: 0.165
  - id: FLARE-1
    kind: other
    notes: The pilot and the products of combustion. Unburned vapor is counted at its source.
    reported: {voc_tpy: 0.02, nox_tpy: 0.3, co_tpy: 0.6, so2_tpy: 0.01}
  - id: ENG-1
    kind: other
    notes: Gas lift compressor engine
    reported: {voc_tpy: 2.7, nox_tpy: 3.9, co_tpy: 7.7, so2_tpy: 0.01}
  - id: FUG-1
    kind: other
    notes: Equipment leaks
    reported: {voc_tpy: 3.2}
