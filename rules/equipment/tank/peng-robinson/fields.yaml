# A laboratory's analysis of the separator liquid, and what our flash of it gives.
fields:
  tank:
    liquid_analysis.h2s: {label: H2S in the liquid, grid: [Liquid analysis, H2S, mol%], <<: &share {type: mole_percent, max: 105 mol%, since: "0.2", describes: true}, also: [hydrogen sulfide, hydrogen sulphide], help: The mole share of hydrogen sulfide.}
    liquid_analysis.o2: {label: oxygen in the liquid, grid: [Liquid analysis, oxygen, mol%], <<: *share, also: [oxygen], help: The mole share of oxygen.}
    liquid_analysis.co2: {label: CO2 in the liquid, grid: [Liquid analysis, CO2, mol%], <<: *share, also: [carbon dioxide], help: The mole share of carbon dioxide.}
    liquid_analysis.n2: {label: nitrogen in the liquid, grid: [Liquid analysis, nitrogen, mol%], <<: *share, also: [nitrogen], help: The mole share of nitrogen.}
    liquid_analysis.methane: {label: methane in the liquid, grid: [Liquid analysis, methane, mol%], <<: *share, also: [c1, ch4], help: The mole share of methane.}
    liquid_analysis.ethane: {label: ethane in the liquid, grid: [Liquid analysis, ethane, mol%], <<: *share, also: [c2, c2h6], help: The mole share of ethane.}
    liquid_analysis.propane: {label: propane in the liquid, grid: [Liquid analysis, propane, mol%], <<: *share, also: [c3, c3h8], help: The mole share of propane.}
    liquid_analysis.isobutane: {label: isobutane in the liquid, grid: [Liquid analysis, isobutane, mol%], <<: *share, also: [ic4, i-c4, i-butane, iso-c4, 2-methylpropane], help: The mole share of isobutane.}
    liquid_analysis.n_butane: {label: n-butane in the liquid, grid: [Liquid analysis, n-butane, mol%], <<: *share, also: [nc4, n-c4, butane, normal butane], help: The mole share of n-butane.}
    liquid_analysis.isopentane: {label: isopentane in the liquid, grid: [Liquid analysis, isopentane, mol%], <<: *share, also: [ic5, i-c5, i-pentane, iso-c5, 2-methylbutane], help: The mole share of isopentane.}
    liquid_analysis.n_pentane: {label: n-pentane in the liquid, grid: [Liquid analysis, n-pentane, mol%], <<: *share, also: [nc5, n-c5, pentane, normal pentane], help: The mole share of n-pentane.}
    liquid_analysis.hexanes: {label: hexanes in the liquid, grid: [Liquid analysis, hexanes, mol%], <<: *share, also: [c6, c6s, other hexanes, other c6, other c6s, i-hexanes, isohexanes], help: "The mole share of hexanes, without n-hexane or benzene."}
    liquid_analysis.heptanes: {label: heptanes in the liquid, grid: [Liquid analysis, heptanes, mol%], <<: *share, also: [c7, c7s, nc7, heptane, n-heptane, other heptanes], help: "The mole share of heptanes, without toluene."}
    liquid_analysis.octanes: {label: octanes in the liquid, grid: [Liquid analysis, octanes, mol%], <<: *share, also: [c8, c8s, nc8, octane, n-octane, other octanes], help: "The mole share of octanes, without the HAP that are listed apart."}
    liquid_analysis.nonanes: {label: nonanes in the liquid, grid: [Liquid analysis, nonanes, mol%], <<: *share, also: [c9, c9s, nc9, nonane, n-nonane, other nonanes], help: The mole share of nonanes.}
    liquid_analysis.benzene: {label: benzene in the liquid, grid: [Liquid analysis, benzene, mol%], <<: *share, help: The mole share of benzene.}
    liquid_analysis.toluene: {label: toluene in the liquid, grid: [Liquid analysis, toluene, mol%], <<: *share, help: The mole share of toluene.}
    liquid_analysis.ethylbenzene: {label: ethylbenzene in the liquid, grid: [Liquid analysis, ethylbenzene, mol%], <<: *share, also: [ethyl benzene, e-benzene, et-benzene], help: The mole share of ethylbenzene.}
    liquid_analysis.xylenes: {label: xylenes in the liquid, grid: [Liquid analysis, xylenes, mol%], <<: *share, also: [xylene, total xylenes], help: The mole share of xylenes.}
    liquid_analysis.n_hexane: {label: n-hexane in the liquid, grid: [Liquid analysis, n-hexane, mol%], <<: *share, also: [nc6, n-c6, normal hexane], help: The mole share of n-hexane.}
    liquid_analysis.trimethylpentane: {label: "2,2,4-trimethylpentane in the liquid", grid: [Liquid analysis, "2,2,4-trimethylpentane", mol%], <<: *share, also: ["2,2,4-trimethylpentane", "2,2,4-tmp", "2,2,4-trimethyl-c5", isooctane], help: "The mole share of 2,2,4-trimethylpentane."}
    liquid_analysis.decanes_plus: {label: C10+ in the liquid, grid: [Liquid analysis, C10+, mol%], <<: *share, also: [c10+, decane+], help: The mole share of decanes and heavier.}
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
    flash_methane_tpy: {label: flash methane, type: tons_per_year, since: "0.2", entered: true, pollutant: methane, detail: true, entered_when: reported_methane_stands, help: Methane in the flash gas before controls.}
    flash_hap_tpy: {label: flash HAP, type: tons_per_year, since: "0.2", entered: true, pollutant: hap, detail: true, entered_when: reported_hap_stands, help: HAP in the flash gas before controls.}
    flash_benzene_lb_yr: {label: flash benzene, type: pounds_per_year, since: "0.2", entered: true, pollutant: benzene, detail: true, entered_when: reported_benzene_stands, help: Benzene in the flash gas before controls.}
    flash_h2s_tpy: {label: flash H2S, type: tons_per_year, since: "0.2", entered: true, pollutant: h2s, detail: true, entered_when: reported_h2s_stands, help: Hydrogen sulfide in the flash gas before controls.}
    bubble_point_psia: {label: bubble point, type: pressure, since: "0.2", symbol: P_b, help: The analysis's bubble point at the temperature that it was sampled at.}

derived:
  tank:
    analysis: {label: liquid analysis, type: fluid, help: The liquid analysis in mole percent.}
