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

values:
  has_monthly_records: any(given(monthly_throughput) over loadouts)
  monthly_loading_voc: sum(monthly_voc over loadouts where given(monthly_throughput))
  # A loadout with no monthly record adds its annual figure to every period.
  unrecorded_loading_voc: sum(voc_tpy over loadouts where not given(monthly_throughput))
  annual_loading_voc: sum(voc_tpy over loadouts where given(throughput) or not given(monthly_throughput))
  worst_calendar_year: highest(calendar_years(monthly_loading_voc)) + unrecorded_loading_voc
  worst_rolling_year: highest(rolling_years(monthly_loading_voc)) + unrecorded_loading_voc
  worst_period_voc: if facility.source_class == true_minor then worst_calendar_year else worst_rolling_year
  worst_period: >-
    if shown(facility.source_class == true_minor) then highest_period(calendar_years(monthly_loading_voc))
    else highest_period(rolling_years(monthly_loading_voc))

rules:
  - id: CO-GP07-CAP
    title: Controlled VOC from all loading is at most 10 tpy under GP07
    about: >-
      With monthly throughputs the limit holds in each calendar year at a true minor, and in every rolling
      12 months at any other site.
    cite: {document: co-memo-14-02, section: "2.1"}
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
      Loading emits {if has_monthly_records then max(worst_period_voc, annual_loading_voc) else annual_loading_voc}
      of VOC after controls{if has_monthly_records then ', and most in ' else ''}{if has_monthly_records then
      worst_period else ''}. GP07 allows 10 tpy.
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
