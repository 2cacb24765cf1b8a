"""Arithmetic on quantities, dates and series, with bounds carried through unknowns."""

import math
import operator
from collections.abc import Callable
from datetime import date, timedelta
from typing import Any

from ..model.fields import Type
from ..model.problems import BadValue
from ..model.series import add_months
from ..model.units import DIMENSIONS
from ..model.unknown import Unknown, because, bounds, merged
from .expression import DATE, NUMBER, Expression, Scope, as_type, combine, is_plain

DAYS = Type("number", DIMENSIONS["days"])
MONTHS = Type("number", DIMENSIONS["months"])
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_NO_VALUE = because("the arithmetic has no result for these inputs, as when dividing by zero")


def strict(function: Callable[..., Any], kind: Type, parts: list[Expression]) -> Expression:
    """A function of known values. It is unknown if any of them is, or if it has no result."""
    evaluators = [part.evaluate for part in parts]
    only = evaluators[0] if len(evaluators) == 1 else None

    def evaluate(scope: Scope) -> Any:
        values = (only(scope),) if only else [part(scope) for part in evaluators]
        for value in values:
            if type(value) is Unknown:
                return merged(values)
        try:
            return function(*values)
        except (ArithmeticError, ValueError):
            return _NO_VALUE

    return combine(evaluate, kind, parts)


def _bounded(symbol: str, left: Any, right: Any) -> Unknown:
    if symbol == "^" or (symbol == "/" and bounds(right)[0] <= 0 <= bounds(right)[1]):
        return merged((left, right))
    corners = [_OPERATIONS[symbol](a, b) for a in bounds(left) for b in bounds(right)]
    # Zero times an unbounded factor is zero at that corner; the other corners carry the infinity.
    corners = [0.0 if math.isnan(corner) else corner for corner in corners]
    return merged((left, right), min(corners), max(corners))


def _result_type(symbol: str, left: Type, right: Type) -> Type:
    if symbol in "+-" or (symbol in "*/" and is_plain(right.dimension) and left != NUMBER):
        return left
    if symbol == "*" and is_plain(left.dimension):
        return right
    return NUMBER if left.dimension is right.dimension and symbol != "*" else Type("number")


def _date_arithmetic(symbol: str, left: Expression, right: Expression) -> Expression:
    sign = 1 if symbol == "+" else -1
    if symbol == "-" and right.type == DATE:
        return strict(lambda a, b: float((a - b).days), DAYS, [left, right])
    if symbol in "+-" and right.type == DAYS:
        return strict(lambda day, count: day + timedelta(sign * round(count)), DATE, [left, right])
    if symbol in "+-" and right.type == MONTHS:
        return strict(lambda day, count: add_months(day, sign * round(count)), DATE, [left, right])
    raise BadValue("A date takes + or - with days, months or years, and - with another date.")


def arithmetic(symbol: str, left: Expression, right: Expression) -> Expression:
    operation = _OPERATIONS[symbol]
    if left.type == DATE:
        return _date_arithmetic(symbol, left, right)
    if left.type.form != "number" or right.type.form != "number":
        raise BadValue(f"{symbol} needs numbers, and has {left.type} and {right.type}.")
    if symbol in "+-":
        right = as_type(right, left.type)
    first, second = left.evaluate, right.evaluate

    def evaluate(scope: Scope) -> Any:
        a, b = first(scope), second(scope)
        if type(a) is Unknown or type(b) is Unknown:
            return _bounded(symbol, a, b)
        try:
            return operation(a, b)
        except (ArithmeticError, ValueError):
            return _NO_VALUE

    return combine(evaluate, _result_type(symbol, left.type, right.type), [left, right])


def extreme(pick: Callable[..., Any], values: list[Any]) -> Any:
    """`min` or `max`. An unknown that could not be the one picked does not matter."""
    if Unknown not in map(type, values):
        return pick(values)
    if date in map(type, values):
        return merged(values)
    low, high = map(pick, zip(*map(bounds, values), strict=True))
    return low if low == high else merged(values, low, high)
