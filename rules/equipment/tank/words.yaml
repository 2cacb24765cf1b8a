# How a form speaks of a tank's losses. The general file of words explains the sections.
subjects:
  flash: {kind: tank, titles: [flash, flashing, vbe, vasquez, vazquez, gor]}
  storage: {kind: tank, titles: [working, breathing, fixed roof], hints: tank tanks storage}

fields:
  orientation: {of: storage, says: [tank type, orientation], may: type shell roof code, matters: true}
  roof: {of: storage, says: [roof type, roof], may: cone dome code}
  color: {of: storage, says: [color, paint], may: shell paint condition code type}
  paint_condition: {of: storage, says: [paint condition, shell condition, tank condition], may: shell paint code}
  weather_station: {of: storage, says: [weather], may: name}
  heated: {of: storage, says: [heated]}
  underground: {of: storage, says: [underground]}
  flash_method: {of: flash, says: [flash method, method], may: emissions loss}
  storage_method: {of: storage, says: [working method, breathing method, method], may: working breathing emissions loss}

  min_vapor_pressure: {of: storage, says: [min vapor_pressure], may: daily liquid oil surface, symbols: [Pvn, Pmin]}
  vapor_pressure_range: {of: storage, says: [vapor_pressure range], may: daily, symbols: [dPv]}

  separator_pressure:
    of: flash
    says: [separator pressure]
    unless_given: [max separator pressure]
    may: operating gauge absolute gas oil liquid
    symbols: [P, Ps, Psep, Pi]
  separator_temperature: {of: flash, says: [separator temperature], may: operating absolute gas oil liquid, symbols: [T, Ti, Ts, Tsep]}
  gas_gravity:
    of: flash
    says: [gas gravity, separator gravity, separator gas gravity, solution gravity]
    unless_given: [flash gas gravity, flash gravity, vent gas gravity, stock_tank gas gravity]
    may: air solution gas throughput condition
    symbols: [SG, SGi, SGg, gg, γg, γgi]
  gor:
    of: flash
    says: [gor, flash factor, flash gas, solution gas, flash ratio]
    may: flash solution gas oil liquid stock_tank separator factor volume vent total
    symbols: [Rs, GOR]
    alone: true
  flash_gas_molecular_weight: {of: flash, says: [mw, gas mw, vapor mw], may: flash gas vapor stock_tank vent solution total emissions, symbols: [MW, M, MWtv, MWg]}
  safety_factor: {of: flash, says: [safety factor]}

  site_pressure: {of: storage, says: [site pressure, air pressure, atmospheric pressure, ambient pressure, atmospheric], may: absolute annual, symbols: [Pa, Patm], twin: true}
  diameter: {of: storage, says: [diameter], may: shell, symbols: [D]}
  height: {of: storage, says: [height, shell height], may: total overall length, symbols: [Hs, H]}
  length: {of: storage, says: [length], may: shell total overall, symbols: [L]}
  capacity: {of: storage, says: [capacity, volume], may: shell total volume, exact: true}
  max_level: {of: storage, says: [max liquid height, max level, max fill height, max height, liquid height, level], may: liquid oil fill working operating, symbols: [Hlx]}
  average_level: {of: storage, says: [average liquid height, average level, average fill height, liquid height, level], may: liquid oil fill operating, symbols: [Hl, Hla]}
  min_level: {of: storage, says: [min liquid height, min level, min height], may: liquid oil fill operating, symbols: [Hln]}
  roof_height: {of: storage, says: [roof height, cone height, dome height], may: roof cone dome, symbols: [Hr]}
  absorptance: {of: storage, says: [absorptance, shell absorptance, shell roof absorptance], may: paint solar surface factor, symbols: [a, α, αs, alpha]}
  roof_absorptance: {of: storage, says: [roof absorptance], may: paint solar surface factor, symbols: [αr, ar]}
  insolation: {of: storage, says: [insolation, solar], may: daily total solar factor annual surface orientation, symbols: [I], alone: true}
  ambient_temperature: {of: storage, says: [ambient temperature, air temperature], may: daily annual air, symbols: [Taa]}
  ambient_max_temperature: {of: storage, says: [max ambient temperature, max air temperature, max daily temperature, max ambient], may: daily annual air, symbols: [Tax]}
  ambient_min_temperature: {of: storage, says: [min ambient temperature, min air temperature, min daily temperature, min ambient], may: daily annual air, symbols: [Tan]}
  max_surface_temperature: {of: storage, says: [max surface temperature, max liquid surface temperature, max liquid temperature], may: daily annual oil, symbols: [Tlx]}
  min_surface_temperature: {of: storage, says: [min surface temperature, min liquid surface temperature, min liquid temperature], may: daily annual oil, symbols: [Tln]}
  vent_pressure: {of: storage, says: [vent pressure, pressure setting, vent setting], may: vent setting gauge, symbols: [Pbp]}
  vent_vacuum: {of: storage, says: [vacuum, vacuum setting, vent vacuum, vent vacuum setting], may: vent pressure gauge, symbols: [Pbv]}
  turnover_factor: {of: storage, says: [turnover factor], may: working loss saturation annual, symbols: [Kn]}

  reported.flash_voc_tpy:
    of: flash
    says: [flash voc, flash emissions, flash loss, flash uncontrolled voc, flash uncontrolled emissions, flash uncontrolled loss]
    may: annual total emissions loss gas rate stock_tank collected

intermediates:
  the gas produced: {of: flash, says: [gas throughput, gas rate], may: "*"}
  a coefficient of Vasquez-Beggs: {of: flash, says: [factor], may: gor api, symbols: [C1, C2, C3], units: none}
  the corrected gas gravity: {of: flash, says: [corrected gravity, corrected gas gravity, corrected separator gas gravity], may: "*", symbols: [SGx, SGc, γgs, γgc, SG100]}
  the flash gas's gravity: {of: flash, says: [flash gas gravity, flash gravity, stock_tank gas gravity, vent gas gravity], may: air}
  a controlled part: {of: storage, says: [controlled working, controlled breathing], may: voc emissions loss annual, units: mass}
  the working volume: {of: storage, says: [max volume, liquid volume, working volume, max capacity, working capacity], may: max liquid working, symbols: [Vlx]}
  the tank's geometry: {of: storage, says: [outage, radius, effective diameter, effective height, space], may: "*", symbols: [Hvo, Hro, Vv, Rs, Rr, De, He]}
  the height's changes: {of: storage, says: [level range, liquid height range, total level], may: "*", symbols: [ΣHqi, Hqi]}
  the working loss throughput: {of: storage, says: [working throughput, working loss throughput], may: total volume annual, symbols: [Vq], units: gas}
  the vapor's temperature: {of: storage, says: [vapor temperature], may: daily annual, symbols: [Tv]}
  a range of temperature: {of: storage, says: [temperature range], may: "*", symbols: [dTa, dTv]}
  a factor of the standing loss: {of: storage, says: [expansion, vapor saturation factor, vent saturation factor, saturation factor], may: vapor space vent factor breathing loss, symbols: [Ke, Ks]}
  the product factor: {of: storage, says: [liquid factor, oil factor], may: working loss oil, symbols: [Kp, Kc], usually: [0.75, 1]}
  the vent factor: {of: storage, says: [vent factor, vent corrected factor, vent setting factor, vent setting corrected], may: setting pressure corrected factor, symbols: [Kb], usually: [1], unless: vent_pressure}
  the vent's range: {of: storage, says: [vent range, setting range, vent pressure range, vent pressure setting range], may: pressure, symbols: [dPb], usually: [0.06], unless: vent_pressure}
  the roof's slope: {of: storage, says: [slope, roof slope], may: cone, symbols: [Sr], usually: [0.0625, 0.06, 0.063], unless: roof_height}
  the count of tanks:
    of: storage
    says: [tank count]
    units: none
    usually: [1]
    ask: One tank was read. Import the file, and list each tank with its own throughput.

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
