import pytest

from support import CARB, FLASHING, LOAD, LOADOUT, assess, site

FLARE = {"control_device": "flare", "control_efficiency": "98%"}


def submitted(state, *sources, **options):
    return assess(site(state, *sources, **options)).sources[-1].as_submitted


def test_downtime_sends_collected_vapor_up_the_stack():
    figures = submitted("OK", LOAD | FLARE | {"control_downtime": "5%"})
    assert figures["uncollected_voc_tpy"] == pytest.approx(6.594 * 0.30, rel=1e-3)
    assert figures["stack_voc_tpy"] == pytest.approx(6.594 * 0.70 * (1 - 0.98 * 0.95), rel=1e-3)


def test_a_device_with_no_efficiency_earns_nothing_and_the_report_says_so():
    source = assess(site("TX", LOAD | {"control_device": "flare"})).sources[0]
    assert source.per_rules["voc_tpy"] == pytest.approx(6.594, rel=1e-3)
    assert "no control efficiency" in source.not_counted[0]


@pytest.mark.parametrize(("enforceable", "potential"), [(False, 6.594), (True, 6.594 * (1 - 0.7 * 0.98))])
def test_potential_counts_only_enforceable_controls(enforceable, potential):
    figures = submitted("OK", LOAD | FLARE, application={"enforceable_controls": enforceable})
    assert figures["pte_voc_tpy"] == figures["controlled_pte_voc_tpy"] == pytest.approx(potential, rel=1e-3)


def test_colorados_potential_is_uncontrolled_with_a_margin():
    source = LOADOUT | {
        "throughput": "1000 bbl/yr",
        "max_annual_throughput": "2000 bbl/yr",
        "control_device": "vru",
    }
    figures = submitted("CO", source, application={"permit": "gp07"})
    assert figures["pte_voc_tpy"] == pytest.approx(2000 * 1.2 * 0.236 / 2000)
    assert figures["controlled_pte_voc_tpy"] == pytest.approx(0.2832 * 0.05)


def test_a_daily_throughput_runs_for_the_stated_days():
    figures = submitted("CO", LOADOUT | {"throughput": "100 bbl/day", "days_per_year": 200})
    assert figures["voc_tpy"] == pytest.approx(20_000 * 0.236 / 2000)


def test_days_do_not_scale_a_yearly_throughput():
    assert submitted("CO", LOADOUT | {"throughput": "20000 bbl/yr", "days_per_year": 200})[
        "voc_tpy"
    ] == pytest.approx(2.36)


def test_an_absolute_separator_pressure_is_not_shifted_by_the_sites_atmosphere():
    tank = FLASHING | {"separator_pressure": "49.7 psia", "atmospheric_pressure": 12.2}
    assert submitted("OK", tank)["gor_scf_bbl"] == pytest.approx(37.69, rel=1e-3)


def test_water_takes_a_share_of_the_oils_factor():
    water = {
        "id": "W",
        "kind": "loading",
        "method": "water_fraction",
        "based_on": "L1",
        "throughput": "400000 bbl/yr",
    }
    assert submitted("OK", LOAD | {"voc_fraction": "85%"}, water)["voc_tpy"] == pytest.approx(
        0.2014, rel=1e-3
    )


def test_modeled_results_take_their_safety_factor_and_controls():
    tank = {
        "id": "T",
        "kind": "tank",
        "flash_method": "simulator",
        "modeled_flash_voc": "10 tpy",
        "safety_factor": 1.2,
    }
    figures = submitted(
        "TX", tank | FLARE | {"storage_method": "modeled", "modeled_storage_voc": "6000 lb/yr"}
    )
    assert (figures["uncontrolled_voc_tpy"], figures["voc_tpy"]) == pytest.approx((15, 0.3))


def test_carbs_control_is_applied_once():
    tank = CARB | {"tank_type": "vapor_recovery", "control_device": "vru", "control_efficiency": "98%"}
    assert submitted("CA", tank)["voc_tpy"] == pytest.approx(3.812 * 0.02 / 0.05, rel=1e-3)


def test_a_result_that_does_not_apply_is_absent():
    assert not {"voc_lb_hr", "benzene_lb_yr", "gor_scf_bbl"} & set(submitted("OK", LOAD))


@pytest.mark.parametrize("source", [{"id": "T", "kind": "tank"}, {"id": "X", "kind": "other"}])
def test_a_source_with_nothing_to_count_is_null_and_so_is_the_total(source):
    report = assess(site("TX", LOAD, source))
    assert report.sources[1].per_rules["voc_tpy"] is None
    assert report.totals.per_rules["voc_tpy"] is None


def test_an_other_source_adds_its_reported_figures():
    totals = assess(
        site("OK", LOAD, {"id": "E", "kind": "other", "reported": {"voc_tpy": 3}})
    ).totals.per_rules
    assert totals["voc_tpy"] == totals["controlled_pte_voc_tpy"] == pytest.approx(9.594, rel=1e-3)


def test_an_omitted_input_is_listed_with_its_source():
    assumed = {each.field: each for each in assess(site("OK", FLASHING)).sources[0].assumptions}
    assert assumed["vbe_api_gravity"].value == "70 °API"
    assert "Oklahoma DEQ" in assumed["vbe_api_gravity"].basis
    assert "separator_pressure" not in assumed
