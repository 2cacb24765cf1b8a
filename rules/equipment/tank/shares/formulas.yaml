# A tank's other pollutants, from their shares of its flash gas and of the vapor that it works and breathes.
since: "0.3"
for: tank

fields:
  tank:
    flash_<P>_fraction:
      each: {P: speciated}
      label: flash gas <P.label> fraction
      type: fraction
      small: true
      pollutant: <P>
      symbol: f_flash_<P.label>
      topic: The gas
      help: <P.label> share of the whole flash gas by weight.

formulas:
  # Our own flash of a liquid analysis gives its own shares.
  takes_flash_<P>_share: {each: {P: speciated}, value: given(flash_<P>_fraction) and has_flash and flash_method != peng_robinson and <P>_may_have_share}
  whole_flash_tpy:
    is: {label: weight of the flash gas, type: tons_per_year, symbol: G_flash, help: All of the flash gas before controls.}
    value: flash_voc_tpy / flash_voc_fraction
  whole_storage_tpy:
    is: {label: weight of the working and breathing vapor, type: tons_per_year, symbol: G_storage, help: All of that vapor before controls.}
    cases:
      - {when: storage_method == carb, value: open_breathing_lb_yr + open_working_lb_yr}
      - {when: computed(breathing_lb_yr), value: breathing_lb_yr + working_lb_yr}
      - {value: storage_voc_tpy / voc_fraction}
  flash_<P>_tpy: {each: {P: [methane, hap, h2s]}, when: takes_flash_<P>_share, value: whole_flash_tpy * flash_<P>_fraction}
  flash_<P>_lb_yr: {each: {P: pounds}, when: takes_flash_<P>_share, value: whole_flash_tpy * flash_<P>_fraction}
  <P>_in_flash:
    each: {P: speciated}
    is: {label: <P.label> from flashing, type: tons_per_year, pollutant: <P>, symbol: F_<P.label>, help: Before controls.}
    cases:
      - {each: {P: pounds}, when: computed(flash_<P>_lb_yr), value: flash_<P>_lb_yr}
      - {each: {P: [speciated, not pounds]}, value: flash_<P>_tpy}
  <P>_in_storage:
    each: {P: speciated}
    is: {label: <P.label> from working and breathing, type: tons_per_year, pollutant: <P>, symbol: S_<P.label>, help: Before controls.}
    when: given(<P>_fraction) and has_storage
    value: whole_storage_tpy * <P>_fraction
  storage_reduction: if storage_method == carb and not claims_control then 1 - control_factor * (1 - overall_control) else overall_control
  <P>_by_share:
    each: {P: speciated}
    cases:
      - {when: has_<P>_share and computed(<P>_in_flash) and computed(<P>_in_storage), value: <P>_in_flash + <P>_in_storage}
      - {when: has_<P>_share and computed(<P>_in_storage), value: <P>_in_storage}
      - {when: has_<P>_share and computed(<P>_in_flash), value: <P>_in_flash}
      - {when: has_<P>_share and has_flash, asks: flash_<P>_fraction}
      - {when: has_<P>_share, asks: <P>_fraction}
  <P>_left_by_share:
    each: {P: speciated}
    when: has_<P>_share and storage_method == carb and known(<P>_by_share)
    value: >-
      (if computed(<P>_in_flash) then <P>_in_flash * (1 - flash_reduction) else 0 tpy)
      + (if computed(<P>_in_storage) then <P>_in_storage * (1 - storage_reduction) else 0 tpy)
  flash_lacks_<P>: {each: {P: speciated}, value: has_<P>_share and has_flash and not computed(<P>_in_flash)}
  storage_lacks_<P>: {each: {P: speciated}, value: has_<P>_share and has_storage and not given(<P>_fraction)}

not_counted:
  - each: {P: speciated}
    for: tank
    when: flash_lacks_<P>
    say: The <P.label> in the flash gas is not counted, since its share is not given (`flash_<P>_fraction`).
  - each: {P: speciated}
    for: tank
    when: storage_lacks_<P>
    say: The <P.label> from working and breathing is not counted, since its share is not given (`<P>_fraction`).
