"""What a tank's stated figures are held against: a rough flash, and the RVP behind a vapor pressure."""

from ..methods import vapor_pressure, vasquez_beggs
from .step import same, step

_SEPARATOR = "api_gravity screen_temperature screen_pressure"

STEPS = [
    step("screen_reference_gravity", vasquez_beggs.reference_gravity, f"screen_gas_gravity {_SEPARATOR}"),
    step(
        "screen_dissolved_gas",
        vasquez_beggs.gas_oil_ratio,
        f"screen_reference_gravity {_SEPARATOR} rankine_offset",
    ),
    step(
        "screen_voc_tpy",
        vasquez_beggs.flash_tons,
        "screen_gor throughput screen_molecular_weight molar_volume screen_voc_fraction",
    ),
    step("stated_rvp", same, "rvp", has_rvp=True),
    step(
        "stated_rvp",
        vapor_pressure.rvp_through,
        "curve vapor_pressure temperature",
        curve=tuple(vapor_pressure.CURVES),
    ),
]
