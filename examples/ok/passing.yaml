facility:
  name: Cimarron 4-H
  jurisdiction: OK
  type: wellhead
  status: operating
application:
  date: 2026-03-02
sources:
  - id: LOAD-1
    kind: loading
    liquid: crude_oil
    fill: submerged
    throughput: 5,500,000 gal/yr
    temperature: 70 F
    temperature_basis: site_data
    vapor_pressure: 3.4 psia
    vapor_pressure_basis: ap42
    vapor_molecular_weight: 50
    molecular_weight_basis: ap42
    voc_fraction: 85%
    reported: {voc_tpy: 5.61}
