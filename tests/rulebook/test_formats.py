"""What the same rule means in a folder of format 1, and in one of format 2."""

import pytest
import yaml

import permitlint
from support import ENGINE, HEATER, LOAD, assess, finding, site

REPORTED = {"id": "E1", "kind": "engine", "reported": {"voc_tpy": 2, "nox_tpy": 8}}


@pytest.fixture
def pack(tmp_path):
    def write(version, require, applies_to="loading", message="Broken.", keys=None, **sections):
        rule = {"id": "ACME-1", "title": "It must hold", "cite": {"judgement": "policy"}, "level": "fail"}
        rule |= {"applies_to": applies_to, "require": require, "message": message, "fix": "Mend it."}
        content = {"format": version, "rules": [rule | (keys or {})], **sections}
        (tmp_path / "acme.yaml").write_text(yaml.safe_dump(content), encoding="utf-8")
        return tmp_path / "acme.yaml"

    return write


def judged(rules, *sources):
    return finding(assess(site("OK", *sources), rules=rules), "ACME-1")


@pytest.mark.parametrize(
    ("limit", "status"), [("6.6 tpy", "pass"), ("6.59 tpy", "fail"), ("13180 lb/yr", "fail")]
)
def test_a_product_is_converted(pack, limit, status):
    assert judged(pack(2, f"throughput * loading_factor <= {limit}"), LOAD).status == status


def test_a_product_is_shown_in_a_plain_unit(pack):
    assert judged(pack(2, "false", message="{throughput * loading_factor}"), LOAD).message == "6.594 tpy"


@pytest.mark.parametrize(
    "written", ["diameter * diameter <= 5 psia", "throughput / diameter + throughput > 0 bbl/yr"]
)
def test_a_wrong_dimension_is_refused_at_load(pack, written):
    with pytest.raises(permitlint.InputError, match="This needs"):
        permitlint.check(site("OK", LOAD), rules=pack(2, written, "tank"))


@pytest.mark.parametrize(
    ("factor", "status"),
    [
        ("0.5 g/hp-hr", "pass"),
        ("0.67 g/kW-hr", "pass"),
        ("0.0012 lb/hp-hr", "fail"),
        ("0.266 lb/MMBtu", "warning"),
    ],
)
def test_factors_are_compared_only_in_units_that_convert(pack, factor, status):
    engine = ENGINE | {"factors": {"nox": factor}}
    assert judged(pack(2, "factors.nox <= 0.5 g/hp-hr", "engine"), engine).status == status


def test_format_1_keeps_a_conversion_by_hand(pack):
    by_hand = "throughput * loading_factor * 42 / 1000 / 2000 <= {} tpy"
    assert [judged(pack(1, by_hand.format(limit)), LOAD).status for limit in (6.6, 6.59)] == ["pass", "fail"]
    assert permitlint.check(site("OK", LOAD), rules=pack(1, by_hand.format(7))).notices == ()


def test_format_1_keeps_an_unconverted_product_and_says_so(pack):
    report = permitlint.check(site("OK", LOAD), rules=pack(1, "throughput * loading_factor <= 25 tpy"))
    assert finding(report.submissions[0], "ACME-1").status == "fail"
    assert "format: 2" in report.notices[0].message


@pytest.mark.parametrize(("version", "reached"), [(1, ["E1", "H1"]), (2, ["E1"])])
def test_other_is_every_newer_kind_only_in_format_1(pack, version, reached):
    report = assess(site("OK", LOAD, REPORTED, HEATER), rules=pack(version, "kind != other", "other"))
    found = [each for each in report.findings if each.rule == "ACME-1"]
    assert [(each.source, each.status) for each in found] == [(name, "fail") for name in reached]


@pytest.mark.parametrize(("name", "value"), [("count", 3), ("hours", 3), ("power", 3), ("factors.origin", 3)])
def test_a_folders_own_field_does_not_become_ours(pack, name, value):
    fields = {"source": {name: {"type": "number", "help": "The folder's own."}}}
    report = assess(
        site("OK", REPORTED | {name: value}), rules=pack(1, f"{name} == 3", "other", fields=fields)
    )
    assert finding(report, "ACME-1").status == "pass"
    assert (report.verdict, report.sources[0].kind, report.totals.per_rules["nox_tpy"]) == (
        "pass",
        "other",
        8,
    )


@pytest.mark.parametrize(("reduction", "co"), [("50%", 8.087), ("95%", 3.235)])
def test_a_correction_may_raise_any_pollutant_and_lowers_none(pack, reduction, co):
    rules = pack(2, "false", "engine", keys={"correct": {"reductions.co": reduction}})
    report = assess(site("OK", ENGINE), rules=rules)
    assert report.totals.per_rules["co_tpy"] == pytest.approx(co, rel=1e-3)
    assert finding(report, "ACME-1").adds.get("co_tpy", 0) == pytest.approx(co - 3.235, abs=2e-3)
