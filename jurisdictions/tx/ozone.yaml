# The ozone classification that a county implies. Before the day that it took effect, the applicant is asked.
tables:
  texas_ozone_areas:
    title: Ozone classification by county, as of July 2024
    cite: &areas {document: cfr-81.344}
    keys: [facility.county]
    gives: facility.ozone_area
    rows:
      Collin, Dallas, Denton, Ellis, Johnson, Kaufman, Parker, Rockwall, Tarrant, Wise: severe
      Brazoria, Chambers, Fort Bend, Galveston, Harris, Liberty, Montgomery, Waller: severe
      Bexar: serious
      El Paso: marginal
    otherwise: attainment

defaults:
  county_ozone_area:
    - &in_force
      when: >-
        given(facility.county) and (
        if texas_ozone_areas[facility.county] == severe then as_of >= 2022-11-07
        else if texas_ozone_areas[facility.county] == serious then as_of >= 2024-07-22
        else if texas_ozone_areas[facility.county] == marginal then as_of >= 2021-12-30
        else true)
      value: texas_ozone_areas[facility.county]
  facility.ozone_area:
    - {<<: *in_force, note: From the county., cite: *areas}
