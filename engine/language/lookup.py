"""Tables in rule files, and looking a value up in one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ..model.fields import Type
from ..model.problems import BadValue
from ..model.unknown import Unknown, compare, one_of
from .conversion import as_type
from .expression import Expression, combine


class Band(NamedTuple):
    """A row for numbers under a limit, or up to and including it. The first that fits is used."""

    limit: float
    inclusive: bool


@dataclass(frozen=True, slots=True)
class Table:
    name: str
    keys: tuple[Type, ...]
    type: Type
    #: Nested one level for each key. A cell that may be any of several choices is an Unknown.
    rows: dict[Any, Any]
    #: The value where no row fits.
    otherwise: Any


def _row(rows: dict[Any, Any], key: Any) -> Any:
    if type(key) is not float:
        return rows.get(key.casefold() if type(key) is str else key)
    for (limit, inclusive), row in rows.items():
        if compare(key, limit) < inclusive:
            return row
    return None


def _cells(table: Table, rows: Any, keys: Sequence[Any], depth: int = 0) -> Iterator[Any]:
    """Every cell that the keys could select."""
    if rows is None or depth == len(keys):
        yield table.otherwise if rows is None else rows
        return
    key, choices = keys[depth], table.keys[depth].choices
    if type(key) is not Unknown:
        candidates = [_row(rows, key)]
    elif key.among or choices:
        candidates = [_row(rows, choice) for choice in key.among or (choices.values if choices else ())]
    else:
        candidates = [*rows.values(), None]
    for row in candidates:
        yield from _cells(table, row, keys, depth + 1)


def lookup(table: Table, keys: list[Expression]) -> Expression:
    if len(keys) != len(table.keys):
        raise BadValue(f"The table {table.name} takes {len(table.keys)} keys, and has {len(keys)}.")
    evaluators = [as_type(key, wanted).evaluate for key, wanted in zip(keys, table.keys, strict=True)]

    @lru_cache(maxsize=256)
    def find(*values: Any) -> Any:
        cells = list(_cells(table, table.rows, values))
        return one_of(cells, values) if Unknown in map(type, values) else cells[0]

    first = evaluators[0]
    if not evaluators[1:]:
        return combine(lambda scope: find(first(scope)), table.type, keys)
    return combine(lambda scope: find(*[key(scope) for key in evaluators]), table.type, keys)
