# Glycol dehydrators, from a model's results.
kinds:
  dehydrator:
    prefix: DEHY
    order: i
    also: [dehydrators, dehy, glycol dehydrator]
    traits: [runs_by_hour, vents_vapor]
    emits: [voc, methane, hap, benzene, n_hexane]
    recomputed_from: [modeled, still_vent, flash_tank, routed_to, backup_routed_to, control_efficiency]
    sized_by: [modeled.voc, still_vent.voc, gas_rate]
    asks_first: [glycol, gas_rate, modeled.voc, modeled.hap, modeled.benzene, routed_to]
    example:
      glycol: teg
      gas_rate: 12 MMscf/day
      modeled: {voc: 38 tpy, hap: 9.4 tpy, benzene: 3.1 tpy, n_hexane: 0.7 tpy, methane: 22 tpy}
      routed_to: FLARE-1
      reported: {voc_tpy: 0.76, hap_tpy: 0.19}
