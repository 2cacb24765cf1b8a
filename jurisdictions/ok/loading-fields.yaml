# The paperwork behind a loading calculation.
fields:
  loading:
    vapor_pressure_basis:
      label: basis of the vapor pressure
      type: choice
      choices: {measured: [], ap42: [], simulator: [], other: []}
      help: "Where the vapor pressure comes from: a test of atmospheric liquid, AP-42 7.1, a simulator, or elsewhere."
    molecular_weight_basis:
      label: basis of the molecular weight
      type: choice
      choices: {ap42: [], simulator: [], measured: [], other: []}
      help: "Where the vapor's molecular weight comes from: AP-42 7.1, a simulator, a gas analysis, or elsewhere."
    vapor_composition:
      label: kind of vapor described
      type: choice
      choices: {working_breathing: [working and breathing], truck_vapor: [loading vapor], flash_gas: [], voc_only: []}
      help: The vapor that the molecular weight and any speciation describe. Choose flash gas if it includes any.
    sample.same_formation: {label: match of the sampled site's formation, type: flag, help: Whether the sampled site produces from this site's reservoir or formation.}
    sample.similar_inlet: {label: match of the sampled site's inlet, type: flag, help: Whether the sampled site's inlet is like this site's.}
    sample.similar_gravity: {label: match of the sampled site's gravity, type: flag, help: Whether the sampled site's sales oil has an API gravity like this site's.}
    sample.similar_processing: {label: match of the sampled site's processing, type: flag, help: Whether the sampled stream is processed as this site's is.}
    sample.similar_conditions: {label: match of the sampled site's conditions, type: flag, help: Whether the sampled stream's temperature and pressure are like this site's.}
    sample.api_gravity: {label: sampled site's API gravity, type: api_gravity, max: 150, help: The gravity of the sampled site's sales oil.}
    sample.site_temperature: {label: site's own temperature at the sample point, type: temperature, help: This site's temperature at the point that matches where the other site was sampled.}
    sample.site_pressure: {label: site's own pressure at the sample point, type: gauge_pressure, help: This site's pressure at the point that matches where the other site was sampled.}

evidence:
  assumptions_description: A full description of the assumptions and methods for a facility that is not yet built.
  simulator_inputs: Every input that the user gave the simulator.
  simulator_assumptions: The assumptions made in the simulation.
  simulator_equation_of_state: The equation of state that the simulation used.
  simulator_flowsheet: The simulation's stream flowsheets.
  simulator_streams: The composition and properties of the simulated streams.
  simulator_emissions: The emissions that the simulation gave.
