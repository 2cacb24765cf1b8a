"""The type and the bounds that a field's declaration gives it."""

from collections.abc import Mapping
from functools import cache
from math import inf
from typing import Any

from ..model.display import listing
from ..model.fields import SERIES, Choices, Field, Type
from ..model.problems import BadValue, suggestion
from ..model.units import DIMENSIONS, EMISSION_RATES, Dimension, Either, compound, plain_unit
from ..read.literals.quantities import quantity
from ..read.tree import Map
from .pack import flag, text, texts

_PLAIN_TYPES = {
    "text": Type("text"),
    "reference": Type("text"),
    "flag": Type("flag"),
    "date": Type("date"),
    "fluid": Type("fluid"),
}
#: The (minimum, maximum, exclusive minimum) that no value of a dimension can pass.
_POSSIBLE = {
    "fraction": (0.0, 1.0, -inf),
    "temperature": (-inf, inf, -459.67),
    "gauge_pressure": (-inf, inf, -14.7),
    "pressure": (-inf, inf, 0.0),
    "molecular_weight": (-inf, inf, 0.0),
}


def named_type(name: str) -> Type:
    """A type by its name, or a quantity by its unit."""
    if dimension := DIMENSIONS.get(name) or (
        name not in _PLAIN_TYPES and not name.isalpha() and compound(name)
    ):
        return Type("number", dimension)
    if name not in _PLAIN_TYPES:
        known = [*_PLAIN_TYPES, "choice", "monthly", "dated", *DIMENSIONS]
        raise BadValue(f"{name} is not a type.{suggestion(name, known)} Use {listing(known, 'or')}.")
    return _PLAIN_TYPES[name]


@cache
def _dimension(units: tuple[str, ...], needs_unit: bool) -> Dimension:
    """It is held in the first unit. A unit of another kind makes it a quantity that may be of either."""
    choices, among = listing(units, "or") if needs_unit or units[1:] else "", list[Dimension]()
    for unit in units:
        if not any(each.accepts(plain_unit(unit)) for each in among):
            rate = next((each for each in EMISSION_RATES if each.unit == unit and not units[1:]), None)
            if (dimension := rate or compound(unit, choices)) is None:
                raise BadValue(f"{unit} is not a unit. The manual's field reference lists the simple ones.")
            among.append(dimension)
    return Either(choices, units[0], {}, choices=choices, among=tuple(among)) if among[1:] else among[0]


def type_of(entry: Any, supplied: Mapping[str, Type]) -> Type:
    name = text(entry, "type")
    if bool(name) == ("unit" in entry):
        raise BadValue("A field needs a `type` or a `unit`. Give it one of them.")
    if not name:
        return Type("number", _dimension(texts(entry["unit"]), flag(entry, "needs_unit")))
    if name in supplied:
        return supplied[name]
    if name in SERIES:
        return Type(
            "monthly" if name == "monthly" else "dated", named_type(text(entry, "of", "number")).dimension
        )
    if name != "choice":
        return named_type(name)
    choices = entry.get("choices")
    if not choices:
        raise BadValue("A choice needs its `choices`. List them.")
    if isinstance(choices, Map):
        return Type("choice", choices=Choices({value: texts(others) for value, others in choices.items()}))
    return Type("choice", choices=Choices(dict.fromkeys(texts(choices), ())))


def bounds_of(name: str, kind: Type, entry: Any) -> tuple[float, float, float]:
    limits = _POSSIBLE.get(kind.dimension.name if kind.dimension else "", (0.0, inf, -inf))
    if not entry.keys() & {"min", "max", "above"}:
        return limits
    ruler = Field(name, kind, (), "", unit_in_name=True)
    try:
        given = [
            quantity(ruler, text(entry, key))[0] if key in entry else None for key in ("min", "max", "above")
        ]
    except BadValue as error:
        raise BadValue(f"A bound of {name} {error}") from None
    low, high, above = (old if new is None else new for old, new in zip(limits, given, strict=True))
    return low if given[2] is None else -inf, high, above
