# Colorado's own inputs.
fields:
  facility:
    first_production: {type: date, help: "The first day of production, or of operation at a site with no wells."}
    first_production_report: {type: date, help: When the report of first production was filed.}
    gp07_registered: {type: date, help: When the Division had the site's complete GP07 registration request.}
    major_by_reclassification:
      type: choice
      choices: [serious, severe, northern_weld]
      help: "The ozone reclassification that made the site major, if one did: the 8-hour control area to serious or to severe, or northern Weld County to serious."

  application:
    converts_application: {type: flag, unusual: true, help: True if this GP07 registration replaces a pending application for an individual permit.}
    inventory.loading_voc: {type: tons_per_year, help: The controlled potential VOC that Form APCD-102 lists for the GP07 loading.}
    inventory.complete: {type: flag, help: True if Form APCD-102 includes every permitted source not yet built and every source awaiting approval.}

  loading:
    api_samples: {type: dated, of: api_gravity, max: 150, help: "Each gravity sample, by its date."}
    idle_months: {type: months, max: 1200, help: "How long the site stood idle, which is how much further back the 12 months of gravity samples reach."}
    forecast_throughput: {type: throughput, help: The throughput projected for the next 12 months.}
    initial_throughput: {type: throughput, help: "A new well's original rate of production, before any decline."}
    first_year_decline: {type: fraction, help: The share of its original production that the forecast has a new well lose in 12 months.}
    from_controlled_tanks: {type: flag, help: True if the liquid is loaded from storage tanks whose emissions are controlled.}

  loading_or_tank:
    requested_throughput: {type: throughput, help: The throughput limit requested for an individual permit.}
    requested_voc: {type: tons_per_year, help: The VOC limit requested on the APEN.}
    auto_igniter: {type: flag, help: True if the combustion device has a working auto-igniter.}
    tanks_vent: {type: flag, unusual: true, help: "True if the storage tanks vent: for a loadout, during loading; for a tank, in normal operation."}
    apen.id: {type: text, help: Any label that tells this source's Air Pollutant Emission Notice from the site's others.}
    apen.filed: {type: date, help: "When this APEN was filed, if not on the date of the check."}
    apen.year: {type: number, min: 1970, max: 2200, help: The calendar year whose actual emissions the APEN reports.}
    apen.projected: {type: flag, unusual: true, help: True if the APEN gives projected emissions in place of actual ones.}
    apen.previous_filed: {type: date, help: When the Division received the APEN that this one replaces.}
    apen.previous_voc: {type: tons_per_year, help: Actual VOC after controls on that earlier APEN.}
    apen.previous_benzene: {type: pounds_per_year, help: Actual benzene after controls on that earlier APEN.}
    apen.previous_n_hexane: {type: pounds_per_year, help: Actual n-hexane after controls on that earlier APEN.}
    apen.change:
      type: choice
      choices:
        owner: [operator]
        same_control: []
        different_control: [new control]
        relocation: []
        synthetic_minor: []
        other: []
      help: "What has changed: the owner, a control device for one of the same make and model, any other control, a move within the quarter-quarter section, throughput that makes a true minor synthetic, or something else."
    apen.change_date: {type: date, help: When that change was or will be made.}

  tank:
    manifolded: {type: flag, since: "0.2", help: "True if a liquid line joins this vessel to the others of its battery that hold the same liquid. GP08 counts them as one tank."}
    dual_product: {type: flag, unusual: true, since: "0.2", help: True if the tank holds condensate and produced water together.}
    gp_registered: {type: date, since: "0.2", help: "When the Division had this tank's complete GP01, GP05 or GP08 registration request."}

evidence:
  apen: "Colorado's Air Pollutant Emission Notice. For a loadout it is Form APCD-208."
  gp07_registration: The APEN's box for registration under the general permit is checked.
  facility_inventory: "Colorado's facility-wide inventory, Form APCD-102."
  cover_letter: A letter that explains a conversion to GP07 or the changes made under its alternative operating scenario.
  site_factor_approval: The Division's approval of an emission factor that was developed for this loadout.
  control_approval: The Division's approval of the control device and the efficiency claimed for it.
  decline_support: Documentation for a first-year decline above the default.

accepts:
  facility.county:
    suffix: County
    values: [
      Adams, Alamosa, Arapahoe, Archuleta, Baca, Bent, Boulder, Broomfield, Chaffee, Cheyenne, Clear Creek,
      Conejos, Costilla, Crowley, Custer, Delta, Denver, Dolores, Douglas, Eagle, El Paso, Elbert, Fremont,
      Garfield, Gilpin, Grand, Gunnison, Hinsdale, Huerfano, Jackson, Jefferson, Kiowa, Kit Carson, La Plata,
      Lake, Larimer, Las Animas, Lincoln, Logan, Mesa, Mineral, Moffat, Montezuma, Montrose, Morgan, Otero,
      Ouray, Park, Phillips, Pitkin, Prowers, Pueblo, Rio Blanco, Rio Grande, Routt, Saguache, San Juan,
      San Miguel, Sedgwick, Summit, Teller, Washington, Weld, Yuma]
