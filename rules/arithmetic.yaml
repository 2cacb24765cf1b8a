# Checks on the calculation itself, in every state.
example:
  facility.jurisdiction: OK
  application.date: 2026-03-02
  kind: loading
  liquid: crude_oil
  fill: submerged
  throughput: 5,500,000 gal/yr
  temperature: 70 F
  vapor_pressure: 3.4 psia
  vapor_molecular_weight: 50

rules:
  - id: CALC-INPUTS
    title: Every input that the method needs should be given, and none left unused
    about: >-
      An input is in use if the calculation reads it, or a rule that applies holds it against another. One that only
      describes the source, or is stated at its default, is never reported.
    cite: {judgement: a figure that cannot be recomputed cannot be checked}
    level: warning
    applies_to: source
    require:
      - that: available(voc_tpy, voc_lb_hr, max_loading_factor, pte_voc_tpy)
        message: The emissions cannot be computed.
        fix: Give the inputs that the method needs.
      - when: known(submitted(voc_tpy))
        that: unused_inputs == ''
        message: "{unused_inputs}"
        fix: Name the method or device that the input belongs to, or remove it.
      - when: kind == other and given(reported.voc_tpy)
        that: min(pte_voc_tpy, controlled_pte_voc_tpy) >= voc_tpy
        message: The reported potential to emit, {min(pte_voc_tpy, controlled_pte_voc_tpy)}, is under the {voc_tpy} that is emitted.
        fix: Report a potential of at least the emissions, since site limits are judged on it.
        points_at: [reported.controlled_pte_voc_tpy, reported.pte_voc_tpy]
    examples:
      - {expect: pass}
      - {given: {temperature: ~, fill: ~}, expect: undecided, missing: [fill, temperature], verdict: incomplete}
      - {given: {max_rate: 8000 gal/hr}, expect: undecided, missing: max_temperature}
      - {given: {emission_factor: 3 lb/Mgal}, expect: warning, says: not used}
      - {given: {water_fraction: 2%}, expect: warning, says: not used}
      - {given: {control_efficiency: 0.1%}, expect: warning, says: control device is none}
      - {given: {control_efficiency: 0%}, expect: pass}
      - given: &carb {kind: tank, fill: ~, vapor_molecular_weight: ~, storage_method: carb, tank_type: pv_valve, color: white,
                paint_condition: good, diameter: 20, capacity: 1000 bbl, min_level: 2, max_level: 14}
        expect: pass
      - {given: {<<: *carb, turnover_factor: 0.2}, expect: warning, says: working and breathing method is carb rather than ap42_2020 or ap42_2006}
      - {given: {rvp: 5, api_gravity: 41, color: tan}, expect: pass}
      - given: &engine {kind: other, liquid: ~, fill: ~, throughput: ~, temperature: ~, vapor_pressure: ~, vapor_molecular_weight: ~, reported.voc_tpy: 5}
        expect: pass
      - {given: {<<: *engine, reported.pte_voc_tpy: 4.99}, expect: warning, says: under the 5 tpy}
      - {given: {kind: tank, fill: ~}, expect: undecided, missing: [flash_method, storage_method]}
      - {given: {kind: tank, fill: ~, storage_method: modeled, modeled_storage_voc: 1 tpy, modeled_flash_voc: 9 tpy}, expect: warning, says: 9 tpy}
      - {given: {kind: tank, fill: ~, storage_method: modeled, modeled_storage_voc: 1 tpy, gor: 20}, expect: warning, says: 20 scf/bbl}
      - {given: {kind: tank, fill: ~, flash_method: simulator, modeled_flash_voc: 9 tpy, modeled_storage_voc: 1 tpy}, expect: warning, says: 1 tpy}

  - id: CALC-REPORTED
    title: Each reported figure must match the recomputed one
    about: >-
      A figure matches a value within 1%, or if the value rounds to its digits and they differ by less than
      0.05. A bound of 0.1 or less, as in <0.01, matches any value under it. It may match either calculation, or a documented alternative.
    cite: {judgement: the tolerance for a reported figure}
    level: fail
    applies_to: [loading, tank]
    for_each: reported_figure
    let:
      is_close_to(x): abs(figure.reported - x) <= 1% * x
      is_rounded_from(x): abs(figure.reported - x) <= figure.half_digit and abs(figure.reported - x) < 0.05
      # A figure that is written like <0.01.
      is_a_small_bound_on(x): figure.is_a_bound and figure.reported <= 0.1 and x <= figure.reported
      fits(x): is_close_to(x) or is_rounded_from(x) or is_a_small_bound_on(x)
      as_typed: shown(fits(figure.as_submitted))
      matches: if as_typed then true else fits(figure.nearest)
      matched: if as_typed then figure.as_submitted else figure.nearest
      matched_basis: if as_typed then 'the inputs as submitted' else figure.nearest_basis
      recomputed: if known(figure.as_submitted) then figure.as_submitted else figure.per_rules
      # Zero is what any small enough figure rounds to, so it points to no slip.
      slipped: shown(figure.reported > 0 and fits(figure.slipped))
      cause: if slipped then 'The reported figure is what results if' else ''
      slip: if slipped then figure.slip else ''
      stop: if slipped then '.' else ''
      caution: if given(reading.in_doubt) then reading.in_doubt else ''
      is_given: if computed(figure.as_submitted) then true else computed(figure.per_rules)
      is_hap: >-
        figure.name in ['benzene_lb_yr', 'uncontrolled_benzene_lb_yr', 'n_hexane_lb_yr',
        'uncontrolled_n_hexane_lb_yr', 'hap_tpy']
      is_loading_potential: figure.name in ['pte_voc_tpy', 'controlled_pte_voc_tpy'] and kind == loading
      # A state's own rule on credit for controls reports a potential that is too low.
      state_speaks: is_loading_potential and pte_credit_is_governed and not as_typed and shown(figure.reported < figure.as_submitted)
    when: [not figure.entered, if is_given then true else not is_hap, not state_speaks]
    require:
      - when: is_given
        that: if matches then true else figure.reported > recomputed
        message: >-
          {caution} The {figure.label} is reported as {figure.reported} {figure.unit}, and the inputs give {recomputed}
          {figure.unit}, which is more. {cause} {slip}{stop}
      - when: is_given
        that: if matches then true else figure.reported < recomputed
        level: warning
        message: >-
          {caution} The {figure.label} is reported as {figure.reported} {figure.unit}, and the inputs give {recomputed}
          {figure.unit}, which is less. {cause} {slip}{stop}
      - that: is_given
        level: warning
        message: "The {figure.label} is reported, but this source's method does not give it, so it is neither checked nor counted."
        fix: Give the method and inputs behind it, or remove it.
    fix: Correct the figure, or the input that differs from what was used to work it.
    passed: >-
      The {figure.label} is reported as {figure.reported} {figure.unit}, against {matched} {figure.unit} from {matched_basis}.
    # The base source emits 6.594 tpy. With a ready factor of 2, each 1,000,000 gal is exactly 1 tpy.
    examples:
      - {given: {reported.voc_tpy: 6.60}, expect: pass}
      - {given: {reported.voc_tpy: 6.4}, expect: fail, says: 6.594 tpy}
      - {given: {reported.voc_tpy: 6.8}, expect: warning}
      - {given: {method: ap42_factor, throughput: 100 MMgal/yr, reported.voc_tpy: 99.000}, expect: pass}
      - {given: {method: ap42_factor, throughput: 100 MMgal/yr, reported.voc_tpy: 98.997}, expect: fail}
      - {given: {method: ap42_factor, throughput: 0.085 MMgal/yr, reported.voc_tpy: 0.09}, expect: pass}
      - {given: {method: ap42_factor, throughput: 0.085 MMgal/yr, reported.voc_tpy: 0.090}, expect: warning}
      - {given: {method: ap42_factor, throughput: 0.0499 MMgal/yr, reported.voc_tpy: 0}, expect: pass}
      - {given: {method: ap42_factor, throughput: 0.05 MMgal/yr, reported.voc_tpy: 0}, expect: fail}
      - {given: {facility.type: terminal, voc_fraction: 85%, reported.voc_tpy: 5.61}, expect: pass, says: as submitted}
      - {given: {facility.type: terminal, voc_fraction: 85%, reported.voc_tpy: 6.59}, expect: pass, says: corrected}
      - given: {kind: tank, fill: ~, flash_method: vasquez_beggs, separator_pressure: 35 psig, throughput: 58 bbl/day, reported.flash_voc_tpy: 50.47}
        expect: pass
        says: 379.4 scf
      - {given: {method: ap42_factor, throughput: 4200 MMgal/yr, reported.voc_tpy: 99.000}, expect: fail, says: barrels were taken}
      - {given: {method: ap42_factor, throughput: 4200 MMgal/yr, reported.voc_tpy: 98.997}, expect: fail, says: more. Correct}
      - {given: {method: ap42_factor, throughput: 3.57 MMgal/yr, reported.voc_tpy: 0.08}, expect: fail, says: barrels were taken}
      - {given: {method: ap42_factor, throughput: 44.0958 MMgal/yr, reported.voc_tpy: 1}, expect: fail, says: barrels were taken}
      - {given: {method: ap42_factor, throughput: 44.1 MMgal/yr, reported.voc_tpy: 1}, expect: fail, says: more. Correct}
      - {given: {method: ap42_factor, throughput: 4.4 MMgal/yr, reported.voc_tpy: 0.004}, expect: fail, says: a thousand times too small}
      - {given: {reported.voc_tpy: 0}, expect: fail, says: more. Correct}
      - {given: &potential {control_device: flare, control_efficiency: 98%, reported.pte_voc_tpy: 2.07}, name: The state's own rule speaks, expect: silent}
      - {given: {<<: *potential, reported.pte_voc_tpy: 6.59}, expect: pass}
      - {given: {<<: *potential, reported.pte_voc_tpy: 7}, expect: warning}
      - {given: {<<: *potential, facility.jurisdiction: CA}, expect: fail, says: does not count toward this potential}
      - {given: {<<: *potential, reported.pte_voc_tpy: 0.650, application.enforceable_controls: true}, expect: fail, says: applied twice}
      - {given: {<<: *potential, reported.pte_voc_tpy: ~, reported.uncontrolled_voc_tpy: 2.07}, expect: fail, says: comes before controls}
      - {given: {method: ap42_factor, throughput: 0.002 MMgal/yr, reported.voc_tpy: <0.1}, expect: pass}
      - {given: {method: ap42_factor, throughput: 0.002 MMgal/yr, reported.voc_tpy: <0.1001}, expect: warning}
      - {given: {method: ap42_factor, throughput: 0.01 MMgal/yr, reported.voc_tpy: <0.01}, expect: pass}
      - {given: {method: ap42_factor, throughput: 0.02 MMgal/yr, reported.voc_tpy: <0.01}, expect: fail}
      - {given: {reported.voc_tpy: 6.4, reading.in_doubt: The reading may be at fault.}, expect: fail, says: at fault. The annual VOC is}
      - {given: {reported.flash_voc_tpy: 3}, expect: warning, says: does not give it}
      - {given: {reported.benzene_lb_yr: 30}, expect: silent}
      - {given: {reported.voc_lb_hr: 30, max_temperature: 95 F}, expect: undecided, missing: max_rate}
      - {given: {throughput: ~, reported.voc_tpy: 6.6}, expect: undecided, missing: throughput}
      - {expect: silent}

  - id: CALC-SHORT-TERM
    title: The hourly case must be no milder than the annual one
    cite: {judgement: a worst hour cannot be cooler than the year's average}
    level: fail
    applies_to: loading
    let:
      hot: submitted(max_temperature)
      at_or_assumed_at: if given(max_temperature) then 'at' else 'assumed to be at'
      usual: submitted(temperature)
      hot_pressure: submitted(max_vapor_pressure)
      usual_pressure: submitted(vapor_pressure)
      by_equation: submitted(factor_basis) == equation
      least_hot_pressure: if known(curve_max_vapor_pressure) then max(curve_max_vapor_pressure, usual_pressure) else usual_pressure
    when:
      - short_term
      - by_equation or given(temperature, max_temperature)
    require:
      - that: hot >= usual
        message: >-
          The hourly case is {at_or_assumed_at} {hot}, which is under
          the annual average of {usual}.
        fix: Give the highest liquid temperature as `max_temperature`.
        points_at: [max_temperature, temperature]
      - when: hot > usual and by_equation and not given(max_vapor_pressure)
        that: hot_pressure > usual_pressure
        level: warning
        message: At {hot} the curve for the RVP gives {hot_pressure}, which is not above the stated annual {usual_pressure}.
        fix: Give the vapor pressure at {hot} as `max_vapor_pressure`, or check the RVP.
        missing: max_vapor_pressure
        points_at: [rvp, vapor_pressure]
      - when: hot > usual and given(max_vapor_pressure) and (by_equation or given(vapor_pressure))
        that: hot_pressure > usual_pressure
        correct: {max_vapor_pressure: least_hot_pressure}
        message: The hourly case is hotter ({hot} against {usual}), but its vapor pressure of {hot_pressure} is not above the annual {usual_pressure}.
        fix: Give the vapor pressure at {hot} as `max_vapor_pressure`.
        points_at: [max_vapor_pressure, vapor_pressure]
      - when: hot == usual and given(vapor_pressure, max_vapor_pressure)
        that: hot_pressure >= usual_pressure
        correct: {max_vapor_pressure: least_hot_pressure}
        message: Both cases are at {hot}, but the hourly vapor pressure of {hot_pressure} is under the annual {usual_pressure}.
        fix: Give the vapor pressure at {hot} as `max_vapor_pressure`.
        points_at: max_vapor_pressure
    passed: The hourly case is at {hot}, and the annual one at {usual}.
    examples:
      - {given: {max_temperature: 100 F, max_vapor_pressure: 5.7 psia}, expect: pass}
      - {given: {max_temperature: 100 F, max_vapor_pressure: 3.4 psia, rvp: 5}, expect: fail, per_rules: {max_vapor_pressure: 5.968}}
      - {given: {max_temperature: 100 F, max_vapor_pressure: 3 psia, liquid: other}, expect: fail, per_rules: {max_vapor_pressure: 3.4}}
      - {given: {max_temperature: 69.9 F}, expect: fail}
      - {name: On the curve for RVP 5 at 75 F, given: {rvp: 5, vapor_pressure: 3.8318858761, max_temperature: 75 F}, expect: warning, missing: max_vapor_pressure}
      - {given: {rvp: 5, vapor_pressure: 4, max_temperature: 70 F}, expect: pass}
      - {given: {max_temperature: 70 F, max_vapor_pressure: 3.4 psia}, expect: pass}
      - {given: {max_temperature: 70 F, max_vapor_pressure: 3.39 psia}, expect: fail, per_rules: {max_vapor_pressure: 3.4}}
      - {given: {facility.jurisdiction: TX, max_temperature: 80 F, max_vapor_pressure: 3.0 psia}, expect: fail}
      - {given: {max_rate: 8000 gal/hr}, expect: undecided, missing: max_temperature}
      - {expect: silent}

  - id: CALC-RATE
    title: The maximum rate should be enough to load the annual throughput
    cite: {judgement: a year has 8760 hours}
    level: warning
    applies_to: loading
    let:
      gallons: throughput as gal/yr
      most_gallons: (max_rate as gal/hr) * 8760
    when: given(max_rate)
    require: gallons <= most_gallons
    message: At {max_rate} all year round, {most_gallons} gal can be loaded. The throughput is {gallons} gal.
    fix: Check the units of the maximum loading rate and the throughput. A rate that is too low understates the hourly emissions.
    passed: The throughput is {gallons} gal, and {most_gallons} gal can be loaded in a year.
    points_at: max_rate
    examples:
      - {given: {max_rate: 1000 gal/hr, throughput: 8760 Mgal/yr}, expect: pass}
      - {given: {max_rate: 1000 gal/hr, throughput: 8761 Mgal/yr}, expect: warning}
      - {given: {max_rate: 1000 gal/hr, throughput: ~}, expect: undecided, missing: throughput}
      - {expect: silent}

  - id: CALC-CONTROL-HIGH
    title: A control efficiency above 98% should be justified
    cite: {judgement: where no state rule caps the efficiency}
    level: warning
    applies_to: [loading, tank]
    when: [controlled, not control_is_capped]
    require:
      - that: control_efficiency <= 98%
        doubt: {control_efficiency: 98%}
        message: The {control_device} claims {control_efficiency}, which is above 98%.
        fix: Give the test or guarantee behind it in `justifications.control_efficiency`, or claim 98%.
      - when: has_backup
        that: backup_efficiency <= 98%
        doubt: {backup_efficiency: 98%}
        message: The backup {backup_device} claims {backup_efficiency}, which is above 98%.
        fix: Give the test or guarantee behind it in `justifications.backup_efficiency`, or claim 98%.
    passed: The {control_device} claims {control_efficiency}.
    example: {control_device: flare}
    examples:
      - {given: {control_efficiency: 98%}, expect: pass}
      - {given: {control_efficiency: 98.1%}, expect: warning}
      - {given: {control_efficiency: 99.5%, justifications.control_efficiency: Stack test}, expect: pass, says: Stack test, at_stake: 0.06924 tpy}
      - name: The flare and its backup each leave 2% of the 70% that is collected
        given: &backed {control_efficiency: 98%, control_downtime: 10%, backup_device: enclosed_combustor, backup_efficiency: 98%}
        expect: pass
        per_rules: {stack_voc_tpy: 0.09232}
      - {given: {<<: *backed, backup_efficiency: 98.1%}, expect: warning, says: The backup, at_stake: 0.0004616 tpy}
      - {expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: {control_device: none}, expect: silent}

  - id: CALC-COLUMNS
    title: Every column of a table should be a field or a note
    about: An unknown column that holds numbers, or nearly matches a field, is an error instead.
    cite: {judgement: a column that is not read could change the answer}
    level: warning
    applies_to: facility
    when: given(application.unread_columns)
    require: application.unread_columns == 'none'
    message: "These columns are not fields, so they played no part in the calculation: {application.unread_columns}."
    fix: 'If one matters, rename it to a field. Otherwise add a line for it to a `--columns` file, as in `"Header": note`.'
    examples:
      - {given: {application.unread_columns: none}, expect: pass}
      - {given: {application.unread_columns: Pumper}, expect: warning, says: Pumper}
      - {expect: silent}
