"""Numbers, dates and text as an expression writes them, and moving between a quantity and a plain number."""

from datetime import date

from ..model.display import listing
from ..model.fields import Type
from ..model.problems import BadValue, quoted, suggestion
from ..model.units import DIMENSIONS, Dimension, Product, compound, dimension_of, plain_unit
from .conversion import as_type, is_plain, rescaled, steps_for
from .expression import DATE, NUMBER, TEXT, Expression, Written, constant
from .syntax import Node


def checked_choice(text: str, kind: Type) -> str:
    if kind.choices and text not in kind.choices.values:
        values = kind.choices.values
        raise BadValue(f"{text} is not a choice here.{suggestion(text, values)} Use {listing(values, 'or')}.")
    return text


def _dimension(written: str, expected: Dimension | None) -> Dimension:
    unit = plain_unit(written)
    if expected and not isinstance(expected, Product) and expected.accepts(unit):
        return expected
    if written == DIMENSIONS["mole_percent"].unit:
        return DIMENSIONS["mole_percent"]
    if dimension := dimension_of(unit) or compound(written):
        return dimension
    raise BadValue(f"{quoted(written)} is not a unit. The manual's field reference lists them.")


def _number(node: Node, hint: Type | None, has_dimensions: bool) -> Expression:
    number, unit = float(node.text), plain_unit(node.unit)
    expected = hint.dimension if hint and hint.form == "number" else None
    if not node.unit:
        if expected is DIMENSIONS["fraction"] and number > 1:
            raise BadValue(f"{node.text} is more than the whole. Write {node.text}%.")
        # Zero needs no unit, except on a scale whose zero is a matter of convention.
        fits = expected is not None and (is_plain(expected) or (number == 0 and not expected.offsets))
        return constant(number, Type("number", expected) if fits else NUMBER)
    dimension = _dimension(node.unit, expected)
    if expected and dimension is not expected and not (is_plain(expected) and is_plain(dimension)):
        converts = has_dimensions and steps_for(dimension, expected) is not None
        if not converts:
            raise BadValue(f"{node.text} {node.unit} is in the wrong kind of unit. This needs {hint}.")
    return constant(dimension.holding(dimension.convert(number, unit), unit), Type("number", dimension))


def literal(node: Node, hint: Type | None, has_dimensions: bool) -> Expression:
    if node.kind == "text":
        is_choice = hint and hint.choices
        return (
            constant(checked_choice(node.text, hint), hint)
            if hint and is_choice
            else constant(node.text, TEXT)
        )
    if node.kind == "date":
        try:
            return constant(date.fromisoformat(node.text), DATE)
        except ValueError:
            raise BadValue(f"{node.text} is not a date. Write year-month-day.") from None
    return _number(node, hint, has_dimensions)._replace(
        written=Written("number", text="" if node.unit else node.text)
    )


def quantity_in(written: str) -> Type:
    held = next((each for each in DIMENSIONS.values() if each.unit == written), None)
    return Type("number", held or compound(written) or _dimension(written, None))


def expressed(quantity: Expression, written: str) -> Expression:
    """The plain number that a quantity comes to in a unit."""
    unit, dimension = plain_unit(written), quantity.type.dimension
    if quantity.type.form != "number" or not dimension or not dimension.accepts(unit):
        raise BadValue(f"Cannot express {quantity.type} as {written}.")
    if dimension.powers is None and not dimension.offsets:
        return expressed(as_type(quantity, quantity_in(written)), written)
    is_held = unit == plain_unit(dimension.unit) and unit != "%"
    shown = quantity.written if is_held else Written("as", (quantity,), written)
    return rescaled(quantity, lambda value: dimension.express(value, unit), NUMBER, shown)


def with_unit(number: Expression, written: str, hint: Type | None) -> Expression:
    """The quantity that an empirical equation's plain result stands for."""
    is_held = hint and hint.dimension and plain_unit(hint.dimension.unit) == plain_unit(written)
    dimension = hint.dimension if hint and is_held else compound(written)
    if dimension is None:
        raise BadValue(f"{quoted(written)} is not a unit that this result can be in. It needs {hint}.")
    return number._replace(type=Type("number", dimension))
