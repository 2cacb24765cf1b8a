# The slips of tank and loading calculations.
slips:
  - say: barrels were taken as gallons
    for: handles_liquid
    set: {throughput: throughput / 42, max_rate: max_rate / 42}
  - say: gallons were taken as barrels
    for: handles_liquid
    set: {throughput: throughput * 42, max_rate: max_rate * 42}
  - say: a division by a thousand was missed
    for: handles_liquid
    set: {throughput: throughput * 1000, max_rate: max_rate * 1000}
  - say: the volume was a thousand times too small
    for: handles_liquid
    set: {throughput: throughput / 1000, max_rate: max_rate / 1000}
  - say: the temperature was left in °F where the equation needs °R
    for: handles_liquid
    set: {rankine_offset: 0 F}
  - say: the RVP was used as the true vapor pressure
    for: handles_liquid
    when: given(rvp)
    set: {vapor_pressure: rvp, max_vapor_pressure: if kind == loading then rvp else max_vapor_pressure}
  - say: the control was applied twice
    for: handles_liquid
    when: controlled
    set:
      voc_tpy: voc_tpy * (1 - overall_control)
      voc_lb_hr: voc_lb_hr * (1 - overall_control)
      potential_controlled_tpy: potential_controlled_tpy * (1 - overall_control)
  - say: the control was applied to a figure that comes before controls
    for: handles_liquid
    when: controlled
    results: [uncontrolled_voc_tpy, uncontrolled_voc_lb_hr, flash_voc_tpy]
    times: 1 - overall_control
  - say: credit was taken for a control that does not count toward this potential
    for: handles_liquid
    when: not (controls_are_enforceable and pte_counts_controls)
    set: {controls_are_enforceable: true, pte_counts_controls: true}
  - say: the control efficiency was applied twice
    for: handles_liquid
    when: controlled
    set: {control_efficiency: 1 - (1 - control_efficiency) ^ 2}
  - say: the VOC fraction was applied twice
    for: handles_liquid
    set:
      counted_voc_fraction: counted_voc_fraction * voc_fraction
      voc_fraction: voc_fraction * voc_fraction
      flash_voc_fraction: flash_voc_fraction * flash_voc_fraction
      reactive_fraction: reactive_fraction * reactive_fraction
  - say: uncollected vapor was left out
    for: handles_liquid
    when: controlled
    set: {voc_tpy: stack_voc_tpy, voc_lb_hr: stack_voc_lb_hr}
  - say: all of the vapor was taken as collected, so the uncollected part was left out
    for: handles_liquid
    when: controlled
    set: {collection_efficiency: 100%}
