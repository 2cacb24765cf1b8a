# Where Oklahoma's own rules take the place of a general one.
formulas:
  voc_fraction_is_governed: true
