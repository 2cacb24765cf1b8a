# Other readings of the fixed-roof equations, and their slips.
alternatives:
  - say: the 2020 edition's full temperature equations
    for: tank
    when: storage_method == ap42_2020 and not full_forms
    set: {full_forms: true}
  - say: the 2020 edition's short temperature equations
    for: tank
    when: storage_method == ap42_2020 and full_forms
    set: {full_forms: false}
  - say: the older weather, that of TANKS 4.09d
    for: tank
    when: could_take_older_weather
    set: {wants_2020_weather: false}
  - say: the older weather and the 2020 edition's full temperature equations
    for: tank
    when: could_take_older_weather and not full_forms
    set: {wants_2020_weather: false, full_forms: true}
  - say: the older weather and the 2020 edition's short temperature equations
    for: tank
    when: could_take_older_weather and full_forms
    set: {wants_2020_weather: false, full_forms: false}

slips:
  - say: the turnover credit was taken on a flashing or vapor-balanced tank
    for: tank
    when: storage_method == ap42_2020 and stays_saturated and formula_turnover_factor < turnover_factor
    set: {turnover_factor: formula_turnover_factor}
  - say: the turnover credit was taken on a flashing or vapor-balanced tank, with the older weather
    for: tank
    when: could_take_older_weather and stays_saturated and formula_turnover_factor < turnover_factor
    set: {turnover_factor: formula_turnover_factor, wants_2020_weather: false}

working_notes:
  - for: tank
    when: by_ap42 and underground
    say: The tank is underground, so no daily swing in temperature reaches it and it has no breathing loss.
