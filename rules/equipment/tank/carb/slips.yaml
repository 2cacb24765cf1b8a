# Other readings of CARB's method, and its slips.
alternatives:
  - say: CARB's vapor pressure equation as defined
    for: tank
    when: storage_method == carb and not given(vapor_pressure) and tvp_reading != equation
    set: {tvp_reading: equation}
  - say: the natural logarithm in CARB's correction factor
    for: tank
    when: storage_method == carb and not given(vapor_pressure) and tvp_reading != natural_log
    set: {tvp_reading: natural_log}
  - say: the exponent as CARB's sample calculation has it
    for: tank
    when: storage_method == carb and not given(vapor_pressure) and tvp_reading != worked_example and temperature <= 100 F
    set: {tvp_reading: worked_example}

slips:
  - say: the tank type's control factor was applied twice
    for: tank
    when: storage_method == carb
    set: {control_factor: control_factor ^ 2}
  - say: CARB's misprinted D^1.23 was used in place of D^1.73
    for: tank
    when: storage_method == carb
    set: {diameter_exponent: 1.23}

working_notes:
  - for: tank
    when: storage_method == carb and not given(vapor_pressure) and known(vapor_pressure_psia)
    say: >-
      CARB's vapor pressure equation has three readings, and this uses {tvp_reading}.
      As defined: {what_if(vapor_pressure_psia with tvp_reading = equation)}
      and {what_if(tog_tpy with tvp_reading = equation)} of organic gas.
      With the natural log: {what_if(vapor_pressure_psia with tvp_reading = natural_log)}
      and {what_if(tog_tpy with tvp_reading = natural_log)}.
      As in the worked example: {what_if(vapor_pressure_psia with tvp_reading = worked_example)}
      and {what_if(tog_tpy with tvp_reading = worked_example)}.
