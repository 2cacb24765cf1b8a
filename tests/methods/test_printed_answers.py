"""Figures that stand printed in the agencies' documents."""

import pytest

from support import CARB, EXAMPLES, FLASHING, LOAD, assess, site, worked

ON_THE_CURVE = {key: value for key, value in LOAD.items() if key != "vapor_pressure"}


def test_tceq_sample_calculation():
    figures = assess(EXAMPLES / "tx/tceq-worked-example.yaml").sources[0].per_rules
    printed = {
        "loading_factor": 2.40,
        "uncollected_voc_tpy": 0.09,
        "stack_voc_tpy": 0.13,
        "max_loading_factor": 3.80,
        "uncollected_voc_lb_hr": 2.47,
    }
    assert {name: round(figures[name], 2) for name in printed} == printed
    # TCEQ rounds the factor before it multiplies.
    assert figures["uncontrolled_voc_tpy"] == pytest.approx(6.60, rel=0.002)
    assert figures["uncontrolled_voc_lb_hr"] == pytest.approx(190, rel=0.002)
    assert figures["stack_voc_lb_hr"] == pytest.approx(3.75, rel=0.002)


def test_carb_sample_calculation_at_its_printed_vapor_pressure():
    figures = assess(site("CA", CARB | {"vapor_pressure": 5.04})).sources[0].as_submitted
    assert figures["breathing_lb_yr"] == pytest.approx(2746, rel=0.001)
    assert figures["working_lb_yr"] == pytest.approx(10478, rel=0.001)
    assert round(figures["tog_tpy"], 2) == 6.61


@pytest.mark.parametrize(
    ("reading", "tvp", "tons"),
    [("equation", 4.148, 5.445), ("natural_log", 4.620, 6.060), ("worked_example", 5.045, 6.619)],
)
def test_the_three_readings_of_carbs_vapor_pressure(reading, tvp, tons):
    figures = assess(site("CA", CARB | {"tvp_reading": reading})).sources[0].per_rules
    assert figures["vapor_pressure_psia"] == pytest.approx(tvp, abs=0.0005)
    assert figures["tog_tpy"] == pytest.approx(tons, abs=0.0005)
    assert figures["voc_tpy"] == pytest.approx(0.7 * tons, abs=0.0005)


def test_carbs_small_tank_factor_is_never_negative():
    assert worked("small_tank_factor", CARB | {"diameter": 1.5}, "CA") == 0
    assert worked("small_tank_factor", CARB | {"diameter": 10}, "CA") == pytest.approx(0.771 - 0.13 - 0.1334)


@pytest.mark.parametrize(("saturation", "crude", "gasoline"), [(0.60, 2, 5), (1.45, 5, 12), (1.00, 3, 8)])
def test_oklahomas_table_of_suggested_factors(saturation, crude, gasoline):
    load = LOAD | {"saturation_factor": saturation, "temperature": 60}
    assert round(worked("loading_factor", load | {"vapor_pressure": 2.8})) == crude
    assert (
        round(worked("loading_factor", load | {"vapor_pressure": 5.2, "vapor_molecular_weight": 66}))
        == gasoline
    )


@pytest.mark.parametrize(
    ("ambient", "absorptance", "printed"), [(59.9, 0.17, 59.9), (59.9, 0.97, 64.7), (60.3, 0.97, 65.1)]
)
def test_oklahomas_table_of_bulk_temperatures(ambient, absorptance, printed):
    load = LOAD | {"ambient_temperature": ambient, "absorptance": absorptance}
    assert round(worked("ambient_bulk_temperature", load), 1) == printed


@pytest.mark.parametrize(("temperature", "printed"), [(40, 1.8), (60, 2.8), (70, 3.4), (80, 4.0), (100, 5.7)])
def test_the_rvp_5_table_runs_just_under_the_curve(temperature, printed):
    assert (
        0.93
        < printed / worked("curve_vapor_pressure", ON_THE_CURVE | {"rvp": 5, "temperature": temperature})
        < 0.99
    )


@pytest.mark.parametrize("curve", ["crude_oil", "gasoline"])
def test_solving_for_rvp_inverts_the_curve(curve):
    load = ON_THE_CURVE | {"liquid": curve, "temperature": 83}
    pressure = worked("curve_vapor_pressure", load | {"rvp": 7})
    assert worked("stated_rvp", load | {"vapor_pressure": pressure}) == pytest.approx(7.0)


def test_api_compendium_exhibit_6_18a():
    inputs = {
        "api_gravity": 48.8,
        "separator_pressure": "28.6 psig",
        "separator_temperature": 112,
        "gas_gravity": 0.9,
    }
    figures = assess(site("TX", FLASHING | inputs)).sources[0].as_submitted
    assert figures["gor_scf_bbl"] == pytest.approx(9.33, rel=0.002)


@pytest.mark.parametrize(
    ("liquid", "pounds"), [("crude_oil", (104, 0.181, 1.60)), ("condensate", (236, 0.416, 3.61))]
)
def test_colorados_factors_on_a_thousand_barrels(liquid, pounds):
    source = LOAD | {"liquid": liquid, "throughput": "1000 bbl/yr", "voc_fraction": "50%"}
    figures = assess(site("CO", source)).sources[0].per_rules
    assert (figures["voc_tpy"] * 2000, figures["benzene_lb_yr"], figures["n_hexane_lb_yr"]) == pytest.approx(
        pounds
    )
    assert figures["pte_voc_tpy"] == pytest.approx(1.2 * pounds[0] / 2000)


@pytest.mark.parametrize(
    ("fill", "service", "saturation", "crude", "gasoline"),
    [
        ("submerged", "dedicated_normal", 0.60, 2, 5),
        ("bottom", "dedicated_vapor_balance", 1.00, 3, 8),
        ("splash", "dedicated_normal", 1.45, 5, 12),
        ("splash", "dedicated_vapor_balance", 1.00, 3, 8),
        ("submerged", "clean", 0.50, None, None),
        ("splash", "clean", 1.45, None, None),
    ],
)
def test_ap42s_saturation_and_ready_factors(fill, service, saturation, crude, gasoline):
    load = LOAD | {"fill": fill, "service": service}
    ready = [
        load | {"id": liquid, "liquid": liquid, "method": "ap42_factor"}
        for liquid in ("crude_oil", "gasoline")
    ]
    factors = [each.as_submitted["loading_factor"] for each in assess(site("TX", load, *ready)).sources]
    assert factors == [pytest.approx(12.46 * saturation * 3.4 * 50 / 530), crude, gasoline]


@pytest.mark.parametrize(
    ("test", "collected"), [("none", 0.70), ("nsps_xx", 0.987), ("mact", 0.992), ("vacuum", 1)]
)
def test_tceqs_collection_efficiencies(test, collected):
    figures = assess(site("TX", LOAD | {"control_device": "vru", "leak_test": test})).sources[0].as_submitted
    assert figures["uncollected_voc_tpy"] == pytest.approx(figures["uncontrolled_voc_tpy"] * (1 - collected))
