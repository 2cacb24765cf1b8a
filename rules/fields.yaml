# The fields that every submission may use. A state's own paperwork is in its folder's fields.yaml.
fields:
  facility:
    name: {label: site name, type: text, required: true, also: [site, site name], help: "The site's name. In a table, the rows with one name are one site."}
    jurisdiction: {label: state, type: jurisdiction, required: true, also: [state], help: The state whose rules apply.}
    county: {label: county, type: text, help: The county that the site is in.}
    type:
      label: site type
      type: choice
      choices:
        wellhead: [well site, well pad, well]
        tank_battery: [battery]
        compressor_station: []
        gas_plant: [gas processing plant]
        terminal: []
        disposal_well: [swd, saltwater disposal]
        other: []
      help: What sort of site it is.
    status: {label: site status, type: choice, choices: {new: [proposed], operating: [existing]}, help: "New if the site is not yet built, otherwise operating."}
    source_class: {label: source classification, type: choice, choices: [true_minor, synthetic_minor, major], help: The site's classification for permitting.}
    ozone_area: {label: ozone area, type: choice, choices: [attainment, marginal, moderate, serious, severe, extreme], help: The ozone classification of the area.}
    constructed: {label: site construction date, type: date, help: "When construction of the site, or its latest modification or reconstruction, began."}
    last_refracture: {label: last refracture date, type: date, help: When the well was last refractured. Leave it out if it never was.}

  application:
    date: {label: application date, type: date, help: "The application's date. It selects the rules in force, and samples are aged from it."}
    permit:
      label: permit type
      type: choice
      choices: &permits
        construction: []
        operating: []
        pbr: [permit by rule]
        standard_permit: [standard]
        gp01: []
        gp05: []
        gp07: [general permit]
        gp08: []
        individual: [individual permit]
        inventory: []
      also: [permit type]
      help: The authorization that is sought.
    enforceable_controls: {label: request for enforceable controls, type: flag, help: Whether federally enforceable limits on the controls are requested.}
    unread_columns: {label: unread columns, type: text, help: A table's columns of text that are not fields. The table reader fills it in.}
    evidence: {label: application's list of attachments, type: evidence, help: "The documents attached for the whole application, or none."}

  source:
    id: {label: source ID, type: text, required: true, also: [source, source id, epn, unit id], help: "The source's name, unique within the facility."}
    kind:
      label: kind of source
      type: choice
      required: true
      choices:
        loading: [truck loading, loadout]
        tank: [storage tank]
        other: [engine, engines, heater, heaters, flare, flares, fugitive, fugitives, dehydrator, dehydrators, pneumatic, pneumatics]
      also: [source kind, source type]
      help: Truck loading, a tank, or another source whose reported figures join the totals.
    permit: {label: source's own permit type, type: choice, choices: *permits, since: "0.2", describes: true, help: "The source's own authorization, if it is not the application's. In a table, head it Source permit."}
    constructed: {label: source construction date, type: date, since: "0.2", help: "When this source was built or modified, if not with the site. In a table, head it Source constructed."}
    notes: {label: notes, type: text, also: [note, comments, comment, remarks, description], help: "Anything that a reviewer should know. In a file, notes may stand under any key."}
    evidence: {label: list of attachments, type: evidence, help: "Every document attached for this source, or none."}

  loading_or_tank:
    liquid:
      label: liquid
      type: choice
      describes: true
      choices: {crude_oil: [crude, oil], condensate: [], produced_water: [water], gasoline: [], other: []}
      also: [product, contents, material]
      help: The liquid that is loaded or stored.
    api_gravity: {label: API gravity, type: api_gravity, symbol: API, max: 150, also: [api, oil gravity], describes: true, help: "The gravity of the site's own oil, measured or estimated."}
    throughput: {label: throughput, type: throughput, symbol: Q, also: [annual throughput], describes: true, help: "The volume loaded or stored per year, month or day."}
    days_per_year: {label: operating days, type: days, max: 366, also: [operating days], help: Days of operation. It turns a daily throughput into a yearly one.}
    temperature: {label: liquid temperature, type: temperature, symbol: T, also: [temp, liquid temperature, bulk temperature], describes: tank, help: The liquid's annual average bulk temperature.}
    vapor_pressure: {label: true vapor pressure, type: pressure, symbol: P, also: [tvp, true vapor pressure], help: True vapor pressure at the annual average temperature. Give it or the RVP.}
    max_vapor_pressure:
      label: maximum vapor pressure
      type: pressure
      symbol: P_max
      also: [max tvp, maximum vapor pressure]
      help: "True vapor pressure at a loadout's hourly temperature, or at the daily high of a tank's liquid surface."
    rvp: {label: RVP, type: pressure, symbol: RVP, also: [reid vapor pressure], describes: true, help: Reid vapor pressure. It gives the true vapor pressure where that is left out.}
    vapor_molecular_weight: {label: vapor molecular weight, type: molecular_weight, symbol: M, also: [mw, vapor mw, molecular weight], help: Molecular weight of the whole vapor.}
    voc_fraction: {label: VOC fraction, type: fraction, symbol: f_VOC, also: [voc content, voc], help: VOC share of the vapor by weight.}
    voc_basis: {label: basis of the VOC fraction, type: choice, choices: [assumed, site_specific], help: Whether the VOC fraction is assumed or comes from an analysis.}
    atmospheric_pressure: {label: atmospheric pressure, type: pressure, symbol: P_atm, help: Atmospheric pressure in the calculation.}
    control_device:
      label: control device
      type: choice
      selects: true
      describes: true
      choices: &devices
        none: [uncontrolled, "no"]
        flare: [open flare]
        enclosed_combustor: [combustor, enclosed flare, ecd, vcu]
        thermal_oxidizer: [oxidizer]
        carbon: [carbon adsorption, carbon system]
        vru: [vapor recovery unit, vapor recovery]
        vapor_balance: [vapor balancing]
      help: Where collected vapor goes.
    collection_efficiency: {label: collection efficiency, type: fraction, symbol: c, also: [capture efficiency], help: The share of the vapor that reaches the control device.}
    control_efficiency: {label: control efficiency, type: fraction, symbol: e, also: [destruction efficiency, dre], help: The share of collected vapor that the control device removes.}
    control_downtime: {label: control downtime, type: fraction, small: true, symbol: d, also: [downtime], help: The share of the time that the control device is off-line.}
    backup_device: {label: backup device, type: choice, choices: *devices, since: "0.2", selects: true, help: The device that takes the vapor while the main one is off-line.}
    backup_efficiency: {label: backup efficiency, type: fraction, since: "0.2", symbol: e_b, help: The share of the vapor sent to the backup device that it removes.}
    light_fraction: {label: C3 and lighter fraction, type: fraction, small: true, help: Weight share of the VOC that has three carbons or fewer.}
    color:
      label: paint color
      type: choice
      describes: true
      choices:
        white: []
        insulated: []
        aluminum: []
        specular_aluminum: [aluminum specular]
        diffuse_aluminum: [aluminum diffuse]
        unpainted_aluminum: [aluminum unpainted, mill finish aluminum]
        beige: [cream]
        black: []
        brown: []
        grey: [gray]
        light_gray: [light grey, gray light]
        medium_gray: [medium grey, gray medium]
        green: []
        dark_green: [green dark]
        red_primer: []
        rust: []
        tan: []
        yellow: []
      also: [colour, paint color, tank color]
      help: The tank's paint. For loading it is that of the tank that is loaded from.
    paint_condition: {label: paint condition, type: choice, choices: {good: [new], average: [], poor: [aged]}, describes: true, help: The condition of the paint.}
    absorptance: {label: solar absorptance, type: number, max: 1, symbol: α, also: [solar absorptance], help: "The paint's solar absorptance. Left out, it comes from the color and condition."}
    weather_station:
      label: weather station
      type: choice
      describes: true
      choices:
        oklahoma_city: [okc, oklahoma city ok, oklahoma city oklahoma, okc ok, okc oklahoma]
        tulsa: [tulsa ok, tulsa oklahoma]
        midland: [midland odessa, midland tx, midland texas, midland odessa tx, midland odessa texas]
        houston: [houston tx, houston texas]
        dallas_fort_worth: [dallas, fort worth, dfw, dallas fort worth tx, dallas fort worth texas, dallas tx, dallas texas,
          fort worth tx, fort worth texas, dfw tx, dfw texas]
        amarillo: [amarillo tx, amarillo texas]
        corpus_christi: [corpus christi tx, corpus christi texas]
        denver: [denver co, denver colorado]
        grand_junction: [grand junction co, grand junction colorado]
        bakersfield: [bakersfield ca, bakersfield california]
        arcata: [arcata ca, arcata california]
        bishop: [bishop ca, bishop california]
        daggett: [daggett ca, daggett california]
        fresno: [fresno ca, fresno california]
        long_beach: [long beach ca, long beach california]
        los_angeles: [los angeles ap, los angeles ca, los angeles california, los angeles ap ca, los angeles ap california]
        redding: [redding ca, redding california]
        sacramento: [sacramento ca, sacramento california]
        san_diego: [san diego ca, san diego california]
        san_francisco: [san francisco ap, san francisco ca, san francisco california, san francisco ap ca,
          san francisco ap california]
        santa_barbara: [santa barbara ca, santa barbara california]
        santa_maria: [santa maria ca, santa maria california]
        stockton: [stockton ca, stockton california]
        alamosa: [alamosa co, alamosa colorado]
        colorado_springs: [colorado springs co, colorado springs colorado]
        limon: [limon co, limon colorado]
        pueblo: [pueblo co, pueblo colorado]
        abilene: [abilene tx, abilene texas]
        austin: [austin tx, austin texas]
        brownsville: [brownsville tx, brownsville texas]
        el_paso: [el paso tx, el paso texas]
        lubbock: [lubbock tx, lubbock texas]
        lufkin: [lufkin tx, lufkin texas]
        port_arthur: [port arthur tx, port arthur texas]
        san_angelo: [san angelo tx, san angelo texas]
        san_antonio: [san antonio tx, san antonio texas]
        victoria: [victoria tx, victoria texas]
        waco: [waco tx, waco texas]
      also: [city]
      hint: Pick the nearest, or state ambient_max_temperature, ambient_min_temperature, insolation and site_pressure.
      help: The city whose annual weather is used.
    ambient_max_temperature: {label: daily high air temperature, type: temperature, symbol: T_AX, help: "The air's daily high, averaged over the year."}
    ambient_min_temperature: {label: daily low air temperature, type: temperature, symbol: T_AN, help: "The air's daily low, averaged over the year."}
    ambient_temperature: {label: average air temperature, type: temperature, symbol: T_AA, help: "The annual average air temperature. Left out, it is the mean of the daily high and low."}
    emission_factor: {label: emission factor, type: emission_factor, symbol: EF, help: "Uncontrolled emissions per volume: a loading factor that is not worked out, or a tank's own factor."}
    benzene_factor: {label: benzene factor, type: emission_factor, symbol: EF_benzene, help: Uncontrolled benzene per volume.}
    n_hexane_factor: {label: n-hexane factor, type: emission_factor, symbol: EF_hexane, help: Uncontrolled n-hexane per volume.}
    monthly_throughput: {label: monthly throughput, type: monthly, of: volume, describes: true, help: "The volume in each month, with none skipped."}
    battery: {label: tank battery, type: text, also: [tank battery], help: "The tank battery, where a site has more than one."}
    season_of: {label: name of the seasonal source, type: text, help: "The source's name, where each of its seasons is entered as a source with its own operating days."}
    sample.date: {label: sample date, type: date, help: When the sample behind the calculation was taken.}
    sample.origin: {label: sample origin, type: choice, choices: {site: [site specific], representative: []}, help: "Whether the sample is this site's own, or another's."}
    sample.temperature: {label: sample temperature, type: temperature, describes: true, help: The stream's temperature where it was sampled.}
    sample.pressure: {label: sample pressure, type: gauge_pressure, describes: true, help: The stream's pressure where it was sampled.}
    sample.location: {label: sample location, type: text, help: Where the sample was taken.}

  loading:
    method:
      label: loading method
      type: choice
      selects: true
      choices: [ap42, ap42_factor, state_factor, site_factor, simulator, water_fraction, other]
      also: [loading method]
      help: "How the loading factor is found: AP-42's equation, its ready factors, the state's, or another way."
    fill: {label: fill method, type: choice, choices: {submerged: [submerged fill], bottom: [bottom loading, bottom fill], splash: [splash fill]}, also: [fill type, fill method], describes: true, help: How the truck is filled.}
    service: {label: truck service, type: choice, choices: {dedicated_normal: [normal], dedicated_vapor_balance: [vapor balance], clean: []}, describes: true, help: What the empty truck holds.}
    saturation_factor: {label: saturation factor, type: number, above: 0, symbol: S, also: [s, s factor], help: "AP-42's saturation factor, S. Left out, it comes from the fill method and the truck's service."}
    max_rate: {label: maximum loading rate, type: rate, symbol: R, also: [max loading rate, maximum rate, pumping rate], help: "The maximum pumping rate. With it, hourly emissions are worked out."}
    max_temperature: {label: hourly liquid temperature, type: temperature, symbol: T_max, also: [max temp, maximum temperature], help: The liquid temperature that hourly emissions are worked at.}
    max_operating_temperature: {label: hottest loading temperature, type: temperature, help: The hottest that the liquid is ever loaded.}
    temperature_basis: {label: basis of the temperature, type: choice, choices: [site_data, standard, ambient], help: Where the annual temperature comes from.}
    leak_test: {label: truck leak test, type: choice, choices: {none: [untested, "no"], nsps_xx: [nsps, nsps subpart xx], mact: [], vacuum: []}, describes: true, help: "The trucks' leak test, or vacuum-assisted collection."}
    based_on: {label: related oil loadout, type: reference, help: "For produced water worked as a share of the oil's factor, the ID of the oil loadout."}
    water_fraction: {label: water's share of the oil factor, type: fraction, small: true, symbol: w, help: The share of the oil's loading factor that the water takes.}
    max_annual_throughput: {label: maximum annual throughput, type: throughput, symbol: Q_max, help: The throughput that potential to emit is worked from.}

  tank:
    flash_method:
      label: flash method
      type: choice
      selects: true
      choices: {vasquez_beggs: [vbe, vazquez beggs], gor: [laboratory gor, lab gor], ep_tank: ["e&p tanks"], simulator: [], peng_robinson: [], measurement: [direct measurement], other: [], none: []}
      help: How flashing losses are found.
    separator_pressure: {label: separator pressure, type: gauge_pressure, symbol: P_sep, describes: true, help: Pressure of the vessel just upstream of the tank.}
    separator_temperature: {label: separator temperature, type: temperature, symbol: T_sep, also: [separator temp], describes: true, help: Temperature in the vessel just upstream of the tank.}
    gas_gravity: {label: gas specific gravity, type: number, above: 0, max: 10, symbol: SG, also: [gas specific gravity, sg], help: "Specific gravity of the separator gas, where air is 1."}
    vbe_api_gravity: {label: Vasquez-Beggs API gravity, type: api_gravity, max: 150, symbol: API, help: "The gravity put into the Vasquez-Beggs equation, if it is not the site's own."}
    vbe_separator_pressure: {label: Vasquez-Beggs separator pressure, type: gauge_pressure, since: "0.2", symbol: P_sep, help: "The pressure put into the Vasquez-Beggs equation, if it is not the separator's own."}
    gor: {label: laboratory gas-oil ratio, type: gas_oil_ratio, symbol: GOR, also: [gas oil ratio], help: The laboratory's gas-oil ratio.}
    flash_gas_molecular_weight: {label: flash gas molecular weight, type: molecular_weight, symbol: MW, also: [flash gas mw, flash mw], help: Molecular weight of the flash gas.}
    flash_voc_fraction: {label: flash gas VOC fraction, type: fraction, symbol: f_flash, help: VOC share of the flash gas by weight.}
    modeled_flash_voc: {label: modeled flash VOC, type: tons_per_year, symbol: E_model, help: Uncontrolled flash VOC from outside software or a test.}
    safety_factor: {label: safety factor, type: number, above: 0, symbol: SF, help: What the modeled or measured flash is multiplied by.}
    comparison_method:
      label: comparison method
      type: choice
      choices: {gor: [laboratory gor], ep_tank: ["e&p tanks"], simulator: [], measurement: [], other: [], vasquez_beggs: [vbe], none: []}
      help: A more accurate method that was run beside Vasquez-Beggs.
    comparison_flash_voc: {label: comparison flash VOC, type: tons_per_year, help: Uncontrolled flash VOC by the comparison method.}
    storage_method: {label: working and breathing method, type: choice, choices: {ap42_2020: [], ap42_2006: [tanks 4.09d], carb: [], modeled: [modelled], site_factor: [], none: []}, selects: true, help: "How working and breathing losses are found. With no flash method, a site factor covers the flash too."}
    modeled_storage_voc: {label: modeled working and breathing VOC, type: tons_per_year, symbol: E_model, help: Uncontrolled working and breathing VOC from outside software.}
    diameter: {label: tank diameter, type: length, symbol: D, also: [tank diameter], describes: true, help: The shell's diameter.}
    length: {label: tank length, type: length, symbol: L, also: [tank length], describes: true, help: "Length of a rectangular tank, or of a horizontal one."}
    width: {label: tank width, type: length, symbol: W, also: [tank width], describes: true, help: Width of a rectangular tank.}
    height: {label: shell height, type: length, symbol: H_S, also: [shell height, tank height], describes: true, help: The shell's height.}
    capacity: {label: tank capacity, type: volume, symbol: V, also: [tank capacity], describes: true, help: The tank's total capacity.}
    min_level: {label: minimum liquid level, type: length, symbol: H_LN, describes: true, help: The level that the tank is normally drawn down to.}
    max_level: {label: maximum liquid level, type: length, symbol: H_LX, describes: true, help: The level that the tank is normally filled to.}
    average_level: {label: average liquid level, type: length, symbol: H_L, describes: true, help: The average liquid level.}
    tank_type:
      label: tank type
      type: choice
      describes: true
      choices: {open_top: [], open_vent: [], pv_valve: [], internal_floating_roof: [ifr], vapor_balance: [], vapor_recovery: [], external_floating_roof: [efr]}
      help: The roof and its vapor control.
    max_30_day_throughput: {label: maximum 30-day throughput, type: throughput, help: The highest average throughput over 30 days. Federal tank rules base potential on it.}
    lease: {label: lease, type: text, help: The lease. Tanks on one lease lend each other a missing RVP or throughput.}
    tvp_reading: {label: reading of CARB's TVP equation, type: choice, choices: [equation, natural_log, worked_example], help: Which reading of CARB's vapor pressure equation to take.}

values:
  # One season may carry the tank's name as its id, with the others pointing to it.
  vessel: if given(season_of) then season_of else id
  entered_by_season: any(given(season_of) over sources with same kind and vessel)
  flash_is_counted: has_flash or storage_method == site_factor
  # A liquid that is not named could be either.
  is_oil: not shown(liquid not in [crude_oil, condensate])

evidence:
  lab_report: The laboratory's complete report on the sample.
  sales_ticket: An oil sales ticket that shows the gravity.
  method_approval: The agency's approval of the calculation method.
