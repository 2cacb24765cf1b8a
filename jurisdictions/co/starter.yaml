# What `permitlint init` writes. It adds today's date.
starter:
  facility:
    name: Example site
    jurisdiction: CO
    county: Garfield
    type: wellhead
    status: operating
    source_class: true_minor
  application:
    permit: gp07
    evidence: [apen, facility_inventory, gp07_registration]
    inventory: {loading_voc: 10 tpy, complete: true}
  sources:
    - id: LOAD-1
      kind: loading
      liquid: condensate
      api_gravity: 52
      throughput: 40,000 bbl/yr
      control_device: enclosed_combustor
      control_efficiency: 95%
      fill: submerged
      max_annual_throughput: 50,000 bbl/yr
      auto_igniter: true
      from_controlled_tanks: true
      reported:
        uncontrolled_voc_tpy: 4.72  # 40,000 × 0.236 / 2,000
        voc_tpy: 0.236              # 5% of that
