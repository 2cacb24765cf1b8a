"""The steps of a tank calculation: each method's flash or storage loss, their sum, and its controls."""

from ...methods import tanks, vapor_pressure
from ...model.series import Series
from ...model.unknown import Unknown
from ..step import copy, only, product, step, total
from . import carb, controls, fixed_roof, screen, tank_flash, vasquez_beggs


def _by_month(monthly_throughput: Series, tons: float, throughput: float) -> Series:
    """Each month takes the year's tons in proportion to its barrels."""
    return monthly_throughput.map(lambda barrels: barrels and tons * barrels / throughput)


def _no_method() -> Unknown:
    return Unknown(frozenset(("flash_method", "storage_method")), low=0.0)


_FLASH = [
    *tank_flash.AS_RESULT,
    *vasquez_beggs.STEPS,
    product("flash_voc_tpy", "modeled_flash_voc", "safety_factor").when(has_flash=True),
]

_STORAGE = [
    *only(carb.STEPS, storage_method="carb"),
    *only(fixed_roof.STEPS, storage_method=fixed_roof.EDITIONS),
    step("formula_turnover_factor", tanks.turnover_factor),
    step("curve_vapor_pressure", vapor_pressure.from_rvp).when(curve=tuple(vapor_pressure.CURVES)),
    copy("storage_voc_tpy", "modeled_storage_voc").when(storage_method="modeled"),
    step("storage_voc_tpy", tanks.factor_tons, factor="emission_factor").when(storage_method="site_factor"),
]

STEPS = [
    *_FLASH,
    *_STORAGE,
    total("uncontrolled_voc_tpy", "flash_voc_tpy", "storage_voc_tpy").when(has_flash=True, has_storage=True),
    copy("uncontrolled_voc_tpy", "flash_voc_tpy").when(has_flash=True),
    copy("uncontrolled_voc_tpy", "storage_voc_tpy").when(has_storage=True),
    step("uncontrolled_voc_tpy", _no_method),
    copy("vented_voc_tpy", "uncontrolled_voc_tpy"),
    *controls.emitted("tpy", "vented_voc_tpy"),
    copy("potential_uncontrolled_tpy", "uncontrolled_voc_tpy"),
    copy("potential_controlled_tpy", "voc_tpy"),
    step("monthly_uncontrolled_voc", _by_month, tons="uncontrolled_voc_tpy"),
    step("monthly_voc", _by_month, tons="voc_tpy"),
    *controls.STEPS,
    *screen.STEPS,
    *tank_flash.STEPS,
]
