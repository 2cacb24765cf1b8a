import datetime
import json

import pytest

import permitlint
from random_sites import random_site
from support import EXAMPLES, finding, save, substance
from tables import HEADER, ROW, changed, delimited, rewritten, rows_of, workbook


@pytest.fixture
def check(tmp_path):
    def run(book, edit=bytes):
        path = tmp_path / "sites.xlsx"
        path.write_bytes(rewritten(book, edit))
        return permitlint.check(path)

    return run


def tons(report):
    assert not report.errors, report.errors
    return [round(each.totals.per_rules["voc_tpy"], 3) for each in report.submissions]


def test_every_sheet_of_sources_is_joined_and_the_others_are_named(check):
    book = workbook(
        Cover=[["Permit application"], ["Operator", "Acme"]],
        East=[["Title"], HEADER, ROW],
        West=[HEADER, changed(id="L2")],
    )
    book["West"].sheet_state = "hidden"
    book["West"].row_dimensions[2].hidden = True
    book["East"].protection.sheet = True
    report = check(book)
    assert tons(report) == [13.189]
    assert [each.location.sheet for each in report.notices] == ["Cover"]


def test_a_sheet_that_says_it_has_no_sources_needs_no_notice_and_is_read_if_it_has_some(check):
    said = ["This sheet holds no sources."]
    report = check(workbook(Help=[said], East=[HEADER, ROW], West=[said, HEADER, changed(id="L2")]))
    assert (tons(report), report.notices) == ([13.189], ())


def test_the_example_workbook_and_csv_hold_the_same_sites():
    one, other = (permitlint.check(EXAMPLES / "tables" / name) for name in ("sites.csv", "sites.xlsx"))
    assert list(map(substance, one.submissions)) == list(map(substance, other.submissions))
    assert (one.errors, other.errors) == ((), ())
    assert [each.verdict for each in one.submissions] == ["pass", "fail", "pass", "pass"]


def test_a_finding_names_its_sheet_and_cell(check):
    report = check(workbook(Sources=[[*HEADER, "VOC Fraction"], [*ROW, "70%"]]))
    assert str(finding(report.submissions[0], "OK-LOAD-VOC-85").location) == "Sources!L2"


@pytest.mark.parametrize("header", ["voc_fraction", "VOC fraction (%)"])
def test_a_percent_cell_means_what_it_displays(check, header):
    book = workbook(Sources=[[*HEADER, "facility.type", header], [*ROW, "wellhead", 0.85]])
    book["Sources"]["M2"].number_format = "0%"
    assert tons(check(book)) == [5.605]


def test_dates_and_numbers_may_be_cells_or_text(check):
    row = changed(throughput="5,500,000", vapor=" 3.4", id=7)
    row[2] = datetime.datetime(2026, 3, 2)
    report = check(workbook(Sources=[HEADER, row]))
    assert (tons(report), report.submissions[0].as_of, report.submissions[0].sources[0].id) == (
        [6.594],
        datetime.date(2026, 3, 2),
        "7",
    )


@pytest.mark.parametrize(("number_format", "status"), [("0.00", "pass"), ("#,##0.000", "warning")])
def test_a_reported_figure_has_the_digits_that_it_displays(check, number_format, status):
    # 71,000 gal emits 0.0851 tpy.
    book = workbook(Sources=[[*HEADER, "Reported VOC (tpy)"], [*changed(throughput=71000), 0.09]])
    book["Sources"]["L2"].number_format = number_format
    assert finding(check(book).submissions[0], "CALC-REPORTED").status == status


def test_merged_cells_hold_for_each_row(check):
    book = workbook(Sources=[HEADER, ROW, changed(id="L2")])
    for column in "ABCI":
        book["Sources"].merge_cells(f"{column}2:{column}3")
    assert tons(check(book)) == [13.189]


def test_facilities_and_months_may_have_sheets_of_their_own(check):
    book = workbook(
        Months=[
            ["ID", "Month", "Monthly throughput (bbl)"],
            ["L1", datetime.date(2025, 12, 1), 50000],
            ["L1", "Jan 2026", 35000],
        ],
        Site=[["Facility", "State", "Permit", "Source class"], ["A", "CO", "gp07", "synthetic minor"]],
        Sources=[["ID", "Kind", "Liquid", "Fill"], ["L1", "loading", "condensate", "bottom"]],
    )
    assert "10.03 tpy" in finding(check(book).submissions[0], "CO-GP07-CAP").message


def formula_book():
    return workbook(Sources=[HEADER, changed(throughput="=5500*1000")])


def saved(value):
    return lambda part: part.replace(b"</f><v></v>", b"</f><v />").replace(
        b"</f><v />", b"</f><v>%s</v>" % value
    )


def test_a_formula_is_read_by_its_saved_value(check):
    assert tons(check(formula_book(), saved(b"5500000"))) == [6.594]


@pytest.mark.parametrize("edit", [bytes, saved(b"0")])
def test_a_formula_that_was_never_worked_out_is_refused(check, edit):
    (error,) = check(formula_book(), edit).errors
    assert (str(error.location), "no saved value" in error.message) == ("Sources!H2", True)


def test_an_unlabelled_row_of_sums_is_not_a_source(check):
    assert tons(check(workbook(Sources=[HEADER, ROW, [*[None] * 7, "=SUM(H2:H2)", "=SUM(I2:I2)"]]))) == [
        6.594
    ]


def test_a_sheet_of_sources_with_no_id_is_not_passed_over(check):
    header, row = (each[:3] + each[5:] for each in (HEADER, ROW))
    report = check(workbook(Good=[HEADER, ROW], Bad=[header, row]))
    assert not report.submissions
    assert {error.location.sheet for error in report.errors} == {"Bad"}


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("old.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        ("locked.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("cut.xlsx", b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_a_workbook_that_cannot_be_opened_says_how_to_save_it(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    (error,) = permitlint.check(tmp_path / name).errors
    assert words in error.message
    assert ".xlsx" in error.message


def test_every_format_gives_one_result(tmp_path):
    sites = [random_site(seed) for seed in range(80)]
    for number, each in enumerate(sites):
        each["facility"]["name"] = f"Site {number}"
        save(tmp_path / f"{number}.yaml", each)
        (tmp_path / f"{number}.json").write_text(json.dumps(each))
    (tmp_path / "all.csv").write_text(delimited(rows_of(*sites)))
    (tmp_path / "all.tsv").write_text(delimited(rows_of(*sites), "\t"))
    workbook(Sources=rows_of(*sites)).save(tmp_path / "all.xlsx")
    report = permitlint.check(tmp_path)
    assert not report.errors
    results = {}
    for each in report.submissions:
        results.setdefault(each.facility, []).append(substance(each))
    assert len(results) == 80
    assert all(five == [five[0]] * 5 for five in results.values())


def test_no_facility_gets_a_verdict_while_a_sheet_of_sources_is_unread(check):
    downwards = [
        ["Throughput (bbl/yr)", 9000],
        ["Separator pressure (psig)", 35],
        ["Diameter", 12],
        ["Height", 20],
    ]
    report = check(workbook(Loading=[HEADER, ROW], Tanks=downwards))
    assert (report.submissions, {error.location.sheet for error in report.errors}) == ((), {"Tanks"})
