# What Texas asks about a site's authorization, its trucks and its control devices.
fields:
  facility:
    sour_gas: {type: flag, since: "0.2", help: "True if the site handles gas with over 1.5 grains of H2S, or 30 of sulfur, in 100 cubic feet."}
    receptor_distance: {type: length, since: "0.2", help: "The distance to the nearest recreational area, home or other structure that is not the operator's or the landowner's."}
    max_30_day_loading: {type: volume, since: "0.2", help: The most that the site loads in any 30 consecutive days.}

  application:
    authorization:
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
      help: The permit by rule or standard permit that is claimed, such as pbr_352_l for 106.352(l).

  source:
    sulfur_vent.rate: {type: pounds_per_hour, since: "0.2", help: "The most that the source's vent emits of sulfur compounds other than oxides, as H2S."}
    sulfur_vent.height: {type: length, since: "0.2", help: The height of that vent.}

  loading_or_tank:
    flare.assist:
      type: choice
      choices: {none: [unassisted, nonassisted, "no"], steam: [steam assisted], air: [air assisted]}
      help: What assists the flare.
    flare.heating_value: {type: heating_value, help: The lowest net heating value of the gas that the flare burns.}
    flare.exit_velocity: {type: velocity, also: [tip velocity], help: The highest velocity at the flare's tip.}
    oxidizer.temperature_monitor: {type: flag, help: True if a monitor shows that the thermal oxidizer holds its minimum temperature.}
    oxidizer.handles_varying_gas: {type: flag, help: True if the thermal oxidizer is designed for the variability of the waste gas.}
    carbon.breakthrough_alarm: {type: flag, help: True if the carbon system has an alarm that prevents breakthrough.}
    initial_boiling_point: {type: temperature, since: "0.2", help: "Where the liquid starts to boil, for a claim under 30 TAC 106.472."}
    listed_in_106_472: {type: flag, since: "0.2", help: "For the liquid `other`, true if 30 TAC 106.472(1) to (8) names it, as it does diesel and lube oil."}

  loading:
    pressure_truck: {type: flag, unusual: true, help: "True for pressure trucks, unless they are in atmospheric service."}
    truck_connection:
      type: choice
      choices: {hard_piped: [bolted, flanged], quick_connect: [quick connects, clamped]}
      help: How the truck is joined to the rack.
    vacuum.gauge: {type: flag, help: "True if a pressure/vacuum gauge is on the blower's suction side, next to the truck."}
    vacuum.minimum: {type: water_column, help: "The least vacuum at which a truck is loaded, as a positive number."}
    vacuum.record_interval: {type: minutes, above: 0, help: The time between recorded vacuum readings during loading.}
    vacuum.leak_test:
      type: choice
      choices: {none: [untested, "no"], nsps_xx: [nsps, nsps subpart xx], mact: []}
      help: "A leak test that the trucks also pass, which sets the collection if the vacuum is not shown."
    loads_while_control_offline: {type: flag, unusual: true, help: True if trucks are ever loaded while the control device is off-line.}

evidence:
  vru_submittals: What TCEQ's Vapor Recovery Unit Capture/Control Guidance asks of a system that claims 100%.
