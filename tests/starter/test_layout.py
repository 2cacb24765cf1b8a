"""What a person sees on opening a starter workbook."""

from importlib import resources

import pytest
import yaml

from permitlint.starter.contents import starter_for
from starter_sheets import ENTRY, FIRST, KEYS, LABELS, LIBRARY, columns, offered, opened, unit_of

STATES = list(LIBRARY.jurisdictions)


def whole(cell):
    return cell.parent.column_dimensions[cell.column_letter]


@pytest.mark.parametrize("code", STATES)
def test_each_sheet_fits_a_screen_with_all_of_the_example_in_view(code):
    book = opened(code)
    for sheet in (book[title] for title in ENTRY):
        assert 7 * sum(whole(cell).width for cell in sheet[LABELS] if not whole(cell).hidden) <= 1800
        assert not [cell for cell in sheet[FIRST] if cell.value is not None and whole(cell).hidden]
        assert 6 <= sum(not whole(cell).hidden for cell in columns(book, sheet.title).values()) <= 22
        assert (sheet.row_dimensions[KEYS].hidden, "click the +" in sheet["A2"].value) == (True, True)


@pytest.mark.parametrize("code", STATES)
def test_a_sheet_has_its_kinds_fields_under_their_labels(code):
    book, starter = opened(code), starter_for(LIBRARY, code)
    for title, kind in ENTRY.items():
        headings = columns(book, title)
        own = {field.name for field in starter.fields if kind in starter.kinds(field)}
        assert headings.keys() == own - {"kind"} | {"facility.name"}
        for name, cell in headings.items():
            assert cell.value.removesuffix(" *").lower() == LIBRARY.vocabulary.labels[name].lower()


def test_each_folded_group_follows_a_column_that_names_it():
    sheet = opened("TX")["Tanks"]
    assert sheet.sheet_properties.outlinePr.summaryRight is False
    for before, cell in zip(sheet[LABELS], sheet[LABELS][1:], strict=False):
        assert whole(cell).outlineLevel == whole(cell).hidden
        assert whole(before).collapsed == (whole(cell).hidden and not whole(before).hidden)


def test_a_kind_that_the_example_lacks_shows_what_other_examples_use():
    book = opened("CO")
    shown = {name for name, cell in columns(book, "Tanks").items() if not whole(cell).hidden}
    assert {"throughput", "flash_method", "diameter", "reported.voc_tpy"} <= shown
    assert not whole(columns(book, "Other sources")["reported.nox_tpy"]).hidden


def test_units_can_be_picked_and_an_id_stays_text():
    headings = columns(opened("OK"), "Loadouts")
    assert "bbl/day" in offered(unit_of(headings["throughput"])).formula1
    assert (whole(headings["id"]).number_format, whole(headings["rvp"]).number_format) == ("@", "General")


def test_topics_name_fields_that_exist():
    topics = yaml.safe_load((resources.files("permitlint.rules") / "site/topics.yaml").read_text("utf-8"))[
        "topics"
    ]
    known = {*LIBRARY.vocabulary.inputs, *LIBRARY.vocabulary.groups}
    assert {name for names in topics.values() for name in names} <= known
