facility:
  name: Cimarron 4-H
  jurisdiction: OK
  type: wellhead
application:
  date: 2026-03-02
sources:
  - id: LOAD-1
    kind: loading
    liquid: crude_oil
    fill: submerged
    throughput: 5,500,000 gal/yr
    temperature: 70 F
    vapor_pressure: 3.4 psia
    vapor_molecular_weight: 50
    voc_fraction: 85%
    reported: {voc_tpy: 5.61}
