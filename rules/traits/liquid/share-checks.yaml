# Whether the shares of a tank's or a loadout's vapor are believable. The example's flash gas weighs 100 tpy, and its vapor 10.
example:
  facility.jurisdiction: CA
  kind: tank
  liquid: crude_oil
  flash_method: simulator
  modeled_flash_voc: 50 tpy
  flash_voc_fraction: 50%
  storage_method: modeled
  modeled_storage_voc: 5 tpy
  voc_fraction: 50%

formulas:
  has_two_<P>_shares: {each: {P: [hap, pounds]}, value: "is_oil and given(<P>_fraction, flash_<P>_fraction)"}
  has_two_h2s_shares: given(h2s_fraction, flash_h2s_fraction)
  <P>_in_its_tanks:
    each: {P: [speciated, not methane]}
    value: min(<P>_fraction over tanks with same battery and liquid where given(<P>_fraction))

rules:
  - id: INPUT-SHARES
    title: The shares of a vapor should fit each other
    about: An oil's flash gas, its tank's vapor and its truck's have much the same makeup, once methane is left aside.
    cite: {judgement: how far one share may lie from another}
    level: warning
    applies_to: handles_liquid
    let:
      named_share: (if given(benzene_fraction) then benzene_fraction else 0%) + (if given(n_hexane_fraction) then n_hexane_fraction else 0%)
      named_flash_share: >-
        (if given(flash_benzene_fraction) then flash_benzene_fraction else 0%)
        + (if given(flash_n_hexane_fraction) then flash_n_hexane_fraction else 0%)
      other_share: (if given(methane_fraction) then methane_fraction else 0%) + (if given(h2s_fraction) then h2s_fraction else 0%)
      other_flash_share: >-
        (if given(flash_methane_fraction) then flash_methane_fraction else 0%) + (if given(flash_h2s_fraction) then flash_h2s_fraction else 0%)
    when: any(given(<P>_fraction) or given(flash_<P>_fraction) for each P in speciated)
    require:
      - each: {P: pounds}
        when: given(<P>_factor) and (given(<P>_fraction) or given(flash_<P>_fraction))
        that: not has_<P>_factor
        doubt: {has_<P>_factor: false}
        doubted: <P>_factor
        message: <P.label> has both a factor and a share, and only the factor of {<P>_factor} is used.
        fix: Keep the one that the calculation used.
      - when: given(voc_fraction) and (given(methane_fraction) or given(h2s_fraction))
        that: submitted(voc_fraction) + other_share <= 100%
        doubted: [methane_fraction, h2s_fraction]
        message: The vapor's shares of VOC, methane and H2S come to more than all of it.
      - when: given(flash_voc_fraction) and (given(flash_methane_fraction) or given(flash_h2s_fraction))
        that: submitted(flash_voc_fraction) + other_flash_share <= 100%
        doubted: [flash_methane_fraction, flash_h2s_fraction]
        message: The flash gas's shares of VOC, methane and H2S come to more than all of it.
      - when: given(hap_fraction)
        that: hap_fraction >= named_share
        doubt: {hap_fraction: "min(max(10 * hap_fraction, named_share), 100%)"}
        message: All HAP is {hap_fraction} of the vapor, which is less than the {named_share} of benzene and n-hexane.
      - when: given(flash_hap_fraction)
        that: flash_hap_fraction >= named_flash_share
        doubt: {flash_hap_fraction: "min(max(10 * flash_hap_fraction, named_flash_share), 100%)"}
        message: All HAP is {flash_hap_fraction} of the flash gas, which is less than the {named_flash_share} of benzene and n-hexane.
      - when: is_oil and given(hap_fraction, benzene_fraction, n_hexane_fraction)
        that: 3 * named_share >= hap_fraction
        doubt: {n_hexane_fraction: hap_fraction - benzene_fraction}
        message: Benzene and n-hexane are {named_share} of the vapor, which is little of its {hap_fraction} of HAP.
      - each: {P: [speciated, not methane]}
        when: has_two_<P>_shares
        that: 5 * flash_<P>_fraction >= <P>_fraction
        doubt: {flash_<P>_fraction: <P>_fraction}
        message: <P.label> is {flash_<P>_fraction} of the flash gas, and {<P>_fraction} of the tank's other vapor.
      - each: {P: [speciated, not methane]}
        when: has_two_<P>_shares
        that: 5 * <P>_fraction >= flash_<P>_fraction
        doubt: {<P>_fraction: flash_<P>_fraction}
        message: <P.label> is {<P>_fraction} of the working and breathing vapor, and {flash_<P>_fraction} of the flash gas.
      - each: {P: [speciated, not methane]}
        when: kind == loading and given(<P>_fraction, liquid) and any(given(<P>_fraction) over tanks with same battery and liquid)
        that: 4 * <P>_fraction >= <P>_in_its_tanks
        doubt: {<P>_fraction: <P>_in_its_tanks}
        message: <P.label> is {<P>_fraction} of the loaded vapor, and {<P>_in_its_tanks} of its tanks' vapor.
      - when: given(flash_h2s_fraction) and site_gas_shows_h2s and shown(site_h2s_fraction >= 0.1%)
        that: 2 * flash_h2s_fraction >= site_h2s_fraction
        doubt: {flash_h2s_fraction: site_h2s_fraction}
        message: H2S is {flash_h2s_fraction} of the flash gas, and {site_h2s_fraction} of the site's gas, which is usually the leaner in it.
      - when: is_oil and given(hap_fraction, benzene_fraction) and hap_fraction >= named_share
        that: hap_fraction >= 2 * benzene_fraction
        doubt: {hap_fraction: "min(10 * benzene_fraction, 100%)"}
        message: Benzene is {benzene_fraction} of the vapor, which is most of its {hap_fraction} of HAP. In an oil's vapor n-hexane is.
      - when: is_oil and given(flash_methane_fraction, flash_voc_fraction) and shown(separator_pressure >= 20 psig)
        that: 10 * flash_methane_fraction >= 1 - submitted(flash_voc_fraction)
        doubt: {flash_methane_fraction: (1 - submitted(flash_voc_fraction)) / 2}
        message: Methane is {flash_methane_fraction} of the flash gas, of which {100% - submitted(flash_voc_fraction)} is not VOC.
    fix: Check the shares against the analysis. They are by weight, of the whole vapor.
    passed: The shares of the vapor are believable.
    examples:
      - {given: &named {hap_fraction: 3%, benzene_fraction: 0.5%, n_hexane_fraction: 2.5%}, expect: pass, per_rules: {benzene_lb_yr: 100, hap_tpy: 0.3}}
      - {given: {<<: *named, hap_fraction: 2.99%}, expect: warning, at_stake: {hap_tpy: 2.691 tpy}}
      - {given: {<<: *named, n_hexane_fraction: 0.5%}, expect: pass}
      - {given: {<<: *named, n_hexane_fraction: 0.499%}, expect: warning, at_stake: {n_hexane_tpy: 0.2001 tpy}}
      - {given: {hap_fraction: 0%}, expect: pass}
      - {given: {hap_fraction: 20%, benzene_fraction: 20%, liquid: produced_water}, expect: pass}
      - {given: {hap_fraction: 20%, benzene_fraction: 20%}, expect: warning, at_stake: {hap_tpy: 8 tpy}}
      - {given: {hap_fraction: 2%, benzene_fraction: 1%}, expect: pass}
      - {given: {hap_fraction: 1.999%, benzene_fraction: 1%}, expect: warning, at_stake: {hap_tpy: 0.8001 tpy}}
      # This gas is 2.1009% H2S by weight, and the next just over 0.1%.
      - {given: &sour {facility.gas_analysis: {methane: 99, h2s: 1}, flash_h2s_fraction: 1.0505%}, expect: pass}
      - {given: {<<: *sour, flash_h2s_fraction: 1.05%}, expect: warning, at_stake: {h2s_tpy: 1.0509 tpy}}
      - {given: {facility.gas_analysis: {methane: 99.9529, h2s: 0.0471}, flash_h2s_fraction: 0.04%}, expect: warning}
      - {given: {facility.gas_analysis: {methane: 99.953, h2s: 0.047}, flash_h2s_fraction: 0.04%}, expect: pass}
      - {given: {hap_fraction: 20%, n_hexane_fraction: 21%}, expect: warning, at_stake: {hap_tpy: 8 tpy}}
      - {given: {hap_fraction: 1%, n_hexane_fraction: 1.001%}, expect: warning}
      - {given: {hap_fraction: 1%, benzene_fraction: 1.001%, liquid: produced_water}, expect: warning}
      - {given: {flash_hap_fraction: 0%}, expect: pass}
      - {given: {flash_hap_fraction: 1%, flash_benzene_fraction: 1.001%}, expect: warning, at_stake: {hap_tpy: 9 tpy}}
      - {given: {flash_hap_fraction: 20%, flash_n_hexane_fraction: 20.001%}, expect: warning, at_stake: {hap_tpy: 80 tpy}}
      - {given: {h2s_fraction: 1%, flash_h2s_fraction: 0.2%}, expect: pass, per_rules: {h2s_tpy: 0.3}}
      - {given: {h2s_fraction: 1%, flash_h2s_fraction: 0.1999%}, expect: warning, at_stake: {h2s_tpy: 0.8001 tpy}}
      - {given: {h2s_fraction: 0.2%, flash_h2s_fraction: 1%}, expect: pass}
      - {given: {h2s_fraction: 0.1999%, flash_h2s_fraction: 1%}, expect: warning, at_stake: {h2s_tpy: 0.08001 tpy}}
      - name: 1.02 tpy of H2S goes to a flare that is no source of its own
        given: {h2s_fraction: 0.2%, flash_h2s_fraction: 1%, control_device: flare, control_efficiency: 98%}
        expect: pass
        per_rules: {h2s_tpy: 0.0204, so2_tpy: 1.8789}
      - given: &rack {kind: loading, flash_method: ~, modeled_flash_voc: ~, flash_voc_fraction: ~, storage_method: ~, modeled_storage_voc: ~,
                method: site_factor, emission_factor: 0.2 lb/bbl, throughput: 100000 bbl/yr, benzene_fraction: 0.1%}
        others: [{benzene_fraction: 0.4%}]
        expect: pass
        per_rules: {benzene_lb_yr: 20}
      - {given: {<<: *rack, benzene_fraction: 0.0999%}, others: [{benzene_fraction: 0.4%}], expect: warning}
      - {given: &lean {separator_pressure: 20 psig, flash_methane_fraction: 5%}, expect: pass, per_rules: {methane_tpy: 5}}
      - {given: {<<: *lean, flash_methane_fraction: 4.99%}, expect: warning, at_stake: {methane_tpy: 20.01 tpy}}
      - {given: {<<: *lean, flash_methane_fraction: 1%, separator_pressure: 19.99 psig}, expect: pass}
      - {given: {methane_fraction: 50%, flash_methane_fraction: 50%}, expect: pass}
      - {given: {methane_fraction: 50.001%}, expect: warning, says: more than all}
      - {given: {flash_methane_fraction: 50.001%}, expect: warning, says: more than all}
      - {given: {h2s_fraction: 50%, flash_h2s_fraction: 50%}, expect: pass}
      - {given: {h2s_fraction: 50.001%}, expect: warning}
      - {given: {flash_h2s_fraction: 50.001%}, expect: warning}
      - given: {throughput: 1000 bbl/yr, benzene_factor: 0.01 lb/bbl, benzene_fraction: 0.5%, flash_benzene_fraction: 0.5%}
        expect: warning
        at_stake: {benzene_tpy: 0.545 tpy}
      - {expect: silent}

  - id: INPUT-HAP-FACTORS
    title: A tank's own factors for benzene and n-hexane should be an ordinary share of its VOC
    about: Colorado's factors for loading condensate put benzene at 0.18% of the VOC, and n-hexane at 1.5%. Water's vapor is richer in both.
    cite: {judgement: the least and the most that need no reason}
    level: warning
    applies_to: tank
    let:
      most_share: if is_oil then 10% else 40%
    when: ["given(emission_factor, benzene_factor, n_hexane_factor)", not has_flash]
    require:
      - that: benzene_factor >= 0.04% * emission_factor
        doubt: {benzene_factor: 0.18% * emission_factor}
        message: The benzene factor is {benzene_factor}, which is little beside the {emission_factor} of VOC.
      - that: n_hexane_factor >= 0.25% * emission_factor
        doubt: {n_hexane_factor: 1.5% * emission_factor}
        message: The n-hexane factor is {n_hexane_factor}, which is little beside the {emission_factor} of VOC.
      - that: benzene_factor + n_hexane_factor <= most_share * emission_factor
        doubt: {emission_factor: (benzene_factor + n_hexane_factor) / most_share}
        message: The VOC factor is {emission_factor}, which is little beside the {benzene_factor + n_hexane_factor} of benzene and n-hexane.
    fix: Check the three factors and their units against the model's report.
    passed: The tank's factors fit each other.
    example: {flash_method: ~, modeled_flash_voc: ~, flash_voc_fraction: ~, storage_method: ~, modeled_storage_voc: ~, voc_fraction: ~,
              throughput: 200000 bbl/yr, emission_factor: 1 lb/bbl, benzene_factor: 0.0004 lb/bbl, n_hexane_factor: 0.0025 lb/bbl}
    examples:
      - {expect: pass}
      - {given: {benzene_factor: 0.000399 lb/bbl}, expect: warning, at_stake: {benzene_tpy: 0.1401 tpy}}
      - {given: {n_hexane_factor: 0.00249 lb/bbl}, expect: warning, at_stake: {n_hexane_tpy: 1.251 tpy}}
      - {given: {n_hexane_factor: 0.0996 lb/bbl}, expect: pass}
      - {given: {n_hexane_factor: 0.0997 lb/bbl}, expect: warning}
      - {given: {liquid: produced_water, n_hexane_factor: 0.3996 lb/bbl}, expect: pass}
      - {given: {liquid: produced_water, n_hexane_factor: 0.4 lb/bbl}, expect: warning}
      - {given: {n_hexane_factor: ~}, expect: silent}

  - id: INPUT-SHARE-LEFT-OUT
    title: A pollutant's share should be given for each of a tank's large losses
    cite: {judgement: a loss is large from three tenths of the tank's VOC}
    level: warning
    applies_to: tank
    require:
      - each: {P: speciated}
        when: flash_lacks_<P> and known(<P>_in_storage) and known(uncontrolled_voc_tpy)
        that: flash_voc_tpy < 30% * uncontrolled_voc_tpy
        doubt: {<P>_by_share: <P>_by_share + flash_voc_tpy * <P>_fraction / voc_fraction}
        doubted: flash_<P>_fraction
        missing: flash_<P>_fraction
        message: <P.label> is counted for working and breathing alone, and the flash is {flash_voc_tpy} of the tank's {uncontrolled_voc_tpy} of VOC.
      - each: {P: [speciated, not methane]}
        when: storage_lacks_<P> and takes_flash_<P>_share and known(<P>_in_flash) and known(uncontrolled_voc_tpy)
        that: storage_voc_tpy < 30% * uncontrolled_voc_tpy
        doubt: {<P>_by_share: <P>_by_share + storage_voc_tpy * flash_<P>_fraction / flash_voc_fraction}
        doubted: <P>_fraction
        missing: <P>_fraction
        message: <P.label> is counted for the flash alone, and working and breathing are {storage_voc_tpy} of the tank's {uncontrolled_voc_tpy} of VOC.
    fix: Give its share of both the flash gas and the tank's other vapor.
    passed: The loss that has no share is a small part of the tank's.
    examples:
      - {given: {benzene_fraction: 0.5%}, expect: warning, missing: flash_benzene_fraction, at_stake: {benzene_tpy: 0.5 tpy}}
      - {given: {benzene_fraction: 0.5%, modeled_flash_voc: 3 tpy, modeled_storage_voc: 7 tpy}, expect: warning}
      - {given: {benzene_fraction: 0.5%, modeled_flash_voc: 2.99 tpy, modeled_storage_voc: 7 tpy}, expect: pass}
      - {given: {flash_hap_fraction: 1%, modeled_flash_voc: 7 tpy, modeled_storage_voc: 3 tpy}, expect: warning, at_stake: {hap_tpy: 0.06 tpy}}
      - {given: {flash_hap_fraction: 1%, modeled_flash_voc: 7 tpy, modeled_storage_voc: 2.99 tpy}, expect: pass}
      - {given: {flash_hap_fraction: 1%, flash_voc_fraction: ~}, expect: silent, verdict: incomplete}
      - {given: {flash_methane_fraction: 20%}, expect: silent}
