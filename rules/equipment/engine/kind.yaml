# Reciprocating engines and turbines.
kinds:
  engine:
    prefix: ENG
    order: c
    also: [engines, compressor engine, generator engine]
    traits: [runs_by_hour, uses_gas, burns_gas]
    emits: [voc, nox, co, so2, pm10, pm25, methane, hap, formaldehyde]
    recomputed_from: [power and engine_type, heat_input, fuel_rate, factors]
    sized_by: [power, heat_input]
    asks_first: [engine_type, power, fuel_rate, catalyst, factors.nox, factors.co, factors.voc]
    example:
      engine_type: lean_burn
      power: 670 hp
      fuel_rate: 8300 Btu/hp-hr
      count: 1
      hours: 8760 hr/yr
      catalyst: oxidation
      factors: {nox: 1.0 g/hp-hr, co: 2.5 g/hp-hr, voc: 0.6 g/hp-hr, formaldehyde: 0.25 g/hp-hr}
      reductions: {nox: 0%, co: 80%, voc: 0%, formaldehyde: 60%}
      reported: {nox_tpy: 6.47, co_tpy: 3.23, voc_tpy: 3.88}
