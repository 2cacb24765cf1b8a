"""Telling a table of sources from other sheets, and its rows of data from the rest."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...model.fields import SITE, Field, plain_name
from ...model.problems import BadValue, Location, Notice, Problem
from ...model.released import OTHER
from ..binding.values import read_in_words, read_value
from ..grid import Cell, Grid, Row
from ..labels.lexicon import Ideas, lexicon
from ..literals.quantities import is_share
from ..tree import Scalar
from .analysis_columns import is_of_gas, with_components
from .header_rows import WIDEST_WORDED, Column, Heading, find_heading
from .headers import NOTE, UNKNOWN, Headers, Meaning, unknown_column
from .side_labels import NAME, kind_named, kind_of_sheet, lists_a_source, may_be_reported

#: A sheet that says this near its top, and holds no table, is skipped without a notice.
NO_SOURCES = "This sheet holds no sources."
TOTAL = re.compile(r"\b(sub-?)?totals?\b|^sum\b", re.IGNORECASE)
_ONLY_TOTAL = re.compile(r"((grand|facility|site|sub)[ -]?)?totals?( \(.*\))?:?|sum:?", re.IGNORECASE)
_FOOTNOTE = re.compile(r"(notes?\b|[*#]|\S+(\s+\S+){3})", re.IGNORECASE)
_ONE_TABLE = "Keep one table a sheet."


class Table(NamedTuple):
    grid: Grid
    columns: dict[int, Column]
    rows: list[Row]
    #: The widest that a row may be. A wider one has a delimiter inside a value.
    width: int
    #: The rows above the header.
    titles: list[Row]
    #: The sheet holds a second table, so the facilities in this one may lack sources.
    partial: bool = False
    #: A column of numbers was read by its words, so the table may not name its method either.
    is_worded: bool = False
    #: On a starter's sheet, what each row is: a site, or a kind of source.
    kind: str = ""

    def column_of(self, name: str) -> int | None:
        return next((number for number, column in self.columns.items() if column.name == name), None)

    def filled(self, number: int) -> list[Row]:
        """The rows that have a value in this column."""
        return [row for row in self.rows if row.text(number)]

    def kinds_of(self, rows: list[Row], headers: Headers) -> set[str]:
        """The kinds of source that these rows are, as far as their cells or the sheet's name tell."""
        column, of_sheet = self.column_of("kind") or 0, self.kind or kind_of_sheet(self.grid.sheet, headers)
        kinds = (kind_named(row.text(column), headers) if column in row.cells else of_sheet for row in rows)
        return set(filter(None, kinds))


def _aside(row: Row, identity: int | None, kind: int | None, name: int | None) -> str:
    """What a row is, if it is not data. The numbers are those of the id, kind and facility columns."""
    cells = row.cells
    label = cells[identity].text if identity in cells else ""
    if _ONLY_TOTAL.fullmatch(label) or (kind in cells and _ONLY_TOTAL.fullmatch(cells[kind].text)):
        return "a totals row"
    if kind in cells:
        return ""
    sums = any(cell.sums for cell in cells.values())
    if kind is None and label and len(cells) > 1:
        return "a totals row" if sums and TOTAL.search(label) else ""
    texts = [cell.text for cell in cells.values()]
    if all(cell.exact and not cell.text.strip("0.%") for cell in cells.values()):
        return "all zeros"
    if len(cells) == 1:
        (only,) = cells.values()
        return "a remark" if name not in cells and not only.fault and _FOOTNOTE.match(only.text) else ""
    # A row with an id of its own is a source that lacks its kind, whatever its other cells say.
    if label:
        return "a totals row" if TOTAL.search(label) else ""
    says_total = TOTAL.search if identity else _ONLY_TOTAL.fullmatch
    return "a totals row" if sums or any(map(says_total, texts)) else ""


def _is_table(heading: Heading) -> bool:
    """Whether it lists sources or facilities, as a lookup table does not."""
    fields = [column.meaning.field for column in heading.columns.values() if column.meaning.field]
    names = {field.name for field in fields}
    of_sources = [field for field in fields if field.kinds != (SITE,) and field.name != "notes"]
    inputs = [field for field in of_sources if not field.name.startswith("reported.")]
    if NAME in names and (inputs or not of_sources):
        return True
    return bool(names & {"id", "kind"}) or ("throughput" in names and len(inputs) > 2)


def skipped(grid: Grid, reason: str, path: str) -> Notice:
    return Notice(path, grid.location, f"Skipped {'' if grid.page else 'the '}{grid.location}: {reason}.")


def _without_table(grid: Grid, heading: Heading | None, headers: Headers, path: str) -> Iterator[Problem]:
    """Report a sheet that has no table.

    A cover gets a notice, but a sheet that seems to hold sources is an error, since leaving them out could
    turn a failure into a pass.
    """
    if grid.sheet is None or grid.is_marked(NO_SOURCES):
        return
    reason = "it has no id or kind column" if heading else "it has no row of field names"
    # `Oil Tanks` are sources, and `Tank colors` are not.
    last_word = plain_name(grid.sheet).rpartition("_")[2]
    # A list of `Engines` or `Flares` is as often a lookup table, so it only draws the notice.
    kind = kind_named(last_word, headers)
    is_named = (
        kind
        and (not may_be_reported(kind, headers) or last_word.startswith(OTHER))
        and any(row.has_figures() for row in grid.rows)
    )
    if is_named or lists_a_source(grid, headers):
        message = (
            f"The sheet {grid.sheet} seems to hold sources, but {reason}. Give it a header with an ID "
            "column, and one row a source. To leave it out, list it under skip_sheets in a --columns file."
        )
        yield Problem(path, Location(sheet=grid.sheet), message)
    else:
        yield skipped(grid, reason if grid.rows else "it is empty", path)


def _is_source(row: Row, headers: Headers) -> bool:
    kinds = headers.vocabulary.inputs["kind"].type.choices
    return row.has_figures() and any(kinds and kinds.find(cell.text) for cell in row.cells.values())


def _is_header(row: Row, headers: Headers) -> bool:
    texts = [cell.text for cell in row.cells.values()]
    return not row.has_figures() and headers.count(texts) > max(2, len(texts) / 2)


def _column_fault(table: Table, number: int, column: Column, headers: Headers) -> str:
    """Why a column is refused: it could change the answer, and cannot be read."""
    if not column.fault and column.meaning.role != "unknown":
        return ""
    cells = [row.cells[number] for row in table.filled(number)]
    if not cells or column.fault:
        return column.fault if cells else ""
    has_figures = any(cell.is_quantity() for cell in cells)
    near = headers.near(column.header, recent=has_figures) if column.header else None
    return unknown_column(column.header, near) if near or has_figures else ""


def _holds_shares(table: Table) -> bool:
    return any(
        number in row.cells and row.cells[number].text[:1].isdigit()
        for number, column in table.columns.items()
        if column.meaning.field and is_share(column.meaning.field)
        for row in table.rows
    )


def _only_describes(table: Table, number: int, rows: list[Row], headers: Headers) -> bool:
    """Whether a column such as `Routed to` holds words and no ids, or stands beside the device's own."""
    name = table.columns[number].name
    linked = [
        table.column_of(each.name)
        for each in headers.vocabulary.inputs.values()
        if each.linked.startswith(f"{name}.")
    ]
    ids = {row.cells[at].text for row in table.rows if (at := table.column_of("id")) in row.cells and at}
    return any(
        not row.cells.keys().isdisjoint(linked)
        or not (row.cells[number].text in ids or re.search(r"\d", row.cells[number].text))
        for row in rows
    )


def _predates_its_field(table: Table, number: int, headers: Headers) -> bool:
    """Whether this column of words does not fit a field that a later release gave its header to.

    Such a table opened before, with the column carried as a note, and so it still has to.
    """
    column = table.columns[number]
    field = column.meaning.field
    if table.kind or not field or not field.since or headers.mapped(column.header):
        return False
    rows = table.filled(number)
    if any(row.cells[number].is_quantity() for row in rows):
        return False
    # An analysis is never carried as a note: no earlier release read one, and a share that was left out would
    # count as zero.
    is_of_analysis = is_share(field) or field is headers.components.basis or field.name.startswith("plus_")
    if is_of_analysis and _holds_shares(table):
        return False
    if field.inflows and column.header != field.name and _only_describes(table, number, rows, headers):
        return True
    try:
        values = [read_value(field, Scalar(row.cells[number].text, column.location)) for row in rows]
    except BadValue:
        return True
    if field.kinds == (SITE,) and (name := table.column_of(NAME)):
        said = {
            (row.cells[name].text, value and value.value)
            for row, value in zip(rows, values, strict=True)
            if name in row.cells
        }
        return len(said) > len(dict(said))
    return field.kinds != (SITE,) and not table.kinds_of(rows, headers) <= set(field.kinds)


def _table(grid: Grid, heading: Heading, headers: Headers, path: str, remarks: list[Problem]) -> Table:
    width = max(heading.row.width, min((row.width for row in heading.below), default=0))
    table = Table(
        grid, with_components(grid.sheet, heading, headers), [], width, heading.above, kind=heading.kind
    )
    keys = [table.column_of(name) for name in ("id", "kind", NAME)]
    for row in heading.below:
        start = grid.at(row, min(row.cells))
        if _is_header(row, headers):
            message = f"This is a second header, unlike the one in row {heading.row.number}. {_ONE_TABLE}"
            remarks.append(Problem(path, start, message))
            return table._replace(partial=True)
        if aside := _aside(row, *keys):
            remarks.append(Notice(path, start, f"Skipped row {row.number}: it is {aside}."))
            continue
        table.rows.append(row)
        if row.width <= width:
            for number in row.cells.keys() - table.columns.keys():
                table.columns[number] = Column("", UNKNOWN, grid.at(row, number))
    return table


def subjects_of(columns: dict[int, Column], kinds: set[str], headers: Headers) -> Ideas:
    """What the table calculates: of the subjects of its kinds, those that a column is for alone."""
    known = lexicon()
    allowed = frozenset(each for each in known.subjects if not kinds or known.kinds[each] in kinds)
    by_name = {sense.name: sense.subjects for sense in known.senses}
    told: set[str] = set()
    for column in columns.values():
        own = [each.sense.subjects for each in headers.senses(column.header, allowed) if each.field]
        subjects = frozenset().union(*(own or [by_name.get(column.name, frozenset())])) & allowed
        told.update(subjects if len(subjects) == 1 else ())
    told_kinds = {known.kinds[each] for each in told}
    return frozenset(
        each for each in allowed if each in told or (kinds and known.kinds[each] not in told_kinds)
    )


def _fits(field: Field, cells: list[Cell], at: Location) -> bool:
    """Whether the field accepts every cell. If it does not, the column stays a note and is not refused."""
    try:
        return all(any(read_in_words(field, Scalar(each.text, at))) for each in cells)
    except BadValue:
        return False


def _by_words(
    column: Column, cells: list[Cell], subjects: Ideas, taken: set[str], headers: Headers
) -> Meaning:
    is_number = any(cell.is_quantity() for cell in cells)
    matches = headers.senses(column.header, subjects, is_number)
    free = [each for each in matches if not each.field or each.field.name not in taken]
    if not free or (free[1:] and not matches[0].yields):
        return UNKNOWN
    if not (field := free[0].field):
        return NOTE if all(free[0].sense.is_usual(cell.text) for cell in cells) else UNKNOWN
    # A name decides which rows go together, so it is not taken from a header that only resembles one.
    is_name = field.kinds == (SITE,) or field.type.form == "text"
    is_read = is_number or (not is_name and _fits(field, cells, column.location))
    return Meaning("field", field, free[0].unit.text) if is_read else UNKNOWN


def _with_worded_columns(table: Table, headers: Headers) -> Table:
    """With the columns whose headers are no field's name read by what their words mean."""
    columns = dict(table.columns)
    for number, each in table.columns.items():
        # A header keeps the meaning that its words had before a release gave it to a field, unless
        # it gives the unit of one that is harmless where it is not used.
        is_exact = table.kind or each.header == each.name or headers.mapped(each.header)
        field = each.meaning.field
        if field and field.is_recent and not is_exact and not (field.describes and each.meaning.unit):
            columns[number] = each._replace(meaning=UNKNOWN)
    found, taken = {}, {column.name for column in columns.values()}
    for number, column in columns.items():
        if column.meaning != UNKNOWN or not column.header or not (rows := table.filled(number)):
            continue
        kinds = table.kinds_of(rows, headers)
        if not (subjects := subjects_of(columns, kinds, headers)) and kinds:
            continue
        meaning = _by_words(column, [row.cells[number] for row in rows], subjects, taken, headers)
        if meaning != UNKNOWN and (not meaning.field or kinds <= set(meaning.field.kinds)):
            found[number] = column._replace(meaning=meaning)
            taken.add(found[number].name)
    is_worded = any(each.meaning.dimension for each in found.values())
    return table._replace(columns=table.columns | found, is_worded=is_worded)


def _heading(grid: Grid, headers: Headers, path: str, remarks: list[Problem]) -> Heading | None:
    heading = find_heading(grid, headers)
    names = {each.name for each in heading.columns.values() if each.name} if heading else ()
    if is_of_gas(grid.sheet or "") and len(names) < 2:
        # An id and components make a table only if they are a liquid's.
        heading = None
    if heading and _is_table(heading):
        return heading
    if not (worded := find_heading(grid, headers, by_words=True)):
        remarks += _without_table(grid, heading, headers, path)
    return worded


def find_table(
    grid: Grid, keyed: Heading | None, headers: Headers, path: str, remarks: list[Problem]
) -> Table | None:
    """None for a sheet that is skipped. Errors, and notices of what was skipped, go to `remarks`."""
    if headers.skips(grid.name):
        remarks.append(skipped(grid, "the column file says to skip it", path))
        return None
    if not (heading := keyed or _heading(grid, headers, path, remarks)):
        return None
    table = _table(grid, heading, headers, path, remarks)
    if len(table.columns) <= WIDEST_WORDED:
        table = _with_worded_columns(table, headers)
    strays = (row for row in heading.above if _is_source(row, headers) or (keyed and row.has_figures()))
    if stray := next(strays, None):
        message = f"This looks like a source, above the header in row {heading.row.number}. {_ONE_TABLE}"
        remarks.append(Problem(path, grid.at(stray, min(stray.cells)), message))
        table = table._replace(partial=True)
    for number, column in table.columns.items():
        if _predates_its_field(table, number, headers):
            column = column._replace(meaning=UNKNOWN, fault="")
        fault = _column_fault(table, number, column, headers)
        table.columns[number] = column._replace(fault=fault)
        if fault:
            remarks.append(Problem(path, column.location, fault))
    return table
