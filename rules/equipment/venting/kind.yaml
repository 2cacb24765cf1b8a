# Gas that is let out: blowdowns, pigging, well unloading, compressor seals and produced gas.
kinds:
  venting:
    label: vent
    collection: vents
    prefix: VENT
    order: h
    also: [vents, blowdown, blowdowns, pigging, well unloading]
    traits: [runs_by_hour, uses_gas, releases_gas, vents_vapor]
    emits: [voc, methane, hap, benzene, n_hexane, h2s]
    recomputed_from: [gas_volume, vessel_volume, gas_rate, annual_gas, routed_to, backup_routed_to, control_efficiency]
    means: {temperature: gas_temperature}
    asks_first: [events, gas_volume, vessel_volume, gas_rate]
    example:
      events: 48
      gas_volume: 1500 scf
      vessel_volume: 12 ft3
      pressure: 450 psig
      gas_temperature: 80 F
      gas_rate: 20 scf/hr
      reported: {voc_tpy: 0.46, methane_tpy: 1.17}
