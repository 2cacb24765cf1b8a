fields:
  facility:
    county_rvp.low: {label: county's low RVP, type: pressure, help: "A low RVP that is typical of the county, for tanks whose lease has none."}
    county_rvp.middle: {label: county's middle RVP, type: pressure, help: A middle RVP that is typical of the county.}
    county_rvp.high: {label: county's high RVP, type: pressure, help: A high RVP that is typical of the county.}
  tank:
    lease_production: {label: lease production, type: throughput, help: "The whole lease's oil and water, stated on any of its tanks and shared among them if none gives a throughput."}
    daily_temperature_swing: {label: daily temperature change, type: temperature_difference, also: [diurnal temperature change], help: The average daily change in air temperature that the applicant used.}
