# What Texas asks about a site's authorization, its trucks and its control devices.
fields:
  facility:
    sour_gas: {label: handling of sour gas, type: flag, since: "0.2", help: "Whether the site handles gas with over 1.5 grains of H2S, or 30 of sulfur, in 100 cubic feet."}
    receptor_distance: {label: distance to the nearest receptor, type: length, since: "0.2", help: "The distance to the nearest recreational area, home or other structure that is not the operator's or the landowner's."}
    max_30_day_loading: {label: maximum 30-day loading, type: volume, since: "0.2", help: The most that the site loads in any 30 consecutive days.}

  application:
    authorization:
      label: authorization claimed
      type: choice
      choices:
        pbr_352_a_k: ["106.352(a)-(k)", "30 TAC 106.352(a)-(k)"]
        pbr_352_l: ["106.352(l)", "30 TAC 106.352(l)"]
        pbr_261: ["106.261", "30 TAC 106.261"]
        pbr_262: ["106.262", "30 TAC 106.262"]
        pbr_472: ["106.472", "30 TAC 106.472"]
        pbr_473: ["106.473", "30 TAC 106.473"]
        standard_620: ["116.620", "30 TAC 116.620"]
        standard_oil_and_gas_handling: [non-rule standard permit]
      help: "The permit by rule or standard permit that is claimed, such as 106.352(l)."

  source:
    sulfur_vent.rate: {label: sulfur vent rate, type: pounds_per_hour, since: "0.2", help: "The most that the source's vent emits of sulfur compounds other than oxides, as H2S."}
    sulfur_vent.height: {label: sulfur vent height, type: length, since: "0.2", help: The height of the vent that emits sulfur compounds.}

  vents_vapor, controls_vapor:
    flare.assist:
      label: flare assist
      type: choice
      choices: {none: [unassisted, nonassisted, "no"], steam: [steam assisted], air: [air assisted]}
      help: What assists the flare.
    flare.heating_value: {label: flare gas heating value, type: heating_value, help: The lowest net heating value of the gas that the flare burns.}
    flare.exit_velocity: {label: flare exit velocity, type: velocity, also: [tip velocity], help: The highest velocity at the flare's tip.}
    oxidizer.temperature_monitor: {label: oxidizer temperature monitor, type: flag, help: Whether a monitor shows that the thermal oxidizer holds its minimum temperature.}
    oxidizer.handles_varying_gas: {label: oxidizer design for varying gas, type: flag, help: Whether the thermal oxidizer is designed for the variability of the waste gas.}

  vents_vapor:
    carbon.breakthrough_alarm: {label: carbon breakthrough alarm, type: flag, help: Whether the carbon system has an alarm that prevents breakthrough.}

  handles_liquid:
    initial_boiling_point: {label: initial boiling point, type: temperature, since: "0.2", help: "Where the liquid starts to boil, for a claim under 30 TAC 106.472."}
    listed_in_106_472: {label: listing in 30 TAC 106.472, type: flag, since: "0.2", help: "Whether 30 TAC 106.472(1) to (8) names a liquid that is entered as other, as it does diesel and lube oil."}

  loading:
    pressure_truck: {label: use of pressure trucks, type: flag, unusual: true, help: "Whether pressure trucks are loaded, other than in atmospheric service."}
    truck_connection:
      label: truck connection
      type: choice
      choices: {hard_piped: [bolted, flanged], quick_connect: [quick connects, clamped]}
      help: How the truck is joined to the rack.
    vacuum.gauge: {label: vacuum gauge, type: flag, help: "Whether a pressure/vacuum gauge is on the blower's suction side, next to the truck."}
    vacuum.minimum: {label: minimum vacuum, type: water_column, help: "The least vacuum at which a truck is loaded, as a positive number."}
    vacuum.record_interval: {label: vacuum recording interval, type: minutes, above: 0, help: The time between recorded vacuum readings during loading.}
    vacuum.leak_test:
      label: leak test under vacuum loading
      type: choice
      choices: {none: [untested, "no"], nsps_xx: [nsps, nsps subpart xx], mact: []}
      help: "A leak test that the trucks also pass, which sets the collection if the vacuum is not shown."
    loads_while_control_offline: {label: loading while the control is off-line, type: flag, unusual: true, help: Whether trucks are ever loaded while the control device is off-line.}

evidence:
  vru_submittals: What TCEQ's Vapor Recovery Unit Capture/Control Guidance asks of a system that claims 100%.
