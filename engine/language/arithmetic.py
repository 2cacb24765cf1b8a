"""Arithmetic on quantities, dates and series, with bounds carried through unknowns."""

import math
import operator
from collections.abc import Callable
from datetime import date, timedelta
from typing import Any

from ..methods.out_of_range import OutOfRange
from ..model.fields import Type
from ..model.problems import BadValue
from ..model.series import Series, add_months
from ..model.units import DIMENSIONS, Either
from ..model.unknown import Unknown, because, bounds, merged
from .conversion import as_type, is_plain, powers_in, product_type
from .expression import DATE, NUMBER, Expression, Scope, Written, combine, value_of

DAYS = Type("number", DIMENSIONS["days"])
MONTHS = Type("number", DIMENSIONS["months"])
#: What lies between two readings on a scale whose zero is a convention.
DIFFERENCES = {
    DIMENSIONS[name]: Type("number", DIMENSIONS[f"{between}_difference"])
    for name, between in (("temperature", "temperature"), ("gauge_pressure", "pressure"))
}
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
NO_VALUE = because("the arithmetic has no result for these inputs, as when dividing by zero")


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
        except OutOfRange as error:
            return because(str(error))
        except (ArithmeticError, ValueError):
            return NO_VALUE

    return combine(evaluate, kind, parts)


def _bounded(symbol: str, left: Any, right: Any) -> Unknown:
    if symbol == "^" or (symbol == "/" and bounds(right)[0] <= 0 <= bounds(right)[1]):
        return merged((left, right))
    corners = [_OPERATIONS[symbol](a, b) for a in bounds(left) for b in bounds(right)]
    # Zero times an unbounded factor is zero at that corner; the other corners carry the infinity.
    corners = [0.0 if math.isnan(corner) else corner for corner in corners]
    return merged((left, right), min(corners), max(corners))


def _result_type(symbol: str, left: Expression, right: Expression, has_dimensions: bool) -> Type:
    first, second = left.type, right.type
    if symbol in "+-" or (symbol in "*/" and is_plain(second.dimension) and first != NUMBER):
        return first
    if symbol == "*" and is_plain(first.dimension):
        return second
    if not has_dimensions:
        return NUMBER if first.dimension is second.dimension and symbol != "*" else Type("number")
    if symbol != "^":
        return product_type(first, second, 1 if symbol == "*" else -1)
    as_type(right, NUMBER)
    if not powers_in(first):
        return NUMBER
    if not right.constant or not value_of(right).is_integer():
        raise BadValue(
            f"Only a whole power of {first} has a unit. Name its unit under `units`, or with `as`."
        )
    return product_type(NUMBER, first, int(value_of(right)))


def _series_arithmetic(symbol: str, left: Expression, right: Expression) -> Expression:
    """Each month's value, times or over a number."""
    operation, one = _OPERATIONS[symbol], left._replace(type=Type("number", left.type.dimension))

    def scale(series: Series, number: float) -> Series:
        return series.map(lambda value: value and operation(value, number))

    return strict(
        scale, Type(left.type.form, _result_type(symbol, one, right, True).dimension), [left, right]
    )


def _date_arithmetic(symbol: str, left: Expression, right: Expression) -> Expression:
    sign = 1 if symbol == "+" else -1
    if symbol == "-" and right.type == DATE:
        return strict(lambda a, b: float((a - b).days), DAYS, [left, right])
    if symbol in "+-" and right.type == DAYS:
        return strict(lambda day, count: day + timedelta(sign * round(count)), DATE, [left, right])
    if symbol in "+-" and right.type == MONTHS:
        return strict(lambda day, count: add_months(day, sign * round(count)), DATE, [left, right])
    raise BadValue("A date takes + or - with days, months or years, and - with another date.")


def arithmetic(symbol: str, left: Expression, right: Expression, has_dimensions: bool) -> Expression:
    """Without `has_dimensions`, as in rule format 1, a product of two quantities fits any unit."""
    operation = _OPERATIONS[symbol]
    if left.type == DATE:
        return _date_arithmetic(symbol, left, right)
    if left.type.form == "monthly" and right.type.form == "number" and symbol in "*/":
        return _series_arithmetic(symbol, left, right)
    if left.type.form != "number" or right.type.form != "number":
        raise BadValue(f"{symbol} needs numbers, and has {left.type} and {right.type}.")
    for part in (left, right):
        if isinstance(part.type.dimension, Either):
            powers_in(part.type)
    kind = _result_type(symbol, left, right, has_dimensions)
    if symbol in "+-":
        is_between = symbol == "-" and right.type == left.type and not right.constant
        if has_dimensions and is_between and left.type.dimension:
            kind = DIFFERENCES.get(left.type.dimension, kind)
        right = as_type(right, left.type)
    first, second = left.evaluate, right.evaluate

    def evaluate(scope: Scope) -> Any:
        a, b = first(scope), second(scope)
        if type(a) is Unknown or type(b) is Unknown:
            return _bounded(symbol, a, b)
        try:
            return operation(a, b)
        except (ArithmeticError, ValueError):
            return NO_VALUE

    return combine(evaluate, kind, [left, right])._replace(written=Written(symbol, (left, right)))


def extreme(pick: Callable[..., Any], values: list[Any]) -> Any:
    """`min` or `max`. An unknown that could not be the one picked does not matter."""
    if Unknown not in map(type, values):
        return pick(values)
    if date in map(type, values):
        return merged(values)
    low, high = map(pick, zip(*map(bounds, values), strict=True))
    return low if low == high else merged(values, low, high)
