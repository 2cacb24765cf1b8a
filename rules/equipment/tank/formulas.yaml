# A tank's flash and its other losses, together. A method's own formulas are tried before these.
for: tank

formulas:
  fed_under_pressure: if given(separator_pressure) then separator_pressure > 0 psig else has_flash
  has_flash:
    is: {label: flashing counted, type: flag, help: Whether there is a flash method.}
    value: flash_method != none
  has_storage:
    is: {label: working and breathing counted, type: flag, help: Whether there is a method for working and breathing losses.}
    value: storage_method != none
  flash_voc_tpy: {when: has_flash, value: modeled_flash_voc * safety_factor}
  storage_voc_tpy:
    - {when: storage_method == modeled, value: modeled_storage_voc}
    - {when: storage_method == site_factor, value: emission_factor * throughput}
  # Vapor in a tank that is emptied often has less time to saturate.
  formula_turnover_factor:
    is: {label: turnover factor by formula, type: number, symbol: K_N, help: The turnover factor by its formula.}
    value: if turnovers <= 36 then 1 else (180 + turnovers) / (6 * turnovers)
  curve_vapor_pressure:
    when: has_curve
    value: on_curve(rvp, temperature)
    units: {rvp: psia, temperature: F, result: psia}
  stated_rvp:
    - {when: has_rvp, value: rvp}
    - when: has_curve
      value: rvp_through(vapor_pressure, temperature)
      units: {vapor_pressure: psia, temperature: F, result: psia}
  uncontrolled_voc_tpy:
    - {when: has_flash and has_storage, value: flash_voc_tpy + storage_voc_tpy}
    - {when: has_flash, value: flash_voc_tpy}
    - {when: has_storage, value: storage_voc_tpy}
    - {asks: [flash_method, storage_method]}
  potential_uncontrolled_tpy: uncontrolled_voc_tpy
  potential_controlled_tpy: voc_tpy
  # Each month takes the year's tons in proportion to its barrels.
  monthly_uncontrolled_voc: monthly_throughput * (1 bbl/yr / 1 bbl) * uncontrolled_voc_tpy / throughput
  monthly_voc: monthly_throughput * (1 bbl/yr / 1 bbl) * voc_tpy / throughput
  # The VOC is only a part of the organics that burn, where its share of them is known.
  flash_heat:
    is: {label: heat in the flash gas, unit: MMBtu/yr, since: "0.3", symbol: H_flash, help: The higher heating value of the flash gas.}
    cases:
      - {when: not has_flash, value: 0}
      - {when: given(heating_value) and known(gor_scf_bbl), value: gor_scf_bbl * throughput * heating_value}
      - {when: shown(flash_voc_fraction > 0), value: flash_voc_tpy / flash_voc_fraction * heat_of_organics}
      - {value: flash_voc_tpy * heat_of_organics}
  vented_heat:
    - {when: has_storage and voc_fraction > 0, value: flash_heat + storage_voc_tpy / voc_fraction * heat_of_organics}
    - {when: has_flash, value: flash_heat}

not_counted:
  - for: tank
    when: has_flash and not has_storage
    say: Working and breathing losses are not counted, since no method is given for them (`storage_method`).
  - for: tank
    when: has_storage and not flash_is_counted
    say: Flashing losses are not counted, since no method is given for them (`flash_method`).
