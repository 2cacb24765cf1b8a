# The sample calculation in CARB's section 4.7, with its printed answers.
facility:
  name: CARB sample tank
  jurisdiction: CA
  ozone_area: attainment  # CARB does not say where its hypothetical tank is.
application:
  date: 2026-03-02
  permit: inventory
sources:
  - id: TANK-1
    kind: tank
    liquid: crude_oil
    tank_type: internal_floating_roof
    color: green
    paint_condition: good
    diameter: 100 ft
    height: 50 ft
    capacity: 70,000 bbl
    min_level: 10 ft
    max_level: 40 ft
    throughput: 825,000 bbl/yr
    temperature: 95 F
    rvp: 4.5
    tvp_reading: worked_example
    reported: {vapor_pressure_psia: 5.04, breathing_lb_yr: 2746, working_lb_yr: 10478, tog_tpy: 6.61}
