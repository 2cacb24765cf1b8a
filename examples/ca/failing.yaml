# STOCK-1 is worked at too low a temperature, and its reported total leaves out the working loss.
# STOCK-2 has no RVP of its own, and claims more control than vapor recovery earns.
facility:
  name: Buena Vista Lease
  jurisdiction: CA
  county: Kern
  type: tank_battery
  ozone_area: extreme
  constructed: 1998-06-15
application:
  date: 2026-03-02
  permit: inventory
sources:
  - id: STOCK-1
    kind: tank
    lease: Buena Vista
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
    reported: {tog_tpy: 0.34}
  - id: STOCK-2
    kind: tank
    lease: Buena Vista
    liquid: crude_oil
    tank_type: vapor_recovery
    control_device: vru
    control_efficiency: 99.5%
    color: tan
    paint_condition: good
    diameter: 21.5 ft
    capacity: 1,000 bbl
    min_level: 2 ft
    max_level: 14 ft
    throughput: 30,000 bbl/yr
    temperature: 110 F
