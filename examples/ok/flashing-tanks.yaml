# An operating wellhead with two flashing tanks, one by Vasquez-Beggs and one by a laboratory GOR.
facility:
  name: Blaine 12-H
  jurisdiction: OK
  county: Blaine
  type: wellhead
  status: operating
  source_class: synthetic_minor
  ozone_area: attainment
  constructed: 2021-05-17
application:
  date: 2026-03-02
  permit: operating
  enforceable_controls: true
  evidence: [gas_analysis, gas_production_rate, flash_method_description]
sources:
  - id: TANK-1
    kind: tank
    liquid: crude_oil
    api_gravity: 41
    throughput: 60 bbl/day
    flash_method: vasquez_beggs
    separator_pressure: 45 psig
    separator_temperature: 75 F
    separator_heating: none
    storage_method: modeled
    modeled_storage_voc: 1.1 tpy
    control_device: enclosed_combustor
    collection_efficiency: 100%
    control_efficiency: 98%
    control_downtime: 1%
    justifications:
      separator_temperature: The average of the 2025 daily gauge readings.
    evidence: [sales_ticket, input_records]
    reported: {flash_voc_tpy: 16.65, voc_tpy: 0.529}
  - id: TANK-2
    kind: tank
    liquid: condensate
    api_gravity: 56
    throughput: 50 bbl/day
    flash_method: gor
    separator_pressure: 70 psig
    separator_temperature: 68 F
    gor: 38 scf/bbl
    flash_gas_molecular_weight: 44
    flash_voc_fraction: 72%
    storage_method: modeled
    modeled_storage_voc: 1.6 tpy
    control_device: enclosed_combustor
    collection_efficiency: 100%
    control_efficiency: 98%
    control_downtime: 1%
    sample:
      date: 2025-10-21
      origin: site
      location: Liquid outlet of the gas separator
      worst_case: true
    evidence: [sampling_procedure, lab_report, flash_gas_analysis]
    reported: {flash_voc_tpy: 28.53, voc_tpy: 0.898}
