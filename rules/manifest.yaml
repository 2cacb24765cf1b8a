# What holds in every state. A state's own defaults are tried before these.
documents:
  ap42-5.2: {agency: U.S. EPA, title: "AP-42 section 5.2, Transportation and Marketing of Petroleum Liquids", date: June 2008}
  ap42-7.1: {agency: U.S. EPA, title: "AP-42 section 7.1, Organic Liquid Storage Tanks"}
  tanks-4.09d: {agency: U.S. EPA, title: TANKS 4.09d}
  carb-4.7: {agency: California Air Resources Board, title: "Section 4.7, Crude Oil Production Tanks", date: September 1989}

not_checked:
  - Marine loading
  - NESHAP subpart HH
  - NOx and CO from control devices, beyond what is reported

values:
  credits_unnamed_device: given(reading.form, control_efficiency) and not given(control_device)
  fed_under_pressure: if given(separator_pressure) then separator_pressure > 0 psig else has_flash
  # The CARB method takes a tank's control from its type, which may leave only its flash to a stated efficiency.
  needs_stated_efficiency: kind != tank or storage_method != carb or (has_flash and not type_is_device)

not_counted:
  - for: tank
    when: has_flash and not has_storage
    say: Working and breathing losses are not counted, since no method is given for them (`storage_method`).
  - for: tank
    when: has_storage and not flash_is_counted
    say: Flashing losses are not counted, since no method is given for them (`flash_method`).
  - for: [loading, tank]
    when: controlled and not given(control_efficiency) and control_efficiency == 0 and needs_stated_efficiency
    say: The {control_device} earns no control efficiency, since none is given.
  - for: [loading, tank]
    when: has_backup and not given(backup_efficiency)
    say: The backup {backup_device} earns no control efficiency, since none is given.

defaults:
  facility.status:
    - {when: shown(application.permit == operating), value: operating, note: An operating permit is for a site that is built.}
  application.enforceable_controls:
    - {value: false}
  controls_are_enforceable:
    - {value: application.enforceable_controls}
  permit:
    - {value: application.permit, note: The application's.}
  constructed:
    - {value: facility.constructed, note: The site's.}
  days_per_year:
    - {value: 365 days}
  throughput:
    - when: given(monthly_throughput) and count(monthly_throughput) >= 12
      value: latest(rolling_years(monthly_throughput))
      note: The total of the latest 12 months.
  voc_fraction:
    - {value: 100%}
  voc_fraction_is_governed:
    - {value: false}
  voc_basis:
    - {value: assumed}
  atmospheric_pressure:
    - {value: 14.7 psia}
  light_fraction:
    - {value: 0%}

  control_device:
    # A form that credits a control and does not name it is worked as it stands, and asked for the device.
    - {for: [loading, tank], when: credits_unnamed_device, value: unknown}
    - {value: none}
  controlled:
    - {for: [loading, tank], when: credits_unnamed_device, value: true}
    - {value: control_device != none}
  backup_device:
    - {value: none}
  has_backup:
    - {value: controlled and given(backup_device) and backup_device != none}
  backup_efficiency:
    - {value: 0%, note: No credit is given for an efficiency that is not stated.}
  control_is_capped:
    - {value: false}
  control_efficiency:
    - {value: 0%, note: No credit is given for an efficiency that is not stated.}
  control_downtime:
    - {value: 0%}

  pte_credit_is_governed:
    - {value: false}
  pte_counts_controls:
    - {value: true}
  pte_throughput:
    - {for: loading, when: given(max_annual_throughput), value: "max(max_annual_throughput, throughput)"}
    - {value: throughput}
  max_annual_throughput:
    - {value: throughput, note: The stated throughput.}
  # An entered source has only the figures that it reports.
  voc_tpy:
    - {for: other, value: reported.voc_tpy}
  pte_voc_tpy:
    - {for: other, when: given(reported.controlled_pte_voc_tpy), value: reported.controlled_pte_voc_tpy}
    - {for: other, value: voc_tpy}
  controlled_pte_voc_tpy:
    - for: other
      when: given(reported.pte_voc_tpy) and (pte_counts_controls or not controls_are_enforceable)
      value: reported.pte_voc_tpy
    - {for: other, value: voc_tpy}

  flash_method:
    - {value: none}
  has_flash:
    - {value: flash_method != none}
  storage_method:
    - {when: given(emission_factor), value: site_factor, note: The tank has a factor of its own.}
    - {value: none}
  has_storage:
    - {value: storage_method != none}
  vbe_api_gravity:
    - {value: api_gravity, note: The site's own gravity.}
  vbe_separator_pressure:
    - {value: separator_pressure, note: The separator's own pressure.}
  safety_factor:
    - {value: 1}
  molar_volume:
    - {value: 385, note: A pound-mole of gas at 68 °F.}

alternatives:
  - say: 379.4 scf per lb-mol, for gas at 60 °F
    for: tank
    when: flash_method in [vasquez_beggs, gor]
    set: {molar_volume: 379.4}

working_notes:
  - for: tank
    when: >-
      flash_method == vasquez_beggs and not (
      vbe_api_gravity >= 16 API and vbe_api_gravity <= 58 API
      and separator_absolute_pressure >= 50 psia and separator_absolute_pressure <= 5250 psia
      and separator_temperature >= 70 F and separator_temperature <= 295 F
      and gas_gravity >= 0.56 and gas_gravity <= 1.18)
    say: >-
      An input is outside the usual range of Vasquez-Beggs: 16 to 58 °API, 50 to 5,250 psia, 70 to 295 °F,
      and gas gravity 0.56 to 1.18. This is not a finding, since agencies' own defaults can lie outside it.

# These began on one kind of source. An added folder's default that has no `for` stays with that kind.
first_for:
  loading:
    [emission_factor, benzene_factor, n_hexane_factor, max_vapor_pressure, monthly_throughput,
     pte_throughput, has_benzene_factor, has_n_hexane_factor, requested_throughput, requested_voc,
     auto_igniter, tanks_vent, apen.id, apen.filed, apen.year, apen.projected, apen.previous_filed,
     apen.previous_voc, apen.previous_benzene, apen.previous_n_hexane, apen.change, apen.change_date,
     sample.temperature, sample.pressure, flare.assist, flare.heating_value, flare.exit_velocity,
     oxidizer.temperature_monitor, oxidizer.handles_varying_gas, carbon.breakthrough_alarm]
  tank:
    [battery, season_of]
