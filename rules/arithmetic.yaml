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
    title: Every input that the method needs is given, and none is left unused
    cite: {judgement: a figure that cannot be recomputed cannot be checked}
    level: warning
    applies_to: source
    require:
      - that: available(voc_tpy, voc_lb_hr, max_loading_factor, pte_voc_tpy)
        message: The emissions cannot be computed.
        fix: Give the inputs that the method needs.
      - when: kind == loading and given(emission_factor)
        that: factor_basis == factor
        message: The emission_factor of {emission_factor} is not used, because the method is {method}.
        fix: Name the method that the factor comes from, such as site_factor, or remove the factor.
        points_at: emission_factor
      - when: kind == loading and (given(based_on) or given(water_fraction))
        that: submitted(method) == water_fraction
        message: based_on and water_fraction are not used, because the method is {method}.
        fix: Set method to water_fraction, or remove them.
        points_at: [based_on, water_fraction]
      - when: kind == tank and given(modeled_flash_voc)
        that: flash_method in [ep_tank, simulator, measurement, other]
        message: The modeled_flash_voc of {modeled_flash_voc} is not counted, because flash_method is {flash_method}.
        fix: Set flash_method to the method that gave it. Beside Vasquez-Beggs, give it as comparison_flash_voc.
        points_at: modeled_flash_voc
      - when: kind == tank and given(gor)
        that: flash_method != none
        message: The gor of {gor} is not used, because there is no flash_method.
        fix: Set flash_method to gor.
        points_at: gor
      - when: kind == tank and given(modeled_storage_voc)
        that: storage_method == modeled
        message: The modeled_storage_voc of {modeled_storage_voc} is not counted, because storage_method is {storage_method}.
        fix: Set storage_method to modeled, or remove the figure.
        points_at: modeled_storage_voc
      - when: kind == tank and given(safety_factor)
        that: safety_factor >= 1
        message: A safety_factor of {safety_factor} lowers the modeled flash.
        fix: Give a factor of at least 1. A margin of a fifth is 1.2.
      - when: kind != other and given(control_efficiency) and submitted(control_efficiency) > 0
        that: controlled
        message: The control_efficiency of {submitted(control_efficiency)} earns nothing, because there is no control_device.
        fix: Name the control_device, or remove the efficiency.
        points_at: control_efficiency
    examples:
      - {expect: pass}
      - {given: {temperature: ~, fill: ~}, expect: undecided, missing: [fill, temperature], verdict: incomplete}
      - {given: {max_rate: 8000 gal/hr}, expect: undecided, missing: max_temperature}
      - {given: {emission_factor: 3 lb/Mgal}, expect: warning, says: not used}
      - {given: {water_fraction: 2%}, expect: warning, says: not used}
      - {given: {control_efficiency: 0.1%}, expect: warning, says: no control_device}
      - {given: {control_efficiency: 0%}, expect: pass}
      - {given: {kind: tank, fill: ~}, expect: undecided, missing: [flash_method, storage_method]}
      - {given: {kind: tank, fill: ~, storage_method: modeled, modeled_storage_voc: 1 tpy, modeled_flash_voc: 9 tpy}, expect: warning, says: 9 tpy}
      - {given: {kind: tank, fill: ~, storage_method: modeled, modeled_storage_voc: 1 tpy, gor: 20}, expect: warning, says: 20 scf/bbl}
      - {given: {kind: tank, fill: ~, flash_method: simulator, modeled_flash_voc: 9 tpy, modeled_storage_voc: 1 tpy}, expect: warning, says: 1 tpy}
      - {given: {kind: tank, fill: ~, flash_method: simulator, modeled_flash_voc: 9 tpy, safety_factor: 1}, expect: pass}
      - {given: {kind: tank, fill: ~, flash_method: simulator, modeled_flash_voc: 9 tpy, safety_factor: 0.999}, expect: warning}
