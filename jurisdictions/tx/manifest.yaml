jurisdiction: {code: TX, name: Texas, agency: Texas Commission on Environmental Quality, also: [Tex]}

documents:
  tceq-loading:
    agency: TCEQ
    title: Tank Truck Loading of Crude Oil or Condensate
    date: undated
  tac-106.4: {agency: TCEQ, title: "30 TAC 106.4, Requirements for Permitting by Rule"}
  tac-106.352: {agency: TCEQ, title: "30 TAC 106.352, Oil and Gas Handling and Production Facilities"}
  cfr-60.18: {agency: U.S. EPA, title: "40 CFR 60.18, General control device requirements"}

not_checked:
  - Hourly limits in the Barnett Shale, limits on sour gas, and TCEQ's guidance on VRUs and on representative analyses
  - The conditions of a Texas permit by rule or standard permit, other than 25 tpy of VOC under 30 TAC 106.4
  - A flare's pilot flame and visible emissions, and the hydrogen route of 40 CFR 60.18
  - The trucks' leak test records

defaults:
  coldest_station:
    - {value: "'Amarillo'"}
  coldest_high:
    - {value: "daily_highs_2020[amarillo]"}
  coldest_low:
    - {value: "daily_lows_2020[amarillo]"}
