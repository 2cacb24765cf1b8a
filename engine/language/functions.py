"""The functions of values that a rule may call."""

import math
from collections.abc import Callable
from datetime import date
from typing import Any

from ..model.display import listing
from ..model.fields import Type
from ..model.problems import BadValue, suggestion
from ..model.series import Series
from ..model.units import DIMENSIONS, product
from ..model.unknown import ABSENT, Unknown, merged
from .arithmetic import extreme, strict
from .conversion import as_type, powers_in
from .expression import DATE, FLAG, NUMBER, TEXT, Expression, Scope, Written, combine
from .flash_functions import FLASH_FUNCTIONS, Signature
from .logic import shown

_ANY_NUMBER = Type("number")
_MONTHLY = Type("monthly")
_SERIES = Type("dated")
#: Stand-ins for result types that depend on the argument's unit.
_ELEMENT = Type("number")
_YEARLY = Type("monthly")


def _of_points(function: Callable[[Series], Any]) -> Callable[[Series], Any]:
    return lambda series: function(series) if series.points else Unknown()


def _date(year: float, month: float, day: float) -> date:
    return date(round(year), round(month), round(day))


_FUNCTIONS: dict[str, Signature] = FLASH_FUNCTIONS | {
    "exp": ((NUMBER,), NUMBER, math.exp),
    "ln": ((NUMBER,), NUMBER, math.log),
    "abs": ((_ANY_NUMBER,), None, abs),
    "log10": ((NUMBER,), NUMBER, math.log10),
    "year": ((DATE,), NUMBER, lambda day: float(day.year)),
    "date": ((NUMBER, NUMBER, NUMBER), DATE, _date),
    "rolling_years": ((_MONTHLY,), _YEARLY, lambda series: series.rolling(12)),
    "calendar_years": ((_MONTHLY,), _YEARLY, Series.calendar_years),
    "between": ((_SERIES, DATE, DATE), None, Series.between),
    "count": ((_SERIES,), NUMBER, lambda series: float(len(series.points))),
    "sum": ((_SERIES,), _ELEMENT, lambda series: math.fsum(series.values())),
    "mean": (
        (_SERIES,),
        _ELEMENT,
        _of_points(lambda series: math.fsum(series.values()) / len(series.points)),
    ),
    "highest": ((_SERIES,), _ELEMENT, _of_points(lambda series: series.highest().value)),
    "latest": ((_SERIES,), _ELEMENT, _of_points(lambda series: series.points[-1].value)),
    "highest_period": ((_SERIES,), TEXT, _of_points(lambda series: series.highest().period)),
    "first_date": ((_SERIES,), DATE, _of_points(lambda series: series.points[0].start)),
    "last_date": ((_SERIES,), DATE, _of_points(lambda series: series.points[-1].end)),
}


def _available(parts: list[Expression]) -> Expression:
    """True when each value that applies is known. Otherwise undecided, naming what is missing."""
    evaluators = [part.evaluate for part in parts]

    def evaluate(scope: Scope) -> Any:
        values = [part(scope) for part in evaluators]
        unknown = [value for value in values if type(value) is Unknown and value is not ABSENT]
        return merged(unknown) if unknown else True

    return combine(evaluate, FLAG, parts)


def _extreme(pick: Callable[..., Any], parts: list[Expression]) -> Expression:
    if parts[0].type.form not in ("number", "date"):
        raise BadValue(f"{pick.__name__} needs numbers or dates, and has {parts[0].type}.")
    parts = [as_type(part, parts[0].type) for part in parts]
    evaluators = [part.evaluate for part in parts]
    picked = combine(lambda scope: extreme(pick, [part(scope) for part in evaluators]), parts[0].type, parts)
    return picked._replace(written=Written("call", tuple(parts), pick.__name__))


def _only(name: str, parts: list[Expression]) -> Expression:
    if len(parts) != 1:
        raise BadValue(f"{name} takes one value.")
    return parts[0]


def lacking(subject: Expression, items: frozenset[str]) -> Expression:
    """The items that a list does not hold, as text, each in backticks."""
    return strict(lambda held: listing(f"`{item}`" for item in sorted(items - held)), TEXT, [subject])


def _root(part: Expression) -> Expression:
    powers = powers_in(as_type(part, _ANY_NUMBER).type)
    if any(exponent % 2 for _, exponent in powers):
        raise BadValue(
            f"The square root of {part.type} has no unit. Name its unit under `units`, or with `as`."
        )
    halved = tuple((name, exponent // 2) for name, exponent in powers)
    return strict(math.sqrt, Type("number", product(halved)), [part])._replace(
        written=Written("call", (part,), "sqrt")
    )


def call(name: str, parts: list[Expression]) -> Expression:
    if name in ("min", "max"):
        return _extreme(min if name == "min" else max, parts)
    if name == "sqrt":
        return _root(_only(name, parts))
    if name == "available":
        return _available(parts)
    if name == "shown":
        return shown(as_type(_only(name, parts), FLAG))
    if name == "known":
        value = _only(name, parts).evaluate
        return combine(lambda scope: type(value(scope)) is not Unknown, FLAG, parts)
    if name == "computed":
        value = _only(name, parts).evaluate
        return combine(lambda scope: value(scope) is not ABSENT, FLAG, parts)
    if name not in _FUNCTIONS:
        others = "min max sqrt available shown known computed given used submitted lacking".split()  # noqa: SIM905
        raise BadValue(f"There is no function {name}.{suggestion(name, [*_FUNCTIONS, *others])}")
    takes, gives, function = _FUNCTIONS[name]
    if len(parts) != len(takes):
        raise BadValue(f"{name} takes {listing(map(str, takes))}.")
    parts = [
        part if wanted is _SERIES and part.type.form == "monthly" else as_type(part, wanted)
        for part, wanted in zip(parts, takes, strict=True)
    ]
    first = parts[0].type
    if gives is _ELEMENT:
        gives = Type("number", first.dimension)
    elif gives is _YEARLY:
        gives = (
            Type("monthly", DIMENSIONS["throughput"]) if first.dimension is DIMENSIONS["volume"] else first
        )
    return strict(function, gives or first, parts)._replace(written=Written("call", tuple(parts), name))
