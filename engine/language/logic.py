"""Comparisons, and three-valued `and`, `or` and `not`."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ..match.form import OPERATORS
from ..model.problems import BadValue
from ..model.unknown import Unknown, bounds, compare, merged, one_of
from .expression import FLAG, Expression, Logic, Probe, Scope, combine


def settle(values: Iterable[Any], decisive: bool) -> Any:
    """`or` when `decisive` is true, `and` when false.

    One decisive value settles it, whatever else is unknown. Otherwise any unknown leaves it unknown.
    """
    unknown = []
    for value in values:
        if value is decisive:
            return decisive
        if type(value) is Unknown:
            unknown.append(value)
    return merged(unknown) if unknown else not decisive


def join(word: str, parts: Sequence[Expression]) -> Expression:
    if len(parts) == 1:
        return parts[0]
    evaluators, decisive = [part.evaluate for part in parts], word == "or"
    otherwise = not decisive

    def evaluate(scope: Scope) -> Any:
        result: Any = otherwise
        for part in evaluators:
            value = part(scope)
            if value is not otherwise:
                if value is decisive:
                    return decisive
                if type(value) is Unknown:
                    result = value if result is otherwise else merged([result, value])
        return result

    return combine(evaluate, FLAG, parts, Logic(word, tuple(parts)))


def negate(part: Expression) -> Expression:
    inner = part.evaluate

    def evaluate(scope: Scope) -> Any:
        value = inner(scope)
        return value if type(value) is Unknown else not value

    return combine(evaluate, FLAG, [part], Logic("not", (part,)))


def shown(part: Expression) -> Expression:
    """True only when `part` is known to be true: the test for a credit."""
    inner = part.evaluate
    return combine(lambda scope: inner(scope) is True, FLAG, [part])


def choose(condition: Expression, chosen: Expression, other: Expression) -> Expression:
    test, first, second = condition.evaluate, chosen.evaluate, other.evaluate

    def evaluate(scope: Scope) -> Any:
        holds = test(scope)
        if type(holds) is Unknown:
            return one_of([first(scope), second(scope)], [holds])
        return first(scope) if holds else second(scope)

    return combine(evaluate, chosen.type, [condition, chosen, other])


def _atom(read: Callable[[Scope], int | None], operator: str, operands: list[Expression]) -> Expression:
    truths = {reading: OPERATORS[operator](reading, 0) for reading in (-1, 0, 1)}

    def evaluate(scope: Scope) -> Any:
        reading = read(scope)
        return (
            merged([operand.evaluate(scope) for operand in operands]) if reading is None else truths[reading]
        )

    return combine(evaluate, FLAG, operands, Probe(read, operator))


def _side(a: Any, b: Any, operator: str) -> int | None:
    """The sign of `a - b` where either is unknown. None unless their bounds settle the comparison."""
    (a_low, a_high), (b_low, b_high) = bounds(a), bounds(b)
    least, most = compare(a_low, b_high), compare(a_high, b_low)
    return least if len({OPERATORS[operator](side, 0) for side in range(least, most + 1)}) == 1 else None


def comparison(operator: str, left: Expression, right: Expression) -> Expression:
    form, first, second = left.type.form, left.evaluate, right.evaluate
    if form not in ("number", "date") and (
        operator not in ("==", "!=") or form not in ("choice", "text", "flag")
    ):
        raise BadValue(f"{operator} cannot compare {left.type}.")

    def read_numbers(scope: Scope) -> int | None:
        a, b = first(scope), second(scope)
        return compare(a, b) if type(a) is float and type(b) is float else _side(a, b, operator)

    def read_others(scope: Scope) -> int | None:
        a, b = first(scope), second(scope)
        if type(a) is Unknown or type(b) is Unknown:
            return None
        return 0 if a == b else -1 if a < b else 1

    return _atom(read_numbers if form == "number" else read_others, operator, [left, right])


def membership(subject: Expression, values: frozenset[str]) -> Expression:
    get = subject.evaluate
    everything = frozenset(subject.type.choices.values) if subject.type.choices else None
    folded = frozenset(value.casefold() for value in values)

    def reading(value: Any) -> int | None:
        if type(value) is str:
            return int(value.casefold() in folded)
        possible = value.among or everything
        if possible and possible <= values:
            return 1
        return 0 if possible and possible.isdisjoint(values) else None

    if not everything:
        return _atom(lambda scope: reading(get(scope)), "!=", [subject])

    def evaluate(scope: Scope) -> Any:
        value = get(scope)
        if type(value) is str:
            return value in values
        return merged([value]) if (found := reading(value)) is None else bool(found)

    return combine(evaluate, FLAG, [subject], Probe(get, "!=", reading))


def contains(subject: Expression, items: frozenset[str]) -> Expression:
    evaluate = subject.evaluate

    def read(scope: Scope) -> int | None:
        value = evaluate(scope)
        return None if type(value) is Unknown else int(items <= value)

    return _atom(read, "!=", [subject])
