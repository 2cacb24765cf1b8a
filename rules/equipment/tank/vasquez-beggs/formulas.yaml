# A flash by Vasquez and Beggs (Journal of Petroleum Technology, June 1980), or from a stated gas-oil ratio.
for: tank

formulas:
  molar_volume:
    is: {label: molar volume, type: number, symbol: V_m, help: Standard cubic feet in a pound-mole.}
    cases:
      - {value: 385, note: A pound-mole of gas at 68 °F.}
  # These take psia, °F and °API. This one is a gas gravity of x at a pressure of y, restated at 100 psig. z is gravity times
  # temperature.
  gravity_at_100_psig(x, y, z): x * (1 + 5.912e-5 * z * log10(y / 114.7))
  # The scf/bbl for a gas gravity of x and a pressure of y, where z is the oil's gravity over its absolute temperature.
  in_heavy_oil(x, y, z): 0.0362 * x * y ^ 1.0937 * exp(25.724 * z)
  in_light_oil(x, y, z): 0.0178 * x * y ^ 1.187 * exp(23.931 * z)
  separator_absolute_pressure:
    is: {label: absolute separator pressure, type: pressure, symbol: P, help: The separator's absolute pressure.}
    value: vbe_separator_pressure + atmospheric_pressure
    units: {vbe_separator_pressure: psig, atmospheric_pressure: psia, result: psia}
  restated_gravity: >-
    gravity_at_100_psig(gas_gravity, separator_absolute_pressure as psia, (vbe_api_gravity as API) * (separator_temperature as F))
  reference_gas_gravity:
    is: {label: gas gravity at 100 psig, type: number, symbol: SG_x, help: Gas gravity restated at 100 psig.}
    value: restated_gravity
    requires:
      - {that: restated_gravity > 0, otherwise: Vasquez-Beggs gives a negative gas gravity at this temperature and pressure}
  gor_scf_bbl:
    # At exactly 30 °API the heavy oil's constants are used, since they give more.
    - when: flash_method == vasquez_beggs
      value: >-
        if vbe_api_gravity <= 30
        then in_heavy_oil(reference_gas_gravity, separator_absolute_pressure, vbe_api_gravity / (separator_temperature + rankine_offset))
        else in_light_oil(reference_gas_gravity, separator_absolute_pressure, vbe_api_gravity / (separator_temperature + rankine_offset))
      units: {vbe_api_gravity: API, separator_absolute_pressure: psia, separator_temperature: F, rankine_offset: F, result: scf/bbl}
    - {when: flash_method == gor, value: gor}
  flash_voc_tpy:
    when: flash_method in [vasquez_beggs, gor]
    value: gor_scf_bbl * throughput * flash_gas_molecular_weight / (molar_volume * 1 scf/lb-mol) * flash_voc_fraction

defaults:
  vbe_api_gravity:
    - {value: api_gravity, note: The site's own gravity.}
  vbe_separator_pressure:
    - {value: separator_pressure, note: The separator's own pressure.}

alternatives:
  - say: 379.4 scf per lb-mol, for gas at 60 °F
    for: tank
    when: flash_method in [vasquez_beggs, gor]
    set: {molar_volume: 379.4}

slips:
  - say: the separator pressure was left in psig where the equation needs psia
    for: tank
    when: flash_method == vasquez_beggs
    set: {separator_absolute_pressure: (vbe_separator_pressure as psig) * 1 psia}
  - say: a separator pressure in psia was taken as psig
    for: tank
    when: flash_method == vasquez_beggs
    set: {separator_absolute_pressure: separator_absolute_pressure + atmospheric_pressure}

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
