import pytest

import permitlint
from permitlint import Location
from support import FIXED_ROOF, LOAD, assess, finding, site
from tables import HEADER, ROW, changed, delimited, rows_of

CLEAN = delimited([HEADER, ROW])
SECOND = changed(id="L2")


@pytest.fixture
def check(tmp_path):
    def run(content, name="sites.csv", **options):
        content = delimited(content) if isinstance(content, list) else content
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return permitlint.check(tmp_path / name, **options)

    return run


def tons(report):
    assert not report.errors, report.errors
    return [round(each.totals.per_rules["voc_tpy"], 3) for each in report.submissions]


def only_error(report):
    (error,) = report.errors
    return error


ORDINARY = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-le"),
    "windows-1252": CLEAN.encode("cp1252"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "tabs": delimited([HEADER, ROW], "\t"),
    "decimal commas": delimited([HEADER, changed(vapor="3,4", throughput="5.500.000")], ";"),
    "semicolons with points": delimited([HEADER, ROW], ";"),
    "sep line": "sep=;\n" + delimited([HEADER, changed(vapor="3,4")], ";"),
    "title and gaps": [["Loading losses, 2026"], [], ["", *HEADER, ""], [""] * 5, ["", *ROW, ""]],
    "grouped and spaced": [
        HEADER,
        changed(throughput="5,500,000", temperature=" 70°F ", vapor="3.4\u00a0psia"),
    ],
    "trailing delimiter": CLEAN.rstrip() + ",\n",
    "units row": [[each.split(" (")[0] for each in HEADER], [""] * 7 + ["gal/yr", "deg F", "psia", ""], ROW],
    "repeated header": [HEADER, HEADER, ROW],
    "blanks": [[*HEADER, "RVP", "control_device"], [*ROW, "N/A", "-"]],
    "a row of dashes": [HEADER, [""] * 7 + ["-", "-", "N/A", "-"], ROW],
    "utf-8 with one windows letter": CLEAN.encode().replace("ñ".encode(), b"\xf1"),
    "utf-8 with a mark and one windows letter": CLEAN.encode("utf-8-sig").replace("ñ".encode(), b"\xf1"),
    "full-width letters": [HEADER, changed(state="ＯＫ")],
    "totals row": [HEADER, ROW, ["Total", *[""] * 6, 5500000, "", "", ""]],
    "totals row with a kind": [HEADER, ROW, changed(id="TOTAL")],
    "footnote": [HEADER, ROW, [], ["Prepared from the 2025 run tickets"]],
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_file_gives_the_clean_files_answer(check, name):
    report = check(ORDINARY[name], "SITES.CSV")
    assert tons(report) == [6.594]
    assert report.submissions[0].facility == "Añejo 1"


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Throughput [Mgal/yr]", 5500),
        ("throughput_gal_yr", 5500000),
        ("THROUGHPUT", "5.5 MMgal/year"),
        ("Throughput, gallons per year", "5.5e6"),
        ("BOPD", 5500000 / 42 / 365),
        ("Throughput (BOPD)", 5500000 / 42 / 365),
    ],
)
def test_a_unit_may_be_in_the_header_or_the_cell(check, header, cell):
    assert tons(check([changed(HEADER, throughput=header), changed(throughput=cell)])) == [6.594]


def test_a_percent_header_makes_a_half_mean_half_a_percent(check):
    header = [*HEADER, "Control Device", "Control Efficiency %", "Downtime %"]
    assert tons(check([header, [*ROW, "flare", 98, 0.5]])) == [round(6.594 * (1 - 0.7 * 0.98 * 0.995), 3)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ([HEADER, changed(throughput="5500 bbl/yr")], "header says gal/yr"),
        (delimited([HEADER, changed(throughput="5,500", vapor=3)], ";"), "grouped or decimal"),
        ([HEADER, changed(vapor="3,4")], "point for decimals"),
        ([HEADER, changed(vapor="#REF!")], "spreadsheet error"),
        (CLEAN.replace("3/2/2026", "46083"), "Format the cell as a date"),
        ([HEADER, changed(id="#N/A")], "spreadsheet error"),
        ([[*HEADER, "VOC fraction (%)"], [*ROW, 0.85]], "Write 85%"),
        ([changed(HEADER, temperature="Temperature (psia)"), ROW], "wrong kind of unit"),
        ([[*HEADER, "TVP"], [*ROW, 9]], "must agree"),
        (CLEAN.replace("Crude Oil", '"Crude Oil'), "not closed"),
        (CLEAN + delimited([SECOND]).replace("5500000", "5,500,000"), "more cells than the header"),
        ("a,b\n1,2\n", "No table of sources"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(check, content, words):
    report = check(content)
    assert words in only_error(report).message
    assert not report.submissions


def test_psi_is_refused_for_a_separator(check):
    header = ["Facility", "State", "ID", "Kind", "Separator Pressure (psi)"]
    assert "gauge or absolute" in only_error(check([header, ["A", "OK", "T1", "tank", 35]])).message


def test_another_number_in_the_file_settles_a_comma(check):
    assert tons(check(delimited([HEADER, changed(throughput="5,500", vapor="3.4")], ";"))) == [0.007]
    assert tons(check(delimited([HEADER, changed(throughput="5,500", vapor="3,4")], ";"))) == [0.0]


def test_a_facilitys_cells_may_be_on_its_first_row_only(check):
    blank = ["", "", "", *SECOND[3:]]
    assert tons(
        check([HEADER, ROW, blank, changed(facility="B"), changed(facility="AÑEJO  1", id="L3")])
    ) == [19.783, 6.594]


def test_rows_that_disagree_stop_their_facility_and_no_other(check):
    report = check(
        [
            HEADER,
            ROW,
            changed(id="L2", state="TX"),
            changed(facility="B"),
            changed(facility="B", id="L2", state="OK"),
        ]
    )
    assert only_error(report).location == Location(line=3, row=3, column=2)
    assert [each.facility for each in report.submissions] == ["B"]


def test_a_facility_named_total_is_still_a_facility(check):
    assert tons(check([HEADER, changed(facility="Total"), changed(facility="Total Pad 2")])) == [6.594, 6.594]


def test_a_row_with_numbers_and_no_id_is_an_error(check):
    report = check([HEADER, ROW, [*[""] * 7, 9, "", "", ""]])
    assert not report.submissions
    assert "id is required" in report.errors[0].message


def test_columns_that_identify_a_site_are_carried_as_notes(check):
    report = check([[*HEADER, "Operator", "API #", "Latitude"], [*ROW, "Acme", "3501724567", 35.5]])
    assert report.submissions[0].sources[0].notes == "Operator: Acme; API #: 3501724567; Latitude: 35.5"
    assert "CALC-COLUMNS" not in {each.rule for each in report.submissions[0].findings}


@pytest.mark.parametrize(
    ("header", "cell", "words"),
    [
        ("Flare offline %", 5, '`"Flare offline %": note`'),
        ("Contrl Device", "flare", "Did you mean control_device"),
    ],
)
def test_an_unknown_column_that_could_matter_is_an_error(check, header, cell, words):
    report = check([[*HEADER, header], [*ROW, cell], [*changed(facility="B"), ""]])
    assert words in only_error(report).message
    assert [each.facility for each in report.submissions] == ["B"]


def test_an_unknown_column_of_text_is_a_warning(check):
    warning = finding(check([[*HEADER, "Pumper"], [*ROW, "North route"]]).submissions[0], "CALC-COLUMNS")
    assert (warning.status, warning.location.column, "'Pumper'" in warning.message) == ("warning", 12, True)


def test_a_column_file_maps_a_companys_headers(check, tmp_path):
    (tmp_path / "map.yaml").write_text(
        'Oil hauled: throughput (gal/yr)\n"Flare offline %": control_downtime\nAFE: note\n'
    )
    header = [
        *changed(HEADER, throughput="OIL HAULED"),
        "control_device",
        "control_efficiency",
        "Flare offline %",
        "AFE",
    ]
    report = check([header, [*ROW, "flare", "98%", 0.5, 1234]], columns=tmp_path / "map.yaml")
    assert tons(report) == [round(6.594 * (1 - 0.7 * 0.98 * 0.995), 3)]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("A: throughpt", "Did you mean throughput"),
        ("A: throughput (psia)", "wrong kind"),
        ("A (bbl/yr): throughput (gal/yr)", "header says"),
    ],
)
def test_a_faulty_column_file_is_refused_with_its_line(check, tmp_path, line, words):
    (tmp_path / "map.yaml").write_text(f"# ours\n{line}\n")
    with pytest.raises(permitlint.InputError, match=f"map.yaml:2: .*{words}"):
        check(CLEAN, columns=tmp_path / "map.yaml")


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        (["monthly_throughput.2025-12 (bbl)", "Throughput Jan 2026 (bbl)"], [50000, 35000]),
        (["Monthly Throughput (bbl)"], ["2025-12: 50,000; 2026-01: 35,000"]),
    ],
)
def test_months_may_be_columns_or_one_cell(tmp_path, headers, cells):
    header = ["Facility", "State", "Permit", "Source Class", "ID", "Kind", "Liquid", "Fill", *headers]
    row = ["A", "CO", "GP07", "Synthetic Minor", "L1", "loading", "condensate", "bottom", *cells]
    (tmp_path / "site.csv").write_text(delimited([header, row]))
    assert "10.03 tpy" in finding(assess(tmp_path / "site.csv"), "CO-GP07-CAP").message


def test_a_table_with_no_ending_is_told_by_its_header(check):
    assert tons(check(CLEAN, "piped")) == [6.594]


@pytest.mark.parametrize(
    ("source", "header", "cell"),
    [
        (FIXED_ROOF, "Heated", "Steam coil"),
        (FIXED_ROOF, "Underground", "see note"),
        (FIXED_ROOF, "Liquid Surface Temperature", "ambient"),
        (FIXED_ROOF, "Min TVP", "not measured"),
        (FIXED_ROOF, "Heater", "Steam coil"),
        (LOAD, "Heated", "yes"),
    ],
)
def test_a_column_of_words_that_a_newer_field_is_named_like_is_still_a_note(tmp_path, source, header, cell):
    (tmp_path / "site.csv").write_text(delimited(rows_of(site("TX", source | {header: cell}))))
    report = assess(tmp_path / "site.csv")
    assert header in finding(report, "CALC-COLUMNS").message
    assert report.totals == assess(site("TX", source)).totals


def test_a_column_that_fits_a_newer_field_is_read(tmp_path):
    (tmp_path / "site.csv").write_text(delimited(rows_of(site("TX", FIXED_ROOF | {"Underground": "Yes"}))))
    assert assess(tmp_path / "site.csv").totals.per_rules["breathing_lb_yr"] == 0
