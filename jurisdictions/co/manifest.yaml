jurisdiction: {code: CO, name: Colorado, agency: Colorado Air Pollution Control Division, also: [Colo]}

documents:
  co-memo-14-02:
    agency: Colorado APCD
    title: PS Memo 14-02, Hydrocarbon Liquid Loadout General Permit GP-07
    date: April 17, 2014

not_checked:
  - Colorado's Regulation 7 beyond loadout control, and PS Memo 14-03
