"""A laboratory's analysis, in each form that it comes in."""

import io
import json

import pytest

from permitlint.model.problems import Notice, Problem
from permitlint.read.documents import read_data
from permitlint.read.tables.headers import Headers
from permitlint.rulebook.library import open_library
from tables import delimited, workbook

HEADER = ["Facility", "State", "ID", "Kind", "Liquid", "Flash method"]
TANK = ["Bison", "OK", "T1", "tank", "crude oil", "peng_robinson"]
SECOND = [None, None, "T2", *TANK[3:]]
PRINTED = {"Methane (C1)": 3, "i-C4": 7, "H2S": "<0.001", "m,p-Xylene": 2, "o-Xylene": 1, "C10+": 87}
SHARES = {"methane": 3, "isobutane": 7, "h2s": 0, "xylenes": 3, "decanes_plus": 87}
LINES = [list(each) for each in PRINTED.items()]


def read(data, path):
    """Each source's numbers by their last name, the errors, and the notices."""
    vocabulary = open_library().vocabulary
    sources, problems = {}, []
    for each in read_data(data, path, Headers(vocabulary)):
        bound = [each] if isinstance(each, Problem) else each.bound(vocabulary)
        if isinstance(bound, list):
            problems += bound
            continue
        for source in bound.sources:
            numbers = {name: it.value for name, it in source.stated.items() if isinstance(it.value, float)}
            sources[source.id] = {name.removeprefix("liquid_analysis."): it for name, it in numbers.items()}
    errors = "\n".join(str(each) for each in problems if not isinstance(each, Notice))
    return sources, errors, "\n".join(str(each) for each in problems if isinstance(each, Notice))


def document(**keys):
    site = {"name": "Bison", "jurisdiction": "OK"}
    content = {"facility": site, "sources": [{"id": "T1", "kind": "tank", **keys}]}
    return read(json.dumps(content).encode(), "a.json")


def columns(cells):
    return read(delimited([[*HEADER, *cells], [*TANK, *cells.values()]]).encode(), "a.csv")


def sheet(rows, tanks=(TANK,), name="Lab"):
    workbook(Sources=[HEADER, *tanks], **{name: rows}).save(saved := io.BytesIO())
    return read(saved.getvalue(), "a.xlsx")


def test_each_form_gives_the_same_shares():
    expected = ({"T1": SHARES}, "", "")
    assert document(liquid_analysis=PRINTED | {"Total": 100, "basis": "mole"}) == expected
    assert columns(PRINTED | {"Total": 100}) == expected
    for pattern in ("{} (mol%)", "{} mole %", "liquid_analysis.{}"):
        assert columns({pattern.format(name): share for name, share in PRINTED.items()}) == expected
    assert sheet([["Component", "Mole %"], *LINES, ["Total", 100]]) == expected


@pytest.mark.parametrize(
    ("label", "share", "said"),
    [
        *((label, 1, "extended to C10+") for label in ("C7+", "Hexanes+", "Hexanes (C6+)", "Heptanes Plus")),
        ("C1", 1, "repeated"),
        ("Xylenes", 1, "repeated"),
        ("p-Xylene", 1, "repeated"),
        ("Propane", -1, "impossible"),
        ("Propane", "about 6", "not a number"),
        ("Propane", "<5", "too coarse"),
        ("Propane", "1 wt%", "by weight"),
        ("Propane", "1 LV%", "by volume"),
        ("Propane wt%", 1, "by weight"),
        ("Propane (mass fraction)", 1, "by weight"),
        ("Propane (vol%)", 1, "by volume"),
        ("Krypton (mol%)", 1, "not a known component"),
        ("C10 (mol%)", 1, "named C10+"),
        ("Basis", "weight", "by weight or volume"),
    ],
)
def test_a_bad_line_is_refused_in_each_form(label, share, said):
    lines = PRINTED | {label: share}
    results = [document(liquid_analysis=lines), columns(lines)]
    results.append(columns({f"liquid_analysis.{name}": value for name, value in lines.items()}))
    results.append(sheet([["Component", "Mole %"], *LINES, [label, share]]))
    for sources, errors, _ in results:
        assert not sources
        assert said in errors


def test_a_whole_analysis_by_weight_is_refused():
    assert "by weight" in document(liquid_analysis_wt=PRINTED)[1]
    assert "by weight" in sheet([["Component", "Wt %"], *LINES])[1]
    assert "by volume" in sheet([["Liquid volume %"], ["Component", "T1"], *LINES])[1]
    assert "by weight" in sheet([["Basis:", "weight"], ["Component", "T1"], *LINES])[1]
    assert "by weight" in sheet([["Component", "Result", "Units"], *([*each, "wt%"] for each in LINES)])[1]
    assert "by weight" in sheet([["ID", *PRINTED], ["T1", *PRINTED.values()]], name="Oil wt%")[1]
    assert "by weight" in columns({f"liquid_analysis_wt.{name}": 1 for name in PRINTED})[1]


def test_cells_formatted_as_percent_read_as_shown():
    book = workbook(Sources=[HEADER, TANK], Lab=[["Component", "Mole fraction"], ["C1", 0.005], ["C2", 0.02]])
    book["Lab"].append(["C10+", 0.975])
    for cell in book["Lab"]["B"]:
        cell.number_format = "0.0%"
    book.save(saved := io.BytesIO())
    assert read(saved.getvalue(), "a.xlsx")[0] == {"T1": {"methane": 0.5, "ethane": 2, "decanes_plus": 97.5}}


def test_a_sheet_gives_the_plus_fraction_and_ignores_weights():
    rows = [["Component", "Wt %", "Mol %"], *([name, 9, share] for name, share in LINES)]
    sources, _, notices = sheet([*rows, ["C10+ Molecular Weight", 225], ["Sp. Gr. of Decanes Plus", 0.83]])
    assert sources == {"T1": SHARES | {"plus_molecular_weight": 225, "plus_specific_gravity": 0.83}}
    assert "Ignored the column 'Wt %'" in notices


def test_a_sheet_goes_only_to_the_tank_that_it_names():
    tanks, second = (TANK, SECOND), {"T1": {}, "T2": SHARES}
    assert sheet([["Component", "T2"], *LINES], tanks)[0] == second
    assert sheet([["ID", "Component", "Mol %"], *(["T2", *line] for line in LINES)], tanks)[0] == second
    assert sheet([["ID", *PRINTED], ["T2", *PRINTED.values()]], tanks)[0] == second
    assert "no source has that id" in sheet([["Component", "T9"], *LINES], tanks)[1]
    sources, _, notices = sheet([["Component", "Mol %"], *LINES], tanks)
    assert sources == {"T1": {}, "T2": {}}
    assert "Which source" in notices


def test_what_is_not_a_liquid_analysis_keeps_its_meaning():
    reported = {"reported.methane_tpy": 2, "reported.benzene_lb_yr": 3}
    assert columns({"Methane (tpy)": 2, "Benzene (lb/yr)": 3, "H2S": "sweet"})[:2] == ({"T1": reported}, "")
    assert sheet([["Component", "Mol %"], *LINES], name="Gas analysis")[:2] == ({"T1": {}}, "")
    assert sheet([["ID", *PRINTED], ["T1", *PRINTED.values()]], name="Flash gas")[:2] == ({"T1": {}}, "")
    engines = [["ID", "Kind"], *([f"C{number}", "other"] for number in (1, 2, 3))]
    assert list(sheet(engines)[0]) == ["T1", "C1", "C2", "C3"]


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        ([["Component", "Wt %"], *LINES], "by weight"),
        ([["Component", "Mole %"], *LINES, ["Cyclohexane", 1]], "Cyclohexane"),
    ],
)
def test_an_older_workbook_with_a_sheet_that_cannot_be_used_still_opens(rows, fault):
    tanks = ([*TANK[:-1], "simulator"],)
    sources, errors, notices = sheet(rows, tanks)
    assert (sources, errors, fault in notices) == ({"T1": {}}, "", True)
    assert fault in sheet(rows, tanks, name="Liquid analysis")[1]
