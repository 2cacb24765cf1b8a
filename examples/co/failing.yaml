# Under Weld County's 3.0 tpy cap only by calling 43 °API liquid crude oil and claiming 98% control.
facility:
  name: Crow Creek Pad 7
  jurisdiction: CO
  type: wellhead
  status: operating
  county: Weld
  source_class: synthetic_minor
application:
  date: 2026-03-02
  permit: gp07
  evidence: [apen, gp07_registration, facility_inventory]
  inventory: {loading_voc: 3 tpy, complete: true}
sources:
  - id: LOADOUT-1
    kind: loading
    liquid: crude_oil
    api_gravity: 43
    fill: submerged
    throughput: 600,000 bbl/yr
    from_controlled_tanks: true
    control_device: enclosed_combustor
    control_efficiency: 98%
    auto_igniter: true
    reported:
      voc_tpy: 0.624  # 600,000 × 0.104 / 2,000 × 2%
