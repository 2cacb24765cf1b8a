"""Conditions expanded into conjunctions, for a matcher to decide.

Each condition gives two sets of productions: those under which it holds, and those under which it
fails. A fact that fires neither leaves it undecided.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import product
from math import prod
from typing import Any

from ..match.form import NEGATIONS, Fact, Matcher, Network, Production, Test
from ..model.unknown import Unknown
from .expression import Evaluate, Expression, Logic, Probe, Scope

Truths = tuple[bool | None, ...]
#: Gives true, false or None for each condition.
Decision = Callable[[Scope], Truths]
_MOST_CONJUNCTIONS = 64
_MOST_REMEMBERED = 512


def _flag_reading(value: Any) -> int | None:
    return None if type(value) is Unknown else int(value)


class _Expansion:
    def __init__(self, conditions: Sequence[Expression]) -> None:
        self.probes: list[Probe] = []
        self._tests: dict[Evaluate, Test] = {}
        self.productions = [
            Production(2 * index + holds, tests)
            for index, condition in enumerate(conditions)
            for holds in (False, True)
            for tests in self._expand(condition, holds)
        ]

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
        if condition.evaluate not in self._tests:
            logic = condition.logic
            probe = logic if isinstance(logic, Probe) else Probe(condition.evaluate, "!=", _flag_reading)
            self._tests[condition.evaluate] = Test(len(self.probes), probe.operator)
            self.probes.append(probe)
        return self._tests[condition.evaluate]


@lru_cache(maxsize=4096)
def _network(matcher: Matcher, productions: tuple[Production, ...]) -> Network:
    """Cached: productions refer to slots by number, so conditions of one shape can share a network."""
    return matcher(productions)


def _build(conditions: Sequence[Expression], matcher: Matcher) -> Decision:
    expansion = _Expansion(conditions)
    network = _network(matcher, tuple(expansion.productions))
    observers = list(dict.fromkeys(probe.observe for probe in expansion.probes))
    readings = [(observers.index(probe.observe), probe.reading) for probe in expansion.probes]
    # What is observed is a few flags, choices and signs, so a batch repeats it, and the matcher is
    # asked once for each fact.
    by_fact: dict[Fact, Truths] = {}
    by_observation: dict[tuple[Any, ...], Truths] = {}

    def ask(observed: tuple[Any, ...]) -> Truths:
        fact = tuple(
            [reading(observed[index]) if reading else observed[index] for index, reading in readings]
        )
        for answers in (by_fact, by_observation):
            if len(answers) > _MOST_REMEMBERED:
                answers.clear()
        truths = by_fact.get(fact)
        if truths is None:
            labels = network(fact)
            indexes = range(0, 2 * len(conditions), 2)
            truths = by_fact[fact] = tuple(
                True if i + 1 in labels else False if i in labels else None for i in indexes
            )
        by_observation[observed] = truths
        return truths

    known, first, last = by_observation.get, observers[0], observers[-1]

    def decide_one(scope: Scope) -> Truths:
        observed = (first(scope),)
        return known(observed) or ask(observed)

    def decide(scope: Scope) -> Truths:
        observed = tuple([observe(scope) for observe in observers])
        return known(observed) or ask(observed)

    def decide_two(scope: Scope) -> Truths:
        observed = (first(scope), last(scope))
        return known(observed) or ask(observed)

    return {1: decide_one, 2: decide_two}.get(len(observers), decide)


class Deferred:
    """`decide` builds its network when it is first called, since most runs never reach most rules."""

    __slots__ = ("decide",)
    decide: Decision

    def __init__(self, conditions: Sequence[Expression], matcher: Matcher) -> None:
        def first_time(scope: Scope) -> Truths:
            self.decide = _build(conditions, matcher)
            return self.decide(scope)

        self.decide = first_time
