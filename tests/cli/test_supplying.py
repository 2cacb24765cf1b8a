"""`--state`, `--set`, `permitlint import`, and which files a folder stands for."""

import json

import pytest
import yaml

import permitlint
from forms import FLASH, LOADING, STORAGE, before_results, checked, edited, tons, written
from support import EXAMPLES, LOAD, save, site

APPLICATION = EXAMPLES / "forms/application.pdf"


def test_a_form_with_no_state_asks_for_one(run, tmp_path):
    ran = run("check", written(tmp_path, LOADING))
    assert (ran.code, "--state" in ran.out) == (2, True)


def test_what_is_supplied_fills_gaps_and_is_listed(run, tmp_path):
    path = written(tmp_path, edited(LOADING, "TVP"), FLASH)
    flags = (
        "--state",
        "Oklahoma",
        "--set",
        "l-1.vapor_pressure=3.4 psia",
        "--set",
        "county=Kay",
        "--set",
        "api=41",
    )
    (report,) = json.loads(run("check", path, *flags, "--format", "json").out)["submissions"]
    assert (report["facility"], round(report["sources"][0]["as_submitted"]["voc_tpy"], 3)) == ("form", 6.594)
    owners = (report, *report["sources"])
    given = [[each["field"] for each in owner["assumptions"] if "--s" in each["basis"]] for owner in owners]
    assert given == [
        ["facility.jurisdiction", "facility.county"],
        ["api_gravity", "vapor_pressure"],
        ["api_gravity"],
    ]


def test_it_overrides_nothing_and_says_so():
    report = permitlint.check(
        site("OK", LOAD), state="TX", values={"L1.throughput": "1 gal/yr", "temperature": 0}
    )
    assert (report.submissions[0].jurisdiction, tons(report.submissions[0])) == ("OK", {"L1": 6.594})
    assert [each.message.partition(" is ")[0] for each in report.notices] == [
        "facility.jurisdiction",
        "L1.throughput",
    ]


def test_it_does_replace_what_was_only_assumed(tmp_path):
    (tank,) = checked(written(tmp_path, STORAGE), values={"storage_method": "ap42_2006"}).sources
    assert tank.as_submitted["working_lb_yr"] != pytest.approx(1896, rel=0.005)


@pytest.mark.parametrize(
    ("flag", "words"),
    [
        ("--state=ZZ", "The state is 'ZZ'"),
        ("--set=liquid", "has no value"),
        ("--set=L-1.liqid=oil", "Did you mean liquid?"),
        ("--set=L-1.liquid=tar", "not one of its choices"),
        ("--set=L-1.county=Kay", "is the site's"),
        ("--set=L-7.liquid=oil", "No source has the id 'L-7'. Did you mean L-1?"),
    ],
)
def test_a_wrong_flag_is_refused(run, tmp_path, flag, words):
    ran = run("check", written(tmp_path, LOADING), "--state=OK", flag)
    assert (ran.code, words in " ".join((ran.out + ran.err).split())) == (2, True)


def test_a_folders_pdf_and_xls_files_are_read_only_on_request(run, tmp_path):
    save(tmp_path / "site.yaml", site("OK", LOAD))
    for name in ("manual.pdf", "old.xls"):
        (tmp_path / name).write_bytes(b"not what it says")
    assert run("check").code == 0
    (tmp_path / "permitlint.toml").write_text('also-read = ["pdf"]')
    assert [each["path"] for each in json.loads(run("check", "--format=json").out)["errors"]] == [
        "manual.pdf"
    ]


def test_an_import_checks_as_its_file_does(run, tmp_path):
    assert run("import", APPLICATION, "--state", "OK", "-o", "site.yaml").code == 0
    imported, original = checked(tmp_path / "site.yaml"), checked(APPLICATION)
    assert [each.per_rules for each in imported.sources] == [each.per_rules for each in original.sources]
    wrong = [
        {(each.rule, each.source) for each in report.findings if each.status != "pass"}
        for report in (imported, original)
    ]
    assert wrong[0] == wrong[1]


def test_an_import_gives_each_values_place_and_label_and_each_unread_line(run, tmp_path):
    text = run("import", written(tmp_path, before_results(LOADING, ["Haul ticket\nfacility: x", "1.4"]))).out
    lines = [" ".join(line.split()) for line in text.splitlines()]
    assert "vapor_pressure: 3.4 psia # Sheet1!B4: TVP of liquid loaded" in lines
    assert "# Not read: 'Haul ticket facility: x' = 1.4 (Sheet1!B8)" in lines
    assert "# To add: facility.jurisdiction" in lines
    assert yaml.safe_load(text)["facility"] == {"name": "form"}


def test_several_files_make_one_site_and_a_bad_one_costs_the_others_nothing(run, tmp_path):
    files = [
        written(tmp_path, [["Site:", "Bison"], *LOADING], ending="csv"),
        written(tmp_path, FLASH),
        "absent.pdf",
    ]
    ran = run("import", *files, "--state", "OK", "-o", "site.yaml")
    report = checked(tmp_path / "site.yaml")
    assert (ran.code, report.facility, tons(report)) == (2, "Bison", {"L-1": 6.594, "T-1": 37.922})


def test_two_sites_are_not_imported_as_one(run, tmp_path):
    ran = run("import", APPLICATION, written(tmp_path, [["Site:", "Bison"], *FLASH]))
    assert (ran.code, "Import one site's files" in " ".join(ran.err.split())) == (2, True)


def test_an_import_never_overwrites(run, tmp_path):
    (tmp_path / "site.yaml").write_text("mine")
    assert (run("import", APPLICATION, "-o", "site.yaml").code, (tmp_path / "site.yaml").read_text()) == (
        2,
        "mine",
    )


@pytest.mark.parametrize(
    "example", sorted(EXAMPLES.glob("*/*.yaml")), ids=lambda path: f"{path.parent.name}-{path.stem}"
)
def test_a_submission_comes_through_an_import_whole(run, tmp_path, example):
    assert run("import", example, "-o", "site.yaml").code == 0
    one, other = (permitlint.check(path).submissions[0] for path in (example, tmp_path / "site.yaml"))
    assert (one.verdict, one.totals) == (other.verdict, other.totals)
