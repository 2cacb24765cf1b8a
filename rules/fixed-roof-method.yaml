# The defaults of storage_method ap42_2006 and ap42_2020.
defaults:
  by_ap42:
    - value: storage_method in [ap42_2006, ap42_2020]
  has_fixed_roof:
    - value: not shown(tank_type in [internal_floating_roof, external_floating_roof, open_top])
  full_forms:
    - {value: given(roof_absorptance)}
  temperature_is_stated:
    - {value: given(temperature)}
  orientation:
    - {when: "given(diameter, length)", value: horizontal, note: It has a diameter and a length.}
    - {value: vertical}
  shell_top:
    - {when: orientation == horizontal, value: diameter}
    - {value: height}
  roof:
    - {value: cone}
  roof_height:
    - {when: roof == cone, value: 0.0625 * diameter / 2, note: A slope of 0.0625., cite: &ap42 {document: ap42-7.1}}
  roof_absorptance:
    - {value: absorptance, note: The shell's.}
  average_level:
    - {when: by_ap42, value: shell_top / 2, note: Half the shell., cite: *ap42}
  max_level:
    - {when: by_ap42 and orientation == horizontal, value: diameter, note: A horizontal tank is taken to fill.}
    - {when: by_ap42, value: height - 1 ft, note: One foot under the top of the shell.}
  min_level:
    - {when: by_ap42 and orientation == horizontal, value: 0 ft, note: A horizontal tank is taken to empty.}
    - {when: by_ap42, value: 1 ft}
  vent_pressure:
    - {value: 0.03 psi, cite: *ap42}
  vent_vacuum:
    - {value: -0.03 psi, cite: *ap42}
  vent_range:
    - {value: vent_pressure + abs(vent_vacuum)}
  vapor_pressure:
    - for: tank
      when: by_ap42 and given(rvp) and curve != none
      value: curve_vapor_pressure
      note: From the RVP, at the liquid's surface temperature.
      cite: *ap42
  vapor_pressure_range:
    - {when: curve != none, value: curve_pressure_swing, note: From the liquid's curve., cite: *ap42}
  turnover_factor:
    - {value: formula_turnover_factor, note: From the turnovers., cite: *ap42}
  working_product_factor:
    - {when: by_ap42, value: if liquid == crude_oil then 0.75 else 1, cite: *ap42}

alternatives:
  - say: the 2020 edition's full temperature equations
    for: tank
    when: storage_method == ap42_2020 and not full_forms
    set: {full_forms: true}
  - say: the 2020 edition's short temperature equations
    for: tank
    when: storage_method == ap42_2020 and full_forms
    set: {full_forms: false}
