"""Finding a sheet's header, and telling its rows of data from the rest."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...model.fields import SITE
from ...model.problems import Location, Notice, Problem
from ...model.units import dimension_of, plain_unit
from ..values import is_blank_text
from .grid import Cell, Grid, Row
from .headers import HEADER_WITHIN, UNKNOWN, Headers, Meaning, header_key, unit_fault, unknown_column

#: A sheet that says this near its top, and holds no table, is skipped without a notice.
NO_SOURCES = "This sheet holds no sources."
_TOTAL = re.compile(r"\b(sub-?)?totals?\b|^sum\b", re.IGNORECASE)
_ONLY_TOTAL = re.compile(r"((grand|facility|site|sub)[ -]?)?totals?( \(.*\))?:?|sum:?", re.IGNORECASE)
_FOOTNOTE = re.compile(r"(notes?\b|[*#]|\S+(\s+\S+){3})", re.IGNORECASE)
_QUANTITY = re.compile(r"[<>~$]?\s*[-+−]?[.,]?\d[\d.,\s]*(?:[eE][-+]?\d+)?(.*)", re.DOTALL)


class Column(NamedTuple):
    header: str
    meaning: Meaning
    location: Location
    #: It cannot be read, and stops each facility that has a value in it.
    refused: bool = False


class Table(NamedTuple):
    grid: Grid
    columns: dict[int, Column]
    rows: list[Row]
    #: The widest that a row may be. A wider one has a delimiter inside a value.
    width: int

    def column_of(self, name: str) -> int | None:
        fields = ((number, column.meaning.field) for number, column in self.columns.items())
        return next((number for number, field in fields if field and field.name == name), None)


def _is_quantity(cell: Cell) -> bool:
    match = _QUANTITY.fullmatch(cell.text[:100])
    unit = plain_unit(match[1]) if match else ""
    return bool(cell.fault or (match and (not unit or dimension_of(unit))))


def _says_something(row: Row) -> bool:
    """A row of dashes or N/A is as empty as one of nothing."""
    return not all(is_blank_text(cell.text) for cell in row.cells.values())


def _units_row(row: Row, meanings: dict[int, Meaning]) -> dict[int, str]:
    """The units, if this row under the header holds nothing else."""
    units = {
        number: cell.text.strip("()[]") for number, cell in row.cells.items() if not is_blank_text(cell.text)
    }
    numeric = {number: unit for number, unit in units.items() if dimension_of(plain_unit(unit))}
    filled = (meanings.get(number, UNKNOWN).field for number in units)
    is_source = any(field and field.name in ("id", "kind") for field in filled)
    return {} if is_source or len(numeric) * 2 < len(units) else numeric


def _is_aside(row: Row, identity: int | None, kind: int | None, name: int | None) -> str:
    """Why a row is not data, if it is not."""
    cells = row.cells
    label = cells[identity].text if identity in cells else ""
    if _ONLY_TOTAL.fullmatch(label) or (kind in cells and _ONLY_TOTAL.fullmatch(cells[kind].text)):
        return "a totals row"
    if kind in cells or (kind is None and label):
        return ""
    if len(cells) == 1:
        return "a remark" if name not in cells and _FOOTNOTE.match(cells[min(cells)].text) else ""
    # A row with an id of its own is a source that lacks its kind, whatever its other cells say.
    words = [label] if label else [cell.text for cell in cells.values()]
    pattern = _TOTAL.search if identity else _ONLY_TOTAL.fullmatch
    summed = not label and any(cell.sums for cell in cells.values())
    return "a totals row" if summed or any(map(pattern, words)) else ""


def _names_a_kind(row: Row, headers: Headers) -> bool:
    kinds = headers.vocabulary.inputs["kind"].type.choices
    cells = row.cells.values()
    return (
        bool(kinds)
        and any(map(_is_quantity, cells))
        and any(kinds and kinds.find(cell.text) for cell in cells)
    )


def _skip_reason(grid: Grid, header: Row | None, meanings: dict[int, Meaning], headers: Headers) -> str:
    fields = [meaning.field for meaning in meanings.values() if meaning.field]
    names = {field.name for field in fields}
    if grid.sheet is not None and header_key(grid.sheet) in headers.skipped_sheets:
        return "the column file says to skip it"
    if header is None:
        return "it has no row of field names" if grid.rows else "it is empty"
    of_sources = [field for field in fields if field.kinds != (SITE,) and field.name != "notes"]
    inputs = [field for field in of_sources if not field.name.startswith("reported.")]
    is_sources = (
        names & {"id", "kind"}
        or ("facility.name" in names and inputs)
        or ("throughput" in names and inputs[2:])
    )
    is_facilities = not of_sources and "facility.name" in names
    return "" if is_sources or is_facilities else "it has no id or kind column"


def _disclaims(grid: Grid) -> bool:
    return any(cell.text.endswith(NO_SOURCES) for row in grid.rows[:2] for cell in row.cells.values())


def _checked(columns: dict[int, Column], rows: list[Row], headers: Headers, path: str) -> Iterator[Problem]:
    """Refuse each column that could change the answer and cannot be read."""
    for number, column in columns.items():
        fault = unit_fault(column.meaning)
        if not fault and column.meaning.role != "unknown":
            continue
        cells = [
            row.cells[number]
            for row in rows
            if number in row.cells and not is_blank_text(row.cells[number].text)
        ]
        if cells and not fault:
            near = headers.near(column.header) if column.header else None
            fault = unknown_column(column.header, near) if near or any(map(_is_quantity, cells)) else ""
        if cells and fault:
            columns[number] = column._replace(refused=True)
            yield Problem(path, column.location, fault)


def find_table(grid: Grid, headers: Headers, path: str, remarks: list[Problem]) -> Table | None:
    """None for a sheet that is skipped. Errors, and notices of what was skipped, go to `remarks`."""
    scores = [headers.count(cell.text for cell in row.cells.values()) for row in grid.rows[:HEADER_WITHIN]]
    start = scores.index(max(scores)) if max(scores, default=0) > 1 else None
    header = None if start is None else grid.rows[start]
    meanings = {number: headers.meaning(cell.text) for number, cell in header.cells.items()} if header else {}
    if (reason := _skip_reason(grid, header, meanings, headers)) or header is None or start is None:
        if grid.sheet is not None and not _disclaims(grid):
            remarks.append(
                Notice(path, Location(sheet=grid.sheet), f"Skipped the sheet {grid.sheet}: {reason}.")
            )
        return None
    body = [row for row in grid.rows[start + 1 :] if row.cells != header.cells and _says_something(row)]
    units = _units_row(body[0], meanings) if body else {}
    for number, unit in units.items():
        if number in meanings and not meanings[number].unit:
            meanings[number] = meanings[number]._replace(unit=unit)
    if not any(
        each.field and each.field.type.form in ("monthly", "dated") and not each.entry
        for each in meanings.values()
    ):
        meanings = {number: UNKNOWN if each.role == "period" else each for number, each in meanings.items()}
    columns = {
        number: Column(header.cells[number].text, each, grid.at(header, number))
        for number, each in meanings.items()
    }
    table = Table(grid, columns, [], max(header.width, min((row.width for row in body), default=0)))
    keys = [table.column_of(name) for name in ("id", "kind", "facility.name")]
    for row in body[1:] if units else body:
        if aside := _is_aside(row, *keys):
            remarks.append(
                Notice(path, grid.at(row, min(row.cells)), f"Skipped row {row.number}: it is {aside}.")
            )
        else:
            table.rows.append(row)
            for number in row.cells.keys() - columns.keys() if row.width <= table.width else ():
                columns[number] = Column("", UNKNOWN, grid.at(row, number))
    if above := next((row for row in grid.rows[:start] if _names_a_kind(row, headers)), None):
        message = (
            f"This looks like a source, above the header in row {header.number}. Keep one table a sheet."
        )
        remarks.append(Problem(path, grid.at(above, min(above.cells)), message))
    remarks += _checked(columns, table.rows, headers, path)
    return table
