# A laboratory's analysis of the separator liquid, and what our flash of it gives.
fields:
  tank:
    liquid_analysis.h2s: {<<: &share {type: mole_percent, max: 105 mol%, since: "0.2", describes: true}, also: [hydrogen sulfide, hydrogen sulphide], help: Hydrogen sulfide.}
    liquid_analysis.o2: {<<: *share, also: [oxygen], help: Oxygen.}
    liquid_analysis.co2: {<<: *share, also: [carbon dioxide], help: Carbon dioxide.}
    liquid_analysis.n2: {<<: *share, also: [nitrogen], help: Nitrogen.}
    liquid_analysis.methane: {<<: *share, also: [c1, ch4], help: Methane.}
    liquid_analysis.ethane: {<<: *share, also: [c2, c2h6], help: Ethane.}
    liquid_analysis.propane: {<<: *share, also: [c3, c3h8], help: Propane.}
    liquid_analysis.isobutane: {<<: *share, also: [ic4, i-c4, i-butane, iso-c4, 2-methylpropane], help: Isobutane.}
    liquid_analysis.n_butane: {<<: *share, also: [nc4, n-c4, butane, normal butane], help: n-Butane.}
    liquid_analysis.isopentane: {<<: *share, also: [ic5, i-c5, i-pentane, iso-c5, 2-methylbutane], help: Isopentane.}
    liquid_analysis.n_pentane: {<<: *share, also: [nc5, n-c5, pentane, normal pentane], help: n-Pentane.}
    liquid_analysis.hexanes: {<<: *share, also: [c6, c6s, other hexanes, other c6, other c6s, i-hexanes, isohexanes], help: "Hexanes, without n-hexane or benzene."}
    liquid_analysis.heptanes: {<<: *share, also: [c7, c7s, nc7, heptane, n-heptane, other heptanes], help: "Heptanes, without toluene."}
    liquid_analysis.octanes: {<<: *share, also: [c8, c8s, nc8, octane, n-octane, other octanes], help: "Octanes, without the HAP that are listed apart."}
    liquid_analysis.nonanes: {<<: *share, also: [c9, c9s, nc9, nonane, n-nonane, other nonanes], help: Nonanes.}
    liquid_analysis.benzene: {<<: *share, help: Benzene.}
    liquid_analysis.toluene: {<<: *share, help: Toluene.}
    liquid_analysis.ethylbenzene: {<<: *share, also: [ethyl benzene, e-benzene, et-benzene], help: Ethylbenzene.}
    liquid_analysis.xylenes: {<<: *share, also: [xylene, total xylenes], help: Xylenes.}
    liquid_analysis.n_hexane: {<<: *share, also: [nc6, n-c6, normal hexane], help: n-Hexane.}
    liquid_analysis.trimethylpentane: {<<: *share, also: ["2,2,4-trimethylpentane", "2,2,4-tmp", "2,2,4-trimethyl-c5", isooctane], help: "2,2,4-Trimethylpentane."}
    liquid_analysis.decanes_plus: {<<: *share, also: [c10+, decane+], help: Decanes and heavier.}
    liquid_analysis.basis:
      type: choice
      since: "0.2"
      describes: true
      choices: {mole: [mol, molar, mole percent, mol percent, mole fraction, mol fraction]}
      also: [unit, units]
      hint: An analysis by weight or volume cannot be used, so give the laboratory's mole % figures.
      help: What the shares are of. It may be left out, since only an analysis by moles is read.
    plus_molecular_weight: {type: molecular_weight, since: "0.2", symbol: M_plus, also: [c10+ molecular weight, c10+ mw], help: Molecular weight of the decanes and heavier.}
    plus_specific_gravity: {type: number, above: 0, max: 2, since: "0.2", symbol: g_plus, also: [c10+ specific gravity, c10+ sg], help: "Their specific gravity, where water is 1."}
    flash_temperature: {type: temperature, since: "0.2", describes: true, symbol: T_flash, help: "The flashed liquid's temperature, in the applicant's own run."}

results:
  tank:
    flash_methane_tpy: {type: tons_per_year, since: "0.2", entered: true, help: Methane in the flash gas before controls.}
    flash_hap_tpy: {type: tons_per_year, since: "0.2", entered: true, help: HAP in the flash gas before controls.}
    flash_benzene_lb_yr: {type: pounds_per_year, since: "0.2", entered: true, help: Benzene in the flash gas before controls.}
    flash_h2s_tpy: {type: tons_per_year, since: "0.2", entered: true, help: Hydrogen sulfide in the flash gas before controls.}
    bubble_point_psia: {type: pressure, since: "0.2", symbol: P_b, help: The analysis's bubble point at the temperature that it was sampled at.}

derived:
  source:
    reported_figures_stand: {type: flag, help: "Whether a pollutant that the applicant reports stays the result, with our flash only a check on it."}
  tank:
    flashes_analysis: {type: flag, help: "Whether we flash a liquid analysis, as the result or as a check."}
    holds_water: {type: flag, help: "Whether the liquid is produced water, which we do not flash."}
    is_well_stream: {type: flag, help: Whether the analysis holds far more gas than its pressure allows.}
    analysis: {type: fluid, help: The liquid analysis in mole percent.}
    analysis_total: {type: mole_percent, help: What the analysis sums to.}
    whole_analysis: {type: fluid, help: "The analysis, if it is whole enough to flash."}
    feed: {type: fluid, help: "The analysis scaled to 100%, with its plus fraction's constants."}
    plus_watson_factor: {type: number, symbol: K_w, help: The plus fraction's Watson factor.}
    sampled_temperature: {type: temperature, help: "The sample's temperature, or failing that the separator's."}
    inlet_temperature: {type: temperature, help: The temperature that the liquid is expected to flash at.}
    gor_is_reported: {type: flag, help: "Whether the gas-oil ratio is the one that the applicant's run gave, to be held against ours."}
    operating_bubble_point: {type: pressure, help: The analysis's bubble point at the separator's temperature.}
    tank_pressure: {type: pressure, symbol: P_tank, help: The pressure that the liquid flashes to.}
    equilibrium: {type: fluid, help: The gas and the oil that the feed parts into.}
    vapor_fraction: {type: number, symbol: v, help: The share of the feed's moles that flashes.}
    oil_volume: {type: number, symbol: V, help: Barrels of tank oil in a pound-mole.}
    oil_molecular_weight: {type: molecular_weight, symbol: M_oil, help: The tank oil's molecular weight.}
    gas_moles: {type: number, symbol: n, help: Pound-moles of flash gas for each barrel of tank oil.}
    our_gor: {type: gas_oil_ratio, symbol: GOR_PR, help: The gas-oil ratio that our flash gives.}
    our_api_gravity: {type: api_gravity, help: The gravity of the oil that our flash leaves.}
    our_light_ends: {type: fraction, help: "Its mole share of methane, ethane and propane."}
    voc_in_gas: {type: molecular_weight, symbol: yM_VOC, help: The pounds of VOC in a pound-mole of flash gas.}
    our_voc_tpy: {type: tons_per_year, symbol: F_VOC, help: The VOC that our flash gives before controls.}
    methane_in_gas: {type: molecular_weight, symbol: yM_methane, help: The pounds of methane in a pound-mole of flash gas.}
    our_methane_tpy: {type: tons_per_year, symbol: F_methane, help: The methane that our flash gives before controls.}
    hap_in_gas: {type: molecular_weight, symbol: yM_HAP, help: The pounds of HAP in a pound-mole of flash gas.}
    our_hap_tpy: {type: tons_per_year, symbol: F_HAP, help: The HAP that our flash gives before controls.}
    h2s_in_gas: {type: molecular_weight, symbol: yM_H2S, help: The pounds of H2S in a pound-mole of flash gas.}
    our_h2s_tpy: {type: tons_per_year, symbol: F_H2S, help: The H2S that our flash gives before controls.}
    benzene_in_gas: {type: molecular_weight, symbol: yM_benzene, help: The pounds of benzene in a pound-mole of flash gas.}
    our_benzene_lb_yr: {type: pounds_per_year, symbol: F_benzene, help: The benzene that our flash gives before controls.}
    n_hexane_in_gas: {type: molecular_weight, symbol: yM_hexane, help: The pounds of n-hexane in a pound-mole of flash gas.}
    our_n_hexane_lb_yr: {type: pounds_per_year, symbol: F_hexane, help: The n-hexane that our flash gives before controls.}
    flash_n_hexane_lb_yr: {type: pounds_per_year, help: n-Hexane in the flash gas before controls.}
    flash_reduction: {type: fraction, symbol: η_flash, help: The share of the flash gas that controls remove.}
