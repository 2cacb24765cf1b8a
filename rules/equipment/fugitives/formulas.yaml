# Each count times its factor gives total organics, of which a share is the pollutant.
since: "0.3"
for: fugitives

tables:
  # Taken second hand. The copies have no factor for pumps in heavy oil.
  leak_rates:
    title: Total organics from one component in oil and gas production
    cite: &table {document: epa-leaks, section: Table 2-4}
    keys: [text, text]
    gives: lb/hr
    rows:
      gas: {valves: 0.0045 kg/hr, pumps: 0.0024 kg/hr, connectors: 0.0002 kg/hr, flanges: 0.00039 kg/hr, open_ended_lines: 0.002 kg/hr, other: 0.0088 kg/hr}
      light_oil: {valves: 0.0055, pumps: 0.0287, connectors: 0.00046, flanges: 0.00024, open_ended_lines: 0.0031, other: 0.0165}
      heavy_oil: {valves: 0.000019, connectors: 0.000017, flanges: 0.00000086, open_ended_lines: 0.00031, other: 0.000071}
      water_oil: {valves: 0.00022, pumps: 0.000053, connectors: 0.00024, flanges: 0.0000064, open_ended_lines: 0.00055, other: 0.0309}

defaults:
  leak_factors.<SERVICE>.<TYPE>:
    - when: known(leak_rates['<SERVICE>', '<TYPE>'])
      value: leak_rates['<SERVICE>', '<TYPE>']
      cite: *table

formulas:
  leaks_<SERVICE>_<TYPE>:
    is: {label: organics from <TYPE.label> in <SERVICE.label> service, type: pounds_per_hour, pollutant: voc, symbol: L_<SERVICE>_<TYPE>, help: The count times the factor.}
    when: components.<SERVICE>.<TYPE> > 0
    value: components.<SERVICE>.<TYPE> * leak_factors.<SERVICE>.<TYPE>
  has_<SERVICE>_service: any(components.<SERVICE>.<TYPE> > 0 for each TYPE)
  has_liquid_service: any(has_<SERVICE>_service for each SERVICE in liquid)
  leaks_in_<SERVICE>:
    is: {label: organics in <SERVICE.label> service, type: pounds_per_hour, symbol: L_<SERVICE>, help: Before any leak program.}
    value: sum(if computed(leaks_<SERVICE>_<TYPE>) then leaks_<SERVICE>_<TYPE> else 0 lb/hr for each TYPE)
  prevented_in_<SERVICE>:
    is: {label: organics prevented in <SERVICE.label> service, type: pounds_per_hour, symbol: R_<SERVICE>, help: What the leak program is credited with.}
    value: >-
      sum(if given(leak_reductions.<SERVICE>.<TYPE>) and computed(leaks_<SERVICE>_<TYPE>)
      then leaks_<SERVICE>_<TYPE> * leak_reductions.<SERVICE>.<TYPE> else 0 lb/hr for each TYPE)

  gas_leaks_<P>: {each: {P: [vapor, not voc]}, value: has_gas_service and gas_has_<P>}
  gas_leaks_voc: has_gas_service
  liquid_leaks_<P>: {each: {P: [vapor, not voc]}, value: has_liquid_service and given(liquid_<P>_fraction)}
  liquid_leaks_voc: has_liquid_service
  water_<P>_share: {each: {P: [vapor, not voc]}, value: liquid_<P>_fraction}
  water_voc_share: water_voc_fraction
  # The pollutant in x of gas, y of oil, and z of water and oil.
  <P>_in_leaks(x, y, z):
    each: {P: vapor}
    value: >-
      (if gas_leaks_<P> then x * <P>_fraction else 0 lb/hr) + (if liquid_leaks_<P> then y * liquid_<P>_fraction else 0 lb/hr)
      + (if liquid_leaks_<P> and has_water_oil_service then z * water_<P>_share else 0 lb/hr)
  uncontrolled_<P>_lb_hr:
    each: {P: vapor}
    cases:
      - {each: {P: voc}, when: not given(components), asks: components.gas.valves}
      - when: gas_leaks_<P> or liquid_leaks_<P>
        value: <P>_in_leaks(leaks_in_gas, leaks_in_light_oil + leaks_in_heavy_oil, leaks_in_water_oil)
      - {each: {P: voc}, value: 0}
  <P>_control:
    each: {P: vapor}
    when: given(leak_reductions) and shown(uncontrolled_<P>_lb_hr > 0 lb/hr)
    value: <P>_in_leaks(prevented_in_gas, prevented_in_light_oil + prevented_in_heavy_oil, prevented_in_water_oil) / uncontrolled_<P>_lb_hr
  site_organics_fraction: >-
    sum(facility.gas_analysis.<GAS> * <GAS.weight> for each GAS in organics) / site_gas_sum * 1 lb/lb-mol / site_gas_weight

alternatives:
  - say: "shares of the organics alone, since the factors are of total organics"
    for: fugitives
    when: given(facility.gas_analysis) and has_gas_service and shown(site_organics_fraction > 0)
    set: {leaks_in_gas: leaks_in_gas / site_organics_fraction, prevented_in_gas: prevented_in_gas / site_organics_fraction}

slips:
  - say: the components in oil and water service were left out
    for: fugitives
    when: has_gas_service and has_liquid_service
    set: {liquid_voc_fraction: 0%, water_voc_fraction: 0%}
  - say: the gas's share of VOC was used for the liquids too
    for: fugitives
    when: has_gas_service and has_liquid_service
    set: {liquid_voc_fraction: voc_fraction}

not_counted:
  - for: fugitives
    when: has_liquid_service and any(gas_leaks_<P> and not liquid_leaks_<P> for each P in vapor)
    say: >-
      Leaks of liquid count only towards VOC, and towards a pollutant whose share of the liquid is given, such as
      `liquid_hap_fraction`.
  - for: fugitives
    when: has_gas_service and any(liquid_leaks_<P> and not gas_leaks_<P> for each P in vapor)
    say: Leaks of gas count only towards VOC, and towards a pollutant whose share of the gas is known.
