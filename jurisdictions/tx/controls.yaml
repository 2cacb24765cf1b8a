# What each control device may claim, and must have. The examples collect 98.7% of 6.594 tpy, or 6.5086 tpy.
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

formulas:
  # The guidance's caps are for loading. They fail a loadout, and raise a doubt on a tank.
  control_is_capped: true
  # One `flare`, `oxidizer` or `carbon` group describes whichever of a source's two devices is of that kind.
  has_flare: (has_own_device and control_device == flare) or (has_own_backup and backup_device == flare)
  has_oxidizer: (has_own_device and control_device == thermal_oxidizer) or (has_own_backup and backup_device == thermal_oxidizer)
  has_carbon: control_device == carbon or (has_backup and backup_device == carbon)
  # A cap binds on a loadout, and on a device that one is routed to.
  cap_binds: if kind == flare then serves(kind == loading) else kind == loading

rules:
  - id: TX-FLARE-EFFICIENCY
    title: A flare's claim must stay within 98%, or 99% for the share with three carbons or fewer
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    judgement:
      - when: light_fraction > 0% and light_fraction < 100%
        says: weighting the two figures by the C3 and lighter fraction
      - when: not cap_binds
        says: doubting a tank's claim
    level: fail
    applies_to: [vents_vapor, controls_vapor]
    let:
      earned: 98% + 1% * light_fraction
      main_burns: has_own_device and control_device in [flare, enclosed_combustor]
      backup_burns: has_own_backup and backup_device in [flare, enclosed_combustor]
    when: main_burns or backup_burns
    require:
      - when: cap_binds and main_burns
        that: control_efficiency <= earned
        correct: {control_efficiency: earned}
        judgement: {when: control_device == enclosed_combustor, says: counting an enclosed combustor as a flare}
      - when: not cap_binds and main_burns
        that: control_efficiency <= earned
        level: warning
        doubt: {control_efficiency: earned}
        formerly: CALC-CONTROL-HIGH
        judgement: {when: control_device == enclosed_combustor, says: counting an enclosed combustor as a flare}
      - when: cap_binds and backup_burns
        that: backup_efficiency <= earned
        correct: {backup_efficiency: earned}
        message: &flare_backup The backup {backup_device} claims {backup_efficiency}, and TCEQ accepts {earned} on this vapor.
        judgement: {when: backup_device == enclosed_combustor, says: counting an enclosed combustor as a flare}
      - when: not cap_binds and backup_burns
        that: backup_efficiency <= earned
        level: warning
        doubt: {backup_efficiency: earned}
        message: *flare_backup
        judgement: {when: backup_device == enclosed_combustor, says: counting an enclosed combustor as a flare}
    message: >-
      The {control_device} claims {control_efficiency}. TCEQ accepts 99% only on compounds of three carbons or
      fewer, which are {light_fraction} of this VOC, and 98% on the rest. That comes to {earned}.
    fix: Claim {earned}, or give the C3 and lighter fraction, from an analysis of the vapor, as `light_fraction`.
    passed: The flare claims no more than the {earned} that it may.
    examples:
      - {expect: pass, per_rules: {stack_voc_tpy: 0.13017}}
      - {given: {control_efficiency: 99%, light_fraction: 30%}, expect: fail, per_rules: {stack_voc_tpy: 0.11065}}
      - {given: {control_efficiency: 98.01%}, expect: fail, per_rules: {stack_voc_tpy: 0.13017}}
      - {given: {control_efficiency: 98.3%, light_fraction: 30%}, expect: pass}
      - {given: {control_efficiency: 99%, light_fraction: 100%}, expect: pass}
      - {given: {control_efficiency: 99.001%, light_fraction: 100%}, expect: fail}
      - {given: {control_device: enclosed_combustor, control_efficiency: 99%, justifications.control_efficiency: Vendor guarantee}, expect: fail}
      - {given: {control_efficiency: ~}, expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: &tank {kind: tank, fill: ~, leak_test: ~, storage_method: modeled, modeled_storage_voc: 100 tpy}, expect: pass}
      - {given: {<<: *tank, control_efficiency: 98.01%}, expect: warning, at_stake: 0.01 tpy}
      - {given: &backed {control_device: vru, control_efficiency: 95%, control_downtime: 10%, backup_device: flare, backup_efficiency: 98%}, expect: pass}
      - {given: {<<: *backed, backup_device: flare, backup_efficiency: 98.01%}, expect: fail, per_rules: {backup_efficiency: 98%}}
      - {given: {<<: [*tank, *backed], backup_device: flare, backup_efficiency: 98%}, expect: pass}
      - {given: {<<: [*tank, *backed], backup_device: flare, backup_efficiency: 98.01%}, expect: warning, at_stake: 0.001 tpy}
      - {given: {control_device: vru}, expect: silent}
      # A flare that is a source of its own is capped there, and the cap reaches what is routed to it.
      - given: &flare {kind: flare, liquid: ~, fill: ~, throughput: ~, temperature: ~, vapor_pressure: ~, vapor_molecular_weight: ~, leak_test: ~, control_device: ~}
        others: [&routed {control_device: ~, control_efficiency: ~, routed_to: S1}]
        expect: pass
      - {given: {<<: *flare, control_efficiency: 99%}, others: [*routed], expect: fail, per_rules: {outlet_voc_tpy: 0.13017}}
      - {given: {<<: *flare, control_efficiency: 99%}, others: [{<<: [*tank, *routed]}], expect: warning, at_stake: 1 tpy}

  - id: TX-FLARE-DESIGN
    title: A flare must meet the heating value and tip velocity of 40 CFR 60.18
    about: The hydrogen route, the pilot flame and visible emissions are not checked.
    cite:
      - {document: tceq-loading, section: Control techniques and control efficiencies}
      - {document: cfr-60.18, section: (c) and (f)}
    level: fail
    applies_to: [vents_vapor, controls_vapor]
    let:
      leanest: if flare.assist == none then 200 Btu/scf else 300 Btu/scf
      heat: flare.heating_value as MJ/scm
      air_vmax: (8.706 + 0.7084 * heat) * 1 m/s
      # Up to 1,000 Btu/scf this is under 400 ft/s, so it needs no ceiling of its own.
      vmax: 10 ^ ((heat + 28.8) / 31.7) * 1 m/s
      fastest:
        - when: flare.assist == air
          value: air_vmax
        - when: flare.heating_value > 1000 Btu/scf
          value: 400 ft/s
        - value: max(60 ft/s, vmax)
    when: has_flare
    require:
      - that: flare.heating_value >= leanest
        message: The flare burns gas of {flare.heating_value}, and the least allowed is {leanest}.
        fix: Add fuel gas to raise the net heating value.
      - that: flare.exit_velocity < fastest
        message: The flare's exit velocity is {flare.exit_velocity}. It must stay under the limit for this gas, which is {fastest}.
        fix: Use a larger tip, or lower the flow to the flare.
    passed: The flare burns gas of {flare.heating_value} at {flare.exit_velocity}, which 40 CFR 60.18 allows.
    example: {flare.assist: none, flare.heating_value: 1200 Btu/scf, flare.exit_velocity: 25 ft/s}
    examples:
      - {expect: pass}
      - {given: {flare.assist: steam, flare.heating_value: 299.9 Btu/scf}, expect: fail, says: 300 Btu/scf}
      - {given: {flare.assist: air, flare.heating_value: 300 Btu/scf}, expect: pass}
      - {given: {flare.heating_value: 200 Btu/scf}, expect: pass}
      - {given: {flare.heating_value: 199.9 Btu/scf}, expect: fail}
      - {given: {flare.heating_value: 250 Btu/scf, flare.exit_velocity: 59.9 ft/s}, expect: pass}
      - {given: {flare.heating_value: 250 Btu/scf, flare.exit_velocity: 60 ft/s}, expect: fail}
      - {given: {flare.heating_value: 1001 Btu/scf, flare.exit_velocity: 399.9 ft/s}, expect: pass}
      - {given: {flare.exit_velocity: 400 ft/s}, expect: fail}
      # At 1,000 Btu/scf, or 37.26 MJ/scm, Vmax is 398.0 ft/s.
      - {given: {flare.heating_value: 1000 Btu/scf, flare.exit_velocity: 399 ft/s}, expect: fail}
      # (34.6 + 28.8) / 31.7 is 2, so Vmax is 100 m/s.
      - {given: {flare.heating_value: 34.6 MJ/scm, flare.exit_velocity: 99.9 m/s}, expect: pass}
      - {given: {flare.heating_value: 34.6 MJ/scm, flare.exit_velocity: 100 m/s}, expect: fail}
      # 8.706 + 0.7084 × 50 is 44.126 m/s.
      - {given: {flare.assist: air, flare.heating_value: 50 MJ/scm, flare.exit_velocity: 44.12 m/s}, expect: pass}
      - {given: {flare.assist: air, flare.heating_value: 50 MJ/scm, flare.exit_velocity: 44.126 m/s}, expect: fail}
      - {given: {flare: ~}, expect: undecided, missing: [flare.assist, flare.exit_velocity, flare.heating_value]}
      - {given: {flare.assist: ~}, expect: pass}
      - {given: {flare.assist: ~, flare.heating_value: 250 Btu/scf}, expect: undecided, missing: flare.assist}
      - {given: {flare.assist: ~, flare.heating_value: 150 Btu/scf}, expect: fail}
      - {given: {flare.assist: ~, flare.exit_velocity: 450 ft/s}, expect: fail}
      - {given: {<<: *tank, flare.heating_value: 150 Btu/scf}, expect: fail}
      - {given: {<<: *backed, flare.heating_value: 150 Btu/scf}, expect: fail}
      - {given: {control_device: enclosed_combustor}, expect: silent}

  - id: TX-OXIDIZER-EFFICIENCY
    title: A thermal oxidizer that claims more than 99% must give a justification
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    judgement: {when: not cap_binds, says: doubting a tank's claim}
    level: fail
    applies_to: [vents_vapor, controls_vapor]
    let:
      is_main: has_own_device and control_device == thermal_oxidizer
      is_backup: has_own_backup and backup_device == thermal_oxidizer
      within_99: control_efficiency <= 99%
      backup_within_99: backup_efficiency <= 99%
      justified: given(justifications.control_efficiency)
      backup_justified: given(justifications.backup_efficiency)
    when: has_oxidizer
    require:
      - when: is_main and cap_binds
        that: within_99
        unless: justified
        correct: {control_efficiency: 99%}
        message: The thermal oxidizer claims {control_efficiency} with no justification. TCEQ asks for one above 99%.
        fix: Claim 99%, or give the test or guarantee behind the claim in `justifications.control_efficiency`.
      - when: is_main and justified
        that: within_99
        level: warning
        message: >-
          The thermal oxidizer claims {control_efficiency}, above 99%, for this reason:
          {justifications.control_efficiency}
        fix: Judge whether the reason supports this efficiency.
      - when: is_main and (justified or not cap_binds)
        that: within_99
        level: warning
        doubt: {control_efficiency: 99%}
        formerly: CALC-CONTROL-HIGH
        message: The thermal oxidizer claims {control_efficiency}, above 99%.
        fix: Claim 99%, or give the test or guarantee behind the claim in `justifications.control_efficiency`.
      - when: is_backup and cap_binds
        that: backup_within_99
        unless: backup_justified
        correct: {backup_efficiency: 99%}
        message: The backup oxidizer claims {backup_efficiency} with no justification. TCEQ asks for one above 99%.
        fix: Claim 99%, or give the test or guarantee behind the claim in `justifications.backup_efficiency`.
      - when: is_backup and backup_justified
        that: backup_within_99
        level: warning
        message: >-
          The backup oxidizer claims {backup_efficiency}, above 99%, for this reason:
          {justifications.backup_efficiency}
        fix: Judge whether the reason supports this efficiency.
      - when: is_backup and (backup_justified or not cap_binds)
        that: backup_within_99
        level: warning
        doubt: {backup_efficiency: 99%}
        message: The backup oxidizer claims {backup_efficiency}, above 99%.
        fix: Claim 99%, or give the test or guarantee behind the claim in `justifications.backup_efficiency`.
    passed: The thermal oxidizer claims no more than the 99% that needs no justification.
    example: {control_device: thermal_oxidizer}
    examples:
      - {given: {control_efficiency: 99%}, expect: pass}
      - {given: {control_efficiency: 99.9%}, expect: fail, per_rules: {stack_voc_tpy: 0.06509}}
      - {given: {control_efficiency: 99.01%}, expect: fail}
      - {given: {control_efficiency: 99.01%, justifications.control_efficiency: Stack test}, expect: warning, per_rules: {stack_voc_tpy: 0.06444}, at_stake: 0.0006509 tpy}
      - {given: {control_efficiency: 99%, justifications.control_efficiency: Stack test}, expect: pass}
      - {given: {control_efficiency: ~}, expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: {<<: *tank, control_efficiency: 99%}, expect: pass}
      - {given: {<<: *tank, control_efficiency: 99.01%}, expect: warning, at_stake: 0.01 tpy}
      - {given: {<<: *backed, backup_device: thermal_oxidizer, backup_efficiency: 99%}, expect: pass}
      - {given: {<<: *backed, backup_device: thermal_oxidizer, backup_efficiency: 99.2%}, expect: fail, per_rules: {backup_efficiency: 99%}}
      - {given: {<<: [*tank, *backed], backup_device: thermal_oxidizer, backup_efficiency: 99%}, expect: pass}
      - {given: {<<: [*tank, *backed], backup_device: thermal_oxidizer, backup_efficiency: 99.01%}, expect: warning, at_stake: 0.001 tpy}
      - {given: {<<: *backed, backup_device: thermal_oxidizer, backup_efficiency: 99.5%, justifications.backup_efficiency: Stack test}, expect: warning}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-OXIDIZER-MONITOR
    title: A thermal oxidizer's temperature must be monitored, and its design must cope with changes in the waste gas
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: [vents_vapor, controls_vapor]
    when: has_oxidizer
    require:
      - that: oxidizer.temperature_monitor
        message: The thermal oxidizer has no temperature monitor, which TCEQ requires.
        fix: Fit a monitor that shows it is holding its minimum temperature.
      - that: oxidizer.handles_varying_gas
        message: The thermal oxidizer is not designed for the variability of the waste gas, as TCEQ requires.
        fix: Design it for the range of flow and composition that the source gives.
    passed: The thermal oxidizer has a temperature monitor, and is designed for changes in the waste gas.
    example: {control_device: thermal_oxidizer, oxidizer.temperature_monitor: true, oxidizer.handles_varying_gas: true}
    examples:
      - {expect: pass}
      - {given: {oxidizer.temperature_monitor: false}, expect: fail}
      - {given: {oxidizer.handles_varying_gas: false}, expect: fail}
      - {given: {<<: *tank, oxidizer.temperature_monitor: false}, expect: fail}
      - {given: {<<: *backed, backup_device: thermal_oxidizer, oxidizer.temperature_monitor: false}, expect: fail}
      - {given: {oxidizer: ~}, expect: undecided, missing: [oxidizer.handles_varying_gas, oxidizer.temperature_monitor]}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-CARBON-EFFICIENCY
    title: A carbon system must claim at most 98%
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    judgement: {when: kind != loading, says: doubting a tank's claim}
    level: fail
    applies_to: vents_vapor
    when: has_carbon
    require:
      - when: kind == loading and control_device == carbon
        that: control_efficiency <= 98%
        correct: {control_efficiency: 98%}
      - when: kind != loading and control_device == carbon
        that: control_efficiency <= 98%
        level: warning
        doubt: {control_efficiency: 98%}
        formerly: CALC-CONTROL-HIGH
      - when: kind == loading and backup_device == carbon
        that: backup_efficiency <= 98%
        correct: {backup_efficiency: 98%}
        message: &carbon_backup The backup carbon system claims {backup_efficiency}, and TCEQ accepts up to 98%.
      - when: kind != loading and backup_device == carbon
        that: backup_efficiency <= 98%
        level: warning
        doubt: {backup_efficiency: 98%}
        message: *carbon_backup
    message: The carbon system claims {control_efficiency}, and TCEQ accepts up to 98%.
    fix: Claim 98%.
    passed: The carbon system claims no more than 98%.
    example: {control_device: carbon}
    examples:
      - {given: {control_efficiency: 98%}, expect: pass}
      - {given: {control_efficiency: 98.1%}, expect: fail, per_rules: {stack_voc_tpy: 0.13017}}
      - {given: {control_efficiency: ~}, expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: {<<: *tank, control_efficiency: 98%}, expect: pass}
      - {given: {<<: *tank, control_efficiency: 98.01%}, expect: warning, at_stake: 0.01 tpy}
      - {given: {<<: *backed, backup_device: carbon, backup_efficiency: 98%}, expect: pass}
      - {given: {<<: *backed, backup_device: carbon, backup_efficiency: 98.2%}, expect: fail, per_rules: {backup_efficiency: 98%}}
      - {given: {<<: [*tank, *backed], backup_device: carbon, backup_efficiency: 98%}, expect: pass}
      - {given: {<<: [*tank, *backed], backup_device: carbon, backup_efficiency: 98.01%}, expect: warning, at_stake: 0.001 tpy}
      - {given: {control_device: vru}, expect: silent}

  - id: TX-CARBON-ALARM
    title: A carbon system must have a breakthrough alarm
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: vents_vapor
    when: has_carbon
    require: carbon.breakthrough_alarm
    message: The carbon system has no alarm to prevent breakthrough, which TCEQ requires.
    fix: Fit a breakthrough alarm.
    passed: The carbon system has a breakthrough alarm.
    example: {control_device: carbon}
    examples:
      - {given: {carbon.breakthrough_alarm: true}, expect: pass}
      - {given: {carbon.breakthrough_alarm: false}, expect: fail}
      - {given: {<<: *tank, carbon.breakthrough_alarm: false}, expect: fail}
      - {given: {<<: *backed, backup_device: carbon, carbon.breakthrough_alarm: false}, expect: fail}
      - {expect: undecided, missing: carbon.breakthrough_alarm}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-VRU-100
    title: A vapor recovery unit that claims 100% must come with the VRU guidance's submittals
    about: The rule asks whether they are attached. What they must contain is not checked.
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    judgement:
      - when: kind == loading and not claims_all
        says: without the submittals, doubting a loadout's claim that rounds to 100%
      - when: kind != loading
        says: without the submittals, doubting a tank's claim above 98%
    level: fail
    applies_to: vents_vapor
    let:
      is_main: control_device == vru
      is_backup: has_backup and backup_device == vru
      is_high(x): if kind != loading then x > 98% else x >= 99.5%
      main_is_high: is_main and is_high(control_efficiency)
      backup_is_high: is_backup and is_high(backup_efficiency)
      claims_all: (is_main and control_efficiency == 100%) or (is_backup and backup_efficiency == 100%)
      attached: evidence has [vru_submittals]
    when: main_is_high or backup_is_high
    require:
      - when: kind == loading and claims_all
        that: attached
        message: A claim of 100% needs what TCEQ's Vapor Recovery Unit Capture/Control Guidance asks for.
      - when: main_is_high
        that: shown(attached)
        level: warning
        doubt: {control_efficiency: 98%}
        formerly: CALC-CONTROL-HIGH
        missing: evidence
        message: The VRU claims {control_efficiency} control, and no submittals are shown.
      - when: backup_is_high
        that: shown(attached)
        level: warning
        doubt: {backup_efficiency: 98%}
        missing: evidence
        message: The backup VRU claims {backup_efficiency} control, and no submittals are shown.
    fix: Attach the submittals of TCEQ's VRU guidance and list `vru_submittals` under `evidence`, or claim less.
    passed: The VRU's claim has its support.
    example: {control_device: vru, control_efficiency: 100%}
    examples:
      - {given: {evidence: [vru_submittals]}, expect: pass}
      - {given: {evidence: none}, expect: fail, per_rules: {control_efficiency: 100%}, at_stake: 0.13017 tpy}
      - {expect: warning, missing: evidence}
      - {given: {control_efficiency: 99.99%, evidence: none}, expect: warning}
      - {given: {control_efficiency: 99.5%, evidence: none}, expect: warning}
      - {given: {control_efficiency: 99.49%, evidence: none}, expect: silent}
      - {given: {<<: *tank, evidence: none}, expect: warning, at_stake: 2 tpy}
      - {given: {<<: *tank, control_efficiency: 98.01%}, expect: warning}
      - {given: {<<: *tank, control_efficiency: 98%}, expect: silent}
      - {given: {<<: *backed, backup_device: vru, backup_efficiency: 100%, evidence: none}, expect: fail, at_stake: 0.013017 tpy}

  - id: TX-VAPOR-BALANCE
    title: Vapor balancing must claim no control efficiency
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: controlled
    require:
      - when: control_device == vapor_balance
        that: control_efficiency == 0%
        correct: {control_efficiency: 0%}
        message: Vapor balancing claims {control_efficiency} control. TCEQ counts it as capture only, with 0% control.
      - when: has_backup and backup_device == vapor_balance
        that: backup_efficiency == 0%
        correct: {backup_efficiency: 0%}
        message: Vapor balancing claims {backup_efficiency} control as the backup. TCEQ counts it as capture only, with 0% control.
    fix: Remove the efficiency. If the returned vapor goes on to a device, name that device instead.
    passed: Vapor balancing claims no control.
    example: {control_device: vapor_balance}
    examples:
      - {given: {control_efficiency: 0%}, expect: pass}
      - {given: {control_efficiency: 95%}, expect: fail, per_rules: {control_efficiency: 0%, voc_tpy: 6.594}}
      - {given: {control_efficiency: 0.1%}, expect: fail}
      - {given: {control_efficiency: ~}, expect: pass}
      - {given: {<<: *backed, backup_device: vapor_balance, backup_efficiency: 0.1%}, expect: fail, per_rules: {backup_efficiency: 0%}}
      - {given: {<<: *backed, backup_device: vapor_balance, backup_efficiency: 0%}, expect: pass}
      - {given: {control_device: vru}, expect: silent}

  - id: TX-TANK-VAPOR-BALANCE
    title: A tank should claim no control efficiency for vapor balancing
    cite:
      document: tceq-loading
      section: Control techniques and control efficiencies
      judgement: the guidance is for loading, and its view of vapor balancing is held to tanks too
    level: warning
    applies_to: tank
    let:
      # Only CARB's method gives credit for a tank's type.
      type_earns_credit: storage_method == carb and not claims_control
    when: controlled or given(tank_type)
    require:
      - when: control_device == vapor_balance
        that: control_efficiency == 0%
        doubt: {control_efficiency: 0%}
        message: The tank claims {control_efficiency} control from vapor balancing, which TCEQ counts as capture only.
      - when: has_backup and backup_device == vapor_balance
        that: backup_efficiency == 0%
        doubt: {backup_efficiency: 0%}
        message: The tank's backup claims {backup_efficiency} control from vapor balancing, which TCEQ counts as capture only.
      - when: shown(tank_type == vapor_balance)
        that: not type_earns_credit
        doubt: {tank_type: open_vent}
        message: The tank's type takes credit for vapor balancing, which TCEQ counts as capture only.
    fix: Name the device that the vapor goes on to in `control_device`, or take no credit for the balancing.
    passed: The tank takes no credit for vapor balancing.
    example: {kind: tank, fill: ~, leak_test: ~, control_device: vapor_balance}
    examples:
      - {given: {control_efficiency: 0%}, expect: pass}
      - {given: {control_efficiency: 0.1%}, expect: warning, says: control efficiency at 0%, per_rules: {control_efficiency: 0.1%}}
      - {given: {control_efficiency: ~}, expect: pass}
      - {given: {<<: *backed, backup_device: vapor_balance, backup_efficiency: 0.1%}, expect: warning, says: backup efficiency at 0%}
      - {given: {<<: *backed, backup_device: vapor_balance, backup_efficiency: 0%}, expect: pass}
      - given: &typed {control_device: ~, control_efficiency: ~, storage_method: carb, tank_type: vapor_balance, color: white,
                paint_condition: good, diameter: 20, capacity: 1000 bbl, min_level: 2, max_level: 14}
        expect: warning
        says: tank's type
      - {given: {<<: *typed, storage_method: modeled, modeled_storage_voc: 2 tpy}, expect: pass}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-CONTROL-OFFLINE
    title: Trucks must not be loaded while the control system is off-line
    about: Downtime that is stated stays in the calculation, whatever this rule finds. A backup device keeps the system on-line.
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    let:
      backed_up: has_backup and backup_device != vapor_balance
    when: ['control_device not in [none, vapor_balance]', not backed_up]
    require:
      - that: not loads_while_control_offline
        message: Trucks are loaded while the {control_device} is off-line, which TCEQ does not allow.
        fix: Stop loading whenever the device is down.
      - that: control_downtime == 0%
        unless: given(loads_while_control_offline)
        level: warning
        missing: loads_while_control_offline
        message: The {control_device} is off-line {control_downtime} of the time, and TCEQ allows no loading then.
        fix: Confirm that loading stops, by setting `loads_while_control_offline` to `false`.
    passed: The submission shows no loading while the {control_device} is off-line.
    examples:
      - {expect: pass}
      - {given: {loads_while_control_offline: true}, expect: fail}
      - {given: {control_downtime: 5%}, expect: warning, per_rules: {stack_voc_tpy: 0.4491}}
      - {given: {control_downtime: 0.1%}, expect: warning}
      - {given: {control_downtime: 5%, loads_while_control_offline: false}, expect: pass, per_rules: {stack_voc_tpy: 0.4491}}
      - {given: {control_downtime: 5%, loads_while_control_offline: true}, expect: fail}
      - {given: {control_device: none, control_efficiency: ~}, expect: silent}
      - {given: *backed, expect: silent}
      - {given: {<<: *backed, backup_device: vapor_balance}, expect: warning}
