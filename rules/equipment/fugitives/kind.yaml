# Leaks from valves, connectors and other components.
kinds:
  fugitives:
    label: fugitive source
    title: Fugitives
    collection: leaks
    prefix: FUG
    order: f
    also: [fugitive, leaks, equipment leaks, fugitive emissions]
    traits: [runs_by_hour, uses_gas]
    emits: [voc, methane, hap, benzene, n_hexane, h2s]
    recomputed_from: [components]
    sized_by: [components.gas.valves, components.light_oil.valves]
    asks_first: [components.gas.valves]
    example:
      components:
        gas: {valves: 120, connectors: 400, flanges: 150, open_ended_lines: 6, other: 14}
        light_oil: {valves: 60, pumps: 2, connectors: 200, flanges: 40, other: 4}
        water_oil: {valves: 20, connectors: 60}
      reported: {voc_tpy: 4.4}
