"""From a form to its sources."""

import re
from collections.abc import Sequence
from itertools import takewhile

from ...model.problems import Location
from ...model.shipped import READING, shipped_yaml
from ..binding.reading_notes import Weight
from ..grid import Grid
from ..labels.lexicon import Ideas
from ..tables.decimal_commas import decimal_mark
from ..tables.headers import Headers
from .filling import Filler, scalar
from .headings import NOT_VALUES
from .inference import Words, infer
from .meanings import Entry
from .results import sorted_out
from .source import FormSource
from .source_columns import Column, columns_of
from .splitting import Form

_GENERIC_SHEET = re.compile(r"(sheet|table|page|tab|attachment|appendix)\b|sheet\d|\d", re.IGNORECASE)
_TAG = re.compile(shipped_yaml(f"{READING}/headers.yaml")["id_in_title"])
_TITLE_LINES, _LONGEST_TITLE = 5, 150


def place_of(at: Location) -> str:
    """A page or a sheet, or a text file's row."""
    return str(at.part) or f"row {at.row}"


def _passed_over(source: FormSource, others: Sequence[Entry]) -> None:
    figures = [each for each in others if each.value.is_number]
    if months := [each.value.location for each in figures if each.value.heading.role == "month"]:
        source.note(Weight.UNREAD, f"the columns for each month ({months[0]})", months[0])
    for each in figures:
        if (role := each.value.heading.role) == "month":
            continue
        if each.is_result or role == "total":
            source.pass_over(scalar(each), "a total")
        elif role in NOT_VALUES or (each.matches and not each.field):
            source.pass_over(scalar(each))
        else:
            source.leave_unread(scalar(each))


def _name(source: FormSource, column: Column, form: Form, sheet: str | None, count: int) -> None:
    """Its id, where the form gives none or gives one for all of its columns."""
    is_shared = count > 1 and not any(each.name == "id" for each in column.entries)
    if is_shared and (common := source.values.pop("id", None)):
        source.assume(
            "id", f"{common.text} {column.name}".strip(), "The form's id, with its column's heading."
        )
    elif count > 1 and column.name:
        source.assume("id", " ".join(column.name.split()), "Its column's heading.")
    tags = {tag for text in form.texts[:3] for tag in _TAG.findall(text)}
    if battery := source.values.get("battery"):
        source.assume("id", battery.text, "Its battery's name.")
    if count == 1 and len(tags) == 1:
        source.assume("id", tags.pop(), "From the form's title.")
    if count == 1 and sheet and re.search(r"\d", sheet) and not _GENERIC_SHEET.match(sheet):
        source.assume("id", sheet, "Its sheet's name.")


def _words(form: Form, column: Column, count: int, narrative: Sequence[str]) -> Words:
    remarks = [line.remark for line in form.statements if line.has_numbers and not line.gives_way]
    title = list(takewhile(lambda text: len(text) < _LONGEST_TITLE, form.texts[:_TITLE_LINES]))
    return Words([column.name] if count > 1 else title, title, [*form.texts, *remarks], narrative)


def sources_of(
    form: Form, subjects: Ideas, grid: Grid, headers: Headers, narrative: Sequence[str]
) -> list[FormSource]:
    """`narrative` is the prose of the file's other pages."""
    values = (each for line in form.statements for each in line.values)
    texts = (each.cell.text.lstrip("<") for each in values if each.is_number and not each.cell.exact)
    mark = decimal_mark(texts, grid.notation)
    columns, others = columns_of(form, headers, subjects)
    sources = []
    for column in columns:
        own = [each for each in column.entries if each.is_input] or column.entries or column.shared
        source = FormSource(headers.vocabulary, subjects, own[0].value.location)
        given = {each.name for each in column.entries if each.name != "id"}
        shared = (each for each in column.shared if each.name not in given or each.value.is_number)
        entries = sorted((*shared, *column.entries), key=lambda each: each.value.location.order)
        for statement, value, *_ in entries:
            remark = statement.remark if value.is_number or not columns[1:] else ""
            source.words[value.location] = " ".join((*statement.words, value.cell.text, remark))
        filler = Filler(source, form.lines, mark)
        filler.fill(sorted_out(entries, filler))
        _name(source, column, form, grid.sheet, len(columns))
        infer(source, _words(form, column, len(columns), narrative))
        source.note(Weight.FORM, place_of(source.location), source.location)
        sources.append(source)
    _passed_over(sources[0], others)
    return sources
