# The samples and assumptions behind a calculation.
example:
  application.date: 2026-03-02
  facility.type: wellhead
  liquid: crude_oil
  fill: submerged
  throughput: 5,500,000 gal/yr
  temperature: 70 F
  vapor_pressure: 3.4 psia
  vapor_molecular_weight: 50

formulas:
  # A property of the vapor is said to come from a laboratory.
  vapor_was_analyzed: shown(vapor_pressure_basis == measured) or shown(molecular_weight_basis == measured) or voc_basis == site_specific
  loading_uses_analysis: given(sample) or loading_is_simulated or vapor_was_analyzed

rules:
  - id: OK-SAMPLE-AGE
    title: Loading must rely on no analysis older than three years
    cite: {document: ok-loading-2017, section: "VI, Additional considerations"}
    level: fail
    applies_to: loading
    when: loading_uses_analysis
    require:
      - that: sample.date + 3 years >= as_of
        correct: {voc_fraction: voc_without_analysis}
        points_at: sample.date
        message: The sample of {sample.date} was three years old on {sample.date + 3 years}, and is too old on {as_of}.
        fix: Take a new sample, and rework the factor from it.
      - that: sample.date <= as_of
        level: warning
        message: The sample is dated {sample.date}, which is after {as_of}.
        fix: Check the sample's date and the application's.
        judgement: the warning for a sample dated after the application
    passed: The sample of {sample.date} may be used through {sample.date + 3 years}.
    examples:
      - {given: {sample.date: 2023-03-02}, expect: pass}
      - {given: {sample.date: 2023-03-01}, expect: fail}
      - {given: {<<: &analyzed {voc_basis: site_specific, voc_fraction: 40%, sample.origin: site}, sample.date: 2023-03-01}, expect: fail, per_rules: {voc_fraction: 85%}}
      - {given: {<<: *analyzed, sample.date: 2023-03-02}, expect: pass, per_rules: {voc_fraction: 40%}}
      - {given: {sample.date: 2023-03-01, sample.origin: representative, facility.status: new}, expect: fail}
      - {given: {sample.date: 2026-03-02}, expect: pass}
      - {given: {sample.date: 2026-03-03}, expect: warning}
      - {given: {sample.origin: site}, expect: undecided, missing: sample.date}
      - {given: {method: simulator}, expect: undecided, missing: sample.date}
      - {given: {voc_basis: site_specific}, expect: undecided, missing: sample.date}
      - {expect: silent}

  - id: OK-SAMPLE-REFRACTURE
    title: A refractured well must be sampled after its last refracture
    cite: &considerations {document: ok-loading-2017, section: "VI, Additional considerations"}
    level: fail
    applies_to: loading
    when:
      - given(facility.last_refracture)
      - facility.type == wellhead
      - loading_uses_analysis
    require: sample.date > facility.last_refracture
    correct: {voc_fraction: voc_without_analysis}
    points_at: sample.date
    message: The sample was taken on {sample.date}, and must be later than the refracture of {facility.last_refracture}.
    fix: Sample the well again, and rework the factor.
    passed: The sample of {sample.date} follows the refracture of {facility.last_refracture}.
    example: {facility.last_refracture: 2025-06-10, sample.origin: site}
    examples:
      - {given: {sample.date: 2025-06-11}, expect: pass}
      - {given: {<<: *analyzed, sample.date: 2025-01-15}, expect: fail, per_rules: {voc_fraction: 85%}}
      - {given: {sample.date: 2025-06-10}, expect: fail}
      - {expect: undecided, missing: sample.date}
      - {given: {sample.date: 2025-01-15, facility.type: ~}, expect: undecided, missing: facility.type}
      - {given: {sample.date: 2025-01-15, facility.type: compressor_station}, expect: silent}
      - {given: {sample.date: 2025-01-15, facility.last_refracture: ~}, expect: silent}
      - {given: {sample.origin: ~}, expect: silent}

  - id: OK-SAMPLE-REPRESENTATIVE
    title: A borrowed sample must say where and when it was taken, and why it suits this site
    cite: &new_facilities
      - {document: ok-loading-2017, section: VI}
      - {document: ok-flashing-2016, section: III}
    level: fail
    applies_to: [loading, tank]
    when:
      - given(sample) or (kind == loading and loading_uses_analysis)
      - sample.origin == representative
    require:
      - that: given(sample.location)
        missing: sample.location
        message: The representative sample does not say where it was taken.
        fix: Give the place as `sample.location`.
      - that: given(sample.date)
        missing: sample.date
        message: The representative sample has no date.
        fix: Give the date as `sample.date`.
      - that: given(justifications.sample)
        missing: justifications.sample
        message: Nothing says why the other site's sample represents this one.
        fix: Give the reason under `justifications.sample`.
    points_at: sample.origin
    passed: The sample was taken at {sample.location} on {sample.date}, and a reason is given for using it.
    example:
      sample.origin: representative
      sample.location: Cimarron 2-H
      sample.date: 2025-08-14
      justifications.sample: It is the next pad, in the same formation and with the same separator.
    examples:
      - {expect: pass}
      - {given: {justifications.sample: ~}, expect: fail, missing: justifications.sample}
      - {given: {sample.location: ~, sample.date: ~}, expect: fail, missing: [sample.date, sample.location]}
      - {given: {kind: tank, fill: ~, sample.location: ~}, expect: fail}
      - {given: {sample.origin: ~, sample.location: ~}, expect: undecided}
      - {given: {sample.origin: site, sample.location: ~}, expect: silent}

  - id: OK-SAMPLE-SIMILAR
    title: A representative sample in a simulator must be from a similar site and stream
    about: >-
      The guidance sets no tolerance, so only the applicant's own statement fails a sample. Numbers that
      are far apart draw a warning, whatever is stated.
    cite: *considerations
    level: fail
    applies_to: loading
    let:
      gravity_gap: abs((sample.api_gravity as API) - (api_gravity as API))
      temperature_gap: abs(sample.temperature - sample.site_temperature)
      pressure_gap: abs((sample.pressure as psig) - (sample.site_pressure as psig))
      lower_pressure: min(sample.pressure, sample.site_pressure) as psig
      conditions_not_denied: not shown(not sample.similar_conditions)
    when:
      - loading_is_simulated
      - sample.origin == representative
    require:
      - when: facility.type == wellhead
        that: sample.same_formation
        message: The sampled site does not produce from this well's reservoir or formation.
      - when: facility.type != wellhead
        that: sample.similar_inlet
        message: The sampled site's inlet is not like this site's.
      - that: sample.similar_gravity
        message: The sales oils are not alike in gravity (sample {sample.api_gravity}, this site {api_gravity}).
      - that: sample.similar_processing
        message: The sampled stream is not processed as this site's is.
      - that: sample.similar_conditions
        message: >-
          The streams are not alike in temperature (sample {sample.temperature}, this site
          {sample.site_temperature}) or pressure (sample {sample.pressure}, this site {sample.site_pressure}).
      - when: given(sample.api_gravity, api_gravity) and not shown(not sample.similar_gravity)
        that: gravity_gap < 5
        level: warning
        message: The sample's oil is {sample.api_gravity} and this site's is {api_gravity}, which is 5 °API or more apart.
        points_at: sample.api_gravity
        judgement: the warning from 5 °API apart
      - when: given(sample.temperature, sample.site_temperature) and conditions_not_denied
        that: temperature_gap < 20 F
        level: warning
        message: The sample was taken at {sample.temperature} and this site runs at {sample.site_temperature}, which is 20 °F or more apart.
        points_at: sample.temperature
        judgement: the warning from 20 °F apart
      - when: given(sample.pressure, sample.site_pressure) and conditions_not_denied
        that: pressure_gap < 20 or pressure_gap < 20% * lower_pressure
        level: warning
        message: The sample was taken at {sample.pressure} and this site runs at {sample.site_pressure}, which is at least 20 psi and 20% apart.
        points_at: sample.pressure
        judgement: the warning from both 20 psi and 20% of the lower gauge pressure apart
    correct: {voc_fraction: voc_without_analysis}
    points_at: sample.origin
    fix: Sample this site, or one that matches it in each of these ways.
    passed: >-
      The applicant states that the sites are alike. Gravity: sample {sample.api_gravity}, this site
      {api_gravity}. Temperature: sample {sample.temperature}, this site {sample.site_temperature}.
      Pressure: sample {sample.pressure}, this site {sample.site_pressure}.
    example:
      method: simulator
      api_gravity: 42
      sample.origin: representative
      sample.api_gravity: 43
      sample.same_formation: true
      sample.similar_gravity: true
      sample.similar_processing: true
      sample.similar_conditions: true
    examples:
      - {expect: pass, says: 43 °API}
      - {given: {sample.same_formation: false}, expect: fail, says: formation}
      - {given: {sample.similar_gravity: false, sample.api_gravity: 58}, expect: fail, says: [58 °API, 42 °API]}
      - {given: {sample.similar_processing: false}, expect: fail}
      - given: {<<: *analyzed, sample.origin: representative, facility.status: new, sample.same_formation: false}
        expect: fail
        per_rules: {voc_fraction: 85%}
      - {given: {sample.api_gravity: 46.999}, expect: pass}
      - {given: {sample.api_gravity: 47}, expect: warning, says: 5 °API or more}
      - {given: {sample.api_gravity: 37}, expect: warning}
      - {given: {sample.temperature: 99.99 F, sample.site_temperature: 80 F}, expect: pass}
      - {given: {sample.temperature: 60 F, sample.site_temperature: 80 F}, expect: warning, says: 20 °F or more}
      - {given: {sample.pressure: 30 psig, sample.site_pressure: 49.99 psig}, expect: pass}
      - {given: {sample.pressure: 30 psig, sample.site_pressure: 50 psig}, expect: warning, says: 20 psi and 20%}
      - {given: {sample.pressure: 479.99 psig, sample.site_pressure: 400 psig}, expect: pass}
      - {given: {sample.pressure: 480 psig, sample.site_pressure: 400 psig}, expect: warning}
      - {given: {sample.similar_conditions: false, sample.pressure: 30 psig, sample.site_pressure: 400 psig}, expect: fail, says: 400 psig}
      - {given: {facility.type: gas_plant, sample.same_formation: false, sample.similar_inlet: true}, expect: pass}
      - {given: {facility.type: gas_plant, sample.similar_inlet: false}, expect: fail}
      - {given: {facility.type: gas_plant}, expect: undecided, missing: sample.similar_inlet}
      - {given: {sample.origin: site}, expect: silent}
      - {given: {method: ap42}, expect: silent}

  - id: OK-NEW-ASSUMPTIONS
    title: A new facility must describe its assumptions and methods
    about: The description is the condition of the latitude that a facility has before it is built.
    cite: *new_facilities
    level: fail
    applies_to: facility
    when:
      - facility.status == new
      - any(kind in handles_liquid over sources)
    require: evidence has [assumptions_description]
    message: The facility is not yet built, and no description of its assumptions and methods is attached.
    fix: Attach one, and list `assumptions_description` under `application.evidence`.
    passed: A description of the assumptions and methods is attached.
    example: {kind: loading, facility.status: new}
    examples:
      - {given: {application.evidence: assumptions_description}, expect: pass}
      - {given: {application.evidence: none}, expect: fail}
      - {given: {kind: tank, fill: ~, evidence: lab_report}, expect: fail}
      - {expect: undecided, missing: evidence}
      - {given: {facility.status: ~, application.evidence: none}, expect: undecided, missing: facility.status}
      - {given: {facility.status: operating}, expect: silent}
