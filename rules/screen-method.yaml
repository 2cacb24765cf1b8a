# The flash screen: Vasquez-Beggs at the tank's own gravity and separator, with ordinary gas. The figures are ours.
defaults:
  screen_temperature:
    - {value: if given(separator_temperature) then separator_temperature else 60 F}
  screen_pressure:
    - {value: ((separator_pressure as psig) + 14.7) * 1 psia}
  screen_gas_gravity:
    - {value: 0.9}
  screen_gor:
    # The correlation gives gas even at 0 psig. Behind a vapor recovery tower that would be most of the answer.
    - when: separator_pressure < 10 psig
      value: max(0 scf/bbl, screen_dissolved_gas - what_if(screen_dissolved_gas with separator_pressure = 0 psig))
    - {value: screen_dissolved_gas}
  screen_molecular_weight:
    - {value: 40 lb/lb-mol}
  screen_voc_fraction:
    - {value: 60%}
