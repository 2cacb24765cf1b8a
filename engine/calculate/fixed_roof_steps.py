"""The steps of a fixed-roof tank's standing and working losses, in either edition of AP-42."""

from operator import sub, truediv

from ..methods import fixed_roof, tanks, vapor_pressure
from ..methods import tank_temperatures as temperatures
from ..methods.arithmetic import OutOfRange
from .step import same, step, zero

_OLD = "ap42_2006"
EDITIONS = (_OLD, "ap42_2020")
_CURVES = tuple(vapor_pressure.CURVES)
_SUN = "absorptance insolation"
_LIQUID = "ambient_temperature bulk_temperature"
_SURFACE_RANGE = "min_surface_temperature max_surface_temperature"


def _not_fixed() -> float:
    raise OutOfRange(
        f"the equations are for a fixed roof, and this tank has none, {fixed_roof.ENTER_MODELED}"
    )


_GEOMETRY = [
    step("upright_diameter", fixed_roof.horizontal_diameter, "length diameter", orientation="horizontal"),
    step("upright_diameter", same, "diameter"),
    step("upright_height", fixed_roof.horizontal_height, "diameter", orientation="horizontal"),
    step("upright_height", same, "height"),
    step("roof_outage", fixed_roof.dome_outage, "roof_height diameter", roof="dome"),
    step("roof_outage", fixed_roof.cone_outage, "roof_height"),
    step("vapor_outage", fixed_roof.horizontal_outage, "diameter", orientation="horizontal"),
    step("vapor_outage", fixed_roof.vertical_outage, "height average_level roof_outage"),
    step("vapor_volume", fixed_roof.vapor_volume, "upright_diameter vapor_outage"),
    step("level_range", same, "max_level", storage_method=_OLD),
    step("level_range", sub, "max_level min_level"),
    step("working_height", fixed_roof.horizontal_height, "level_range", orientation="horizontal"),
    step("working_height", same, "level_range"),
]

_TEMPERATURES = [
    step("ambient_swing", temperatures.daily_swing, "ambient_max_temperature ambient_min_temperature"),
    step("bulk_temperature", same, "temperature", temperature_is_stated=True),
    step("bulk_temperature", temperatures.bulk_2006, "ambient_temperature absorptance", storage_method=_OLD),
    step("bulk_temperature", temperatures.bulk_2020, f"ambient_temperature {_SUN}"),
    step("aspect_ratio", truediv, "upright_height upright_diameter"),
    step("shape_term", temperatures.shape_term, "aspect_ratio"),
    step("solar_gain", temperatures.solar_gain, f"roof_absorptance {_SUN} aspect_ratio"),
    step("weather_surface_temperature", temperatures.surface_2006, f"{_LIQUID} {_SUN}", storage_method=_OLD),
    step(
        "weather_surface_temperature",
        temperatures.surface_full,
        f"{_LIQUID} solar_gain shape_term",
        full_forms=True,
    ),
    step("weather_surface_temperature", temperatures.surface_2020, f"{_LIQUID} {_SUN}"),
    step("vapor_temperature", same, "surface_temperature", storage_method=_OLD),
    step("vapor_temperature", same, "surface_temperature", vapor_is_at_surface=True),
    step(
        "vapor_temperature",
        temperatures.vapor_full,
        f"{_LIQUID} solar_gain shape_term aspect_ratio",
        full_forms=True,
    ),
    step("vapor_temperature", temperatures.vapor_2020, f"{_LIQUID} {_SUN}"),
    step("vapor_swing", temperatures.vapor_swing_from_surface, _SURFACE_RANGE, surface_range_is_stated=True),
    step("vapor_swing", zero, underground=True),
    step("vapor_swing", temperatures.vapor_swing_2006, f"ambient_swing {_SUN}", storage_method=_OLD),
    step(
        "vapor_swing", temperatures.vapor_swing_full, "ambient_swing solar_gain shape_term", full_forms=True
    ),
    step("vapor_swing", temperatures.vapor_swing_2020, f"ambient_swing {_SUN}"),
]

_PRESSURES = [
    step("curve_vapor_pressure", vapor_pressure.from_rvp, "curve rvp surface_temperature", curve=_CURVES),
    step("vapor_pressure_psia", same, "vapor_pressure"),
    step("stated_rvp", same, "rvp", has_rvp=True),
    step("stated_rvp", vapor_pressure.rvp_through, "curve vapor_pressure surface_temperature", curve=_CURVES),
    step(
        "curve_max_vapor_pressure",
        vapor_pressure.from_rvp,
        "curve stated_rvp max_surface_temperature",
        curve=_CURVES,
        surface_range_is_stated=True,
    ),
    step(
        "curve_max_vapor_pressure",
        fixed_roof.highest_pressure,
        "curve stated_rvp surface_temperature vapor_swing",
        curve=_CURVES,
    ),
    step("stated_pressure_swing", fixed_roof.stated_swing, "min_vapor_pressure max_vapor_pressure"),
    step(
        "curve_pressure_swing",
        fixed_roof.swing_between,
        f"curve stated_rvp {_SURFACE_RANGE}",
        curve=_CURVES,
        surface_range_is_stated=True,
    ),
    step(
        "curve_pressure_swing",
        fixed_roof.pressure_swing,
        "curve stated_rvp surface_temperature vapor_swing",
        curve=_CURVES,
    ),
    step(
        "stable_pressure",
        fixed_roof.stable_pressure,
        "vapor_pressure_psia site_pressure shell_top min_level average_level max_level",
    ),
]

_LOSSES = [
    step(
        "vapor_density", fixed_roof.vapor_density, "vapor_molecular_weight stable_pressure vapor_temperature"
    ),
    step(
        "expansion_factor",
        fixed_roof.expansion_factor,
        "vapor_swing surface_temperature vapor_pressure_range vent_range site_pressure stable_pressure",
    ),
    step("vented_saturation", fixed_roof.vented_saturation, "stable_pressure vapor_outage"),
    step("breathing_lb_yr", _not_fixed, has_fixed_roof=False),
    step("breathing_lb_yr", zero, underground=True),
    step(
        "breathing_lb_yr",
        fixed_roof.standing_loss,
        "vapor_volume vapor_density expansion_factor vented_saturation",
    ),
    step("turnovers", fixed_roof.turnovers, "throughput upright_diameter working_height"),
    step(
        "vent_factor", fixed_roof.vent_factor, "vent_pressure turnover_factor site_pressure stable_pressure"
    ),
    step("working_lb_yr", _not_fixed, has_fixed_roof=False),
    step(
        "working_lb_yr",
        fixed_roof.working_loss_2006,
        "vapor_molecular_weight stable_pressure throughput turnover_factor working_product_factor",
        storage_method=_OLD,
    ),
    step(
        "working_lb_yr",
        fixed_roof.working_loss_2020,
        "throughput turnover_factor working_product_factor vapor_density vent_factor",
    ),
    step("storage_voc_tpy", tanks.voc_tons, "breathing_lb_yr working_lb_yr voc_fraction"),
]

STEPS = [*_GEOMETRY, *_TEMPERATURES, *_PRESSURES, *_LOSSES]
