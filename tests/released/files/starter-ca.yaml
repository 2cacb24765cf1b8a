# yaml-language-server: $schema=permitlint.schema.json
# A permitlint submission for California. The values are an example: replace each with the site's own.
# To use another field, delete the "# " before its name and type a value after the colon.
# Under `reported` go the figures from your own calculation, to be compared. If you have none, delete them.
# A field that is left blank is not given. `permitlint check` and this file's name will check it.
format: 1

facility:
  name: Example site                        # Required. The site's name. Table rows with one name are one submission.
  jurisdiction: CA                          # Required. The state whose rules apply. Choose CA, CO, OK or TX.
  county: Kern                              # The county that the site is in.
  type: tank_battery                        # What sort of site it is. Choose wellhead, tank_battery,
                                            # compressor_station, gas_plant, terminal, disposal_well or other.
  status: operating                         # New if it is not yet built, otherwise operating. Choose new or operating.
  constructed: 1998-06-15                   # When construction, or the latest modification or reconstruction, began.
                                            # Write it as 2026-03-02.
  # source_class:                           # The site's classification for permitting. Choose true_minor,
                                            # synthetic_minor or major.
  # ozone_area:                             # The ozone classification of the area. Choose attainment, marginal,
                                            # moderate, serious, severe or extreme.
  # last_refracture:                        # When the well was last refractured. Leave it out if it never was. Write it
                                            # as 2026-03-02.
  county_rvp:
    # low:                                  # A low RVP that is typical of the county, for tanks whose lease has none.
                                            # In psia.
    # middle:                               # A middle RVP that is typical of the county. In psia.
    # high:                                 # A high RVP that is typical of the county. In psia.
application:
  date: 2026-12-21                          # The application's date. It selects the rules in force and dates the
                                            # samples. Write it as 2026-03-02.
  permit: inventory                         # The authorization that is sought. Choose construction, operating, pbr,
                                            # standard_permit, gp07, individual or inventory.
  # enforceable_controls:                   # True if federally enforceable limits on the controls are requested. Write
                                            # true or false.
  # evidence:                               # The documents attached for the whole application, or none. List any of
                                            # lab_report, sales_ticket and method_approval in [brackets].

sources:
  - id: TANK-1                              # Required. The source's name, unique within the facility.
    kind: tank                              # Required. Truck loading, a tank, or another source whose reported figures
                                            # join the totals. Choose loading, tank or other.
    liquid: crude_oil                       # The liquid that is loaded or stored. Choose crude_oil, condensate,
                                            # produced_water, gasoline or other.
    throughput: 30,000 bbl/yr               # Volume per year, month or day. Write the unit: bbl/yr, bbl/month, bbl/day,
                                            # gal/yr or Mgal/yr.
    temperature: 110 F                      # The liquid's annual average bulk temperature. In °F.
    rvp: 1.5 psia                           # Reid vapor pressure. It gives the true vapor pressure where that is left
                                            # out. In psia.
    color: tan                              # The tank's paint. For loading it is that of the tank that is loaded from.
                                            # Choose white, insulated, aluminum, specular_aluminum, diffuse_aluminum,
                                            # unpainted_aluminum, beige, black, brown, grey, light_gray, medium_gray,
                                            # green, dark_green, red_primer, rust, tan or yellow.
    paint_condition: good                   # The condition of the paint. Choose good, average or poor.
    diameter: 21.5 ft                       # The shell's diameter. In ft.
    capacity: 1,000 bbl                     # The tank's total capacity. Write the unit: bbl or gal.
    min_level: 2 ft                         # The level that the tank is normally drawn down to. In ft.
    max_level: 14 ft                        # The level that it is normally filled to. In ft.
    tank_type: vapor_recovery               # The roof and its vapor control. Choose open_top, open_vent, pv_valve,
                                            # internal_floating_roof, vapor_balance, vapor_recovery or
                                            # external_floating_roof.
    reported:
      tog_tpy: 0.039                        # The applicant's own figure. Total organic gas from working and breathing,
                                            # by CARB's method. In tpy.
      rog_tpy: 0.027                        # The applicant's own figure. Its reactive part. In tpy.
      # gor_scf_bbl:                        # The applicant's own figure. Flash gas per barrel. In scf/bbl.
      # flash_voc_tpy:                      # The applicant's own figure. Flash VOC before controls. In tpy.
      # vapor_pressure_psia:                # The applicant's own figure. The true vapor pressure in the tank equations.
                                            # In psia.
      # breathing_lb_yr:                    # The applicant's own figure. Breathing (standing) loss, as total organics.
                                            # In lb/yr.
      # working_lb_yr:                      # The applicant's own figure. Working loss, as total organics. In lb/yr.
      # uncontrolled_voc_tpy:               # The applicant's own figure. VOC before controls. In tpy.
      # uncollected_voc_tpy:                # The applicant's own figure. VOC that escapes collection. With no device
                                            # this is all of it. In tpy.
      # stack_voc_tpy:                      # The applicant's own figure. VOC that leaves the control device. In tpy.
      # voc_tpy:                            # The applicant's own figure. VOC emitted: uncollected plus stack. In tpy.
      # pte_voc_tpy:                        # The applicant's own figure. The state's own measure of potential. In tpy.
      # controlled_pte_voc_tpy:             # The applicant's own figure. Potential with credit for enforceable
                                            # controls. Site-wide thresholds are judged on it. In tpy.
      # uncontrolled_benzene_lb_yr:         # The applicant's own figure. Benzene before controls. In lb/yr.
      # benzene_lb_yr:                      # The applicant's own figure. Benzene emitted. In lb/yr.
      # uncontrolled_n_hexane_lb_yr:        # The applicant's own figure. n-Hexane before controls. In lb/yr.
      # n_hexane_lb_yr:                     # The applicant's own figure. n-Hexane emitted. In lb/yr.
      # hap_tpy:                            # The applicant's own figure. All hazardous air pollutants together. It is
                                            # only ever reported, not computed. In tpy.
    # notes:                                # Free text. It is allowed under any key.
    # evidence:                             # The documents attached for this source, or none. Given, it is the whole
                                            # list. List any of lab_report, sales_ticket and method_approval in
                                            # [brackets].
    # api_gravity:                          # The site's own gravity, measured or estimated. In °API.
    # days_per_year:                        # Days of operation. It turns a daily throughput into a yearly one. In days.
    # vapor_pressure:                       # True vapor pressure at that temperature. Give it or the rvp. In psia.
    # vapor_molecular_weight:               # Molecular weight of the whole vapor. In lb/lb-mol.
    # voc_fraction:                         # VOC share of the vapor by weight. Write it with a % sign.
    # voc_basis:                            # Whether the VOC fraction is assumed or comes from an analysis. Choose
                                            # assumed or site_specific.
    # atmospheric_pressure:                 # Atmospheric pressure in the calculation. In psia.
    # control_device:                       # Where collected vapor goes. Choose none, flare, enclosed_combustor,
                                            # thermal_oxidizer, carbon, vru or vapor_balance.
    # collection_efficiency:                # The share of the vapor that reaches the device. Write it with a % sign.
    # control_efficiency:                   # The share of collected vapor that the device removes. Write it with a %
                                            # sign.
    # control_downtime:                     # The share of the time that the device is off-line. Write it with a % sign.
    # light_fraction:                       # Weight share of the VOC that has three carbons or fewer. Write it with a %
                                            # sign.
    # absorptance:                          # The paint's solar absorptance. Left out it comes from the color and
                                            # condition.
    # weather_station:                      # The city whose annual weather is used. Choose oklahoma_city, tulsa,
                                            # midland, houston, dallas_fort_worth, amarillo, corpus_christi, denver,
                                            # grand_junction or bakersfield.
    # ambient_max_temperature:              # The average daily high. In °F.
    # ambient_min_temperature:              # The average daily low. In °F.
    # ambient_temperature:                  # The annual average air temperature. Left out it is the mean of the high
                                            # and low. In °F.
    # flash_method:                         # How flashing losses are found. Choose vasquez_beggs, gor, ep_tank,
                                            # simulator, measurement, other or none.
    # separator_pressure:                   # Pressure of the vessel just upstream of the tank. Write the unit: psig or
                                            # psia.
    # separator_temperature:                # Temperature in that vessel. In °F.
    # gas_gravity:                          # Specific gravity of the separator gas, where air is 1.
    # vbe_api_gravity:                      # The gravity put into the Vasquez-Beggs equation. In °API.
    # gor:                                  # The laboratory's gas-oil ratio. In scf/bbl.
    # flash_gas_molecular_weight:           # Molecular weight of the flash gas. In lb/lb-mol.
    # flash_voc_fraction:                   # VOC share of the flash gas by weight. Write it with a % sign.
    # modeled_flash_voc:                    # Uncontrolled flash VOC from outside software or a test. Write the unit:
                                            # tpy or lb/yr.
    # safety_factor:                        # What the modeled or measured flash is multiplied by.
    # comparison_method:                    # A more accurate method that was run beside Vasquez-Beggs. Choose gor,
                                            # ep_tank, simulator, measurement, other, vasquez_beggs or none.
    # comparison_flash_voc:                 # Uncontrolled flash VOC by that method. Write the unit: tpy or lb/yr.
    # storage_method:                       # How working and breathing losses are found. Choose ap42_2020, ap42_2006,
                                            # carb, modeled or none.
    # modeled_storage_voc:                  # Uncontrolled working and breathing VOC from outside software. Write the
                                            # unit: tpy or lb/yr.
    # length:                               # Length of a rectangular tank, or of a horizontal one. In ft.
    # width:                                # Width of a rectangular tank. In ft.
    # height:                               # The shell's height. In ft.
    # average_level:                        # The average liquid level. In ft.
    # battery:                              # The tank battery, where a site has more than one.
    # season_of:                            # The tank's name, where each of its seasons is entered as a source with its
                                            # own days_per_year.
    # max_30_day_throughput:                # The highest average throughput over 30 days. Federal tank rules base
                                            # potential on it. Write the unit: bbl/yr, bbl/month, bbl/day, gal/yr or
                                            # Mgal/yr.
    # lease:                                # The lease. Tanks on one lease lend each other a missing RVP or throughput.
    # tvp_reading:                          # Which reading of CARB's vapor pressure equation to take. Choose equation,
                                            # natural_log or worked_example.
    # orientation:                          # Left out, a tank with both a diameter and a length is horizontal. Choose
                                            # vertical or horizontal.
    # roof:                                 # The shape of a vertical tank's fixed roof. Choose cone or dome.
    # roof_height:                          # The roof's rise above the shell. A dome needs it. In ft.
    # roof_absorptance:                     # The roof's solar absorptance, if it differs from the shell's. It brings in
                                            # the 2020 edition's full forms.
    # insolation:                           # Average daily sunshine on a level surface. In Btu/ft2/day.
    # site_pressure:                        # The site's average atmospheric pressure. In psia.
    # vapor_pressure_range:                 # The daily swing in vapor pressure. Left out it comes from the liquid's
                                            # curve. In psi.
    # vent_pressure:                        # The gauge pressure at which the breather vent opens. In psi.
    # vent_vacuum:                          # The vacuum at which it opens, with or without a minus sign. In psi.
    # turnover_factor:                      # AP-42's K_N. Left out it comes from the turnovers.
    # lease_production:                     # The whole lease's oil and water, stated on any of its tanks and shared
                                            # among them if none gives a throughput. Write the unit: bbl/yr, bbl/month,
                                            # bbl/day, gal/yr or Mgal/yr.
    # daily_temperature_swing:              # The average daily change in air temperature that the applicant used. In
                                            # °F.
    sample:
      # date:                               # When the sample behind the calculation was taken. Write it as 2026-03-02.
      # origin:                             # Whether the sample is this site's own, or another's. Choose site or
                                            # representative.
      # location:                           # Where the sample was taken.
    justifications:
      # voc_fraction:                       # The applicant's reason for voc_fraction.
      # control_efficiency:                 # The applicant's reason for control_efficiency.

  # To add a source of kind loading, delete the first "# " from each line of this block.
  # - id: NEW-LOADING                         # Required. The source's name, unique within the facility.
  #   kind: loading                           # Required. Truck loading, a tank, or another source whose reported figures
  #                                           # join the totals. Choose loading, tank or other.
  #   # notes:                                # Free text. It is allowed under any key.
  #   # evidence:                             # The documents attached for this source, or none. Given, it is the whole
  #                                           # list. List any of lab_report, sales_ticket and method_approval in
  #                                           # [brackets].
  #   # liquid:                               # The liquid that is loaded or stored. Choose crude_oil, condensate,
  #                                           # produced_water, gasoline or other.
  #   # api_gravity:                          # The site's own gravity, measured or estimated. In °API.
  #   # throughput:                           # Volume per year, month or day. Write the unit: bbl/yr, bbl/month, bbl/day,
  #                                           # gal/yr or Mgal/yr.
  #   # days_per_year:                        # Days of operation. It turns a daily throughput into a yearly one. In days.
  #   # temperature:                          # The liquid's annual average bulk temperature. In °F.
  #   # vapor_pressure:                       # True vapor pressure at that temperature. Give it or the rvp. In psia.
  #   # rvp:                                  # Reid vapor pressure. It gives the true vapor pressure where that is left
  #                                           # out. In psia.
  #   # vapor_molecular_weight:               # Molecular weight of the whole vapor. In lb/lb-mol.
  #   # voc_fraction:                         # VOC share of the vapor by weight. Write it with a % sign.
  #   # voc_basis:                            # Whether the VOC fraction is assumed or comes from an analysis. Choose
  #                                           # assumed or site_specific.
  #   # atmospheric_pressure:                 # Atmospheric pressure in the calculation. In psia.
  #   # control_device:                       # Where collected vapor goes. Choose none, flare, enclosed_combustor,
  #                                           # thermal_oxidizer, carbon, vru or vapor_balance.
  #   # collection_efficiency:                # The share of the vapor that reaches the device. Write it with a % sign.
  #   # control_efficiency:                   # The share of collected vapor that the device removes. Write it with a %
  #                                           # sign.
  #   # control_downtime:                     # The share of the time that the device is off-line. Write it with a % sign.
  #   # light_fraction:                       # Weight share of the VOC that has three carbons or fewer. Write it with a %
  #                                           # sign.
  #   # color:                                # The tank's paint. For loading it is that of the tank that is loaded from.
  #                                           # Choose white, insulated, aluminum, specular_aluminum, diffuse_aluminum,
  #                                           # unpainted_aluminum, beige, black, brown, grey, light_gray, medium_gray,
  #                                           # green, dark_green, red_primer, rust, tan or yellow.
  #   # paint_condition:                      # The condition of the paint. Choose good, average or poor.
  #   # absorptance:                          # The paint's solar absorptance. Left out it comes from the color and
  #                                           # condition.
  #   # weather_station:                      # The city whose annual weather is used. Choose oklahoma_city, tulsa,
  #                                           # midland, houston, dallas_fort_worth, amarillo, corpus_christi, denver,
  #                                           # grand_junction or bakersfield.
  #   # ambient_max_temperature:              # The average daily high. In °F.
  #   # ambient_min_temperature:              # The average daily low. In °F.
  #   # ambient_temperature:                  # The annual average air temperature. Left out it is the mean of the high
  #                                           # and low. In °F.
  #   # method:                               # How the loading factor is found: AP-42's equation, its ready factors, the
  #                                           # state's, or another way. Choose ap42, ap42_factor, state_factor,
  #                                           # site_factor, simulator, water_fraction or other.
  #   # fill:                                 # How the truck is filled. Choose submerged, bottom or splash.
  #   # service:                              # What the empty truck holds. Choose dedicated_normal,
  #                                           # dedicated_vapor_balance or clean.
  #   # saturation_factor:                    # AP-42's S. Left out it comes from the fill and service.
  #   # emission_factor:                      # The loading factor, for a method that does not work it out. Write the
  #                                           # unit: lb/bbl or lb/1000 gal.
  #   # benzene_factor:                       # Uncontrolled benzene per volume loaded. Write the unit: lb/bbl or lb/1000
  #                                           # gal.
  #   # n_hexane_factor:                      # Uncontrolled n-hexane per volume loaded. Write the unit: lb/bbl or lb/1000
  #                                           # gal.
  #   # max_rate:                             # The maximum pumping rate. It brings in the hourly case. Write the unit:
  #                                           # gal/hr, gal/min or bbl/hr.
  #   # max_temperature:                      # The liquid temperature in the hourly case. In °F.
  #   # max_vapor_pressure:                   # True vapor pressure at that temperature. In psia.
  #   # max_operating_temperature:            # The hottest that the liquid is ever loaded. In °F.
  #   # temperature_basis:                    # Where the annual temperature comes from. Choose site_data, standard or
  #                                           # ambient.
  #   # leak_test:                            # The trucks' leak test, or vacuum-assisted collection. Choose none,
  #                                           # nsps_xx, mact or vacuum.
  #   # based_on:                             # For produced water by water_fraction, the id of the oil loading source.
  #   # water_fraction:                       # The share of the oil's loading factor that the water takes. Write it with
  #                                           # a % sign.
  #   # max_annual_throughput:                # The throughput behind potential to emit. Write the unit: bbl/yr,
  #                                           # bbl/month, bbl/day, gal/yr or Mgal/yr.
  #   # monthly_throughput:                   # The volume loaded in each month, with none skipped. Write {2026-01: 410
  #                                           # bbl, 2026-02: 395 bbl}.
  #   sample:
  #     # date:                               # When the sample behind the calculation was taken. Write it as 2026-03-02.
  #     # origin:                             # Whether the sample is this site's own, or another's. Choose site or
  #                                           # representative.
  #     # location:                           # Where the sample was taken.
  #   reported:
  #     # loading_factor:                     # The applicant's own figure. Uncontrolled organic vapor, in lb for each
  #                                           # 1,000 gal loaded. In lb/Mgal.
  #     # max_loading_factor:                 # The applicant's own figure. The same in the hourly case. In lb/Mgal.
  #     # uncontrolled_voc_lb_hr:             # The applicant's own figure. Hourly VOC before controls. In lb/hr.
  #     # uncollected_voc_lb_hr:              # The applicant's own figure. Hourly VOC that escapes collection. In lb/hr.
  #     # stack_voc_lb_hr:                    # The applicant's own figure. Hourly VOC that leaves the control device. In
  #                                           # lb/hr.
  #     # voc_lb_hr:                          # The applicant's own figure. Hourly VOC emitted: uncollected plus stack. In
  #                                           # lb/hr.
  #     # uncontrolled_voc_tpy:               # The applicant's own figure. VOC before controls. In tpy.
  #     # uncollected_voc_tpy:                # The applicant's own figure. VOC that escapes collection. With no device
  #                                           # this is all of it. In tpy.
  #     # stack_voc_tpy:                      # The applicant's own figure. VOC that leaves the control device. In tpy.
  #     # voc_tpy:                            # The applicant's own figure. VOC emitted: uncollected plus stack. In tpy.
  #     # pte_voc_tpy:                        # The applicant's own figure. The state's own measure of potential. In tpy.
  #     # controlled_pte_voc_tpy:             # The applicant's own figure. Potential with credit for enforceable
  #                                           # controls. Site-wide thresholds are judged on it. In tpy.
  #     # uncontrolled_benzene_lb_yr:         # The applicant's own figure. Benzene before controls. In lb/yr.
  #     # benzene_lb_yr:                      # The applicant's own figure. Benzene emitted. In lb/yr.
  #     # uncontrolled_n_hexane_lb_yr:        # The applicant's own figure. n-Hexane before controls. In lb/yr.
  #     # n_hexane_lb_yr:                     # The applicant's own figure. n-Hexane emitted. In lb/yr.
  #     # hap_tpy:                            # The applicant's own figure. All hazardous air pollutants together. It is
  #                                           # only ever reported, not computed. In tpy.
  #   justifications:
  #     # voc_fraction:                       # The applicant's reason for voc_fraction.
  #     # control_efficiency:                 # The applicant's reason for control_efficiency.

  # To add a source of kind other, delete the first "# " from each line of this block.
  # - id: NEW-OTHER                           # Required. The source's name, unique within the facility.
  #   kind: other                             # Required. Truck loading, a tank, or another source whose reported figures
  #                                           # join the totals. Choose loading, tank or other.
  #   # notes:                                # Free text. It is allowed under any key.
  #   # evidence:                             # The documents attached for this source, or none. Given, it is the whole
  #                                           # list. List any of lab_report, sales_ticket and method_approval in
  #                                           # [brackets].
  #   reported:
  #     # uncontrolled_voc_tpy:               # The applicant's own figure. VOC before controls. In tpy.
  #     # uncollected_voc_tpy:                # The applicant's own figure. VOC that escapes collection. With no device
  #                                           # this is all of it. In tpy.
  #     # stack_voc_tpy:                      # The applicant's own figure. VOC that leaves the control device. In tpy.
  #     # voc_tpy:                            # The applicant's own figure. VOC emitted: uncollected plus stack. In tpy.
  #     # pte_voc_tpy:                        # The applicant's own figure. The state's own measure of potential. In tpy.
  #     # controlled_pte_voc_tpy:             # The applicant's own figure. Potential with credit for enforceable
  #                                           # controls. Site-wide thresholds are judged on it. In tpy.
  #     # uncontrolled_benzene_lb_yr:         # The applicant's own figure. Benzene before controls. In lb/yr.
  #     # benzene_lb_yr:                      # The applicant's own figure. Benzene emitted. In lb/yr.
  #     # uncontrolled_n_hexane_lb_yr:        # The applicant's own figure. n-Hexane before controls. In lb/yr.
  #     # n_hexane_lb_yr:                     # The applicant's own figure. n-Hexane emitted. In lb/yr.
  #     # hap_tpy:                            # The applicant's own figure. All hazardous air pollutants together. It is
  #                                           # only ever reported, not computed. In tpy.
