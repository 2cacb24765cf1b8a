# The Read me sheet of a starter workbook: each step's heading and its words.
Fill it in: >-
  Start on the Site sheet, then give each source a row on the sheet for its kind. Leave a sheet empty, or delete it, if
  the site has none of its kind.
The example: >-
  Replace or clear every value of the example. What is left counts as the site's own.
What is needed: >-
  Columns marked * are required. Leave blank what does not apply or is not known: the report lists each default that it
  took, and asks for anything else that matters.
More columns: >-
  Click the + above a gray heading to unfold its columns. If nothing happens, click Enable Editing first. The All columns
  sheet says where each one is. A folded value still counts.
Units: >-
  Type plain numbers, in the unit under the heading. For another, change that cell, as from bbl/yr to bbl/day. To mix
  units, clear it and type one in each cell.
Your own results: >-
  Type your calculation's figures in the green columns, to have them compared.
Several sites: >-
  Give each a row on the Site sheet. On the other sheets, unfold Which site and pick one on every row.
Check it: >-
  Save the workbook as .xlsx. Drop it on permitlint's web page, or in a terminal type permitlint check and the file's
  name. Each finding names its cell.
