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
  gas_analysis:  # mole percent
    {n2: 1.8, co2: 0.6, h2s: 0.0004, methane: 77.0, ethane: 11.2, propane: 5.6, isobutane: 0.8, n_butane: 1.8, isopentane: 0.45,
     n_pentane: 0.5, n_hexane: 0.22, benzene: 0.03}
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
    backup_routed_to: FLARE-1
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
    routed_to: FLARE-1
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
    routed_to: FLARE-1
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
    kind: flare
    notes: Its waste gas is worked from the sources that are routed to it, and their unburned vapor is counted with them.
    control_efficiency: 98%
    pilot_rate: 50 scf/hr
    flare: {assist: none, heating_value: 1450 Btu/scf, exit_velocity: 32 ft/s}
    reported:
      inlet_voc_tpy: 13.58  # 66.5 × 5% + 2.0 + 5.514 × 98.7% + the pilot's 2.816
      voc_tpy: 0.056  # 2.816 × 2%
      nox_tpy: 0.034  # (10.77 × 2,000 × 0.021 + 50 × 1,250 × 0.00876) × 0.068 / 2,000
      co_tpy: 0.155
  - id: ENG-1
    kind: engine
    notes: Gas lift compressor engine, on its maker's factors
    engine_type: lean_burn
    power: 400 hp
    fuel_rate: 8300 Btu/hp-hr
    manufactured: 2024-06-01
    catalyst: oxidation
    factors: {nox: 1.0 g/hp-hr, co: 2.5 g/hp-hr, voc: 0.7 g/hp-hr, formaldehyde: 0.25 g/hp-hr}
    reductions: {co: 80%, formaldehyde: 60%}
    reported:
      nox_tpy: 3.86  # 1.0 × 400 / 453.6 × 8,760 / 2,000
      co_tpy: 1.93
      voc_tpy: 2.70
      formaldehyde_tpy: 0.39
  - id: HTR-1
    kind: heater
    notes: Two heater treaters, on AP-42's factors
    count: 2
    heat_input: 0.75 MMBtu/hr
    reported:
      nox_tpy: 0.64  # 2 × 0.75 × 100 / 1,020 × 8,760 / 2,000
      co_tpy: 0.54
      voc_tpy: 0.035
      pm_tpy: 0.049
  - id: FUG-1
    kind: other
    notes: Equipment leaks
    reported: {voc_tpy: 3.2}
