# How a form speaks of truck loading. The general file of words explains the sections.
subjects:
  loading: {kind: loading, titles: [loading, loadout, load out, loadouts], hints: truck}

fields:
  fill: {of: loading, says: [method, loading method, loading type, fill method, fill type, method operating, fill, loading service], may: truck service loading fill method type code saturation}
  service: {of: loading, says: [service, truck condition], may: truck type code}
  leak_test: {of: loading, says: [leak], may: truck type annual standard}

  max_annual_throughput: {of: loading, says: [max annual throughput, max annual volume], may: total oil liquid loading truck volume, exact: true}
  max_rate:
    of: loading
    says: [rate, hourly throughput, max throughput, hourly volume, hourly loading, fill capacity, max loading]
    may: max hourly loading truck fill oil water liquid throughput volume
    symbols: [FR, Qh, Qmax]
    alone: true
  saturation_factor: {of: loading, says: [saturation, saturation factor], may: loading truck annual max hourly, symbols: [S]}
  max_temperature:
    of: loading
    says: [max temperature, hourly temperature]
    may: max hourly daily liquid oil water bulk loading absolute surface
    symbols: [Tmax]

intermediates:
  the trucks: {of: loading, says: [truck capacity, truck volume, loading capacity, loading count, truck count, truck, truck loading, loading time, loading hours], may: annual daily hourly max loading volume operating total}
  the loads: {of: loading, says: [loading], may: annual daily hourly max total, units: none}
  the weather: {of: loading, says: [ambient temperature, max ambient temperature, min ambient temperature], may: daily annual air}

implies:
  - of: [loading]
    then:
      - has: [control_efficiency]
        unless: {is: {control_efficiency: 0}}
        assume: {collection_efficiency: 100%}
        because: The form applies its control efficiency to all of the vapor.
        then: [{name: [leak_test], from: [collection_efficiency]}]
      - {lacks: [temperature], move: {temperature: [surface_temperature]}}
      - {drop: [surface_temperature], because: the equation takes the bulk temperature}
      - {name: [fill, service], about: fill, from: [saturation_factor], unless_alone: bottom}
      - {name: [fill, service], about: fill, from: [prose], unless_alone: bottom}
      - has: [reported.loading_factor]
        lacks: [saturation_factor, vapor_molecular_weight]
        move: {emission_factor: [reported.loading_factor]}
        then:
          - {mentions: {method: state_factor}, from: [prose, emission_factor], assume: {method: state_factor}, because: The form's words name it.}
          - {assume: {method: site_factor}, because: "The form gives a factor, and not the equation's inputs."}
        otherwise:
          - {assume: {method: ap42}, because: From the labels.}
          - has_any: [max_rate, max_temperature, max_vapor_pressure, reported.max_loading_factor]
            copy: {max_temperature: temperature, max_vapor_pressure: vapor_pressure}
            because: &one_for_both The form has one value for the year and the hour.
          - unless: {has: [rvp], has_any: [temperature, vapor_pressure]}
            copy: {temperature: max_temperature, vapor_pressure: max_vapor_pressure}
            because: *one_for_both
