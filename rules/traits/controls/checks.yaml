# Checks on a control device, and on the route to it.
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
  - id: CALC-CONTROL-HIGH
    title: A control efficiency above 98% should be justified
    cite: {judgement: where no state rule caps the efficiency}
    level: warning
    applies_to: [vents_vapor, controls_vapor]
    when: [controlled, not control_is_capped]
    require:
      - when: has_own_device
        that: control_efficiency <= 98%
        doubt: {control_efficiency: 98%}
        message: The {control_device} claims {control_efficiency}, which is above 98%.
        fix: Give the test or guarantee behind it in `justifications.control_efficiency`, or claim 98%.
      - when: has_own_backup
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

  - id: CALC-BACKUP-ROUTE
    title: A source that has a flare as its backup must have another device as its main one
    cite: {judgement: a backup takes the vapor only while another device is down}
    level: fail
    applies_to: vents_vapor
    when: given(backup_routed_to)
    require: controlled and not shown(routed_to == backup_routed_to)
    points_at: backup_routed_to
    message: The source has {backup_routed_to} as its backup, and no other device ahead of it.
    fix: Give the main device as `control_device`. If the flare is the main device, name it only as `routed_to`.
    passed: "{backup_routed_to} takes the vapor while the {control_device} is down."
    # 70% of 6.594 tpy is collected, and either device leaves 2% of that.
    examples:
      - given: {control_device: vru, control_efficiency: 98%, control_downtime: 10%, backup_routed_to: S2}
        others: &flare
          - {kind: flare, control_efficiency: 98%, liquid: ~, fill: ~, throughput: ~, temperature: ~, vapor_pressure: ~, vapor_molecular_weight: ~}
        expect: pass
        per_rules: {stack_voc_tpy: 0.09232}
      - {given: {backup_routed_to: S2}, others: *flare, expect: fail}
      - {given: {routed_to: S2, backup_routed_to: S2}, others: *flare, expect: fail}
      - {given: {routed_to: S2}, others: *flare, expect: silent, per_rules: {stack_voc_tpy: 0.09232}}
