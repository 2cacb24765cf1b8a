# A GP07 registration for a condensate loadout with an enclosed combustor.
facility:
  name: Roan Plateau Pad 12
  jurisdiction: CO
  type: wellhead
  status: operating
  county: Garfield
  source_class: true_minor
application:
  date: 2026-03-02
  permit: gp07
  evidence: [apen, gp07_registration, facility_inventory]
  inventory: {loading_voc: 10 tpy, complete: true}
sources:
  - id: LOADOUT-1
    kind: loading
    liquid: condensate
    api_gravity: 52
    fill: submerged
    throughput: 40,000 bbl/yr
    max_annual_throughput: 50,000 bbl/yr
    from_controlled_tanks: true
    control_device: enclosed_combustor
    control_efficiency: 95%
    auto_igniter: true
    apen: {year: 2025}
    reported:
      uncontrolled_voc_tpy: 4.72  # 40,000 × 0.236 / 2,000
      voc_tpy: 0.236              # 5% of that
      pte_voc_tpy: 7.08           # 50,000 × 1.2 × 0.236 / 2,000
      benzene_lb_yr: 0.832        # 40,000 × 0.000416 × 5%
      n_hexane_lb_yr: 7.22        # 40,000 × 0.00361 × 5%
