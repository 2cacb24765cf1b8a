"""Estimates to check a tank's stated figures against: a rough flash, and the RVP of a vapor pressure."""

from ...methods import vapor_pressure, vasquez_beggs
from ..step import copy, step

_SEPARATOR = {"temperature": "screen_temperature", "pressure": "screen_pressure"}

STEPS = [
    step(
        "screen_reference_gravity",
        vasquez_beggs.reference_gravity,
        gas_gravity="screen_gas_gravity",
        **_SEPARATOR,
    ),
    step(
        "screen_dissolved_gas",
        vasquez_beggs.gas_oil_ratio,
        gravity="screen_reference_gravity",
        rankine="rankine_offset",
        **_SEPARATOR,
    ),
    step(
        "screen_voc_tpy",
        vasquez_beggs.flash_tons,
        gor="screen_gor",
        molecular_weight="screen_molecular_weight",
        voc_fraction="screen_voc_fraction",
    ),
    copy("stated_rvp", "rvp").when(has_rvp=True),
    step("stated_rvp", vapor_pressure.rvp_through).when(curve=tuple(vapor_pressure.CURVES)),
]
