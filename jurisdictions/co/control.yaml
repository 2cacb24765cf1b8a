# The control that may be claimed, and the control that is required.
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
  application.enforceable_controls:
    - {when: shown(application.permit == gp07), value: true, note: GP07's conditions are enforceable.}
  collection_efficiency:
    - {value: 100%, note: Colorado's control efficiency already includes collection., cite: {document: co-memo-14-02, section: "1.2"}}
  control_efficiency:
    - when: control_device in [flare, enclosed_combustor, vru]
      value: 95%
      cite: {document: co-memo-14-02, section: "1.2 and 6.1"}
  control_is_capped:
    - {for: loading, value: true}
  from_controlled_tanks:
    - when: any(holds_oil over tanks) and all(controlled over tanks where holds_oil)
      value: true
      note: Every oil tank in the submission has a control device.
    - when: any(holds_oil over tanks) and not any(controlled over tanks where holds_oil)
      value: false
      note: No oil tank in the submission has a control device.

values:
  holds_oil: not shown(liquid == produced_water)
  # A loadout with only a short monthly record has no annual figure.
  has_annual_throughput: given(throughput) or not given(monthly_throughput)
  site_oil_loaded: >-
    max(sum(throughput over loadouts where holds_oil and has_annual_throughput),
    if any(given(monthly_throughput) over loadouts where holds_oil)
    then highest(rolling_years(sum(monthly_throughput over loadouts where holds_oil and given(monthly_throughput))))
    + sum(throughput over loadouts where holds_oil and not given(monthly_throughput))
    else sum(throughput over loadouts where holds_oil))
  site_uncontrolled_loading: >-
    max(sum(uncontrolled_voc_tpy over loadouts where holds_oil and has_annual_throughput),
    if any(given(monthly_throughput) over loadouts where holds_oil)
    then highest(rolling_years(sum(monthly_uncontrolled_voc over loadouts where holds_oil and given(monthly_throughput))))
    + sum(uncontrolled_voc_tpy over loadouts where holds_oil and not given(monthly_throughput))
    else sum(uncontrolled_voc_tpy over loadouts where holds_oil))

rules:
  - id: CO-CONTROL-95
    title: Overall control is at most 95%
    about: Outside GP07 the Division may approve a higher figure. Without that approval the claim is cut to 95%.
    cite: {document: co-memo-14-02, section: "1.2 and 6.1"}
    level: fail
    applies_to: loading
    let:
      claimed: collection_efficiency * control_efficiency
      approved: evidence has [control_approval]
    when: controlled
    require:
      - that: claimed <= 95%
        unless: application.permit != gp07 and approved
        credit: true
        correct: {control_efficiency: 95% / collection_efficiency}
        message: Collection and control together claim {claimed}, and the Division accepts 95%.
        fix: Claim 95% overall. Outside GP07 you may instead attach the Division's approval, as control_approval.
      - when: control_device not in [flare, enclosed_combustor, vru]
        that: shown(approved)
        level: warning
        missing: evidence
        points_at: control_device
        message: The Division has a standing efficiency only for flares, combustors and VRUs, and the device is {control_device}.
        fix: Attach its approval of the device, and list control_approval under evidence.
    passed: Collection and control together claim {claimed}. The Division accepts 95%, or outside GP07 what it has approved.
    example: {control_device: enclosed_combustor}
    examples:
      - {expect: pass, per_rules: {voc_tpy: 0.236}}
      - {given: {control_efficiency: 98%}, expect: fail, per_rules: {voc_tpy: 0.236}}
      - {given: {control_efficiency: 95.1%}, expect: fail, per_rules: {voc_tpy: 0.236}}
      - {given: {collection_efficiency: 96%, control_efficiency: 98%}, expect: pass}
      - {given: {collection_efficiency: 99%, control_efficiency: 98%}, expect: fail, per_rules: {voc_tpy: 0.236}}
      - {given: {control_efficiency: 98%, evidence: control_approval}, expect: fail}
      - {given: {control_efficiency: 98%, evidence: control_approval, application.permit: individual}, expect: pass, per_rules: {voc_tpy: 0.0944}}
      - {given: {control_efficiency: 98%, application.permit: individual}, expect: fail, missing: evidence, per_rules: {voc_tpy: 0.236}}
      - {given: {control_device: carbon, control_efficiency: 95%}, expect: warning, missing: evidence, per_rules: {voc_tpy: 0.236}}
      - {given: {control_device: carbon, control_efficiency: 95%, evidence: control_approval}, expect: pass}
      - {given: {control_device: none}, expect: silent}

  - id: CO-GP07-ENCLOSED
    title: GP07 allows only enclosed combustion with an auto-igniter, and asks 95% of any device needed for the cap
    cite: {document: co-gp07-4, section: IV.B and IV.C.1}
    level: fail
    applies_to: loading
    effective: {from: 2025-07-23}
    when: [controlled, application.permit == gp07]
    require:
      - that: control_device != flare
        message: The device is an open flare, and GP07 requires combustion to be enclosed.
        fix: Use an enclosed combustor or a VRU. If this flare is enclosed, give it as enclosed_combustor.
      - when: control_device in [flare, enclosed_combustor, thermal_oxidizer]
        that: auto_igniter
        message: The combustion device has no auto-igniter.
        fix: Fit a working auto-igniter.
      - when: given(control_efficiency) and site_uncontrolled_loading > gp07_cap
        that: control_efficiency >= 95%
        message: >-
          The device is credited with {control_efficiency}. Uncontrolled, loading emits {site_uncontrolled_loading}
          against a cap of {gp07_cap}, so it must reach 95%.
        fix: Use a device that achieves at least 95%.
    passed: >-
      The device is {control_device}, credited with {control_efficiency}. GP07 requires 95% only where the loading
      would be over its cap without control.
    example: {control_device: enclosed_combustor, auto_igniter: true, throughput: "100,000 bbl/yr"}
    examples:
      - {expect: pass}
      - {given: {control_device: flare}, expect: fail, says: open flare}
      - {given: {auto_igniter: false}, expect: fail, says: auto-igniter}
      - {given: {control_efficiency: 95%}, expect: pass}
      - {given: {control_efficiency: 94.9%}, expect: fail, says: 11.8 tpy}
      - {given: {control_efficiency: 90%, throughput: 84745.762712 bbl/yr}, expect: pass}
      - {given: {control_efficiency: 90%, throughput: 40000 bbl/yr, facility.county: Weld}, expect: fail, says: cap of 3 tpy}
      - {given: {control_device: vru, auto_igniter: ~}, expect: pass}
      - {given: {auto_igniter: ~}, expect: undecided, missing: auto_igniter}
      - {given: {control_device: flare, application.date: 2025-07-23}, expect: fail}
      - {given: {control_device: flare, application.date: 2025-07-22}, expect: silent}
      - {given: {control_device: flare, application.permit: individual}, expect: silent}

  - id: CO-LOADOUT-CONTROL
    title: Loadout of 5,000 bbl a year from controlled tanks, or 2 tpy at a disposal well, is submerged and controlled
    about: >-
      This is Regulation 7, Part B, II.C.5, as GP07 restates it, and it binds under any permit. It holds from
      May 1, 2021, and from startup for a site built or modified since May 1, 2020 (a disposal well, January 1, 2021).
    cite:
      - {document: co-gp07-4, section: II.D}
      - {judgement: a tank battery counts as a well production facility}
    level: fail
    applies_to: loading
    effective: {from: 2020-05-01}
    let:
      all_sites_due: as_of >= 2021-05-01
      production_site: >-
        facility.type in [wellhead, tank_battery, compressor_station, gas_plant]
        and (all_sites_due or facility.constructed >= 2020-05-01)
        and site_oil_loaded >= 5000 bbl/yr and from_controlled_tanks
      disposal_site: >-
        facility.type == disposal_well
        and (all_sites_due or min(as_of, facility.constructed) >= 2021-01-01)
        and site_uncontrolled_loading >= 2 tpy
    when: [holds_oil, production_site or disposal_site]
    require:
      - that: fill in [submerged, bottom]
        message: The fill is {fill}, and Regulation 7 requires submerged fill here.
        fix: Use submerged fill.
      - when: not shown(facility.type == disposal_well)
        that: controlled
        points_at: [control_device, throughput, monthly_throughput]
        message: >-
          The site loads {site_oil_loaded}, and this loadout has no control. Loading from controlled tanks needs it
          from 5,000 bbl/yr.
        fix: &add_control Return the vapor to the tanks or send it to a control device, and give the control_device.
      - when: shown(facility.type == disposal_well)
        that: controlled
        points_at: [control_device, throughput, monthly_throughput]
        message: >-
          This loadout has no control, and a disposal well needs it from 2 tpy. The site's uncontrolled VOC from
          loading is {site_uncontrolled_loading}.
        fix: *add_control
      - that: not tanks_vent
        message: The storage tanks vent during loadout.
        fix: Keep them from venting at all times during loadout.
    passed: The loadout has {fill} fill, and its control is {control_device}.
    example: {from_controlled_tanks: true}
    examples:
      - {given: {control_device: vapor_balance}, expect: pass}
      - {expect: fail, says: "40,000 bbl/yr"}
      - {given: {control_device: vru, fill: splash}, expect: fail, says: submerged}
      - {given: {control_device: vru, tanks_vent: true}, expect: fail, says: vent}
      - {given: {throughput: 5000 bbl/yr, application.permit: individual}, expect: fail}
      - {given: {throughput: 4999 bbl/yr}, expect: silent}
      - {given: {throughput: 2500 bbl/yr}, others: [{}], expect: fail}
      - {given: {throughput: 2500 bbl/yr}, others: [{liquid: produced_water}], expect: silent}
      - {given: {throughput: ~, monthly_throughput: {2025-12: 2000 bbl, 2026-01: 2000 bbl}}, others: [{throughput: 1000 bbl/yr}], expect: fail}
      - {given: {from_controlled_tanks: ~}, expect: undecided, missing: from_controlled_tanks}
      - given: {from_controlled_tanks: ~}
        others: [{kind: tank, fill: ~, from_controlled_tanks: ~, control_device: enclosed_combustor}]
        expect: fail
      - given: {from_controlled_tanks: ~}
        others: [{kind: tank, fill: ~, from_controlled_tanks: ~}]
        expect: silent
      - given: {from_controlled_tanks: ~}
        others:
          - {kind: tank, fill: ~, from_controlled_tanks: ~}
          - {kind: tank, fill: ~, from_controlled_tanks: ~, control_device: vru}
        expect: undecided
        missing: from_controlled_tanks
      - {given: {fill: splash}, expect: fail, says: "loads 40,000 bbl/yr, and"}
      - {given: {from_controlled_tanks: false}, expect: silent}
      - {given: {facility.type: terminal}, expect: silent}
      - {given: {application.date: 2021-05-01}, expect: fail}
      - {given: {application.date: 2021-04-30}, expect: undecided, missing: facility.constructed}
      - {given: {application.date: 2021-04-30, facility.constructed: 2020-04-30}, expect: silent}
      - {given: {application.date: 2020-05-01, facility.constructed: 2020-05-01}, expect: fail}
      - {given: {application.date: 2020-04-30}, expect: silent}
      - {given: {facility.type: disposal_well, from_controlled_tanks: ~, throughput: 16949.15254237 bbl/yr}, expect: fail, says: from 2 tpy}
      - {given: {facility.type: disposal_well, throughput: 16949 bbl/yr}, expect: silent}
      - {given: {facility.type: disposal_well, throughput: ~, monthly_throughput: {2025-12: 9000 bbl, 2026-01: 9000 bbl}}, expect: fail}
      - {given: {facility.type: disposal_well, application.date: 2021-01-01, facility.constructed: 2021-01-01}, expect: fail}
      - {given: {facility.type: disposal_well, application.date: 2021-04-30, facility.constructed: 2020-12-31}, expect: silent}
