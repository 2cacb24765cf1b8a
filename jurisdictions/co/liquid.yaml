# Telling condensate from crude oil.
example:
  application.date: 2026-03-02
  application.permit: gp07
  facility.type: wellhead
  facility.county: Garfield
  facility.source_class: true_minor
  kind: loading
  liquid: condensate
  fill: submerged
  throughput: 40,000 bbl/yr

defaults:
  idle_months:
    - {value: 0 months}
  api_gravity:
    - for: loading
      when: given(api_samples)
      value: average_gravity
      note: The average of the samples from the latest 12 months of operation.
      cite: &class {document: co-memo-14-02, section: "1.9"}

formulas:
  sampling_start: as_of - 12 months - idle_months
  recent_gravity_samples: between(api_samples, sampling_start, as_of)
  average_gravity: mean(recent_gravity_samples)

rules:
  - id: CO-LIQUID-CLASS
    title: The liquid must be named by its gravity, as condensate from 40 °API and otherwise crude oil
    cite: *class
    level: fail
    applies_to: loading
    let:
      # A stated gravity cannot hide samples that average higher.
      gravity: if known(average_gravity) then max(api_gravity, average_gravity) else api_gravity
      is_condensate: gravity >= 40 API
    require:
      - when: liquid == crude_oil
        that: not is_condensate
        correct: {liquid: condensate}
        message: The liquid is given as crude oil at {gravity}. From 40 °API it is condensate.
        fix: Give the liquid as condensate, and use condensate's factors.
      - when: liquid == condensate
        that: is_condensate
        level: warning
        message: The liquid is given as condensate at {gravity}. Under 40 °API it is crude oil, which has lower factors.
        fix: Check the gravity, and if it is right, give the liquid as crude oil (`crude_oil`).
        points_at: liquid
        judgement: crude oil that is called condensate only warns, since it overstates the emissions
    passed: At {gravity} the liquid is {liquid}. Condensate begins at 40 °API.
    examples:
      - {given: {api_gravity: 52}, expect: pass}
      - {given: {liquid: crude_oil, api_gravity: 40}, expect: fail, per_rules: {voc_tpy: 4.72, benzene_lb_yr: 16.64}}
      - {given: {liquid: crude_oil, api_gravity: 39.9}, expect: pass, per_rules: {voc_tpy: 2.08}}
      - {given: {api_gravity: 40}, expect: pass}
      - {given: {api_gravity: 39.9}, expect: warning, per_rules: {voc_tpy: 4.72}}
      - {given: {liquid: crude_oil, api_samples: {2025-06-01: 39, 2026-01-10: 42}}, expect: fail, says: 40.5 °API}
      - {given: {liquid: crude_oil, api_gravity: 39, api_samples: {2025-06-01: 39, 2026-01-10: 42}}, expect: fail}
      - {given: {liquid: crude_oil}, expect: undecided, missing: api_gravity, per_rules: {voc_tpy: 2.08}}
      - {given: {liquid: produced_water}, expect: silent}

  - id: CO-API-AVERAGE
    title: The gravity should be the average of the samples from the latest 12 months of operation
    about: At a site younger than 12 months that is all of its samples. At one that stood idle, `idle_months` reaches further back.
    cite: *class
    level: warning
    applies_to: loading
    when: given(api_samples)
    require:
      - that: known(average_gravity)
        message: No gravity sample is dated from {sampling_start} to {as_of}.
        fix: Give the samples from the latest 12 months of operation, and, if the site stood idle, say for how long in `idle_months`.
        points_at: api_samples
      - when: known(average_gravity)
        that: abs(api_gravity - average_gravity) <= 0.05 API
        message: The gravity is given as {api_gravity}, and the samples since {sampling_start} average {average_gravity}.
        fix: Use {average_gravity}.
        judgement: 0.05 °API is allowed for rounding
    passed: The samples since {sampling_start} average {average_gravity}.
    example:
      api_samples: {2025-03-01: 60, 2025-03-02: 44, 2026-01-10: 46}
    examples:
      - {given: {api_gravity: 45}, expect: pass}
      - {given: {api_gravity: 46}, expect: warning, says: average 45 °API}
      - {given: {api_gravity: 45.05}, expect: pass}
      - {given: {api_gravity: 44.9499}, expect: warning}
      - {expect: pass, per_rules: {api_gravity: 45}}
      - {given: {api_gravity: 50, idle_months: 2}, expect: pass}
      - {given: {api_samples: {2024-01-10: 46}}, expect: warning, says: No gravity sample}
      - {given: {api_samples: ~}, expect: silent}
