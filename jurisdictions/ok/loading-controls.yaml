# Credit for collecting and controlling loading vapor.
example:
  application.date: 2026-03-02
  facility.type: wellhead
  liquid: crude_oil
  fill: submerged
  throughput: 5,500,000 gal/yr
  temperature: 70 F
  vapor_pressure: 3.4 psia
  vapor_molecular_weight: 50

defaults:
  collection_efficiency:
    - for: loading
      when: leak_test == vacuum
      value: 99.2%
      note: AP-42's highest figure.
      cite: &collection
        document: ok-loading-2017
        section: IV, Emission controls, and VI
        judgement: vacuum collection, which AP-42 does not list, earns its highest figure

formulas:
  pte_credit_is_governed: controlled and not controls_are_enforceable

rules:
  - id: OK-LOAD-COLLECTION
    title: Collection must be no more than AP-42 gives for the trucks' leak test
    about: That is 70% with no test, 98.7% with the NSPS subpart XX test, and 99.2% with the MACT test.
    cite: {document: ok-loading-2017, section: "IV, Emission controls, and VI"}
    judgement:
      when: shown(leak_test == vacuum)
      says: vacuum collection, which AP-42 does not list, earns its highest figure
    level: fail
    applies_to: loading
    let:
      earned_collection: if leak_test == vacuum then 99.2% else collection_efficiencies[leak_test]
    when: controlled
    require:
      - {that: collection_efficiency <= earned_collection, credit: true}
    correct: {collection_efficiency: earned_collection}
    message: Collection is claimed at {collection_efficiency}, and the truck leak test ({leak_test}) earns {earned_collection}.
    fix: Use {earned_collection}, or, if the trucks pass a leak test that earns more, give it as `leak_test`. The most is 99.2%.
    passed: Collection is {collection_efficiency}, and the truck leak test ({leak_test}) earns {earned_collection}.
    example: {control_device: flare, control_efficiency: 98%}
    # 6.594 tpy before controls.
    examples:
      - {given: {leak_test: nsps_xx, collection_efficiency: 98.7%}, expect: pass, per_rules: {voc_tpy: 0.2159}}
      - {given: {collection_efficiency: 98.7%}, expect: fail, per_rules: {voc_tpy: 2.071}}
      - {given: {collection_efficiency: 70%}, expect: pass}
      - {given: {collection_efficiency: 70.1%}, expect: fail, per_rules: {collection_efficiency: 70%}}
      - {given: {leak_test: nsps_xx, collection_efficiency: 98.8%}, expect: fail, per_rules: {voc_tpy: 0.2159}}
      - {given: {leak_test: mact, collection_efficiency: 99.2%}, expect: pass}
      - {given: {leak_test: mact, collection_efficiency: 99.3%}, expect: fail}
      - {given: {leak_test: vacuum, collection_efficiency: 99.3%}, expect: fail, per_rules: {voc_tpy: 0.1836}}
      - {given: {leak_test: vacuum}, expect: pass, per_rules: {voc_tpy: 0.1836}}
      - {given: {control_device: none, collection_efficiency: 100%}, expect: silent}

  - id: OK-LOAD-DOWNTIME
    title: A controlled source should state its device's downtime
    cite: {document: ok-loading-2017, section: "VI, Emissions controls"}
    level: warning
    applies_to: loading
    when: controlled
    require:
      - {that: given(control_downtime), missing: control_downtime}
    message: No downtime is stated for the {control_device}, so 0% is used. Overall control must include it.
    fix: Give the downtime as `control_downtime`, even if it is 0%.
    points_at: control_device
    passed: Overall control is {overall_control}, with {control_downtime} downtime.
    example: {control_device: flare, control_efficiency: 98%}
    examples:
      - {given: {control_downtime: 5%}, expect: pass, per_rules: {voc_tpy: 2.297}}
      - {expect: warning, missing: control_downtime}
      - {given: {backup_device: flare, backup_efficiency: 98%}, expect: warning, missing: control_downtime}
      - {given: {control_downtime: 0%}, expect: pass}
      - {given: {control_device: none}, expect: silent}

  - id: OK-LOAD-PTE-CONTROLS
    title: Potential to emit must count controls only if they are federally enforceable
    cite: {document: ok-loading-2017, section: "IV, Emission controls, and VI"}
    level: fail
    applies_to: loading
    for_each: reported_figure
    let:
      shortfall: figure.as_submitted - figure.reported
      # Rounding to the digits that are printed explains the shortfall.
      only_rounded: shortfall <= figure.half_digit and shortfall < 0.05
      # Words for a figure that passes.
      why_it_passes: >-
        if controls_are_enforceable then 'may count the controls, which are enforceable'
        else 'takes no credit for controls'
    when:
      - controlled
      - figure.name in ['pte_voc_tpy', 'controlled_pte_voc_tpy']
    require:
      - that: shortfall <= 1% * figure.as_submitted or only_rounded
        unless: controls_are_enforceable
        judgement: a figure within 1% of the uncontrolled one, or rounded from it by under 0.05, takes no credit
    message: >-
      The {figure.label} is reported as {figure.reported} tpy. No federally enforceable limit is requested, so the
      {control_device} does not count, and the potential is {figure.per_rules} tpy.
    fix: Report {figure.per_rules} tpy, or request enforceable limits and set `application.enforceable_controls` to `true`.
    passed: The {figure.label} of {figure.reported} tpy {why_it_passes}.
    example: {control_device: flare, control_efficiency: 98%, reported.pte_voc_tpy: 2.07}
    examples:
      - {given: {application.enforceable_controls: true}, expect: pass, per_rules: {pte_voc_tpy: 2.071}}
      - {expect: fail, per_rules: {pte_voc_tpy: 6.594}}
      - {given: {reported.pte_voc_tpy: 6.59}, expect: pass}
      - {given: {reported.pte_voc_tpy: ~, reported.controlled_pte_voc_tpy: 2.07}, expect: fail}
      # At 2 lb per 1,000 gal, each million gallons is one ton.
      - {given: {method: ap42_factor, throughput: 10 MMgal/yr, reported.pte_voc_tpy: 9.9}, expect: pass}
      - {given: {method: ap42_factor, throughput: 10 MMgal/yr, reported.pte_voc_tpy: 9.8999}, expect: fail}
      - {given: {method: ap42_factor, throughput: 0.125 MMgal/yr, reported.pte_voc_tpy: 0.12}, expect: pass}
      - {given: {method: ap42_factor, throughput: 1.0499 MMgal/yr, reported.pte_voc_tpy: 1}, expect: pass}
      - {given: {method: ap42_factor, throughput: 1.05 MMgal/yr, reported.pte_voc_tpy: 1}, expect: fail}
      - {given: {throughput: ~}, expect: undecided, missing: throughput}
      - {given: {reported.pte_voc_tpy: ~, reported.voc_tpy: 2.07}, expect: silent}
      - {given: {control_device: none}, expect: silent}
