"""One calculation, laid out as different people would, gives one answer."""

import pytest

from forms import FLASH, LOADING, STORAGE, before_results, checked, complaints, edited, tons
from support import EXAMPLES, substance
from tables import HEADER, ROW, delimited

ENDINGS = ["xlsx", "csv", "pdf"]
FIGURES = [
    ("S", "Saturation factor", "0.6", ""),
    ("P", "True vapor pressure", "3.4", "psia"),
    ("M", "Vapor molecular weight", "50", "lb/lb-mol"),
    ("T", "Liquid temperature", "530", "deg R"),
    ("Q", "Throughput", "5,500", "Mgal/yr"),
    ("E", "VOC emissions", "6.59", "tpy"),
]
LAYOUTS = {
    "label, symbol, value, unit": lambda symbol, label, value, unit: [label, symbol, value, unit],
    "label = value": lambda _, label, value, unit: [label, "=", value, unit],
    "one cell": lambda _, label, value, unit: [f"{label} = {value} {unit}"],
    "symbol first": lambda symbol, label, value, unit: [f"{symbol} =", value, unit, label],
    "symbol alone": lambda symbol, _, value, unit: [symbol, value, unit],
    "unit in the label": lambda symbol, label, value, unit: [f"{label}, {symbol} ({unit or '-'})", value],
    "unit before": lambda _, label, value, unit: [label, unit, value],
    "footnotes": lambda _, label, value, unit: [f"{label} (c)", value, unit, "[2]"],
    "numbered lines": lambda _, label, value, unit: ["7", label, value, unit, "Permit limit"],
}
ACROSS = [
    ["Truck loading"],
    ["Vapor molecular weight", "", "50"],
    ["Emission point", "Units", "L-1", "L-2", "Total"],
    ["Saturation factor", "", "0.6", "0.6"],
    ["True vapor pressure", "psia", "3.4", "6.8"],
    ["Liquid temperature", "°F", "70", "70"],
    ["Throughput", "Mgal/yr", "5,500", "1,000", "6,500"],
    ["Flare efficiency", "%", "", "95"],
    ["VOC emissions", "tpy", "6.59", "0.12", "6.71"],
]


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_is_read(check, layout, ending):
    report = check([["Truck loading"], *(LAYOUTS[layout](*each) for each in FIGURES)], ending=ending)
    assert (tons(report), complaints(report)) == ({"loading-1": 6.59}, {})


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_column_for_each_source_keeps_one_sources_control_from_the_other(check, ending):
    report = check(ACROSS, ending=ending)
    assert (tons(report), complaints(report)) == ({"L-1": 6.594, "L-2": 0.12}, {})


def test_columns_for_the_year_and_the_hour_are_one_source(check):
    report = check(
        [
            ["Truck loading", "Annual", "Max hourly"],
            ["Saturation factor", "0.6", "0.6"],
            ["Vapor MW", "50", "50"],
            ["TVP (psia)", "3.4", "5.7"],
            ["Temperature (°F)", "70", "100"],
            ["Throughput", "5,500,000 gal/yr", "8,000 gal/hr"],
            ["Pollutant", "lb/hr", "tpy"],
            ["VOC", "30.4", "6.59"],
        ]
    )
    assert (report.sources[0].reported, complaints(report)) == ({"voc_lb_hr": 30.4, "voc_tpy": 6.59}, {})


def test_a_table_to_look_things_up_in_is_not_read(check):
    beside = [["Saturation factors"], ["Submerged, clean", "0.5"], ["Splash, normal service", "1.45"]]
    beside += [["Typical values"], ["Vapor molecular weight", "66"]]
    rows = [[*row, *[""] * (4 - len(row)), *extra] for row, extra in zip(LOADING[2:], beside, strict=False)]
    report = check([*LOADING[:2], *rows, *LOADING[7:]])
    assert (tons(report), complaints(report)) == ({"L-1": 6.594}, {})


def test_decimal_commas(tmp_path):
    rows = [
        [cell.translate(str.maketrans(",.", ".,")) if cell[0].isdigit() else cell for cell in row]
        for row in LOADING
    ]
    (path := tmp_path / "form.csv").write_text(delimited(rows, ";"), encoding="utf-8")
    assert tons(checked(path)) == {"L-1": 6.594}


def test_a_choice_may_be_a_numbered_code(check):
    code = ["Loading method (1 = splash, 2 = submerged)", "2"]
    report = check(edited(LOADING, "Saturation", code))
    assert (tons(report), complaints(report)) == ({"L-1": 6.594}, {})


def test_one_value_in_two_units_is_one_value(check):
    daily = [["Oil hauled", "436.5", "bbl/day"], ["Operating days", "300"]]
    report = check(before_results(edited(LOADING, "Bulk", LOADING[5], ["", "529.67", "°R"]), *daily))
    assert (tons(report), complaints(report)) == ({"L-1": 6.594}, {})


def test_results_before_and_after_the_control_are_told_apart(check):
    after = [["Capture efficiency", "70%"], ["Combustor DRE", "95%"], ["VOC emissions", "2.21", "tpy"]]
    report = check([*LOADING, *after])
    assert report.sources[0].reported == {
        "loading_factor": 2.4,
        "uncontrolled_voc_tpy": 6.59,
        "voc_tpy": 2.21,
    }
    assert not complaints(report)


@pytest.mark.parametrize("ending", ENDINGS)
def test_forms_follow_each_other_and_two_for_one_tank_are_joined(check, ending):
    report = check(LOADING, FLASH, [*STORAGE[:9], ["Turnover factor", "0.465"], *STORAGE[9:]], ending=ending)
    assert list(tons(report)) == ["L-1", "T-1"]
    assert report.sources[1].reported["voc_tpy"] == pytest.approx(37.92 + 2274 / 2000)
    assert not complaints(report)


def test_a_form_may_run_over_a_page(check):
    assert tons(check(LOADING[:5], LOADING[5:], ending="pdf")) == {"L-1": 6.594}


def test_forms_that_share_an_id_are_both_counted(check):
    other = edited(edited(LOADING, "TVP", ["TVP", "6.8", "psia"]), "VOC", ["VOC", "13.19", "tpy"])
    assert tons(check(LOADING, other, LOADING)) == {"L-1": 6.594, "L-1 (2)": 13.189}


def test_a_workbook_may_mix_a_cover_a_table_and_a_form(check):
    report = check([["Site:", "Añejo 1"], ["SIC code", "1311"]], [HEADER, ROW], FLASH)
    assert (report.facility, tons(report)) == ("Añejo 1", {"L1": 6.594, "T-1": 37.922})


def test_the_kind_and_the_method_are_assumptions(check):
    assumed = {each.field: each.value for each in check(FLASH).sources[0].assumptions}
    assert (assumed["kind"], assumed["flash_method"]) == ("tank", "gor")


def test_the_printed_results_settle_an_edition_that_is_not_named(check):
    (tank,) = check(STORAGE).sources
    (edition,) = (each for each in tank.assumptions if each.field == "storage_method")
    assert ("2020" in edition.value, round(tank.as_submitted["working_lb_yr"])) == (True, 1896)


def test_the_example_reads_the_same_printed_as_in_its_workbook():
    book, pages = (checked(EXAMPLES / f"forms/application.{ending}") for ending in ("xls", "pdf"))
    assert substance(book) == substance(pages)
    places = [
        str(each.location) for report in (book, pages) for each in report.findings if each.status == "fail"
    ]
    assert places == ["Flash!C11", "page 2, line 10"]
