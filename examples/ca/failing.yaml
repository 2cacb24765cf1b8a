facility:
  name: Buena Vista Lease
  jurisdiction: CA
  county: Kern
application:
  date: 2026-03-02
  permit: inventory
sources:
  - id: STOCK-1
    kind: tank
    liquid: crude_oil
    tank_type: pv_valve
    color: tan
    paint_condition: good
    diameter: 21.5 ft
    capacity: 1,000 bbl
    min_level: 2 ft
    max_level: 14 ft
    throughput: 30,000 bbl/yr
    temperature: 70 F
    rvp: 2.5
