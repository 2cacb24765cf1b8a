# What `permitlint init` writes. It adds today's date.
starter:
  facility:
    name: Example site
    jurisdiction: CA
    county: Kern
    type: tank_battery
    status: operating
    constructed: 1998-06-15
  application:
    permit: inventory
  sources:
    - id: TANK-1
      kind: tank
      liquid: crude_oil
      throughput: 30,000 bbl/yr
      temperature: 110 F
      rvp: 1.5 psia
      color: tan
      paint_condition: good
      diameter: 21.5 ft
      capacity: 1,000 bbl
      min_level: 2 ft
      max_level: 14 ft
      tank_type: vapor_recovery
      reported: {tog_tpy: 0.039, rog_tpy: 0.027}
