# What the checks on the inputs need, beyond the calculation's own fields.
fields:
  loading_or_tank:
    pipeline_sales: {label: sales by pipeline, type: flag, unusual: true, since: "0.2", help: "Whether much of this liquid leaves by pipeline, so that trucks take less than the tanks receive."}

derived:
  site:
    coldest_station: {label: coldest weather station, type: text, help: The state's coldest weather station.}
    coldest_high: {label: coldest station's daily high, type: temperature, help: Its average daily high.}
    coldest_low: {label: coldest station's daily low, type: temperature, help: Its average daily low.}
  source:
    unused_inputs: {label: unused inputs, type: text, help: A sentence on the stated inputs that neither the calculation nor a rule read. It is empty if there are none.}
  tank:
    flash_gas_is_governed: {label: state floors on the flash inputs, type: flag, help: "Whether a state rule sets floors under the flash's inputs, so that INPUT-IMPOSSIBLE and INPUT-VBE-LOW stay silent on them."}
    lease_share: {label: share of the lease's throughput, type: throughput, help: "The tank's share of its lease's throughput, in a state that has leases."}
    screen_temperature: {label: screening temperature, type: temperature, help: The separator temperature in the flash screen.}
    screen_pressure: {label: screening pressure, type: pressure, help: The separator's absolute pressure in the screen.}
    screen_gas_gravity: {label: screening gas gravity, type: number, help: The gas gravity in the screen.}
    screen_reference_gravity: {label: screening gas gravity at 100 psig, type: number, help: That gravity restated at 100 psig.}
    screen_dissolved_gas: {label: screening dissolved gas, type: gas_oil_ratio, help: What Vasquez-Beggs gives for the screen's inputs.}
    screen_gor: {label: screening gas-oil ratio, type: gas_oil_ratio, help: "The screen's flash gas per barrel, which a stated one is held against."}
    screen_molecular_weight: {label: screening molecular weight, type: molecular_weight, help: The molecular weight of the screen's flash gas.}
    screen_voc_fraction: {label: screening VOC fraction, type: fraction, help: Its VOC share by weight.}
    screen_voc_tpy: {label: screening flash VOC, type: tons_per_year, help: The screen's flash VOC before controls.}
