from itertools import pairwise

import pytest
from liquids import (
    HEAVY_OIL,
    KINDS,
    NAMES,
    SHALE_OIL,
    SOUR_OIL,
    feed_of,
    forget_flashes,
    separator_liquid,
    separator_liquids,
)

from permitlint.methods import peng_robinson, plus_fraction, tank_flash
from permitlint.methods.peng_robinson import Component, Mixture
from support import assess, site

RESULTS = (
    "flash_voc_tpy",
    "gor_scf_bbl",
    "flash_methane_tpy",
    "flash_hap_tpy",
    "flash_benzene_lb_yr",
    "flash_h2s_tpy",
    "bubble_point_psia",
)
LIQUIDS = separator_liquids(2)


def named(percent, weight, gravity):
    return feed_of([percent.get(name, 0) for name in NAMES], weight, gravity)


def gas_moles(flashed):
    return flashed.vapor_fraction / (1 - flashed.vapor_fraction) / tank_flash.oil_volume(flashed)


def flashed_amounts(liquid, temperature, pressure):
    """The vapor fraction, and the lb-mol of gas and lb of VOC from each barrel."""
    flashed = tank_flash.flash(liquid.feed, temperature, pressure)
    moles = gas_moles(flashed)
    return flashed.vapor_fraction, moles, moles * tank_flash.pounds_in_gas(flashed, "voc")


@pytest.mark.parametrize(("psia", "printed"), [(500, 0.853401), (1500, 0.566844)])
def test_whitson_and_brules_problem_18(psia, printed):
    components = [
        Component(16.04, 343.0, 667.8, 0.0115),
        Component(58.12, 765.3, 550.7, 0.1928),
        Component(142.29, 1111.8, 304.0, 0.4902),
    ]
    split = Mixture(components, {}, 280 + 459.67).flash([0.5, 0.42, 0.08], psia)
    assert split.vapor_fraction == pytest.approx(printed, rel=0.0005)


def test_the_bubble_point_that_hysys_prints():
    liquid = named({"propane": 60, "n_butane": 30, "n_pentane": 10}, 166, 0.8)
    assert tank_flash.bubble_point(liquid, 100) == pytest.approx(124.9, rel=0.004)


def test_core_laboratories_separator_test_of_good_oil_4():
    light = {"co2": 0.91, "n2": 0.16, "methane": 36.47, "ethane": 9.67, "propane": 6.95, "isobutane": 1.44}
    heavy = {"n_butane": 3.93, "isopentane": 1.44, "n_pentane": 1.41, "hexanes": 4.33, "decanes_plus": 33.29}
    separator = tank_flash.flash(named(light | heavy, 218, 0.8515), 75, 214.65)
    tank = tank_flash.flash(feed_of(separator.oil, 218, 0.8515), 75, 14.65)
    volume, tank_gor = tank_flash.oil_volume(tank), 379.48 * gas_moles(tank)
    separator_moles = (
        separator.vapor_fraction / (1 - separator.vapor_fraction) / ((1 - tank.vapor_fraction) * volume)
    )
    # These are measurements, which the equation of state comes near and does not reproduce.
    assert tank_gor == pytest.approx(178, rel=0.07)
    assert tank_gor + 379.48 * separator_moles == pytest.approx(780, rel=0.015)
    assert 141.5 * 350.16 * volume / tank_flash.oil_molecular_weight(tank) - 131.5 == pytest.approx(
        40.4, abs=0.2
    )


def test_the_plus_fractions_worked_figures():
    _, rankine, psia, omega = plus_fraction.component(225, 0.83)
    assert (plus_fraction.boiling_point(225, 0.83) / 1.8, rankine / 1.8) == pytest.approx(
        (561.11, 733.39), abs=0.005
    )
    assert psia * 0.06894757 == pytest.approx(16.226, abs=0.0005)
    assert omega == pytest.approx(0.7135, abs=0.00005)


@pytest.mark.parametrize(
    ("source", "answers"),
    [
        (SHALE_OIL, (271.26, 146.02, 17.206, 12.856, 2895.2, 0.038679, 114.7)),
        (SOUR_OIL, (18.08, 24.813, 1.7294, 0.75117, 252.18, 2.4443, 47.196)),
        (HEAVY_OIL, (3.6603, 4.5339, 6.9219, 0.12267, 21.181, 0.073629, 49.697)),
    ],
)
def test_a_submission_gives_the_answers_of_thermos_pr78mix(source, answers):
    figures = assess(site("TX", source)).sources[0].as_submitted
    assert [figures[name] for name in RESULTS] == pytest.approx(answers, rel=0.0003)


def test_every_component_of_the_feed_is_in_the_gas_or_the_oil():
    for feed, temperature, _ in LIQUIDS:
        _, v, oil, gas = tank_flash.flash(feed, temperature, 14.7)
        assert 0 < v < 1
        assert (sum(oil), sum(gas)) == pytest.approx((1, 1), rel=1e-12)
        assert [v * y + (1 - v) * x for x, y in zip(oil, gas, strict=True)] == pytest.approx(
            feed.shares, rel=1e-9
        )


@pytest.mark.parametrize(
    "conditions",
    [
        [(degrees, 14.7) for degrees in (-20, 40, 70, 100, 130, 160)],
        [(80, psia) for psia in (60, 30, 16, 14.7, 12, 10)],
    ],
    ids=["warming", "losing pressure"],
)
def test_the_flash_does_not_fall(conditions):
    for liquid in LIQUIDS:
        for amounts in zip(*(flashed_amounts(liquid, *each) for each in conditions), strict=True):
            assert all(before <= after for before, after in pairwise(amounts)), amounts
            assert amounts[-1] > 0 or liquid.pressure < 30


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("psig", [5, 20, 75, 300, 600, 1000])
def test_a_separators_liquid_boils_at_its_pressure_and_flashes_to_a_settled_oil(kind, psig):
    for seed in range(4):
        feed, temperature, pressure = separator_liquid(seed, kind, psig)
        assert tank_flash.bubble_point(feed, temperature) == pytest.approx(pressure, rel=1e-6)
        oil = feed._replace(shares=tuple(tank_flash.flash(feed, temperature, 14.7).oil))
        assert tank_flash.bubble_point(oil, temperature) == pytest.approx(14.7, rel=1e-6)


@pytest.mark.parametrize(
    ("percent", "weight", "gravity"),
    [
        ({"decanes_plus": 100}, 400, 0.95),
        ({"nonanes": 5, "decanes_plus": 95}, 140, 0.78),
        ({"n_butane": 2, "decanes_plus": 98}, 700, 1.0),
    ],
)
def test_a_dead_oil_gives_no_flash_and_is_not_taken_for_a_gas(percent, weight, gravity):
    assert tank_flash.flash(named(percent, weight, gravity), 60, 14.7).vapor_fraction == 0


def test_tanks_that_share_an_analysis_and_conditions_are_flashed_once(monkeypatch):
    pressures, flash = [], Mixture.flash
    monkeypatch.setattr(Mixture, "flash", lambda self, feed, p: pressures.append(p) or flash(self, feed, p))
    forget_flashes()
    battery = [SHALE_OIL | {"id": f"T{n}", "throughput": f"{n}000 bbl/yr"} for n in range(1, 6)]
    report = assess(site("TX", *battery, SHALE_OIL | {"id": "T6", "atmospheric_pressure": "13 psia"}))
    assert sorted(pressures) == [13, 14.7]
    assert tank_flash._bubble_point.cache_info().misses == 1
    assert report.sources[4].per_rules["flash_voc_tpy"] == pytest.approx(271.26 * 5000 / 36500, rel=0.0003)


def analysed(**percent):
    return {"liquid_analysis": percent}


def assert_unknown(change, cause):
    report = assess(site("TX", SHALE_OIL | change))
    figures = report.sources[0].per_rules
    assert [figures[name] for name in RESULTS[:-1]] == [None] * 6
    assert report.verdict in ("incomplete", "fail")
    assert cause in " ".join([*report.incomplete, *(each.message for each in report.findings)])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (analysed(methane=80, ethane=10, propane=6, n_butane=3, hexanes=0.99, decanes_plus=0.01), "of a gas"),
        (
            analysed(methane=31, ethane=20, propane=30, n_butane=15, hexanes=3.99, decanes_plus=0.01),
            "well stream",
        ),
        (analysed(methane=45, ethane=10, propane=7, heptanes=8, decanes_plus=30), "well stream"),
        (analysed(propane=60, n_butane=39.999, decanes_plus=0.001), "no liquid is left"),
        (analysed(methane=2, propane=8, decanes_plus=50), "sums to 60%"),
        (analysed(methane=2, propane=8, heptanes=60, decanes_plus=50), "sums to 120%"),
        (analysed(methane=0, decanes_plus=0), "sums to 0%"),
        (analysed(methane=2, propane=8, heptanes=90), "no decanes and heavier"),
        ({"plus_molecular_weight": None}, "C10+ molecular weight"),
        ({"liquid": "produced_water"}, "does not hold for water"),
        *(({"flash_temperature": f"{each} F"}, f"at {each} °F") for each in (-459, -200, 560, 5000)),
        *(({"plus_molecular_weight": each}, f"C10+ molecular weight of {each}") for each in (1, 22.5, 2250)),
        *(({"plus_specific_gravity": each}, f"C10+ specific gravity of {each}") for each in (0.083, 0.6, 2)),
        ({"plus_molecular_weight": 800, "plus_specific_gravity": 0.73}, "correlations"),
    ],
)
def test_what_cannot_be_flashed_is_unknown_and_says_why(change, cause):
    assert_unknown(change, cause)


def test_an_iteration_that_does_not_settle_stops(monkeypatch):
    forget_flashes()
    monkeypatch.setattr(tank_flash, "_bubble_point", lambda *_: 114.7)
    monkeypatch.setattr(peng_robinson, "_MOST_ROUNDS", 2)
    assert_unknown({}, "does not converge")
