# The usual slips. CALC-REPORTED names one only if working the source that way reproduces the figure.
slips:
  - say: barrels were taken as gallons
    for: &both [loading, tank]
    set: {throughput: throughput / 42, max_rate: max_rate / 42}
  - say: gallons were taken as barrels
    for: *both
    set: {throughput: throughput * 42, max_rate: max_rate * 42}
  - say: a division by a thousand was missed
    for: *both
    set: {throughput: throughput * 1000, max_rate: max_rate * 1000}
  - say: the volume was a thousand times too small
    for: *both
    set: {throughput: throughput / 1000, max_rate: max_rate / 1000}
  - {say: "the factor is in lb/bbl, not lb per 1,000 gal", for: loading, results: loading_factor, times: 0.042}
  - say: a factor in lb/bbl was applied to thousands of gallons
    for: loading
    set: {loading_factor: loading_factor * 0.042, max_loading_factor: max_loading_factor * 0.042}
  - say: a factor in lb per 1,000 gal was applied to barrels
    for: loading
    set: {loading_factor: loading_factor / 0.042, max_loading_factor: max_loading_factor / 0.042}

  - say: the temperature was left in °F where the equation needs °R
    for: *both
    set: {rankine_offset: 0 F}
  - say: the separator pressure was left in psig where the equation needs psia
    for: tank
    when: flash_method == vasquez_beggs
    set: {separator_absolute_pressure: (vbe_separator_pressure as psig) * 1 psia}
  - say: a separator pressure in psia was taken as psig
    for: tank
    when: flash_method == vasquez_beggs
    set: {separator_absolute_pressure: separator_absolute_pressure + atmospheric_pressure}
  - say: a vapor pressure in psia was taken as psig
    for: loading
    set: {vapor_pressure: vapor_pressure + atmospheric_pressure, max_vapor_pressure: max_vapor_pressure + atmospheric_pressure}
  - say: the RVP was used as the true vapor pressure
    for: *both
    when: given(rvp)
    set: {vapor_pressure: rvp, max_vapor_pressure: if kind == loading then rvp else max_vapor_pressure}

  - {say: it is in pounds where short tons are needed, for: *both, results: _tpy, times: 2000}
  - {say: it is in metric tons where short tons are needed, for: *both, results: _tpy, times: 0.90718474}
  - {say: it is in tons where pounds are needed, for: *both, results: _lb_yr, times: 1 / 2000}

  - say: the saturation factor for submerged fill of a clean truck, {saturation_factors[submerged, clean]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[submerged, clean]"}
  - say: the saturation factor for submerged fill in normal service, {saturation_factors[submerged, dedicated_normal]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[submerged, dedicated_normal]"}
  - say: the saturation factor for vapor balance service, {saturation_factors[submerged, dedicated_vapor_balance]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[submerged, dedicated_vapor_balance]"}
  - say: the saturation factor for splash fill, {saturation_factors[splash, dedicated_normal]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[splash, dedicated_normal]"}

  - say: the turnover credit was taken on a flashing or vapor-balanced tank
    for: tank
    when: storage_method == ap42_2020 and stays_saturated and formula_turnover_factor < turnover_factor
    set: {turnover_factor: formula_turnover_factor}
  - say: the turnover credit was taken on a flashing or vapor-balanced tank, with the older weather
    for: tank
    when: could_take_older_weather and stays_saturated and formula_turnover_factor < turnover_factor
    set: {turnover_factor: formula_turnover_factor, wants_2020_weather: false}

  - say: the control was applied twice
    for: *both
    when: controlled
    set:
      voc_tpy: voc_tpy * (1 - overall_control)
      voc_lb_hr: voc_lb_hr * (1 - overall_control)
      potential_controlled_tpy: potential_controlled_tpy * (1 - overall_control)
  - say: the control was applied to a figure that comes before controls
    for: *both
    when: controlled
    results: [uncontrolled_voc_tpy, uncontrolled_voc_lb_hr, flash_voc_tpy]
    times: 1 - overall_control
  - say: credit was taken for a control that does not count toward this potential
    for: *both
    when: not (controls_are_enforceable and pte_counts_controls)
    set: {controls_are_enforceable: true, pte_counts_controls: true}
  - say: the control efficiency was applied twice
    for: *both
    when: controlled
    set: {control_efficiency: 1 - (1 - control_efficiency) ^ 2}
  - say: the tank type's control factor was applied twice
    for: tank
    when: storage_method == carb
    set: {control_factor: control_factor ^ 2}
  - say: the VOC fraction was applied twice
    for: *both
    set:
      counted_voc_fraction: counted_voc_fraction * voc_fraction
      voc_fraction: voc_fraction * voc_fraction
      flash_voc_fraction: flash_voc_fraction * flash_voc_fraction
      reactive_fraction: reactive_fraction * reactive_fraction
  - say: uncollected vapor was left out
    for: *both
    when: controlled
    set: {voc_tpy: stack_voc_tpy, voc_lb_hr: stack_voc_lb_hr}
  - say: all of the vapor was taken as collected, so the uncollected part was left out
    for: *both
    when: controlled
    set: {collection_efficiency: 100%}
  - say: CARB's misprinted D^1.23 was used in place of D^1.73
    for: tank
    when: storage_method == carb
    set: {diameter_exponent: 1.23}
