# A crude oil battery under the permit by rule. The tanks and the truck rack share a flare.
facility:
  name: Llano Central Battery
  jurisdiction: TX
  type: tank_battery
  county: Midland
  status: operating
  source_class: true_minor
  ozone_area: attainment
  constructed: 2024-05-13
application:
  date: 2026-03-02
  permit: pbr
  authorization: pbr_352_l
  enforceable_controls: true
sources:
  - id: LOAD-1
    kind: loading
    liquid: crude_oil
    fill: submerged
    service: dedicated_normal
    throughput: 300 bbl/day
    rvp: 5
    temperature: 70 F
    vapor_pressure: 3.4 psia
    vapor_molecular_weight: 50
    max_rate: 180 bbl/hr
    max_temperature: 95 F
    max_vapor_pressure: 5.3 psia
    leak_test: nsps_xx
    collection_efficiency: 98.7%
    control_device: flare
    control_efficiency: 98%
    flare:
      assist: none
      heating_value: 1450 Btu/scf
      exit_velocity: 32 ft/s
    reported:
      loading_factor: 2.40
      uncontrolled_voc_tpy: 5.51
      uncollected_voc_tpy: 0.072
      stack_voc_tpy: 0.109
      max_loading_factor: 3.57
      uncontrolled_voc_lb_hr: 26.99
      uncollected_voc_lb_hr: 0.351
      stack_voc_lb_hr: 0.533
  - id: TANK-1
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
    control_device: flare
    control_efficiency: 98%
    flare:
      assist: none
      heating_value: 1450 Btu/scf
      exit_velocity: 32 ft/s
    reported:
      voc_tpy: 1.33
  - id: FUG-1
    kind: other
    notes: Equipment leaks
    reported:
      voc_tpy: 3.2
