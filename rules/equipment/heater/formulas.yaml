# AP-42's factors for a heater, taken second hand.
for: heater

tables:
  burner_nox:
    title: NOx from a burner under 100 MMBtu/hr
    cite: &by_burner {document: ap42-1.4, section: Table 1.4-1}
    keys: [burner]
    gives: lb/MMscf
    rows: {standard: 100, low_nox: 50, low_nox_fgr: 32}

formulas:
  published_nox:
    - {when: shown(heat_input >= 100 MMBtu/hr), asks: factors.nox}
    - {value: "burner_nox[burner]", cite: *by_burner}
  published_co:
    - {when: shown(heat_input >= 100 MMBtu/hr), asks: factors.co}
    - {value: 84 lb/MMscf, cite: *by_burner}
  published_voc: {value: 5.5 lb/MMscf, cite: &any_burner {document: ap42-1.4, section: Table 1.4-2}}
  published_pm10: {value: 7.6 lb/MMscf, cite: *any_burner}
  published_pm25: {value: 7.6 lb/MMscf, cite: *any_burner}
  published_so2: {value: 0.6 lb/MMscf, cite: *any_burner}
  published_methane: {value: 2.3 lb/MMscf, cite: *any_burner}

alternatives:
  - say: "dividing by the fuel's own {heating_value}, in place of AP-42's 1,020"
    for: heater
    when: shown(heating_value <= richest_fuel)
    set: {reference_heating_value: heating_value}
