# The weather and the paint that set a tank's temperature.
tables:
  absorptances:
    title: Solar absorptance of paint. Good is new, poor is aged, and average is their mean.
    cite: &paint {document: ap42-7.1, section: Table 7.1-6}
    keys: [color, paint_condition]
    gives: absorptance
    rows:
      white: {good: 0.17, average: 0.255, poor: 0.34}
      specular_aluminum: {good: 0.39, average: 0.44, poor: 0.49}
      diffuse_aluminum: {good: 0.60, average: 0.64, poor: 0.68}
      unpainted_aluminum: {good: 0.10, average: 0.125, poor: 0.15}
      beige: {good: 0.35, average: 0.42, poor: 0.49}
      black: {"good, average, poor": 0.97}
      brown: {good: 0.58, average: 0.625, poor: 0.67}
      light_gray: {good: 0.54, average: 0.585, poor: 0.63}
      medium_gray: {good: 0.68, average: 0.71, poor: 0.74}
      dark_green, red_primer: {good: 0.89, average: 0.90, poor: 0.91}
      rust: {good: 0.38, average: 0.44, poor: 0.50}
      tan: {good: 0.43, average: 0.49, poor: 0.55}

  daily_highs:
    title: Annual average daily maximum temperature
    cite: &weather {document: tanks-4.09d, section: meteorological database}
    keys: [weather_station]
    gives: ambient_max_temperature
    rows: {oklahoma_city: 71.06, tulsa: 70.97, midland: 77.23, houston: 78.57, dallas_fort_worth: 76.27,
           amarillo: 70.54, corpus_christi: 81.03, denver: 64.18, grand_junction: 65.75, bakersfield: 77.65}
  daily_lows:
    title: Annual average daily minimum temperature
    cite: *weather
    keys: [weather_station]
    gives: ambient_min_temperature
    rows: {oklahoma_city: 48.83, tulsa: 49.62, midland: 49.33, houston: 57.26, dallas_fort_worth: 54.55,
           amarillo: 43.33, corpus_christi: 62.06, denver: 36.24, grand_junction: 40.12, bakersfield: 53.15}
  insolations:
    title: Annual average insolation
    cite: *weather
    keys: [weather_station]
    gives: insolation
    rows: {oklahoma_city: 1509.0, tulsa: 1425.8, midland: 1689.5, houston: 1405.5, dallas_fort_worth: 1550.1,
           amarillo: 1594.2, corpus_christi: 1447.9, denver: 1568.6, grand_junction: 1578.3, bakersfield: 1648.9}
  site_pressures:
    title: Average atmospheric pressure
    cite: *weather
    keys: [weather_station]
    gives: site_pressure
    rows: {oklahoma_city: 14.065, tulsa: 14.384, midland: 13.282, houston: 14.703, dallas_fort_worth: 14.442,
           amarillo: 12.920, corpus_christi: 14.703, denver: 12.122, grand_junction: 12.369, bakersfield: 14.471}

  daily_highs_2020:
    title: Annual average daily maximum temperature, for the 2020 edition. Oklahoma City's is the older value.
    cite: &weather_2020 {document: ap42-7.1, section: Table 7.1-7}
    keys: [weather_station]
    gives: ambient_max_temperature
    rows: {arcata: 58.8, bakersfield: 76.8, bishop: 73.8, daggett: 81.4, fresno: 76.1, long_beach: 73,
           los_angeles: 69.2, redding: 74.7, sacramento: 73.3, san_diego: 68.9, san_francisco: 64.8,
           santa_barbara: 68.8, santa_maria: 68.1, stockton: 74.4, alamosa: 58.8, colorado_springs: 61.6,
           denver: 63.5, grand_junction: 65.3, limon: 62.2, pueblo: 68.3, tulsa: 70.8, abilene: 75.6, amarillo: 70.3,
           austin: 79.1, brownsville: 82.9, corpus_christi: 81.1, dallas_fort_worth: 76.3, el_paso: 77.5, houston: 79,
           lubbock: 73.9, lufkin: 77.6, midland: 76.7, port_arthur: 77.8, san_angelo: 78, san_antonio: 79.8,
           victoria: 80.1, waco: 77.7, oklahoma_city: 71.06}
  daily_lows_2020:
    title: Annual average daily minimum temperature, for the 2020 edition. Oklahoma City's is the older value.
    cite: *weather_2020
    keys: [weather_station]
    gives: ambient_min_temperature
    rows: {arcata: 44.9, bakersfield: 54, bishop: 38.9, daggett: 54.5, fresno: 52.8, long_beach: 56,
           los_angeles: 56.8, redding: 50.4, sacramento: 49.2, san_diego: 58, san_francisco: 51.1,
           santa_barbara: 49.9, santa_maria: 47.2, stockton: 49.6, alamosa: 24.9, colorado_springs: 36.8,
           denver: 37.9, grand_junction: 41.3, limon: 32, pueblo: 36.2, tulsa: 51.1, abilene: 53.6, amarillo: 44.7,
           austin: 57.8, brownsville: 66.1, corpus_christi: 63.4, dallas_fort_worth: 57, el_paso: 53.1, houston: 60.1,
           lubbock: 48.1, lufkin: 56.4, midland: 51.4, port_arthur: 60.5, san_angelo: 53.5, san_antonio: 59.5,
           victoria: 60.5, waco: 56.6, oklahoma_city: 48.83}
  insolations_2020:
    title: Annual average insolation, for the 2020 edition. Oklahoma City's is the older value.
    cite: *weather_2020
    keys: [weather_station]
    gives: insolation
    rows: {arcata: 1203, bakersfield: 1666, bishop: 1732, daggett: 1806, fresno: 1639, long_beach: 1598,
           los_angeles: 1559, redding: 1517, sacramento: 1555, san_diego: 1608, san_francisco: 1386,
           santa_barbara: 1590, santa_maria: 1633, stockton: 1573, alamosa: 1638, colorado_springs: 1497,
           denver: 1491, grand_junction: 1560, limon: 1523, pueblo: 1613, tulsa: 1407, abilene: 1603, amarillo: 1634,
           austin: 1484, brownsville: 1501, corpus_christi: 1497, dallas_fort_worth: 1481, el_paso: 1818,
           houston: 1404, lubbock: 1653, lufkin: 1432, midland: 1698, port_arthur: 1412, san_angelo: 1617,
           san_antonio: 1477, victoria: 1439, waco: 1505, oklahoma_city: 1509.0}
  site_pressures_2020:
    title: Average atmospheric pressure, for the 2020 edition. Oklahoma City's is the older value.
    cite: *weather_2020
    keys: [weather_station]
    gives: site_pressure
    rows: {arcata: 14.59, bakersfield: 14.43, bishop: 12.68, daggett: 13.71, fresno: 14.52, long_beach: 14.68,
           los_angeles: 14.63, redding: 14.43, sacramento: 14.68, san_diego: 14.69, san_francisco: 14.69,
           santa_barbara: 14.69, santa_maria: 14.56, stockton: 14.68, alamosa: 11.2, colorado_springs: 11.78,
           denver: 12.08, grand_junction: 12.34, limon: 12.02, pueblo: 12.4, tulsa: 14.36, abilene: 13.79,
           amarillo: 12.95, austin: 14.33, brownsville: 14.68, corpus_christi: 14.68, dallas_fort_worth: 14.4,
           el_paso: 12.76, houston: 14.65, lubbock: 13.07, lufkin: 14.55, midland: 13.26, port_arthur: 14.68,
           san_angelo: 13.71, san_antonio: 14.27, victoria: 14.63, waco: 14.43, oklahoma_city: 14.065}

formulas:
  wants_2020_weather:
    - {for: tank, value: storage_method == ap42_2020}
    - {for: loading, value: false}
  has_older_weather: given(weather_station) and known(daily_highs[weather_station])
  has_only_older_weather: shown(weather_station == oklahoma_city)
  lacks_2020_weather: wants_2020_weather and has_only_older_weather
  on_older_weather: has_older_weather and not wants_2020_weather
  could_take_older_weather: wants_2020_weather and has_older_weather and not has_only_older_weather

defaults:
  ambient_max_temperature:
    - when: lacks_2020_weather
      value: daily_highs[weather_station]
      note: &only_older The station has only the older weather here, so both editions use it.
      cite: *weather
    - {when: on_older_weather, value: "daily_highs[weather_station]", cite: *weather}
    - when: not wants_2020_weather
      value: daily_highs_2020[weather_station]
      note: &only_newer The station has only the 2020 edition's weather, so every method uses it.
      cite: *weather_2020
    - {value: "daily_highs_2020[weather_station]", cite: *weather_2020}
  ambient_min_temperature:
    - {when: lacks_2020_weather, value: "daily_lows[weather_station]", note: *only_older, cite: *weather}
    - {when: on_older_weather, value: "daily_lows[weather_station]", cite: *weather}
    - {when: not wants_2020_weather, value: "daily_lows_2020[weather_station]", note: *only_newer, cite: *weather_2020}
    - {value: "daily_lows_2020[weather_station]", cite: *weather_2020}
  ambient_temperature:
    - {value: (ambient_max_temperature + ambient_min_temperature) / 2, note: The mean of the daily high and low.}
  insolation:
    - {when: lacks_2020_weather, value: "insolations[weather_station]", note: *only_older, cite: *weather}
    - {when: on_older_weather, value: "insolations[weather_station]", cite: *weather}
    - {when: not wants_2020_weather, value: "insolations_2020[weather_station]", note: *only_newer, cite: *weather_2020}
    - {value: "insolations_2020[weather_station]", cite: *weather_2020}
  site_pressure:
    # Vasquez-Beggs has an atmosphere of its own, which a state may fix.
    - when: given(atmospheric_pressure) and submitted(flash_method) != vasquez_beggs
      value: submitted(atmospheric_pressure)
      note: The stated atmospheric pressure.
    - {when: underground and not given(weather_station), value: 14.7 psia, note: An underground tank needs no weather.}
    # Stated surface values need no other weather, so this is what is asked for, and not a station.
    - {when: surface_range_is_stated and not given(weather_station), value: unknown}
    - {when: lacks_2020_weather, value: "site_pressures[weather_station]", note: *only_older, cite: *weather}
    - {when: on_older_weather, value: "site_pressures[weather_station]", cite: *weather}
    - {when: not wants_2020_weather, value: "site_pressures_2020[weather_station]", note: *only_newer, cite: *weather_2020}
    - {value: "site_pressures_2020[weather_station]", cite: *weather_2020}
  absorptance:
    - for: tank
      when: shown(color == insulated)
      value: absorptances[white, paint_condition]
      note: Insulation is taken as white paint.
      cite: *paint
    - {when: given(color), value: "absorptances[color, paint_condition]", cite: *paint}

derived:
  handles_liquid:
    wants_2020_weather: {label: use of the 2020 weather, type: flag, help: "Whether the station's weather is the 2020 edition's, where it has two sets."}
  site:
    coldest_station: {label: coldest weather station, type: text, help: The state's coldest weather station.}
    coldest_high: {label: coldest station's daily high, type: temperature, help: Its average daily high.}
    coldest_low: {label: coldest station's daily low, type: temperature, help: Its average daily low.}
