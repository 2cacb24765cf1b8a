"""The steps of a tank calculation: flashing, then working and breathing, then controls."""

from ..methods import carb, tanks, vapor_pressure, vasquez_beggs
from ..model.series import Series
from ..model.unknown import Unknown
from . import control_steps, fixed_roof_steps, flash_steps, screen_steps
from .step import Step, add, multiply, same, step, zero

_SEPARATOR = "vbe_api_gravity separator_temperature separator_absolute_pressure"

_FLASH = [
    step(
        "separator_absolute_pressure",
        vasquez_beggs.absolute_pressure,
        "vbe_separator_pressure atmospheric_pressure",
    ),
    step("reference_gas_gravity", vasquez_beggs.reference_gravity, f"gas_gravity {_SEPARATOR}"),
    step(
        "gor_scf_bbl",
        vasquez_beggs.gas_oil_ratio,
        f"reference_gas_gravity {_SEPARATOR} rankine_offset",
        flash_method="vasquez_beggs",
    ),
    step("gor_scf_bbl", same, "gor", flash_method="gor"),
    step(
        "flash_voc_tpy",
        vasquez_beggs.flash_tons,
        "gor_scf_bbl throughput flash_gas_molecular_weight molar_volume flash_voc_fraction",
        flash_method=("vasquez_beggs", "gor"),
    ),
    step("flash_voc_tpy", multiply, "modeled_flash_voc safety_factor", has_flash=True),
]

_CARB = [
    step("rectangle_diameter", carb.equivalent_diameter, "length width"),
    step("tvp_correction", carb.pressure_correction, "rvp tvp_reading"),
    step(
        "calculated_tvp", carb.true_vapor_pressure, "rvp temperature tvp_constant tvp_correction tvp_reading"
    ),
    step("vapor_pressure_psia", carb.usable_pressure, "vapor_pressure substitute_tvp"),
    step("vapor_space_height", carb.vapor_space_height, "capacity diameter min_level max_level"),
    step("small_tank_factor", carb.small_tank_factor, "diameter"),
    step("open_breathing_lb_yr", zero, breathes=False),
    step(
        "open_breathing_lb_yr",
        carb.breathing_loss,
        "diameter diameter_exponent vapor_space_height paint_factor small_tank_factor "
        "breathing_product_factor vapor_pressure_psia",
    ),
    step("turnovers", carb.turnovers, "throughput capacity"),
    step(
        "open_working_lb_yr",
        carb.working_loss,
        "vapor_pressure_psia throughput working_product_factor formula_turnover_factor",
    ),
    step("breathing_lb_yr", multiply, "open_breathing_lb_yr control_factor"),
    step("working_lb_yr", multiply, "open_working_lb_yr control_factor"),
    step("tog_tpy", tanks.total_tons, "breathing_lb_yr working_lb_yr"),
    step("rog_tpy", multiply, "tog_tpy reactive_fraction"),
    step("storage_voc_tpy", tanks.voc_tons, "open_breathing_lb_yr open_working_lb_yr reactive_fraction"),
    # Without a stated device the tank type's factor is the control, and it is already in the ROG.
    step("vented_flash_voc_tpy", multiply, "flash_voc_tpy flash_control_factor", has_flash=True),
    step("vented_voc_tpy", add, "vented_flash_voc_tpy rog_tpy", claims_control=False, has_flash=True),
    step("vented_voc_tpy", same, "rog_tpy", claims_control=False),
]


def _under(methods: tuple[str, ...], steps: list[Step]) -> list[Step]:
    return [each._replace(when=(("storage_method", methods), *each.when)) for each in steps]


def _by_month(throughputs: Series, tons: float, throughput: float) -> Series:
    """Each month takes the year's tons in proportion to its barrels."""
    return throughputs.map(lambda barrels: barrels and tons * barrels / throughput)


def _no_method() -> Unknown:
    return Unknown(frozenset(("flash_method", "storage_method")), low=0.0)


STEPS = [
    *flash_steps.AS_RESULT,
    *_FLASH,
    *_under(("carb",), _CARB),
    *_under(fixed_roof_steps.EDITIONS, fixed_roof_steps.STEPS),
    step("formula_turnover_factor", tanks.turnover_factor, "turnovers"),
    step(
        "curve_vapor_pressure",
        vapor_pressure.from_rvp,
        "curve rvp temperature",
        curve=tuple(vapor_pressure.CURVES),
    ),
    step("storage_voc_tpy", same, "modeled_storage_voc", storage_method="modeled"),
    step("storage_voc_tpy", tanks.factor_tons, "emission_factor throughput", storage_method="site_factor"),
    step("uncontrolled_voc_tpy", add, "flash_voc_tpy storage_voc_tpy", has_flash=True, has_storage=True),
    step("uncontrolled_voc_tpy", same, "flash_voc_tpy", has_flash=True),
    step("uncontrolled_voc_tpy", same, "storage_voc_tpy", has_storage=True),
    step("uncontrolled_voc_tpy", _no_method),
    step("vented_voc_tpy", same, "uncontrolled_voc_tpy"),
    *control_steps.emitted("tpy", "vented_voc_tpy"),
    step("potential_uncontrolled_tpy", same, "uncontrolled_voc_tpy"),
    step("potential_controlled_tpy", same, "voc_tpy"),
    step("monthly_uncontrolled_voc", _by_month, "monthly_throughput uncontrolled_voc_tpy throughput"),
    step("monthly_voc", _by_month, "monthly_throughput voc_tpy throughput"),
    *control_steps.STEPS,
    *screen_steps.STEPS,
    *flash_steps.STEPS,
]
