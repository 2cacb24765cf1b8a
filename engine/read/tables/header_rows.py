"""Finding a sheet's header, which may take a row of groups, a row of names and a row of units."""

from typing import NamedTuple

from ...model.fields import SERIES
from ...model.problems import BadValue, Location, quoted
from ...model.units import dimension_of, plain_unit
from ..binding.values import is_blank_text
from ..grid import Grid, Row
from ..labels.lexicon import lexicon
from ..literals.quantities import check_unit
from ..literals.shares import split_share_unit
from .headers import HEADER_WITHIN, UNKNOWN, Headers, Meaning, is_equipment_id, unit_fault

#: A wider table is read by fields' names alone.
WIDEST_WORDED = 200


class Column(NamedTuple):
    header: str
    meaning: Meaning
    location: Location
    #: Why it cannot be read. It stops each facility that has a value in it.
    fault: str = ""

    @property
    def name(self) -> str:
        return self.meaning.field.name if self.meaning.field else ""


class Heading(NamedTuple):
    columns: dict[int, Column]
    #: The row of names, and the rows on either side of it. `below` has no row of units.
    row: Row
    above: list[Row]
    below: list[Row]
    #: On a starter's sheet, what each row is: a site, or a kind of source.
    kind: str = ""


def _unit(text: str) -> str:
    unit = text.strip("()[] ")
    return unit if dimension_of(plain_unit(unit)) or split_share_unit(unit) == ("", unit) else ""


def _groups(upper: Row | None, lower: Row) -> dict[int, str]:
    """The words over each column. A title, a label and a row of figures group nothing."""
    if upper is None or upper.number != lower.number - 1 or upper.has_figures():
        return {}
    is_title = len(upper.cells) == 1 and min(upper.cells) <= min(lower.cells)
    if is_title or any(cell.text.endswith(":") for cell in upper.cells.values()):
        return {}
    groups = {number: cell.text for number, cell in upper.cells.items()}
    merged = None
    for number in sorted(upper.cells.keys() | lower.cells.keys()):
        if cell := upper.cells.get(number):
            merged = cell.text, number + cell.span
        elif merged and number < merged[1]:
            groups[number] = merged[0]
    return groups


def _joined(group: str, own: str, headers: Headers) -> str:
    """One header from two rows: `Temp` under `Maximum hourly` is not the annual temperature."""
    if not group or group == own or headers.mapped(own):
        return own
    if not own or is_blank_text(own):
        return group
    if headers.meaning(both := f"{group} {own}") != UNKNOWN:
        return both
    if headers.meaning(own) == UNKNOWN and (unit := _unit(own)):
        return f"{group} ({unit})"
    words = group.split()
    lead = group if {"and", "&"} & set(words) else words[0]
    return next((each for each in (f"{lead} {own}", own) if headers.meaning(each) != UNKNOWN), both)


def _columns(grid: Grid, index: int, headers: Headers) -> dict[int, Column]:
    """The columns, if the row at this index holds their names."""
    row = grid.rows[index]
    groups = _groups(grid.rows[index - 1] if index else None, row)
    columns = {}
    for number in sorted(row.cells.keys() | groups.keys()):
        own = row.cells[number].text if number in row.cells else ""
        header = _joined(groups.get(number, ""), own, headers)
        columns[number] = Column(header, headers.meaning(header), grid.at(row, number))
    return columns


def _fields(columns: dict[int, Column]) -> int:
    return len({column.meaning for column in columns.values() if column.name})


def _names_row(grid: Grid, headers: Headers) -> int | None:
    """The row that names the most fields, or the next if the two together say more."""
    scores = [headers.count(cell.text for cell in row.cells.values()) for row in grid.rows[:HEADER_WITHIN]]
    if max(scores, default=0) < 2:
        return None
    best = scores.index(max(scores))
    if best + 1 == len(grid.rows) or grid.rows[best + 1].has_figures():
        return best
    alone, together = (_columns(grid, index, headers) for index in (best, best + 1))
    units = _units(grid.rows[best + 1], grid.rows[best], alone)
    if units and units.keys() <= alone.keys():
        return best
    # Under a group that is merged across them, the second row has columns that the first has not.
    is_fuller = (_fields(together), len(together)) > (_fields(alone), len(alone))
    return best + 1 if is_fuller else best


def _units(row: Row, names: Row, columns: dict[int, Column]) -> dict[int, str]:
    """Its cells, if this row under the names is one of units. A name merged down into it is not one."""
    texts = {
        number: cell.text.strip("()[]")
        for number, cell in row.cells.items()
        if not is_blank_text(cell.text) and cell != names.cells.get(number)
    }
    is_source = any(columns[number].name in ("id", "kind") for number in texts if number in columns)
    units = [text for text in texts.values() if _unit(text)]
    return {} if is_source or len(units) * 2 < len(texts) else texts


def _with_unit(column: Column, unit: str, headers: Headers) -> Column:
    field, dimension = column.meaning.field, column.meaning.dimension
    # Under a quantity, words that are no known unit are refused rather than passed over.
    if not _unit(unit) and (column.meaning.unit or not dimension or not dimension.unit):
        return column
    if dimension and column.meaning.unit:
        try:
            check_unit(dimension, unit, column.meaning.unit)
        except BadValue as error:
            return column._replace(fault=f"The row of units under {quoted(column.header)} {error}")
        return column
    # The unit can decide the field: VOC in % is an input, and in tpy a result.
    header = f"{column.header} ({unit})"
    if headers.mapped(column.header) or (field and headers.meaning(header) == UNKNOWN):
        return column._replace(meaning=column.meaning._replace(unit=unit))
    return column._replace(header=header, meaning=headers.meaning(header))


def _settled(columns: dict[int, Column], headers: Headers) -> dict[int, Column]:
    """Some headers mean a thing only beside, or only without, another."""
    meanings = [column.meaning for column in columns.values()]
    has_series = any(each.field and each.field.type.form in SERIES and not each.entry for each in meanings)
    has_id = any(column.name == "id" for column in columns.values())
    settled = {}
    for number, column in columns.items():
        meaning = column.meaning
        if meaning.role == "period" and not has_series:
            meaning = UNKNOWN
        elif meaning == UNKNOWN and not has_id and is_equipment_id(column.header):
            meaning, has_id = headers.interpret("id"), True
        settled[number] = column._replace(meaning=meaning, fault=column.fault or unit_fault(meaning))
    return settled


def _worded_row(grid: Grid, headers: Headers) -> int | None:
    """The first row whose words mean the inputs of a calculation."""
    for index, row in enumerate(grid.rows[:HEADER_WITHIN]):
        if 2 < len(row.cells) <= WIDEST_WORDED and not row.has_figures():
            likeliest = (match for cell in row.cells.values() for match in headers.senses(cell.text)[:1])
            if lexicon().is_a_calculation(match.sense.name for match in likeliest if match.score >= 1):
                return index
    return None


def find_heading(grid: Grid, headers: Headers, *, by_words: bool = False) -> Heading | None:
    """By fields' names or, for a sheet that has too few of those, by what its words mean."""
    index = (_worded_row if by_words else _names_row)(grid, headers)
    return None if index is None else heading_of(grid, index, _columns(grid, index, headers), headers)


def heading_of(grid: Grid, index: int, columns: dict[int, Column], headers: Headers) -> Heading:
    """These columns, with the units under the row at this index."""
    names = grid.rows[index]
    below = [row for row in grid.rows[index + 1 :] if row.cells != names.cells and row.says_something()]
    if below and (units := _units(below[0], names, columns)):
        # A header that is repeated further down brings its units with it.
        below = [row for row in below[1:] if row.cells != below[0].cells]
        for number in units.keys() & columns.keys():
            columns[number] = _with_unit(columns[number], units[number], headers)
    return Heading(_settled(columns, headers), names, grid.rows[:index], below)
