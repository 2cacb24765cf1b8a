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

defaults:
  insolation:
    - {value: "insolations[weather_station]", cite: *weather}
  site_pressure:
    - {value: "site_pressures[weather_station]", cite: *weather}
  absorptance:
    - {when: given(color), value: "absorptances[color, paint_condition]", cite: *paint}
  ambient_max_temperature:
    - {value: "daily_highs[weather_station]", cite: *weather}
  ambient_min_temperature:
    - {value: "daily_lows[weather_station]", cite: *weather}
  ambient_temperature:
    - {value: (ambient_max_temperature + ambient_min_temperature) / 2, note: The mean of the daily high and low.}
