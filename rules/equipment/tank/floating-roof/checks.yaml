# The example is AP-42's fourth, which prints 216 + 3,715 lb/yr of standing loss and 137 of withdrawal loss.
example:
  facility.jurisdiction: TX
  kind: tank
  liquid: gasoline
  flash_method: none
  storage_method: floating_roof
  tank_type: internal_floating_roof
  diameter: 70 ft
  throughput: 1,190,500 bbl/yr
  vapor_pressure: 7.18 psia
  vapor_molecular_weight: 62
  liquid_density: 5.6 lb/gal
  clingage: 0.0015
  rim_seal_factor: 0.3
  deck_fitting_factor: 361
  columns: 1

rules:
  - id: INPUT-FLOATING-ROOF
    title: A floating roof's loss factors should be ones that a real roof has
    about: We could not read AP-42's tables. The floors are set under the values in its printed examples, whose values are then expected.
    cite: {judgement: the least believable loss factors}
    level: warning
    applies_to: tank
    when: storage_method == floating_roof
    require:
      - when: given(rim_seal_factor)
        that: rim_seal_factor >= 0.2 lb-mol/ft-yr
        doubt: {rim_seal_factor: 1.6 lb-mol/ft-yr}
        message: The rim seal factor is {rim_seal_factor}.
      - when: given(deck_fitting_factor, diameter)
        that: deck_fitting_factor >= 0.6 lb-mol/ft-yr * diameter
        doubt: {deck_fitting_factor: 5 lb-mol/ft-yr * diameter}
        message: The deck's fittings come to {deck_fitting_factor}, which is little for a deck {diameter} across.
      - when: given(clingage)
        that: clingage >= 0.001 bbl/Mft2
        doubt: {clingage: 0.0015 bbl/Mft2}
        message: The clingage is {clingage}.
      - when: given(liquid_density)
        that: liquid_density >= 4.5 lb/gal
        doubt: {liquid_density: 7.3 lb/gal}
        message: The liquid weighs {liquid_density}, which is less than any stock that a floating roof holds.
      - when: given(vapor_pressure) and shown(liquid == gasoline)
        that: vapor_pressure >= 2 psia
        doubt: {vapor_pressure: 7.18 psia}
        message: The gasoline's vapor pressure is {vapor_pressure}.
      - when: given(diameter)
        that: diameter >= 10 ft
        doubt: {diameter: 10 * diameter}
        message: The tank is {diameter} across, which is small for a floating roof.
      - when: given(wind_speed) and shown(is_in_the_wind)
        that: wind_speed >= 3 mi/hr
        doubt: {wind_speed: 10.2 mi/hr}
        message: The average wind is {wind_speed}.
      - when: given(rim_seal_wind_factor, rim_seal_exponent) and shown(is_in_the_wind)
        that: rim_seal_wind_factor * 10 ^ rim_seal_exponent >= 1
        doubt: {rim_seal_exponent: 1.6, rim_seal_wind_factor: 0.3}
        message: With a wind factor of {rim_seal_wind_factor} and an exponent of {rim_seal_exponent}, the wind would add next to nothing.
    fix: Check the figure against the tank's own seals and fittings in AP-42 section 7.1.
    passed: The roof's loss factors are believable.
    examples:
      - {expect: pass, per_rules: {breathing_lb_yr: 3932, working_lb_yr: 136.6, voc_tpy: 2.034}}
      - name: A bolted deck adds 0.14 × 0.2 × 4,900 to the 382, and crude oil takes 0.4 of it
        given: {liquid: crude_oil, deck_seam_factor: 0.14, deck_seam_length: 0.2}
        expect: pass
        per_rules: {breathing_lb_yr: 2137.6}
      - {given: {rim_seal_factor: 0.2, deck_fitting_factor: 42, clingage: 0.001, liquid_density: 4.5}, expect: pass}
      - {given: {rim_seal_factor: 0.1999}, expect: warning, at_stake: 0.5044 tpy}
      - {given: {deck_fitting_factor: 41.99}, expect: warning, at_stake: 1.585 tpy}
      - {given: {clingage: 0.000999}, expect: warning, at_stake: 0.022819 tpy}
      - {given: {liquid_density: 4.499}, expect: warning, at_stake: 0.034173 tpy}
      - {given: {vapor_pressure: 2 psia}, expect: pass}
      - {given: {vapor_pressure: 1.999 psia}, expect: warning, at_stake: 1.5335 tpy}
      - {given: {diameter: 10}, expect: pass}
      - {given: {diameter: 9.99, throughput: 0 bbl/yr}, expect: warning, at_stake: 0.1388 tpy}
      - {given: &open {tank_type: external_floating_roof, columns: ~, wind_speed: 3 mph, rim_seal_wind_factor: 0.1, rim_seal_exponent: 1}, expect: pass}
      - {given: {<<: *open, wind_speed: 2.99}, expect: warning, at_stake: 0.2597 tpy}
      - {given: {<<: *open, rim_seal_wind_factor: 0.0999}, expect: warning, at_stake: 0.5188 tpy}
      - {given: {<<: *open, wind_speed: ~}, expect: pass, per_rules: {breathing_lb_yr: ~}, verdict: incomplete}
      - {given: {<<: *open, wind_speed: ~, rim_seal_wind_factor: ~, rim_seal_exponent: ~, domed: true}, expect: pass, per_rules: {breathing_lb_yr: 3932}}
      - {given: {tank_type: pv_valve}, expect: pass, per_rules: {breathing_lb_yr: ~}, verdict: incomplete}
      - {given: {storage_method: modeled, modeled_storage_voc: 2 tpy}, expect: silent}
