"""The steps of a fixed-roof tank's standing and working losses, in either edition of AP-42."""

from ...methods import fixed_roof, tanks, vapor_pressure
from ...methods import tank_temperatures as temperatures
from ..step import copy, no_result, only, step, zero

_OLD = "ap42_2006"
EDITIONS = (_OLD, "ap42_2020")
_NOT_FIXED = f"the equations are for a fixed roof, and this tank has none, {fixed_roof.ENTER_MODELED}"
_AIR = {"air": "ambient_temperature"}
_LIQUID = _AIR | {"bulk": "bulk_temperature"}
_SHAPE = {"gain": "solar_gain", "shape": "shape_term"}
_SWING = {"rvp": "stated_rvp", "surface": "surface_temperature"}
_VAPOR = {"molecular_weight": "vapor_molecular_weight", "pressure": "stable_pressure"}
_WORKING = {"turnover": "turnover_factor", "product": "working_product_factor"}

_HORIZONTAL = [
    step("upright_diameter", fixed_roof.horizontal_diameter),
    step("upright_height", fixed_roof.horizontal_height, height="diameter"),
    step("vapor_outage", fixed_roof.horizontal_outage),
    step("working_height", fixed_roof.horizontal_height, height="level_range"),
]

_GEOMETRY = [
    *only(_HORIZONTAL, orientation="horizontal"),
    copy("upright_diameter", "diameter"),
    copy("upright_height", "height"),
    step("roof_outage", fixed_roof.dome_outage).when(roof="dome"),
    step("roof_outage", fixed_roof.cone_outage),
    step("vapor_outage", fixed_roof.vertical_outage, level="average_level"),
    step("vapor_volume", fixed_roof.vapor_volume, diameter="upright_diameter", outage="vapor_outage"),
    copy("level_range", "max_level").when(storage_method=_OLD),
    step("level_range", lambda max_level, min_level: max_level - min_level),
    copy("working_height", "level_range"),
]

_TEMPERATURES = [
    step(
        "ambient_swing",
        temperatures.daily_swing,
        high="ambient_max_temperature",
        low="ambient_min_temperature",
    ),
    copy("bulk_temperature", "temperature").when(temperature_is_stated=True),
    step("bulk_temperature", temperatures.bulk_2006, **_AIR).when(storage_method=_OLD),
    step("bulk_temperature", temperatures.bulk_2020, **_AIR),
    step("aspect_ratio", lambda upright_height, upright_diameter: upright_height / upright_diameter),
    step("shape_term", temperatures.shape_term, aspect="aspect_ratio"),
    step(
        "solar_gain",
        temperatures.solar_gain,
        roof="roof_absorptance",
        shell="absorptance",
        aspect="aspect_ratio",
    ),
    step("weather_surface_temperature", temperatures.surface_2006, **_LIQUID).when(storage_method=_OLD),
    step("weather_surface_temperature", temperatures.surface_full, **_LIQUID, **_SHAPE).when(full_forms=True),
    step("weather_surface_temperature", temperatures.surface_2020, **_LIQUID),
    copy("vapor_temperature", "surface_temperature").when(storage_method=_OLD),
    copy("vapor_temperature", "surface_temperature").when(vapor_is_at_surface=True),
    step("vapor_temperature", temperatures.vapor_full, aspect="aspect_ratio", **_LIQUID, **_SHAPE).when(
        full_forms=True
    ),
    step("vapor_temperature", temperatures.vapor_2020, **_LIQUID),
    step(
        "vapor_swing",
        temperatures.vapor_swing_from_surface,
        low="min_surface_temperature",
        high="max_surface_temperature",
    ).when(surface_range_is_stated=True),
    zero("vapor_swing").when(underground=True),
    step("vapor_swing", temperatures.vapor_swing_2006, swing="ambient_swing").when(storage_method=_OLD),
    step("vapor_swing", temperatures.vapor_swing_full, swing="ambient_swing", **_SHAPE).when(full_forms=True),
    step("vapor_swing", temperatures.vapor_swing_2020, swing="ambient_swing"),
]

_FROM_SURFACE_RANGE = [
    step(
        "curve_max_vapor_pressure",
        vapor_pressure.from_rvp,
        rvp="stated_rvp",
        temperature="max_surface_temperature",
    ),
    step(
        "curve_pressure_swing",
        fixed_roof.swing_between,
        rvp="stated_rvp",
        cool="min_surface_temperature",
        warm="max_surface_temperature",
    ),
]

_ON_THE_CURVE = [
    step("curve_vapor_pressure", vapor_pressure.from_rvp, temperature="surface_temperature"),
    step("stated_rvp", vapor_pressure.rvp_through, temperature="surface_temperature"),
    *only(_FROM_SURFACE_RANGE, surface_range_is_stated=True),
    step("curve_max_vapor_pressure", fixed_roof.highest_pressure, **_SWING),
    step("curve_pressure_swing", fixed_roof.pressure_swing, **_SWING),
]

_PRESSURES = [
    copy("vapor_pressure_psia", "vapor_pressure"),
    copy("stated_rvp", "rvp").when(has_rvp=True),
    *only(_ON_THE_CURVE, curve=tuple(vapor_pressure.CURVES)),
    step(
        "stated_pressure_swing",
        fixed_roof.stated_swing,
        lowest="min_vapor_pressure",
        highest="max_vapor_pressure",
    ),
    step(
        "stable_pressure",
        fixed_roof.stable_pressure,
        pressure="vapor_pressure_psia",
        shell="shell_top",
        lowest="min_level",
        average="average_level",
        highest="max_level",
    ),
]

_LOSSES = [
    step("vapor_density", fixed_roof.vapor_density, temperature="vapor_temperature", **_VAPOR),
    step(
        "expansion_factor",
        fixed_roof.expansion_factor,
        surface="surface_temperature",
        swing="vapor_pressure_range",
        pressure="stable_pressure",
    ),
    step(
        "vented_saturation", fixed_roof.vented_saturation, pressure="stable_pressure", outage="vapor_outage"
    ),
    no_result("breathing_lb_yr", _NOT_FIXED).when(has_fixed_roof=False),
    zero("breathing_lb_yr").when(underground=True),
    step(
        "breathing_lb_yr",
        fixed_roof.standing_loss,
        volume="vapor_volume",
        density="vapor_density",
        expansion="expansion_factor",
        saturation="vented_saturation",
    ),
    step("turnovers", fixed_roof.turnovers, diameter="upright_diameter"),
    step(
        "vent_factor",
        fixed_roof.vent_factor,
        setting="vent_pressure",
        turnover="turnover_factor",
        pressure="stable_pressure",
    ),
    no_result("working_lb_yr", _NOT_FIXED).when(has_fixed_roof=False),
    step("working_lb_yr", fixed_roof.working_loss_2006, **_VAPOR, **_WORKING).when(storage_method=_OLD),
    step(
        "working_lb_yr", fixed_roof.working_loss_2020, density="vapor_density", vent="vent_factor", **_WORKING
    ),
    step("storage_voc_tpy", tanks.voc_tons, breathing="breathing_lb_yr", working="working_lb_yr"),
]

STEPS = [*_GEOMETRY, *_TEMPERATURES, *_PRESSURES, *_LOSSES]
