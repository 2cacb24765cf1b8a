# Checks on fixed-roof tanks that are worked by AP-42 section 7.1.
# The base tank turns over 95.5 times under the 2006 edition and 100.7 times under the 2020 one.
example:
  facility.jurisdiction: OK
  application.date: 2026-03-02
  kind: tank
  storage_method: ap42_2020
  liquid: crude_oil
  diameter: 12 ft
  height: 20 ft
  absorptance: 0.17
  weather_station: Oklahoma City
  rvp: 5
  vapor_molecular_weight: 50
  throughput: 100 bbl/day

rules:
  - id: AP42-TANK-EDITION
    title: Tank losses use the 2020 edition of AP-42
    cite: {document: ap42-7.1, judgement: "from 2020 the current edition is expected, though some guidance still names TANKS 4.09d"}
    level: warning
    applies_to: tank
    effective: {from: 2020-01-01}
    when: by_ap42
    require: storage_method == ap42_2020
    message: >-
      Working and breathing VOC is {storage_voc_tpy} by the 2006 edition, which TANKS 4.09d follows. The 2020
      edition gives {what_if(storage_voc_tpy with storage_method = ap42_2020)}. Both are before controls.
    fix: Use ap42_2020, or confirm that the agency still accepts TANKS 4.09d.
    passed: The 2020 edition gives {storage_voc_tpy} of working and breathing VOC before controls.
    examples:
      - {given: {storage_method: ap42_2020}, expect: pass, per_rules: {breathing_lb_yr: 378.0, working_lb_yr: 1896}}
      - {given: {storage_method: ap42_2006}, expect: warning, says: [1.2 tpy, 1.137 tpy], per_rules: {breathing_lb_yr: 429.3, working_lb_yr: 1971}}
      - {given: {storage_method: ap42_2006, application.date: 2020-01-01}, expect: warning}
      - {given: {storage_method: ap42_2006, application.date: 2019-12-31}, expect: silent}
      - {given: {storage_method: ap42_2006, height: ~}, expect: warning, says: unknown}
      - {given: {storage_method: modeled}, expect: silent}

  - id: AP42-TANK-TURNOVER
    title: A tank takes no more turnover credit than it earns, and a flashing one takes none
    about: >-
      The credit is for vapor that has no time to saturate between fillings, and flash gas keeps it saturated.
      Whether the 2020 edition itself sets the factor to 1 for such tanks has not been confirmed.
    cite: {document: ap42-7.1, judgement: a flashing tank should not rely on a turnover factor under 1}
    level: warning
    applies_to: tank
    when: by_ap42
    require:
      - when: storage_method == ap42_2020 and (has_flash or fed_under_pressure)
        that: turnover_factor >= 1
        message: >-
          This flashing tank takes a turnover factor of {turnover_factor}. Its working loss is {working_lb_yr},
          and at a factor of 1 it is {what_if(working_lb_yr with turnover_factor = 1)}.
        fix: Set turnover_factor to 1, or confirm that the agency allows the credit.
      - when: given(turnover_factor)
        that: turnover_factor >= 99% * formula_turnover_factor
        message: The turnover factor is stated as {turnover_factor}, and {turnovers} turnovers earn {formula_turnover_factor}.
        fix: Use {formula_turnover_factor} or more.
    passed: The turnover factor is {turnover_factor}.
    points_at: [turnover_factor, throughput]
    example: {flash_method: vasquez_beggs, separator_pressure: 35 psig}
    examples:
      - {given: {turnover_factor: 1}, expect: pass, per_rules: {working_lb_yr: 4080}}
      - {given: {throughput: 100 bbl/day}, expect: warning, says: "at a factor of 1 it is 4,0", per_rules: {turnover_factor: 0.4647}}
      - {given: {throughput: 30 bbl/day}, expect: pass}
      - {given: {turnover_factor: 0.999}, expect: warning}
      - {given: {throughput: ~}, expect: undecided, missing: throughput}
      - {given: {storage_method: ap42_2006}, expect: silent}
      - {given: {flash_method: ~, separator_pressure: ~}, expect: silent}
      - {given: {storage_method: ap42_2006, throughput: 30 bbl/day, turnover_factor: 0.99}, expect: pass}
      - {given: {storage_method: ap42_2006, throughput: 30 bbl/day, turnover_factor: 0.989}, expect: warning, says: earn 1}

  - id: AP42-TANK-LEVELS
    title: The liquid levels are in order, and within the shell
    cite: {document: ap42-7.1, judgement: "minimum, average, maximum and shell height must rise in that order"}
    level: warning
    applies_to: tank
    when: by_ap42
    require:
      - that: max(min_level, average_level, max_level) <= shell_top
        message: A level of {max(min_level, average_level, max_level)} is above the {shell_top} shell, so the losses are unknown.
        points_at: [max_level, average_level, min_level]
      - that: min_level < max_level
        message: The minimum level, {min_level}, is not under the maximum, {max_level}, so the losses are unknown.
      - when: min_level < max_level
        that: average_level >= min_level
        message: The average level, {average_level}, is under the minimum, {min_level}.
      - when: min_level < max_level
        that: average_level < max_level
        message: >-
          The average level, {average_level}, is not under the maximum, {max_level}. A tank that is always full
          has little vapor space, so this understates the standing loss.
    fix: Give the levels that the tank is run at, in min_level, average_level and max_level.
    passed: The levels are {min_level}, {average_level} and {max_level}, in a {shell_top} shell.
    examples:
      - {given: {min_level: 2, average_level: 10, max_level: 20}, expect: pass}
      - {given: {average_level: 18, max_level: 18}, expect: warning, says: understates}
      - {given: {min_level: 10, average_level: 10}, expect: pass}
      - {given: {min_level: 10.1, average_level: 10}, expect: warning}
      - {given: {max_level: 20.1}, expect: warning, verdict: incomplete, per_rules: {breathing_lb_yr: ~, working_lb_yr: ~}}
      - {given: {average_level: 21, storage_method: ap42_2006}, expect: warning, per_rules: {working_lb_yr: ~}}
      - given: {min_level: 10, max_level: 10, storage_method: ap42_2006}
        expect: warning
        says: so the losses are unknown. Give
        per_rules: {breathing_lb_yr: ~, working_lb_yr: ~}
      - {given: {min_level: 12, max_level: 12}, expect: warning, says: so the losses are unknown. Give}
      - {given: {height: ~, length: 20, max_level: 13}, expect: warning, says: 12 ft shell}
      - {given: {height: ~}, expect: undecided, missing: height}
      - {given: {storage_method: modeled, max_level: 30}, expect: silent}

  - id: AP42-TANK-VOC-FRACTION
    title: Tank vapor is assumed to be all VOC, or down to 85% for crude oil
    cite: {judgement: "AP-42's shares for loading vapor are held to a tank's vapor too, unless a reason is given"}
    level: warning
    applies_to: tank
    let:
      least: if liquid == crude_oil then 85% else 100%
    when: [given(voc_fraction), by_ap42, voc_basis == assumed]
    require:
      - that: voc_fraction >= least
        unless: given(justifications.voc_fraction)
    message: The working and breathing vapor is assumed to be {voc_fraction} VOC, and nothing supports less than {least}.
    fix: Use {least}, give a reason in justifications.voc_fraction, or set voc_basis to site_specific for an analysis.
    examples:
      - {given: {voc_fraction: 85%}, expect: pass}
      - {given: {voc_fraction: 84.9%}, expect: warning, per_rules: {voc_fraction: 84.9%}}
      - {given: {voc_fraction: 100%, liquid: condensate}, expect: pass}
      - {given: {voc_fraction: 99.9%, liquid: condensate}, expect: warning}
      - {given: {voc_fraction: 5%, justifications.voc_fraction: Mostly water vapor}, expect: pass}
      - {given: {voc_fraction: 90%, liquid: ~}, expect: undecided, missing: liquid}
      - {given: {voc_fraction: 5%, voc_basis: site_specific}, expect: silent}
