# Who may register under GP07, and its emission limits.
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

tables:
  gp07_site_voc_limits:
    title: The potential VOC that a GP07 site must stay under
    cite: [{document: co-gp07-4, section: II.B.1}, {judgement: an extreme area takes the severe limit}]
    keys: [facility.ozone_area]
    gives: tons_per_year
    rows: {"attainment, marginal, moderate": 100 tpy, serious: 50 tpy, "severe, extreme": 25 tpy}
  gp07_registration_cutoffs:
    title: The date that a site made major by a reclassification must have registered before
    cite: {document: co-gp07-4, section: I.B to I.D}
    keys: [facility.major_by_reclassification]
    gives: date
    rows: {serious: 2020-01-27, severe: 2022-11-03, northern_weld: 2024-07-24}

values:
  # A site with no loading is not asked whether it means GP07.
  site_under_gp07: application.permit == gp07 and (given(application.permit) or any(true over loadouts))
  registration_cutoff: gp07_registration_cutoffs[facility.major_by_reclassification]
  earlier_registrant: given(facility.major_by_reclassification) and facility.gp07_registered < registration_cutoff
  in_low_cap_area: governing_ozone_area in [serious, severe, extreme]
  gp07_cap: if as_of >= 2025-07-23 and in_low_cap_area then 3 tpy else 10 tpy
  has_monthly_records: any(given(monthly_throughput) over loadouts)
  monthly_loading_voc: sum(monthly_voc over loadouts where given(monthly_throughput))
  # A loadout with no monthly record adds its annual figure to every period.
  unrecorded_loading_voc: sum(voc_tpy over loadouts where not given(monthly_throughput))
  annual_loading_voc: sum(voc_tpy over loadouts where has_annual_throughput)
  worst_calendar_year: highest(calendar_years(monthly_loading_voc)) + unrecorded_loading_voc
  worst_rolling_year: highest(rolling_years(monthly_loading_voc)) + unrecorded_loading_voc
  worst_period_voc: if facility.source_class == true_minor then worst_calendar_year else worst_rolling_year
  worst_period: >-
    if shown(facility.source_class == true_minor) then highest_period(calendar_years(monthly_loading_voc))
    else highest_period(rolling_years(monthly_loading_voc))
  most_loading_voc: if has_monthly_records then max(worst_period_voc, annual_loading_voc) else annual_loading_voc

rules:
  - id: CO-GP07-CAP
    title: A GP07 site's loadouts together emit no more than 10 tpy of VOC
    about: >-
      With monthly throughputs the limit holds in each calendar year at a true minor, and in every rolling
      12 months at any other site.
    cite: [{document: co-memo-14-02, section: "2.1"}, {document: co-gp07-4, section: II.A.1 and V.B.4}]
    level: fail
    applies_to: facility
    when:
      - application.permit == gp07
      - any(true over loadouts)
    require:
      - that: annual_loading_voc <= 10 tpy
        limit: Controlled VOC from all loading
        message: Loading emits {annual_loading_voc} of VOC after controls, and GP07 allows 10 tpy.
      - when: has_monthly_records
        that: worst_period_voc <= 10 tpy
        limit: Controlled VOC from all loading, in the worst 12 months
        message: Loading emitted {worst_period_voc} of VOC after controls in {worst_period}, and GP07 allows 10 tpy.
    fix: Add control, load less, or apply for an individual permit.
    passed: >-
      Loading emits {most_loading_voc} of VOC after controls{if has_monthly_records then ', and most in '
      else ''}{if has_monthly_records then worst_period else ''}. GP07 allows 10 tpy.
    examples:
      - {given: {throughput: 84745 bbl/yr}, expect: pass, per_rules: {pte_voc_tpy: 12.0, benzene_lb_yr: 35.25}}
      - {given: {throughput: 84746 bbl/yr}, expect: fail, says: 10.00003 tpy}
      - {given: {throughput: 84745.762712 bbl/yr}, expect: pass}
      - {given: {throughput: 45000 bbl/yr}, others: [{}], expect: fail}
      - {given: {throughput: 2000000 bbl/yr, control_device: enclosed_combustor, control_efficiency: 98%}, expect: fail, per_rules: {voc_tpy: 11.8}}
      - {given: {throughput: ~}, expect: undecided, missing: throughput, verdict: incomplete}
      - {given: {throughput: 90000 bbl/yr, application.permit: ~}, expect: undecided, missing: application.permit}
      - {given: {throughput: 90000 bbl/yr, application.permit: individual}, expect: silent}
      - given: {monthly_throughput: &winter {2025-12: 50000 bbl, 2026-01: 35000 bbl}}
        expect: pass
      - given: {monthly_throughput: *winter, facility.source_class: synthetic_minor}
        expect: fail
        says: December 2025 to January 2026
      - {given: {monthly_throughput: *winter, facility.source_class: ~}, expect: undecided, missing: facility.source_class}
      - {given: {monthly_throughput: {2026-01: 84745.762712 bbl}}, expect: pass}
      - {given: {monthly_throughput: *winter}, others: [{}], expect: fail}

  - id: CO-GP07-CAP-OZONE
    title: Where ozone is serious or severe, a GP07 site's loadouts together emit no more than 3.0 tpy of VOC
    about: The periods are those of CO-GP07-CAP. Unless facility.ozone_area is stated, the county decides the area.
    cite:
      - {document: co-gp07-4, section: II.A.1.b and V.B.4}
      - {judgement: an extreme area takes the same limit}
    level: fail
    applies_to: facility
    effective: {from: 2025-07-23}
    when:
      - application.permit == gp07
      - any(true over loadouts)
      - in_low_cap_area
    require:
      - that: annual_loading_voc <= 3 tpy
        limit: Controlled VOC from all loading, in a serious or severe ozone area
        message: Loading emits {annual_loading_voc} of VOC after controls, and in a serious or severe ozone area GP07 allows 3.0 tpy.
      - when: has_monthly_records
        that: worst_period_voc <= 3 tpy
        limit: Controlled VOC from all loading in the worst 12 months, in a serious or severe ozone area
        message: >-
          Loading emitted {worst_period_voc} of VOC after controls in {worst_period}, and in a serious or severe
          ozone area GP07 allows 3.0 tpy.
    fix: Add control, load less, or apply for an individual permit.
    passed: Loading emits {most_loading_voc} of VOC after controls. In a serious or severe ozone area GP07 allows 3.0 tpy.
    example: {facility.county: Weld}
    examples:
      - {given: {control_device: enclosed_combustor}, expect: pass}
      - {expect: fail, says: 4.72 tpy}
      - {given: {throughput: 25423.72881356 bbl/yr}, expect: pass}
      - {given: {throughput: 25424 bbl/yr, facility.county: adams county}, expect: fail}
      - {given: {throughput: ~, monthly_throughput: {2026-01: 25423.72881356 bbl}}, expect: pass}
      - {given: {throughput: ~, monthly_throughput: {2026-01: 25424 bbl}}, expect: fail, says: January 2026}
      - {given: {facility.county: Larimer}, expect: undecided, missing: facility.ozone_area, verdict: incomplete}
      - {given: {facility.county: Larimer, throughput: 20000 bbl/yr}, expect: pass}
      - {given: {facility.county: ~}, expect: undecided, missing: facility.ozone_area}
      - {given: {facility.county: Garfield, facility.ozone_area: serious}, expect: fail}
      - {given: {facility.ozone_area: moderate, facility.county: Garfield}, expect: silent}
      - {given: {facility.ozone_area: moderate}, expect: fail}
      - {given: {facility.county: Garfield}, expect: silent}
      - {given: {application.date: 2025-07-23}, expect: fail}
      - {given: {application.date: 2025-07-22}, expect: silent}

  - id: CO-GP07-SITE-LIMITS
    title: A GP07 site's potential VOC and HAP are within the facility-wide limits
    about: >-
      Enforceable controls count. The VOC limit does not bind an earlier registrant that a reclassification made
      major. HAP is judged as far as it is computed or reported.
    cite: {document: co-gp07-4, section: II.B}
    level: fail
    applies_to: facility
    effective: {from: 2025-07-23}
    let:
      voc_limit: gp07_site_voc_limits[governing_ozone_area]
    when: site_under_gp07
    require:
      - when: not earlier_registrant
        that: site_potential_voc < voc_limit
        limit: Potential VOC of the site under GP07
        message: The site's potential VOC is {site_potential_voc}, and GP07 requires less than {voc_limit} in this area.
      - when: site_has_hap
        that: largest_site_hap <= 8 tpy
        limit: The site's largest HAP under GP07
        message: The site's largest HAP comes to {largest_site_hap}, and GP07 allows 8.0 tpy.
      - when: site_has_hap
        that: total_site_hap <= 20 tpy
        limit: All of the site's HAP under GP07
        message: The site's HAP comes to {total_site_hap} in all, and GP07 allows 20.0 tpy.
    fix: Add enforceable control, or apply for an individual permit.
    passed: >-
      The site's potential VOC is {site_potential_voc}{if shown(earlier_registrant) then
      ', and as an earlier registrant it is excused from the limit, which is' else ', and the limit is'} {voc_limit}.
    example: {kind: other, liquid: ~, fill: ~, throughput: ~, reported.voc_tpy: 20}
    examples:
      - {expect: pass}
      - {given: {reported.voc_tpy: 100}, expect: fail}
      - {given: {reported.voc_tpy: 99.9}, expect: pass}
      - {given: {reported.voc_tpy: 50, facility.ozone_area: serious}, expect: fail}
      - {given: {reported.voc_tpy: 49.9, facility.ozone_area: serious}, expect: pass}
      - {given: {reported.voc_tpy: 25, facility.county: Denver}, expect: fail}
      - {given: {reported.voc_tpy: 24.9, facility.county: Weld}, expect: pass}
      - {given: {reported.voc_tpy: 30, facility.county: Weld}, expect: undecided, missing: facility.ozone_area, verdict: incomplete}
      - {given: {reported.voc_tpy: 50, facility.county: Weld}, expect: fail}
      - given: {facility.county: Denver}
        others: [{kind: loading, liquid: condensate, fill: submerged, throughput: 40000 bbl/yr, reported.voc_tpy: ~}]
        expect: fail
        says: 25.66 tpy
      - given: {reported.voc_tpy: 30, reported.hap_tpy: 1, facility.county: Denver, facility.major_by_reclassification: severe, facility.gp07_registered: 2021-06-01}
        expect: pass
        says: excused
      - {given: {reported.n_hexane_lb_yr: 16000, reported.hap_tpy: 20}, expect: pass}
      - {given: {reported.n_hexane_lb_yr: 16001}, expect: fail, says: largest HAP}
      - {given: {reported.hap_tpy: 20.01}, expect: fail, says: in all}
      - {given: {reported.voc_tpy: ~}, expect: undecided, missing: reported.voc_tpy}
      - {given: {reported.voc_tpy: 100, application.date: 2025-07-23}, expect: fail}
      - {given: {reported.voc_tpy: 100, application.date: 2025-07-22}, expect: silent}
      - {given: {reported.voc_tpy: 100, application.permit: ~}, expect: silent}

  - id: CO-GP07-MINOR
    title: A GP07 site is an oil and gas facility and a true or synthetic minor
    about: A site that registered before an ozone reclassification made it major may stay under GP07.
    cite: [{document: co-memo-14-02, section: "2.1"}, {document: co-gp07-4, section: I.A to I.D}]
    level: fail
    applies_to: facility
    when: site_under_gp07
    require:
      - that: facility.source_class != major
        unless: earlier_registrant
        message: The site is a major source, and GP07 covers true and synthetic minors.
        fix: >-
          Apply for an individual permit. If the site registered before a reclassification made it major, give
          facility.major_by_reclassification and facility.gp07_registered.
      - when: given(facility.type)
        that: facility.type != other
        level: warning
        message: The facility's type is other, and GP07 covers only the oil and gas industry.
        fix: Confirm that this is an exploration, production, midstream or downstream site.
    passed: The site is a {facility.source_class} source{if shown(earlier_registrant) then ', and registered before it was reclassified' else ''}.
    examples:
      - {expect: pass}
      - {given: {facility.source_class: major}, expect: fail}
      - {given: {facility.source_class: synthetic_minor}, expect: pass}
      - {given: {facility.type: other}, expect: warning}
      - {given: {facility.source_class: major, facility.major_by_reclassification: serious, facility.gp07_registered: 2020-01-26}, expect: pass}
      - {given: {facility.source_class: major, facility.major_by_reclassification: serious, facility.gp07_registered: 2020-01-27}, expect: fail}
      - {given: {facility.source_class: major, facility.major_by_reclassification: severe, facility.gp07_registered: 2022-11-02}, expect: pass}
      - {given: {facility.source_class: major, facility.major_by_reclassification: severe, facility.gp07_registered: 2022-11-03}, expect: fail}
      - {given: {facility.source_class: major, facility.major_by_reclassification: northern_weld, facility.gp07_registered: 2024-07-23}, expect: pass}
      - {given: {facility.source_class: major, facility.major_by_reclassification: northern_weld, facility.gp07_registered: 2024-07-24}, expect: fail}
      - {given: {facility.source_class: major, facility.major_by_reclassification: severe}, expect: undecided, missing: facility.gp07_registered}
      - {given: {facility.source_class: ~}, expect: undecided, missing: facility.source_class}
      - {given: {facility.source_class: major, application.permit: ~}, expect: undecided, missing: application.permit}
      - {given: {facility.source_class: major, application.permit: individual}, expect: silent}

  - id: CO-GP07-SUBMERGED
    title: GP07 loading uses submerged fill
    cite: [{document: co-memo-14-02, section: "4.6"}, {document: co-gp07-4, section: II.C.6}]
    level: fail
    applies_to: loading
    when: application.permit == gp07
    require: fill in [submerged, bottom]
    message: The fill is {fill}, and GP07 requires submerged fill.
    fix: Use submerged or bottom fill, or apply for an individual permit.
    examples:
      - {expect: pass}
      - {given: {fill: splash}, expect: fail}
      - {given: {fill: bottom}, expect: pass}
      - {given: {fill: ~}, expect: undecided, missing: fill}
      - {given: {fill: splash, application.permit: ~}, expect: undecided, missing: application.permit}
      - {given: {fill: splash, application.permit: individual}, expect: silent}
