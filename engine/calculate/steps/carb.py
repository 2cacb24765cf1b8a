"""The steps of working and breathing losses by the method of CARB section 4.7."""

from ...methods import carb, tanks
from ..step import copy, product, step, total, zero

_OPEN = {"breathing": "open_breathing_lb_yr", "working": "open_working_lb_yr"}

STEPS = [
    step("rectangle_diameter", carb.equivalent_diameter),
    step("tvp_correction", carb.pressure_correction, reading="tvp_reading"),
    step(
        "calculated_tvp",
        carb.true_vapor_pressure,
        c0="tvp_constant",
        correction="tvp_correction",
        reading="tvp_reading",
    ),
    step("vapor_pressure_psia", carb.usable_pressure, substitute="substitute_tvp"),
    step("vapor_space_height", carb.vapor_space_height),
    step("small_tank_factor", carb.small_tank_factor),
    zero("open_breathing_lb_yr").when(breathes=False),
    step(
        "open_breathing_lb_yr",
        carb.breathing_loss,
        exponent="diameter_exponent",
        height="vapor_space_height",
        paint="paint_factor",
        small_tank="small_tank_factor",
        product="breathing_product_factor",
        vapor_pressure="vapor_pressure_psia",
    ),
    step("turnovers", carb.turnovers),
    step(
        "open_working_lb_yr",
        carb.working_loss,
        vapor_pressure="vapor_pressure_psia",
        product="working_product_factor",
        turnover="formula_turnover_factor",
    ),
    product("breathing_lb_yr", "open_breathing_lb_yr", "control_factor"),
    product("working_lb_yr", "open_working_lb_yr", "control_factor"),
    step("tog_tpy", tanks.total_tons, breathing="breathing_lb_yr", working="working_lb_yr"),
    product("rog_tpy", "tog_tpy", "reactive_fraction"),
    step("storage_voc_tpy", tanks.voc_tons, voc_fraction="reactive_fraction", **_OPEN),
    # With no device claimed, the only control is the tank type's factor, which `rog_tpy` already includes.
    product("vented_flash_voc_tpy", "flash_voc_tpy", "flash_control_factor").when(has_flash=True),
    total("vented_voc_tpy", "vented_flash_voc_tpy", "rog_tpy").when(claims_control=False, has_flash=True),
    copy("vented_voc_tpy", "rog_tpy").when(claims_control=False),
]
