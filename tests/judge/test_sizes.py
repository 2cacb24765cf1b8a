import pytest

from support import FLASHING, LOAD, assess, finding, save, site

HOURLY = {"rvp": 5, "max_rate": "50000 gal/hr", "max_temperature": "80 F", "max_vapor_pressure": 4.0}


def test_a_correction_is_sized_by_recomputing():
    report = assess(site("OK", LOAD | {"voc_fraction": "85%"}, type="terminal"))
    assert finding(report, "OK-LOAD-VOC-85").adds_tpy == pytest.approx(6.594 * 0.15, rel=1e-3)
    assert report.sources[0].corrections[0].adds_tpy == finding(report, "OK-LOAD-VOC-85").adds_tpy


def test_an_hourly_correction_is_sized_in_pounds_an_hour():
    broken = finding(assess(site("TX", LOAD | HOURLY)), "TX-LOAD-95F")
    assert (broken.adds_tpy, broken.adds_lb_hr) == (0, pytest.approx(175.7 - 138.4, abs=0.1))


def test_a_source_that_is_based_on_the_corrected_one_counts():
    water = {"id": "W", "kind": "loading", "liquid": "water", "method": "water_fraction", "based_on": "L1"}
    report = assess(site("TX", LOAD | {"saturation_factor": 0.3}, water | {"throughput": "550 MMgal/yr"}))
    assert finding(report, "AP42-SATURATION").adds_tpy == pytest.approx(6.594, rel=1e-3)


def test_failures_come_largest_first():
    report = assess(site("OK", LOAD | {"voc_fraction": "85%"}, FLASHING | {"separator_pressure": "20 psig"}))
    assert [each.rule for each in report.findings[:2]] == ["OK-VBE-PRESSURE", "OK-LOAD-VOC-85"]


def test_the_report_says_when_the_parts_do_not_add_up(run, tmp_path):
    # Each correction doubles the emissions, so with the other in place each adds half of 6.594 tpy.
    path = save(tmp_path / "site.yaml", site("OK", LOAD | {"saturation_factor": 0.3, "voc_fraction": "50%"}))
    assert "by +4.946 tpy. Their sizes add to 6.594 tpy" in " ".join(run("check", path).out.split())
