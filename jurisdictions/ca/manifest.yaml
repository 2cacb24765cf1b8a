# CARB's is an inventory method. It adjusts data instead of rejecting it, so its rules warn and correct.
jurisdiction: {code: CA, name: California, agency: California Air Resources Board, also: [Calif]}

not_checked:
  - California's district rules, and 17 CCR 95668
  - Whether a tank's throughput counts its water as well as its oil
  - Whether a tank's stated vapor pressure agrees with its RVP and temperature
  - Whether the county RVPs and lease production given agree with the state's records

defaults:
  storage_method:
    - {value: carb, cite: {document: carb-4.7}}
  temperature:
    - {for: tank, when: storage_method == carb, value: 90 F, cite: {document: carb-4.7, section: True Vapor Pressure}}
  control_is_capped:
    - {for: tank, when: storage_method == carb, value: true}
