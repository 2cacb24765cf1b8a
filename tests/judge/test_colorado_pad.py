"""Colorado's example pad, whole and with one thing changed."""

import pytest
import yaml

from support import EXAMPLES, assess, finding

PAD = EXAMPLES / "co" / "well-pad.yaml"


def raised(report):
    return {(each.rule, each.status) for each in report.findings if each.status != "pass"}


def test_the_pad_draws_no_finding_and_counts_each_permit_at_its_limit():
    report = assess(PAD)
    assert raised(report) == set()
    # 5.9 + 3 + 3, the water loadout's 0.00944 * 1.2, and 0.1 + 2.6 + 1.9.
    assert "16.51 tpy" in finding(report, "CO-GP07-SITE-LIMITS").message


@pytest.mark.parametrize(
    ("source", "change", "rule"),
    [
        ("OIL-1", {"emission_factor": "7.7 lb/bbl", "reported": {"voc_tpy": 3.85}}, "CO-GP08-CAP"),
        ("WATER-1", {"control_device": "flare"}, "CO-TANK-ENCLOSED"),
        ("OIL-2", {"capacity": "12,000 bbl"}, "CO-TANK-QUALIFIES"),
        ("COMPRESSOR", {"reported": {"voc_tpy": 2.6, "hap_tpy": 20}}, "CO-GP07-SITE-LIMITS"),
        ("FUGITIVES", {"reported": {"voc_tpy": 10.4}}, "CO-GP07-SITE-LIMITS"),
    ],
)
def test_one_mistake_breaks_one_rule(source, change, rule):
    pad = yaml.safe_load(PAD.read_text("utf-8"))
    next(each for each in pad["sources"] if each["id"] == source).update(change)
    assert raised(assess(pad)) == {(rule, "fail")}
