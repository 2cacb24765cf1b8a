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
    when: given(hours) and not shown(emergency)
    require: hours >= 1000 hr/yr
    doubt: {hours: 8760 hr/yr}
    message: The source is said to run {hours}.
    fix: Check the hours. For a standby engine, set `emergency` to true.
    passed: The source runs {hours}.
    examples:
      - {given: {hours: 1000}, expect: pass}
      - {given: {hours: 999}, expect: warning, at_stake: {nox_tpy: 0.38044 tpy}}
      - {given: {kind: engine, engine_type: rich_burn, hours: 50, emergency: true}, expect: silent}
      - {expect: silent}
