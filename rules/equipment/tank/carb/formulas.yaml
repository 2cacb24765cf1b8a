# Working and breathing losses by CARB section 4.7.
for: tank
when: storage_method == carb

formulas:
  rectangle_diameter:
    is: {label: equivalent diameter, type: length, symbol: D, help: A rectangular tank's equivalent diameter.}
    value: 1.13 * sqrt(length * width)
  # The document says only "log", and its example takes base 10.
  tvp_correction:
    is: {label: nomograph correction, type: pressure_difference, symbol: C_F, help: CARB's correction to the nomograph.}
    value: >-
      if rvp <= 3 then 0.04 * rvp + 0.1
      else exp(2.345206 * (if tvp_reading == natural_log then ln(rvp) else log10(rvp)) - 4.132622)
    units: {rvp: psia, result: psi}
  # RVP is measured at 559.69 °R. The document's example swaps the two terms of the exponent.
  calculated_tvp:
    is: {label: calculated TVP, type: pressure, symbol: TVP, help: "CARB's true vapor pressure, before any cap."}
    value: >-
      rvp * exp(tvp_constant * (if tvp_reading == worked_example then 1 / 559.69 - 1 / (temperature + 459.69)
      else 1 / (temperature + 459.69) - 1 / 559.69)) + tvp_correction
    units: {temperature: F}
    cite: {document: carb-4.7, section: True Vapor Pressure}
  # The breathing equation has no value once the stock reaches atmospheric pressure.
  vapor_pressure_psia: if vapor_pressure >= 14.7 psia then substitute_tvp else vapor_pressure
  vapor_space_height:
    is: {label: vapor space height, type: length, symbol: H, help: The average height of the vapor space.}
    cases:
      - {when: shown(diameter == 0 ft), value: 0}
      - value: 7.16 * capacity / diameter ^ 2 - (min_level + max_level) / 2
        units: {capacity: bbl, diameter: ft, min_level: ft, max_level: ft, result: ft}
        cite: {document: carb-4.7, section: Average Vapor Space Height}
  # The fitted curve goes negative under about 1.8 ft, so it is floored at zero.
  small_tank_factor:
    is: {label: small tank factor, type: number, symbol: C, help: CARB's adjustment for a small diameter.}
    value: if diameter >= 30 then 1 else max(0.0771 * diameter - 0.0013 * diameter ^ 2 - 0.1334, 0)
    units: {diameter: ft}
  open_breathing_lb_yr:
    is: {label: uncontrolled breathing loss, type: pounds_per_year, symbol: L_B0, help: Breathing loss before the control factor.}
    cases:
      - {when: not breathes, value: 0}
      - value: >-
          6.78 * diameter ^ diameter_exponent * vapor_space_height ^ 0.51 * paint_factor * small_tank_factor
          * breathing_product_factor * (vapor_pressure_psia / (14.7 - vapor_pressure_psia)) ^ 0.68
        units: {diameter: ft, vapor_space_height: ft, vapor_pressure_psia: psia, result: lb/yr}
        cite: {document: carb-4.7}
  # A tank that is reported with no capacity earns no turnover credit.
  turnovers:
    - {when: shown(capacity == 0 bbl) and known(throughput), value: 0}
    - {value: throughput / capacity, units: {throughput: bbl/yr, capacity: bbl}}
  open_working_lb_yr:
    is: {label: uncontrolled working loss, type: pounds_per_year, symbol: L_W0, help: Working loss before the control factor.}
    value: 60 * vapor_pressure_psia * throughput * working_product_factor * formula_turnover_factor / 1000
    units: {vapor_pressure_psia: psia, throughput: bbl/yr, result: lb/yr}
    cite: {document: carb-4.7}
  breathing_lb_yr: open_breathing_lb_yr * control_factor
  working_lb_yr: open_working_lb_yr * control_factor
  tog_tpy: breathing_lb_yr + working_lb_yr
  rog_tpy: tog_tpy * reactive_fraction
  storage_voc_tpy: (open_breathing_lb_yr + open_working_lb_yr) * reactive_fraction
  vented_flash_voc_tpy:
    is: {label: vented flash VOC, type: tons_per_year, symbol: E_flash_vent, help: Flash VOC after the control that the tank's type gives.}
    when: has_flash
    value: flash_voc_tpy * flash_control_factor
  # With no device claimed, the only control is the tank type's factor, which the reactive organic gas already includes.
  vented_voc_tpy:
    - {when: not claims_control and has_flash, value: vented_flash_voc_tpy + rog_tpy}
    - {when: not claims_control, value: rog_tpy}
  vented_heat: flash_heat + (open_breathing_lb_yr + open_working_lb_yr) * heat_of_organics
