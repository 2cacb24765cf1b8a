"""Every row of the tables in CARB's section 4.7, and each edge of its equations.

Table values are copied from the document. The other expected figures are worked by hand from its equations.
"""

from math import exp, log10

import pytest

from support import CARB, assess, finding, site

#: The sample tank at its printed 5.04 psia, with Fp and CONTROL both 1:
#: 6.78 * 100^1.73 * 25.12^0.51 * 0.65 * (5.04 / 9.66)^0.68, and 0.06 * 5.04 * 825,000 * 0.84.
PLAIN = CARB | {"vapor_pressure": 5.04, "color": "white", "tank_type": "pv_valve"}
BREATHING, WORKING = 42_268.9, 209_563.2

#: (above, below, C0), and C0 at each whole RVP that has its own row.
C0_BETWEEN = [
    (0, 2, -6622.5),
    (2, 3, -6439.2),
    (3, 4, -6212.1),
    (4, 5, -6177.9),
    (5, 6, -6220.4),
    (6, 7, -6182.1),
    (7, 8, -6238.9),
    (8, 9, -6477.5),
    (9, 10, -6910.5),
    (10, 15, -8178.0),
    (15, 20, -9123.2),
]
C0_AT = {3: -6255.9, 4: -6169.2, 5: -6186.5, 6: -6254.3, 7: -6109.8, 8: -6367.9, 9: -6587.0, 10: -7234.0}
#: The document skips these two, and they take the row on the side of the nomograph's range.
C0_SKIPPED = {2: -6439.2, 15: -8178.0}

PAINT = {
    "insulated": (1.00, 1.15),
    "white": (1.00, 1.15),
    "aluminum": (1.30, 1.38),
    "black": (1.50, 1.50),
    "brown": (1.45, 1.45),
    "grey": (1.30, 1.38),
    "green": (1.30, 1.38),
    "tan": (1.30, 1.38),
    "yellow": (1.20, 1.25),
}
SHADES = {
    "specular_aluminum": "aluminum",
    "diffuse_aluminum": "aluminum",
    "unpainted_aluminum": "aluminum",
    "light_gray": "grey",
    "medium_gray": "grey",
    "dark_green": "green",
}
CONTROL = {
    "open_top": 1.00,
    "open_vent": 1.00,
    "pv_valve": 1.00,
    "internal_floating_roof": 0.05,
    "vapor_balance": 0.01,
    "vapor_recovery": 0.02,
    "external_floating_roof": 0.05,
}


def figures(base=PLAIN, **changes):
    """As submitted, so that no rule's correction hides the equation. None leaves a field out."""
    tank = {name: value for name, value in (base | changes).items() if value is not None}
    return assess(site("CA", tank)).sources[0].as_submitted


def close(value):
    return pytest.approx(value, rel=2e-5)


@pytest.mark.parametrize(
    ("rvp", "c0"),
    [
        *((rvp, c0) for above, below, c0 in C0_BETWEEN for rvp in (above + 0.001, below - 0.001)),
        *C0_AT.items(),
        *C0_SKIPPED.items(),
    ],
)
def test_c0_at_both_ends_of_every_row(rvp, c0):
    # At 60 °F even an RVP of 20 stays under 14.7 psia.
    correction = 0.04 * rvp + 0.1 if rvp <= 3 else exp(2.345206 * log10(rvp) - 4.132622)
    expected = rvp * exp(c0 * (1 / 519.69 - 1 / 559.69)) + correction
    found = figures(CARB, rvp=rvp, temperature="60 F")["vapor_pressure_psia"]
    assert found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("rvp", "tvp"),
    [(2, 2.18), (3, 3.22), ("3.000000000001 psia", 3.22), (3.001, 3.05013), (10, 10.16739)],
)
def test_at_100_f_the_tvp_is_the_rvp_plus_its_correction_which_is_linear_up_to_3(rvp, tvp):
    assert figures(CARB, rvp=rvp, temperature="100 F")["vapor_pressure_psia"] == close(tvp)


@pytest.mark.parametrize(("stated", "used"), [(14.69, 14.69), (14.7, 7.0), (20, 7.0)])
def test_a_tvp_that_reaches_atmospheric_is_taken_as_7(stated, used):
    assert figures(vapor_pressure=stated)["vapor_pressure_psia"] == used


@pytest.mark.parametrize("color", [*PAINT, *SHADES])
def test_paint_factors(color):
    good, poor = PAINT[SHADES.get(color, color)]
    for condition, factor in {"good": good, "average": poor, "poor": poor}.items():
        found = figures(color=color, paint_condition=condition)
        assert found["breathing_lb_yr"] == close(BREATHING * factor)
        assert found["working_lb_yr"] == close(WORKING)


@pytest.mark.parametrize("color", ["beige", "red_primer", "rust"])
def test_a_color_with_no_row_is_not_guessed(color):
    report = assess(site("CA", PLAIN | {"color": color}))
    assert report.sources[0].per_rules["breathing_lb_yr"] is None
    warning = finding(report, "CALC-INPUTS")
    assert "no paint factor" in warning.message
    assert not warning.missing


@pytest.mark.parametrize(("tank_type", "factor"), CONTROL.items())
def test_control_factors(tank_type, factor):
    found, tons = figures(tank_type=tank_type), (BREATHING + WORKING) / 2000
    assert found["breathing_lb_yr"] == close(BREATHING * factor)
    assert found["working_lb_yr"] == close(WORKING * factor)
    assert found["tog_tpy"] == close(tons * factor)
    assert found["voc_tpy"] == found["rog_tpy"] == close(0.7 * tons * factor)
    assert found["uncontrolled_voc_tpy"] == close(0.7 * tons)


@pytest.mark.parametrize(
    ("liquid", "breathing", "working"),
    [
        ("crude_oil", 0.65, 0.84),
        ("produced_water", 0.65, 0.84),
        ("condensate", 1, 1),
        ("gasoline", 1, 1),
        ("other", 1, 1),
    ],
)
def test_product_factors(liquid, breathing, working):
    found = figures(liquid=liquid)
    assert found["breathing_lb_yr"] == close(BREATHING / 0.65 * breathing)
    assert found["working_lb_yr"] == close(WORKING / 0.84 * working)


@pytest.mark.parametrize(
    ("typed", "feet", "factor"),
    [
        ("30 ft", 30, 1),
        ("9.144 m", 30, 1),
        ("29.99999999999 ft", 30, 1),
        # The fitted curve ends 1% over the value that it steps to.
        ("29.99 ft", 29.99, 1.009609),
        ("10 ft", 10, 0.5076),
        ("1.7 ft", 1.7, 0),
    ],
)
def test_the_small_tank_factor_applies_under_30_ft(typed, feet, factor):
    # The capacity keeps the sample tank's vapor space height.
    found = figures(diameter=typed, capacity=f"{7 * feet**2} bbl")
    assert found["breathing_lb_yr"] == close(BREATHING * (feet / 100) ** 1.73 * factor)


def test_a_rectangular_tank_takes_its_equivalent_diameter():
    # 1.13 * sqrt(125 * 80) = 113 ft, and 7 * 113^2 bbl keeps the vapor space height.
    found = figures(diameter=None, length="125 ft", width="80 ft", capacity="89,383 bbl")
    assert found["breathing_lb_yr"] == close(BREATHING * 1.13**1.73)


@pytest.mark.parametrize(("turnovers", "factor"), [(35.9, 1), (36, 1), (36.1, 0.997692), (180, 1 / 3)])
def test_the_turnover_factor_applies_above_36(turnovers, factor):
    barrels = turnovers * 70_000
    assert figures(throughput=f"{barrels} bbl/yr")["working_lb_yr"] == close(
        WORKING * barrels / 825_000 * factor
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"diameter": "0 ft"},
        {"capacity": "0 bbl"},
        {"diameter": "0 ft", "min_level": None, "max_level": None, "color": None},
        {"capacity": "0 bbl", "diameter": None},
        {"min_level": "50.12 ft", "max_level": "50.12 ft"},
        {"min_level": "50 ft", "max_level": "52 ft"},
    ],
)
def test_a_tank_with_no_vapor_space_has_only_working_loss(changes):
    found = figures(**changes)
    assert (found["breathing_lb_yr"], found["working_lb_yr"]) == (0, close(WORKING))


def test_an_idle_tank_has_only_breathing_loss():
    found = figures(throughput="0 bbl/yr")
    assert (found["breathing_lb_yr"], found["working_lb_yr"]) == (close(BREATHING), 0)
