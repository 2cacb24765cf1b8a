facility:
  name: Roan Plateau Pad 12
  jurisdiction: CO
  type: wellhead
  county: Garfield
  source_class: true_minor
application:
  date: 2026-03-02
  permit: gp07
sources:
  - id: LOADOUT-1
    kind: loading
    liquid: condensate
    fill: submerged
    throughput: 40,000 bbl/yr
    control_device: enclosed_combustor
    control_efficiency: 95%
