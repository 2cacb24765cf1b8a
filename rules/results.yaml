# What the calculation gives, in the order that reports list it, and the named steps on the way.
results:
  loading:
    loading_factor: {label: annual loading factor, type: emission_factor, symbol: L, help: "Uncontrolled organic vapor, in lb for each 1,000 gal loaded."}
    max_loading_factor: {label: hourly loading factor, type: emission_factor, symbol: L_max, help: "Uncontrolled organic vapor in the hourly case, in lb for each 1,000 gal loaded."}
    uncontrolled_voc_lb_hr: {label: hourly uncontrolled VOC, type: pounds_per_hour, symbol: U_hr, help: Hourly VOC before controls.}
    uncollected_voc_lb_hr: {label: hourly uncollected VOC, type: pounds_per_hour, symbol: E_fug_hr, help: Hourly VOC that escapes collection.}
    stack_voc_lb_hr: {label: hourly stack VOC, type: pounds_per_hour, symbol: E_stack_hr, help: Hourly VOC that leaves the control device.}
  tank:
    gor_scf_bbl: {label: gas-oil ratio, type: gas_oil_ratio, symbol: GOR, help: Flash gas per barrel.}
    flash_voc_tpy: {label: flash VOC, type: tons_per_year, symbol: E_flash, help: Flash VOC before controls.}
    vapor_pressure_psia: {label: true vapor pressure, type: pressure, symbol: P_VA, help: The true vapor pressure in the tank equations.}
    breathing_lb_yr: {label: breathing loss, type: pounds_per_year, symbol: L_B, help: "Breathing (standing) loss, as total organics."}
    working_lb_yr: {label: working loss, type: pounds_per_year, symbol: L_W, help: "Working loss, as total organics."}
    tog_tpy: {label: total organic gas, type: tons_per_year, symbol: TOG, help: "Total organic gas from working and breathing, by CARB's method."}
    rog_tpy: {label: reactive organic gas, type: tons_per_year, symbol: ROG, help: The reactive part of the total organic gas.}
  source:
    uncontrolled_voc_tpy: {label: annual uncontrolled VOC, type: tons_per_year, symbol: U, help: VOC before controls.}
    uncollected_voc_tpy: {label: annual uncollected VOC, type: tons_per_year, symbol: E_fug, help: VOC that escapes collection. With no device this is all of it.}
    stack_voc_tpy: {label: annual stack VOC, type: tons_per_year, symbol: E_stack, help: VOC that leaves the control device.}
    voc_tpy: {label: annual VOC, type: tons_per_year, symbol: E, help: "VOC emitted: uncollected plus stack."}
    pte_voc_tpy: {label: potential VOC, type: tons_per_year, symbol: PTE, help: The state's own measure of potential.}
    controlled_pte_voc_tpy: {label: controlled potential VOC, type: tons_per_year, symbol: PTE_c, help: Potential with credit for enforceable controls. Site-wide thresholds are judged on it.}
    voc_lb_hr: {label: hourly VOC, type: pounds_per_hour, symbol: E_hr, entered: true, help: "Hourly VOC emitted: uncollected plus stack."}
    uncontrolled_benzene_lb_yr: {label: uncontrolled benzene, type: pounds_per_year, symbol: U_benzene, entered: true, help: Benzene before controls.}
    benzene_lb_yr: {label: benzene, type: pounds_per_year, symbol: E_benzene, entered: true, help: Benzene emitted.}
    uncontrolled_n_hexane_lb_yr: {label: uncontrolled n-hexane, type: pounds_per_year, symbol: U_hexane, entered: true, help: n-Hexane before controls.}
    n_hexane_lb_yr: {label: n-hexane, type: pounds_per_year, symbol: E_hexane, entered: true, help: n-Hexane emitted.}
    hap_tpy: {label: total HAP, type: tons_per_year, entered: true, help: All hazardous air pollutants together.}
    methane_tpy: {label: methane, type: tons_per_year, since: "0.2", entered: true, help: Methane emitted.}
    h2s_tpy: {label: H2S, type: tons_per_year, since: "0.2", entered: true, help: Hydrogen sulfide emitted.}
    so2_tpy: {label: SO2, type: tons_per_year, since: "0.2", entered: true, help: Sulfur dioxide emitted.}
    nox_tpy: {label: NOx, type: tons_per_year, since: "0.2", entered: true, help: Nitrogen oxides emitted.}
    co_tpy: {label: CO, type: tons_per_year, since: "0.2", entered: true, help: Carbon monoxide emitted.}

derived:
  site:
    as_of: {label: date of the rules, type: date, help: The date that the rules are applied on.}
    county_ozone_area: {label: county's ozone area, type: choice, choices: &areas [attainment, marginal, moderate, serious, severe, extreme], help: "The ozone area that the state gives the county. For a split county it is one of several."}
    governing_ozone_area: {label: governing ozone area, type: choice, choices: *areas, help: "The ozone area that limits are judged on: the stated one, unless the county's is stricter."}
  source:
    controls_are_enforceable: {label: enforceable controls, type: flag, help: Whether a permit makes this source's controls enforceable.}
    pte_counts_controls: {label: credit for controls in potential, type: flag, help: Whether the state's potential to emit takes credit for enforceable controls.}
  loading_or_tank:
    rankine_offset: {label: Rankine offset, type: temperature_difference, symbol: T_0, help: What is added to °F to give °R.}
    curve: {label: vapor pressure curve, type: choice, choices: [crude_oil, gasoline, none], help: The curve that gives this liquid's vapor pressure from its RVP.}
    curve_vapor_pressure: {label: vapor pressure on the curve, type: pressure, symbol: P, help: "Vapor pressure on that curve at the annual temperature, or at an AP-42 tank's surface temperature."}
    curve_max_vapor_pressure: {label: maximum vapor pressure on the curve, type: pressure, symbol: P_max, help: "Vapor pressure on the annual curve at the hourly temperature, or at the daily high of an AP-42 tank's surface."}
    wants_2020_weather: {label: use of the 2020 weather, type: flag, help: "Whether the station's weather is the 2020 edition's, where it has two sets."}
    ambient_bulk_temperature: {label: bulk temperature from the weather, type: temperature, symbol: T_B, help: "The liquid's temperature from the air's and the paint, by AP-42's 2006 edition."}
    control_is_capped: {label: state cap on control, type: flag, help: "Whether a state rule governs the control efficiency, so that CALC-CONTROL-HIGH stays silent."}
    has_rvp: {label: RVP known, type: flag, help: Whether the RVP is known.}
    stated_rvp: {label: stated or implied RVP, type: pressure, symbol: RVP, help: "The RVP, or the one whose curve passes through the stated annual pressure and temperature."}
    has_benzene_factor: {label: benzene factor known, type: flag, help: Whether the method gives benzene.}
    has_n_hexane_factor: {label: n-hexane factor known, type: flag, help: Whether the method gives n-hexane.}
    potential_benzene_lb_yr: {label: potential benzene, type: pounds_per_year, help: Uncontrolled benzene at the potential throughput.}
    potential_n_hexane_lb_yr: {label: potential n-hexane, type: pounds_per_year, help: Uncontrolled n-hexane at the potential throughput.}
    monthly_uncontrolled_voc: {label: monthly uncontrolled VOC, type: monthly, of: tons_per_year, help: Tons of VOC in each month before controls.}
    monthly_voc: {label: monthly VOC, type: monthly, of: tons_per_year, help: Tons of VOC emitted in each month.}
    pte_throughput: {label: potential throughput, type: throughput, symbol: Q_pot, help: The throughput for potential to emit.}
    controlled: {label: control device in use, type: flag, help: Whether there is a control device.}
    has_backup: {label: backup device in use, type: flag, help: Whether a second device stands behind it.}
    overall_control: {label: overall control, type: fraction, symbol: η, help: "Collection, control and downtime together."}
    potential_uncontrolled_tpy: {label: potential VOC before controls, type: tons_per_year, symbol: U_pot, help: Uncontrolled VOC at the potential throughput.}
    potential_controlled_tpy: {label: potential VOC after controls, type: tons_per_year, symbol: E_pot, help: The same after controls.}
  loading:
    factor_basis: {label: basis of the loading factor, type: choice, choices: [equation, factor, water], help: Where the loading factor comes from.}
    voc_fraction_is_governed: {label: state rule on the VOC fraction, type: flag, help: "Whether a state rule governs an assumed VOC fraction, so that AP42-VOC-FRACTION stays silent."}
    pte_credit_is_governed: {label: state rule on potential, type: flag, help: "Whether a state rule judges a potential that is reported too low, so that CALC-REPORTED stays silent on it."}
    counted_voc_fraction: {label: applied VOC fraction, type: fraction, symbol: f_VOC, help: "The VOC fraction that is applied, since some factors are VOC already."}
    short_term: {label: hourly case given, type: flag, help: Whether any of the hourly case is given.}
    hourly: {label: hourly case worked, type: flag, help: Whether there are hourly emissions to work out.}
    short_term_factor: {label: hourly loading loss, type: emission_factor, symbol: L_max, help: Loading loss in the hourly case.}
    max_stated_rvp: {label: stated or implied hourly RVP, type: pressure, symbol: RVP, help: "The RVP, or the one whose curve passes through the stated hourly pressure and temperature."}
    moved_vapor_pressure: {label: vapor pressure at the corrected temperature, type: pressure, symbol: P, help: The stated vapor pressure carried to the corrected temperature.}
    moved_max_vapor_pressure: {label: maximum vapor pressure at the corrected temperature, type: pressure, symbol: P_max, help: The stated hourly vapor pressure carried to the corrected temperature.}
  tank:
    has_flash: {label: flashing counted, type: flag, help: Whether there is a flash method.}
    has_storage: {label: working and breathing counted, type: flag, help: Whether there is a method for working and breathing losses.}
    separator_absolute_pressure: {label: absolute separator pressure, type: pressure, symbol: P, help: The separator's absolute pressure.}
    reference_gas_gravity: {label: gas gravity at 100 psig, type: number, symbol: SG_x, help: Gas gravity restated at 100 psig.}
    molar_volume: {label: molar volume, type: number, symbol: V_m, help: Standard cubic feet in a pound-mole.}
    storage_voc_tpy: {label: working and breathing VOC, type: tons_per_year, symbol: E_storage, help: Working and breathing VOC before controls.}
    vented_voc_tpy: {label: vented VOC, type: tons_per_year, symbol: U_vent, help: VOC that leaves the tank.}
    turnovers: {label: turnovers, type: number, symbol: N, help: Turnovers in a year.}
    formula_turnover_factor: {label: turnover factor by formula, type: number, symbol: K_N, help: The turnover factor by its formula.}
    rectangle_diameter: {label: equivalent diameter, type: length, symbol: D, help: A rectangular tank's equivalent diameter.}
    tvp_constant: {label: RVP constant, type: number, symbol: C_0, help: CARB's constant for the RVP.}
    tvp_correction: {label: nomograph correction, type: pressure_difference, symbol: C_F, help: CARB's correction to the nomograph.}
    calculated_tvp: {label: calculated TVP, type: pressure, symbol: TVP, help: "CARB's true vapor pressure, before any cap."}
    substitute_tvp: {label: substitute TVP, type: pressure, symbol: TVP_sub, help: The vapor pressure that stands in for one at or above atmospheric.}
    vapor_space_height: {label: vapor space height, type: length, symbol: H, help: The average height of the vapor space.}
    breathes: {label: breathing loss counted, type: flag, help: "False where a zero diameter, capacity or vapor space height leaves no breathing loss by CARB's method."}
    diameter_exponent: {label: diameter exponent, type: number, symbol: n, help: The exponent on the diameter in the breathing loss.}
    small_tank_factor: {label: small tank factor, type: number, symbol: C, help: CARB's adjustment for a small diameter.}
    paint_factor: {label: paint factor, type: number, symbol: F_P, help: CARB's paint factor.}
    breathing_product_factor: {label: breathing product factor, type: number, symbol: K_C, help: The product factor for breathing.}
    working_product_factor: {label: working product factor, type: number, symbol: K_P, help: The product factor for working.}
    open_breathing_lb_yr: {label: uncontrolled breathing loss, type: pounds_per_year, symbol: L_B0, help: Breathing loss before the control factor.}
    open_working_lb_yr: {label: uncontrolled working loss, type: pounds_per_year, symbol: L_W0, help: Working loss before the control factor.}
    claims_control: {label: control claimed, type: flag, help: Whether a device and its efficiency are stated.}
    control_factor: {label: control factor, type: number, symbol: CONTROL, help: The share of the loss that is left after control.}
    flash_control_factor: {label: flash control factor, type: number, symbol: CONTROL_flash, help: The share of the flash that the tank's type leaves.}
    vented_flash_voc_tpy: {label: vented flash VOC, type: tons_per_year, symbol: E_flash_vent, help: Flash VOC after the control that the tank's type gives.}
    reactive_fraction: {label: reactive fraction, type: fraction, symbol: FROG, help: The reactive share of total organic gas.}
  figure:
    name: {type: text, help: The key of the result that was reported.}
    label: {type: text, help: "Its plain words, for a message."}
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
