# How much of the vapor reaches the control device. The examples start from 6.594 tpy uncontrolled.
example:
  application.date: 2026-03-02
  kind: loading
  liquid: crude_oil
  fill: submerged
  throughput: 5,500,000 gal/yr
  temperature: 70 F
  vapor_pressure: 3.4 psia
  vapor_molecular_weight: 50
  leak_test: nsps_xx
  control_device: flare
  control_efficiency: 98%

defaults:
  vacuum.leak_test:
    - {value: none}

rules:
  - id: TX-LOAD-COLLECTION
    title: Collection must be no more than the trucks' leak test earns
    about: >-
      TCEQ accepts 70% with no test, 98.7% for NSPS subpart XX, 99.2% for the MACT test and 100% under vacuum.
      It asks the test of atmospheric trucks and gives no figure for a hard-piped pressure truck, whose claim is only doubted.
    cite: {document: tceq-loading, section: Capture/Collection techniques and efficiency}
    level: fail
    applies_to: loading
    let:
      earned: collection_efficiencies[leak_test]
      piped_under_pressure: pressure_truck and shown(truck_connection == hard_piped)
    when: controlled
    require:
      - when: not piped_under_pressure
        that: collection_efficiency <= earned
        correct: {collection_efficiency: earned}
      - when: piped_under_pressure
        that: collection_efficiency <= earned
        level: warning
        doubt: {collection_efficiency: earned}
        message: Hard-piped pressure trucks claim {collection_efficiency} collection, and TCEQ's guidance gives no figure for them.
        fix: Agree the figure with the reviewer, and give its basis in `justifications.collection_efficiency`.
    message: Collection is claimed at {collection_efficiency}. For the truck leak test ({leak_test}), TCEQ accepts {earned}.
    fix: Claim {earned}, or, if the trucks pass a leak test that earns more, give it as `leak_test`.
    passed: Collection is claimed at {collection_efficiency}, and the truck leak test ({leak_test}) earns {earned}.
    examples:
      - {given: {collection_efficiency: 98.7%}, expect: pass}
      - {given: {leak_test: ~, collection_efficiency: 98.7%}, expect: fail, per_rules: {collection_efficiency: 70%, voc_tpy: 2.0706}}
      - {given: {leak_test: none, collection_efficiency: 70%}, expect: pass}
      - {given: {leak_test: none, collection_efficiency: 70.1%}, expect: fail}
      - {given: {collection_efficiency: 98.8%}, expect: fail, per_rules: {uncollected_voc_tpy: 0.08573}}
      - {given: {leak_test: mact, collection_efficiency: 99.2%}, expect: pass}
      - {given: {leak_test: mact, collection_efficiency: 99.3%}, expect: fail, per_rules: {uncollected_voc_tpy: 0.05275}}
      - {given: {leak_test: vacuum, collection_efficiency: 100%}, expect: pass}
      - {expect: pass, per_rules: {collection_efficiency: 98.7%}}
      - given: &piped {pressure_truck: true, truck_connection: hard_piped, leak_test: ~, collection_efficiency: 100%}
        expect: warning
        per_rules: {collection_efficiency: 100%}
        at_stake: 1.9387 tpy
      - {given: {<<: *piped, collection_efficiency: 70%}, expect: pass}
      - {given: {<<: *piped, truck_connection: quick_connect}, expect: fail}
      - {given: {control_device: none, control_efficiency: ~}, expect: silent}

  - id: TX-LOAD-VACUUM
    title: Vacuum collection must have a gauge, hold 1.5 inches of water, and be recorded every 15 minutes
    about: The applicant must show all three. Otherwise collection is what the trucks' own leak test earns.
    cite: {document: tceq-loading, section: Capture/Collection techniques and efficiency}
    level: fail
    applies_to: loading
    let:
      fallback: collection_efficiencies[vacuum.leak_test]
    when: [leak_test == vacuum, controlled, collection_efficiency > fallback]
    require:
      - that: vacuum.gauge
        credit: true
        message: No gauge is shown on the blower's suction side, next to the truck.
      - that: vacuum.minimum >= 1.5 inH2O
        credit: true
        message: The least vacuum during loading is {vacuum.minimum}, and TCEQ requires 1.5 inches of water.
      - that: vacuum.record_interval <= 15 min
        credit: true
        message: The time between vacuum records is {vacuum.record_interval}, and TCEQ allows 15 minutes.
    correct: {collection_efficiency: fallback}
    fix: >-
      To claim {collection_efficiency}, meet all three conditions and state them in `vacuum.gauge`, `vacuum.minimum`
      and `vacuum.record_interval`. Otherwise claim {fallback}, or give a leak test that earns more as
      `vacuum.leak_test`.
    passed: A gauge is fitted, the vacuum is at least {vacuum.minimum}, and it is recorded every {vacuum.record_interval}.
    example: {leak_test: vacuum, vacuum.gauge: true, vacuum.minimum: 1.5 inH2O, vacuum.record_interval: 15 min}
    examples:
      - {expect: pass, per_rules: {voc_tpy: 0.13189}}
      - {given: {vacuum.minimum: 1.499 inH2O}, expect: fail, per_rules: {collection_efficiency: 70%, voc_tpy: 2.0706}}
      - {given: {vacuum.record_interval: 15.01 min}, expect: fail}
      - {given: {vacuum.gauge: false, vacuum.leak_test: mact}, expect: fail, per_rules: {uncollected_voc_tpy: 0.05275}}
      - {given: {vacuum: ~}, expect: fail, missing: [vacuum.gauge, vacuum.minimum, vacuum.record_interval], per_rules: {collection_efficiency: 70%}}
      - {given: {vacuum: ~, collection_efficiency: 70.1%}, expect: fail}
      - {given: {vacuum: ~, collection_efficiency: 70%}, expect: silent}
      - {given: {vacuum.gauge: ~, vacuum.leak_test: nsps_xx, collection_efficiency: 98.7%}, expect: silent}
      - {given: {leak_test: mact}, expect: silent}

  - id: TX-LOAD-CONNECTION
    title: A pressure truck that claims more than 70% collection should be hard-piped
    cite:
      document: tceq-loading
      section: Scope
      judgement: asking this of any claim above the 70% of an untested truck
    level: warning
    applies_to: loading
    when: [pressure_truck, controlled, collection_efficiency > 70%]
    require: truck_connection == hard_piped
    message: >-
      Pressure trucks on quick connects claim {collection_efficiency} collection. TCEQ expects a bolted or
      flanged connection for a pressure truck's highest efficiency.
    fix: Hard-pipe the connection, or agree a lower collection efficiency with the reviewer.
    passed: The pressure trucks are hard-piped, and claim {collection_efficiency} collection.
    example: {pressure_truck: true, truck_connection: quick_connect}
    examples:
      - {given: {truck_connection: hard_piped}, expect: pass}
      - {expect: warning, per_rules: {collection_efficiency: 98.7%}}
      - {given: {collection_efficiency: 70.1%}, expect: warning}
      - {given: {collection_efficiency: 70%}, expect: silent}
      - {given: {truck_connection: ~}, expect: undecided, missing: truck_connection}
      - {given: {pressure_truck: ~}, expect: silent}

  - id: TX-LOAD-FUGITIVES
    title: Uncollected emissions should be reported apart from the control device's
    cite: {document: tceq-loading, section: Uncollected Loading Emissions}
    level: warning
    applies_to: loading
    let:
      all_collected: collection_efficiency == 100%
      # Words for a loadout that passes.
      why_it_passes: >-
        if all_collected then 'All of the vapor is collected' else 'The loading fugitives are reported on their own'
    when: [controlled, submitted(control_efficiency) > 0%]
    require:
      - when: given(reported.voc_tpy) or given(reported.stack_voc_tpy)
        that: given(reported.uncollected_voc_tpy)
        unless: all_collected
        missing: reported.uncollected_voc_tpy
        message: Annual emissions after control are reported without the uncollected part, which is {uncollected_voc_tpy}.
        points_at: [reported.voc_tpy, reported.stack_voc_tpy]
      - when: given(reported.voc_lb_hr) or given(reported.stack_voc_lb_hr)
        that: given(reported.uncollected_voc_lb_hr)
        unless: all_collected
        missing: reported.uncollected_voc_lb_hr
        message: Hourly emissions after control are reported without the uncollected part, which is {uncollected_voc_lb_hr}.
        points_at: [reported.voc_lb_hr, reported.stack_voc_lb_hr]
    fix: List the loading fugitives as an emission point of their own.
    passed: "{why_it_passes}."
    examples:
      - {given: {reported.stack_voc_tpy: 0.13, reported.uncollected_voc_tpy: 0.09}, expect: pass}
      - {given: {reported.voc_tpy: 0.22}, expect: warning, missing: reported.uncollected_voc_tpy}
      - {given: {reported.stack_voc_tpy: 0.13}, expect: warning}
      - given: {max_rate: "50,000 gal/hr", reported.stack_voc_lb_hr: 3.5, reported.uncollected_voc_tpy: 0.09}
        expect: warning
        missing: reported.uncollected_voc_lb_hr
      - given: {leak_test: vacuum, vacuum.gauge: true, vacuum.minimum: 2 inH2O, vacuum.record_interval: 10 min, reported.voc_tpy: 0.13}
        expect: pass
      - {given: {reported.uncontrolled_voc_tpy: 6.6}, expect: silent}
      - {given: {control_device: vapor_balance, control_efficiency: ~, reported.voc_tpy: 6.6}, expect: silent}
      - {given: {control_efficiency: 0.001%, reported.voc_tpy: 6.6}, expect: warning}
      - {given: {control_device: none, control_efficiency: ~, reported.voc_tpy: 6.6}, expect: silent}
