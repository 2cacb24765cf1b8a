"""Workbooks as consultants lay them out. Each loadout is TCEQ's annual case, which emits 6.594 tpy."""

import pytest

import permitlint
from support import finding
from tables import HEADER, ROW, changed, workbook

NO_KIND, NO_SITE = slice(4, 5), slice(0, 2)
COVER = [["Emission calculations"], ["Facility Name:", "Bison"], ["State", "Oklahoma"]]


@pytest.fixture
def check(tmp_path):
    def run(merge=(), columns=None, **sheets):
        book = workbook(**sheets)
        for cells in merge:
            book.worksheets[0].merge_cells(cells)
        book.save(tmp_path / "site.xlsx")
        if columns:
            (tmp_path / "columns.yaml").write_text(columns)
        return permitlint.check(tmp_path / "site.xlsx", columns=columns and tmp_path / "columns.yaml")

    return run


def tons(report):
    assert not report.errors, report.errors
    return {each.facility: round(each.totals.per_rules["voc_tpy"], 3) for each in report.submissions}


def without(part, *rows):
    return [row[: part.start] + row[part.stop :] for row in rows]


def test_a_header_merged_over_two_rows_is_read_as_one(check):
    upper = [*HEADER[:7], "Throughput", "Liquid properties", None, None, "VOC"]
    lower = [*[None] * 7, "(gal/yr)", *HEADER[8:], "tpy"]
    merge = [*(f"{column}1:{column}2" for column in "ABCDEFG"), "I1:K1"]
    report = check(merge, Sources=[upper, lower, [*ROW, 6.59]])
    assert tons(report) == {"Añejo 1": 6.594}
    assert finding(report.submissions[0], "CALC-REPORTED").status == "pass"


def test_names_may_be_split_over_two_rows_with_units_on_a_third(check):
    upper = ["Facility", None, "Application", "Source", "Source", None, None, "Annual", "Liquid", "Vapor"]
    lower = ["Name", "State", "Date", "ID", "Type", "Liquid", "Fill", "Throughput", "Temp", "Pressure"]
    rows = [
        [*upper, "Molecular", "VOC"],
        [*lower, "Weight", "Fraction"],
        [*[None] * 7, "gal/yr", "°F", "psia", "-", "%"],
        [*ROW, 100],
    ]
    assert tons(check(Sources=rows)) == {"Añejo 1": 6.594}


def test_a_merged_group_tells_the_hourly_case_from_the_annual(check):
    rows = [
        [*[None] * 8, "Annual", None, None, "Maximum hourly"],
        [*HEADER, "Rate (gal/hr)", "Temp (°F)", "TVP (psia)"],
        [*ROW, 10000, 95, 5.3],
    ]
    report = check(["I1:K1", "L1:N1"], Sources=rows)
    assert tons(report) == {"Añejo 1": 6.594}
    hourly = 12.46 * 0.6 * 5.3 * 50 / 555 * 10
    assert report.submissions[0].sources[0].per_rules["voc_lb_hr"] == pytest.approx(hourly, rel=1e-3)


def test_a_title_is_not_a_group(check):
    rows = [["Maximum and annual loading"], HEADER, ROW]
    assert tons(check(["A1:K1"], Sources=rows)) == {"Añejo 1": 6.594}


@pytest.mark.parametrize(
    ("header", "units", "words"),
    [
        (HEADER, ["bbl/day", "°F", "psia"], "header says gal/yr"),
        (changed(HEADER, temperature="Temperature"), ["gal/yr", "Réaumur", "psia"], "not a known unit"),
    ],
)
def test_a_row_of_units_is_never_overruled(check, header, units, words):
    report = check(Sources=[header, [*[None] * 7, *units], ROW])
    assert not report.submissions
    assert words in report.errors[0].message


def test_short_forms_and_row_numbers_are_understood(check):
    header = ["#", *HEADER[:-1], "Mol. Wt.", "Sat. Factor", "VOC wt%", "VOC Emissions (tons/yr)¹"]
    report = check(Sources=[header, [1, *ROW, 0.6, 100, 6.59], [2]])
    assert tons(report) == {"Añejo 1": 6.594}
    assert report.submissions[0].totals.reported["voc_tpy"] == 6.59


def test_a_sheets_name_gives_the_kind_and_a_summary_joins_by_id(check):
    report = check(
        Summary=[["EPN", "VOC (tpy)"], ["L1", 6.59]],
        **{
            "Tank Truck Loading": [*without(NO_KIND, HEADER, ROW), [], ["Notes:"]],
            "Oil Tanks": [["Tank No.", "BOPD"], ["T1", 70]],
        },
    )
    assert not report.errors
    kinds = [(each.id, each.kind) for each in report.submissions[0].sources]
    assert kinds == [("L1", "loading"), ("T1", "tank")]
    assert finding(report.submissions[0], "CALC-REPORTED").status == "pass"


@pytest.mark.parametrize(
    "sheets",
    [
        {"Loading and Tanks": without(NO_KIND, HEADER, ROW)},
        {"Loading": without(NO_KIND, HEADER, ROW, ROW)},
        {"Loading": without(NO_KIND, HEADER, ROW), "Tanks": without(NO_KIND, HEADER, ROW)},
        {"Loading": without(NO_KIND, HEADER, ROW, changed(id="Total oil"))},
    ],
)
def test_a_sheets_name_does_not_settle_what_is_in_doubt(check, sheets):
    report = check(**sheets)
    assert report.errors
    assert not report.submissions


def test_a_labelled_sum_on_a_sheet_with_no_kind_is_not_a_source(check):
    total = [None, None, None, "Total oil", None, None, "=SUM(G2:G2)"]
    assert tons(check(Loading=[*without(NO_KIND, HEADER, ROW), total])) == {"Añejo 1": 6.594}


def test_the_cover_sheet_may_name_the_site(check):
    report = check(Cover=COVER, Sources=without(NO_SITE, HEADER, ROW))
    assert tons(report) == {"Bison": 6.594}
    assert any("facility.jurisdiction from Cover!B3" in each.message for each in report.notices)


def test_a_mailing_address_does_not_choose_the_rules(check):
    report = check(Cover=[*COVER, ["City", "Tulsa"]], Sources=without(NO_SITE, HEADER, ROW))
    assert "facility.jurisdiction is required" in report.errors[0].message


def test_each_sheet_may_name_its_own_site(check):
    sheets = {
        name: [[f"Facility: {name}"], ["State:", "OK"], *without(NO_SITE, HEADER, ROW)] for name in "AB"
    }
    assert tons(check(**sheets)) == {"A": 6.594, "B": 6.594}


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("TK-1", [["Throughput", 70, "bbl/day"], ["Separator pressure", 20, "psig"]]),
        ("Oil Tanks", [["Vessel", "Oil rate"], ["TK-1", 70]]),
    ],
)
def test_a_sheet_of_sources_that_cannot_be_read_is_an_error_until_it_is_skipped(check, name, rows):
    sheets = {"Sources": [HEADER, ROW], name: rows}
    (error,) = check(**sheets).errors
    assert (error.location.sheet, "skip_sheets" in error.message) == (name, True)
    assert tons(check(columns=f"skip_sheets: [{name}]", **sheets)) == {"Añejo 1": 6.594}


def test_a_lookup_table_is_only_a_notice(check):
    lookup = [["Product", "TVP (psia)", "MW"], ["Crude oil", 3.4, 50]]
    assert tons(check(Sources=[HEADER, ROW], **{"Loading factors": lookup})) == {"Añejo 1": 6.594}


def test_rows_under_a_second_header_do_not_take_the_firsts_units(check):
    second = changed(HEADER, throughput="Throughput (bbl/day)")
    report = check(Sources=[HEADER, ROW, ["Condensate"], second, changed(id="L2", throughput=300)])
    (error,) = report.errors
    assert (str(error.location), "second header" in error.message) == ("Sources!A4", True)
    assert not report.submissions


def test_formulas_filled_down_past_the_last_source_are_not_sources(check):
    assert tons(check(Sources=[HEADER, ROW, [*[None] * 7, 0, 0]])) == {"Añejo 1": 6.594}
