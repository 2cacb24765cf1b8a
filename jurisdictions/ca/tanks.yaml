# This is an inventory method. It adjusts data instead of rejecting it, so its rules warn and correct.
example:
  application.date: 2026-03-02
  kind: tank
  liquid: crude_oil
  tank_type: internal_floating_roof
  color: green
  paint_condition: good
  diameter: 100 ft
  capacity: 70,000 bbl
  min_level: 10 ft
  max_level: 40 ft
  throughput: 825,000 bbl/yr
  temperature: 95 F
  rvp: 4.5

defaults:
  storage_method:
    - {value: carb, cite: {document: carb-4.7}}
  temperature:
    - {for: tank, when: storage_method == carb, value: 90 F, cite: {document: carb-4.7, section: True Vapor Pressure}}

rules:
  - id: CA-TANK-TEMPERATURE
    title: Storage temperature is within 90 to 140 °F
    cite: {document: carb-4.7, section: True Vapor Pressure}
    level: warning
    applies_to: tank
    let:
      nearer_end: min(max(temperature, 90 F), 140 F)
    when: storage_method == carb
    require: temperature >= 90 F and temperature <= 140 F
    replace: {temperature: nearer_end}
    message: >-
      The storage temperature is {temperature}. The method's range is 90 to 140 °F, so it is taken as {nearer_end}.
      {if given(vapor_pressure) then 'The stated vapor pressure is still used as it stands.' else ''}
    fix: Work the vapor pressure at {nearer_end}.
    passed: The storage temperature is {temperature}, within 90 to 140 °F.
    examples:
      - {expect: pass, per_rules: {tog_tpy: 5.445}}
      - {given: {temperature: 90 F}, expect: pass}
      - {given: {temperature: 140 F}, expect: pass}
      - {given: {temperature: 89.9 F}, expect: warning, per_rules: {tog_tpy: 4.937}}
      - {given: {temperature: 140.1 F, rvp: 2.5}, expect: warning, per_rules: {vapor_pressure_psia: 5.585}}
      - {given: {temperature: ~}, expect: pass, per_rules: {tog_tpy: 4.937}}
