# The hourly case is worked on an 80 °F day, untested trucks claim 98.7% collection, and the flare claims 99%.
facility:
  name: Llano Central Battery
  jurisdiction: TX
  type: tank_battery
  county: Midland
application:
  date: 2026-03-02
  permit: pbr
sources:
  - id: LOAD-1
    kind: loading
    liquid: crude_oil
    fill: submerged
    throughput: 300 bbl/day
    rvp: 5
    temperature: 70 F
    vapor_molecular_weight: 50
    max_rate: 180 bbl/hr
    max_temperature: 80 F
    max_vapor_pressure: 4.0 psia
    leak_test: none
    collection_efficiency: 98.7%
    control_device: flare
    control_efficiency: 99%
    light_fraction: 30%
    flare:
      assist: none
      heating_value: 1450 Btu/scf
      exit_velocity: 32 ft/s
