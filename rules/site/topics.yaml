# The groups into which a starter workbook folds its less usual columns, in their order on a sheet. A name stands for a
# field, or for all the fields under it. A field that is not here, and has no `topic` of its own, goes with its state's, or
# last if it is everyone's.
topics:
  More about the site: [facility, application]
  Permit and notes: [permit, constructed, notes, evidence, battery, lease, season_of, count]
  Liquid and throughput:
    [liquid, api_gravity, throughput, days_per_year, monthly_throughput, max_annual_throughput,
     max_30_day_throughput, pipeline_sales, temperature, temperature_basis, vapor_pressure, min_vapor_pressure,
     max_vapor_pressure, vapor_pressure_range, tvp_reading, rvp, vapor_molecular_weight, voc_basis,
     surface_temperature, min_surface_temperature, max_surface_temperature]
  Controls:
    [routed_to, backup_routed_to, control_device, collection_efficiency, control_efficiency, control_downtime, backup_device,
     backup_efficiency, light_fraction, leak_test, vru_meets_nsps, nsps_control_ended, flare, oxidizer, carbon,
     vacuum, auto_igniter]
  Loading method:
    [method, fill, service, saturation_factor, max_rate, max_temperature, max_operating_temperature, based_on,
     water_fraction]
  Flashing:
    [flash_method, separator_pressure, separator_temperature, gas_gravity, vbe_api_gravity,
     vbe_separator_pressure, gor, flash_gas_molecular_weight, flash_voc_fraction, modeled_flash_voc,
     safety_factor, comparison_method, comparison_flash_voc, flash_temperature, ep_tank]
  Tank and weather:
    [storage_method, modeled_storage_voc, diameter, length, width, height, capacity, min_level, max_level,
     average_level, tank_type, orientation, roof, roof_height, heated, underground, vent_pressure, vent_vacuum,
     turnover_factor, color, paint_condition, absorptance, roof_absorptance, weather_station,
     ambient_max_temperature, ambient_min_temperature, ambient_temperature, atmospheric_pressure, insolation,
     site_pressure]
  Samples and factors:
    [emission_factor, benzene_factor, n_hexane_factor, sample, liquid_analysis, plus_molecular_weight,
     plus_specific_gravity]
  More results: [reported]
  Reasons: [justifications]
