# The makeup of the gas that a source burns or releases. What it leaves out comes from the site's gas analysis.
since: "0.3"
for: uses_gas

fields:
  uses_gas, tank:
    heating_value: {label: higher heating value, type: heating_value, above: 0, symbol: HV, topic: The gas, also: [hhv, fuel heating value, gas heating value], help: The higher heating value of the gas that the source burns or vents.}
  flare, venting, dehydrator:
    gas_rate:
      label: gas rate
      unit: [scf/hr, scf/day, Mscf/day, MMscf/day]
      symbol: Q
      describes: dehydrator
      also: [waste gas rate, waste gas, gas flow, gas throughput]
      help: "The flow of gas: a flare's waste gas, a steady vent, or the gas that a dehydrator dries."
  uses_gas:
    gas_molecular_weight: {label: gas molecular weight, type: molecular_weight, symbol: M, topic: The gas, also: [gas mw], help: Molecular weight of the whole gas.}
  uses_gas, handles_liquid:
    <P>_fraction: {each: {P: [vapor, not voc]}, label: <P.label> fraction, type: fraction, small: true, pollutant: <P>, symbol: f_<P.label>, topic: The gas, help: <P.label> share of the whole vapor or gas by weight.}

defaults:
  heating_value:
    - {for: uses_gas, when: given(facility.gas_analysis), value: site_gas_heat, note: &from_site From the site's gas analysis.}
  gas_molecular_weight:
    - {when: given(facility.gas_analysis), value: site_gas_weight, note: *from_site}
  <P>_fraction:
    - {each: {P: vapor}, for: uses_gas, when: site_gas_shows_<P>, value: site_<P>_fraction, note: *from_site}

formulas:
  gas_molar_volume:
    is: {label: volume of a pound-mole, unit: scf/lb-mol, symbol: V_m, help: Standard cubic feet in a pound-mole of gas.}
    value: 379.5 scf/lb-mol
    note: At 60 °F and 14.696 psia.
  gas_has_<P>: {each: {P: vapor}, value: given(<P>_fraction) or site_gas_shows_<P>}
  # The weight of a volume x of the gas, of which a share y is the pollutant.
  weight_in(x, y): x / gas_molar_volume * gas_molecular_weight * y
  # A pound of H2S burns to this much SO2.
  as_so2(x): x * 64.06 / 34.08

alternatives:
  - {say: "385 scf per lb-mol, for gas at 68 °F", for: uses_gas, set: {gas_molar_volume: 385 scf/lb-mol}}
