# Federal thresholds. They decide which program covers a site, so they warn and do not fail.
documents:
  nsps: {agency: U.S. EPA, title: "40 CFR part 60, subparts OOOO, OOOOa and OOOOb"}
  title-v: {agency: U.S. EPA, title: "40 CFR part 70, State Operating Permit Programs"}

not_checked:
  - The 20 tpy methane trigger of NSPS OOOOb
  - HAP limits, beyond the HAP that is computed or reported

example:
  facility.jurisdiction: TX
  application.date: 2026-03-02

tables:
  major_source_voc:
    title: The potential VOC at which a source is major
    cite: {document: title-v, section: "70.2"}
    keys: [facility.ozone_area]
    gives: tons_per_year
    rows: {"attainment, marginal, moderate": 100 tpy, serious: 50 tpy, severe: 25 tpy, extreme: 10 tpy}

defaults:
  battery:
    - {value: "'the site'", note: All of the site's tanks and loadouts are one battery.}

values:
  site_potential_voc: sum(controlled_pte_voc_tpy over sources)
  potential_control: if controls_are_enforceable then overall_control else 0%
  # Where the method gives no HAP, a source counts what it reports, before any control that is not enforceable.
  source_benzene: >-
    if computed(potential_benzene_lb_yr) then potential_benzene_lb_yr * (1 - potential_control)
    else if given(reported.benzene_lb_yr) and (controls_are_enforceable or not given(reported.uncontrolled_benzene_lb_yr))
    then reported.benzene_lb_yr
    else if given(reported.uncontrolled_benzene_lb_yr) then reported.uncontrolled_benzene_lb_yr else 0 lb/yr
  source_n_hexane: >-
    if computed(potential_n_hexane_lb_yr) then potential_n_hexane_lb_yr * (1 - potential_control)
    else if given(reported.n_hexane_lb_yr) and (controls_are_enforceable or not given(reported.uncontrolled_n_hexane_lb_yr))
    then reported.n_hexane_lb_yr
    else if given(reported.uncontrolled_n_hexane_lb_yr) then reported.uncontrolled_n_hexane_lb_yr else 0 lb/yr
  source_hap: max(if given(reported.hap_tpy) then reported.hap_tpy else 0 tpy, source_benzene + source_n_hexane)
  has_hap: >-
    computed(potential_benzene_lb_yr) or computed(potential_n_hexane_lb_yr) or given(reported.hap_tpy)
    or given(reported.benzene_lb_yr) or given(reported.uncontrolled_benzene_lb_yr)
    or given(reported.n_hexane_lb_yr) or given(reported.uncontrolled_n_hexane_lb_yr)
  site_has_hap: any(has_hap over sources)
  largest_site_hap: max(0 tpy, sum(source_benzene over sources where has_hap), sum(source_n_hexane over sources where has_hap))
  total_site_hap: sum(source_hap over sources where has_hap)

rules:
  - id: US-NSPS-TANK
    title: A tank's potential VOC is under 6 tpy, or it is controlled by 95%
    about: >-
      OOOO covers tanks built or modified after August 23, 2011 and OOOOa those after September 18, 2015,
      each tank on its own. OOOOb covers those after December 6, 2022, and sums the battery. Sources
      that are seasons of one tank (season_of) are summed as that tank.
    cite: {document: nsps, section: "60.5365(e), 60.5365a(e) and 60.5365b(e)"}
    level: warning
    applies_to: tank
    let:
      built: if not given(facility.constructed) and shown(facility.status == new) then as_of else facility.constructed
      peak: max(max_30_day_throughput, throughput)
      # An entered figure does not follow the throughput, so it is scaled instead.
      is_entered: given(modeled_flash_voc) or given(modeled_storage_voc)
      tank_potential: >-
        if not given(max_30_day_throughput) then controlled_pte_voc_tpy
        else if is_entered then controlled_pte_voc_tpy * (peak / throughput)
        else what_if(controlled_pte_voc_tpy with throughput = peak)
      vessel_potential: if entered_by_season then sum(tank_potential over tanks with same vessel) else tank_potential
      battery_potential: sum(tank_potential over tanks with same battery)
      by_battery: built > 2022-12-06
      well_controlled: overall_control >= 95% or (storage_method == carb and voc_tpy <= 5% * uncontrolled_voc_tpy)
      subpart: >-
        if not known(built) then 'OOOO or OOOOa'
        else if built > 2015-09-18 then 'OOOOa' else 'OOOO'
    when: built > 2011-08-23
    require:
      - when: not by_battery
        that: vessel_potential < 6 tpy
        unless: well_controlled
        limit: Potential VOC from one tank
        message: >-
          The tank's potential VOC is {vessel_potential}{if entered_by_season then ' over all its seasons' else ''}.
          From 6 tpy, subpart {subpart} requires 95% control.
      - when: by_battery
        that: battery_potential < 6 tpy
        unless: well_controlled
        limit: Potential VOC from the tank battery
        message: The battery's potential VOC is {battery_potential}. From 6 tpy, subpart OOOOb requires 95% control.
    fix: >-
      Control the tank by at least 95%, or take an enforceable limit under 6 tpy. A covered tank stays covered as its
      emissions decline, but the subpart sets conditions for removing control once 12 months stay under 4 tpy uncontrolled.
    passed: "{if shown(well_controlled) then 'The tank is controlled by at least 95%' else 'Potential VOC is under 6 tpy'}."
    points_at: [throughput, modeled_flash_voc, modeled_storage_voc]
    example: {facility.constructed: 2019-06-01, flash_method: simulator, modeled_flash_voc: 6 tpy, storage_method: modeled, modeled_storage_voc: 0 tpy}
    examples:
      - {given: {modeled_flash_voc: 5.99 tpy}, expect: pass}
      - {given: {modeled_flash_voc: 6 tpy}, expect: warning, says: subpart OOOOa requires}
      - {given: {facility.constructed: 2011-08-23}, expect: silent}
      - {given: {facility.constructed: 2011-08-24}, expect: warning, says: subpart OOOO requires}
      - {given: {facility.constructed: 2015-09-18}, expect: warning, says: subpart OOOO requires}
      - {given: {facility.constructed: 2015-09-19}, expect: warning, says: subpart OOOOa requires}
      - {given: {facility.constructed: 2022-12-06, modeled_flash_voc: 3 tpy}, others: [&half {modeled_flash_voc: 3 tpy}], expect: pass}
      - {given: {facility.constructed: 2022-12-07, modeled_flash_voc: 3 tpy}, others: [*half], expect: warning, says: OOOOb}
      - {given: {facility.constructed: 2022-12-07, modeled_flash_voc: 2.99 tpy}, others: [*half], expect: pass}
      - {given: {facility.constructed: 2022-12-07, modeled_flash_voc: 3 tpy, battery: North}, others: [*half], expect: pass}
      - {given: &season {modeled_flash_voc: 3 tpy, season_of: T-1}, others: [*season], expect: warning, says: 6 tpy over all its seasons}
      - {given: {<<: *season, modeled_flash_voc: 2.99 tpy}, others: [*season], expect: pass}
      - {given: *season, others: [{<<: *season, season_of: T-2}, *half], expect: pass}
      - {given: *half, others: [{<<: *season, season_of: S1}], expect: warning}
      - {given: *season, others: [{<<: *season, modeled_flash_voc: ~}], expect: undecided, missing: modeled_flash_voc}
      - {given: {control_device: flare, control_efficiency: 95%}, expect: pass}
      - {given: {control_device: flare, control_efficiency: 94.9%}, expect: warning}
      - {given: {control_device: flare, control_efficiency: 50%, application.enforceable_controls: true}, expect: pass}
      - {given: {modeled_flash_voc: 3 tpy, throughput: 10 bbl/day, max_30_day_throughput: 20 bbl/day}, expect: warning, says: 6 tpy. From}
      - given: {flash_method: gor, modeled_flash_voc: ~, gor: 20, flash_gas_molecular_weight: 38.5, flash_voc_fraction: 50%,
                throughput: 10000 bbl/yr, max_30_day_throughput: 14000 bbl/yr}
        expect: warning
        says: 7 tpy
        per_rules: {voc_tpy: 5}
      - given: &floating {flash_method: ~, modeled_flash_voc: ~, modeled_storage_voc: ~, storage_method: carb, liquid: crude_oil, tank_type: internal_floating_roof,
                color: green, paint_condition: good, diameter: 100, capacity: 70000 bbl, min_level: 10, max_level: 40,
                throughput: 825000 bbl/yr, temperature: 95, rvp: 4.5}
        expect: pass
      - {given: {<<: *floating, flash_method: simulator, modeled_flash_voc: 0.01 tpy}, expect: warning}
      - {given: {facility.constructed: ~, facility.status: new}, expect: warning, says: OOOOb}
      - {given: {facility.constructed: ~}, expect: undecided, missing: facility.constructed}
      - {given: {facility.constructed: ~, modeled_flash_voc: 1 tpy}, expect: pass}

  - id: US-MAJOR-SOURCE
    title: A site that is not declared major stays under the major-source thresholds
    about: Potential to emit counts only enforceable controls. Reaching a threshold counts.
    cite: {document: title-v, section: "70.2, major source"}
    level: warning
    applies_to: facility
    let:
      threshold: major_source_voc[governing_ozone_area]
    when: not shown(facility.source_class == major)
    require:
      - that: site_potential_voc < threshold
        limit: Potential VOC from the site
        message: The site's potential VOC is {site_potential_voc}, and in this ozone area it is major from {threshold}.
      - when: site_has_hap
        that: largest_site_hap < 10 tpy
        limit: Potential of one HAP
        message: The site's potential for one HAP is {largest_site_hap}, and it is major from 10 tpy.
      - when: site_has_hap
        that: total_site_hap < 25 tpy
        limit: Potential of all HAP
        message: The site's potential for all HAP is {total_site_hap}, and it is major from 25 tpy.
    fix: Declare the site major and apply for a Title V permit, or take enforceable limits that keep it minor.
    passed: The site's potential VOC is {site_potential_voc}, and the threshold is {threshold}.
    example: {kind: other, facility.ozone_area: attainment, reported.voc_tpy: 5}
    examples:
      - {given: {reported.voc_tpy: 99.9}, expect: pass}
      - {given: {reported.voc_tpy: 100}, expect: warning}
      - {given: {reported.voc_tpy: 49.9, facility.ozone_area: serious}, expect: pass}
      - {given: {reported.voc_tpy: 50, facility.ozone_area: serious}, expect: warning}
      - {given: {reported.voc_tpy: 24.9, facility.ozone_area: severe}, expect: pass}
      - {given: {reported.voc_tpy: 25, facility.ozone_area: severe}, expect: warning}
      - {given: {reported.voc_tpy: 9.99, facility.ozone_area: ~}, expect: pass}
      - {given: {reported.voc_tpy: 10, facility.ozone_area: extreme}, expect: warning}
      - {given: {reported.voc_tpy: 30, facility.ozone_area: ~}, expect: undecided, missing: facility.ozone_area}
      - {given: {reported.voc_tpy: 100, facility.ozone_area: ~}, expect: warning}
      - {given: {reported.pte_voc_tpy: 120}, expect: warning}
      - {given: {reported.benzene_lb_yr: 19990}, expect: pass}
      - {given: {reported.benzene_lb_yr: 20000}, expect: warning}
      - {given: {reported.n_hexane_lb_yr: 20000}, expect: warning}
      - {given: {reported.n_hexane_lb_yr: 100, reported.uncontrolled_n_hexane_lb_yr: 20000}, expect: warning}
      - {given: {reported.benzene_lb_yr: 19999.999}, others: [{reported.n_hexane_lb_yr: 19999.999}], expect: pass}
      - {given: {reported.benzene_lb_yr: 20000}, others: [{reported.n_hexane_lb_yr: 1}], expect: warning}
      - {given: {reported.n_hexane_lb_yr: 20000}, others: [{reported.benzene_lb_yr: 1}], expect: warning}
      - {given: {reported.hap_tpy: 24.999}, others: [{reported.benzene_lb_yr: 0}], expect: pass}
      - {given: {reported.hap_tpy: 24.9}, expect: pass}
      - {given: {reported.hap_tpy: 25}, expect: warning}
      - given: &loadout {kind: loading, reported.voc_tpy: ~, method: site_factor, emission_factor: 0.01 lb/bbl, throughput: 1000000 bbl/yr,
                benzene_factor: 0.02 lb/bbl, n_hexane_factor: 0.03 lb/bbl, control_device: vru, facility.jurisdiction: CA, collection_efficiency: 100%, control_efficiency: 20%}
        expect: warning
        says: [one HAP is 15 tpy, all HAP is 25 tpy]
      - {given: {<<: *loadout, application.enforceable_controls: true}, expect: warning, says: one HAP is 12 tpy}
      - {given: {reported.voc_tpy: 300, facility.source_class: major}, expect: silent}
