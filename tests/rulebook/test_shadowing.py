"""A folder keeps loading, and keeps its meaning, when a release adds a name that it already uses."""

import pytest
import yaml

from permitlint import InputError
from permitlint.rulebook.library import open_library
from support import FIXED_ROOF, FLASHING, LOAD, ROOT, assess, finding, site, substance

RULE = {
    "id": "ACME-1",
    "title": "A company rule",
    "cite": {"judgement": "company policy"},
    "level": "fail",
    "applies_to": "tank",
    "message": "Broken.",
    "fix": "Mend it.",
}
FED = FIXED_ROOF | {"separator_pressure": "40 psig"}


@pytest.fixture
def pack(tmp_path):
    def write(**content):
        (tmp_path / "own.yaml").write_text(yaml.safe_dump(content), encoding="utf-8")
        return tmp_path / "own.yaml"

    return write


def test_a_folders_value_hides_ours_from_its_own_rules_alone(pack):
    rules = pack(values={"fed_under_pressure": "false"}, rules=[RULE | {"require": "fed_under_pressure"}])
    report = assess(site("OK", FED), rules=rules)
    assert finding(report, "ACME-1").status == "fail"
    assert finding(report, "OK-TANK-LOSSES").status == "warning"


@pytest.mark.parametrize("own", [{"let": {"has_flash": "false"}}, {}])
def test_our_value_keeps_our_meaning_of_the_names_inside_it(pack, own):
    rule = RULE | own | {"require": "fed_under_pressure and not has_flash"}
    rules = pack(rules=[rule], **({} if own else {"values": {"has_flash": "false"}}))
    tank = FLASHING | {"separator_pressure": None}
    assert finding(assess(site("OK", tank), rules=rules), "ACME-1").status == "pass"


def test_a_folders_table_and_document_hide_ours(pack):
    table = {"keys": ["liquid"], "gives": "number", "rows": {"crude_oil": "7"}}
    rule = RULE | {"require": "curves[liquid] == 7", "cite": {"document": "ap42-7.1"}}
    rules = pack(
        tables={"curves": table}, documents={"ap42-7.1": {"agency": "Acme", "title": "Own"}}, rules=[rule]
    )
    report = assess(site("OK", FIXED_ROOF), rules=rules)
    assert (finding(report, "ACME-1").status, finding(report, "ACME-1").citation) == ("pass", "Acme, Own.")
    assert report.sources[0].per_rules["breathing_lb_yr"] == pytest.approx(378.0, rel=1e-3)


@pytest.mark.parametrize("name", ["roof_height", "roof_height.maker"])
def test_a_folders_field_takes_the_key_and_ours_moves_aside(pack, name):
    rules = pack(
        fields={"tank": {name: {"type": "text", "help": "Ours."}}},
        rules=[RULE | {"require": f"{name} == 'tall'"}],
    )
    report = assess(site("OK", FIXED_ROOF | {name: "tall", "permitlint_roof_height": "3 ft"}), rules=rules)
    assert finding(report, "ACME-1").status == "pass"
    plain = assess(site("OK", FIXED_ROOF | {"roof_height": "3 ft"}))
    assert report.totals == plain.totals != assess(site("OK", FIXED_ROOF)).totals


def test_a_folders_field_can_take_the_name_of_one_of_our_groups(pack):
    rules = pack(fields={"loading": {"sample": {"type": "text", "help": "Ours."}}})
    load = LOAD | {"sample": "B-17", "permitlint_sample": {"date": "2020-01-01", "origin": "site"}}
    assert finding(assess(site("OK", load), rules=rules), "OK-SAMPLE-AGE").status == "fail"


def test_a_folders_rule_with_our_id_runs_beside_ours(pack):
    rules = pack(rules=[RULE | {"id": "OK-VBE-PRESSURE", "require": "true"}])
    report = assess(site("OK", FLASHING | {"separator_pressure": "20 psig"}), rules=rules)
    assert [each.status for each in report.findings if each.rule == "OK-VBE-PRESSURE"] == ["fail", "pass"]


def test_a_name_that_the_engine_spells_out_is_refused(pack):
    with pytest.raises(InputError, match="throughput clashes"):
        assess(
            site("OK", LOAD), rules=pack(fields={"tank": {"throughput": {"type": "text", "help": "Ours."}}})
        )


def test_a_folder_that_takes_every_other_unstated_name_changes_no_result(pack):
    submission = site("OK", LOAD, FED | FLASHING)
    stated = {"application.date", *(name for source in submission["sources"] for name in source)}
    taken = {}
    for name, field in open_library().vocabulary.fields.items():
        fixed = field.required or (field.role == "result" and not field.since) or "." in name
        if not fixed and name not in stated:
            taken[name] = {"type": "text", "help": "Ours."}
    with pytest.raises(InputError) as refused:
        open_library([str(pack(fields={"source": taken}))])
    # None of these may be newer than the first release, or a folder could be using it.
    engines = {problem.message.split()[0] for problem in refused.value.problems}
    assert engines == {
        *("as_of", "notes", "evidence", "monthly_throughput", "days_per_year", "atmospheric_pressure"),
        *("max_temperature", "max_vapor_pressure", "moved_vapor_pressure", "moved_max_vapor_pressure"),
        "storage_voc_tpy",
    }
    rules = pack(fields={"source": {name: each for name, each in taken.items() if name not in engines}})
    first, second = (substance(assess(submission, rules=each)) for each in (rules, ()))
    assert (first["verdict"], first["totals"]) == (second["verdict"], second["totals"])
    assert [each[:3] for each in first["findings"]] == [each[:3] for each in second["findings"]]


def test_every_released_field_remains_and_every_later_one_says_that_it_is_new():
    """`since` is what lets an older table or folder go on using the name for something else."""
    released = set((ROOT / "tests/released/fields.txt").read_text(encoding="utf-8").split())
    fields = open_library().vocabulary.fields
    named = (each for each in fields.values() if each.role != "derived" and not each.since)
    assert {
        each.name for each in named if not each.name.startswith(("reported.", "justifications."))
    } == released
