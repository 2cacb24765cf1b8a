# A loadout's inputs and results.
fields:
  loading:
    method:
      label: loading method
      type: choice
      selects: true
      choices: [ap42, ap42_factor, state_factor, site_factor, simulator, water_fraction, other]
      also: [loading method]
      help: "How the loading factor is found: AP-42's equation, its ready factors, the state's, or another way."
    fill: {label: fill method, type: choice, choices: {submerged: [submerged fill], bottom: [bottom loading, bottom fill], splash: [splash fill]}, also: [fill type, fill method], describes: true, help: How the truck is filled.}
    service: {label: truck service, type: choice, choices: {dedicated_normal: [normal], dedicated_vapor_balance: [vapor balance], clean: []}, describes: true, help: What the empty truck holds.}
    saturation_factor: {label: saturation factor, type: number, above: 0, symbol: S, also: [s, s factor], help: "AP-42's saturation factor, S. Left out, it comes from the fill method and the truck's service."}
    max_rate: {label: maximum loading rate, type: rate, symbol: R, also: [max loading rate, maximum rate, pumping rate], help: "The maximum pumping rate. With it, hourly emissions are worked out."}
    max_temperature: {label: hourly liquid temperature, type: temperature, symbol: T_max, also: [max temp, maximum temperature], help: The liquid temperature that hourly emissions are worked at.}
    max_operating_temperature: {label: hottest loading temperature, type: temperature, help: The hottest that the liquid is ever loaded.}
    temperature_basis: {label: basis of the temperature, type: choice, choices: [site_data, standard, ambient], help: Where the annual temperature comes from.}
    leak_test: {label: truck leak test, type: choice, choices: {none: [untested, "no"], nsps_xx: [nsps, nsps subpart xx], mact: [], vacuum: []}, describes: true, help: "The trucks' leak test, or vacuum-assisted collection."}
    based_on: {label: related oil loadout, type: reference, help: "For produced water worked as a share of the oil's factor, the ID of the oil loadout."}
    water_fraction: {label: water's share of the oil factor, type: fraction, small: true, symbol: w, help: The share of the oil's loading factor that the water takes.}
    max_annual_throughput: {label: maximum annual throughput, type: throughput, symbol: Q_max, help: The throughput that potential to emit is worked from.}

results:
  loading:
    loading_factor: {label: annual loading factor, type: emission_factor, symbol: L, help: "Uncontrolled organic vapor, in lb for each 1,000 gal loaded."}
    max_loading_factor: {label: hourly loading factor, type: emission_factor, symbol: L_max, help: "Uncontrolled organic vapor in the hourly case, in lb for each 1,000 gal loaded."}
    uncontrolled_voc_lb_hr: {for: [loading, runs_by_hour], label: hourly uncontrolled VOC, type: pounds_per_hour, symbol: U_hr, pollutant: voc, detail: true, help: Hourly VOC before controls.}
    uncollected_voc_lb_hr: {label: hourly uncollected VOC, type: pounds_per_hour, symbol: E_fug_hr, pollutant: voc, detail: true, help: Hourly VOC that escapes collection.}
    stack_voc_lb_hr: {label: hourly stack VOC, type: pounds_per_hour, symbol: E_stack_hr, pollutant: voc, detail: true, help: Hourly VOC that leaves the control device.}
