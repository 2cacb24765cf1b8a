jurisdiction: {code: CO}
fields:
  source:
    manifolded: {type: text, help: The header that it is piped to.}
defaults:
  auto_igniter: [{value: true}]
  hap_tpy: [{for: tank, value: 0.25 tpy}]
rules:
  - id: ACME-NAMES
    title: Shipped values and tables can be read
    cite: {judgement: company policy}
    level: warning
    applies_to: loading
    require: >-
      not needs_apen and source_hap < 1 tpy and gp07_site_voc_limits[serious] == 50 tpy
      and gp07_registration_cutoffs[serious] == 2020-01-27
    message: Too much.
    fix: Load less.
  - id: ACME-IGNITER
    title: The flare lights itself
    cite: {judgement: company policy}
    level: warning
    applies_to: loading
    require: auto_igniter
    message: It has no igniter.
    fix: Fit one.
