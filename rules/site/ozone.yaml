# The ozone area that a site's limits are judged on. Each state gives `county_ozone_area` where it can.
derived:
  site:
    county_ozone_area: {label: county's ozone area, type: choice, choices: &areas [attainment, marginal, moderate, serious, severe, extreme], help: "The ozone area that the state gives the county. For a split county it is one of several."}
    governing_ozone_area: {label: governing ozone area, type: choice, choices: *areas, help: "The ozone area that limits are judged on: the stated one, unless the county's is stricter."}

formulas:
  governing_ozone_area:
    - {when: ozone_is_understated, value: county_ozone_area}
    - {value: facility.ozone_area}
  # In a split county this holds only if every part of it is stricter.
  ozone_is_understated: given(facility.ozone_area) and shown(ozone_ranks[facility.ozone_area] < ozone_ranks[county_ozone_area])

rules:
  - id: US-OZONE-AREA
    title: The stated ozone area should be no milder than the county's
    about: Limits are judged on the county's area if it is the stricter.
    cite: {judgement: a declaration does not outrank the county's classification}
    level: warning
    applies_to: facility
    when: given(facility.ozone_area, facility.county)
    require: not ozone_is_understated
    message: The ozone area is stated as {facility.ozone_area}, and {facility.county} County is {county_ozone_area}. Limits are judged on the county's.
    fix: Correct the area or the county, or leave the ozone area out.
    passed: The ozone area is {facility.ozone_area}.
    example: {facility.jurisdiction: CO, application.date: 2026-03-02, kind: other, reported.voc_tpy: 30}
    examples:
      - {given: {facility.county: Adams, facility.ozone_area: severe}, expect: pass}
      - {given: {facility.county: Adams, facility.ozone_area: serious}, expect: warning, says: Adams County is severe}
      - {given: {facility.county: Garfield, facility.ozone_area: serious}, expect: pass}
      - {given: {facility.county: Weld, facility.ozone_area: serious}, expect: pass}
      - {given: {facility.county: Weld, facility.ozone_area: moderate}, expect: warning, says: serious or severe}
      - {given: {facility.county: Larimer, facility.ozone_area: attainment}, expect: pass}
      - {given: {facility.county: Adams}, expect: silent}
