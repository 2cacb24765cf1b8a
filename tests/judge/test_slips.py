"""Each wrong figure is worked by hand from TCEQ's 6.594 tpy, or from the other shared sources."""

from math import log10

import pytest

from permitlint.rulebook.library import open_library
from support import (
    CARB,
    CONTROLLER,
    DEHYDRATOR,
    ENGINE,
    FIXED_ROOF,
    FLARE,
    FLASHING,
    FLOATING_ROOF,
    GAS,
    HEATER,
    LEAKS,
    LOAD,
    PIGGING,
    assess,
    finding,
    site,
)

FLARED = LOAD | {"control_device": "flare", "collection_efficiency": "70%", "control_efficiency": "90%"}
BALANCED = LOAD | {"service": "dedicated_vapor_balance"}
FED = FIXED_ROOF | {"separator_pressure": "40 psig"}
LOW_PRESSURE = FLASHING | {"separator_pressure": "25 psig", "vbe_separator_pressure": "35 psig"}
FLASH = 30 * 0.85764


def flash_at(psia):
    """Against 49.7 psia, by the correlation's pressure terms."""

    def term(pressure):
        return (1 + 5.912e-5 * 70 * 60 * log10(pressure / 114.7)) * pressure**1.187

    return FLASH * term(psia) / term(49.7)


SLIPS = [
    (LOAD, "voc_tpy", 6.594 / 42, "barrels were taken as gallons"),
    (LOAD, "voc_tpy", 6.594 * 42, "gallons were taken as barrels"),
    (LOAD, "voc_tpy", 6594, "division by a thousand"),
    (LOAD, "voc_tpy", 0.006594, "thousand times too small"),
    (LOAD, "loading_factor", 2.398 * 0.042, "is in lb/bbl"),
    (LOAD, "voc_tpy", 6.594 * 0.042, "applied to thousands of gallons"),
    (LOAD, "voc_tpy", 6.594 / 0.042, "applied to barrels"),
    (LOAD, "voc_tpy", 6.594 * 530 / 70, "left in °F"),
    (FLASHING, "flash_voc_tpy", flash_at(35), "left in psig"),
    (LOW_PRESSURE, "flash_voc_tpy", flash_at(35), "left in psig"),
    (FLASHING, "flash_voc_tpy", flash_at(64.4), "separator pressure in psia"),
    (LOAD, "voc_tpy", 6.594 * 18.1 / 3.4, "vapor pressure in psia"),
    (LOAD | {"rvp": 5}, "voc_tpy", 6.594 * 5 / 3.4, "RVP was used"),
    (LOAD, "voc_tpy", 6.594 * 2000, "in pounds where"),
    (LOAD, "voc_tpy", 6.594 * 0.9072, "metric tons"),
    (CARB | {"vapor_pressure": 5.04}, "working_lb_yr", 5.24, "in tons where"),
    (LOAD, "voc_tpy", 6.594 * 0.5 / 0.6, "clean truck, 0.5"),
    (BALANCED, "voc_tpy", 6.594, "normal service, 0.6"),
    (LOAD, "voc_tpy", 6.594 / 0.6, "vapor balance service, 1"),
    (LOAD, "voc_tpy", 6.594 * 1.45 / 0.6, "splash fill, 1.45"),
    (FED, "working_lb_yr", 1896, "credit was taken on a flashing or vapor-balanced tank."),
    (
        FIXED_ROOF | {"tank_type": "vapor_balance"},
        "working_lb_yr",
        1896,
        "credit was taken on a flashing or vapor-balanced tank.",
    ),
    (FED | {"weather_station": "Houston"}, "working_lb_yr", 2172, "tank, with the older weather"),
    (FLARED, "voc_tpy", 6.594 * 0.37**2, "the control was applied twice"),
    (FLARED, "uncontrolled_voc_tpy", 6.594 * 0.37, "comes before controls"),
    (
        FLASHING | {"control_device": "flare", "control_efficiency": "90%"},
        "pte_voc_tpy",
        FLASH * 0.1,
        "does not count",
    ),
    (FLARED, "stack_voc_tpy", 6.594 * 0.7 * 0.1**2, "efficiency was applied twice"),
    (CARB, "tog_tpy", 5.445 * 0.05, "control factor was applied twice"),
    (LOAD | {"voc_fraction": "85%"}, "voc_tpy", 6.594 * 0.85**2, "VOC fraction was applied twice"),
    (FLASHING, "flash_voc_tpy", FLASH * 0.8, "VOC fraction was applied twice"),
    (FLARED, "voc_tpy", 6.594 * 0.7 * 0.1, "uncollected vapor was left out"),
    (FLARED, "voc_tpy", 6.594 * 0.1, "taken as collected"),
    (CARB | {"vapor_pressure": 5.04}, "breathing_lb_yr", 274.6, "D^1.23"),
    (ENGINE, "nox_tpy", 670 * 8760 / 1000 / 2000, "grams were divided by 1,000"),
    (ENGINE | {"count": 3}, "nox_tpy", 6.4697, "leaves out the count of 3"),
    (ENGINE | {"hours": 6000}, "nox_tpy", 6.4697, "and not the 6,000 hr/yr that is stated"),
    (ENGINE, "nox_tpy", 6.4697 / 2, "half a year's hours"),
    (ENGINE, "nox_tpy", 6.4697 * 500 / 8760, "for 500 hours"),
    (ENGINE, "nox_tpy", 6.4697 * 100 / 8760, "for 100 hours"),
    (ENGINE, "co_tpy", 6.4697 * 2.5 * 0.2**2, "the reduction was applied twice"),
    (ENGINE, "pte_co_tpy", 6.4697 * 2.5 * 0.2, "a control or a limit on hours"),
    (HEATER, "nox_tpy", 0.32206 * 0.4536, "in kilograms"),
    (FLARE, "nox_tpy", 0.55 * 0.068 * 4.38, "the pilot was left out"),
    (FLARE, "nox_tpy", 0.0625 * 0.068 * 4.38, "the waste gas was left out"),
    # The gas is 9.4% VOC by moles and 22.834% by weight, and 77% methane against 57.81%.
    (FLARE, "voc_tpy", 0.056311 * 9.4 / 22.834, "mole share of VOC"),
    (FLARE, "methane_tpy", 0.14257 * 77 / 57.81, "mole share of methane"),
    (LEAKS, "voc_tpy", 1.1906, "oil and water service were left out"),
    (LEAKS, "voc_tpy", 1.1906 + 1.4454 * 0.22834, "used for the liquids too"),
    (CONTROLLER, "voc_tpy", 0.76019 / 24, "taken for a day"),
    (PIGGING, "voc_tpy", 0.12211 / 52, "for one event"),
    (PIGGING, "voc_tpy", 0.12211 * 12 / 365.3, "vessel's own volume"),
    (PIGGING, "voc_tpy", 0.12211 * 60 / 80 * 540 / 520, "in °F where °R"),
    (DEHYDRATOR, "voc_tpy", 6, "flash tank was left out"),
    (DEHYDRATOR, "voc_tpy", 11.2, "condenser was credited twice"),
    (
        LOAD | {"voc_fraction": "85%", "benzene_fraction": "1%"},
        "benzene_lb_yr",
        131.88 * 0.85,
        "applied to the VOC",
    ),
    (FLOATING_ROOF, "breathing_lb_yr", 413.05 * 1.3128 * 0.4, "product factor of 0.4"),
    (FLOATING_ROOF, "breathing_lb_yr", 166.5 * 1.3128, "wind was left out"),
    (FLOATING_ROOF, "breathing_lb_yr", 278.55 * 1.3128, "fittings were left out"),
]


def message(source, result, figure):
    state = "CA" if source.get("tank_type") == CARB["tank_type"] else "OK"
    report = assess(
        site(state, source | {"reported": {result: f"{figure:.5g}"}}, type="wellhead", gas_analysis=GAS)
    )
    return finding(report, "CALC-REPORTED").message


@pytest.mark.parametrize(("source", "result", "figure", "words"), SLIPS, ids=[slip[3] for slip in SLIPS])
def test_a_slip_that_reproduces_the_figure_is_named(source, result, figure, words):
    assert words in message(source, result, figure)


def test_every_slip_is_tried_above():
    written = (slip for file in open_library().files_for("OK") for slip in file.written.get("slips", ()))
    assert len({slip[3] for slip in SLIPS}) == len(list(written))


@pytest.mark.parametrize("figure", [4.2, 8.0, 0.0])
def test_a_figure_that_no_slip_explains_is_given_no_cause(figure):
    assert "what results if" not in message(LOAD, "voc_tpy", figure)
