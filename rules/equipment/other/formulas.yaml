# Such a source has only the figures that it reports, so they stand in for its potential.
for: other

formulas:
  voc_tpy: reported.voc_tpy
  uncontrolled_<P>_lb_yr: {each: {P: pounds}, when: given(reported.uncontrolled_<P>_tpy), value: reported.uncontrolled_<P>_tpy}
  <P>_lb_yr: {each: {P: pounds}, when: given(reported.<P>_tpy), value: reported.<P>_tpy}
  uncontrolled_<P>_tpy: {each: {P: pounds}, when: given(reported.uncontrolled_<P>_lb_yr), value: reported.uncontrolled_<P>_lb_yr}
  <P>_tpy: {each: {P: pounds}, when: given(reported.<P>_lb_yr), value: reported.<P>_lb_yr}
  potential_<P>_tpy:
    - {each: {P: not voc}, when: computed(uncontrolled_<P>_tpy), value: uncontrolled_<P>_tpy}
    - {value: <P>_tpy}
  pte_<P>_tpy:
    - {when: given(reported.controlled_pte_<P>_tpy), value: reported.controlled_pte_<P>_tpy}
    - {when: controls_are_enforceable and computed(<P>_tpy), value: <P>_tpy}
    - {value: potential_<P>_tpy}
  controlled_pte_<P>_tpy:
    - {when: given(reported.pte_<P>_tpy) and (pte_counts_controls or not controls_are_enforceable), value: reported.pte_<P>_tpy}
    - {when: controls_are_enforceable and computed(<P>_tpy), value: <P>_tpy}
    - {value: potential_<P>_tpy}
