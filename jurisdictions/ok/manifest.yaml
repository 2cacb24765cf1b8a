format: 2
jurisdiction: {code: OK, name: Oklahoma, agency: Oklahoma Department of Environmental Quality, also: [Okla]}

documents:
  ok-loading-2017:
    agency: Oklahoma DEQ
    title: Guidance on Estimating Condensate and Crude Oil Loading Losses from Tank Trucks
    date: August 2017
  ok-flashing-2016:
    agency: Oklahoma DEQ
    title: Guidance on Estimating Flashing Losses
    date: February 9, 2016

not_checked:
  - Subchapter 37, the tiers of Oklahoma's permits, and sampling guidance issued since these documents
  - Whether a simulator was used as its developer intends
  - The contents of attached reports, and whether a stated reason is sound

formulas:
  coldest_station: "'Oklahoma City'"
  coldest_high: "daily_highs_2020[oklahoma_city]"
  coldest_low: "daily_lows_2020[oklahoma_city]"
