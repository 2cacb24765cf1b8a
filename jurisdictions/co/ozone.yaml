# The ozone classification that a county implies. A list means one of these: the county is split, or the
# documents do not date the change.
tables:
  ozone_areas:
    title: Ozone classification by county, from July 24, 2024 and as of July 2025
    cite: &areas [{document: co-memo-14-02, section: "1.7"}, {document: co-gp07-4, section: I.B to I.D}]
    keys: [facility.county]
    gives: facility.ozone_area
    rows:
      Adams, Arapahoe, Boulder, Broomfield, Denver, Douglas, Jefferson: severe
      Weld: [serious, severe]
      Larimer: [attainment, severe]
    otherwise: attainment
  ozone_areas_from_2020:
    title: Ozone classification by county, from January 27, 2020 to July 23, 2024
    cite: *areas
    keys: [facility.county]
    gives: facility.ozone_area
    rows:
      Adams, Arapahoe, Boulder, Broomfield, Denver, Douglas, Jefferson: [serious, severe]
      Weld: [attainment, marginal, moderate, serious, severe]
      Larimer: [attainment, serious, severe]
    otherwise: attainment
  ozone_areas_before_2020:
    title: Ozone classification by county, before January 27, 2020
    cite: *areas
    keys: [facility.county]
    gives: facility.ozone_area
    rows:
      Adams, Arapahoe, Boulder, Broomfield, Denver, Douglas, Jefferson: [marginal, moderate]
      Weld, Larimer: [attainment, marginal, moderate]
    otherwise: attainment

defaults:
  facility.ozone_area:
    - {when: given(facility.county), value: county_ozone_area, note: From the county., cite: *areas}

formulas:
  county_ozone_area:
    - {when: as_of >= 2024-07-24, value: "ozone_areas[facility.county]"}
    - {when: as_of >= 2020-01-27, value: "ozone_areas_from_2020[facility.county]"}
    - {value: "ozone_areas_before_2020[facility.county]"}
