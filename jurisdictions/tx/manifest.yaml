format: 2
jurisdiction: {code: TX, name: Texas, agency: Texas Commission on Environmental Quality, also: [Tex]}

documents:
  tceq-loading:
    agency: TCEQ
    title: Tank Truck Loading of Crude Oil or Condensate
    date: undated
  tac-106.4: {agency: TCEQ, title: "30 TAC 106.4, Requirements for Permitting by Rule"}
  tac-106.352: {agency: TCEQ, title: "30 TAC 106.352, Oil and Gas Handling and Production Facilities"}
  tac-106.261: {agency: TCEQ, title: "30 TAC 106.261, Facilities (Emission Limitations)", date: as of December 2024}
  tac-106.472: {agency: TCEQ, title: "30 TAC 106.472, Organic and Inorganic Liquid Loading and Unloading", date: September 2000}
  tac-106.473: {agency: TCEQ, title: "30 TAC 106.473, Organic Liquid Loading and Unloading"}
  tceq-standard-permit:
    agency: TCEQ
    title: Air Quality Standard Permit for Oil and Gas Handling and Production Facilities (web page)
    date: undated
  cfr-81.344: {agency: U.S. EPA, title: "40 CFR 81.344, Attainment status designations for Texas", date: July 2024}
  cfr-60.18: {agency: U.S. EPA, title: "40 CFR 60.18, General control device requirements"}

not_checked:
  - TCEQ's guidance on VRUs and on representative analyses, and the control rules of 30 TAC chapter 115
  - A flare's pilot flame and visible emissions, and the hydrogen route of 40 CFR 60.18
  - The trucks' leak test records

formulas:
  coldest_station: "'Amarillo'"
  coldest_high: "daily_highs_2020[amarillo]"
  coldest_low: "daily_lows_2020[amarillo]"
