# From the volume of gas that a source lets out, which its kind gives, to the weight of each pollutant.
since: "0.3"
for: releases_gas

formulas:
  hourly_gas:
    is: {label: gas in an hour, unit: scf/hr, symbol: Q_hr, help: The gas that is let out in the worst hour.}
  yearly_gas:
    is: {label: gas in a year, unit: scf/yr, symbol: Q_yr, help: The gas that is let out in a year.}
    value: hourly_gas * hours
  releases_<P>: {each: {P: [vapor, not voc]}, value: gas_has_<P>}
  releases_voc: true
  uncontrolled_<P>_lb_hr:
    each: {P: vapor}
    cases:
      - {when: releases_<P> and shown(hourly_gas == 0 scf/hr), value: 0}
      - {when: releases_<P>, value: "weight_in(hourly_gas, <P>_fraction)"}
  vented_heat:
    - {when: known(heating_value), value: yearly_gas * heating_value}
    - {when: shown(voc_fraction > 0), value: uncontrolled_voc_tpy / voc_fraction * heat_of_organics}
    - {value: uncontrolled_voc_tpy * heat_of_organics}
