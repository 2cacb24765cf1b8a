"""The steps of our own flash of a liquid analysis, and of the pollutants that it gives."""

from ...methods import controls, plus_fraction, tank_flash
from ..step import COMPUTED, Step, copy, no_result, step

_NOT_OIL = "the flash of an analysis is for oil, and the equation of state does not hold for water"
_WELL_STREAM = "the analysis boils far above the pressure that it was taken at, so it is of a well stream"
_FLASHED = {"flashed": "equilibrium"}


def _pollutant(name: str, ending: str) -> list[Step]:
    """One pollutant's steps: our figure, the tank's (maybe the applicant's own), and what controls leave."""
    ours, flashed = f"our_{name}_{ending}", f"flash_{name}_{ending}"
    equation = tank_flash.tons if ending == "tpy" else tank_flash.pounds
    return [
        step(f"{name}_in_gas", tank_flash.pounds_in_gas(name), **_FLASHED),
        step(ours, equation, moles="gas_moles", weight=f"{name}_in_gas").when(flashes_analysis=True),
        copy(flashed, ours).when(flashes_analysis=True),
        step(f"{name}_{ending}", controls.remaining, uncontrolled=flashed, reduction="flash_reduction").when(
            **{flashed: COMPUTED}
        ),
    ]


def _hap(name: str) -> list[Step]:
    flashed = f"flash_{name}_lb_yr"
    before_controls = (f"{stage}_{name}_lb_yr" for stage in ("uncontrolled", "potential"))
    return [
        *_pollutant(name, "lb_yr"),
        *(copy(each, flashed).when(**{flashed: COMPUTED}) for each in before_controls),
    ]


STEPS = [
    step("analysis_total", tank_flash.total),
    step(
        "plus_watson_factor",
        plus_fraction.watson_factor,
        m="plus_molecular_weight",
        g="plus_specific_gravity",
    ),
    no_result("whole_analysis", _NOT_OIL).when(holds_water=True),
    step("whole_analysis", tank_flash.whole),
    step("feed", tank_flash.feed, analysis="whole_analysis", plus_gravity="plus_specific_gravity"),
    step("bubble_point_psia", tank_flash.bubble_point, liquid="feed", temperature="sampled_temperature").when(
        flashes_analysis=True
    ),
    step(
        "operating_bubble_point", tank_flash.bubble_point, liquid="feed", temperature="separator_temperature"
    ),
    no_result("equilibrium", _WELL_STREAM).when(is_well_stream=True),
    step(
        "equilibrium",
        tank_flash.flash,
        liquid="feed",
        temperature="flash_temperature",
        pressure="tank_pressure",
    ),
    step("vapor_fraction", tank_flash.vapor_fraction, **_FLASHED),
    step("oil_volume", tank_flash.oil_volume, **_FLASHED),
    step("oil_molecular_weight", tank_flash.oil_molecular_weight, **_FLASHED),
    step("gas_moles", tank_flash.gas_moles, vapor="vapor_fraction", volume="oil_volume"),
    step("our_gor", tank_flash.gas_oil_ratio, moles="gas_moles"),
    step(
        "our_api_gravity",
        tank_flash.api_gravity,
        volume="oil_volume",
        molecular_weight="oil_molecular_weight",
    ),
    step("our_light_ends", tank_flash.light_ends_in_oil, **_FLASHED),
    step("voc_in_gas", tank_flash.pounds_in_gas("voc"), **_FLASHED),
    step("our_voc_tpy", tank_flash.tons, moles="gas_moles", weight="voc_in_gas"),
    *_pollutant("methane", "tpy"),
    *_pollutant("hap", "tpy"),
    *_pollutant("h2s", "tpy"),
    *_hap("benzene"),
    *_hap("n_hexane"),
]
#: The tank's results when our flash is its method, and its gas-oil ratio when the applicant reports one.
AS_RESULT = [
    copy("gor_scf_bbl", "our_gor").when(flash_method="peng_robinson"),
    copy("gor_scf_bbl", "reported.gor_scf_bbl").when(gor_is_reported=True),
    copy("flash_voc_tpy", "our_voc_tpy").when(flash_method="peng_robinson"),
]
