# The sample calculation in TCEQ's "Tank Truck Loading of Crude Oil or Condensate", with its printed answers.
facility:
  name: TCEQ sample terminal
  jurisdiction: TX
  type: terminal
application:
  date: 2026-03-02
sources:
  - id: RACK-1
    kind: loading
    liquid: crude_oil
    fill: submerged
    service: dedicated_normal
    throughput: 5,500,000 gal/yr
    rvp: 5
    temperature: 70 F
    vapor_pressure: 3.4 psia
    vapor_molecular_weight: 50
    max_rate: 50,000 gal/hr
    max_temperature: 100 F
    max_vapor_pressure: 5.70 psia
    leak_test: nsps_xx
    control_device: flare
    collection_efficiency: 98.7%
    control_efficiency: 98%
    reported:
      loading_factor: 2.40
      uncontrolled_voc_tpy: 6.60
      uncollected_voc_tpy: 0.09
      stack_voc_tpy: 0.13
      max_loading_factor: 3.80
      uncontrolled_voc_lb_hr: 190
      uncollected_voc_lb_hr: 2.47
      stack_voc_lb_hr: 3.75
