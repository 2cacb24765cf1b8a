"""The steps of our own flash of a liquid analysis, and of the pollutants that it gives."""

from ..methods import controls, plus_fraction, tank_flash
from ..methods.arithmetic import OutOfRange
from .step import COMPUTED, Step, same, step

_PLUS = "plus_molecular_weight plus_specific_gravity"


def _not_oil() -> float:
    raise OutOfRange("the flash of an analysis is for oil, and the equation of state does not hold for water")


def _well_stream() -> float:
    raise OutOfRange(
        "the analysis boils far above the pressure that it was taken at, so it is of a well stream"
    )


def _pollutant(name: str, ending: str) -> list[Step]:
    """Ours, from the gas; the tank's, which may be the applicant's own; and what is left after controls."""
    ours, flashed = f"our_{name}_{ending}", f"flash_{name}_{ending}"
    equation = tank_flash.tons if ending == "tpy" else tank_flash.pounds
    return [
        step(f"{name}_in_gas", tank_flash.pounds_in_gas(name), "equilibrium"),
        step(ours, equation, f"gas_moles {name}_in_gas throughput", flashes_analysis=True),
        step(flashed, same, ours, flashes_analysis=True),
        step(f"{name}_{ending}", controls.remaining, f"{flashed} flash_reduction", **{flashed: COMPUTED}),
    ]


def _hap(name: str) -> list[Step]:
    flashed = f"flash_{name}_lb_yr"
    before_controls = (f"{stage}_{name}_lb_yr" for stage in ("uncontrolled", "potential"))
    return [
        *_pollutant(name, "lb_yr"),
        *(step(each, same, flashed, **{flashed: COMPUTED}) for each in before_controls),
    ]


STEPS = [
    step("analysis_total", tank_flash.total, "analysis"),
    step("plus_watson_factor", plus_fraction.watson_factor, _PLUS),
    step("whole_analysis", _not_oil, holds_water=True),
    step("whole_analysis", tank_flash.whole, "analysis"),
    step("feed", tank_flash.feed, f"whole_analysis {_PLUS}"),
    step("bubble_point_psia", tank_flash.bubble_point, "feed sampled_temperature", flashes_analysis=True),
    step("operating_bubble_point", tank_flash.bubble_point, "feed separator_temperature"),
    step("equilibrium", _well_stream, is_well_stream=True),
    step("equilibrium", tank_flash.flash, "feed flash_temperature tank_pressure"),
    step("vapor_fraction", tank_flash.vapor_fraction, "equilibrium"),
    step("oil_volume", tank_flash.oil_volume, "equilibrium"),
    step("oil_molecular_weight", tank_flash.oil_molecular_weight, "equilibrium"),
    step("gas_moles", tank_flash.gas_moles, "vapor_fraction oil_volume"),
    step("our_gor", tank_flash.gas_oil_ratio, "gas_moles"),
    step("our_api_gravity", tank_flash.api_gravity, "oil_volume oil_molecular_weight"),
    step("our_light_ends", tank_flash.light_ends_in_oil, "equilibrium"),
    step("voc_in_gas", tank_flash.pounds_in_gas("voc"), "equilibrium"),
    step("our_voc_tpy", tank_flash.tons, "gas_moles voc_in_gas throughput"),
    *_pollutant("methane", "tpy"),
    *_pollutant("hap", "tpy"),
    *_pollutant("h2s", "tpy"),
    *_hap("benzene"),
    *_hap("n_hexane"),
]
#: Where our flash is the tank's result, or is the check on a ratio that the applicant reports.
AS_RESULT = [
    step("gor_scf_bbl", same, "our_gor", flash_method="peng_robinson"),
    step("gor_scf_bbl", same, "reported.gor_scf_bbl", gor_is_reported=True),
    step("flash_voc_tpy", same, "our_voc_tpy", flash_method="peng_robinson"),
]
