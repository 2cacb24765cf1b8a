# A vent's gas comes in events, or steadily, or both.
since: "0.3"
for: venting

fields:
  venting:
    events: {label: events in a year, type: times_a_year, max: 1000000, symbol: N_ev, also: [events per year, number of events, blowdowns per year], help: How many times in a year the gas is let out.}
    gas_volume: {label: gas in one event, unit: scf, symbol: V_gas, also: [volume per event, gas per event], help: The standard volume that one event lets out.}
    vessel_volume: {label: vessel volume, type: vessel_space, symbol: V, help: "The space inside the vessel or pipe that is blown down, in place of the gas's own volume."}
    pressure: {label: vessel pressure, type: gauge_pressure, min: 0 psig, symbol: P, also: [blowdown pressure], help: The pressure in that vessel before it is opened.}
    gas_temperature: {label: gas temperature, type: temperature, symbol: T, help: "The temperature in that vessel. On a vent, `temperature` means this too."}
    event_duration: {label: length of one event, type: minutes, symbol: t_ev, also: [duration], topic: The gas, help: "How long the gas rate lasts in each event, as in unloading a well."}
    annual_gas: {label: gas vented in a year, unit: [Mscf/yr, scf/yr, MMscf/yr], symbol: Q_vent, topic: The gas, help: "A steady vent's gas over its hours, in place of a rate."}

formulas:
  has_events: given(gas_volume) or given(vessel_volume) or given(event_duration) or not (given(gas_rate) or given(annual_gas))
  is_steady: given(annual_gas) or (given(gas_rate) and not given(event_duration))
  vessel_pressure:
    is: {label: absolute pressure in the vessel, type: pressure, symbol: P_abs, help: The vessel's pressure with the atmosphere's.}
    value: pressure + 14.7
    units: {pressure: psig, result: psia}
  vessel_gas:
    is: {label: gas in the vessel, unit: scf, symbol: V_gas, help: What the vessel holds at standard conditions.}
    when: given(vessel_volume)
    value: vessel_volume * vessel_pressure / 14.7 * 520 / (gas_temperature + 460)
    units: {vessel_volume: ft3, vessel_pressure: psia, gas_temperature: F, result: scf}
    note: An ideal gas, emptied to nothing.
  event_gas:
    is: {label: gas that one event lets out, unit: scf, symbol: V_ev, help: "The stated volume, or else the vessel's, with any flow that follows."}
    cases:
      - {when: given(event_duration) and given(gas_volume), value: gas_volume + gas_rate * event_duration}
      - {when: given(event_duration) and given(vessel_volume), value: vessel_gas + gas_rate * event_duration}
      - {when: given(event_duration), value: gas_rate * event_duration}
      - {when: given(vessel_volume) and not given(gas_volume), value: vessel_gas}
      - {value: gas_volume}
  steady_gas:
    is: {label: steady flow of gas, unit: scf/hr, symbol: Q_steady, help: The gas that is vented in each of the source's hours.}
    cases:
      - {when: given(annual_gas) and given(gas_rate) and not given(event_duration), value: "max(gas_rate, annual_gas / hours)"}
      - {when: given(annual_gas), value: annual_gas / hours}
      - {value: gas_rate}
  # One event falls in the worst hour, unless it lasts longer or there are more events than hours.
  hourly_event_gas: >-
    event_gas / (if given(event_duration) then max(event_duration, 60 min) else 60 min) * max(1, events / 8760)
  hourly_gas:
    - {when: has_events and is_steady, value: hourly_event_gas + steady_gas}
    - {when: has_events and not given(event_duration) and not shown(events > 8760), value: event_gas / 1 hr, note: One event in the hour.}
    - {when: has_events, value: hourly_event_gas}
    - {value: steady_gas}
  gas_over(x): events * event_gas * (1 scf/yr / 1 scf) + steady_gas * x
  yearly_gas:
    - {when: has_events and is_steady, value: gas_over(hours)}
    - {when: has_events, value: events * event_gas * (1 scf/yr / 1 scf)}
  uncontrolled_<P>_tpy: {each: {P: vapor}, when: has_events and releases_<P>, value: "weight_in(yearly_gas, <P>_fraction)"}
  potential_<P>_tpy:
    each: {P: vapor}
    cases:
      - {when: has_events and is_steady and releases_<P>, value: "weight_in(gas_over(potential_hours), <P>_fraction)"}
      - {when: has_events and computed(uncontrolled_<P>_tpy), value: uncontrolled_<P>_tpy}

alternatives:
  - say: "the gauge pressure, which leaves one atmosphere in the vessel"
    for: venting
    when: given(vessel_volume) and shown(pressure > 0 psig)
    set: {vessel_pressure: (pressure as psig) * 1 psia}

slips:
  - {say: "it is for one event, and not for {events}", for: venting, when: has_events and shown(events > 1), results: [_tpy, _lb_yr], set: {events: 1}}
  - {say: the vessel's own volume was taken for that of its gas, for: venting, when: given(vessel_volume), set: {vessel_gas: (vessel_volume as ft3) * 1 scf}}
  - say: the temperature was taken in °F where °R is needed
    for: venting
    when: given(vessel_volume) and shown(gas_temperature > 0 F)
    set: {vessel_gas: (vessel_volume as ft3) * (vessel_pressure as psia) / 14.7 * 60 / (gas_temperature as F) * 1 scf}
