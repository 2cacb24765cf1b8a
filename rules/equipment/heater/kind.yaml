# Heater treaters, line heaters, reboilers and boilers that burn gas.
kinds:
  heater:
    prefix: HTR
    order: d
    also: [heaters, heater treater, line heater, reboiler, boiler]
    traits: [runs_by_hour, uses_gas, burns_gas]
    emits: [voc, nox, co, so2, pm10, pm25, methane, hap]
    recomputed_from: [heat_input, factors]
    asks_first: [heat_input, burner]
    example:
      heat_input: 0.75 MMBtu/hr
      burner: standard
      count: 1
      hours: 8760 hr/yr
      factors: {nox: 100 lb/MMscf, co: 84 lb/MMscf, voc: 5.5 lb/MMscf}
      reported: {nox_tpy: 0.32, co_tpy: 0.27, voc_tpy: 0.018}
