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

formulas:
  county_ozone_area:
    - &in_force
      when: given(facility.county) and texas_area_is_in_force
      value: texas_ozone_areas[facility.county]
  # The county's classification had taken effect by the date of the check.
  texas_area_is_in_force:
    - when: texas_ozone_areas[facility.county] == severe
      value: as_of >= 2022-11-07
    - when: texas_ozone_areas[facility.county] == serious
      value: as_of >= 2024-07-22
    - when: texas_ozone_areas[facility.county] == marginal
      value: as_of >= 2021-12-30
    - value: true

defaults:
  facility.ozone_area:
    - {<<: *in_force, note: From the county., cite: *areas}
