"""Conditions expanded into conjunctions, for a matcher to decide.

Each condition gives two sets of productions: those under which it holds, and those under which it
fails. A fact that fires neither leaves it undecided.
"""

from collections.abc import Callable, Sequence
from itertools import product
from math import prod

from ..match.form import NEGATIONS, Fact, Matcher, Network, Production, Test
from ..model.unknown import Unknown
from .expression import Expression, Logic, Probe, Scope

Truths = tuple[bool | None, ...]
_MOST_CONJUNCTIONS = 64
_MOST_REMEMBERED = 2048


def _flag_probe(expression: Expression) -> Probe:
    evaluate = expression.evaluate

    def read(scope: Scope) -> int | None:
        value = evaluate(scope)
        return None if type(value) is Unknown else 1 if value else 0

    return Probe(read, "!=")


class Decision:
    """Called with a worksheet, gives true, false or None for each condition."""

    def __init__(self, conditions: Sequence[Expression], matcher: Matcher) -> None:
        self._conditions = conditions
        self._matcher = matcher
        self._network: Network | None = None
        self._slots: dict[object, Test] = {}
        self._readers: list[Callable[[Scope], int | None]] = []
        # Facts are a few small integers, so a batch repeats them, and the matcher is asked once for each.
        self._answers: dict[Fact, Truths] = {}

    def __call__(self, scope: Scope) -> Truths:
        network = self._network or self._build()
        fact = tuple([read(scope) for read in self._readers])
        truths = self._answers.get(fact)
        if truths is None:
            if len(self._answers) >= _MOST_REMEMBERED:
                self._answers.clear()
            labels = network(fact)
            truths = self._answers[fact] = tuple(
                True if 2 * index + 1 in labels else False if 2 * index in labels else None
                for index in range(len(self._conditions))
            )
        return truths

    def _build(self) -> Network:
        productions = [
            Production(2 * index + holds, tests)
            for index, condition in enumerate(self._conditions)
            for holds in (False, True)
            for tests in self._expand(condition, holds)
        ]
        self._network = self._matcher(productions)
        return self._network

    def _expand(self, condition: Expression, holds: bool) -> list[tuple[Test, ...]]:
        if isinstance(condition.logic, Logic):
            word, parts = condition.logic
            if word == "not":
                return self._expand(parts[0], not holds)
            branches = [self._expand(part, holds) for part in parts]
            if (word == "or") == holds:
                return [tests for branch in branches for tests in branch]
            # Past this size the condition is worked out first, and matched as one flag.
            if prod(map(len, branches)) <= _MOST_CONJUNCTIONS:
                return [tuple(sorted(set().union(*choice))) for choice in product(*branches)]
        slot, operator = self._test(condition)
        return [(Test(slot, operator if holds else NEGATIONS[operator]),)]

    def _test(self, condition: Expression) -> Test:
        if condition.evaluate not in self._slots:
            probe = condition.logic if isinstance(condition.logic, Probe) else _flag_probe(condition)
            self._slots[condition.evaluate] = Test(len(self._readers), probe.operator)
            self._readers.append(probe.read)
        return self._slots[condition.evaluate]
