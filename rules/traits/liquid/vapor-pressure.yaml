# True vapor pressure from RVP, by the curves of AP-42 section 7.1: P = exp(A − B / T), with T in °R.
for: handles_liquid

tables:
  curves:
    title: The vapor pressure curve that each liquid follows
    cite: {document: ap42-7.1}
    keys: [liquid]
    gives: curve
    rows: {"crude_oil, condensate": crude_oil, gasoline: gasoline}
    otherwise: none

formulas:
  rankine_offset:
    is: {label: Rankine offset, type: temperature_difference, symbol: T_0, help: What is added to °F to give °R.}
    value: 460 F
  curve:
    is: {label: vapor pressure curve, type: choice, choices: [crude_oil, gasoline, none], help: The curve that gives this liquid's vapor pressure from its RVP.}
    value: curves[liquid]
  has_rvp:
    is: {label: RVP known, type: flag, help: Whether the RVP is known.}
    value: known(rvp)
  # The square root of gasoline's distillation slope.
  gasoline_slope: sqrt(3)
  curve_a: if curve == gasoline then 15.64 - 1.854 * gasoline_slope else 12.82
  curve_a_per_rvp: if curve == gasoline then 0.8742 - 0.3280 * gasoline_slope else 0.9672
  curve_b: if curve == gasoline then 8742 - 1042 * gasoline_slope else 7261
  curve_b_per_rvp: if curve == gasoline then 1049 - 179.4 * gasoline_slope else 1216
  has_curve: curve != none
  # These take psia and °F. This one is the pressure for an RVP of x, at y.
  on_curve(x, y): exp(curve_a - curve_a_per_rvp * ln(x) - (curve_b - curve_b_per_rvp * ln(x)) / (y + 459.67))
  # The RVP whose curve passes through a pressure of x, at y.
  rvp_through(x, y): >-
    exp((ln(x) - curve_a + curve_b / (y + 459.67)) / (curve_b_per_rvp / (y + 459.67) - curve_a_per_rvp))
  # How many times the pressure rises for an RVP of x, from y to z.
  rise_on_curve(x, y, z): exp((curve_b - curve_b_per_rvp * ln(x)) * (1 / (y + 459.67) - 1 / (z + 459.67)))
