jurisdiction: {code: CO, name: Colorado, agency: Colorado Air Pollution Control Division, also: [Colo]}

documents:
  co-memo-14-02:
    agency: Colorado APCD
    title: PS Memo 14-02, Hydrocarbon Liquid Loadout General Permit GP-07
    date: April 17, 2014
  co-gp07-4:
    agency: Colorado APCD
    title: General Construction Permit GP07, Issuance 4
    date: July 23, 2025
  co-regulation-3:
    agency: Colorado Air Quality Control Commission
    title: Regulation 3 (5 CCR 1001-5), Part A

not_checked:
  - Colorado's Regulation 7 beyond loadout control, and PS Memo 14-03
  - GP07 Issuances 2 and 3 (January 24, 2020 to July 22, 2025)
  - GP07's NOx and CO limits, inspections, records and fees
  - Monitoring in disproportionately impacted communities
  - APENs for tanks and other equipment

defaults:
  coldest_station:
    - {value: "'Alamosa'"}
  coldest_high:
    - {value: "daily_highs_2020[alamosa]"}
  coldest_low:
    - {value: "daily_lows_2020[alamosa]"}
