# The site's gas: a laboratory's analysis, and the properties that follow from it.
since: "0.3"
for: site

lists:
  # Molecular weights, and higher heating values of the ideal gas in Btu/scf, are from the Python library chemicals 1.5.2.
  GAS:
    h2s: {label: H2S, weight: 34.081, heat: 637, in: [], also: [hydrogen sulfide, hydrogen sulphide]}
    o2: {label: oxygen, weight: 31.999, heat: 0, in: [], also: [oxygen]}
    co2: {label: CO2, weight: 44.01, heat: 0, in: [], also: [carbon dioxide]}
    n2: {label: nitrogen, weight: 28.013, heat: 0, in: [], also: [nitrogen]}
    methane: {label: methane, weight: 16.042, heat: 1009, in: [organics], also: [c1, ch4]}
    ethane: {label: ethane, weight: 30.069, heat: 1768, in: [organics], also: [c2, c2h6]}
    propane: {label: propane, weight: 44.096, heat: 2514, in: [voc, organics], also: [c3, c3h8]}
    isobutane: {label: isobutane, weight: 58.122, heat: 3249, in: [voc, organics], also: [ic4, i-c4, i-butane, iso-c4, 2-methylpropane]}
    n_butane: {label: n-butane, weight: 58.122, heat: 3260, in: [voc, organics], also: [nc4, n-c4, butane, normal butane]}
    isopentane: {label: isopentane, weight: 72.149, heat: 3998, in: [voc, organics], also: [ic5, i-c5, i-pentane, iso-c5, 2-methylbutane]}
    n_pentane: {label: n-pentane, weight: 72.149, heat: 4005, in: [voc, organics], also: [nc5, n-c5, pentane, normal pentane]}
    hexanes: {label: hexanes, weight: 86.175, heat: 4744, in: [voc, organics], also: [c6, c6s, other hexanes, other c6, other c6s, i-hexanes, isohexanes]}
    heptanes: {label: heptanes, weight: 100.202, heat: 5499, in: [voc, organics], also: [c7, c7s, nc7, heptane, n-heptane, other heptanes]}
    octanes: {label: octanes, weight: 114.229, heat: 6245, in: [voc, organics], also: [c8, c8s, nc8, octane, n-octane, other octanes]}
    nonanes: {label: nonanes, weight: 128.255, heat: 6992, in: [voc, organics], also: [c9, c9s, nc9, nonane, n-nonane, other nonanes]}
    benzene: {label: benzene, weight: 78.112, heat: 3740, in: [voc, hap, organics], also: []}
    toluene: {label: toluene, weight: 92.138, heat: 4473, in: [voc, hap, organics], also: []}
    ethylbenzene: {label: ethylbenzene, weight: 106.165, heat: 5219, in: [voc, hap, organics], also: [ethyl benzene, e-benzene, et-benzene]}
    xylenes: {label: xylenes, weight: 106.165, heat: 5205, in: [voc, hap, organics], also: [xylene, total xylenes]}
    n_hexane: {label: n-hexane, weight: 86.175, heat: 4752, in: [voc, hap, organics], also: [nc6, n-c6, normal hexane]}
    trimethylpentane: {label: "2,2,4-trimethylpentane", weight: 114.229, heat: 6227, in: [voc, hap, organics], also: ["2,2,4-trimethylpentane", "2,2,4-tmp", "2,2,4-trimethyl-c5", isooctane]}
    # The rest are ours. Decanes carry on the step from octanes to nonanes. A lump is 60% its lightest members, 30% the
    # next and 10% the next again.
    decanes_plus: {label: C10+, weight: 142.28, heat: 7739, in: [voc, organics], also: [c10+, decane+, decanes, c10]}
    nonanes_plus: {label: C9+, weight: 133.87, heat: 7291, in: [voc, organics], also: [c9+, nonane+]}
    octanes_plus: {label: C8+, weight: 121.24, heat: 6619, in: [voc, organics], also: [c8+, octane+]}
    heptanes_plus: {label: C7+, weight: 107.22, heat: 5872, in: [voc, organics], also: [c7+, heptane+]}
    hexanes_plus: {label: C6+, weight: 93.19, heat: 5121, in: [voc, organics], also: [c6+, hexane+, n-hexane+]}
    pentanes_plus: {label: C5+, weight: 79.16, heat: 4376, in: [voc, organics], also: [c5+, pentane+]}
    pentanes: {label: pentanes, weight: 72.15, heat: 4005, in: [voc, organics], also: [c5, c5s, neopentane]}
    butanes: {label: butanes, weight: 58.12, heat: 3260, in: [voc, organics], also: [c4, c4s]}
    helium: {label: helium, weight: 4.003, heat: 0, in: [], also: [he]}
    argon: {label: argon, weight: 39.948, heat: 0, in: [], also: [ar]}
    water: {label: water, weight: 18.015, heat: 0, in: [], also: [h2o, water vapor]}

fields:
  facility:
    gas_analysis.<GAS>:
      label: <GAS.label> in the site's gas
      type: mole_percent
      max: 105 mol%
      unusual: true
      also: <GAS.also>
      grid: [Gas analysis, <GAS.label>, mol%]
      topic: The site's gas
      help: The mole share of <GAS.label>.
    gas_analysis.basis:
      label: basis of the gas analysis
      type: choice
      choices: {mole: [mol, molar, mole percent, mol percent, mole fraction, mol fraction]}
      also: [unit, units]
      topic: The site's gas
      hint: An analysis by weight cannot be used, so give the laboratory's mole % figures.
      help: "What the analysis's shares are of. It may be left out, since only an analysis by moles is read."

formulas:
  site_gas_sum:
    is: {label: sum of the gas analysis, type: mole_percent, help: What the analysis sums to as it is typed.}
    value: sum(facility.gas_analysis.<GAS> for each GAS)
  # Bare numbers that sum to about 1 are mole fractions.
  site_gas_percent: if abs(site_gas_sum - 1 mol%) <= 0.05 mol% then site_gas_sum * 100 else site_gas_sum
  site_gas_weight:
    is: {label: molecular weight of the site's gas, type: molecular_weight, symbol: M_site, help: From the gas analysis.}
    value: sum(facility.gas_analysis.<GAS> * <GAS.weight> for each GAS) / site_gas_sum * 1 lb/lb-mol
    requires: &whole
      - {that: abs(site_gas_percent - 100 mol%) <= 5 mol%, otherwise: the gas analysis is too far from 100% to be used}
    note: Σ y M over the gas analysis.
  site_gas_heat:
    is: {label: heating value of the site's gas, type: heating_value, symbol: HV_site, help: "The higher one, from the gas analysis."}
    value: sum(facility.gas_analysis.<GAS> * <GAS.heat> for each GAS) / site_gas_sum * 1 Btu/scf
    requires: *whole
    note: Σ y HV over the gas analysis.
  # An analysis that lists no benzene says nothing of it, but one that lists nothing heavier than ethane has no VOC.
  site_gas_shows_<P>:
    each: {P: [vapor, not voc]}
    value: any(given(facility.gas_analysis.<GAS>) for each GAS in <P>)
  site_gas_shows_voc: given(facility.gas_analysis)
  site_<P>_fraction:
    each: {P: vapor}
    is: {label: <P.label> share of the site's gas, type: fraction, pollutant: <P>, symbol: f_site_<P.label>, help: "By weight, from the gas analysis."}
    when: site_gas_shows_<P>
    value: sum(facility.gas_analysis.<GAS> * <GAS.weight> for each GAS in <P>) / site_gas_sum * 1 lb/lb-mol / site_gas_weight
    note: By weight, from the gas analysis.

example:
  facility.jurisdiction: TX
  kind: other
  reported.voc_tpy: 1

rules:
  - id: INPUT-GAS-SUM
    title: The site's gas analysis should sum to 100%
    about: An analysis within 5% of 100 is scaled to it. One that is further off is not used.
    cite: {judgement: a laboratory's analysis is whole to within its rounding}
    level: warning
    applies_to: facility
    when: given(facility.gas_analysis)
    require: abs(site_gas_percent - 100 mol%) <= 0.5 mol%
    points_at: [facility.gas_analysis.methane]
    message: The gas analysis sums to {site_gas_percent}, so a component may be missing or mistyped.
    fix: Check each line against the laboratory's report.
    passed: The gas analysis sums to {site_gas_percent}.
    examples:
      - {given: {facility.gas_analysis: {methane: 90, ethane: 9.5}}, expect: pass}
      - {given: {facility.gas_analysis: {methane: 90, ethane: 10.5}}, expect: pass}
      - {given: {facility.gas_analysis: {methane: 90, ethane: 9.499}}, expect: warning, says: sums to 99.}
      - {given: {facility.gas_analysis: {methane: 0.9, ethane: 0.1}}, expect: pass}
      - {given: {facility.gas_analysis: {methane: 0.9, ethane: 0.05}}, expect: warning, says: 95 mol%}
      - {given: {facility.gas_analysis: {methane: 0.9, ethane: 0.0499}}, expect: warning, says: 0.9499 mol%}
      - {given: {facility.gas_analysis: {methane: 0.9, ethane: 0.15}}, expect: warning, says: 105 mol%}
      - {given: {facility.gas_analysis: {methane: 0.9, ethane: 0.1501}}, expect: warning, says: 1.05 mol%}
      - {expect: silent}
