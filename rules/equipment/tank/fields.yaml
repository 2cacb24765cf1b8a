# A tank's inputs and results.
fields:
  tank:
    flash_method:
      label: flash method
      type: choice
      selects: true
      choices: {vasquez_beggs: [vbe, vazquez beggs], gor: [laboratory gor, lab gor], ep_tank: ["e&p tanks"], simulator: [], peng_robinson: [], measurement: [direct measurement], other: [], none: []}
      help: How flashing losses are found.
    separator_pressure: {label: separator pressure, type: gauge_pressure, symbol: P_sep, describes: true, help: Pressure of the vessel just upstream of the tank.}
    separator_temperature: {label: separator temperature, type: temperature, symbol: T_sep, also: [separator temp], describes: true, help: Temperature in the vessel just upstream of the tank.}
    gas_gravity: {label: gas specific gravity, type: number, above: 0, max: 10, symbol: SG, also: [gas specific gravity, sg], help: "Specific gravity of the separator gas, where air is 1."}
    vbe_api_gravity: {label: Vasquez-Beggs API gravity, type: api_gravity, max: 150, symbol: API, help: "The gravity put into the Vasquez-Beggs equation, if it is not the site's own."}
    vbe_separator_pressure: {label: Vasquez-Beggs separator pressure, type: gauge_pressure, since: "0.2", symbol: P_sep, help: "The pressure put into the Vasquez-Beggs equation, if it is not the separator's own."}
    gor: {label: laboratory gas-oil ratio, type: gas_oil_ratio, symbol: GOR, also: [gas oil ratio], help: The laboratory's gas-oil ratio.}
    flash_gas_molecular_weight: {label: flash gas molecular weight, type: molecular_weight, symbol: MW, also: [flash gas mw, flash mw], help: Molecular weight of the flash gas.}
    flash_voc_fraction: {label: flash gas VOC fraction, type: fraction, symbol: f_flash, help: VOC share of the flash gas by weight.}
    modeled_flash_voc: {label: modeled flash VOC, type: tons_per_year, symbol: E_model, help: Uncontrolled flash VOC from outside software or a test.}
    safety_factor: {label: safety factor, type: number, above: 0, symbol: SF, help: What the modeled or measured flash is multiplied by.}
    comparison_method:
      label: comparison method
      type: choice
      choices: {gor: [laboratory gor], ep_tank: ["e&p tanks"], simulator: [], measurement: [], other: [], vasquez_beggs: [vbe], none: []}
      help: A more accurate method that was run beside Vasquez-Beggs.
    comparison_flash_voc: {label: comparison flash VOC, type: tons_per_year, help: Uncontrolled flash VOC by the comparison method.}
    storage_method: {label: working and breathing method, type: choice, choices: {ap42_2020: [], ap42_2006: [tanks 4.09d], floating_roof: [], carb: [], modeled: [modelled], site_factor: [], none: []}, selects: true, help: "How working and breathing losses are found. With no flash method, a site factor covers the flash too."}
    modeled_storage_voc: {label: modeled working and breathing VOC, type: tons_per_year, symbol: E_model, help: Uncontrolled working and breathing VOC from outside software.}
    diameter: {label: tank diameter, type: length, symbol: D, also: [tank diameter], describes: true, help: The shell's diameter.}
    length: {label: tank length, type: length, symbol: L, also: [tank length], describes: true, help: "Length of a rectangular tank, or of a horizontal one."}
    width: {label: tank width, type: length, symbol: W, also: [tank width], describes: true, help: Width of a rectangular tank.}
    height: {label: shell height, type: length, symbol: H_S, also: [shell height, tank height], describes: true, help: The shell's height.}
    capacity: {label: tank capacity, type: volume, symbol: V, also: [tank capacity], describes: true, help: The tank's total capacity.}
    min_level: {label: minimum liquid level, type: length, symbol: H_LN, describes: true, help: The level that the tank is normally drawn down to.}
    max_level: {label: maximum liquid level, type: length, symbol: H_LX, describes: true, help: The level that the tank is normally filled to.}
    average_level: {label: average liquid level, type: length, symbol: H_L, describes: true, help: The average liquid level.}
    tank_type:
      label: tank type
      type: choice
      describes: true
      choices: {open_top: [], open_vent: [], pv_valve: [], internal_floating_roof: [ifr], vapor_balance: [], vapor_recovery: [], external_floating_roof: [efr]}
      help: The roof and its vapor control.
    max_30_day_throughput: {label: maximum 30-day throughput, type: throughput, help: The highest average throughput over 30 days. Federal tank rules base potential on it.}
    lease: {label: lease, type: text, help: The lease. Tanks on one lease lend each other a missing RVP or throughput.}
    tvp_reading: {label: reading of CARB's TVP equation, type: choice, choices: [equation, natural_log, worked_example], help: Which reading of CARB's vapor pressure equation to take.}

results:
  tank:
    gor_scf_bbl: {label: gas-oil ratio, type: gas_oil_ratio, symbol: GOR, help: Flash gas per barrel.}
    flash_voc_tpy: {label: flash VOC, type: tons_per_year, symbol: E_flash, pollutant: voc, help: Flash VOC before controls.}
    vapor_pressure_psia: {label: true vapor pressure, type: pressure, symbol: P_VA, help: The true vapor pressure in the tank equations.}
    breathing_lb_yr: {label: breathing loss, type: pounds_per_year, symbol: L_B, help: "Breathing (standing) loss, as total organics."}
    working_lb_yr: {label: working loss, type: pounds_per_year, symbol: L_W, help: "Working loss, as total organics."}
    tog_tpy: {label: total organic gas, type: tons_per_year, symbol: TOG, help: "Total organic gas from working and breathing, by CARB's method."}
    rog_tpy: {label: reactive organic gas, type: tons_per_year, symbol: ROG, detail: true, help: The reactive part of the total organic gas.}

derived:
  tank:
    flash_gas_is_governed: {label: state floors on the flash inputs, type: flag, help: "Whether a state rule sets floors under the flash's inputs, so that INPUT-IMPOSSIBLE and INPUT-VBE-LOW stay silent on them."}
    lease_share: {label: share of the lease's throughput, type: throughput, help: "The tank's share of its lease's throughput, in a state that has leases."}
    storage_voc_tpy: {label: working and breathing VOC, type: tons_per_year, symbol: E_storage, help: Working and breathing VOC before controls.}
    turnovers: {label: turnovers, type: number, symbol: N, help: Turnovers in a year.}
    working_product_factor: {label: working product factor, type: number, symbol: K_P, help: The product factor for working.}

defaults:
  flash_method:
    - {value: none}
  storage_method:
    - {when: given(emission_factor), value: site_factor, note: The tank has a factor of its own.}
    - {value: none}
  safety_factor:
    - {value: 1}
  collection_efficiency:
    - {for: tank, value: 100%, note: A tank is hard-piped to its device.}
