"""The functions that reach the flash, whose iterations a formula cannot hold."""

from collections.abc import Callable
from typing import Any

from ..methods import plus_fraction, tank_flash
from ..model.fields import Type
from ..model.units import DIMENSIONS
from .expression import NUMBER, TEXT

#: A function's argument types, its result type (None for that of its first argument) and its work.
Signature = tuple[tuple[Type, ...], Type | None, Callable[..., Any]]
_FLUID = Type("fluid")
_WEIGHT, _TEMPERATURE, _PRESSURE, _PERCENT = (
    Type("number", DIMENSIONS[name])
    for name in ("molecular_weight", "temperature", "pressure", "mole_percent")
)

FLASH_FUNCTIONS: dict[str, Signature] = {
    "total_of": ((_FLUID,), _PERCENT, tank_flash.total),
    "if_whole": ((_FLUID,), _FLUID, tank_flash.whole),
    "feed_of": ((_FLUID, _WEIGHT, NUMBER), _FLUID, tank_flash.feed),
    "watson_factor": ((_WEIGHT, NUMBER), NUMBER, plus_fraction.watson_factor),
    "bubble_point": ((_FLUID, _TEMPERATURE), _PRESSURE, tank_flash.bubble_point),
    "flashed": ((_FLUID, _TEMPERATURE, _PRESSURE), _FLUID, tank_flash.flash),
    "vapor_share": ((_FLUID,), NUMBER, tank_flash.vapor_fraction),
    "barrels_per_mole": ((_FLUID,), NUMBER, tank_flash.oil_volume),
    "weight_of_oil": ((_FLUID,), _WEIGHT, tank_flash.oil_molecular_weight),
    "weight_in_gas": ((_FLUID, TEXT), _WEIGHT, tank_flash.pounds_in_gas),
    "share_of_oil": ((_FLUID, TEXT), NUMBER, tank_flash.share_of_oil),
}
