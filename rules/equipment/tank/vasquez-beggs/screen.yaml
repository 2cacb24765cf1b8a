# The flash screen: Vasquez-Beggs at the tank's own gravity and separator, with ordinary gas. The figures are ours.
for: tank

formulas:
  screen_temperature:
    is: {label: screening temperature, type: temperature, help: The separator temperature in the flash screen.}
    value: if given(separator_temperature) then separator_temperature else 60 F
  screen_pressure:
    is: {label: screening pressure, type: pressure, help: The separator's absolute pressure in the screen.}
    value: ((separator_pressure as psig) + 14.7) * 1 psia
  screen_gas_gravity:
    is: {label: screening gas gravity, type: number, help: The gas gravity in the screen.}
    value: 0.9
  screen_gor:
    is: {label: screening gas-oil ratio, type: gas_oil_ratio, help: "The screen's flash gas per barrel, which a stated one is held against."}
    cases:
      # The correlation gives gas even at 0 psig. Behind a vapor recovery tower that would be most of the answer.
      - when: separator_pressure < 10 psig
        value: max(0 scf/bbl, screen_dissolved_gas - what_if(screen_dissolved_gas with separator_pressure = 0 psig))
      - {value: screen_dissolved_gas}
  screen_molecular_weight:
    is: {label: screening molecular weight, type: molecular_weight, help: The molecular weight of the screen's flash gas.}
    value: 40 lb/lb-mol
  screen_voc_fraction:
    is: {label: screening VOC fraction, type: fraction, help: Its VOC share by weight.}
    value: 60%
  screen_restated_gravity: >-
    gravity_at_100_psig(screen_gas_gravity, screen_pressure as psia, (api_gravity as API) * (screen_temperature as F))
  screen_reference_gravity:
    is: {label: screening gas gravity at 100 psig, type: number, help: That gravity restated at 100 psig.}
    value: screen_restated_gravity
    requires:
      - {that: screen_restated_gravity > 0, otherwise: Vasquez-Beggs gives a negative gas gravity at this temperature and pressure}
  screen_dissolved_gas:
    is: {label: screening dissolved gas, type: gas_oil_ratio, help: What Vasquez-Beggs gives for the screen's inputs.}
    value: >-
      if api_gravity <= 30 then in_heavy_oil(screen_reference_gravity, screen_pressure, api_gravity / (screen_temperature + rankine_offset))
      else in_light_oil(screen_reference_gravity, screen_pressure, api_gravity / (screen_temperature + rankine_offset))
    units: {api_gravity: API, screen_pressure: psia, screen_temperature: F, rankine_offset: F, result: scf/bbl}
  screen_voc_tpy:
    is: {label: screening flash VOC, type: tons_per_year, help: The screen's flash VOC before controls.}
    value: screen_gor * throughput * screen_molecular_weight / (molar_volume * 1 scf/lb-mol) * screen_voc_fraction
