"""The steps of a truck loading calculation."""

from ..methods import controls, loading, tank_temperatures, vapor_pressure
from ..model.series import Series
from . import control_steps
from .step import Step, same, step

_CURVES = tuple(vapor_pressure.CURVES)
#: A stated vapor pressure belongs to its temperature, and moves when a rule corrects that.
FOLLOWS = {
    "vapor_pressure": ("temperature", "moved_vapor_pressure"),
    "max_vapor_pressure": ("max_temperature", "moved_max_vapor_pressure"),
}


def _monthly_tons(throughputs: Series, factor: float, voc_fraction: float, reduction: float = 0.0) -> Series:
    return throughputs.map(
        lambda barrels: controls.remaining(loading.annual_tons(factor, barrels, voc_fraction), reduction)
    )


def _case(prefix: str, factor: str) -> list[Step]:
    """The annual case, or with the prefix `max_` the short-term one."""
    pressure, temperature, rvp = f"{prefix}vapor_pressure", f"{prefix}temperature", f"{prefix}stated_rvp"
    stated = f"submitted.{pressure} submitted.{temperature}"
    equation = f"saturation_factor {pressure} vapor_molecular_weight {temperature} rankine_offset"
    return [
        step(rvp, same, "rvp", has_rvp=True),
        step(rvp, vapor_pressure.rvp_through, f"curve {stated}", curve=_CURVES),
        step(f"moved_{pressure}", vapor_pressure.moved, f"curve {rvp} {stated} {temperature}", curve=_CURVES),
        step(f"curve_{pressure}", vapor_pressure.from_rvp, f"curve stated_rvp {temperature}", curve=_CURVES),
        step(factor, loading.loading_factor, equation, factor_basis="equation"),
        step(factor, same, "emission_factor", factor_basis="factor"),
        step(factor, loading.water_factor, f"based_on.{factor} water_fraction", factor_basis="water"),
    ]


STEPS = [
    step("ambient_bulk_temperature", tank_temperatures.bulk_2006, "ambient_temperature absorptance"),
    *_case("", "loading_factor"),
    *_case("max_", "short_term_factor"),
    step("max_loading_factor", same, "short_term_factor", short_term=True),
    step("uncontrolled_voc_tpy", loading.annual_tons, "loading_factor throughput counted_voc_fraction"),
    *control_steps.emitted("tpy", "uncontrolled_voc_tpy"),
    step(
        "uncontrolled_voc_lb_hr",
        loading.hourly_pounds,
        "max_loading_factor max_rate counted_voc_fraction",
        hourly=True,
    ),
    *control_steps.emitted("lb_hr", "uncontrolled_voc_lb_hr", hourly=True),
    step(
        "potential_uncontrolled_tpy",
        loading.annual_tons,
        "loading_factor pte_throughput counted_voc_fraction",
    ),
    step("potential_controlled_tpy", controls.remaining, "potential_uncontrolled_tpy overall_control"),
    *control_steps.STEPS,
    step("monthly_uncontrolled_voc", _monthly_tons, "monthly_throughput loading_factor counted_voc_fraction"),
    step(
        "monthly_voc", _monthly_tons, "monthly_throughput loading_factor counted_voc_fraction overall_control"
    ),
]
