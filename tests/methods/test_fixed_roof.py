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
    ("change", "expected"),
    [
        ({}, {}),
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
    assert assess(site("TX", FIXED_ROOF | flash)).totals.per_rules["voc_tpy"] == pytest.approx(
        1.1137, rel=1e-3
    )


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
