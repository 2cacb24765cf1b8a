example:
  facility.jurisdiction: CA
  kind: dehydrator
  glycol: teg
  modeled.voc: 40 tpy
  modeled.hap: 10 tpy
  modeled.benzene: 3 tpy

rules:
  - id: DEHY-RESULTS
    title: A dehydrator's modeled figures should fit each other, and its gas
    about: Glycol takes up aromatics most readily, so benzene is a large part of its HAP.
    cite: {judgement: the least shares that need no reason}
    level: warning
    applies_to: dehydrator
    let:
      named_hap: >-
        (if computed(uncontrolled_benzene_lb_hr) then uncontrolled_benzene_lb_hr else 0 lb/hr)
        + (if computed(uncontrolled_n_hexane_lb_hr) then uncontrolled_n_hexane_lb_hr else 0 lb/hr)
      all_hap: if computed(uncontrolled_hap_lb_hr) then max(uncontrolled_hap_lb_hr, named_hap) else named_hap
      least_voc: (0.005% * gas_rate / 379.5 scf/lb-mol * site_gas_weight * site_voc_fraction) into lb/hr
      over_its_hours(x): (x * hours) into tpy
    when: known(uncontrolled_voc_lb_hr)
    require:
      - that: uncontrolled_voc_lb_hr >= all_hap
        doubt: {still_vent_voc: "max(10 * still_vent_voc, all_hap)"}
        doubted: [modeled.voc, still_vent.voc]
        message: The VOC is {uncontrolled_voc_tpy} before controls, which is less than the {over_its_hours(all_hap)} of HAP that is part of it.
      - when: hap_is_modeled and known(uncontrolled_hap_lb_hr)
        that: uncontrolled_hap_lb_hr >= named_hap
        doubt: {still_vent_hap: "min(max(10 * still_vent_hap, named_hap), uncontrolled_voc_lb_hr)"}
        doubted: [modeled.hap, still_vent.hap]
        message: All HAP is {uncontrolled_hap_tpy} before controls, which is less than the {over_its_hours(named_hap)} of benzene and n-hexane.
      - when: known(uncontrolled_hap_lb_hr) and known(uncontrolled_benzene_lb_hr)
        that: uncontrolled_benzene_lb_hr >= 5% * uncontrolled_hap_lb_hr
        doubt: {still_vent_benzene: "max(10 * still_vent_benzene, 5% * uncontrolled_hap_lb_hr)"}
        doubted: [modeled.benzene, still_vent.benzene]
        message: Benzene is {uncontrolled_benzene_tpy} before controls, which is little of the {uncontrolled_hap_tpy} of HAP.
      - when: given(gas_rate, facility.gas_analysis) and known(least_voc) and not shown(glycol == eg)
        that: uncontrolled_voc_lb_hr >= least_voc
        doubt: {still_vent_voc: "max(10 * still_vent_voc, least_voc)"}
        doubted: [modeled.voc, still_vent.voc]
        message: The VOC is {uncontrolled_voc_tpy} before controls, and drying this much of the site's gas gives at least {over_its_hours(least_voc)}.
      - when: given(flash_tank.voc, flash_tank.hap)
        that: flash_tank_voc >= 4 * flash_tank_hap
        doubt: {flash_tank_voc: "max(10 * flash_tank_voc, 4 * flash_tank_hap)"}
        doubted: flash_tank.voc
        message: The flash tank gives {flash_tank.voc} of VOC and {flash_tank.hap} of HAP, and most HAP stays in the glycol.
      - when: given(flash_tank.voc, flash_tank.methane)
        that: 4 * flash_tank_methane >= flash_tank_voc
        doubt: {flash_tank_methane: flash_tank_voc}
        doubted: flash_tank.methane
        message: The flash tank gives {flash_tank.methane} of methane and {flash_tank.voc} of VOC, and its gas is mostly methane.
      - when: given(flash_tank.hap, flash_tank.benzene, flash_tank.n_hexane)
        that: 4 * (flash_tank_benzene + flash_tank_n_hexane) >= flash_tank_hap
        doubt: {flash_tank_n_hexane: flash_tank_hap - flash_tank_benzene}
        doubted: flash_tank.n_hexane
        message: Benzene and n-hexane are little of the flash tank's {flash_tank.hap} of HAP.
      - when: shown(controlled_pte_voc_tpy >= 10 tpy) and not shown(glycol == eg)
        that: benzene_is_modeled
        missing: modeled.benzene
        message: The dehydrator could emit {controlled_pte_voc_tpy} of VOC, enough to hold a major source's HAP, and the model's benzene is not given.
        fix: Give the model's benzene and total HAP.
    fix: Check them against the model's report. They are for the whole year, and before any control.
    passed: The model gives {uncontrolled_voc_tpy} of VOC before controls.
    examples:
      - {given: {modeled.voc: 10 tpy}, expect: pass}
      - {given: {modeled.voc: 4 tpy}, expect: warning, at_stake: 36 tpy}
      - {given: {modeled.n_hexane: 7 tpy}, expect: pass}
      - {given: {modeled.hap: 2.999 tpy}, expect: warning}
      - {given: {modeled.benzene: ~, modeled.voc: 5 tpy, modeled.hap: 2.999 tpy, modeled.n_hexane: 3 tpy}, expect: warning}
      - {given: {modeled.hap: 1 tpy}, expect: warning, at_stake: {hap_tpy: 9 tpy}}
      - {given: {modeled.benzene: 0.5 tpy}, expect: pass}
      - {given: {modeled.benzene: 0.499 tpy}, expect: warning, at_stake: {benzene_tpy: 4.491 tpy}}
      - {given: {modeled.benzene: 0 tpy}, expect: warning, at_stake: {benzene_tpy: 0.5 tpy}}
      # 379,500 scf/hr holds 100 lb-mol of propane, and 0.005% of that is 0.22048 lb/hr.
      - given: &dried {gas_rate: 379500 scf/hr, facility.gas_analysis: {methane: 90, propane: 10}, modeled.voc: 0.22048 lb/hr, modeled.hap: ~, modeled.benzene: ~}
        expect: pass
      - {given: {<<: *dried, modeled.voc: 0.22 lb/hr}, expect: warning, at_stake: 8.6724 tpy}
      - {given: {<<: *dried, glycol: eg, modeled.voc: 0 lb/hr}, expect: pass}
      - {given: {modeled.voc: 10 tpy, modeled.hap: ~, modeled.benzene: ~}, expect: warning, missing: modeled.benzene}
      - {given: {modeled.voc: 9.99 tpy, modeled.hap: ~, modeled.benzene: ~}, expect: pass}
      - name: The figure that is reported before controls stands for the model's
        given: {modeled.voc: ~, reported.uncontrolled_voc_tpy: 38, control_device: flare, control_efficiency: 95%}
        expect: pass
        per_rules: {voc_tpy: 1.9}
      - {given: {flash_tank_to: atmosphere, control_device: flare, control_efficiency: 95%}, expect: pass, per_rules: {voc_tpy: ~}, verdict: incomplete}
      - given: &flashed {flash_tank.voc: 8 tpy, flash_tank.hap: 2 tpy, flash_tank.methane: 2 tpy, still_vent.methane: 0 tpy,
                flash_tank.benzene: 0.2 tpy, flash_tank.n_hexane: 0.3 tpy, still_vent.n_hexane: 0 tpy}
        expect: pass
        per_rules: {voc_tpy: 40}
      - {given: {<<: *flashed, flash_tank.voc: 7.99 tpy}, expect: warning, at_stake: 39.9 tpy}
      - {given: {<<: *flashed, flash_tank.voc: 0 tpy, modeled.voc: ~, still_vent.voc: 40 tpy}, expect: warning, at_stake: 8 tpy}
      - {given: {<<: *flashed, flash_tank.methane: 1.999 tpy}, expect: warning, at_stake: {methane_tpy: 6.001 tpy}}
      - {given: {<<: *flashed, flash_tank.n_hexane: 0.299 tpy}, expect: warning, at_stake: {n_hexane_tpy: 1.501 tpy}}
      - {given: {hours: 4380}, expect: pass, per_rules: {voc_tpy: 40, pte_voc_tpy: 80}}
      - {given: {modeled.voc: ~}, expect: silent, verdict: incomplete}

  - id: DEHY-CONTROL
    title: A condenser, or burning the flash gas as fuel, should claim no more than it can do
    about: With no flash tank ahead of it, a condenser gets light gases that it cannot condense.
    cite: {judgement: the most that needs no test behind it}
    level: warning
    applies_to: dehydrator
    let:
      most_condensed: if given(flash_tank) then 95% else 80%
    require:
      - when: given(condenser_efficiency)
        that: condenser_efficiency <= most_condensed
        doubt: {condenser_efficiency: most_condensed}
        message: The condenser claims {condenser_efficiency}, which is above {most_condensed}.
      - when: given(flash_tank, flash_tank_efficiency) and flash_tank_to == fuel
        that: flash_tank_efficiency <= 98%
        doubt: {flash_tank_efficiency: 98%}
        message: Burning the flash gas as fuel claims {flash_tank_efficiency}.
    fix: Claim what the model gives at the condenser's real temperature, or give the test behind the figure under `justifications`.
    passed: The dehydrator's own controls are believable.
    example: {modeled.voc: ~, modeled.hap: ~, modeled.benzene: ~, still_vent: {voc: 30 tpy, methane: 2 tpy}, flash_tank: {voc: 10 tpy, methane: 20 tpy}}
    examples:
      - {given: {condenser_efficiency: 95%}, expect: pass, per_rules: {voc_tpy: 11.5, methane_tpy: 22}}
      - {given: {condenser_efficiency: 95.1%}, expect: warning, at_stake: 0.03 tpy}
      - {given: {flash_tank: ~, condenser_efficiency: 80%}, expect: pass, per_rules: {voc_tpy: 6}}
      - {given: {flash_tank: ~, condenser_efficiency: 80.1%}, expect: warning}
      - {given: &fuel {flash_tank_to: fuel, flash_tank_efficiency: 98%}, expect: pass, per_rules: {voc_tpy: 30.2, methane_tpy: 2.4}}
      - {given: {<<: *fuel, flash_tank_efficiency: 98.1%}, expect: warning, at_stake: 0.01 tpy}
      - name: Only the flash tank goes to the flare
        given: {condenser_efficiency: 80%, still_vent_to: atmosphere, control_device: flare, control_efficiency: 98%}
        expect: pass
        per_rules: {voc_tpy: 6.2, methane_tpy: 2.4, uncontrolled_voc_tpy: 40}
      - {given: {flash_tank_to: recycled, flash_tank_efficiency: 100%}, expect: silent, per_rules: {voc_tpy: 30}}
