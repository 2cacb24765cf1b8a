jurisdiction: {code: TX, name: Texas, agency: Texas Commission on Environmental Quality, also: [Tex]}

documents:
  tceq-loading:
    agency: TCEQ
    title: Tank Truck Loading of Crude Oil or Condensate
    date: undated

not_checked:
  - Texas's Barnett Shale hourly tables, sour gas limits, VRU guidance and Representative Analysis Criteria
