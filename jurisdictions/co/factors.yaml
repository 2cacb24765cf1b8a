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
  state_voc_factors:
    title: State emission factors for VOC
    cite: &factors {document: co-memo-14-02, section: "5.1"}
    keys: [liquid]
    gives: emission_factor
    rows: {crude_oil: 0.104 lb/bbl, condensate: 0.236 lb/bbl}
  state_benzene_factors:
    title: State emission factors for benzene
    cite: *factors
    keys: [liquid]
    gives: benzene_factor
    rows: {crude_oil: 1.81e-4 lb/bbl, condensate: 4.16e-4 lb/bbl}
  state_n_hexane_factors:
    title: State emission factors for n-hexane
    cite: *factors
    keys: [liquid]
    gives: n_hexane_factor
    rows: {crude_oil: 1.60e-3 lb/bbl, condensate: 3.61e-3 lb/bbl}

defaults:
  application.enforceable_controls:
    - {when: shown(application.permit == gp07), value: true, note: GP07's conditions are enforceable.}
  method:
    - {value: state_factor, cite: *factors}
  emission_factor:
    - {when: method == state_factor, value: "state_voc_factors[liquid]", cite: *factors}
  benzene_factor:
    - {value: "state_benzene_factors[liquid]", cite: *factors}
  n_hexane_factor:
    - {value: "state_n_hexane_factors[liquid]", cite: *factors}
  collection_efficiency:
    - {value: 100%, note: Colorado's control efficiency already includes collection., cite: {document: co-memo-14-02, section: "1.2"}}
  control_efficiency:
    - when: control_device in [flare, enclosed_combustor, vru]
      value: 95%
      cite: {document: co-memo-14-02, section: "1.2 and 6.1"}
  pte_counts_controls:
    - {value: false, cite: {document: co-memo-14-02, section: "6.2"}}
  pte_throughput:
    - {value: max_annual_throughput * 1.2, cite: {document: co-memo-14-02, section: "6.2"}}

rules:
  - id: CO-CONTROL-95
    title: Overall control is at most 95%
    cite: {document: co-memo-14-02, section: "1.2 and 6.1"}
    level: fail
    applies_to: loading
    let:
      claimed: collection_efficiency * control_efficiency
    when: controlled
    require: claimed <= 95%
    correct: {control_efficiency: 95% / collection_efficiency}
    message: Collection and control together claim {claimed}, and the Division accepts 95%.
    fix: Claim 95% overall.
    passed: Collection and control together claim {claimed}, and the Division accepts 95%.
    example: {control_device: enclosed_combustor}
    examples:
      - {expect: pass, per_rules: {voc_tpy: 0.236}}
      - {given: {control_efficiency: 95.1%}, expect: fail, per_rules: {voc_tpy: 0.236}}
      - {given: {collection_efficiency: 96%, control_efficiency: 98%}, expect: pass}
      - {given: {collection_efficiency: 99%, control_efficiency: 98%}, expect: fail, per_rules: {voc_tpy: 0.236}}
      - {given: {control_device: none}, expect: silent}
