# Whether the stated makeup of a gas could be real, and agrees with the site's analysis.
# The example's gas weighs 0.8 × 16.042 + 0.19 × 44.096 + 0.01 × 34.081 = 21.553, of which 38.873% is VOC and 1.5813% H2S.
# It gives 0.8 × 1,009 + 0.19 × 2,514 + 0.01 × 637 = 1,291.23 Btu/scf.
example:
  facility.jurisdiction: CA
  facility.gas_analysis: {methane: 80, propane: 19, h2s: 1}
  kind: flare
  control_efficiency: 98%
  pilot_rate: 50 scf/hr
  heat_input: 1 MMBtu/hr

slips:
  - say: the gas's mole share of VOC was used for its weight share
    for: uses_gas
    when: given(facility.gas_analysis)
    set: {voc_fraction: site_voc_by_moles}
  - say: the gas's mole share of methane was used for its weight share
    for: uses_gas
    when: given(facility.gas_analysis)
    set: {methane_fraction: facility.gas_analysis.methane / site_gas_sum}

formulas:
  # With no analysis, a fuel may be as rich as propane.
  richest_fuel: if known(site_gas_heat) and given(facility.gas_analysis) then 125% * site_gas_heat else 2600 Btu/scf
  site_voc_by_moles: sum(facility.gas_analysis.<GAS> for each GAS in voc) / site_gas_sum

rules:
  - id: INPUT-GAS-MAKEUP
    title: A gas's stated makeup should be possible, and agree with the site's analysis
    about: Only a difference that lowers emissions is doubted. A source may handle another gas, and say so.
    cite: {judgement: how far a stated property may lie from the site's own gas}
    level: warning
    applies_to: uses_gas
    let:
      has_analysis: given(facility.gas_analysis) and known(site_gas_weight)
      least_weight: if has_analysis then 90% * site_gas_weight else 16 lb/lb-mol
      expected_weight: if has_analysis then site_gas_weight else 20 lb/lb-mol
      usual_heat: if has_analysis and given(heating_value) then site_gas_heat else 1020 Btu/scf
      looks_like_moles: if abs(voc_fraction - site_voc_by_moles) <= 5% * site_voc_by_moles then ' That is its share by moles.' else ''
    require:
      - when: given(gas_molecular_weight)
        that: gas_molecular_weight >= least_weight
        doubt: {gas_molecular_weight: expected_weight}
        message: The gas's molecular weight is {gas_molecular_weight}, and at least {least_weight} is expected.
      - when: given(voc_fraction, gas_molecular_weight) and not has_analysis and kind not in burns_gas
        that: voc_fraction >= (1 - 17.5 lb/lb-mol / gas_molecular_weight) / 3
        doubt: {voc_fraction: 1 - 17.5 lb/lb-mol / gas_molecular_weight}
        message: The gas is said to be {voc_fraction} VOC, which is little for a natural gas as heavy as {gas_molecular_weight}.
      - when: given(voc_fraction) and has_analysis
        that: voc_fraction >= 80% * site_voc_fraction
        doubt: {voc_fraction: site_voc_fraction}
        message: The gas is said to be {voc_fraction} VOC, and the site's gas is {site_voc_fraction} by weight.{looks_like_moles}
      - each: {P: [vapor, not voc]}
        when: given(<P>_fraction) and has_analysis and site_gas_shows_<P>
        that: <P>_fraction >= 80% * site_<P>_fraction
        doubt: {<P>_fraction: site_<P>_fraction}
        message: The gas is said to be {<P>_fraction} <P.label>, and the site's gas is {site_<P>_fraction} by weight.
      - when: given(heating_value) and kind in [engine, heater]
        that: heating_value <= richest_fuel
        doubt: {heating_value: usual_heat}
        message: The fuel is said to give {heating_value}, and at most {richest_fuel} is expected of it.
      - when: given(pilot_heating_value)
        that: pilot_heating_value >= 300 Btu/scf
        doubt: {pilot_heating_value: usual_heat}
        message: The pilot gas is said to give {pilot_heating_value}, and natural gas gives about 1,000 Btu/scf or more.
      - when: given(voc_fraction, methane_fraction)
        that: voc_fraction + methane_fraction <= 100%
        doubted: [methane_fraction, voc_fraction]
        message: The gas is said to be {voc_fraction} VOC and {methane_fraction} methane, which is more than all of it.
      - when: given(heating_value) or (has_analysis and kind in burns_gas)
        that: heating_value >= 300 Btu/scf
        doubt: {heating_value: usual_heat}
        message: The gas is said to give {heating_value}, and natural gas gives about 1,000 Btu/scf or more.
    fix: Check it against the gas analysis. Shares are by weight, of the whole gas.
    passed: The gas's stated makeup is believable.
    examples:
      - {given: {gas_molecular_weight: 19.4}, expect: pass}
      - {given: {gas_molecular_weight: 19.39}, expect: warning, says: at least 19.4}
      - {given: {facility.gas_analysis: ~, gas_molecular_weight: 16}, expect: pass}
      - {given: {facility.gas_analysis: ~, gas_molecular_weight: 15.99}, expect: warning, says: at 20 lb/lb-mol}
      - {given: {voc_fraction: 31.1%}, expect: pass}
      - {given: {voc_fraction: 31.09%}, expect: warning}
      - {given: {voc_fraction: 19%}, expect: warning, says: by moles, at_stake: 0.04944 tpy}
      # The gas is 10% VOC by moles, and a share within a twentieth of that looks like it.
      - {given: &tenth {facility.gas_analysis: {methane: 90, propane: 10}, voc_fraction: 10.5%}, expect: warning, says: by moles}
      - {given: {facility.gas_analysis: {methane: 100, h2s: 0}, voc_fraction: 0%, h2s_fraction: 0%}, expect: pass}
      - {given: {h2s_fraction: 1.266%}, expect: pass}
      - {given: {h2s_fraction: 1.264%}, expect: warning, at_stake: {so2_tpy: 0.07271 tpy}}
      - {given: &fuel {kind: heater, control_efficiency: ~, pilot_rate: ~, heating_value: 1614}, expect: pass}
      - {given: {<<: *fuel, facility.gas_analysis: {methane: 100}, heating_value: 1261.25}, expect: pass}
      - {given: {<<: *fuel, heating_value: 1615}, expect: warning}
      - {given: {<<: *fuel, facility.gas_analysis: ~, heating_value: 2600}, expect: pass}
      - {given: {<<: *fuel, facility.gas_analysis: ~, heating_value: 2601}, expect: warning}
      - given: &vent {facility.gas_analysis: ~, kind: venting, control_efficiency: ~, pilot_rate: ~, heat_input: ~, gas_rate: 379.5 scf/hr, gas_molecular_weight: 25, voc_fraction: 10%}
        expect: pass
      - {given: {<<: *vent, voc_fraction: 9.99%}, expect: warning, at_stake: 21.911 tpy}
      - {given: {pilot_heating_value: 300}, expect: pass}
      - {given: {pilot_heating_value: 299.9}, expect: warning}
      - {given: {voc_fraction: 40%, methane_fraction: 60%}, expect: pass}
      - {given: {voc_fraction: 40%, methane_fraction: 60.1%}, expect: warning, says: more than all}
      - {given: {facility.gas_analysis: {n2: 100}}, expect: warning, says: 0 Btu/scf}
      - {given: {heating_value: 300}, expect: pass}
      - {given: {heating_value: 299.9}, expect: warning}
      - {given: {facility.gas_analysis: ~, heating_value: 145}, expect: warning, says: "at 1,020 Btu/scf"}
      - {given: {facility.gas_analysis: ~}, expect: silent}
