# Flares, enclosed combustors and thermal oxidizers. Other sources are `routed_to` one.
kinds:
  flare:
    prefix: FLARE
    order: e
    also: [flares]
    traits: [controls_vapor, runs_by_hour, uses_gas, burns_gas]
    emits: [voc, nox, co, so2, pm10, pm25]
    recomputed_from: [heat_input, gas_rate, pilot_rate, factors]
    ranked_by: [outlet_voc_tpy]
    asks_first: [control_device, control_efficiency, pilot_rate, heat_input]
    example:
      control_device: flare
      control_efficiency: 98%
      pilot_rate: 50 scf/hr
      hours: 8760 hr/yr
      heat_input: 0.55 MMBtu/hr
      factors: {nox: 0.068 lb/MMBtu, co: 0.31 lb/MMBtu}
      reported: {nox_tpy: 0.18, co_tpy: 0.83, voc_tpy: 0.056}
