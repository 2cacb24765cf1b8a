example:
  application.date: 2026-03-02
  facility.type: wellhead
  kind: tank
  liquid: crude_oil
  flash_method: vasquez_beggs
  separator_pressure: 35 psig
  throughput: 30 bbl/day

defaults:
  vbe_api_gravity:
    - {when: not given(api_gravity), value: 70 API, cite: &inputs {document: ok-flashing-2016, section: "IV, Vasquez-Beggs inputs"}}
  separator_temperature:
    - {when: flash_method == vasquez_beggs, value: 60 F, cite: *inputs}
  gas_gravity:
    - {when: flash_method == vasquez_beggs, value: 0.9, cite: *inputs}
  flash_gas_molecular_weight:
    - {when: flash_method == vasquez_beggs, value: 60 lb/lb-mol, cite: *inputs}
  flash_voc_fraction:
    - {when: flash_method == vasquez_beggs, value: 80%, cite: *inputs}

rules:
  - id: OK-VBE-50-TPY
    title: Vasquez-Beggs is used only up to 50 tpy of flash VOC
    about: >-
      The equation is a screening tool. Above 50 tpy for the facility, before controls, it may still be
      used if a more accurate method was run for each tank and gave less in all.
    cite:
      document: ok-flashing-2016
      section: IV, Restrictions and limits
      judgement: the warning when only the flash by all methods together is above 50 tpy
    level: fail
    applies_to: facility
    let:
      equation_flash: sum(flash_voc_tpy over tanks where flash_method == vasquez_beggs)
      all_flash: sum(flash_voc_tpy over tanks)
      each_is_compared: >-
        all(given(comparison_method) and comparison_method not in [vasquez_beggs, none]
        over tanks where flash_method == vasquez_beggs)
      compared_flash: sum(comparison_flash_voc over tanks where flash_method == vasquez_beggs)
    when:
      - any(flash_method == vasquez_beggs over tanks)
    require:
      - that: equation_flash <= 50 tpy
        limit: Flash VOC by Vasquez-Beggs, before controls
        unless: each_is_compared and compared_flash < equation_flash
        message: >-
          Vasquez-Beggs gives {equation_flash} of flash VOC for the facility before controls. Above 50 tpy
          a more accurate method must be used, or be shown to give less.
        fix: >-
          Use E&P TANK, a laboratory GOR, a simulator or a measurement. To keep the equation, give a lower
          comparison_flash_voc, with its comparison_method, for each of its tanks.
      - when: equation_flash <= 50 tpy and any(flash_method not in [vasquez_beggs, none] over tanks)
        that: all_flash <= 50 tpy
        level: warning
        message: >-
          Vasquez-Beggs gives {equation_flash}, but flash VOC by all methods is {all_flash}. The 50 tpy
          limit is facility-wide, and may be read to cover them all.
        fix: Ask the Air Quality Division whether the equation may still be used here.
    passed: >-
      Vasquez-Beggs gives {equation_flash} of flash VOC,
      {if equation_flash <= 50 tpy then 'within the 50 tpy limit' else 'and a more accurate method gives less'}.
    # At Oklahoma's defaults and 35 psig, each barrel a day flashes 0.857545486 tpy.
    examples:
      - {given: {throughput: 58 bbl/day}, expect: pass, per_rules: {flash_voc_tpy: 49.74}}
      - {given: {throughput: 58.4 bbl/day}, expect: fail}
      - {given: {control_device: flare, control_efficiency: 98%}, others: [{}], expect: fail}
      - {given: {throughput: 70 bbl/day, separator_pressure: 20 psig}, expect: fail, per_rules: {flash_voc_tpy: 60.03}}
      - {given: {throughput: 80 bbl/day, comparison_method: simulator, comparison_flash_voc: 41 tpy}, expect: pass}
      - {given: {throughput: 80 bbl/day, comparison_method: simulator, comparison_flash_voc: 69 tpy}, expect: fail}
      - {given: {throughput: 80 bbl/day, comparison_method: simulator, comparison_flash_voc: 9 tpy}, others: [{}], expect: fail}
      - {others: [{flash_method: simulator, modeled_flash_voc: 25 tpy}], expect: warning}
      - {given: {separator_pressure: ~}, expect: undecided, missing: separator_pressure, verdict: incomplete}
      - {given: {separator_pressure: ~}, others: [{throughput: 80 bbl/day}], expect: fail, says: at least}
      - {given: {flash_method: simulator, modeled_flash_voc: 80 tpy}, expect: silent}

  - id: OK-VBE-PRESSURE
    title: Separator pressure is at least 35 psig
    cite: *inputs
    level: fail
    applies_to: tank
    when: flash_method == vasquez_beggs
    require: separator_pressure >= 35 psig
    correct: {separator_pressure: 35 psig}
    message: The equation was run at {separator_pressure}, and Oklahoma's floor is 35 psig.
    fix: Run it at 35 psig.
    passed: The separator is at {separator_pressure}, and the floor is 35 psig.
    examples:
      - {given: {separator_pressure: 34.9 psig}, expect: fail, per_rules: {separator_pressure: 35 psig}}
      - {expect: pass}
      - {given: {separator_pressure: 49.7 psia}, expect: pass}
      - {given: {separator_pressure: ~}, expect: undecided, missing: separator_pressure}
