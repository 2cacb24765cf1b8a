"""Texas as a whole site: what the rules' own examples cannot show."""

import pytest

from support import EXAMPLES, LOAD, assess, finding, site

PAD = EXAMPLES / "tx" / "well-pad.yaml"
ENGINE = {"id": "E1", "kind": "engine", "reported": {"voc_tpy": 30}}


def remarks(report):
    return [each.rule for each in report.findings if each.status != "pass"]


def test_a_whole_pad_draws_nothing_and_states_no_ozone_area():
    report = assess(PAD)
    assert (report.verdict, remarks(report)) == ("pass", [])
    assert "ozone_area" not in PAD.read_text(encoding="utf-8")
    # The tanks 3.225 and 0.04, the loadouts 0.181 and 0.165, the pilot 0.056, the engine 2.704, the heaters
    # 0.035, and 3.2 that is entered.
    assert report.totals.per_rules["voc_tpy"] == pytest.approx(9.606, abs=0.002)


@pytest.mark.parametrize(
    ("county", "date", "threshold"),
    [
        ("Harris", "2022-11-07", "25 tpy"),
        ("Wise County", "2026-03-02", "25 tpy"),
        ("Bexar", "2024-07-22", "50 tpy"),
        ("El Paso", "2021-12-30", "100 tpy"),
        ("Midland", "2019-06-01", "100 tpy"),
    ],
)
def test_the_county_gives_the_ozone_area(county, date, threshold):
    major = finding(assess(site("TX", ENGINE, county=county, application={"date": date})), "US-MAJOR-SOURCE")
    assert threshold in major.message
    assert not major.undecided


@pytest.mark.parametrize(
    ("county", "date"), [("Harris", "2022-11-06"), ("Bexar", "2024-07-21"), ("El Paso", "2021-12-29")]
)
def test_the_area_is_asked_for_before_it_took_effect(county, date):
    major = finding(assess(site("TX", ENGINE, county=county, application={"date": date})), "US-MAJOR-SOURCE")
    assert major.missing == ("facility.ozone_area",)


def test_a_cap_on_a_tank_is_one_finding():
    tank = {"id": "T1", "kind": "tank", "liquid": "produced_water", "flash_method": "none"}
    tank |= {"storage_method": "modeled", "modeled_storage_voc": "2 tpy"}
    tank |= {"control_device": "enclosed_combustor", "control_efficiency": "99.9%"}
    report = assess(
        site("TX", tank, county="Midland", constructed="2010-01-04", application={"permit": "pbr"})
    )
    assert (report.verdict, remarks(report)) == ("warning", ["TX-FLARE-EFFICIENCY"])


def test_a_hot_case_at_the_annual_pressure_is_one_finding_and_is_corrected():
    hot = {"max_rate": "8000 gal/hr", "max_temperature": "95 F", "max_vapor_pressure": "3.4 psia"}
    report = assess(site("TX", LOAD | hot, county="Midland", application={"permit": "pbr"}))
    assert remarks(report) == ["CALC-SHORT-TERM"]
    # The curve through 3.4 psia at 70 F gives 5.35 psia: 12.46 * 0.6 * 5.35 * 50 / 555 * 8.
    assert report.sources[0].per_rules["voc_lb_hr"] == pytest.approx(28.8, rel=0.005)
