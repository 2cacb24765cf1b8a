import math
import random

import pytest

from support import EXAMPLES, FIXED_ROOF, assess, finding, refusals, site

#: Round numbers, to follow by hand. With no sun absorbed, every temperature is 60 °F.
PLAIN = {
    "id": "T1",
    "kind": "tank",
    "storage_method": "ap42_2020",
    "liquid": "other",
    "diameter": 10,
    "height": 20,
    "roof_height": 0,
    "absorptance": 0,
    "ambient_max_temperature": 70,
    "ambient_min_temperature": 50,
    "insolation": 1500,
    "site_pressure": 14,
    "vapor_pressure": 4,
    "vapor_pressure_range": 0.56,
    "vapor_molecular_weight": 50,
    "throughput": "1000 bbl/yr",
}
NO_WEATHER = dict.fromkeys(
    ("absorptance", "ambient_max_temperature", "ambient_min_temperature", "insolation")
)
#: Both tanks of one TANKS 4.09d summary, in a public filing, hold this.
METHANOL = {
    "id": "T1",
    "kind": "tank",
    "storage_method": "ap42_2006",
    "liquid": "other",
    "diameter": 6.56,
    "vapor_molecular_weight": 32.04,
}
SURFACE = NO_WEATHER | {"min_surface_temperature": 65, "max_surface_temperature": 75}


def losses(tank):
    figures = assess(site("TX", tank)).sources[0].per_rules
    return figures["breathing_lb_yr"], figures["working_lb_yr"]


def by_hand(volume=math.pi * 25 * 10, outage=10, surface=60, vapor=60, swing=14, vent_range=0.06):
    density = 50 * 4 / (10.731 * (vapor + 459.67))
    expansion = swing / (surface + 459.67) + (0.56 - vent_range) / (14 - 4)
    return 365 * volume * density * expansion / (1 + 0.053 * 4 * outage), 5.614 * 1000 * density


def test_a_tanks_409d_printout():
    """A dome-roofed tank in a public filing."""
    tank = PLAIN | {
        "storage_method": "ap42_2006",
        "diameter": 9.5472,
        "height": 23.622,
        "average_level": 18.7453,
        "roof": "dome",
        "roof_height": 1.279,
        "absorptance": 0.17,
        "ambient_max_temperature": 64.088,
        "ambient_min_temperature": 51.680,
        "insolation": 1420.4466,
        "site_pressure": 14.45,
        "vapor_molecular_weight": 80,
        "vapor_pressure": 1.2941,
        "vapor_pressure_range": 0.2354,
        "throughput": "34,619.55 gal/yr",
    }
    assert losses(tank) == pytest.approx((84.7384, 85.3346), rel=0.002)


@pytest.mark.parametrize(
    ("change", "printed"),
    [
        (
            {
                "height": 12,
                "average_level": 8,
                "max_level": 11.5,
                "min_level": 4.5,
                "roof_absorptance": 0.25,
                "vapor_pressure": 0.9553,
                "vapor_pressure_range": 0.438,
            },
            (45.4, 15.4),
        ),
        ({"length": 12, "vapor_pressure": 1.012, "vapor_pressure_range": 0.506}, (85, 16.1)),
    ],
)
def test_ap42s_examples_1_and_2(change, printed):
    """As public programs quote them. Both tanks are in Denver."""
    tank = METHANOL | {
        "storage_method": "ap42_2020",
        "diameter": 6,
        "throughput": "8,450 gal/yr",
        "absorptance": 0.58,
        "weather_station": "Denver, CO",
        "vapor_molecular_weight": 78.59,
    }
    assert losses(tank | change) == pytest.approx(printed, rel=0.006)


def test_a_tanks_summary_is_checked_as_printed():
    upright = METHANOL | {
        "height": 20.99,
        "max_level": 18.8,
        "average_level": 18.8,
        "roof": "dome",
        "roof_height": 0.98,
        "throughput": "57,038.73 gal/yr",
        "site_pressure": 13.75,
        "surface_temperature": 55.74,
        "min_surface_temperature": 46.66,
        "max_surface_temperature": 64.83,
        "vapor_pressure": 1.2595,
        "min_vapor_pressure": 0.9350,
        "max_vapor_pressure": 1.6761,
    }
    buried = METHANOL | {
        "length": 10.49,
        "underground": True,
        "throughput": "31,704 gal/yr",
        "vapor_pressure": 1.1452,
    }
    assert losses(upright) == pytest.approx((25.71, 54.80), rel=0.002)
    assert losses(buried) == pytest.approx((0, 27.70), rel=0.002)


@pytest.mark.parametrize("change", [{"heated": True}, {"color": "insulated"}])
def test_heated_crude_has_the_vapor_pressure_that_a_districts_sheet_prints(change):
    """Santa Barbara County APCD's. The tank turns over 940.7 times, for a factor of 0.1986."""
    tank = FIXED_ROOF | {
        "storage_method": "ap42_2006",
        "diameter": 21.5,
        "height": 16,
        "temperature": 180,
        "rvp": 0.25021,
        "throughput": "2,500 bbl/day",
    }
    figures = assess(site("CA", tank | change)).sources[0].as_submitted
    assert figures["vapor_pressure_psia"] == pytest.approx(1.20, rel=0.01)
    assert figures["working_lb_yr"] == pytest.approx(0.001 * 50 * 1.20 * 912_500 * 0.1986 * 0.75, rel=0.01)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, {}),
        ({"heated": True, "temperature": 110}, {"surface": 110, "vapor": 75}),
        ({"color": "insulated"}, {}),
        (
            {"color": "insulated", "paint_condition": "good", "absorptance": None, "temperature": 110},
            {"surface": 110, "vapor": 75 + 0.009 * 255, "swing": 14 + 0.02 * 255},
        ),
        ({"surface_temperature": 70}, {"surface": 70, "vapor": 70}),
        (SURFACE, {"surface": 70, "vapor": 70, "swing": 20}),
        (SURFACE | {"surface_temperature": 68}, {"surface": 68, "vapor": 68, "swing": 20}),
        ({"vapor_pressure_range": None, "min_vapor_pressure": 3.75, "max_vapor_pressure": 4.31}, {}),
        ({"roof_height": 3}, {"volume": math.pi * 25 * 11, "outage": 11}),
        ({"roof_height": None}, {"volume": math.pi * 25 * (10 + 0.3125 / 3), "outage": 10 + 0.3125 / 3}),
        ({"roof": "dome", "roof_height": 5}, {"volume": math.pi * 25 * (10 + 10 / 3), "outage": 10 + 10 / 3}),
        ({"average_level": 15}, {"volume": math.pi * 25 * 5, "outage": 5}),
        ({"height": None, "length": 30}, {"volume": math.pi * 25 * 30 / 2, "outage": math.pi * 10 / 8}),
        ({"temperature": 110}, {"surface": 90, "vapor": 75}),
        (
            {"absorptance": 0.5},
            {"surface": 60 + 0.6 * 2.25 + 3.75, "vapor": 60 + 0.3 * 2.25 + 6.75, "swing": 29},
        ),
        ({"vent_vacuum": 0.1}, {"vent_range": 0.13}),
        ({"vent_vacuum": -0.1}, {"vent_range": 0.13}),
        # The full forms at r = 2, so e = 6.3, with sun on the roof alone: 0.021 * 0.4 * 1500 = 12.6.
        ({"roof_absorptance": 0.4}, {"surface": 61, "vapor": 62, "swing": 20 * 5.5 / 6.3 + 4}),
    ],
)
def test_the_2020_forms_by_hand(change, expected):
    assert losses(PLAIN | change) == pytest.approx(by_hand(**expected))


def test_the_curves_swing_runs_between_the_stated_low_and_high():
    """The curve for RVP 5 gives 3.4893 psia at 70 °F and 5.9684 at 100 °F."""
    tank = FIXED_ROOF | {
        "min_surface_temperature": 70,
        "surface_temperature": 80,
        "max_surface_temperature": 100,
    }
    assert losses(tank) == pytest.approx(losses(tank | {"vapor_pressure_range": 5.9684 - 3.4893}), rel=1e-4)


@pytest.mark.parametrize(
    ("change", "vapor"), [(NO_WEATHER | {"temperature": 50}, 50), ({"absorptance": 1}, 60)]
)
def test_an_underground_tank_only_works_and_feels_no_sun(change, vapor):
    assert losses(PLAIN | {"underground": True} | change) == pytest.approx((0, by_hand(vapor=vapor)[1]))


@pytest.mark.parametrize(
    ("change", "missing"),
    [
        ({"heated": True}, "temperature"),
        ({"color": "insulated", "paint_condition": "good", "absorptance": None}, "temperature"),
        (NO_WEATHER | {"underground": True}, "temperature"),
        (SURFACE | {"site_pressure": None}, "site_pressure"),
        ({"min_surface_temperature": 50}, "max_surface_temperature"),
        ({"vapor_pressure_range": None, "max_vapor_pressure": 5}, "min_vapor_pressure"),
    ],
)
def test_what_a_path_lacks_is_asked_for(change, missing):
    report = assess(site("TX", PLAIN | change))
    assert (report.verdict, finding(report, "CALC-INPUTS").missing) == ("incomplete", (missing,))


@pytest.mark.parametrize(
    "change",
    [
        {"min_surface_temperature": 75, "max_surface_temperature": 65},
        {"vapor_pressure_range": None, "min_vapor_pressure": 5, "max_vapor_pressure": 3},
    ],
)
def test_a_low_above_its_high_gives_no_figure_even_as_submitted(change):
    assert assess(site("TX", PLAIN | change)).sources[0].as_submitted["breathing_lb_yr"] is None


def test_a_tanks_highest_vapor_pressure_wakes_no_loading_rule():
    """On the curve for RVP 5 at 55, 60 and 65 °F."""
    stated = {
        "absorptance": None,
        "min_surface_temperature": 55,
        "max_surface_temperature": 65,
        "min_vapor_pressure": 2.61,
        "vapor_pressure": 2.88,
        "max_vapor_pressure": 3.17,
    }
    for state in ("CA", "CO", "OK", "TX"):
        before, after = (
            {each.rule for each in assess(site(state, tank)).findings if each.status != "pass"}
            for tank in (FIXED_ROOF, FIXED_ROOF | stated)
        )
        assert after == before


def test_a_high_vent_setting_holds_back_both_losses():
    breathing, working = losses(PLAIN | {"vent_pressure": "1 psig"})
    assert (breathing, working) == (0, pytest.approx(by_hand()[1] * (14 - 4) / (1 + 14 - 4)))


@pytest.mark.parametrize(("edition", "height"), [("ap42_2006", 19), ("ap42_2020", 18)])
def test_the_editions_count_turnovers_over_different_heights(edition, height):
    barrels = 180 * math.pi * 25 * height / 5.614
    few, many = (
        losses(PLAIN | {"storage_method": edition, "throughput": f"{each} bbl/yr"})[1]
        for each in (1000, barrels)
    )
    assert (many / barrels) / (few / 1000) == pytest.approx((180 + 180) / (6 * 180))


def test_crude_oil_takes_three_quarters_of_the_working_loss():
    assert losses(PLAIN | {"liquid": "crude_oil"})[1] == pytest.approx(0.75 * by_hand()[1])


def test_a_reported_figure_may_follow_the_full_forms():
    breathing, _ = by_hand(swing=20 * 5.5 / 6.3)
    report = assess(site("TX", PLAIN | {"reported": {"breathing_lb_yr": round(breathing, 1)}}))
    assert "full temperature equations" in finding(report, "CALC-REPORTED").message


@pytest.mark.parametrize(
    "change", [{"tank_type": "internal_floating_roof", "height": None}, {"vapor_pressure": 14}]
)
def test_what_the_equations_do_not_cover_is_unknown_and_asks_for_a_modeled_figure(change):
    report = assess(site("TX", PLAIN | change))
    assert (report.verdict, report.totals.per_rules["voc_tpy"]) == ("incomplete", None)
    assert "enter a modeled figure" in finding(report, "CALC-INPUTS").message


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"weather_station": "Enid"}, "tulsa"),
        ({"weather_station": "Enid"}, "Pick the nearest"),
        ({"color": "mauve"}, "light_gray"),
        ({"color": "green", "absorptance": None}, "dark_green"),
    ],
)
def test_an_unknown_station_or_color_lists_the_choices(change, words):
    (message,) = refusals(site("TX", FIXED_ROOF | change))
    assert words in message


def test_flash_working_and_breathing_are_controlled_together():
    flash = {
        "flash_method": "simulator",
        "modeled_flash_voc": "10 tpy",
        "control_device": "flare",
        "control_efficiency": "90%",
    }
    tons = (10 + (378 + 4080) / 2000) * 0.1
    assert assess(site("TX", FIXED_ROOF | flash)).totals.per_rules["voc_tpy"] == pytest.approx(tons, rel=1e-3)


def test_the_example_battery_passes():
    assert assess(EXAMPLES / "ok/tank-battery.yaml").verdict == "pass"


def test_losses_are_never_negative_and_do_not_fall_as_throughput_rises():
    for seed in range(60):
        chance = random.Random(seed)
        tank = FIXED_ROOF | {
            "storage_method": chance.choice(["ap42_2006", "ap42_2020"]),
            "liquid": chance.choice(["crude_oil", "condensate", "gasoline"]),
            "diameter": chance.uniform(3, 120),
            chance.choice(["height", "height", "length"]): chance.uniform(4, 60),
            "absorptance": chance.random(),
            "weather_station": chance.choice(["Denver", "Houston", "Bakersfield"]),
            "rvp": chance.uniform(0.5, 8),
            "vent_pressure": chance.choice([0.03, 0.25, 2.5]),
            "temperature": chance.choice([None, 40, 90]),
        }
        tanks = [tank | {"id": f"T{step}", "throughput": f"{3**step - 1} bbl/yr"} for step in range(16)]
        figures = [each.per_rules for each in assess(site("TX", *tanks)).sources]
        for name in ("breathing_lb_yr", "working_lb_yr", "voc_tpy"):
            values = [each[name] for each in figures]
            assert values == sorted(values), (seed, name)
            assert values[0] >= 0
