since: "0.3"

fields:
  dehydrator:
    glycol:
      label: glycol
      type: choice
      choices: {teg: [triethylene glycol], deg: [diethylene glycol], eg: [ethylene glycol, meg]}
      describes: true
      also: [glycol type]
      help: The glycol that dries the gas.
    modeled.<P>:
      each: {P: vapor}
      label: modeled <P.label>
      <<: &figure {unit: [tpy, lb/yr, lb/hr], pollutant: <P>}
      symbol: M_<P.label>
      topic: Model results
      help: "The whole unit's <P.label> before any control, from GRI-GLYCalc or a simulator. A yearly figure is for the stated hours."
    still_vent.<P>:
      each: {P: vapor}
      label: <P.label> from the still vent
      <<: *figure
      symbol: S_<P.label>
      grid: [Still vent and flash tank, <P.label>, still vent]
      topic: Its two vents
      help: The regenerator's own <P.label>, before any condenser or other control.
    flash_tank.<P>:
      each: {P: vapor}
      label: <P.label> from the flash tank
      <<: *figure
      symbol: F_<P.label>
      grid: [Still vent and flash tank, <P.label>, flash tank]
      topic: Its two vents
      help: The flash tank's own <P.label>, before any control.
    condenser_efficiency: {label: condenser efficiency, type: fraction, unusual: true, symbol: e_cond, topic: Its two vents, help: "The share of the still vent's VOC and HAP that a condenser removes. It removes no methane or H2S."}
    still_vent_to:
      label: route of the still vent
      type: choice
      choices: {device: [control device, flare, combustor], atmosphere: [vented, air]}
      topic: Its two vents
      help: "Whether the still vent, after any condenser, goes to the source's control device."
    flash_tank_to:
      label: route of the flash tank
      type: choice
      choices: {device: [control device, flare, combustor], atmosphere: [vented, air], fuel: [reboiler, fuel gas], recycled: [recycle, inlet, recompressed]}
      topic: Its two vents
      help: "Where the flash tank's gas goes: to the source's control device, or elsewhere."
    flash_tank_efficiency: {label: control of the flash tank, type: fraction, symbol: e_flash, topic: Its two vents, help: The share of the flash tank's gas that is removed as fuel or by recycling.}

defaults:
  still_vent_to:
    - {value: device, note: "The source's control device, if it has one."}
  flash_tank_to:
    - {value: device, note: "The source's control device, if it has one."}
  flash_tank_efficiency:
    - {value: 0%, note: No credit is given for an efficiency that is not stated.}
