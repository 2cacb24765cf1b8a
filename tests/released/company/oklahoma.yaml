jurisdiction: {code: OK}
rules:
  - id: ACME-UNBUILT
    title: A new site seeks a construction permit
    cite: {judgement: company policy}
    level: warning
    applies_to: facility
    require: unbuilt and for_construction_permit and not for_operating_permit
    message: It is built.
    fix: Say so.
