# GP07's own limits on loading.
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

formulas:
  gp07_cap: if as_of >= 2025-07-23 and in_low_cap_area then 3 tpy else 10 tpy
  may_be_gp07: not shown(not under_gp07)
  has_monthly_records: any(given(monthly_throughput) over loadouts where may_be_gp07)
  monthly_loading_voc: sum(monthly_voc over loadouts where may_be_gp07 and given(monthly_throughput))
  # A loadout with no monthly record adds its annual figure to every period.
  unrecorded_loading_voc: sum(voc_tpy over loadouts where may_be_gp07 and not given(monthly_throughput))
  annual_loading_voc: sum(voc_tpy over loadouts where may_be_gp07 and has_annual_throughput)
  worst_calendar_year: highest(calendar_years(monthly_loading_voc)) + unrecorded_loading_voc
  worst_rolling_year: highest(rolling_years(monthly_loading_voc)) + unrecorded_loading_voc
  worst_period_voc: if by_calendar_year then worst_calendar_year else worst_rolling_year
  worst_period: >-
    if shown(by_calendar_year) then highest_period(calendar_years(monthly_loading_voc))
    else highest_period(rolling_years(monthly_loading_voc))
  most_loading_voc: if has_monthly_records then max(worst_period_voc, annual_loading_voc) else annual_loading_voc

rules:
  - id: CO-GP07-CAP
    title: A GP07 site's loadouts must together emit no more than 10 tpy of VOC
    about: >-
      With monthly throughputs the limit holds in each calendar year at a true minor, and in every rolling
      12 months at any other site. A produced water loadout is outside GP07.
    cite: [{document: co-memo-14-02, section: "2.1"}, {document: co-gp07-4, section: II.A.1 and V.B.4}]
    level: fail
    applies_to: facility
    let:
      # Words that lead up to the worst 12 months, where there are monthly records.
      peak_words: if has_monthly_records then ', and most in ' else ''
      # Those 12 months.
      peak_period: if has_monthly_records then worst_period else ''
    when:
      - any(under_gp07 over loadouts)
    require:
      - that: annual_loading_voc <= 10 tpy
        limit: Controlled VOC from all loading
        message: Loading emits {annual_loading_voc} of VOC after controls, and GP07 allows 10 tpy.
      - when: has_monthly_records
        that: worst_period_voc <= 10 tpy
        limit: Controlled VOC from all loading, in the worst 12 months
        message: Loading emitted {worst_period_voc} of VOC after controls in {worst_period}, and GP07 allows 10 tpy.
    fix: Add control, load less, or apply for an individual permit.
    passed: Loading emits {most_loading_voc} of VOC after controls{peak_words}{peak_period}. GP07 allows 10 tpy.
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
      - name: A site with 100 tpy before controls is no true minor
        given: {monthly_throughput: *winter}
        others: [{kind: other, liquid: ~, fill: ~, throughput: ~, reported.voc_tpy: 5, reported.pte_voc_tpy: 100}]
        expect: fail
      - {others: [{liquid: produced_water, emission_factor: 0.5 lb/bbl}], expect: pass, says: 4.72 tpy}
      - {given: {throughput: 90000 bbl/yr, application.permit: gp08}, expect: silent}
      - {given: {throughput: 90000 bbl/yr, application.permit: gp08, permit: gp07}, expect: fail}

  - id: CO-GP07-CAP-OZONE
    title: Where ozone is serious or severe, a GP07 site's loadouts must together emit no more than 3.0 tpy of VOC
    about: The periods are those of CO-GP07-CAP. Unless the ozone area is stated, the county decides it.
    cite: {document: co-gp07-4, section: II.A.1.b and V.B.4}
    judgement: {when: shown(governing_ozone_area == extreme), says: an extreme area takes the same limit}
    level: fail
    applies_to: facility
    effective: {from: 2025-07-23}
    when:
      - any(under_gp07 over loadouts)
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

  - id: CO-GP07-SUBMERGED
    title: GP07 loading must use submerged fill
    cite: [{document: co-memo-14-02, section: "4.6"}, {document: co-gp07-4, section: II.C.6}]
    level: fail
    applies_to: loading
    when: under_gp07
    require: fill in [submerged, bottom]
    message: The fill is {fill}, and GP07 requires submerged fill.
    fix: Use submerged or bottom fill, or apply for an individual permit.
    passed: The fill is {fill}.
    examples:
      - {expect: pass}
      - {given: {fill: splash}, expect: fail}
      - {given: {fill: bottom}, expect: pass}
      - {given: {fill: ~}, expect: undecided, missing: fill}
      - {given: {fill: splash, application.permit: ~}, expect: undecided, missing: application.permit}
      - {given: {fill: splash, application.permit: individual}, expect: silent}
      - {given: {fill: splash, liquid: produced_water}, expect: silent}
