# The inputs of storage_method ap42_2006 and ap42_2020.
fields:
  tank:
    orientation: {label: tank orientation, type: choice, choices: {vertical: [upright], horizontal: []}, describes: true, help: "Whether the tank stands or lies. Left out, a tank with both a diameter and a length is horizontal."}
    roof: {label: roof shape, type: choice, choices: {cone: [cone roof], dome: [dome roof]}, also: [roof type], describes: true, help: The shape of a vertical tank's fixed roof.}
    roof_height: {label: roof height, type: length, symbol: H_R, describes: true, help: The roof's rise above the shell. A dome needs it.}
    roof_absorptance: {label: roof solar absorptance, type: number, max: 1, symbol: α_R, help: "The roof's solar absorptance, if it differs from the shell's. With it, AP-42's full 2020 temperature equations are used."}
    insolation: {label: solar insolation, type: insolation, symbol: I, also: [solar insolation], help: Average daily sunshine on a level surface.}
    site_pressure: {label: site atmospheric pressure, type: pressure, symbol: P_A, help: The site's average atmospheric pressure.}
    heated: {label: tank heating, type: flag, unusual: true, describes: true, since: "0.2", help: "Whether the stock is kept hot, so that its surface is at the stated temperature."}
    underground: {label: underground storage, type: flag, unusual: true, describes: true, since: "0.2", help: "Whether the tank is buried, so that it has no breathing loss."}
    surface_temperature:
      label: liquid surface temperature
      type: temperature
      symbol: T_LA
      since: "0.2"
      also: [liquid surface temperature, average surface temperature, average liquid surface temperature]
      help: "The daily average at the liquid's surface. Left out, it comes from the weather and the paint."
    min_surface_temperature:
      label: minimum surface temperature
      type: temperature
      symbol: T_LN
      since: "0.2"
      also: [minimum surface temperature, min liquid surface temperature, minimum liquid surface temperature]
      help: "The daily low at the liquid's surface. With the daily high, it takes the place of the weather and the paint."
    max_surface_temperature:
      label: maximum surface temperature
      type: temperature
      symbol: T_LX
      since: "0.2"
      also: [maximum surface temperature, max liquid surface temperature, maximum liquid surface temperature]
      help: The daily high at the liquid's surface.
    min_vapor_pressure:
      label: minimum vapor pressure
      type: pressure
      symbol: P_min
      since: "0.2"
      also: [min tvp, minimum vapor pressure]
      help: True vapor pressure at the surface's daily low. Give the maximum vapor pressure with it.
    vapor_pressure_range: {label: daily vapor pressure range, type: pressure_difference, symbol: ΔP_V, help: "The daily swing in vapor pressure. Left out, it comes from the stated minimum and maximum, or the liquid's curve."}
    vent_pressure: {label: vent pressure setting, type: pressure_difference, max: 15 psi, symbol: P_BP, help: The gauge pressure at which the breather vent opens.}
    vent_vacuum: {label: vent vacuum setting, type: pressure_difference, min: -15 psi, max: 15 psi, symbol: P_BV, help: "The vacuum at which the breather vent opens, with or without a minus sign."}
    turnover_factor: {label: turnover factor, type: number, above: 0, max: 1, symbol: K_N, help: "AP-42's turnover factor. Left out, it comes from the turnovers, or under the 2020 edition is 1 if the tank flashes or is vapor balanced."}

narrowed:
  color:
    when: {storage_method: [ap42_2006, ap42_2020]}
    unless: absorptance
    values: [white, insulated, specular_aluminum, diffuse_aluminum, unpainted_aluminum, beige, black, brown, light_gray,
             medium_gray, dark_green, red_primer, rust, tan]
