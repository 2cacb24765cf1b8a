# A sour oil battery under 30 TAC 106.352(l). The flare takes the tanks, the loadout and the gas that cannot be sold.
# The gas weighs 23.19 lb/lb-mol, holds 1,310 Btu/scf, and by weight is 28.31% VOC, 0.8113% HAP and 0.5878% H2S.
# A pound an hour is 4.38 tpy, and a million scf of the gas is 30.56 tons.
facility:
  name: Gyp Sink Central Battery
  jurisdiction: TX
  type: tank_battery
  county: Andrews
  status: operating
  source_class: synthetic_minor
  constructed: 2021-06-07
  sour_gas: true
  receptor_distance: 4200 ft
  gas_analysis:  # mole percent
    {n2: 2.4, co2: 1.5, h2s: 0.4, methane: 70.5, ethane: 12.8, propane: 7.3, isobutane: 0.95, n_butane: 2.3, isopentane: 0.55,
     n_pentane: 0.6, hexanes: 0.3, n_hexane: 0.15, heptanes: 0.18, benzene: 0.04, toluene: 0.03}
application:
  date: 2026-03-02
  authorization: pbr_352_l
  enforceable_controls: true
  evidence: [gas_analysis, lab_report, flash_gas_analysis]
sources:
  - id: OIL-1
    kind: tank
    count: 3
    liquid: crude_oil
    api_gravity: 36
    capacity: 500 bbl
    throughput: 100 bbl/day
    separator_pressure: 45 psig
    separator_temperature: 110 F
    flash_method: gor
    gor: 24 scf/bbl
    flash_gas_molecular_weight: 41
    flash_voc_fraction: 70%
    flash_methane_fraction: 8%
    flash_h2s_fraction: 1.4%
    flash_hap_fraction: 2.2%
    storage_method: modeled
    modeled_storage_voc: 2.4 tpy
    <<: &oil_vapor
      {voc_fraction: 90%, voc_basis: site_specific, methane_fraction: 1%, h2s_fraction: 0.8%, hap_fraction: 2.5%,
       sample: {date: 2025-10-07, origin: site}}
    routed_to: FLARE-1
    reported:
      flash_voc_tpy: 97.95  # 70% of 139.9 tons, which is 3 × 36,500 × 24 / 385 × 41 / 2,000
      voc_tpy: 2.103  # (97.95 + 3 × 2.4) × 2%
      h2s_tpy: 0.0405  # (139.9 × 1.4% + 7.2 / 90% × 0.8%) × 2%
      hap_tpy: 0.0656  # (139.9 × 2.2% + 8.0 × 2.5%) × 2%
  - id: WATER-1
    kind: tank
    liquid: produced_water
    capacity: 500 bbl
    throughput: 900 bbl/day
    pipeline_sales: true
    flash_method: gor
    gor: 0.8 scf/bbl
    flash_gas_molecular_weight: 31
    flash_voc_fraction: 36%
    flash_methane_fraction: 25%
    flash_h2s_fraction: 5%
    flash_hap_fraction: 2%
    storage_method: modeled
    modeled_storage_voc: 0.3 tpy
    <<: *oil_vapor
    h2s_fraction: 4%
    routed_to: FLARE-1
    reported:
      voc_tpy: 0.0822  # (10.58 × 36% + 0.3) × 2%, where 10.58 is 328,500 × 0.8 / 385 × 31 / 2,000
      h2s_tpy: 0.01085  # (10.58 × 5% + 0.3 / 90% × 4%) × 2%
      hap_tpy: 0.00440  # (10.58 × 2% + 0.333 × 2.5%) × 2%
  - id: LOAD-1
    kind: loading
    liquid: crude_oil
    fill: submerged
    throughput: 300 bbl/day
    rvp: 5
    temperature: 70 F
    vapor_pressure: 3.4 psia
    vapor_molecular_weight: 50
    <<: *oil_vapor
    max_rate: 180 bbl/hr
    max_temperature: 95 F
    max_vapor_pressure: 5.3 psia
    leak_test: nsps_xx
    routed_to: FLARE-1
    reported:
      uncollected_voc_tpy: 0.0645  # 5.514 × 90% × 1.3%, where 5.514 is 12.46 × 0.6 × 3.4 × 50 / 530 × 4,599 / 2,000
      stack_voc_tpy: 0.0980  # 5.514 × 90% × 98.7% × 2%
      uncollected_voc_lb_hr: 0.3157  # 26.99 × 90% × 1.3%, where 26.99 is 12.46 × 0.6 × 5.3 × 50 / 555 × 7.56
      stack_voc_lb_hr: 0.4794  # 26.99 × 90% × 98.7% × 2%
      h2s_tpy: 0.001444  # 5.514 × 0.8% × 3.274%, which is 1.3% + 98.7% × 2%
      h2s_lb_hr: 0.00707  # 26.99 × 0.8% × 3.274%
      hap_tpy: 0.00451  # 5.514 × 2.5% × 3.274%
  - id: TREATER-1
    kind: heater
    heat_input: 1.0 MMBtu/hr
    reported:
      nox_tpy: 0.4294  # 100 / 1,020 × 4.38
      co_tpy: 0.3607  # 84 / 1,020 × 4.38
      voc_tpy: 0.0236  # 5.5 / 1,020 × 4.38
      so2_tpy: 2.258  # 1,000,000 / 1,310 × 0.4% / 379.5 × 64.06 × 4.38
  - id: FLARE-1
    kind: flare
    control_efficiency: 98%
    pilot_rate: 50 scf/hr
    # Its waste gas is worked from the routed sources: (164.3 tons of vapor × 42 + 0.24 MMscf × 1,310) / 8,760 = 0.8236 MMBtu/hr.
    flare: {assist: none, heating_value: 1190 Btu/scf, exit_velocity: 35 ft/s}
    sulfur_vent: {rate: 0.04 lb/hr, height: 30 ft}
    reported:
      inlet_h2s_tpy: 2.731  # 2.023 + 0.5424 + 0.0435 + 0.0431 + the pilot's 0.0787
      so2_tpy: 5.030  # 2.731 × 98% × 64.06 / 34.08
      voc_tpy: 0.0758  # 50 × 0.00876 × 30.56 × 28.31% × 2%
      nox_tpy: 0.2648  # (0.8236 + 50 × 0.001310) × 0.068 × 4.38
      co_tpy: 1.207  # the same at 0.31
  - id: FUG-1
    kind: fugitives
    components:
      gas: {valves: 60, connectors: 190, flanges: 50, open_ended_lines: 3, other: 8}  # 0.8905 lb/hr
      light_oil: {valves: 40, pumps: 1, connectors: 110, flanges: 36}  # 0.3079 lb/hr
      water_oil: {valves: 18, pumps: 1, connectors: 50}  # 0.0160 lb/hr
    liquid_h2s_fraction: 0.05%
    liquid_hap_fraction: 4%
    reported:
      voc_tpy: 2.523  # (0.8905 × 28.31% + 0.3240) × 4.38
      h2s_tpy: 0.02364  # (0.8905 × 0.5878% + 0.3240 × 0.05%) × 4.38
      hap_tpy: 0.0884  # (0.8905 × 0.8113% + 0.3240 × 4%) × 4.38
  - id: PNEU-1
    kind: pneumatics
    count: 5
    device: low_bleed
    bleed_rate: 2 scf/hr
    sulfur_vent: {rate: 0.0036 lb/hr, height: 20 ft}
    reported: {voc_tpy: 0.758, h2s_tpy: 0.01573, hap_tpy: 0.0217}  # shares of 5 × 2 × 0.00876 × 30.56
  - id: BLOWDOWN-1
    kind: venting
    notes: The treater, opened for maintenance
    events: 6
    vessel_volume: 160 ft3
    pressure: 45 psig
    temperature: 80 F  # 160 × 59.7 / 14.7 × 520 / 540 is 625.7 scf
    sulfur_vent: {rate: 0.225 lb/hr, height: 20 ft}
    reported: {voc_tpy: 0.0325, h2s_tpy: 0.000674}  # shares of 6 × 0.0006257 × 30.56
  - id: SALES-GAS
    kind: venting
    notes: Produced gas, while the sales line is shut in
    events: 12
    gas_rate: 2500 scf/hr
    event_duration: 8 hr
    routed_to: FLARE-1
    reported: {voc_tpy: 0.0415, h2s_tpy: 0.000862}  # shares of 12 × 8 × 0.0025 × 30.56 × 2%
