# What a table's header means, beyond the fields' own names. Patterns match a header in small letters, with _ between its words.

# These identify a row, and are carried as notes.
identifying:
  - (operator|company|well)(_name)?
  - (api(_well)?|well(_api)?)_(number|num|no|id|10|12|14)|well_api|api_?1[024]|uwi
  - (surface_)?(lat|latitude|lon|long|longitude)
  - number|no|(item|line|row)(_number|_no)?

# These name the source where nothing else does.
equipment_id:
  - (tank|equipment|(emissions?_)?(unit|point|source))_(id|no|number)
  - tank|eu_?id

# Words as headers shorten or pad them, and as fields spell them.
abbreviations:
  {dia: diameter, diam: diameter, eff: efficiency, emissions: "", ht: height, maximum: max, mol: molecular, pres: pressure,
   press: pressure, sat: saturation, sep: separator, temp: temperature, wt: weight}

# Without their prefix these could be about anything.
vague: [name, type, date, evidence, status]

# In a sheet's name, these words name no kind of source.
no_kind: tank_(?=truck)

# An id in a form's title: one of several letters, or any after a word for a source. `Table A-7` is none.
id_in_title: '\b(?!AP-42|GP-|RG-)[A-Z]{2,6}-[A-Z]{0,3}\d{1,4}[A-Z]?\b|\b[A-Z]-\d{2,4}\b|(?<=(?i:tank|unit) )[A-Z]-\d\b'
