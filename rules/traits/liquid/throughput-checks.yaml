# Whether a source's size and throughput agree with each other, and with the rest of its battery.
example:
  facility.jurisdiction: TX
  application.date: 2026-03-02
  kind: tank
  liquid: crude_oil
  throughput: 100 bbl/day
  flash_method: none
  storage_method: modeled
  modeled_storage_voc: 2 tpy

formulas:
  days_in_seasons: sum(days_per_year / count over sources with same kind and vessel)
  seasons_fill_year: entered_by_season and days_in_seasons >= 365 days and days_in_seasons <= 366 days
  full_year_growth: if shown(throughput > 0 bbl/yr) then what_if(throughput with days_per_year = 365 days) / throughput else 365 days / days_per_year
  # A state may reclassify a loadout's liquid, and it is still what its tanks hold.
  named_liquid: submitted(liquid)
  has_tanks_and_loadouts: >-
    given(liquid) and is_oil and any(true over tanks with same battery and named_liquid)
    and any(true over loadouts with same battery and named_liquid)
  battery_shipped: sum(throughput over loadouts with same battery and named_liquid)

rules:
  - id: INPUT-DAYS
    title: A source should be worked for the whole year
    about: Seasons that fill the year are a whole year, and an inventory reports the days that were run.
    cite: {judgement: a permit allows every day of the year unless it limits them}
    level: warning
    applies_to: handles_liquid
    when: [is_oil, given(days_per_year), not shown(application.permit == inventory)]
    require: days_per_year >= 365 days or seasons_fill_year
    doubt:
      days_per_year: 365 days
      modeled_flash_voc: modeled_flash_voc * full_year_growth
      modeled_storage_voc: modeled_storage_voc * full_year_growth
    message: The source is worked for {days_per_year} of the year, and a permit would allow all 365.
    fix: Give 365 days, or enter each season as a source with the same `season_of`.
    passed: The whole year is counted.
    examples:
      - {given: {days_per_year: 365}, expect: pass}
      - {given: {days_per_year: 364}, expect: warning, says: operating days at 365 days}
      - {given: {days_per_year: 73}, expect: warning, at_stake: 8 tpy}
      - {given: {days_per_year: 73, throughput: 0 bbl/yr, justifications.throughput: Idle}, expect: warning, at_stake: 8 tpy}
      - {given: {days_per_year: 73, throughput: 0.001 bbl/yr}, expect: warning, at_stake: 0 tpy}
      - {given: {days_per_year: 120, season_of: T}, others: [{days_per_year: 245, season_of: T}], expect: pass}
      - {given: {days_per_year: 120, season_of: T}, others: [{days_per_year: 246, season_of: T}], expect: pass}
      - {given: {days_per_year: 120, season_of: T}, others: [{days_per_year: 244, season_of: T}], expect: warning}
      - {given: {days_per_year: 120, season_of: T}, others: [{days_per_year: 247, season_of: T}], expect: warning}
      - {given: {days_per_year: 200, application.permit: inventory}, expect: silent}

  - id: INPUT-NO-THROUGHPUT
    title: An oil tank or loadout should have a throughput above zero
    cite: {judgement: a zero is more often a blank than an idle source}
    level: warning
    applies_to: handles_liquid
    when: [is_oil, given(throughput)]
    require:
      - when: kind == tank and known(lease_share)
        that: throughput > 0 bbl/yr
        doubt: {throughput: lease_share}
        message: The throughput is zero, and this tank's share of its lease is {lease_share}.
      - when: kind == loading or not known(lease_share)
        that: throughput > 0 bbl/yr
        doubted: throughput
        message: The throughput is zero, so nothing is counted for filling or loading.
    fix: Give the throughput. If the source is idle, say so in `justifications.throughput`.
    passed: The throughput is {throughput}.
    examples:
      - {given: {throughput: 0.001 bbl/yr}, expect: pass}
      - {given: {throughput: 0 bbl/yr}, expect: warning}
      - {given: {throughput: 0 bbl/yr, justifications.throughput: Out of service}, expect: pass, says: Out of service}
      - given: &leased {facility.jurisdiction: CA, throughput: 0 bbl/yr, lease: Hill, lease_production: 9000 bbl/yr}
        others: [{lease: Hill}]
        expect: warning
        says: "4,500 bbl/yr"
      - {given: {<<: *leased, lease_production: ~}, others: [{lease: Hill}, {lease: Hill, throughput: 0 bbl/yr}], expect: warning, says: "36,500 bbl/yr"}
      - {given: {<<: *leased, throughput: 0.001 bbl/yr}, expect: pass}

  - id: INPUT-CAPACITY
    title: A tank's capacity should be within 20% of what its dimensions hold
    about: Either could be the wrong one, so the doubt takes whichever emits more.
    cite: {judgement: the 20% allowance}
    level: warning
    applies_to: tank
    let:
      # 7.1486 is the cubic feet in a barrel, over pi / 4.
      round_volume(x): (diameter as ft) ^ 2 * (x as ft) / 7.1486 * 1 bbl
      held:
        - when: given(length, width, height)
          value: (length as ft) * (width as ft) * (height as ft) / 5.6146 * 1 bbl
        - when: given(diameter, height)
          value: round_volume(height)
        - when: given(diameter, length)
          value: round_volume(length)
        - value: unknown
      too_small: held - capacity > 20% * held
      too_large: capacity - held > 20% * held
    when: [is_oil, given(capacity), known(held)]
    require:
      - that: not too_small
        doubt: {capacity: held}
        doubted: &sizes [capacity, diameter, height, length]
      - that: not too_large
        doubt: {diameter: diameter * (capacity / held) ^ 0.5}
        doubted: *sizes
      - when: given(height)
        that: not too_large
        doubt: {height: height * (capacity / held)}
        doubted: *sizes
    message: The capacity is {capacity}, and the dimensions hold {held}.
    fix: Correct the capacity, or the dimension that is wrong.
    passed: The capacity is {capacity}, and the dimensions hold {held}.
    # 12 ft by 20 ft holds 402.9 bbl.
    example: {diameter: 12, height: 20}
    examples:
      - {given: {capacity: 400 bbl}, expect: pass}
      - {given: {capacity: 483.4 bbl}, expect: pass}
      - {given: {capacity: 483.6 bbl}, expect: warning}
      - {given: {capacity: 322.2 bbl}, expect: warning}
      - {given: {capacity: 400 bbl, height: ~, length: 20}, expect: pass}
      - {given: {capacity: 120 bbl, diameter: ~, length: 5.6146, width: 5}, expect: pass}
      - {given: {capacity: 120.1 bbl, diameter: ~, length: 5.6146, width: 5}, expect: warning}
      - {given: {capacity: 80 bbl, diameter: ~, length: 5.6146, width: 5}, expect: pass}
      - {given: {capacity: 1611.5043505 bbl, height: ~, length: 20}, expect: warning, says: "diameter at 24 ft"}
      - {given: {capacity: 400 bbl, height: ~}, expect: silent}

  - id: INPUT-TANK-THROUGHPUT
    title: A battery's tanks should receive what its loadouts ship
    cite: {judgement: the 10% allowance}
    level: warning
    applies_to: tank
    let:
      received: sum(throughput over tanks with same battery and named_liquid)
      growth: battery_shipped / received
    when: [has_tanks_and_loadouts, known(battery_shipped), known(received)]
    require: battery_shipped <= 110% * received
    doubt:
      throughput: >-
        if received > 0 bbl/yr then throughput * growth
        else battery_shipped / count(true over tanks with same battery and named_liquid)
      modeled_flash_voc: modeled_flash_voc * growth
      modeled_storage_voc: modeled_storage_voc * growth
    shared: true
    message: The {named_liquid} tanks of {battery} receive {received}, and its loadouts ship {battery_shipped}.
    fix: Correct the throughput that is wrong. Where a loadout serves other tanks, give each its own `battery`.
    passed: The tanks receive {received}, and the loadouts ship {battery_shipped}.
    examples:
      - {others: [&rack {kind: loading, flash_method: ~, storage_method: ~, modeled_storage_voc: ~, throughput: 110 bbl/day}], expect: pass}
      - {others: [{<<: *rack, throughput: 110.1 bbl/day}], expect: warning}
      - {others: [{}, {<<: *rack, throughput: 600 bbl/day}], expect: warning, at_stake: 8 tpy}
      - {given: {throughput: 0 bbl/yr}, others: [*rack], expect: warning, says: "throughput at 40,150 bbl/yr"}
      - {given: {throughput: 0.001 bbl/yr}, others: [{throughput: 0.003 bbl/yr}, *rack], expect: warning, says: "throughput at 10,038 bbl/yr"}
      - {others: [{<<: *rack, throughput: 600 bbl/day, battery: North}], expect: silent}
      - {others: [{<<: *rack, throughput: 600 bbl/day, liquid: condensate}], expect: silent}

  - id: INPUT-LOADOUT-THROUGHPUT
    title: A battery's loadouts should ship at least half of what its largest tank receives
    about: Tanks in series each pass the same barrels, so the largest is the measure and not their sum.
    cite: {judgement: "the comparison, and the allowance of a half"}
    level: warning
    applies_to: loading
    let:
      tank_throughput: sum(throughput over tanks with same vessel)
      largest: max(tank_throughput over tanks with same battery and named_liquid)
    when: [has_tanks_and_loadouts, known(battery_shipped), known(largest)]
    require:
      - that: battery_shipped >= largest / 2
        unless: any(pipeline_sales over sources with same battery and named_liquid)
    doubt:
      throughput: >-
        if battery_shipped > 0 bbl/yr then largest * (throughput / battery_shipped)
        else largest / count(true over loadouts with same battery and named_liquid)
    shared: true
    message: The {named_liquid} loadouts of {battery} ship {battery_shipped}, and its largest tank receives {largest}.
    fix: Correct the throughput that is wrong. If the rest leaves by pipeline, set `pipeline_sales` to true.
    passed: The loadouts ship {battery_shipped}, and the largest tank receives {largest}.
    # With a ready factor of 2, each 1,000,000 gal is 1 tpy.
    example: {kind: loading, method: ap42_factor, fill: submerged, flash_method: ~, storage_method: ~, modeled_storage_voc: ~, throughput: 1 MMgal/yr}
    examples:
      - {others: [&tank {kind: tank, method: ~, fill: ~, throughput: 2 MMgal/yr}], expect: pass}
      - {others: [{<<: *tank, throughput: 2.005 MMgal/yr}], expect: warning, at_stake: 1.005 tpy}
      - {others: [*tank, *tank], expect: pass}
      - {others: [{<<: *tank, season_of: T}, {<<: *tank, season_of: T}], expect: warning, at_stake: 3 tpy}
      - {given: {throughput: 0 bbl/yr}, others: [*tank], expect: warning, at_stake: 2 tpy}
      - {given: {throughput: 0.001 bbl/yr}, others: [{throughput: 0.003 bbl/yr}, *tank], expect: warning, says: "throughput at 11,905 bbl/yr"}
      - {given: {pipeline_sales: true}, others: [{<<: *tank, throughput: 20 MMgal/yr}], expect: pass}
      - {expect: silent}
