# Which permit by rule or standard permit a site falls under, and the permit by rule's VOC limit.
example:
  application.date: 2026-03-02
  application.permit: pbr
  facility.county: Midland
  kind: other
  reported.voc_tpy: 12

values:
  names_permit_by_rule: >-
    given(application.authorization)
    and application.authorization not in [standard_620, standard_oil_and_gas_handling]

defaults:
  application.permit:
    - {when: names_permit_by_rule, value: pbr, note: The authorization is a permit by rule.}
    - {when: given(application.authorization), value: standard_permit, note: The authorization is a standard permit.}

rules:
  - id: TX-AUTHORIZATION
    title: The permit by rule or standard permit is the one for the county and date
    about: >-
      The Barnett Shale counties are Cooke, Dallas, Denton, Ellis, Erath, Hill, Hood, Jack, Johnson, Montague,
      Palo Pinto, Parker, Somervell, Tarrant and Wise. The date is that of construction or modification.
    cite:
      - {document: tceq-loading, section: Tank Truck Loading Authorizations}
      - {document: tac-106.352, section: (a)(1)}
      - {judgement: "116.620 for a site outside the Barnett Shale from April 1, 2011, for which the guidance names no standard permit"}
    level: warning
    applies_to: facility
    let:
      barnett_county: >-
        facility.county in ['Cooke', 'Dallas', 'Denton', 'Ellis', 'Erath', 'Hill', 'Hood', 'Jack', 'Johnson',
        'Montague', 'Palo Pinto', 'Parker', 'Somervell', 'Tarrant', 'Wise']
      # A site that is not yet built will be built after the application's date.
      built: if not given(facility.constructed) and shown(facility.status == new) then as_of else facility.constructed
      recent: built >= 2011-04-01
      barnett_project: barnett_county and recent
      claim: application.authorization
      claimed: given(application.authorization)
      uncommon: claimed and claim in [pbr_261, pbr_262, pbr_472, pbr_473]
      # A later site in the Barnett Shale must use (a)-(k), and a site in any other county may opt in.
      may_use_a_k: claimed and claim == pbr_352_a_k and (recent or not barnett_county)
      section: >-
        if claim == pbr_352_a_k then '106.352(a)-(k)' else if claim == pbr_352_l then '106.352(l)'
        else if claim == standard_620 then '116.620' else 'the standard permit for oil and gas handling'
      route: >-
        if application.permit == pbr then (if barnett_project then '30 TAC 106.352(a)-(k)' else '30 TAC 106.352(l)')
        else if barnett_project then 'the Air Quality Standard Permit for Oil and Gas Handling and Production Facilities'
        else '30 TAC 116.620'
      reason: >-
        if barnett_project then 'in a Barnett Shale county, built or modified on or after April 1, 2011'
        else if shown(not barnett_county) then 'outside the Barnett Shale counties'
        else 'built or last modified before April 1, 2011'
    when: claimed or application.permit in [pbr, standard_permit, gp07]
    require:
      - that: application.permit != gp07
        message: GP07 is not a Texas authorization.
        fix: Set application.permit to pbr, standard_permit or individual.
      - when: claimed
        that: if names_permit_by_rule then application.permit == pbr else application.permit == standard_permit
        message: >-
          The authorization is a {if names_permit_by_rule then 'permit by rule' else 'standard permit'},
          but application.permit is {application.permit}.
        fix: Set application.permit to {if names_permit_by_rule then 'pbr' else 'standard_permit'}, or correct the authorization.
      - when: application.permit in [pbr, standard_permit]
        that: available(barnett_project)
        unless: uncommon or may_use_a_k
      - when: [names_permit_by_rule, application.permit == pbr]
        that: uncommon or may_use_a_k or (claim == pbr_352_l and not barnett_project)
      - when: [claimed, not names_permit_by_rule, application.permit == standard_permit]
        that: if barnett_project then claim == standard_oil_and_gas_handling else claim == standard_620
    message: The application claims {section}. For a site {reason}, the route is {route}.
    fix: Claim {route}, or correct facility.county or facility.constructed.
    points_at: [application.authorization, application.permit]
    passed: >-
      The route is
      {if uncommon then 'one of 30 TAC 106.261, 106.262, 106.472 and 106.473, which TCEQ also accepts'
      else if claimed and claim == pbr_352_a_k then '30 TAC 106.352(a)-(k)' else route}.
    examples:
      - {expect: pass, says: 106.352(l)}
      - given: {facility.county: Tarrant, facility.constructed: 2011-04-01, application.authorization: 106.352(l)}
        expect: warning
        says: 106.352(a)-(k)
      - {given: {facility.county: Tarrant, facility.constructed: 2011-03-31, application.authorization: 106.352(l)}, expect: pass}
      - {given: {facility.county: Tarrant, facility.constructed: 2011-03-31, application.authorization: 106.352(a)-(k)}, expect: warning, says: 106.352(l)}
      - {given: {facility.county: PALO PINTO COUNTY, facility.constructed: 2019-06-01}, expect: pass, says: 106.352(a)-(k)}
      - {given: {facility.county: wise, facility.status: new}, expect: pass, says: 106.352(a)-(k)}
      - {given: {facility.county: Jackson, facility.status: new}, expect: pass, says: 106.352(l)}
      - {given: {application.authorization: 106.352(a)-(k)}, expect: pass, says: 106.352(a)-(k)}
      - {given: {facility.county: ~, facility.constructed: 2011-04-01, application.authorization: 106.352(a)-(k)}, expect: pass}
      - {given: {facility.county: ~, facility.constructed: 2011-03-31, application.authorization: 106.352(a)-(k)}, expect: undecided, missing: facility.county}
      - {given: {facility.county: Denton, application.authorization: "106.472"}, expect: pass, says: also accepts}
      - {given: {application.permit: standard_permit}, expect: pass, says: "116.620"}
      - {given: {application.permit: standard_permit, facility.county: Hood, facility.constructed: 2011-04-01}, expect: pass, says: Handling and Production}
      - {given: {application.permit: ~, application.authorization: "116.620", facility.county: Hood, facility.constructed: 2011-04-01}, expect: warning}
      - {given: {application.permit: standard_permit, application.authorization: standard_oil_and_gas_handling}, expect: warning, says: "116.620"}
      - {given: {application.permit: individual, application.authorization: 106.352(l)}, expect: warning, says: Set application.permit to pbr}
      - {given: {application.permit: gp07}, expect: warning}
      - {given: {facility.county: Tarrant}, expect: undecided, missing: facility.constructed}
      - {given: {facility.county: ~, facility.constructed: 2019-06-01}, expect: undecided, missing: facility.county}
      - {given: {facility.county: ~, facility.constructed: 2005-06-01}, expect: pass, says: 106.352(l)}
      - {given: {application.permit: ~}, expect: undecided, missing: application.permit}
      - {given: {application.permit: individual}, expect: silent}

  - id: TX-PBR-LIMIT
    title: A site under a permit by rule emits at most 25 tpy of VOC
    cite:
      - {document: tac-106.4, section: (a)(1)(B)}
      - {document: tceq-loading, section: Tank Truck Loading Authorizations}
    level: fail
    applies_to: facility
    let:
      emitted: sum(voc_tpy over sources)
    when: application.permit == pbr or names_permit_by_rule
    require:
      - that: emitted <= 25 tpy
        limit: Permit by rule VOC
    message: The site emits {emitted} of VOC, and a permit by rule allows 25 tpy.
    fix: Add control or lower the throughput, or apply for a standard permit.
    passed: The site emits {emitted} of VOC, and a permit by rule allows 25 tpy.
    examples:
      - {expect: pass}
      - {others: [{reported.voc_tpy: 13.01}], expect: fail}
      - {others: [{reported.voc_tpy: 13}], expect: pass}
      # 25 million gallons emit 29.97 tpy, of which vapor balancing removes none.
      - given:
          {kind: loading, reported: ~, liquid: crude_oil, fill: submerged, throughput: 25 MMgal/yr, temperature: 70 F,
          vapor_pressure: 3.4 psia, vapor_molecular_weight: 50, control_device: vapor_balance, control_efficiency: 95%}
        expect: fail
        per_rules: {voc_tpy: 29.97}
      - {given: {application.permit: ~, application.authorization: 106.352(l), reported.voc_tpy: 26}, expect: fail}
      - {others: [{reported: ~}], expect: undecided, verdict: incomplete}
      - {given: {reported.voc_tpy: 26}, others: [{reported: ~}], expect: fail}
      - {given: {application.permit: ~, reported.voc_tpy: 26}, expect: undecided, missing: application.permit, verdict: incomplete}
      - {given: {application.permit: ~}, expect: pass}
      - {given: {application.permit: standard_permit, reported.voc_tpy: 26}, expect: silent}
