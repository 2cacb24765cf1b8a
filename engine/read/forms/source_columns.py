"""Sharing a form's values among its sources, where it has a column for each."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..labels.lexicon import Ideas
from ..tables.headers import Headers
from .headings import NOT_VALUES
from .lines import Statement, Value
from .meanings import Entry, entry
from .splitting import Form


class Column(NamedTuple):
    #: The words over it, if any.
    name: str
    entries: list[Entry]
    #: The entries that hold for every source.
    shared: list[Entry]


def _abreast(statement: Statement) -> Iterator[list[Value]]:
    """The values that could each be one source's: those with one unit, under one case."""
    groups: dict[object, list[Value]] = {}
    for each in statement.values:
        if each.heading.role not in (*NOT_VALUES, "total", "month"):
            groups.setdefault((each.unit and each.unit.plain, each.heading.case), []).append(each)
    yield from groups.values()


def _count(statements: list[Statement], headers: Headers, subjects: Ideas) -> int:
    """The most sources that two different inputs are each given for."""
    widths = {
        (read.name, len(group))
        for statement in statements
        for group in _abreast(statement)
        if (read := entry(statement, group[0], headers, subjects)).is_input
    }
    counts = Counter(width for _, width in widths)
    likely = (
        width
        for width, count in counts.items()
        if count > 1 or (("throughput", width) in widths and _is_named(statements, width))
    )
    return max(likely, default=1)


def _is_named(statements: list[Statement], width: int) -> bool:
    groups = (group for statement in statements for group in _abreast(statement))
    return any(len({each.heading.name for each in group} - {""}) == width for group in groups)


def _owners(group: list[Value], model: list[Value], is_among_rows: bool) -> list[int | None]:
    """For each value of a row that is not full, its source. None is all of them."""
    starts = [each.column for each in model]
    if len(group) == 1 and (
        not is_among_rows or group[0].cell.span >= len(model) or group[0].column not in starts
    ):
        return [None]
    return [starts.index(each.column) if each.column in starts else -1 for each in group]


def columns_of(form: Form, headers: Headers, subjects: Ideas) -> tuple[list[Column], list[Entry]]:
    """With the entries that are no source's."""
    statements = form.statements
    count = _count(statements, headers, subjects)
    full = [
        (index, group)
        for index, statement in enumerate(statements)
        for group in _abreast(statement)
        if len(group) == count and not statement.gives_way
    ]
    names = next(filter(all, ([each.heading.name for each in group] for _, group in full)), [""] * count)
    shared: list[Entry] = []
    columns, others = [Column(name, [], shared) for name in names], []
    for index, statement in enumerate(statements):
        placed = set()
        for group in _abreast(statement):
            owners: list[int | None] = [0] * len(group) if count == 1 else list(range(count))
            if count > 1 and len(group) != count:
                near, model = min(full, key=lambda each: abs(each[0] - index))
                is_among = full[0][0] < index and any(
                    statements[each].section == statement.section for each, _ in full
                )
                owners = _owners(group, model, is_among or (near > index and bool(group[0].heading.name)))
            for value, owner in zip(group, owners, strict=True):
                read = entry(statement, value, headers, subjects)
                placed.add(value)
                if owner == -1 or (owner is None and read.is_result):
                    others.append(read)
                else:
                    (shared if owner is None else columns[owner].entries).append(read)
        others += [Entry(statement, each, ()) for each in statement.values if each not in placed]
    return columns, others
