- id: permitlint
  name: permitlint
  description: Recompute air-permit calculations and judge them against state rules
  entry: permitlint check --skip-ignored
  language: python
  # The whole folder is checked, since a change to a waiver, a rule or the configuration bears on every file.
  pass_filenames: false
  # pre-commit counts no deleted file as a change, and deleting a waiver can fail a site.
  always_run: true
  # For a repository that turns always_run off.
  files: '(?i)\.(ya?ml|json|csv|tsv|xls[xmb]?|ods|pdf)$|(^|/)(permitlint|pyproject)\.toml$'
