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

defaults:
  # The guidance sets a highest efficiency for every device on a loading rack, and says nothing of tanks.
  control_is_capped:
    - {for: loading, value: true}

rules:
  - id: TX-FLARE-EFFICIENCY
    title: A flare's claim stays within 98%, or 99% for the share with three carbons or fewer
    cite:
      document: tceq-loading
      section: Control techniques and control efficiencies
      judgement: weighting the two figures by light_fraction, and counting an enclosed combustor as a flare
    level: fail
    applies_to: loading
    let:
      earned: 98% + 1% * light_fraction
    when: control_device in [flare, enclosed_combustor]
    require: control_efficiency <= earned
    correct: {control_efficiency: earned}
    message: >-
      The {control_device} claims {control_efficiency}. TCEQ accepts 99% only on compounds of three carbons or
      fewer, which are {light_fraction} of this VOC, and 98% on the rest. That comes to {earned}.
    fix: Claim {earned}, or give the light_fraction from an analysis of the vapor.
    passed: The {control_device} claims {control_efficiency}, and may claim {earned}.
    examples:
      - {expect: pass, per_rules: {stack_voc_tpy: 0.13017}}
      - {given: {control_efficiency: 99%, light_fraction: 30%}, expect: fail, per_rules: {stack_voc_tpy: 0.11065}}
      - {given: {control_efficiency: 98.01%}, expect: fail, per_rules: {stack_voc_tpy: 0.13017}}
      - {given: {control_efficiency: 98.3%, light_fraction: 30%}, expect: pass}
      - {given: {control_efficiency: 99%, light_fraction: 100%}, expect: pass}
      - {given: {control_efficiency: 99.001%, light_fraction: 100%}, expect: fail}
      - {given: {control_device: enclosed_combustor, control_efficiency: 99%, justifications.control_efficiency: Vendor guarantee}, expect: fail}
      - {given: {control_efficiency: ~}, expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: {control_device: vru}, expect: silent}

  - id: TX-FLARE-DESIGN
    title: A flare meets the heating value and tip velocity of 40 CFR 60.18
    about: The hydrogen route, the pilot flame and visible emissions are not checked.
    cite:
      - {document: tceq-loading, section: Control techniques and control efficiencies}
      - {document: cfr-60.18, section: (c) and (f)}
    level: fail
    applies_to: loading
    let:
      leanest: if flare.assist == none then 200 Btu/scf else 300 Btu/scf
      heat: flare.heating_value as MJ/scm
      air_vmax: (8.706 + 0.7084 * heat) * 1 m/s
      # Up to 1,000 Btu/scf this is under 400 ft/s, so it needs no ceiling of its own.
      vmax: 10 ^ ((heat + 28.8) / 31.7) * 1 m/s
      fastest: >-
        if flare.assist == air then air_vmax
        else if flare.heating_value > 1000 Btu/scf then 400 ft/s
        else max(60 ft/s, vmax)
    when: control_device == flare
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
      - {given: {control_device: enclosed_combustor}, expect: silent}

  - id: TX-OXIDIZER-EFFICIENCY
    title: A thermal oxidizer that claims more than 99% gives a justification
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    let:
      within_99: control_efficiency <= 99%
      justified: given(justifications.control_efficiency)
    when: control_device == thermal_oxidizer
    require:
      - that: within_99
        unless: justified
        correct: {control_efficiency: 99%}
        message: The thermal oxidizer claims {control_efficiency} with no justification. TCEQ asks for one above 99%.
        fix: Claim 99%, or give the test or guarantee behind the claim in justifications.control_efficiency.
      - when: justified
        that: within_99
        level: warning
        message: >-
          The thermal oxidizer claims {control_efficiency}, above 99%, for this reason:
          {justifications.control_efficiency}
        fix: Judge whether the reason supports this efficiency.
      - when: justified
        that: within_99
        doubt: {control_efficiency: 99%}
        message: The thermal oxidizer claims {control_efficiency}, above 99%.
        fix: Claim 99%.
    passed: The thermal oxidizer claims {control_efficiency}, and may claim 99% with no justification.
    example: {control_device: thermal_oxidizer}
    examples:
      - {given: {control_efficiency: 99%}, expect: pass}
      - {given: {control_efficiency: 99.9%}, expect: fail, per_rules: {stack_voc_tpy: 0.06509}}
      - {given: {control_efficiency: 99.01%}, expect: fail}
      - {given: {control_efficiency: 99.01%, justifications.control_efficiency: Stack test}, expect: warning, per_rules: {stack_voc_tpy: 0.06444}, at_stake: 0.0006509 tpy}
      - {given: {control_efficiency: 99%, justifications.control_efficiency: Stack test}, expect: pass}
      - {given: {control_efficiency: ~}, expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-OXIDIZER-MONITOR
    title: A thermal oxidizer's temperature is monitored, and its design copes with changes in the waste gas
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: control_device == thermal_oxidizer
    require:
      - that: oxidizer.temperature_monitor
        message: The thermal oxidizer has no temperature monitor, which TCEQ requires.
        fix: Fit a monitor that shows it is holding its minimum temperature.
      - that: oxidizer.handles_varying_gas
        message: The thermal oxidizer is not designed for the variability of the waste gas, as TCEQ requires.
        fix: Design it for the range of flow and composition that loading gives.
    example: {control_device: thermal_oxidizer, oxidizer.temperature_monitor: true, oxidizer.handles_varying_gas: true}
    examples:
      - {expect: pass}
      - {given: {oxidizer.temperature_monitor: false}, expect: fail}
      - {given: {oxidizer.handles_varying_gas: false}, expect: fail}
      - {given: {oxidizer: ~}, expect: undecided, missing: [oxidizer.handles_varying_gas, oxidizer.temperature_monitor]}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-CARBON-EFFICIENCY
    title: A carbon system claims at most 98%
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: control_device == carbon
    require: control_efficiency <= 98%
    correct: {control_efficiency: 98%}
    message: The carbon system claims {control_efficiency}, and TCEQ accepts up to 98%.
    fix: Claim 98%.
    passed: The carbon system claims {control_efficiency}, and may claim 98%.
    example: {control_device: carbon}
    examples:
      - {given: {control_efficiency: 98%}, expect: pass}
      - {given: {control_efficiency: 98.1%}, expect: fail, per_rules: {stack_voc_tpy: 0.13017}}
      - {given: {control_efficiency: ~}, expect: pass, per_rules: {voc_tpy: 6.594}}
      - {given: {control_device: vru}, expect: silent}

  - id: TX-CARBON-ALARM
    title: A carbon system has a breakthrough alarm
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: control_device == carbon
    require: carbon.breakthrough_alarm
    message: The carbon system has no alarm to prevent breakthrough, which TCEQ requires.
    fix: Fit a breakthrough alarm.
    example: {control_device: carbon}
    examples:
      - {given: {carbon.breakthrough_alarm: true}, expect: pass}
      - {given: {carbon.breakthrough_alarm: false}, expect: fail}
      - {expect: undecided, missing: carbon.breakthrough_alarm}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-VRU-100
    title: A vapor recovery unit that claims 100% comes with the VRU guidance's submittals
    about: The rule asks whether they are attached. What they must contain is not checked.
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: [control_device == vru, control_efficiency == 100%]
    require: evidence has [vru_submittals]
    message: The VRU claims 100% control without what TCEQ's Vapor Recovery Unit Capture/Control Guidance asks for.
    fix: Attach those submittals and list vru_submittals in evidence, or claim less than 100%.
    passed: The VRU claims 100% control, and the submittals are attached.
    example: {control_device: vru, control_efficiency: 100%}
    examples:
      - {given: {evidence: [vru_submittals]}, expect: pass}
      - {given: {evidence: none}, expect: fail, per_rules: {control_efficiency: 100%}}
      - {expect: undecided, missing: evidence}
      - {given: {control_efficiency: 99.9%, evidence: none}, expect: silent}

  - id: TX-VAPOR-BALANCE
    title: Vapor balancing claims no control efficiency
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: control_device == vapor_balance
    require: control_efficiency == 0%
    correct: {control_efficiency: 0%}
    message: Vapor balancing claims {control_efficiency} control. TCEQ counts it as capture only, with 0% control.
    fix: Remove the control_efficiency. If the returned vapor goes on to a device, name that as the control_device.
    passed: Vapor balancing claims no control.
    example: {control_device: vapor_balance}
    examples:
      - {given: {control_efficiency: 0%}, expect: pass}
      - {given: {control_efficiency: 95%}, expect: fail, per_rules: {control_efficiency: 0%, voc_tpy: 6.594}}
      - {given: {control_efficiency: 0.1%}, expect: fail}
      - {given: {control_efficiency: ~}, expect: pass}
      - {given: {control_device: vru}, expect: silent}

  - id: TX-TANK-VAPOR-BALANCE
    title: A tank claims no control efficiency for vapor balancing
    cite:
      document: tceq-loading
      section: Control techniques and control efficiencies
      judgement: the guidance is for loading, and its view of vapor balancing is held to tanks too
    level: warning
    applies_to: tank
    when: control_device == vapor_balance
    require: control_efficiency == 0%
    doubt: {control_efficiency: 0%}
    message: The tank claims {control_efficiency} control from vapor balancing, which TCEQ counts as capture only.
    fix: Name the device that the vapor goes on to as the control_device, or remove the control_efficiency.
    example: {kind: tank, fill: ~, leak_test: ~, control_device: vapor_balance}
    examples:
      - {given: {control_efficiency: 0%}, expect: pass}
      - {given: {control_efficiency: 0.1%}, expect: warning, says: control_efficiency at 0%, per_rules: {control_efficiency: 0.1%}}
      - {given: {control_efficiency: ~}, expect: pass}
      - {given: {control_device: flare}, expect: silent}

  - id: TX-CONTROL-OFFLINE
    title: Trucks are not loaded while the control device is off-line
    about: Downtime that is stated stays in the calculation, whatever this rule finds.
    cite: {document: tceq-loading, section: Control techniques and control efficiencies}
    level: fail
    applies_to: loading
    when: control_device not in [none, vapor_balance]
    require:
      - that: not loads_while_control_offline
        message: Trucks are loaded while the {control_device} is off-line, which TCEQ does not allow.
        fix: Stop loading whenever the device is down.
      - that: control_downtime == 0%
        unless: given(loads_while_control_offline)
        level: warning
        missing: loads_while_control_offline
        message: The {control_device} is off-line {control_downtime} of the time, and TCEQ allows no loading then.
        fix: Confirm that loading stops, by setting loads_while_control_offline to false.
    passed: The submission shows no loading while the {control_device} is off-line.
    examples:
      - {expect: pass}
      - {given: {loads_while_control_offline: true}, expect: fail}
      - {given: {control_downtime: 5%}, expect: warning, per_rules: {stack_voc_tpy: 0.4491}}
      - {given: {control_downtime: 0.1%}, expect: warning}
      - {given: {control_downtime: 5%, loads_while_control_offline: false}, expect: pass, per_rules: {stack_voc_tpy: 0.4491}}
      - {given: {control_downtime: 5%, loads_while_control_offline: true}, expect: fail}
      - {given: {control_device: none, control_efficiency: ~}, expect: silent}
