"""Columns whose headers are no field's name, read by what their words mean."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ...model.fields import SITE
from ...model.problems import BadValue
from ..binding.values import is_blank_text, read_in_words
from ..grid import Cell, Grid, Row
from ..labels.label import read_label
from ..labels.lexicon import Ideas, lexicon
from ..labels.senses import Asked, Match, senses_of
from ..labels.written_units import Unit
from ..tree import Scalar
from .header_rows import Column
from .headers import HEADER_WITHIN, NOTE, UNKNOWN, Headers, Meaning

_WIDEST = 200


def _matches(header: str, is_number: bool, subjects: Ideas, headers: Headers) -> tuple[Match, ...]:
    label = read_label(header)
    return senses_of(
        Asked(label, (label.unit or Unit()) if is_number else None, subjects), headers.vocabulary
    )


def is_a_calculation(names: Iterable[str]) -> bool:
    """Whether columns with these fields work something out, as a list of wells' production does not."""
    found = set(names)
    return "throughput" in found and len(found) > 2 and bool(found & lexicon().telling)


def names_row(grid: Grid, headers: Headers) -> int | None:
    """The index of a header row that is found by what its words mean, since too few are fields' names."""
    for index, row in enumerate(grid.rows[:HEADER_WITHIN]):
        if 2 < len(row.cells) <= _WIDEST and not row.has_figures():
            matches = (_matches(cell.text, True, lexicon().subjects, headers) for cell in row.cells.values())
            if is_a_calculation(match.sense.name for own in matches for match in own[:1] if match.score >= 1):
                return index
    return None


def subjects_of(columns: Mapping[int, Column], kinds: set[str], headers: Headers) -> Ideas:
    """What the table calculates: of the subjects of its kinds, those that a column is for alone."""
    known = lexicon()
    allowed = frozenset(each for each in known.subjects if not kinds or known.kinds[each] in kinds)
    by_name = {sense.name: sense.subjects for sense in known.senses}
    votes: Counter[str] = Counter()
    for column in columns.values():
        own = [each.sense.subjects for each in _matches(column.header, True, allowed, headers) if each.field]
        subjects = frozenset().union(*(own or [by_name.get(column.name, frozenset())])) & allowed
        votes.update(subjects if len(subjects) == 1 else ())
    voted_kinds = {known.kinds[each] for each in votes}
    return frozenset(
        each for each in allowed if votes[each] or (kinds and known.kinds[each] not in voted_kinds)
    )


def _fits(match: Match, cells: Sequence[Cell], column: Column) -> bool:
    """Whether the field accepts every cell. If it does not, the column stays a note and is not refused."""
    try:
        return bool(
            match.field
            and all(any(read_in_words(match.field, Scalar(each.text, column.location))) for each in cells)
        )
    except BadValue:
        return False


def _meaning(
    column: Column, cells: Sequence[Cell], subjects: Ideas, taken: set[str], headers: Headers
) -> Meaning:
    is_number = any(cell.is_quantity() for cell in cells)
    matches = _matches(column.header, is_number, subjects, headers)
    free = [each for each in matches if not each.field or each.field.name not in taken]
    if not free or (free[1:] and not matches[0].yields):
        return UNKNOWN
    match = free[0]
    if not match.field:
        return NOTE if all(match.sense.is_usual(cell.text) for cell in cells) else UNKNOWN
    # A name decides which rows go together, so it is not taken from a header that only resembles one.
    if not is_number and (
        match.field.kinds == (SITE,) or match.field.type.form == "text" or not _fits(match, cells, column)
    ):
        return UNKNOWN
    return Meaning("field", match.field, match.unit.text)


def read_by_meaning(
    columns: dict[int, Column], rows: Sequence[Row], kinds_of: Mapping[int, str], headers: Headers
) -> dict[int, Column]:
    """The unknown columns that can be read. `kinds_of` has each row's kind, where the table gives it."""
    found: dict[int, Column] = {}
    taken = {column.name for column in columns.values()}
    for number, column in columns.items():
        if column.meaning != UNKNOWN or not column.header or len(columns) > _WIDEST:
            continue
        own = [row for row in rows if number in row.cells and not is_blank_text(row.cells[number].text)]
        kinds = {kinds_of[row.number] for row in own if row.number in kinds_of}
        subjects = subjects_of(columns, kinds, headers) or (frozenset() if kinds else lexicon().subjects)
        meaning = (
            _meaning(column, [row.cells[number] for row in own], subjects, taken, headers) if own else UNKNOWN
        )
        if meaning != UNKNOWN and (not meaning.field or kinds <= set(meaning.field.kinds)):
            found[number] = column._replace(meaning=meaning)
            taken.add(found[number].name)
    return found
