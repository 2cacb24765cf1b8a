# A floating roof's standing and withdrawal losses, by AP-42 section 7.1, taken second hand.
since: "0.3"
for: tank
when: storage_method == floating_roof

formulas:
  vapor_pressure_psia: vapor_pressure
  roof_atmosphere:
    is: {label: atmospheric pressure at the tank, type: pressure, symbol: P_A, help: "The site's, where it or its weather station is given."}
    value: if given(site_pressure) or given(weather_station) then site_pressure else atmospheric_pressure
  pressure_function:
    is: {label: vapor pressure function, type: number, symbol: P*, help: How strongly the stock evaporates past the roof.}
    value: vapor_pressure_psia / roof_atmosphere / (1 + sqrt(1 - vapor_pressure_psia / roof_atmosphere)) ^ 2
    requires:
      - {that: vapor_pressure_psia < roof_atmosphere, otherwise: the stock boils at this site and the floating-roof equations do not hold}
      - that: not shown(tank_type not in [internal_floating_roof, external_floating_roof])
        otherwise: the equations are for a floating roof, and the tank's type has none
  is_in_the_wind: not domed and tank_type == external_floating_roof
  rim_seal_loss:
    is: {label: rim seal loss, unit: lb-mol/yr, symbol: F_R, help: The rim seal's part of the loss factor.}
    cases:
      - when: is_in_the_wind
        value: (rim_seal_factor + rim_seal_wind_factor * wind_speed ^ rim_seal_exponent) * diameter
        units: {rim_seal_factor: lb-mol/ft-yr, wind_speed: mi/hr, diameter: ft, result: lb-mol/yr}
      - {value: rim_seal_factor * diameter, note: There is no wind under a fixed roof.}
  deck_seam_loss:
    is: {label: deck seam loss, unit: lb-mol/yr, symbol: F_D, help: The seams' part of the loss factor.}
    cases:
      - {when: deck_seam_factor == 0 lb-mol/ft-yr, value: 0}
      - {value: deck_seam_factor * deck_seam_length * diameter ^ 2}
  roof_product_factor:
    is: {label: floating roof's product factor, type: number, symbol: K_C, help: Crude oil evaporates more slowly than its vapor pressure says.}
    value: if liquid == crude_oil then 0.4 else 1
  breathing_lb_yr:
    value: (rim_seal_loss + deck_fitting_factor + deck_seam_loss) * pressure_function * vapor_molecular_weight * roof_product_factor
    cite: &ap42 {document: ap42-7.1}
  column_factor:
    is: {label: column factor, type: number, symbol: K_col, help: What the columns add to the wetted shell.}
    cases:
      - {when: columns == 0, value: 1}
      - {value: 1 + columns * column_diameter / diameter}
  working_lb_yr:
    value: 0.943 * throughput * clingage * liquid_density / diameter * column_factor
    units: {throughput: bbl/yr, clingage: bbl/Mft2, liquid_density: lb/gal, diameter: ft, result: lb/yr}
    cite: *ap42
  storage_voc_tpy: (breathing_lb_yr + working_lb_yr) * voc_fraction

slips:
  - {say: "crude oil's product factor of 0.4 was used", for: tank, when: storage_method == floating_roof and liquid != crude_oil, set: {roof_product_factor: 0.4}}
  - {say: the wind was left out, for: tank, when: storage_method == floating_roof and is_in_the_wind, set: {wind_speed: 0 mi/hr}}
  - {say: the deck fittings were left out, for: tank, when: storage_method == floating_roof, set: {deck_fitting_factor: 0 lb-mol/yr}}
