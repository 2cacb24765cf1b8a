# Controllers and pumps that are driven by gas. Each sort of device is one source, with a `count`.
kinds:
  pneumatics:
    label: pneumatic device
    title: Pneumatics
    collection: pneumatic_devices
    prefix: PNEU
    order: g
    also: [pneumatic, pneumatic devices, pneumatic controller, pneumatic controllers]
    traits: [runs_by_hour, uses_gas, releases_gas, vents_vapor]
    emits: [voc, methane, hap, benzene, n_hexane, h2s]
    recomputed_from: [device, bleed_rate, routed_to, backup_routed_to, control_efficiency]
    sized_by: [count, bleed_rate, device]
    asks_first: [device, count, bleed_rate]
    example:
      device: intermittent
      count: 6
      bleed_rate: 8.8 scf/hr
      hours: 8760 hr/yr
      reported: {voc_tpy: 2.97, methane_tpy: 7.53}
