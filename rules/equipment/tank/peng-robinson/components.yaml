# The constants of our own flash of a liquid analysis.
components:
  # Molecular weight, critical temperature in K, critical pressure in Pa and acentric factor are from the
  # Python library chemicals 1.5.2. A gas's specific gravity is its apparent one when dissolved in oil.
  # Heptanes to nonanes are taken as the normal alkanes. The plus fraction comes last.
  rows:
    h2s: {m: 34.081, tc: 373.1, pc: 9000000, omega: 0.1005, gravity: 0.5}
    o2: {m: 31.999, tc: 154.58, pc: 5043000, omega: 0.0222, gravity: 0.47}
    co2: {m: 44.01, tc: 304.13, pc: 7377300, omega: 0.2239, gravity: 0.507}
    n2: {m: 28.013, tc: 126.19, pc: 3395800, omega: 0.0372, gravity: 0.47}
    methane: {m: 16.042, tc: 190.56, pc: 4599200, omega: 0.0114, gravity: 0.33, counts_as: [light_ends]}
    ethane: {m: 30.069, tc: 305.32, pc: 4872200, omega: 0.0995, gravity: 0.45, counts_as: [light_ends]}
    propane: {m: 44.096, tc: 369.89, pc: 4251200, omega: 0.1521, gravity: 0.5072, counts_as: [voc, light_ends]}
    isobutane: {m: 58.122, tc: 407.81, pc: 3629000, omega: 0.184, gravity: 0.5628, counts_as: [voc]}
    n_butane: {m: 58.122, tc: 425.12, pc: 3796000, omega: 0.201, gravity: 0.5842, counts_as: [voc]}
    isopentane: {m: 72.149, tc: 460.35, pc: 3378000, omega: 0.2274, gravity: 0.6251, counts_as: [voc]}
    n_pentane: {m: 72.149, tc: 469.7, pc: 3367500, omega: 0.251, gravity: 0.6312, counts_as: [voc]}
    hexanes: {m: 86.175, tc: 497.7, pc: 3040000, omega: 0.2797, gravity: 0.6579, counts_as: [voc]}  # As 2-methylpentane
    heptanes: {m: 100.202, tc: 540.2, pc: 2735700, omega: 0.349, gravity: 0.6883, counts_as: [voc]}
    octanes: {m: 114.229, tc: 568.74, pc: 2483600, omega: 0.398, gravity: 0.7069, counts_as: [voc]}
    nonanes: {m: 128.255, tc: 594.55, pc: 2281000, omega: 0.4433, gravity: 0.7222, counts_as: [voc]}
    benzene: {m: 78.112, tc: 562.02, pc: 4907300, omega: 0.211, gravity: 0.8844, counts_as: [voc, hap]}
    toluene: {m: 92.138, tc: 591.75, pc: 4126300, omega: 0.2657, gravity: 0.8719, counts_as: [voc, hap]}
    ethylbenzene: {m: 106.165, tc: 617.12, pc: 3622400, omega: 0.305, gravity: 0.8716, counts_as: [voc, hap]}
    xylenes: {m: 106.165, tc: 616.89, pc: 3534600, omega: 0.326, gravity: 0.8689, counts_as: [voc, hap]}  # As m-xylene
    n_hexane: {m: 86.175, tc: 507.82, pc: 3044100, omega: 0.3, gravity: 0.664, counts_as: [voc, hap]}
    trimethylpentane: {m: 114.229, tc: 544.0, pc: 2572000, omega: 0.303, gravity: 0.6963, counts_as: [voc, hap]}
    decanes_plus: {counts_as: [voc]}
  # k_ij, second hand. It is zero for a pair that is not here. Of the usual choices, zero between
  # hydrocarbons gives the least VOC, so an honest run is seldom under ours.
  interactions:
    n2: {<<: &air {methane: 0.025, ethane: 0.010, propane: 0.090, isobutane: 0.095, n_butane: 0.095, isopentane: 0.100, n_pentane: 0.100, heavier: 0.115}, h2s: 0.130}
    o2: *air
    co2: {methane: 0.105, ethane: 0.130, propane: 0.125, isobutane: 0.120, n_butane: 0.115, heavier: 0.115, h2s: 0.135}
    h2s: {methane: 0.070, ethane: 0.085, propane: 0.080, isobutane: 0.075, n_butane: 0.075, isopentane: 0.070, n_pentane: 0.070, heavier: 0.055}
