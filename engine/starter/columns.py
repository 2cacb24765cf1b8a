"""One column of a starter: its heading, unit and help, and the example's cells."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ..model.display import capitalized, listing
from ..model.fields import Field
from ..model.submission import Stated
from ..model.units import Dimension, plain_unit
from .contents import Values, as_text, one_line

Content = str | float | date | None
_HINTS = {
    "monthly": "Type them as 2026-01: 410; 2026-02: 395",
    "dated": "Type them as 2026-01-15: 41; 2026-02-15: 39",
    "list": "Pick one, or type several with ; between.",
}


class Column(NamedTuple):
    field: Field
    label: str
    unit: str
    help: str
    #: One for each of the example's rows on its sheet.
    cells: tuple[Content, ...]

    @property
    def units(self) -> list[str]:
        """Those to pick from, where the trade has several."""
        dimension = self.field.type.dimension
        is_free = self.field.type.form == "number" and not self.field.unit_in_name
        return _offered(dimension) if dimension and is_free else []


def _offered(dimension: Dimension) -> list[str]:
    return re.split(", | or ", dimension.choices) if dimension.choices else []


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
    known = [*([] if field.unit_in_name else _offered(dimension)), dimension.unit]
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


def _help(field: Field, unit: str) -> str:
    dimension, hint = field.type.dimension, _HINTS.get(field.type.form, "")
    if not hint and unit == "%":
        hint = "Type 2 or 2%." if field.small else "Type 85 or 85%."
    elif not hint and dimension and dimension.choices and not field.unit_in_name:
        others = listing((each for each in _offered(dimension) if each != unit), "or")
        hint = (
            f"For {others}, change the unit under the heading." if unit else f"Type the unit too: {others}."
        )
    return one_line(f"{field.help} {hint}")


def column_for(field: Field, rows: Sequence[Values]) -> Column:
    stated = [row.get(field.name) for row in rows]
    unit = _unit(field, [each for each in stated if each])
    label = capitalized(one_line(field.label)) + " *" * field.required
    return Column(field, label, unit, _help(field, unit), tuple(_cell(field, each, unit) for each in stated))
