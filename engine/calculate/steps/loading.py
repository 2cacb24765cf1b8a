"""The steps of a truck loading calculation."""

from ...methods import loading, tank_temperatures, vapor_pressure
from ...methods.controls import remaining
from ...model.series import Series
from ..step import Step, copy, only, step
from . import controls

_CURVES = tuple(vapor_pressure.CURVES)
_VOC = {"voc_fraction": "counted_voc_fraction"}
#: A stated vapor pressure belongs to its temperature, and moves when a rule corrects that.
FOLLOWS = {
    "vapor_pressure": ("temperature", "moved_vapor_pressure"),
    "max_vapor_pressure": ("max_temperature", "moved_max_vapor_pressure"),
}


def _monthly_uncontrolled(monthly_throughput: Series, loading_factor: float, voc_fraction: float) -> Series:
    return monthly_throughput.map(lambda barrels: loading.annual_tons(loading_factor, barrels, voc_fraction))


def _monthly(
    monthly_throughput: Series, loading_factor: float, voc_fraction: float, overall_control: float
) -> Series:
    uncontrolled = _monthly_uncontrolled(monthly_throughput, loading_factor, voc_fraction)
    return uncontrolled.map(lambda tons: remaining(tons, overall_control))


def _case(prefix: str, factor: str) -> list[Step]:
    """The annual case, or with the prefix `max_` the short-term one."""
    pressure, temperature, rvp = f"{prefix}vapor_pressure", f"{prefix}temperature", f"{prefix}stated_rvp"
    stated, stated_at = f"submitted.{pressure}", f"submitted.{temperature}"
    on_the_curve = [
        step(rvp, vapor_pressure.rvp_through, vapor_pressure=stated, temperature=stated_at),
        step(
            f"moved_{pressure}",
            vapor_pressure.moved,
            rvp=rvp,
            vapor_pressure=stated,
            stated_at=stated_at,
            wanted_at=temperature,
        ),
        step(f"curve_{pressure}", vapor_pressure.from_rvp, rvp="stated_rvp", temperature=temperature),
    ]
    return [
        copy(rvp, "rvp").when(has_rvp=True),
        *only(on_the_curve, curve=_CURVES),
        step(
            factor,
            loading.loading_factor,
            saturation="saturation_factor",
            vapor_pressure=pressure,
            molecular_weight="vapor_molecular_weight",
            temperature=temperature,
            rankine="rankine_offset",
        ).when(factor_basis="equation"),
        copy(factor, "emission_factor").when(factor_basis="factor"),
        step(factor, loading.water_factor, oil_factor=f"based_on.{factor}", share="water_fraction").when(
            factor_basis="water"
        ),
    ]


_HOURLY = [
    step(
        "uncontrolled_voc_lb_hr", loading.hourly_pounds, factor="max_loading_factor", rate="max_rate", **_VOC
    ),
    *controls.emitted("lb_hr", "uncontrolled_voc_lb_hr"),
]

STEPS = [
    step("ambient_bulk_temperature", tank_temperatures.bulk_2006, air="ambient_temperature"),
    *_case("", "loading_factor"),
    *_case("max_", "short_term_factor"),
    copy("max_loading_factor", "short_term_factor").when(short_term=True),
    step("uncontrolled_voc_tpy", loading.annual_tons, factor="loading_factor", **_VOC),
    *controls.emitted("tpy", "uncontrolled_voc_tpy"),
    *only(_HOURLY, hourly=True),
    step(
        "potential_uncontrolled_tpy",
        loading.annual_tons,
        factor="loading_factor",
        throughput="pte_throughput",
        **_VOC,
    ),
    step(
        "potential_controlled_tpy",
        remaining,
        uncontrolled="potential_uncontrolled_tpy",
        reduction="overall_control",
    ),
    *controls.STEPS,
    step("monthly_uncontrolled_voc", _monthly_uncontrolled, **_VOC),
    step("monthly_voc", _monthly, **_VOC),
]
