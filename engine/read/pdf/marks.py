"""What is printed on a page. Distances are in points, from the left and from the top, as the text reads."""

import re
from bisect import bisect_left
from dataclasses import dataclass
from typing import NamedTuple

_FIGURE = re.compile(r"[<>~$(]?\s*[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?\s?[%)]?|#{3,}")


@dataclass(slots=True, eq=False)
class Piece:
    """Text on one baseline: at first a run that was drawn in one go, and in the end a cell."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    font: int = 0
    #: The places of its first and last runs in the order of drawing.
    first: int = 0
    last: int = 0
    #: A space was drawn before it, or after it.
    led: bool = False
    trailed: bool = False

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def is_figure(self) -> bool:
        return len(self.text) < 40 and bool(_FIGURE.fullmatch(self.text))


#: From left to right.
Line = list[Piece]


class Rule(NamedTuple):
    """A straight border. An upright one is `at` a distance from the left, and runs down from `start`."""

    at: float
    start: float
    end: float


class Marks(NamedTuple):
    runs: list[Piece]
    uprights: list[Rule]
    levels: list[Rule]
    #: The share of the page that images cover.
    covered: float = 0.0
    #: The characters that the file gives no meaning for.
    unmapped: int = 0


def is_ruled(rules: list[Rule], low: float, high: float, across: float) -> bool:
    """Whether one of the sorted rules lies between `low` and `high`, where it passes `across`."""
    found = rules[bisect_left(rules, (low,)) : bisect_left(rules, (high,))]
    return any(rule.start <= across <= rule.end for rule in found)
