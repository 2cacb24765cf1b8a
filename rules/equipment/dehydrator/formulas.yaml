# The model's figures, through the controls. What the whole has beyond the flash tank's part is the still vent's.
since: "0.3"
for: dehydrator

formulas:
  by_hour(x): if computed(x into lb/hr) then x into lb/hr else (x into tpy) / hours
  <P>_is_modeled: {each: {P: vapor}, value: given(modeled.<P>) or given(still_vent.<P>) or given(flash_tank.<P>) or given(reported.uncontrolled_<P>_tpy)}
  flash_tank_<P>:
    each: {P: vapor}
    is: {label: hourly <P.label> from the flash tank, type: pounds_per_hour, pollutant: <P>, symbol: F_hr_<P.label>, help: Before any control.}
    when: given(flash_tank.<P>)
    value: by_hour(flash_tank.<P>)
  flashed_<P>: {each: {P: vapor}, value: if given(flash_tank.<P>) then flash_tank_<P> else 0 lb/hr}
  still_vent_<P>:
    each: {P: vapor}
    is: {label: hourly <P.label> from the still vent, type: pounds_per_hour, pollutant: <P>, symbol: S_hr_<P.label>, help: Before any control.}
    cases:
      - {when: "given(modeled.<P>, still_vent.<P>)", value: "max(by_hour(still_vent.<P>), by_hour(modeled.<P>) - flashed_<P>)"}
      - {when: "given(modeled.<P>, flash_tank.<P>)", value: "max(by_hour(modeled.<P>) - flash_tank_<P>, 0 lb/hr)"}
      - {when: given(modeled.<P>), value: by_hour(modeled.<P>)}
      - {when: given(still_vent.<P>), value: by_hour(still_vent.<P>)}
      - {when: given(flash_tank.<P>), asks: still_vent.<P>}
      - {when: given(reported.uncontrolled_<P>_tpy), value: reported.uncontrolled_<P>_tpy / hours, note: The reported figure before controls is taken as the model's.}
      - {each: {P: voc}, asks: modeled.voc}
  uncontrolled_<P>_lb_hr:
    each: {P: vapor}
    cases:
      - {when: given(flash_tank.<P>), value: still_vent_<P> + flash_tank_<P>}
      - {value: still_vent_<P>}

  past_condenser_<P>: {each: {P: [vapor, not methane, not h2s]}, value: still_vent_<P> * (1 - condenser_efficiency)}
  past_condenser_methane: still_vent_methane
  past_condenser_h2s: still_vent_h2s
  has_one_vent: not given(flash_tank) and not given(condenser_efficiency) and not given(still_vent_to)
  still_vent_control:
    is: {label: control of the still vent after any condenser, type: fraction, symbol: η_still, help: What the source's device removes of it.}
    value: if still_vent_to == device then overall_control else 0%
  flash_tank_control:
    is: {label: overall control of the flash tank, type: fraction, symbol: η_flash, help: What is removed of its gas.}
    cases:
      - {when: flash_tank_to == device, value: overall_control}
      - {when: flash_tank_to == atmosphere, value: 0}
      - {value: flash_tank_efficiency}
  <P>_control:
    each: {P: vapor}
    cases:
      - {when: <P>_is_modeled and not given(flash_tank) and given(flash_tank_to) and flash_tank_to == atmosphere and controlled, asks: flash_tank.<P>}
      - when: given(flash_tank.<P>) and not shown(uncontrolled_<P>_lb_hr == 0 lb/hr)
        value: 1 - (past_condenser_<P> * (1 - still_vent_control) + flash_tank_<P> * (1 - flash_tank_control)) / uncontrolled_<P>_lb_hr
      - when: <P>_is_modeled and not has_one_vent and not shown(still_vent_<P> == 0 lb/hr)
        value: 1 - past_condenser_<P> * (1 - still_vent_control) / still_vent_<P>
  <P>_before_controls:
    each: {P: vapor}
    when: <P>_is_modeled and not has_one_vent
    value: >-
      ((if still_vent_to == device then past_condenser_<P> else 0 lb/hr)
      + (if given(flash_tank.<P>) and flash_tank_to == device then flash_tank_<P> else 0 lb/hr)) * hours
  vented_heat:
    when: computed(methane_before_controls)
    value: (voc_before_controls + methane_before_controls) * heat_of_organics

slips:
  - {say: the flash tank was left out, for: dehydrator, when: given(flash_tank), results: [voc_tpy, voc_lb_hr], set: {flash_tank_voc: 0 lb/hr}}
  - {say: the condenser was credited twice, for: dehydrator, when: given(condenser_efficiency), set: {condenser_efficiency: 1 - (1 - condenser_efficiency) ^ 2}}

not_counted:
  - for: dehydrator
    when: given(flash_tank) and any(<P>_is_modeled and not given(modeled.<P>) and not given(flash_tank.<P>) for each P in vapor)
    say: A pollutant that is given for the still vent alone leaves out the flash tank.
  - for: dehydrator
    when: site_gas_shows_h2s and shown(site_h2s_fraction > 0) and not h2s_is_modeled
    say: The site's gas has H2S, and the dehydrator gives no figure for it, so none is counted.
