# A laboratory's analysis of the separator liquid, and what our flash of it gives.
fields:
  tank:
    liquid_analysis.h2s: {label: H2S in the liquid, <<: &share {type: mole_percent, max: 105 mol%, since: "0.2", describes: true}, also: [hydrogen sulfide, hydrogen sulphide], help: The mole share of hydrogen sulfide.}
    liquid_analysis.o2: {label: oxygen in the liquid, <<: *share, also: [oxygen], help: The mole share of oxygen.}
    liquid_analysis.co2: {label: CO2 in the liquid, <<: *share, also: [carbon dioxide], help: The mole share of carbon dioxide.}
    liquid_analysis.n2: {label: nitrogen in the liquid, <<: *share, also: [nitrogen], help: The mole share of nitrogen.}
    liquid_analysis.methane: {label: methane in the liquid, <<: *share, also: [c1, ch4], help: The mole share of methane.}
    liquid_analysis.ethane: {label: ethane in the liquid, <<: *share, also: [c2, c2h6], help: The mole share of ethane.}
    liquid_analysis.propane: {label: propane in the liquid, <<: *share, also: [c3, c3h8], help: The mole share of propane.}
    liquid_analysis.isobutane: {label: isobutane in the liquid, <<: *share, also: [ic4, i-c4, i-butane, iso-c4, 2-methylpropane], help: The mole share of isobutane.}
    liquid_analysis.n_butane: {label: n-butane in the liquid, <<: *share, also: [nc4, n-c4, butane, normal butane], help: The mole share of n-butane.}
    liquid_analysis.isopentane: {label: isopentane in the liquid, <<: *share, also: [ic5, i-c5, i-pentane, iso-c5, 2-methylbutane], help: The mole share of isopentane.}
    liquid_analysis.n_pentane: {label: n-pentane in the liquid, <<: *share, also: [nc5, n-c5, pentane, normal pentane], help: The mole share of n-pentane.}
    liquid_analysis.hexanes: {label: hexanes in the liquid, <<: *share, also: [c6, c6s, other hexanes, other c6, other c6s, i-hexanes, isohexanes], help: "The mole share of hexanes, without n-hexane or benzene."}
    liquid_analysis.heptanes: {label: heptanes in the liquid, <<: *share, also: [c7, c7s, nc7, heptane, n-heptane, other heptanes], help: "The mole share of heptanes, without toluene."}
    liquid_analysis.octanes: {label: octanes in the liquid, <<: *share, also: [c8, c8s, nc8, octane, n-octane, other octanes], help: "The mole share of octanes, without the HAP that are listed apart."}
    liquid_analysis.nonanes: {label: nonanes in the liquid, <<: *share, also: [c9, c9s, nc9, nonane, n-nonane, other nonanes], help: The mole share of nonanes.}
    liquid_analysis.benzene: {label: benzene in the liquid, <<: *share, help: The mole share of benzene.}
    liquid_analysis.toluene: {label: toluene in the liquid, <<: *share, help: The mole share of toluene.}
    liquid_analysis.ethylbenzene: {label: ethylbenzene in the liquid, <<: *share, also: [ethyl benzene, e-benzene, et-benzene], help: The mole share of ethylbenzene.}
    liquid_analysis.xylenes: {label: xylenes in the liquid, <<: *share, also: [xylene, total xylenes], help: The mole share of xylenes.}
    liquid_analysis.n_hexane: {label: n-hexane in the liquid, <<: *share, also: [nc6, n-c6, normal hexane], help: The mole share of n-hexane.}
    liquid_analysis.trimethylpentane: {label: "2,2,4-trimethylpentane in the liquid", <<: *share, also: ["2,2,4-trimethylpentane", "2,2,4-tmp", "2,2,4-trimethyl-c5", isooctane], help: "The mole share of 2,2,4-trimethylpentane."}
    liquid_analysis.decanes_plus: {label: C10+ in the liquid, <<: *share, also: [c10+, decane+], help: The mole share of decanes and heavier.}
    liquid_analysis.basis:
      label: basis of the liquid analysis
      type: choice
      since: "0.2"
      describes: true
      choices: {mole: [mol, molar, mole percent, mol percent, mole fraction, mol fraction]}
      also: [unit, units]
      hint: An analysis by weight or volume cannot be used, so give the laboratory's mole % figures.
      help: "What the analysis's shares are of. It may be left out, since only an analysis by moles is read."
    plus_molecular_weight: {label: C10+ molecular weight, type: molecular_weight, since: "0.2", symbol: M_plus, also: [c10+ molecular weight, c10+ mw], help: Molecular weight of the decanes and heavier.}
    plus_specific_gravity: {label: C10+ specific gravity, type: number, above: 0, max: 2, since: "0.2", symbol: g_plus, also: [c10+ specific gravity, c10+ sg], help: "Specific gravity of the decanes and heavier, where water is 1."}
    flash_temperature: {label: flash temperature, type: temperature, since: "0.2", describes: true, symbol: T_flash, help: "The flashed liquid's temperature, in the applicant's own run."}

results:
  tank:
    flash_methane_tpy: {label: flash methane, type: tons_per_year, since: "0.2", entered: true, help: Methane in the flash gas before controls.}
    flash_hap_tpy: {label: flash HAP, type: tons_per_year, since: "0.2", entered: true, help: HAP in the flash gas before controls.}
    flash_benzene_lb_yr: {label: flash benzene, type: pounds_per_year, since: "0.2", entered: true, help: Benzene in the flash gas before controls.}
    flash_h2s_tpy: {label: flash H2S, type: tons_per_year, since: "0.2", entered: true, help: Hydrogen sulfide in the flash gas before controls.}
    bubble_point_psia: {label: bubble point, type: pressure, since: "0.2", symbol: P_b, help: The analysis's bubble point at the temperature that it was sampled at.}

derived:
  source:
    reported_figures_stand: {label: reported pollutants kept, type: flag, help: "Whether a pollutant that the applicant reports stays the result, with our flash only a check on it."}
  tank:
    flashes_analysis: {label: analysis flashed, type: flag, help: "Whether we flash a liquid analysis, as the result or as a check."}
    holds_water: {label: produced water tank, type: flag, help: "Whether the liquid is produced water, which we do not flash."}
    is_well_stream: {label: well stream analysis, type: flag, help: Whether the analysis holds far more gas than its pressure allows.}
    analysis: {label: liquid analysis, type: fluid, help: The liquid analysis in mole percent.}
    analysis_total: {label: total of the analysis, type: mole_percent, help: What the analysis sums to.}
    whole_analysis: {label: complete analysis, type: fluid, help: "The analysis, if it is whole enough to flash."}
    feed: {label: feed to the flash, type: fluid, help: "The analysis scaled to 100%, with its plus fraction's constants."}
    plus_watson_factor: {label: C10+ Watson factor, type: number, symbol: K_w, help: The plus fraction's Watson factor.}
    sampled_temperature: {label: temperature at sampling, type: temperature, help: "The sample's temperature, or failing that the separator's."}
    inlet_temperature: {label: tank inlet temperature, type: temperature, help: The temperature that the liquid is expected to flash at.}
    gor_is_reported: {label: gas-oil ratio reported, type: flag, help: "Whether the gas-oil ratio is the one that the applicant's run gave, to be held against ours."}
    operating_bubble_point: {label: bubble point at the separator, type: pressure, help: The analysis's bubble point at the separator's temperature.}
    tank_pressure: {label: tank pressure, type: pressure, symbol: P_tank, help: The pressure that the liquid flashes to.}
    equilibrium: {label: flashed gas and oil, type: fluid, help: The gas and the oil that the feed parts into.}
    vapor_fraction: {label: vapor fraction, type: number, symbol: v, help: The share of the feed's moles that flashes.}
    oil_volume: {label: oil volume per pound-mole, type: number, symbol: V, help: Barrels of tank oil in a pound-mole.}
    oil_molecular_weight: {label: oil molecular weight, type: molecular_weight, symbol: M_oil, help: The tank oil's molecular weight.}
    gas_moles: {label: flash gas moles per barrel, type: number, symbol: n, help: Pound-moles of flash gas for each barrel of tank oil.}
    our_gor: {label: gas-oil ratio by our flash, type: gas_oil_ratio, symbol: GOR_PR, help: The gas-oil ratio that our flash gives.}
    our_api_gravity: {label: API gravity by our flash, type: api_gravity, help: The gravity of the oil that our flash leaves.}
    our_light_ends: {label: light ends by our flash, type: fraction, help: "Its mole share of methane, ethane and propane."}
    voc_in_gas: {label: VOC in the flash gas, type: molecular_weight, symbol: yM_VOC, help: The pounds of VOC in a pound-mole of flash gas.}
    our_voc_tpy: {label: VOC by our flash, type: tons_per_year, symbol: F_VOC, help: The VOC that our flash gives before controls.}
    methane_in_gas: {label: methane in the flash gas, type: molecular_weight, symbol: yM_methane, help: The pounds of methane in a pound-mole of flash gas.}
    our_methane_tpy: {label: methane by our flash, type: tons_per_year, symbol: F_methane, help: The methane that our flash gives before controls.}
    hap_in_gas: {label: HAP in the flash gas, type: molecular_weight, symbol: yM_HAP, help: The pounds of HAP in a pound-mole of flash gas.}
    our_hap_tpy: {label: HAP by our flash, type: tons_per_year, symbol: F_HAP, help: The HAP that our flash gives before controls.}
    h2s_in_gas: {label: H2S in the flash gas, type: molecular_weight, symbol: yM_H2S, help: The pounds of H2S in a pound-mole of flash gas.}
    our_h2s_tpy: {label: H2S by our flash, type: tons_per_year, symbol: F_H2S, help: The H2S that our flash gives before controls.}
    benzene_in_gas: {label: benzene in the flash gas, type: molecular_weight, symbol: yM_benzene, help: The pounds of benzene in a pound-mole of flash gas.}
    our_benzene_lb_yr: {label: benzene by our flash, type: pounds_per_year, symbol: F_benzene, help: The benzene that our flash gives before controls.}
    n_hexane_in_gas: {label: n-hexane in the flash gas, type: molecular_weight, symbol: yM_hexane, help: The pounds of n-hexane in a pound-mole of flash gas.}
    our_n_hexane_lb_yr: {label: n-hexane by our flash, type: pounds_per_year, symbol: F_hexane, help: The n-hexane that our flash gives before controls.}
    flash_n_hexane_lb_yr: {label: flash n-hexane, type: pounds_per_year, help: n-Hexane in the flash gas before controls.}
    flash_reduction: {label: control of the flash gas, type: fraction, symbol: η_flash, help: The share of the flash gas that controls remove.}
