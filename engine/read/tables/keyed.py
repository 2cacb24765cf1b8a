"""A starter's sheet: headings in plain words, over a hidden row that has each one's field.

A key records the heading that was written over it. So a release may reword a label, and a heading that
somebody retypes is read as any other header is, rather than as the field that it replaced.
"""

import re
from typing import NamedTuple

from ...model.fields import plain_name
from ..grid import Grid, Row
from .header_rows import Column, Heading, heading_of
from .headers import HEADER_WITHIN, UNKNOWN, Headers, Meaning

#: A sheet that says this in its first rows is passed over, whatever it holds.
NOT_READ = "permitlint does not read this sheet."
_KEY = re.compile(r"permitlint\|([a-z][a-z0-9_]*)\|([^|]*)\|(.*)", re.IGNORECASE | re.DOTALL)


class _Key(NamedTuple):
    kind: str
    #: Empty for a column that only names a folded group.
    name: str
    label: str


def key_text(kind: str, name: str, label: str) -> str:
    return f"permitlint|{kind}|{name}|{label}"


def is_not_read(grid: Grid) -> bool:
    return grid.is_marked(NOT_READ)


def _words(label: str) -> str:
    """A heading is still the same if only its case or punctuation changes. A % sign is a unit."""
    return plain_name(label.replace("%", " percent "))


def _keys(row: Row) -> dict[int, _Key]:
    matches = ((number, _KEY.fullmatch(cell.text)) for number, cell in row.cells.items())
    return {number: _Key(each[1].lower(), each[2], _words(each[3])) for number, each in matches if each}


def _columns(grid: Grid, shown: Row, keys: dict[int, _Key], headers: Headers) -> dict[int, Column]:
    vocabulary, by_label = headers.vocabulary, {key.label: key for key in keys.values()}
    columns = {}
    for number in sorted(keys.keys() | shown.cells.keys()):
        text, key = shown.cells[number].text if number in shown.cells else "", keys.get(number)
        if text and not (key and key.label == _words(text)):
            key = by_label.get(_words(text))
        if key is None:
            columns[number] = Column(text, headers.meaning(text), grid.at(shown, number))
        elif key.name:
            field = vocabulary.inputs.get(vocabulary.find(key.name) or "")
            meaning = Meaning("field", field) if field else headers.mapped(key.name) or UNKNOWN
            columns[number] = Column(key.name, meaning, grid.at(shown, number))
    return columns


def keyed_heading(grid: Grid, headers: Headers) -> Heading | None:
    """None unless the sheet has a row of keys."""
    found = ((index, keys) for index, row in enumerate(grid.rows[:HEADER_WITHIN]) if (keys := _keys(row)))
    index, keys = next(found, (0, {}))
    if not keys:
        return None
    labels = {key.label for key in keys.values() if key.name}

    def matches(row: Row) -> int:
        return sum(_words(cell.text) in labels for cell in row.cells.values())

    # Where the headings have been deleted, the keys stand alone.
    blank = grid.rows[index]._replace(cells={})
    shown = max(reversed(grid.rows[:index]), key=matches, default=blank)
    columns = _columns(grid, shown if 2 * matches(shown) > len(labels) else blank, keys, headers)
    return heading_of(grid, index, columns, headers)._replace(kind=next(iter(keys.values())).kind)
