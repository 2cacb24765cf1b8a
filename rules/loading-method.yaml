# The tables and defaults of the loading calculation.
tables:
  saturation_factors:
    title: Saturation factor S, by fill and service
    cite: {document: ap42-5.2, section: Table 5.2-1}
    keys: [fill, service]
    gives: saturation_factor
    rows:
      submerged, bottom: {clean: 0.50, dedicated_normal: 0.60, dedicated_vapor_balance: 1.00}
      splash: {clean: 1.45, dedicated_normal: 1.45, dedicated_vapor_balance: 1.00}

  ready_factors:
    title: Suggested loading factors for uncontrolled trucks
    cite: {document: ap42-5.2}
    keys: [liquid, service, fill]
    gives: emission_factor
    rows:
      crude_oil:
        dedicated_normal: {"submerged, bottom": 2 lb/Mgal, splash: 5 lb/Mgal}
        dedicated_vapor_balance: {"submerged, bottom, splash": 3 lb/Mgal}
      gasoline:
        dedicated_normal: {"submerged, bottom": 5 lb/Mgal, splash: 12 lb/Mgal}
        dedicated_vapor_balance: {"submerged, bottom, splash": 8 lb/Mgal}

  collection_efficiencies:
    title: Collection efficiency, by the trucks' leak test
    cite: {document: ap42-5.2}
    keys: [leak_test]
    gives: collection_efficiency
    rows: {none: 70%, nsps_xx: 98.7%, mact: 99.2%, vacuum: 100%}

  curves:
    title: The vapor pressure curve that each liquid follows
    cite: {document: ap42-7.1}
    keys: [liquid]
    gives: curve
    rows: {"crude_oil, condensate": crude_oil, gasoline: gasoline}
    otherwise: none

defaults:
  method:
    - {value: ap42}
  service:
    - {value: dedicated_normal}
  leak_test:
    - {value: none}
  water_fraction:
    - {value: 1%}
  rankine_offset:
    - {value: 460 F}
  saturation_factor:
    - value: saturation_factors[fill, service]
      cite: {document: ap42-5.2, section: Table 5.2-1}
  emission_factor:
    - for: loading
      when: method == ap42_factor
      value: ready_factors[liquid, service, fill]
      note: The suggested factor.
      cite: {document: ap42-5.2}
  collection_efficiency:
    - for: loading
      value: collection_efficiencies[leak_test]
      note: What the leak test earns.
      cite: {document: ap42-5.2}
    - {for: tank, value: 100%, note: A tank is hard-piped to its device.}

  factor_basis:
    - {when: method == water_fraction, value: water}
    - {when: "method in [ap42_factor, state_factor, site_factor]", value: factor}
    # A simulator or another method may hand over the factor itself, or the equation's inputs.
    - {when: method != ap42 and (given(emission_factor) or not given(vapor_molecular_weight)), value: factor}
    - {value: equation}
  counted_voc_fraction:
    - {when: method == state_factor, value: 100%, note: A state factor is VOC already.}
    - {value: voc_fraction}
  has_benzene_factor:
    - {for: loading, value: method == state_factor or given(benzene_factor)}
    - {value: given(benzene_factor)}
  has_n_hexane_factor:
    - {for: loading, value: method == state_factor or given(n_hexane_factor)}
    - {value: given(n_hexane_factor)}
  hourly:
    - value: >-
        given(max_rate) or given(reported.voc_lb_hr) or given(reported.uncontrolled_voc_lb_hr)
        or given(reported.uncollected_voc_lb_hr) or given(reported.stack_voc_lb_hr)
  short_term:
    - value: hourly or given(max_temperature) or given(max_vapor_pressure) or given(reported.max_loading_factor)

  curve:
    - value: curves[liquid]
  has_rvp:
    - {value: known(rvp)}
  vapor_pressure:
    - for: loading
      when: given(rvp) and curve != none
      value: curve_vapor_pressure
      note: From the RVP.
      cite: {document: ap42-7.1}
  max_vapor_pressure:
    - for: loading
      when: (given(rvp) or given(vapor_pressure)) and curve != none
      value: curve_max_vapor_pressure
      note: From the RVP, or the curve through the annual pressure and temperature.
      cite: {document: ap42-7.1}
