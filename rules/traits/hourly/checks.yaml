# Checks on the hours that a source runs. The example emits 100 / 1,020 × 8,760 / 2,000 = 0.4294 tpy of NOx.
example:
  facility.jurisdiction: CA
  kind: heater
  heat_input: 1 MMBtu/hr

rules:
  - id: INPUT-HOURS
    title: A source that runs under 1,000 hours a year should say why
    cite: {judgement: such a figure is often a full year's with a digit lost}
    level: warning
    applies_to: runs_by_hour
    let:
      # A vent is often open for a short time, so its hours are doubted only where they look like 8,760.
      is_short_of_a_digit: hours == 876 hr/yr or hours == 870 hr/yr or hours == 860 hr/yr or hours == 760 hr/yr
    when: [given(hours), not shown(emergency), kind != venting or is_short_of_a_digit]
    require: hours >= 1000 hr/yr
    doubt: {hours: 8760 hr/yr}
    message: The source is said to run {hours}.
    fix: Check the hours. For a standby engine, set `emergency` to true.
    passed: The source runs {hours}.
    examples:
      - {given: {hours: 1000}, expect: pass}
      - {given: {hours: 999}, expect: warning, at_stake: {nox_tpy: 0.38044 tpy}}
      - {given: {kind: engine, engine_type: rich_burn, hours: 50, emergency: true}, expect: silent}
      - {given: &vent {kind: venting, heat_input: ~, gas_rate: 10 scf/hr, hours: 200}, expect: silent}
      - {given: {<<: *vent, hours: 876}, expect: warning}
      - {given: {<<: *vent, hours: 870}, expect: warning}
      - {given: {<<: *vent, hours: 860}, expect: warning}
      - {given: {<<: *vent, hours: 760}, expect: warning}
      - {expect: silent}
