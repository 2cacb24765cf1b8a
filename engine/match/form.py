"""The one form that every rule compiles to: conjunctions of simple comparisons."""

import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

OPERATORS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
NEGATIONS = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}

#: One small integer for each slot, such as the side of a limit that a value lies on. None is unknown.
Fact = tuple[int | None, ...]


class Test(NamedTuple):
    """Holds when the slot's value is known and `value <operator> 0` is true."""

    slot: int
    operator: str


class Production(NamedTuple):
    """Concludes `label` when all of its tests hold."""

    label: int
    tests: tuple[Test, ...]


#: Gives the labels that a fact concludes.
Network = Callable[[Fact], frozenset[int]]
Matcher = Callable[[Sequence[Production]], Network]
