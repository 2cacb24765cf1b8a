since: "0.3"

lists:
  SERVICE:
    gas: {label: gas}
    light_oil: {label: light oil, in: liquid}
    heavy_oil: {label: heavy oil, in: liquid}
    water_oil: {label: water and oil, in: liquid}
  TYPE:
    valves: {label: valves, also: [valve]}
    pumps: {label: pumps, also: [pump, pump seals]}
    connectors: {label: connectors, also: [connector, connections]}
    flanges: {label: flanges, also: [flange]}
    open_ended_lines: {label: open-ended lines, also: [open ended line, oel, oels]}
    other: {label: other components, also: [others]}

fields:
  fugitives:
    components.<SERVICE>.<TYPE>:
      label: number of <TYPE.label> in <SERVICE.label> service
      type: number
      max: 1000000
      unusual: true
      symbol: N_<SERVICE>_<TYPE>
      also: <TYPE.also>
      headed: [<SERVICE> <TYPE>, <TYPE> <SERVICE>]
      grid: [Component counts, <TYPE.label>, <SERVICE.label>]
      topic: Component counts
      help: How many there are. Relief valves and compressor seals count as other components.
    leak_factors.<SERVICE>.<TYPE>:
      label: leak factor for <TYPE.label> in <SERVICE.label> service
      unit: [lb/hr, kg/hr]
      symbol: EF_<SERVICE>_<TYPE>
      also: <TYPE.also>
      grid: [Leak factors, <TYPE.label>, <SERVICE.label>]
      topic: Leak factors
      help: The total organics that leak from one of them.
    leak_reductions.<SERVICE>.<TYPE>:
      label: leak reduction for <TYPE.label> in <SERVICE.label> service
      type: fraction
      unusual: true
      symbol: η_<SERVICE>_<TYPE>
      also: <TYPE.also>
      grid: [Leak program's credits, <TYPE.label>, <SERVICE.label>]
      topic: Leak credits
      help: The share of their leaks that a program of inspection and repair prevents.
    leak_program: {label: leak program, type: text, describes: true, topic: Leak credits, help: The program of inspection and repair that earns the credits.}
    liquid_<P>_fraction:
      each: {P: vapor}
      label: <P.label> fraction of the liquid
      type: fraction
      small: true
      pollutant: <P>
      symbol: f_liq_<P.label>
      topic: The liquid
      help: The <P.label> share by weight of what leaks in oil or water service.
    water_voc_fraction:
      label: VOC fraction in water service
      type: fraction
      small: true
      symbol: f_water
      topic: The liquid
      help: "The VOC share of what leaks in water and oil service, if it is not the oil's."

defaults:
  liquid_voc_fraction:
    - {value: 100%}
  water_voc_fraction:
    - {value: liquid_voc_fraction, note: That of the oil.}
