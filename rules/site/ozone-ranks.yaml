# Only the order of these numbers means anything.
tables:
  ozone_ranks:
    title: The ozone classifications, from the mildest
    keys: [facility.ozone_area]
    gives: number
    rows: {attainment: 0, marginal: 1, moderate: 2, serious: 3, severe: 4, extreme: 5}
