# A tank's or a loadout's other pollutants, from their shares of its vapor. Its kind gives what the shares come to. A factor
# for benzene or n-hexane is used in place of a share.
since: "0.3"
for: handles_liquid

formulas:
  <P>_may_have_share: {each: {P: [speciated, not pounds]}, value: true}
  benzene_may_have_share: not has_benzene_factor
  n_hexane_may_have_share: not has_n_hexane_factor
  has_<P>_share:
    each: {P: speciated}
    is: {label: share of <P.label> stated, type: flag, help: Whether <P.label> is worked from its share of the vapor.}
    cases:
      - {for: tank, when: given(flash_<P>_fraction), value: <P>_may_have_share}
      - {value: given(<P>_fraction) and <P>_may_have_share}
  reported_<P>_stands: {each: {P: speciated}, when: has_<P>_share, value: false}
  reported_so2_stands: {when: has_h2s_share, value: false}
  <P>_by_share:
    each: {P: speciated}
    is: {label: <P.label> by its share, type: tons_per_year, pollutant: <P>, symbol: U_<P.label>, help: <P.label> before controls from its share of the vapor.}
  <P>_left_by_share:
    each: {P: speciated}
    is: {label: <P.label> by its share after controls, type: tons_per_year, pollutant: <P>, symbol: E_<P.label>, help: The same after controls.}
    when: has_<P>_share
    value: <P>_by_share * (1 - overall_control)
  uncontrolled_<P>_tpy: {each: {P: speciated}, when: has_<P>_share, value: <P>_by_share}
  <P>_tpy: {each: {P: speciated}, when: has_<P>_share, value: <P>_left_by_share}
  uncontrolled_<P>_lb_yr: {each: {P: pounds}, when: has_<P>_share, value: <P>_by_share}
  <P>_lb_yr: {each: {P: pounds}, when: has_<P>_share, value: <P>_left_by_share}
  <P>_before_controls: {each: {P: speciated}, when: has_<P>_share, value: <P>_by_share}
  potential_<P>_lb_yr: {each: {P: pounds}, when: has_<P>_share, value: at_potential(<P>_by_share)}
  potential_<P>_tpy: {each: {P: speciated}, when: has_<P>_share, value: at_potential(<P>_by_share)}
  controlled_pte_<P>_tpy: {each: {P: speciated}, when: has_<P>_share and controls_are_enforceable, value: at_potential(<P>_left_by_share)}
  at_potential(x): if kind == loading and shown(throughput > 0 bbl/yr) then x * pte_throughput / throughput else x

slips:
  - each: {P: speciated}
    say: its share was applied to the VOC, and not to the whole vapor
    for: handles_liquid
    when: has_<P>_share and given(voc_fraction)
    results: [<P>_tpy, <P>_lb_yr, <P>_lb_hr]
    times: voc_fraction
