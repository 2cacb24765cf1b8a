# A tank's or a loadout's pollutants other than VOC. Benzene and n-hexane are worked in pounds, and given in tons too.
for: handles_liquid

derived:
  handles_liquid:
    potential_benzene_lb_yr: {label: potential benzene, type: pounds_per_year, help: Uncontrolled benzene at the potential throughput.}
    potential_n_hexane_lb_yr: {label: potential n-hexane, type: pounds_per_year, help: Uncontrolled n-hexane at the potential throughput.}

formulas:
  <P>_is_worked: {each: {P: pounds}, value: (has_<P>_factor or computed(flash_<P>_lb_yr)) and not reported_figures_stand}
  uncontrolled_<P>_lb_yr:
    each: {P: pounds}
    cases:
      - {when: given(reported.uncontrolled_<P>_tpy) and not <P>_is_worked, value: reported.uncontrolled_<P>_tpy}
      - {when: has_<P>_factor, value: <P>_factor * throughput}
      - {for: tank, value: flash_<P>_lb_yr}
  <P>_lb_yr:
    each: {P: pounds}
    cases:
      - {when: given(reported.<P>_tpy) and not <P>_is_worked, value: reported.<P>_tpy}
      - {when: has_<P>_factor, value: uncontrolled_<P>_lb_yr * (1 - overall_control)}
      - {for: tank, when: computed(flash_<P>_lb_yr), value: flash_<P>_lb_yr * (1 - flash_reduction)}
  potential_<P>_lb_yr:
    each: {P: pounds}
    cases:
      - {when: has_<P>_factor, value: <P>_factor * pte_throughput}
      - {for: tank, value: flash_<P>_lb_yr}
  uncontrolled_<P>_tpy:
    - each: {P: pounds}
      when: computed(uncontrolled_<P>_lb_yr) and (<P>_is_worked or not given(reported.uncontrolled_<P>_tpy))
      value: uncontrolled_<P>_lb_yr
    - {each: {P: [methane, hap, h2s]}, for: tank, value: flash_<P>_tpy}
  <P>_tpy:
    - {each: {P: pounds}, when: computed(<P>_lb_yr) and (<P>_is_worked or not given(reported.<P>_tpy)), value: <P>_lb_yr}
    - {each: {P: [methane, hap, h2s]}, for: tank, when: computed(flash_<P>_tpy), value: flash_<P>_tpy * (1 - flash_reduction)}
  <P>_before_controls:
    each: {P: vapor}
    cases:
      - {each: {P: voc}, value: uncontrolled_voc_tpy}
      - each: {P: [methane, h2s]}
        when:
          - given(reported.<P>_tpy) and not given(reported.uncontrolled_<P>_tpy)
          - reported_figures_stand or not computed(uncontrolled_<P>_tpy)
          - overall_control < 100%
        value: <P>_tpy / (1 - overall_control)
      - {when: computed(uncontrolled_<P>_tpy) and computed(<P>_tpy) and given(reported.<P>_tpy), value: "max(uncontrolled_<P>_tpy, <P>_tpy)"}
      - {when: computed(uncontrolled_<P>_tpy), value: uncontrolled_<P>_tpy}
      - {value: <P>_tpy}
  potential_<P>_tpy:
    - {each: {P: pounds}, when: computed(potential_<P>_lb_yr), value: potential_<P>_lb_yr}
    - {each: {P: [vapor, not voc]}, value: <P>_before_controls}
    - {each: {P: not vapor}, value: <P>_tpy}
  controlled_pte_<P>_tpy:
    each: {P: not voc}
    cases:
      - {each: {P: pounds}, when: controls_are_enforceable and computed(potential_<P>_lb_yr), value: potential_<P>_tpy * (1 - overall_control)}
      - {when: computed(<P>_tpy) and controls_are_enforceable, value: <P>_tpy}
      - {value: potential_<P>_tpy}
