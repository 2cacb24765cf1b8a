# The slips of a loading calculation.
slips:
  - {say: "the factor is in lb/bbl, not lb per 1,000 gal", for: loading, results: loading_factor, times: 0.042}
  - say: a factor in lb/bbl was applied to thousands of gallons
    for: loading
    set: {loading_factor: loading_factor * 0.042, max_loading_factor: max_loading_factor * 0.042}
  - say: a factor in lb per 1,000 gal was applied to barrels
    for: loading
    set: {loading_factor: loading_factor / 0.042, max_loading_factor: max_loading_factor / 0.042}
  - say: a vapor pressure in psia was taken as psig
    for: loading
    set: {vapor_pressure: vapor_pressure + atmospheric_pressure, max_vapor_pressure: max_vapor_pressure + atmospheric_pressure}
  - say: the saturation factor for submerged fill of a clean truck, {saturation_factors[submerged, clean]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[submerged, clean]"}
  - say: the saturation factor for submerged fill in normal service, {saturation_factors[submerged, dedicated_normal]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[submerged, dedicated_normal]"}
  - say: the saturation factor for vapor balance service, {saturation_factors[submerged, dedicated_vapor_balance]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[submerged, dedicated_vapor_balance]"}
  - say: the saturation factor for splash fill, {saturation_factors[splash, dedicated_normal]}, was used
    for: loading
    set: {saturation_factor: "saturation_factors[splash, dedicated_normal]"}
