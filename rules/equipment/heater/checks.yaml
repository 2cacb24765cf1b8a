example:
  facility.jurisdiction: CA
  kind: heater

rules:
  - id: HEATER-SIZE
    title: A heater should be rated above 0.1 MMBtu/hr
    cite: {judgement: a smaller rating is often a larger one with a digit lost}
    level: warning
    applies_to: heater
    when: given(heat_input)
    require: heat_input > 0.1 MMBtu/hr
    doubt: {heat_input: "max(10 * heat_input, 0.1 MMBtu/hr)"}
    message: The heater is rated at {heat_input}.
    fix: Check the rating on the burner's plate, and its unit.
    passed: The heater is rated at {heat_input}.
    examples:
      - {given: {heat_input: "100,010 Btu/hr"}, expect: pass, per_rules: {nox_tpy: 0.04294}}
      - {given: {heat_input: 0.1}, expect: warning, at_stake: {nox_tpy: 0.38647 tpy}}
      - {given: {heat_input: 0}, expect: warning, at_stake: {nox_tpy: 0.04294 tpy}}
      - {given: {heat_input: 99.9}, expect: pass, per_rules: {nox_tpy: 42.9, co_tpy: 36.03}}
      - {given: {heat_input: 100}, expect: pass, per_rules: {nox_tpy: ~, co_tpy: ~}}
