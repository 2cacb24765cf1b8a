# From a source's pounds an hour before controls, which its kind gives, to its year and its potential.
since: "0.3"
for: runs_by_hour

fields:
  runs_by_hour:
    hours: {label: operating hours, unit: hr/yr, max: 8784, symbol: t, prominent: true, also: [hours per year, annual hours, runtime, run time], help: Hours of operation in a year.}

defaults:
  hours:
    - {value: 8760 hr/yr, note: The whole year.}

formulas:
  potential_hours:
    is: {label: hours for potential, unit: hr/yr, detail: true, symbol: t_pot, help: The hours that potential to emit is worked at.}
    cases:
      - {when: controls_are_enforceable, value: hours}
      - {when: hours > 8760 hr/yr, value: hours}
      - {value: 8760 hr/yr, note: A limit on hours counts only if it is enforceable.}
  <P>_control:
    is: {for: [runs_by_hour, vents_vapor], label: control of <P.label>, type: fraction, pollutant: <P>, detail: true, symbol: η_<P.label>, help: The share of the <P.label> that controls remove.}
  has_<P>_control: computed(<P>_control) and not shown(<P>_control == 0)
  uncontrolled_<P>_tpy: {when: computed(uncontrolled_<P>_lb_hr), value: uncontrolled_<P>_lb_hr * hours}
  <P>_tpy:
    - {when: computed(uncontrolled_<P>_tpy) and has_<P>_control, value: uncontrolled_<P>_tpy * (1 - <P>_control)}
    - {each: {P: pounds}, when: not computed(uncontrolled_<P>_tpy) and given(reported.<P>_lb_yr), value: reported.<P>_lb_yr}
    - {value: uncontrolled_<P>_tpy}
  <P>_lb_hr:
    - {when: computed(uncontrolled_<P>_lb_hr) and has_<P>_control, value: uncontrolled_<P>_lb_hr * (1 - <P>_control)}
    - {value: uncontrolled_<P>_lb_hr}
  potential_<P>_tpy:
    - {when: computed(uncontrolled_<P>_lb_hr), value: uncontrolled_<P>_lb_hr * potential_hours}
    # A pollutant with no factor has only the figures that are reported.
    - {when: computed(<P>_tpy) and hours > 0 hr/yr, value: larger_<P>_tpy * potential_hours / hours}
    - {value: <P>_tpy}
  larger_<P>_tpy: if computed(uncontrolled_<P>_tpy) then max(uncontrolled_<P>_tpy, <P>_tpy) else <P>_tpy
  controlled_pte_<P>_tpy:
    - {when: controls_are_enforceable, value: <P>_tpy}
    - {value: potential_<P>_tpy}
  <P>_lb_yr: {each: {P: pounds}, when: computed(<P>_tpy), value: <P>_tpy}
  uncontrolled_<P>_lb_yr: {each: {P: pounds}, when: computed(uncontrolled_<P>_tpy), value: uncontrolled_<P>_tpy}

slips:
  - {say: "it is for 8,760 hours, and not the {hours} that is stated", for: runs_by_hour, when: given(hours), set: {hours: 8760 hr/yr}}
  - {say: it is for half a year's hours, for: runs_by_hour, set: {hours: 4380 hr/yr}}
  - {say: it is for 500 hours, for: runs_by_hour, set: {hours: 500 hr/yr}}
  - {say: it is for 100 hours, for: runs_by_hour, set: {hours: 100 hr/yr}}
  - {say: it is in kilograms where pounds are needed, for: runs_by_hour, when: kind != engine, results: [_tpy, _lb_hr, _lb_yr], times: 0.45359237}
  - {each: P, say: the reduction was applied twice, for: runs_by_hour, when: has_<P>_control, set: {<P>_control: 1 - (1 - <P>_control) ^ 2}}
  - say: credit was taken for a control or a limit on hours that does not count toward this potential
    for: runs_by_hour
    when: not (controls_are_enforceable and pte_counts_controls)
    set: {controls_are_enforceable: true, pte_counts_controls: true}
