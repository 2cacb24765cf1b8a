# What `permitlint init` writes for a state with no example of its own. It adds the state and today's date.
starter:
  facility:
    name: Example site
    type: wellhead
    status: operating
  sources:
    - id: LOAD-1
      kind: loading
      liquid: crude_oil
      throughput: 100,000 bbl/yr
      temperature: 70 F
      vapor_pressure: 3.4 psia
      vapor_molecular_weight: 50
      control_device: none
      method: ap42
      fill: submerged
      reported: {voc_tpy: 5.04}  # 12.46 × 0.6 × 3.4 × 50 / 530 × 4,200 / 2,000

# What an ordinary site states. A starter workbook keeps these columns in view.
ordinary:
  facility: {type: wellhead, status: operating, county: Any, source_class: true_minor, ozone_area: attainment, constructed: 2024-01-15}
  application: {permit: construction, enforceable_controls: false, evidence: none}
