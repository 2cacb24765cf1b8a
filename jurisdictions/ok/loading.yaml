# How much of the loading vapor counts as VOC.
example:
  application.date: 2026-03-02
  facility.type: wellhead
  liquid: crude_oil
  fill: submerged
  throughput: 5,500,000 gal/yr
  temperature: 70 F
  vapor_pressure: 3.4 psia
  vapor_molecular_weight: 50

formulas:
  earns_voc_allowance: facility.type == wellhead and liquid in [crude_oil, condensate] and loading_factor >= 2 lb/Mgal
  least_assumed_voc: if shown(earns_voc_allowance) then 85% else 100%
  # What is left when the analysis behind a site-specific fraction is rejected.
  voc_without_analysis: if voc_basis == site_specific then least_assumed_voc else submitted(voc_fraction)

rules:
  - id: OK-LOAD-VOC-85
    title: An assumed VOC fraction under 100% must be one that Oklahoma allows
    about: >-
      Wellhead crude and condensate still hold some methane and ethane, so Oklahoma lets their vapor be
      taken as 85% VOC. The loading factor is the corrected one, and is not rounded.
    cite: {document: ok-loading-2017, section: "VI, VOC content of loading loss vapors"}
    judgement:
      when: shown(facility.status == new)
      says: the allowance is held to the same conditions at a facility that is not yet built
    level: fail
    applies_to: loading
    when:
      - voc_basis == assumed
      - voc_fraction < 100%
    require:
      - that: facility.type == wellhead
        credit: true
        message: >-
          The vapor is assumed to be {voc_fraction} VOC, and the facility type is {facility.type}.
          Only a wellhead facility may assume less than 100%.
      - that: liquid in [crude_oil, condensate]
        credit: true
        message: >-
          The vapor is assumed to be {voc_fraction} VOC, and the liquid is {liquid}.
          Only crude oil and condensate may be assumed under 100%.
      - that: loading_factor >= 2 lb/Mgal
        credit: true
        message: >-
          The vapor is assumed to be {voc_fraction} VOC, and the loading factor is {loading_factor}.
          Less than 100% needs a factor of at least 2 lb per 1,000 gal.
      - that: voc_fraction >= 85%
        message: An assumed VOC fraction of {voc_fraction} is under the least that may be assumed, 85%.
    correct: {voc_fraction: least_assumed_voc}
    fix: Use {least_assumed_voc} VOC, or support a lower fraction with this site's own analysis.
    passed: "{voc_fraction} VOC may be assumed for {liquid} at a wellhead, with a loading factor of {loading_factor}."
    example: {voc_fraction: 85%}
    examples:
      - {expect: pass, per_rules: {voc_tpy: 5.605}}
      - {given: {facility.type: compressor_station}, expect: fail, per_rules: {voc_tpy: 6.594}}
      - {given: {facility.type: ~}, expect: fail, missing: facility.type, per_rules: {voc_fraction: 100%}}
      - {given: {liquid: gasoline}, expect: fail, per_rules: {voc_fraction: 100%}}
      - {given: {facility.type: terminal, facility.status: new}, expect: fail, per_rules: {voc_fraction: 100%}}
      - {given: {voc_fraction: 84.9%}, expect: fail, per_rules: {voc_fraction: 85%}}
      - {given: {method: ap42_factor}, expect: pass, per_rules: {loading_factor: 2}}
      - {given: {method: ap42_factor, voc_fraction: 70%}, expect: fail, per_rules: {voc_fraction: 85%}}
      - {given: {temperature: 60 F, vapor_pressure: 2.78 psia}, expect: fail, says: 1.998, per_rules: {voc_tpy: 5.496}}
      - {given: {vapor_pressure: ~}, expect: fail, missing: vapor_pressure}
      - {given: {voc_fraction: 99.9%, facility.type: terminal}, expect: fail}
      - {given: {voc_fraction: 100%, facility.type: terminal}, expect: silent}
      - {given: {voc_basis: site_specific, facility.type: terminal}, expect: silent}

  - id: OK-LOAD-VOC-SITE-DATA
    title: A site-specific VOC fraction must rest on the site's own sample
    cite:
      - {document: ok-loading-2017, section: "VI, VOC content of loading loss vapors"}
      - {document: ok-loading-2017, section: "VI, Additional considerations"}
    level: fail
    applies_to: loading
    let:
      # Words for a sample that is not shown to be this site's.
      what_is_wrong: >-
        if given(sample.origin) then 'the sample is from another site' else 'no sample from this site is shown'
    when:
      - voc_basis == site_specific
      - voc_fraction < 100%
    require:
      - that: sample.origin == site
        credit: true
        message: >-
          {voc_fraction} VOC is claimed as site-specific, and {what_is_wrong}. Only this site's own data can support
          it.
        fix: >-
          Use this site's own analysis, and set `sample.origin` to `site`. Otherwise assume at least
          {least_assumed_voc}, and set `voc_basis` to `assumed`. A facility that is not yet built (`facility.status`
          is `new`) may use a representative sample.
      - when: permit == operating
        that: evidence has [lab_report]
        message: >-
          An operating permit application must document the site-specific {voc_fraction} VOC, and no laboratory
          report is attached.
        fix: Attach the site's analysis, and list `lab_report` under `evidence`.
    correct: {voc_fraction: least_assumed_voc}
    latitude:
      when: facility.status == new and sample.origin == representative
      because: A facility that is not yet built may use a nearby site's data until it has its own.
    passed: The fraction of {voc_fraction} VOC rests on this site's own sample.
    example: {voc_basis: site_specific, voc_fraction: 70%, sample.origin: site, application.permit: construction}
    # All of the vapor is 6.594 tpy.
    examples:
      - {expect: pass, per_rules: {voc_tpy: 4.616}}
      - {given: {sample.origin: representative}, expect: fail, per_rules: {voc_tpy: 5.605}}
      - {given: {sample.origin: representative, facility.type: terminal}, expect: fail, per_rules: {voc_tpy: 6.594}}
      - {given: {sample.origin: representative, voc_fraction: 99.9%}, expect: fail, per_rules: {voc_fraction: 99.9%}}
      - {given: {sample.origin: representative, facility.status: new}, expect: warning, per_rules: {voc_tpy: 4.616}}
      - {given: {sample.origin: ~}, expect: fail, missing: sample.origin, per_rules: {voc_fraction: 85%}}
      - {given: {sample.origin: ~, facility.status: new}, expect: fail, per_rules: {voc_fraction: 85%}}
      - {given: {application.permit: operating, evidence: lab_report}, expect: pass}
      - {given: {application.permit: operating, evidence: none}, expect: fail, per_rules: {voc_fraction: 85%}}
      - {given: {application.permit: operating}, expect: undecided, missing: evidence, per_rules: {voc_fraction: 70%}}
      - {given: {application.permit: ~, evidence: none}, expect: undecided, missing: application.permit}
      - {given: {voc_fraction: 100%, sample.origin: representative}, expect: silent}
      - {given: {voc_basis: assumed}, expect: silent}

  - id: OK-LOAD-VOC-LOW
    title: A site-specific VOC fraction should be at least 85%
    cite:
      document: ok-loading-2017
      section: I and IV, Vapor composition
      judgement: the agency's observed range is used as a prompt for review, and is not a limit
    level: warning
    applies_to: loading
    let:
      documented: shown(given(sample) and evidence has lab_report)
    when: voc_basis == site_specific
    require: voc_fraction >= 85%
    doubt: {voc_fraction: if documented then 85% else ap42_voc_fraction}
    message: >-
      The vapor is {voc_fraction} VOC. In the tank vapors that the agency reviewed, methane and ethane
      left at least 85%.
    fix: Check that the analysis is of the liquid after flashing, and not of a pressurized stream or flash gas.
    passed: The vapor is counted as {voc_fraction} VOC, and the least that the agency has seen is 85%.
    example: {voc_basis: site_specific, sample.origin: site}
    examples:
      - {given: {voc_fraction: 85%}, expect: pass}
      - {given: {voc_fraction: 84.9%}, expect: warning, per_rules: {voc_fraction: 84.9%}}
      # All of the vapor is 6.594 tpy.
      - {given: {voc_fraction: 70%, liquid: condensate, evidence: lab_report}, expect: warning, at_stake: 0.9891 tpy}
      - {given: {voc_fraction: 70%, liquid: condensate}, expect: warning, at_stake: 1.978 tpy}
      - {given: {voc_fraction: ~}, expect: pass, per_rules: {voc_fraction: 100%}}
      - {given: {voc_basis: assumed, voc_fraction: 70%}, expect: silent}
