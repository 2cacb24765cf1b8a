# A tank's temperatures from the weather, by AP-42 section 7.1. Each is a weighted mean plus the sun's share, so it holds in °F
# as it does in °R. The 2020 edition's full forms take the tank's shape, and its roof and shell apart.
for: tank
when: by_ap42

formulas:
  ambient_swing:
    is: {label: daily air temperature range, type: temperature_difference, symbol: ΔT_A, help: The daily range of the air's temperature.}
    value: ambient_max_temperature - ambient_min_temperature
    requires:
      - {that: ambient_max_temperature >= ambient_min_temperature, otherwise: the daily high is under the daily low}
  bulk_temperature:
    is: {label: bulk temperature, type: temperature, symbol: T_B, help: The liquid's bulk temperature.}
    cases:
      - {when: temperature_is_stated, value: temperature}
      - when: storage_method == ap42_2006
        value: ambient_temperature + 6 * absorptance - 1
        units: &degrees {ambient_temperature: F, bulk_temperature: F, insolation: Btu/ft2/day, result: F}
      - {value: ambient_temperature + 0.003 * absorptance * insolation, units: *degrees}
  aspect_ratio:
    is: {label: height over diameter, type: number, symbol: r, help: Height over diameter.}
    value: upright_height / upright_diameter
  shape_term:
    is: {label: shape term, type: number, symbol: e_r, help: The divisor in the full forms.}
    value: 2.2 * aspect_ratio + 1.9
  solar_gain:
    is: {label: solar gain, type: number, symbol: G, help: The sun's term in the full forms.}
    value: 0.021 * roof_absorptance * insolation + 0.013 * aspect_ratio * absorptance * insolation
    units: {insolation: Btu/ft2/day}
  weather_surface_temperature:
    is: {label: surface temperature from the weather, type: temperature, symbol: T_LA, help: "The daily average at the liquid's surface, from the weather and the paint."}
    cases:
      - when: storage_method == ap42_2006
        value: 0.44 * ambient_temperature + 0.56 * bulk_temperature + 0.0079 * absorptance * insolation
        units: *degrees
      - when: full_forms
        value: (0.5 - 0.4 / shape_term) * ambient_temperature + (0.5 + 0.4 / shape_term) * bulk_temperature + solar_gain / (2 * shape_term)
        units: *degrees
      - {value: 0.4 * ambient_temperature + 0.6 * bulk_temperature + 0.005 * absorptance * insolation, units: *degrees}
  vapor_temperature:
    is: {label: vapor temperature, type: temperature, symbol: T_V, help: The vapor's average temperature.}
    cases:
      - {when: storage_method == ap42_2006 or vapor_is_at_surface, value: surface_temperature}
      - when: full_forms
        value: ((2.2 * aspect_ratio + 1.1) * ambient_temperature + 0.8 * bulk_temperature + solar_gain) / shape_term
        units: *degrees
      - {value: 0.7 * ambient_temperature + 0.3 * bulk_temperature + 0.009 * absorptance * insolation, units: *degrees}
  vapor_swing:
    is: {label: daily vapor temperature range, type: temperature_difference, symbol: ΔT_V, help: The vapor's daily range of temperature.}
    cases:
      # The surface moves a quarter of it either side of its average.
      - when: surface_range_is_stated
        value: 2 * (max_surface_temperature - min_surface_temperature)
        requires:
          - {that: min_surface_temperature <= max_surface_temperature, otherwise: the surface's daily low is above its high}
      - {when: underground, value: 0}
      - when: storage_method == ap42_2006
        value: 0.72 * ambient_swing + 0.028 * absorptance * insolation
        units: &swing {ambient_swing: F, insolation: Btu/ft2/day, result: F}
      - {when: full_forms, value: (1 - 0.8 / shape_term) * ambient_swing + 2 * solar_gain / shape_term, units: *swing}
      - {value: 0.7 * ambient_swing + 0.02 * absorptance * insolation, units: *swing}
