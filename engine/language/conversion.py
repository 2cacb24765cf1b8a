"""Fitting an expression to the type that is wanted of it, and the unit that a product has."""

from collections.abc import Callable
from typing import Any

from ..model.fields import Type
from ..model.powers import Powers, Step, multiplied, ratio_of, steps_between
from ..model.problems import BadValue
from ..model.series import Series
from ..model.units import DIMENSIONS, Dimension, Either, Measure, Product, plain_unit, product
from ..model.unknown import ABSENT, Unknown, because
from .expression import NUMBER, Expression, Scope, Written


def is_plain(dimension: Dimension | None) -> bool:
    return dimension is not None and dimension.unit in ("", "%") and not isinstance(dimension, Either)


def rescaled(
    expression: Expression, change: Callable[[float], float], kind: Type, written: Written | None
) -> Expression:
    """A number put through a rising function, with its bounds if it is unknown."""
    evaluate = expression.evaluate

    def convert(scope: Scope) -> Any:
        value = evaluate(scope)
        if type(value) is Unknown:
            return Unknown(value.missing, value.reasons, change(value.low), change(value.high))
        return value.map(change) if type(value) is Series else change(value)

    return expression._replace(evaluate=convert, type=kind, written=written)


def steps_for(source: Dimension, target: Dimension) -> tuple[Step, ...] | None:
    """None if no conversion takes the one to the other."""
    if source.powers is None or target.powers is None:
        return None
    return steps_between(source.powers, target.powers)


def _from_either(
    expression: Expression, source: Either, wanted: Type, target: Dimension
) -> Expression | None:
    """The value where it was given in a unit of the wanted kind. In any other, it does not apply."""
    ratios = {
        each: ratio_of(steps) for each in source.among if (steps := steps_for(each, target)) is not None
    }
    evaluate = expression.evaluate

    def pick(scope: Scope) -> Any:
        value = evaluate(scope)
        if type(value) is not Measure:
            return value
        ratio = ratios.get(value.dimension)
        return float(value) * ratio[0] / ratio[1] if ratio else ABSENT

    return expression._replace(evaluate=pick, type=wanted) if ratios else None


def aligned(expression: Expression, other: Expression) -> Expression:
    """A value of several possible units, in the unit that another has. It is unknown if none converts it."""
    evaluate, lead = expression.evaluate, other.evaluate

    def convert(scope: Scope) -> Any:
        value, led = evaluate(scope), lead(scope)
        if type(value) is not Measure or type(led) is not Measure:
            return value
        if (steps := steps_for(value.dimension, led.dimension)) is None:
            return because(f"{led.dimension.unit} cannot be compared with {value.dimension.unit}")
        above, below = ratio_of(steps)
        return float(value) * above / below

    return expression._replace(evaluate=convert, constant=False)


def in_plain_unit(expression: Expression) -> Expression:
    """A long product, in the first named unit that it converts to."""
    source = expression.type.dimension
    if isinstance(source, Product) and len(source.powers or ()) > 2:
        for named in (each for each in DIMENSIONS.values() if steps_for(source, each) is not None):
            return as_type(expression, Type(expression.type.form, named))
    return expression


def _converted(
    expression: Expression, source: Dimension, wanted: Type, target: Dimension
) -> Expression | None:
    unit = plain_unit(source.unit)
    if isinstance(source, Either):
        return _from_either(expression, source, wanted, target)
    if not isinstance(target, Either) and (steps := steps_for(source, target)) is not None:
        if not steps:
            return expression._replace(type=wanted)
        above, below = ratio_of(steps)
        written = Written("converted", (expression,), detail=steps)
        return rescaled(expression, lambda number: number * above / below, wanted, written)
    if wanted.form == "number" and not isinstance(source, Product) and target.accepts(unit):
        return rescaled(
            expression,
            lambda number: target.holding(target.convert(number, unit), unit),
            wanted,
            expression.written,
        )
    return None


def as_type(expression: Expression, wanted: Type) -> Expression:
    """Convert between units of one kind, and refuse anything else that does not fit."""
    have = expression.type
    if have.form == wanted.form == "choice" and have.choices and wanted.choices:
        if set(have.choices.values) & set(wanted.choices.values):
            return expression
    elif {have.form, wanted.form} <= {"choice", "text"}:
        return expression
    elif have.form == wanted.form:
        source, target = have.dimension, wanted.dimension
        if source is target or source is None or target is None or (is_plain(source) and is_plain(target)):
            return expression._replace(type=wanted) if target else expression
        if converted := _converted(expression, source, wanted, target):
            return converted
    is_bare = wanted.dimension and wanted.dimension.unit and have == NUMBER
    example = f", such as 1 {wanted.dimension.unit}" if wanted.dimension and is_bare else ""
    raise BadValue(f"This needs {wanted}{example}, and has {have}.")


def powers_in(kind: Type) -> Powers:
    """The unit of a factor in a product."""
    dimension = kind.dimension
    if dimension is None or dimension.powers is not None:
        return dimension.powers or () if dimension else ()
    if isinstance(dimension, Either):
        raise BadValue(
            f"{dimension.choices} cannot be multiplied alike. Pick one, as in `x into {dimension.unit}`."
        )
    raise BadValue(
        f"A product with {kind} has no meaning, since that scale's zero is a convention. "
        f"Take it as a plain number, as in `x as {dimension.unit}`."
    )


def product_type(left: Type, right: Type, times: int) -> Type:
    """Of `left` times `right` to a power."""
    if left.dimension is None or right.dimension is None:
        return Type("number")
    return Type("number", product(multiplied(powers_in(left), powers_in(right), times)))
