# Every county is in attainment, so no site is asked for its ozone area.
documents:
  green-book-2022: {agency: U.S. EPA, title: "Green Book, Nonattainment Areas for Criteria Pollutants", date: "April 30, 2022"}

not_checked:
  - Ozone designations after April 30, 2022, when all of Oklahoma was in attainment

defaults:
  facility.ozone_area:
    - {value: county_ozone_area, note: All of Oklahoma is in attainment., cite: {document: green-book-2022}}

formulas:
  county_ozone_area: attainment
