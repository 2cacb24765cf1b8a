# In the example each scf/hr is 18.975 / 379.5 × 20% × 4.38 = 0.0438 tpy of VOC.
example:
  facility.jurisdiction: CA
  kind: pneumatics
  gas_molecular_weight: 18.975
  voc_fraction: 20%

rules:
  - id: PNEUMATIC-BLEED
    title: A device's bleed rate should fit its type
    about: A maker's rate is often far under the published one, so only one under a fifth of it is doubted.
    cite:
      - {document: subpart-w, section: Table W-1}
      - {judgement: "6 scf/hr as the line between low and high bleed, and a fifth as the least that needs no reason"}
    level: warning
    applies_to: pneumatics
    let:
      published: bleed_rates[device]
    when: given(device, bleed_rate) and device != no_bleed
    require:
      - when: device == high_bleed
        that: bleed_rate > 6 scf/hr
        message: The device is high bleed, and its rate of {bleed_rate} is that of a low-bleed one.
      - when: device != high_bleed and not cites_published
        that: bleed_rate >= 20% * published
        message: The bleed rate is {bleed_rate}, and the published one for such a device is {published}.
      - when: cites_published
        that: bleed_rate >= 97% * published
        message: The bleed rate is {bleed_rate}, and the table that it cites gives {published}.
    doubt: {bleed_rate: published}
    fix: Check the rate and its unit against the maker's sheet, or leave it out to take the published one.
    passed: The bleed rate is {bleed_rate}.
    examples:
      - {given: {device: high_bleed, bleed_rate: 6.01}, expect: pass}
      - {given: {device: high_bleed, bleed_rate: 6}, expect: warning, at_stake: 0.657 tpy}
      - {given: {device: low_bleed, bleed_rate: 1.36}, expect: pass}
      - {given: {device: low_bleed, bleed_rate: 1.359}, expect: warning, at_stake: 0.23832 tpy}
      - {given: {device: intermittent, bleed_rate: 1.35, count: 10}, expect: warning, at_stake: 3.2631 tpy}
      - {given: {device: pump, bleed_rate: 12.901, factor_source: epa}, expect: pass}
      - {given: {device: pump, bleed_rate: 12.9, factor_source: epa}, expect: warning, says: gives 13.3 scf/hr}
      - {given: {device: high_bleed}, expect: silent, per_rules: {voc_tpy: 0.9198}}
      - {given: {device: no_bleed, voc_fraction: ~}, expect: silent, per_rules: {voc_tpy: 0}}
