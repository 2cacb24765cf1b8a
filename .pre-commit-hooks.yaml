- id: permitlint
  name: permitlint
  description: Recompute air-permit calculations and judge them against state rules
  entry: permitlint check
  language: python
  # The whole folder is checked, since a change to a waiver, a rule or the configuration bears on every file.
  pass_filenames: false
  files: '(?i)\.(ya?ml|json|csv|tsv|xls[xmb]?|ods)$|(^|/)(permitlint|pyproject)\.toml$'
