# The tables and constants of storage_method: carb. Any state's submission may use the method.
for: tank

tables:
  paint_factors:
    title: Paint factor Fp
    cite: {document: carb-4.7, section: Paint Factor}
    keys: [color, paint_condition]
    gives: paint_factor
    # A shade takes its color's row, and paint in average condition is not good paint.
    rows:
      white, insulated: {good: 1.00, "average, poor": 1.15}
      aluminum, specular_aluminum, diffuse_aluminum, unpainted_aluminum: {good: 1.30, "average, poor": 1.38}
      grey, light_gray, medium_gray, green, dark_green, tan: {good: 1.30, "average, poor": 1.38}
      black: {"good, average, poor": 1.50}
      brown: {"good, average, poor": 1.45}
      yellow: {good: 1.20, "average, poor": 1.25}

  control_factors:
    title: Control factor, by type of tank
    cite: {document: carb-4.7, section: Control Factor}
    keys: [tank_type]
    gives: control_factor
    rows:
      open_top, open_vent, pv_valve: 1.00
      internal_floating_roof, external_floating_roof: 0.05
      vapor_balance: 0.01
      vapor_recovery: 0.02

  tvp_constants:
    title: C0, by RVP. The document skips 2 and 15, which take the rows for 2 to 3 and 10 to 15.
    cite: {document: carb-4.7, section: True Vapor Pressure}
    keys: [rvp]
    gives: tvp_constant
    rows:
      below 2: -6622.5
      below 3: -6439.2
      up to 3: -6255.9
      below 4: -6212.1
      up to 4: -6169.2
      below 5: -6177.9
      up to 5: -6186.5
      below 6: -6220.4
      up to 6: -6254.3
      below 7: -6182.1
      up to 7: -6109.8
      below 8: -6238.9
      up to 8: -6367.9
      below 9: -6477.5
      up to 9: -6587.0
      below 10: -6910.5
      up to 10: -7234.0
      up to 15: -8178.0
    otherwise: -9123.2

defaults:
  tvp_reading:
    - {value: equation, note: "The equation as defined, with a base-10 logarithm."}
  vapor_pressure:
    - for: tank
      when: storage_method == carb
      value: calculated_tvp
      note: From the RVP.
      cite: {document: carb-4.7, section: True Vapor Pressure}
  diameter:
    - when: storage_method == carb and (given(length) or given(width))
      value: rectangle_diameter
      note: From the length and width.
      cite: {document: carb-4.7, section: Tank Diameter}

formulas:
  # These take all that the tank vents. A floating roof or a vent valve does nothing for gas that flashes.
  type_is_device: tank_type in [vapor_recovery, vapor_balance]
  tvp_constant:
    is: {label: RVP constant, type: number, symbol: C_0, help: CARB's constant for the RVP.}
    value: tvp_constants[rvp]
    cite: {document: carb-4.7, section: True Vapor Pressure}
  substitute_tvp:
    is: {label: substitute TVP, type: pressure, symbol: TVP_sub, help: The vapor pressure that stands in for one at or above atmospheric.}
    cases:
      - {value: 7.0 psia, cite: {document: carb-4.7, section: Case 1}}
  breathes:
    is: {label: breathing loss counted, type: flag, help: "False where a zero diameter, capacity or vapor space height leaves no breathing loss by CARB's method."}
    value: not shown(diameter == 0 ft or capacity == 0 bbl or vapor_space_height <= 0 ft)
    cite: {document: carb-4.7, section: Average Vapor Space Height}
  diameter_exponent:
    is: {label: diameter exponent, type: number, symbol: n, help: The exponent on the diameter in the breathing loss.}
    cases:
      - {value: 1.73, note: "As in the parent equation and the sample calculation, though one equation prints 1.23.", cite: {document: carb-4.7}}
  paint_factor:
    is: {label: paint factor, type: number, symbol: F_P, help: CARB's paint factor.}
    value: paint_factors[color, paint_condition]
    cite: {document: carb-4.7, section: Paint Factor}
  breathing_product_factor:
    is: {label: breathing product factor, type: number, symbol: K_C, help: The product factor for breathing.}
    value: if liquid in [crude_oil, produced_water] then 0.65 else 1
    cite: {document: carb-4.7, section: Product Factor}
  working_product_factor:
    - when: storage_method == carb
      value: if liquid in [crude_oil, produced_water] then 0.84 else 1
      cite: {document: carb-4.7, section: Product Factor}
  claims_control:
    is: {label: control claimed, type: flag, help: Whether a device and its efficiency are stated.}
    value: controlled and (given(control_efficiency) or (has_backup and given(backup_efficiency)))
  control_factor:
    is: {label: control factor, type: number, symbol: CONTROL, help: The share of the loss that is left after control.}
    cases:
      - {when: claims_control, value: 1 - overall_control, note: The stated control stands in place of the tank type's.}
      - value: control_factors[tank_type]
        cite: {document: carb-4.7, section: Control Factor}
  flash_control_factor:
    is: {label: flash control factor, type: number, symbol: CONTROL_flash, help: The share of the flash that the tank's type leaves.}
    cases:
      - when: type_is_device
        value: 1 - (1 - control_factor) * collection_efficiency * (1 - control_downtime)
        note: The tank's vapor control takes its flash too.
      - {value: 1, note: A roof or a vent valve does not control a flash.}
  reactive_fraction:
    is: {label: reactive fraction, type: fraction, symbol: FROG, help: The reactive share of total organic gas.}
    cases:
      - {value: 70%, cite: {document: carb-4.7, section: Table I}}
