# A gathering station with two compressors and a dehydrator. One combustor takes the dehydrator's and the tank's vapor.
# The gas weighs 19.44 lb/lb-mol, holds 1,151 Btu/scf, and by weight is 15.44% VOC, 0.6184% HAP and 70.97% methane.
# A pound an hour is 4.38 tpy, and a million scf of the gas is 25.61 tons.
facility:
  name: Blackjack Ridge Compressor Station
  jurisdiction: OK
  county: Grady
  type: compressor_station
  status: operating
  source_class: synthetic_minor
  constructed: 2024-09-16
  gas_analysis:  # mole percent
    {n2: 1.2, co2: 0.8, h2s: 0.0004, methane: 86.0, ethane: 6.5, propane: 3.0, isobutane: 0.5, n_butane: 0.95, isopentane: 0.3,
     n_pentane: 0.3, hexanes: 0.2, n_hexane: 0.1, heptanes: 0.11, benzene: 0.02, toluene: 0.02}
application:
  date: 2026-03-02
  permit: operating
  enforceable_controls: true
  evidence: [gas_analysis, gas_production_rate, flash_method_description, sampling_procedure, lab_report, flash_gas_analysis]
sources:
  - id: ENG-1
    kind: engine
    count: 2
    engine_type: lean_burn
    power: 1380 hp
    fuel_rate: 8200 Btu/hp-hr
    heat_input: 11.32 MMBtu/hr
    manufactured: 2024-03-01
    catalyst: oxidation
    factor_source: manufacturer
    factors: {nox: 0.5 g/hp-hr, co: 2.43 g/hp-hr, voc: 0.48 g/hp-hr, formaldehyde: 0.42 g/hp-hr, hap: 0.54 g/hp-hr, pm: 0.00999 lb/MMBtu}
    reductions: {co: 90%, voc: 50%, formaldehyde: 80%, hap: 70%}
    voc_includes_formaldehyde: false
    formaldehyde_added: true
    reported:
      nox_tpy: 13.33  # 0.5 × 26.65, which is 2 × 1,380 / 453.6 × 4.38
      co_tpy: 6.476  # 2.43 × 10% × 26.65
      voc_tpy: 8.635  # (0.48 × 50% + 0.42 × 20%) × 26.65
      formaldehyde_tpy: 2.239  # 0.42 × 20% × 26.65
      hap_tpy: 4.317  # 0.54 × 30% × 26.65
      pm_tpy: 0.991  # 0.00999 × 2 × 11.32 × 4.38
      so2_tpy: 0.0582  # 2 × 11.32 / 1,151 × 4 ppm / 379.5 × 64.06 × 4.38
  - id: DEHY-1
    kind: dehydrator
    glycol: teg
    gas_rate: 18 MMscf/day
    still_vent: {voc: 48.0 tpy, hap: 21.0 tpy, benzene: 6.4 tpy, n_hexane: 1.3 tpy, methane: 3.1 tpy}
    flash_tank: {voc: 36.0 tpy, hap: 1.5 tpy, benzene: 0.25 tpy, n_hexane: 0.9 tpy, methane: 74.0 tpy}
    condenser_efficiency: 80%
    routed_to: COMB-1
    control_downtime: 0%  # it shuts in when the combustor does
    reported:
      voc_tpy: 0.912  # (48 × 20% + 36) × 2%
      hap_tpy: 0.114  # (21 × 20% + 1.5) × 2%
      benzene_tpy: 0.0306  # (6.4 × 20% + 0.25) × 2%
      methane_tpy: 1.542  # (3.1 + 74) × 2%
  - id: REBOILER-1
    kind: heater
    heat_input: 0.5 MMBtu/hr
    reported: {nox_tpy: 0.2147, co_tpy: 0.1804, voc_tpy: 0.01181}  # 100, 84 and 5.5 × 0.5 / 1,020 × 4.38
  - id: COND-1
    kind: tank
    liquid: condensate
    api_gravity: 58
    throughput: 20 bbl/day
    separator_pressure: 60 psig
    separator_temperature: 70 F
    flash_method: gor
    gor: 48 scf/bbl
    flash_gas_molecular_weight: 40
    flash_voc_fraction: 68%
    flash_methane_fraction: 12%
    flash_hap_fraction: 2.6%
    flash_benzene_fraction: 0.3%
    flash_n_hexane_fraction: 2.0%
    sample: {date: 2025-11-18, origin: site, location: Liquid outlet of the inlet separator, worst_case: true}
    storage_method: modeled
    modeled_storage_voc: 3.2 tpy
    voc_fraction: 90%
    voc_basis: site_specific
    methane_fraction: 1%
    hap_fraction: 3%
    benzene_fraction: 0.3%
    n_hexane_fraction: 2.4%
    routed_to: COMB-1
    control_downtime: 1%
    reported:
      flash_voc_tpy: 12.38  # 68% of 18.20 tons, which is 7,300 × 48 / 385 × 40 / 2,000
      voc_tpy: 0.4642  # (12.38 + 3.2) × 2.98%, which is 1% + 99% × 2%
      hap_tpy: 0.01728  # (18.20 × 2.6% + 3.2 / 90% × 3%) × 2.98%
      benzene_tpy: 0.001945  # (18.20 + 3.556) × 0.3% × 2.98%
      n_hexane_tpy: 0.01339  # (18.20 × 2% + 3.556 × 2.4%) × 2.98%
      methane_tpy: 0.0662  # (18.20 × 12% + 3.556 × 1%) × 2.98%
  - id: LOAD-1
    kind: loading
    liquid: condensate
    api_gravity: 58
    fill: submerged
    throughput: 20 bbl/day
    temperature: 60 F
    rvp: 9
    vapor_molecular_weight: 62
    molecular_weight_basis: ap42
    hap_fraction: 3%
    benzene_fraction: 0.3%
    reported:
      loading_factor: 5.748  # 12.46 × 0.6 × 6.449 × 62 / 520
      voc_tpy: 0.881  # 5.748 × 306.6 / 2,000
      hap_tpy: 0.0264  # 3% of that
  - id: COMB-1
    kind: flare
    control_device: enclosed_combustor
    control_efficiency: 98%
    pilot_rate: 40 scf/hr
    heat_input: 0.8 MMBtu/hr
    reported:
      inlet_voc_tpy: 62.41  # 45.6 + 15.58 × 99% + the pilot's 1.386
      voc_tpy: 0.0277  # 1.386 × 2%
      nox_tpy: 0.252  # (0.8 + 40 × 0.001151) × 0.068 × 4.38
      co_tpy: 1.149  # the same at 0.31
  - id: FUG-1
    kind: fugitives
    components:
      gas: {valves: 220, connectors: 760, flanges: 240, open_ended_lines: 8, other: 26}  # 3.264 lb/hr
      light_oil: {valves: 24, pumps: 1, connectors: 70, flanges: 16}  # 0.1967 lb/hr
    liquid_hap_fraction: 8%
    liquid_benzene_fraction: 0.6%
    reported:
      voc_tpy: 3.069  # (3.264 × 15.44% + 0.1967) × 4.38
      hap_tpy: 0.1573  # (3.264 × 0.6184% + 0.1967 × 8%) × 4.38
  - id: PNEU-1
    kind: pneumatics
    count: 12
    device: low_bleed
    bleed_rate: 2.5 scf/hr
    reported: {voc_tpy: 1.039, hap_tpy: 0.0416, methane_tpy: 4.777}  # shares of 12 × 2.5 × 0.00876 × 25.61
  - id: BLOWDOWN-1
    kind: venting
    count: 2
    events: 36
    vessel_volume: 95 ft3
    pressure: 600 psig
    temperature: 90 F  # 95 × 614.7 / 14.7 × 520 / 550 is 3,756 scf
    reported: {voc_tpy: 1.069, hap_tpy: 0.0428, methane_tpy: 4.915}  # shares of 2 × 36 × 0.003756 × 25.61
  - id: PIGGING-1
    kind: venting
    events: 104
    vessel_volume: 14 ft3
    pressure: 250 psig
    temperature: 60 F  # 14 × 264.7 / 14.7 is 252.1 scf
    reported: {voc_tpy: 0.1037, hap_tpy: 0.00415, methane_tpy: 0.4766}  # shares of 104 × 0.0002521 × 25.61
