# Our own flash of a liquid analysis, and the pollutants that it gives.
for: tank

defaults:
  flash_temperature:
    - {value: separator_temperature, note: The separator's.}

formulas:
  absolute(x): (x as psig) * 1 psia + tank_pressure
  analysis_is_cross_check: given(liquid_analysis) and flash_method in [ep_tank, simulator, gor, measurement, other]
  highest_stated_pressure:
    - when: given(sample.pressure, separator_pressure)
      value: max(absolute(sample.pressure), absolute(separator_pressure))
    - when: given(sample.pressure)
      value: absolute(sample.pressure)
    - value: absolute(separator_pressure)
  flashes_analysis:
    is: {label: analysis flashed, type: flag, help: "Whether we flash a liquid analysis, as the result or as a check."}
    value: flash_method == peng_robinson or analysis_is_cross_check
  holds_water:
    is: {label: produced water tank, type: flag, help: "Whether the liquid is produced water, which we do not flash."}
    value: shown(liquid == produced_water)
  is_well_stream:
    is: {label: well stream analysis, type: flag, help: Whether the analysis holds far more gas than its pressure allows.}
    cases:
      # Separator liquid boils at about the pressure that it came from. The margins are ours.
      - when: given(sample.pressure) or given(separator_pressure)
        value: shown(bubble_point_psia > max(500 psia, 5 * highest_stated_pressure))
      - {value: shown(bubble_point_psia > 1500 psia)}
  sampled_temperature:
    is: {label: temperature at sampling, type: temperature, help: "The sample's temperature, or failing that the separator's."}
    cases:
      - {when: given(sample.temperature), value: sample.temperature}
      - {when: given(flash_temperature) and not given(separator_temperature), value: flash_temperature}
      - {value: separator_temperature}
  inlet_temperature:
    is: {label: tank inlet temperature, type: temperature, help: The temperature that the liquid is expected to flash at.}
    value: separator_temperature
  gor_is_reported:
    is: {label: gas-oil ratio reported, type: flag, help: "Whether the gas-oil ratio is the one that the applicant's run gave, to be held against ours."}
    value: analysis_is_cross_check and flash_method != gor and given(reported.gor_scf_bbl)
  tank_pressure:
    is: {label: tank pressure, type: pressure, symbol: P_tank, help: The pressure that the liquid flashes to.}
    cases:
      - {when: given(site_pressure) or given(atmospheric_pressure) or given(weather_station), value: site_pressure}
      - {value: atmospheric_pressure}
  flash_reduction:
    is: {label: control of the flash gas, type: fraction, symbol: η_flash, help: The share of the flash gas that controls remove.}
    cases:
      - {when: storage_method == carb and not claims_control, value: 1 - flash_control_factor * (1 - overall_control)}
      - {value: overall_control}
  reported_figures_stand: has_flash and flash_method != peng_robinson and not has_benzene_factor and not has_n_hexane_factor
  analysis_total:
    is: {label: total of the analysis, type: mole_percent, help: What the analysis sums to.}
    value: total_of(analysis)
  plus_watson_factor:
    is: {label: C10+ Watson factor, type: number, symbol: K_w, help: The plus fraction's Watson factor.}
    value: watson_factor(plus_molecular_weight, plus_specific_gravity)
  whole_analysis:
    is: {label: complete analysis, type: fluid, help: "The analysis, if it is whole enough to flash."}
    cases:
      - {when: holds_water, unknown: "the flash of an analysis is for oil, and the equation of state does not hold for water"}
      - {value: if_whole(analysis)}
  feed:
    is: {label: feed to the flash, type: fluid, help: "The analysis scaled to 100%, with its plus fraction's constants."}
    value: feed_of(whole_analysis, plus_molecular_weight, plus_specific_gravity)
  bubble_point_psia:
    when: flashes_analysis
    value: bubble_point(feed, sampled_temperature)
    note: the pressure at which Σ z K is 1
  operating_bubble_point:
    is: {label: bubble point at the separator, type: pressure, help: The analysis's bubble point at the separator's temperature.}
    value: bubble_point(feed, separator_temperature)
  equilibrium:
    is: {label: flashed gas and oil, type: fluid, help: The gas and the oil that the feed parts into.}
    cases:
      - {when: is_well_stream, unknown: "the analysis boils far above the pressure that it was taken at, so it is of a well stream"}
      - {value: "flashed(feed, flash_temperature, tank_pressure)"}
  vapor_fraction:
    is: {label: vapor fraction, type: number, symbol: v, help: The share of the feed's moles that flashes.}
    value: vapor_share(equilibrium)
    note: the root of Σ z (K − 1) / (1 + v (K − 1))
  oil_volume:
    is: {label: oil volume per pound-mole, type: number, symbol: V, help: Barrels of tank oil in a pound-mole.}
    value: barrels_per_mole(equilibrium)
    note: Σ (x M / g) / 350.16
  oil_molecular_weight:
    is: {label: oil molecular weight, type: molecular_weight, symbol: M_oil, help: The tank oil's molecular weight.}
    value: weight_of_oil(equilibrium)
    note: Σ x M
  gas_moles:
    is: {label: flash gas moles per barrel, type: number, symbol: n, help: Pound-moles of flash gas for each barrel of tank oil.}
    value: vapor_fraction / ((1 - vapor_fraction) * oil_volume)
  # At 60 °F a pound-mole of gas is 379.48 scf, and a barrel of water is 350.16 lb.
  our_gor:
    is: {label: gas-oil ratio by our flash, type: gas_oil_ratio, symbol: GOR_PR, help: The gas-oil ratio that our flash gives.}
    value: 379.48 * gas_moles
    units: {result: scf/bbl}
  our_api_gravity:
    is: {label: API gravity by our flash, type: api_gravity, help: The gravity of the oil that our flash leaves.}
    value: 141.5 * (350.16 * oil_volume) / oil_molecular_weight - 131.5
    units: {oil_molecular_weight: lb/lb-mol, result: API}
  our_light_ends:
    is: {label: light ends by our flash, type: fraction, help: "Its mole share of methane, ethane and propane."}
    value: share_of_oil(equilibrium, 'light_ends')
  flashed_weight(x): gas_moles * 1 lb-mol/bbl * x * throughput
  voc_in_gas:
    is: {label: VOC in the flash gas, type: molecular_weight, symbol: yM_VOC, help: The pounds of VOC in a pound-mole of flash gas.}
    value: weight_in_gas(equilibrium, 'voc')
    note: Σ y M over propane and heavier
  our_voc_tpy:
    is: {label: VOC by our flash, type: tons_per_year, symbol: F_VOC, help: The VOC that our flash gives before controls.}
    value: flashed_weight(voc_in_gas)
  methane_in_gas:
    is: {label: methane in the flash gas, type: molecular_weight, symbol: yM_methane, help: The pounds of methane in a pound-mole of flash gas.}
    value: weight_in_gas(equilibrium, 'methane')
    note: y M of methane
  our_methane_tpy:
    is: {label: methane by our flash, type: tons_per_year, symbol: F_methane, help: The methane that our flash gives before controls.}
    when: flashes_analysis
    value: flashed_weight(methane_in_gas)
  flash_methane_tpy:
    when: flashes_analysis and not takes_flash_methane_share
    value: our_methane_tpy
  hap_in_gas:
    is: {label: HAP in the flash gas, type: molecular_weight, symbol: yM_HAP, help: The pounds of HAP in a pound-mole of flash gas.}
    value: weight_in_gas(equilibrium, 'hap')
    note: Σ y M over the HAP
  our_hap_tpy:
    is: {label: HAP by our flash, type: tons_per_year, symbol: F_HAP, help: The HAP that our flash gives before controls.}
    when: flashes_analysis
    value: flashed_weight(hap_in_gas)
  flash_hap_tpy:
    when: flashes_analysis and not takes_flash_hap_share
    value: our_hap_tpy
  h2s_in_gas:
    is: {label: H2S in the flash gas, type: molecular_weight, symbol: yM_H2S, help: The pounds of H2S in a pound-mole of flash gas.}
    value: weight_in_gas(equilibrium, 'h2s')
    note: y M of H2S
  our_h2s_tpy:
    is: {label: H2S by our flash, type: tons_per_year, symbol: F_H2S, help: The H2S that our flash gives before controls.}
    when: flashes_analysis
    value: flashed_weight(h2s_in_gas)
  flash_h2s_tpy:
    when: flashes_analysis and not takes_flash_h2s_share
    value: our_h2s_tpy
  benzene_in_gas:
    is: {label: benzene in the flash gas, type: molecular_weight, symbol: yM_benzene, help: The pounds of benzene in a pound-mole of flash gas.}
    value: weight_in_gas(equilibrium, 'benzene')
    note: y M of benzene
  our_benzene_lb_yr:
    is: {label: benzene by our flash, type: pounds_per_year, symbol: F_benzene, help: The benzene that our flash gives before controls.}
    when: flashes_analysis
    value: flashed_weight(benzene_in_gas)
  flash_benzene_lb_yr:
    when: flashes_analysis and not takes_flash_benzene_share
    value: our_benzene_lb_yr
  n_hexane_in_gas:
    is: {label: n-hexane in the flash gas, type: molecular_weight, symbol: yM_hexane, help: The pounds of n-hexane in a pound-mole of flash gas.}
    value: weight_in_gas(equilibrium, 'n_hexane')
    note: y M of n-hexane
  our_n_hexane_lb_yr:
    is: {label: n-hexane by our flash, type: pounds_per_year, symbol: F_hexane, help: The n-hexane that our flash gives before controls.}
    when: flashes_analysis
    value: flashed_weight(n_hexane_in_gas)
  flash_n_hexane_lb_yr:
    is: {label: flash n-hexane, type: pounds_per_year, help: n-Hexane in the flash gas before controls.}
    when: flashes_analysis and not takes_flash_n_hexane_share
    value: our_n_hexane_lb_yr
  gor_scf_bbl:
    - {when: flash_method == peng_robinson, value: our_gor}
    - {when: gor_is_reported, value: reported.gor_scf_bbl}
  flash_voc_tpy: {when: flash_method == peng_robinson, value: our_voc_tpy}

not_counted:
  - for: tank
    when: flashes_analysis and known(our_voc_tpy) and not given(methane_fraction, hap_fraction, h2s_fraction)
    say: Methane, HAP and H2S from the liquid analysis are for the flash alone. Working and breathing count only where a share is given.
  - for: tank
    when: >-
      flashes_analysis and burns(control_device)
      and has_own_device and shown(flash_h2s_tpy > 0 tpy) and not computed(so2_tpy)
    say: The SO2 from burning the flash gas's {flash_h2s_tpy} of H2S is not counted. Give it as `reported.so2_tpy`.
