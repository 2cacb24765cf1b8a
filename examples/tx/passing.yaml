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
    max_temperature: 95 F
    max_vapor_pressure: 5.3 psia
