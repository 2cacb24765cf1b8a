"""What a workbook says outside its tables: in a label with a value beside it, or in a sheet's name."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from ...model.fields import SITE, plain_name
from ...model.problems import Location
from ...model.released import OTHER
from ..binding.values import is_blank_text
from ..grid import Cell, Grid, Row
from ..tree import Scalar
from .headers import HEADER_WORDS, Headers, header_key, is_equipment_id

NAME, STATE = "facility.name", "facility.jurisdiction"
#: Beside one of these, `State` may be where the company gets its mail.
POSTAL = re.compile(r"\b(address|city|zip)\b", re.IGNORECASE)
#: A label is looked for this far down a sheet.
_WITHIN = 200


def _pairs(rows: Iterable[Row]) -> Iterator[tuple[Row, str, int, Cell]]:
    """Each cell that could be a label, with the next that is filled."""
    for row in rows:
        for (_, label), (number, value) in pairwise(sorted(row.cells.items())):
            is_value = not (value.fault or is_blank_text(value.text) or value.text.endswith(":"))
            if is_value and not label.is_quantity():
                yield row, label.text, number, value


def _in_one_cell(rows: Iterable[Row]) -> Iterator[tuple[Row, str, int, Cell]]:
    for row in rows:
        for number, cell in row.cells.items():
            label, _, value = cell.text.partition(":")
            if ":" not in value and not is_blank_text(value.strip()):
                yield row, f"{label}:", number, Cell(value.strip())


def site_names(labels: Iterable[str]) -> tuple[str, ...]:
    """The fields that a label may give for the site, among these other labels."""
    return (NAME,) if any(map(POSTAL.search, labels)) else (NAME, STATE)


def site_labels(grid: Grid, rows: list[Row], headers: Headers) -> list[tuple[str, Scalar]]:
    """The facility's name and state, where these rows give them as `Facility: Bison 1-12H`."""
    rows = rows[:_WITHIN]
    wanted = site_names(cell.text for row in rows for cell in row.cells.values())
    found = []
    for row, label, number, value in chain(_pairs(rows), _in_one_cell(rows)):
        is_label = label.endswith(":") or (len(row.cells) == 2 and not headers.name(value.text))
        if is_label and (name := headers.name(label)) in wanted:
            found.append((name, Scalar(value.text, grid.at(row, number))))
    return found


def source_label(rows: list[Row], headers: Headers) -> str:
    """The id that these rows give as `Tank: T1`, if any."""
    for _, label, _, value in chain(_pairs(rows), _in_one_cell(rows)):
        if is_equipment_id(label) or headers.name(label) == "id":
            return value.text
    return ""


def unreadable_names(grid: Grid, rows: list[Row], headers: Headers) -> Iterator[tuple[Location, str]]:
    """Each cell beside a `Facility:` label that has no value, and why."""
    for row in rows[:_WITHIN]:
        for (_, label), (number, value) in pairwise(sorted(row.cells.items())):
            if value.fault and headers.name(label.text) == NAME:
                yield grid.at(row, number), value.fault


def undisputed(labels: list[tuple[str, Scalar]]) -> dict[str, Scalar]:
    """The labels that have one value, however often they are given."""
    return {
        name: value
        for name, value in dict(labels).items()
        if all(header_key(other.text) == header_key(value.text) for each, other in labels if each == name)
    }


def lists_a_source(grid: Grid, headers: Headers) -> bool:
    """Whether a throughput and another input run down the sheet, each with its figure beside it."""
    labels = (label for _, label, _, value in _pairs(grid.rows[:_WITHIN]) if value.is_quantity())
    fields = (headers.meaning(label).field for label in labels)
    names = {field.name for field in fields if field and field.kinds != (SITE,)}
    return "throughput" in names and len(names) > 1


def kind_named(words: str, headers: Headers) -> str | None:
    """The kind of source that these words are, in the singular or plural."""
    kinds = headers.vocabulary.inputs["kind"].type.choices
    return kinds.find(words) or kinds.find(words.lower().removesuffix("s")) if kinds else None


def may_be_reported(kind: str, headers: Headers) -> bool:
    """Whether a source of this kind may give only its figures."""
    return kind == OTHER or bool(headers.vocabulary.kinds[kind].recomputed_from)


def kind_of_sheet(sheet: str | None, headers: Headers) -> str | None:
    """The one kind that a name such as `Oil Tanks` or `Table 3 Loading` mentions."""
    words = re.sub(HEADER_WORDS["no_kind"], "", plain_name(sheet or "")).split("_")
    # `Other` is a kind only on its own: `Other inputs` are not other sources.
    kinds = {
        kind for word in words if (word != OTHER or len(words) == 1) and (kind := kind_named(word, headers))
    }
    if len(kinds) > 1:
        # A name with two may be of the sources and their device, or of several that are only reported.
        kinds = {kind for kind in kinds if not may_be_reported(kind, headers)} or {OTHER}
    return kinds.pop() if len(kinds) == 1 else None
