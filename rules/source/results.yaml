# What every kind of source may give, for each pollutant. A result that is `entered` is taken from `reported` where nothing
# calculates it.
results:
  source:
    uncontrolled_voc_tpy: {label: annual uncontrolled VOC, type: tons_per_year, symbol: U, pollutant: voc, detail: true, help: VOC before controls.}
    uncollected_voc_tpy: {label: annual uncollected VOC, type: tons_per_year, symbol: E_fug, pollutant: voc, detail: true, help: VOC that escapes collection. With no device this is all of it.}
    stack_voc_tpy: {label: annual stack VOC, type: tons_per_year, symbol: E_stack, pollutant: voc, detail: true, help: VOC that leaves the control device.}
    voc_tpy: {label: annual VOC, type: tons_per_year, symbol: E, pollutant: voc, entered: true, help: "VOC emitted."}
    pte_voc_tpy: {label: potential VOC, type: tons_per_year, symbol: PTE, pollutant: voc, detail: true, help: The state's own measure of potential.}
    controlled_pte_voc_tpy: {label: controlled potential VOC, type: tons_per_year, symbol: PTE_c, pollutant: voc, detail: true, help: Potential with credit for enforceable controls. Site-wide thresholds are judged on it.}
    voc_lb_hr: {label: hourly VOC, type: pounds_per_hour, symbol: E_hr, entered: true, pollutant: voc, totaled: true, help: "Hourly VOC emitted."}
    uncontrolled_benzene_lb_yr: {label: uncontrolled benzene, type: pounds_per_year, symbol: U_benzene, entered: true, pollutant: benzene, detail: true, entered_when: reported_benzene_stands, help: Benzene before controls.}
    benzene_lb_yr: {label: benzene, type: pounds_per_year, symbol: E_benzene, entered: true, pollutant: benzene, entered_when: reported_benzene_stands, help: Benzene emitted.}
    uncontrolled_n_hexane_lb_yr: {label: uncontrolled n-hexane, type: pounds_per_year, symbol: U_hexane, entered: true, pollutant: n_hexane, detail: true, entered_when: reported_n_hexane_stands, help: n-Hexane before controls.}
    n_hexane_lb_yr: {label: n-hexane, type: pounds_per_year, symbol: E_hexane, entered: true, pollutant: n_hexane, entered_when: reported_n_hexane_stands, help: n-Hexane emitted.}
    uncontrolled_<P>_tpy: {label: annual uncontrolled <P.label>, type: tons_per_year, <<: &new {since: "0.3", pollutant: <P>, entered: true}, detail: true, entered_when: reported_<P>_stands, symbol: U_<P.label>, help: <P.label> before controls.}
    hap_tpy: {label: total HAP, type: tons_per_year, entered: true, pollutant: hap, entered_when: reported_hap_stands, symbol: E_HAP, help: All hazardous air pollutants together.}
    methane_tpy: {label: methane, type: tons_per_year, since: "0.2", entered: true, pollutant: methane, entered_when: reported_methane_stands, symbol: E_methane, help: Methane emitted.}
    h2s_tpy: {label: H2S, type: tons_per_year, since: "0.2", entered: true, pollutant: h2s, entered_when: reported_h2s_stands, symbol: E_H2S, help: Hydrogen sulfide emitted.}
    so2_tpy: {label: SO2, type: tons_per_year, since: "0.2", entered: true, pollutant: so2, entered_when: reported_so2_stands, symbol: E_SO2, help: Sulfur dioxide emitted.}
    nox_tpy: {label: NOx, type: tons_per_year, since: "0.2", entered: true, pollutant: nox, entered_when: reported_nox_stands, symbol: E_NOx, help: Nitrogen oxides emitted.}
    co_tpy: {label: CO, type: tons_per_year, since: "0.2", entered: true, pollutant: co, entered_when: reported_co_stands, symbol: E_CO, help: Carbon monoxide emitted.}
    benzene_tpy: {label: annual benzene, type: tons_per_year, <<: *new, pollutant: benzene, entered_when: reported_benzene_stands, symbol: E_benzene, help: Benzene emitted.}
    n_hexane_tpy: {label: annual n-hexane, type: tons_per_year, <<: *new, pollutant: n_hexane, entered_when: reported_n_hexane_stands, symbol: E_hexane, help: n-Hexane emitted.}
    <P>_tpy: {label: <P.label>, type: tons_per_year, <<: *new, entered_when: reported_<P>_stands, symbol: E_<P.label>, help: <P.label> emitted.}
    pte_<P>_tpy: {label: potential <P.label>, type: tons_per_year, <<: *new, detail: true, symbol: PTE_<P.label>, help: The state's own measure of potential.}
    controlled_pte_<P>_tpy: {label: controlled potential <P.label>, type: tons_per_year, <<: *new, detail: true, symbol: PTE_c_<P.label>, help: Potential with credit for what is enforceable.}
    <P>_lb_hr: {label: hourly <P.label>, type: pounds_per_hour, <<: *new, totaled: true, symbol: E_hr_<P.label>, help: Hourly <P.label> emitted.}
  runs_by_hour:
    uncontrolled_<P>_lb_hr: {each: {P: not voc}, label: hourly uncontrolled <P.label>, type: pounds_per_hour, since: "0.3", pollutant: <P>, detail: true, symbol: U_hr_<P.label>, help: Hourly <P.label> before controls.}

derived:
  figure:
    name: {type: text, help: The key of the result that was reported.}
    label: {type: text, help: "Its plain words, for a message."}
    pollutant: {type: text, help: "The pollutant that it is of, if any."}
    unit: {type: text, help: Its unit.}
    entered: {type: flag, help: "Whether the figure is taken as it is reported, since nothing computes it."}
    reported: {type: number, help: The applicant's figure.}
    is_a_bound: {type: flag, help: "Whether it was written as an upper bound, as in <0.01."}
    half_digit: {type: number, help: Half a unit in the last digit that was typed or displayed.}
    as_submitted: {type: number, help: Our figure from the inputs as typed.}
    per_rules: {type: number, help: Our figure from the corrected inputs.}
    nearest: {type: number, help: "Of those two and the documented alternatives, the one nearest to the reported figure."}
    nearest_basis: {type: text, help: How that one was worked.}
    slipped: {type: number, help: "Of the figures that the usual slips would give, the one nearest to the reported figure."}
    slip: {type: text, help: That slip.}

formulas:
  potential_<P>_tpy:
    is: {for: source, label: potential <P.label> before controls, type: tons_per_year, since: "0.3", pollutant: <P>, detail: true, symbol: U_pot_<P.label>, help: <P.label> before controls at the most that the source may run.}
  pte_<P>_tpy:
    - {for: recomputed, when: pte_counts_controls, value: controlled_pte_<P>_tpy}
    - {for: recomputed, value: potential_<P>_tpy}
