# A fixed-roof tank's standing and working losses, by the 2006 and 2020 editions of AP-42 section 7.1. A horizontal tank is
# worked as the upright one that has the same plan area.
for: tank
when: by_ap42

formulas:
  upright_diameter:
    is: {label: effective diameter, type: length, symbol: D_E, help: "The diameter, or that of the upright tank that stands for a horizontal one."}
    cases:
      - {when: orientation == horizontal, value: sqrt(length * diameter / (pi / 4))}
      - {value: diameter}
  upright_height:
    is: {label: effective height, type: length, symbol: H_E, help: That tank's height.}
    cases:
      - {when: orientation == horizontal, value: pi / 4 * diameter}
      - {value: height}
  roof_outage:
    is: {label: roof outage, type: length, symbol: H_RO, help: The height of shell that holds as much as the roof.}
    cases:
      - {when: roof == dome, value: roof_height * (0.5 + (roof_height / (diameter / 2)) ^ 2 / 6)}
      - {value: roof_height / 3}
  vapor_outage:
    is: {label: vapor space outage, type: length, symbol: H_VO, help: The height of the vapor space.}
    cases:
      - {when: orientation == horizontal, value: pi * diameter / 8}
      - {value: height - average_level + roof_outage}
  vapor_volume:
    is: {label: vapor space volume, type: space, symbol: V_V, help: The volume of the vapor space.}
    value: pi / 4 * upright_diameter ^ 2 * vapor_outage
  level_range:
    is: {label: liquid level range, type: length, symbol: ΔH, help: How far the level moves in one turnover.}
    cases:
      - {when: storage_method == ap42_2006, value: max_level}
      - {value: max_level - min_level}
  working_height:
    is: {label: working height, type: length, symbol: H_W, help: The same in the upright tank.}
    cases:
      - {when: orientation == horizontal, value: pi / 4 * level_range}
      - {value: level_range}
  vapor_pressure_psia: vapor_pressure
  stated_rvp:
    - {when: has_rvp, value: rvp}
    - when: has_curve
      value: rvp_through(vapor_pressure, surface_temperature)
      units: {vapor_pressure: psia, surface_temperature: F, result: psia}
  curve_vapor_pressure:
    when: has_curve
    value: on_curve(rvp, surface_temperature)
    units: {rvp: psia, surface_temperature: F, result: psia}
  curve_max_vapor_pressure:
    - when: has_curve and surface_range_is_stated
      value: on_curve(stated_rvp, max_surface_temperature)
      units: {stated_rvp: psia, max_surface_temperature: F, result: psia}
    - when: has_curve
      value: on_curve(stated_rvp, surface_temperature + vapor_swing / 4)
      units: {stated_rvp: psia, surface_temperature: F, vapor_swing: F, result: psia}
  curve_pressure_swing:
    is: {label: vapor pressure range on the curve, type: pressure_difference, symbol: ΔP_V, help: The daily swing in vapor pressure on the liquid's curve.}
    cases:
      - when: has_curve and surface_range_is_stated
        value: on_curve(stated_rvp, max_surface_temperature) - on_curve(stated_rvp, min_surface_temperature)
        units: {stated_rvp: psia, max_surface_temperature: F, min_surface_temperature: F, result: psi}
      - when: has_curve
        value: on_curve(stated_rvp, surface_temperature + vapor_swing / 4) - on_curve(stated_rvp, surface_temperature - vapor_swing / 4)
        units: {stated_rvp: psia, surface_temperature: F, vapor_swing: F, result: psi}
  stated_pressure_swing:
    is: {label: stated vapor pressure range, type: pressure_difference, symbol: ΔP_V, help: From the stated lowest vapor pressure to the highest.}
    value: max_vapor_pressure - min_vapor_pressure
    requires:
      - {that: min_vapor_pressure <= max_vapor_pressure, otherwise: the lowest vapor pressure is above the highest}
  stable_pressure:
    is: {label: vapor pressure of the stable stock, type: pressure, symbol: P_VA, help: "The vapor pressure, where the stock does not boil and the levels fit the shell."}
    value: vapor_pressure_psia
    requires:
      - that: vapor_pressure_psia < site_pressure
        otherwise: >-
          the stock boils at this site and the fixed-roof equations do not hold,
          so enter a modeled figure instead (`modeled_storage_voc`, with `storage_method` set to `modeled`)
      - {that: "max(min_level, average_level, max_level) <= shell_top", otherwise: a liquid level is above the shell}
      - {that: min_level < max_level, otherwise: the minimum level is not under the maximum}
  vapor_density:
    is: {label: vapor density, type: density, symbol: W_V, help: The density of the stock vapor.}
    value: vapor_molecular_weight * stable_pressure / (10.731 * (vapor_temperature + 459.67))
    units: {vapor_molecular_weight: lb/lb-mol, stable_pressure: psia, vapor_temperature: F, result: lb/ft3}
  expansion_factor:
    is: {label: expansion factor, type: number, symbol: K_E, help: The share of the vapor space that is expelled each day.}
    value: >-
      min(max(vapor_swing / (surface_temperature + 459.67) + (vapor_pressure_range - vent_range) / (site_pressure - stable_pressure), 0), 1)
    units: {vapor_swing: F, surface_temperature: F}
  vented_saturation:
    is: {label: vented vapor saturation factor, type: number, symbol: K_S, help: How near to saturation the vented vapor is.}
    value: 1 / (1 + 0.053 * stable_pressure * vapor_outage)
    units: {stable_pressure: psia, vapor_outage: ft}
  breathing_lb_yr:
    - when: not has_fixed_roof
      unknown: &not_fixed >-
        the equations are for a fixed roof, and this tank has none,
        so enter a modeled figure instead (`modeled_storage_voc`, with `storage_method` set to `modeled`)
    - {when: underground, value: 0}
    # The vapor space breathes once a day.
    - value: 365 * vapor_volume * vapor_density * expansion_factor * vented_saturation
      units: {vapor_volume: ft3, vapor_density: lb/ft3, result: lb/yr}
      cite: {document: ap42-7.1}
  turnovers:
    value: 5.614 * throughput / (pi / 4 * upright_diameter ^ 2 * working_height)
    units: {throughput: bbl/yr, upright_diameter: ft, working_height: ft}
  # A vent that opens at no more than 0.03 psig holds nothing back.
  vent_factor:
    is: {label: vent setting factor, type: number, symbol: K_B, help: The share of the working loss that a high vent setting lets out.}
    value: >-
      if turnover_factor * (vent_pressure + site_pressure) / site_pressure <= 1 or vent_pressure <= 0.03 psi then 1
      else (site_pressure / turnover_factor - stable_pressure) / (vent_pressure + site_pressure - stable_pressure)
  working_lb_yr:
    - {when: not has_fixed_roof, unknown: *not_fixed}
    - when: storage_method == ap42_2006
      value: 0.0010 * vapor_molecular_weight * stable_pressure * throughput * turnover_factor * working_product_factor
      units: {vapor_molecular_weight: lb/lb-mol, stable_pressure: psia, throughput: bbl/yr, result: lb/yr}
      cite: {document: ap42-7.1}
    - value: 5.614 ft3/bbl * throughput * turnover_factor * working_product_factor * vapor_density * vent_factor
      cite: {document: ap42-7.1}
  storage_voc_tpy: (breathing_lb_yr + working_lb_yr) * voc_fraction
