# The inputs and steps of storage_method ap42_2006 and ap42_2020.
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

derived:
  tank:
    by_ap42: {label: AP-42 tank method, type: flag, help: Whether working and breathing losses are by either edition of AP-42.}
    has_fixed_roof: {label: fixed roof, type: flag, help: Whether the tank is one that AP-42's fixed-roof equations cover.}
    full_forms: {label: full temperature equations, type: flag, help: Whether the 2020 edition's full temperature equations are used.}
    temperature_is_stated: {label: temperature stated, type: flag, help: Whether a stated temperature replaces the bulk temperature from the weather.}
    surface_range_is_stated: {label: surface range stated, type: flag, help: Whether the surface's stated low and high give the daily swing.}
    vapor_is_at_surface: {label: vapor at the surface temperature, type: flag, help: Whether the vapor is taken to be at the surface's temperature under the 2020 edition too.}
    stays_saturated: {label: saturated vapor space, type: flag, help: "Whether the tank flashes or is vapor balanced, so that the 2020 edition gives it no turnover credit."}
    shell_top: {label: top of the shell, type: length, symbol: H_S, help: "The highest that liquid can stand: the height, or a horizontal tank's diameter."}
    upright_diameter: {label: effective diameter, type: length, symbol: D_E, help: "The diameter, or that of the upright tank that stands for a horizontal one."}
    upright_height: {label: effective height, type: length, symbol: H_E, help: That tank's height.}
    roof_outage: {label: roof outage, type: length, symbol: H_RO, help: The height of shell that holds as much as the roof.}
    vapor_outage: {label: vapor space outage, type: length, symbol: H_VO, help: The height of the vapor space.}
    vapor_volume: {label: vapor space volume, type: space, symbol: V_V, help: The volume of the vapor space.}
    level_range: {label: liquid level range, type: length, symbol: ΔH, help: How far the level moves in one turnover.}
    working_height: {label: working height, type: length, symbol: H_W, help: The same in the upright tank.}
    ambient_swing: {label: daily air temperature range, type: temperature_difference, symbol: ΔT_A, help: The daily range of the air's temperature.}
    bulk_temperature: {label: bulk temperature, type: temperature, symbol: T_B, help: The liquid's bulk temperature.}
    weather_surface_temperature: {label: surface temperature from the weather, type: temperature, symbol: T_LA, help: "The daily average at the liquid's surface, from the weather and the paint."}
    vapor_temperature: {label: vapor temperature, type: temperature, symbol: T_V, help: The vapor's average temperature.}
    vapor_swing: {label: daily vapor temperature range, type: temperature_difference, symbol: ΔT_V, help: The vapor's daily range of temperature.}
    aspect_ratio: {label: height over diameter, type: number, symbol: r, help: Height over diameter.}
    shape_term: {label: shape term, type: number, symbol: e_r, help: The divisor in the full forms.}
    solar_gain: {label: solar gain, type: number, symbol: G, help: The sun's term in the full forms.}
    curve_pressure_swing: {label: vapor pressure range on the curve, type: pressure_difference, symbol: ΔP_V, help: The daily swing in vapor pressure on the liquid's curve.}
    stated_pressure_swing: {label: stated vapor pressure range, type: pressure_difference, symbol: ΔP_V, help: From the stated lowest vapor pressure to the highest.}
    stable_pressure: {label: vapor pressure of the stable stock, type: pressure, symbol: P_VA, help: "The vapor pressure, where the stock does not boil and the levels fit the shell."}
    vent_range: {label: breather vent range, type: pressure_difference, symbol: ΔP_B, help: From the vent's vacuum setting to its pressure setting.}
    vapor_density: {label: vapor density, type: density, symbol: W_V, help: The density of the stock vapor.}
    expansion_factor: {label: expansion factor, type: number, symbol: K_E, help: The share of the vapor space that is expelled each day.}
    vented_saturation: {label: vented vapor saturation factor, type: number, symbol: K_S, help: How near to saturation the vented vapor is.}
    vent_factor: {label: vent setting factor, type: number, symbol: K_B, help: The share of the working loss that a high vent setting lets out.}
