# In the example each 1,000 scf is 1,000 / 379.5 × 18.975 × 20% = 10 lb of VOC. Its vessel holds 10 × 147 / 14.7 = 100 scf.
example:
  facility.jurisdiction: CA
  kind: venting
  gas_molecular_weight: 18.975
  voc_fraction: 20%

rules:
  - id: VENT-VOLUME
    title: A vent should let out some gas, and as much as its vessel holds
    cite: {judgement: "a stated volume may be a tenth under the vessel's, less the atmosphere that stays in it"}
    level: warning
    applies_to: venting
    let:
      let_out: vessel_gas * (vessel_pressure - 14.7 psia) / vessel_pressure
    require:
      - when: given(gas_volume, vessel_volume, pressure, gas_temperature)
        that: gas_volume >= 90% * let_out
        doubt: {gas_volume: vessel_gas}
        message: One event is said to let out {gas_volume}, and the vessel holds {vessel_gas}.
      - when: given(gas_volume)
        that: gas_volume > 0 scf
        doubted: gas_volume
        message: One event is said to let out no gas.
      - when: has_events and given(events)
        that: events > 0
        doubt: {events: 1}
        message: The vent has no events in a year, so its gas is not counted.
      - when: given(vessel_volume, pressure) and not given(gas_volume)
        that: pressure >= 10 psig
        doubt: {pressure: 10 * (pressure as psig) * 1 psig}
        message: The vessel is at {pressure}, which is little to blow down.
      - when: given(vessel_volume, gas_temperature) and not given(gas_volume)
        that: gas_temperature <= 300 F
        doubt: {gas_temperature: 60 F}
        message: The gas is at {gas_temperature}, which may be a temperature in °R.
    fix: Check the events, the volume and the vessel's conditions.
    passed: The vent lets out {yearly_gas}.
    example: {events: 200, vessel_volume: 10, pressure: 132.3 psig, temperature: 60 F}
    examples:
      - {expect: pass, per_rules: {voc_tpy: 0.1, voc_lb_hr: 1, pte_voc_tpy: 0.1}}
      - {given: {gas_volume: 81}, expect: pass}
      - {given: {gas_volume: 80.99}, expect: warning, at_stake: 0.01901 tpy}
      - {given: {events: 0}, expect: warning, at_stake: 0.0005 tpy}
      - {given: {vessel_volume: ~, gas_volume: 0}, expect: warning, says: no gas}
      - {given: {vessel_volume: ~, gas_volume: 0.001}, expect: pass}
      - {given: {events: 0.001}, expect: pass}
      - {given: {temperature: 300 F}, expect: pass}
      - {given: {temperature: 301 F}, expect: warning, at_stake: 0.031669 tpy}
      - {given: {pressure: 10 psig}, expect: pass}
      - {given: {pressure: 9.99 psig}, expect: warning, at_stake: 0.06116 tpy}
      - name: A well is unloaded for two hours at a time
        given: &flowing {vessel_volume: ~, pressure: ~, temperature: ~, gas_rate: 1000 scf/hr, event_duration: 2 hr}
        expect: pass
        per_rules: {voc_tpy: 2, voc_lb_hr: 10}
      - {given: {gas_rate: 100 scf/hr, hours: 2000}, expect: pass, per_rules: {voc_tpy: 1.1, voc_lb_hr: 2, pte_voc_tpy: 4.48}}
      - {given: {<<: *flowing, events: ~, event_duration: ~, hours: 2000}, expect: silent, per_rules: {voc_tpy: 10, pte_voc_tpy: 43.8}}
      - {given: {<<: *flowing, events: ~, event_duration: ~, gas_rate: ~, annual_gas: 2 MMscf/yr}, expect: silent, per_rules: {voc_tpy: 10}}
