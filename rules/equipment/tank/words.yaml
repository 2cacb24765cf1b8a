# How a form speaks of a tank's losses. The general file of words explains the sections.
subjects:
  flash: {kind: tank, titles: [flash, flashing, vbe, vasquez, vazquez, gor]}
  storage: {kind: tank, titles: [working, breathing, fixed roof], hints: tank tanks storage}

implies:
  - of: [flash]
    then:
      - has: [gas_gravity, separator_pressure]
        unless: {names: {flash_method: gor}, from: [title]}
        assume: {flash_method: vasquez_beggs}
        because: From the labels.
      - has: [gor]
        unless: {names: {flash_method: vasquez_beggs}, from: [title]}
        assume: {flash_method: gor}
        because: The form gives a gas-oil ratio, and does not work it out.
      - {name: [flash_method], from: [title, prose]}
      - is: {flash_method: vasquez_beggs}
        move: {reported.gor_scf_bbl: [gor]}
        otherwise:
          - is: {flash_method: gor}
            drop: [gas_gravity, atmospheric_pressure]
            because: a stated gas-oil ratio does not need it
            # Any other method's printed result is its modeled figure.
            otherwise:
              - {has: [flash_method], of: [storage], move: {modeled_flash_voc: [reported.flash_voc_tpy]}}
              - has: [flash_method, control_efficiency]
                unless: {of: [storage]}
                move: {modeled_flash_voc: [reported.flash_voc_tpy, reported.uncontrolled_voc_tpy]}
              - has: [flash_method]
                lacks: [control_efficiency]
                unless: {of: [storage]}
                move: {modeled_flash_voc: [reported.flash_voc_tpy, reported.uncontrolled_voc_tpy, reported.voc_tpy]}
  # A tank's hourly VOC is taken as reported, and only the figure after controls is used.
  - unless: {of: [loading]}
    then:
      - {lacks: [control_efficiency, reported.voc_lb_hr], move: {reported.voc_lb_hr: [reported.uncontrolled_voc_lb_hr]}}
      - {drop: [reported.uncontrolled_voc_lb_hr], because: a tank has no hourly calculation}
  - &edition
    of: [storage]
    lacks: [emission_factor]
    then:
      - {name: [storage_method], from: [prose], cited: true}
      - shows_any: [the vent factor, the working loss throughput, the vapor's temperature, the height's changes, min_level, roof_absorptance]
        assume: {storage_method: ap42_2020}
        because: It has terms that only the 2020 edition has.
      - lacks: [storage_method]
        then:
          - {names: {storage_method: ap42_2020}, from: [narrative], cited: true, assume: {storage_method: ap42_2020}, or_else: ap42_2006,
             because: &narrative The file's narrative names it.}
          - {names: {storage_method: ap42_2006}, from: [narrative], cited: true, assume: {storage_method: ap42_2006}, or_else: ap42_2020,
             because: *narrative}
          - {assume: {storage_method: ap42_2006}, or_else: ap42_2020, because: "It names no edition, and has none of the 2020 edition's terms."}
      - {is: {orientation: horizontal}, lacks: [length], move: {length: [height]}}

row_implies:
  - {of: [flash], has: [gor], assume: {flash_method: gor}, because: From the labels.}
  - {of: [flash], has: [gas_gravity, separator_pressure], assume: {flash_method: vasquez_beggs}, because: From the labels.}
  - {has: [diameter, vapor_molecular_weight], then: [*edition]}
