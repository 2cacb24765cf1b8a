# A heated heavy-oil battery: two tanks on vapor recovery, and an open water box.
facility:
  name: Buena Vista Lease
  jurisdiction: CA
  county: Kern
  type: tank_battery
  status: operating
  source_class: true_minor
  ozone_area: extreme
  constructed: 1998-06-15
application:
  date: 2026-03-02
  permit: inventory
  enforceable_controls: true
sources:
  - id: WASH-1
    kind: tank
    lease: Buena Vista
    liquid: crude_oil
    api_gravity: 14
    tank_type: vapor_recovery
    color: tan
    paint_condition: good
    diameter: 29.75 ft
    capacity: 2,000 bbl
    min_level: 12 ft
    max_level: 14 ft
    throughput: 146,000 bbl/yr
    temperature: 130 F
    rvp: 1.5
    notes: The throughput is oil and water together.
    reported: {vapor_pressure_psia: 2.90, breathing_lb_yr: 28.4, working_lb_yr: 246, tog_tpy: 0.137, rog_tpy: 0.096}
  - id: STOCK-1
    kind: tank
    lease: Buena Vista
    liquid: crude_oil
    api_gravity: 14
    tank_type: vapor_recovery
    color: tan
    paint_condition: good
    diameter: 21.5 ft
    capacity: 1,000 bbl
    min_level: 2 ft
    max_level: 14 ft
    throughput: 30,000 bbl/yr
    temperature: 110 F
    rvp: 1.5
    reported: {vapor_pressure_psia: 2.01, breathing_lb_yr: 17.0, working_lb_yr: 60.7, tog_tpy: 0.039, rog_tpy: 0.027}
  - id: WATER-1
    kind: tank
    lease: Buena Vista
    liquid: produced_water
    tank_type: open_top
    color: grey
    paint_condition: poor
    length: 30 ft
    width: 8 ft
    capacity: 340 bbl
    min_level: 1 ft
    max_level: 6 ft
    throughput: 116,000 bbl/yr
    temperature: 100 F
    rvp: 1.5
    reported: {vapor_pressure_psia: 1.66, breathing_lb_yr: 371, working_lb_yr: 2471, tog_tpy: 1.42, rog_tpy: 0.995}
