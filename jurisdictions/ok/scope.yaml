# Where Oklahoma's own rules take the place of a general one.
defaults:
  voc_fraction_is_governed:
    - {value: true}
