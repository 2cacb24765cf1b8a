"""One column of a starter: its heading, unit and help, and the example's cells."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ..model.display import capitalized
from ..model.fields import Field
from ..model.submission import Stated
from ..model.units import plain_unit
from .contents import Values, as_text, one_line
from .hints import in_a_cell, required_units

Content = str | float | date | None


class Column(NamedTuple):
    field: Field
    label: str
    unit: str
    help: str
    #: One for each of the example's rows on its sheet.
    cells: tuple[Content, ...]


def _unit(field: Field, examples: list[Stated]) -> str:
    """The example's unit, or else the usual one.

    Empty if the example mixes units, which its cells then give.
    """
    dimension = field.type.dimension
    if not dimension:
        return ""
    if field.type.form != "number" or dimension.unit == "%":
        return dimension.unit
    typed = {each.unit or plain_unit(dimension.unit) for each in examples}
    known = [*required_units(field), dimension.unit]
    if not typed:
        return known[0]
    return "" if len(typed) > 1 else next(each for each in (*known, *typed) if plain_unit(each) in typed)


def _cell(field: Field, stated: Stated | None, unit: str) -> Content:
    form, dimension = field.type.form, field.type.dimension
    if stated is None:
        return None
    if form == "number" and dimension and (unit or not dimension.unit):
        number = float(f"{dimension.express(stated.value, plain_unit(unit)) if unit else stated.value:.12g}")
        # Under a % header, a bare number of 1 or less could be a fraction.
        return f"{number:g}%" if unit == "%" and 0 < number <= 1 else number
    if form == "flag":
        return "yes" if stated.value else "no"
    return stated.value if isinstance(stated.value, date) else as_text(field, stated)


def column_for(field: Field, rows: Sequence[Values], ordinary: Values | None = None) -> Column:
    """Where no row has the field, its unit is the one that an `ordinary` source gives it in."""
    stated = [row.get(field.name) for row in rows]
    unit = _unit(
        field,
        [each for each in stated if each] or [each for each in [(ordinary or {}).get(field.name)] if each],
    )
    label = capitalized(one_line(field.label)) + (" *" if field.required else "")
    return Column(
        field,
        label,
        unit,
        one_line(f"{field.help} {in_a_cell(field, unit)}"),
        tuple(_cell(field, each, unit) for each in stated),
    )
