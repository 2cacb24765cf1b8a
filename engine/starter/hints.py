"""How to fill a field in: the units to offer, and a sentence for wherever it is typed."""

from collections.abc import Sequence

from ..model.display import listing
from ..model.fields import SERIES, Field

#: Units to offer besides the one that a quantity is held in, where a bare number is clear.
_ALSO = {"temperature": ("°R", "°C"), "pressure": ("mm Hg",), "length": ("m",)}
_ENTRIES = {
    "monthly": (("2026-01", 410), ("2026-02", 395)),
    "dated": (("2026-01-15", 41), ("2026-02-15", 39)),
}


def required_units(field: Field) -> list[str]:
    """Those to pick from, if a bare number would be refused."""
    dimension = field.type.dimension
    return dimension.offered if dimension and field.type.form == "number" and not field.unit_in_name else []


def offered_units(field: Field) -> list[str]:
    dimension = field.type.dimension
    if not dimension or field.type.form in SERIES:
        return []
    return [
        each
        for each in dict.fromkeys((dimension.unit, *(dimension.offered or _ALSO.get(dimension.name, ()))))
        if each
    ]


def series_example(field: Field, unit: str = "", joint: str = "; ") -> str:
    return joint.join(f"{day}: {value} {unit}".rstrip() for day, value in _ENTRIES.get(field.type.form, ()))


def in_a_cell(field: Field, unit: str) -> str:
    """`unit` is the one under the column's heading."""
    if field.type.form in SERIES:
        return f"Type them as {series_example(field)}"
    if field.type.form == "list":
        return "Pick one, or type several with ; between."
    if unit == "%":
        return "Type 2 or 2%." if field.small else "Type 85 or 85%."
    if not (others := [each for each in required_units(field) if each != unit]):
        return ""
    said = listing(others, "or")
    return f"For {said}, change the unit under the heading." if unit else f"Type the unit too: {said}."


def in_yaml(field: Field, choices: Sequence[str]) -> str:
    form, unit = field.type.form, field.type.dimension.unit if field.type.dimension else ""
    if form in SERIES:
        return f"Write {{{series_example(field, unit, ', ')}}}."
    if units := required_units(field):
        return f"Write the unit: {listing(units, 'or')}."
    said = {
        "flag": "Write true or false.",
        "date": "Write it as 2026-03-02.",
        "list": f"List any of {listing(choices[:-1])} in [brackets].",
        "choice": f"Choose {listing(choices, 'or')}.",
    }
    return said.get(form) or ("Write it with a % sign." if unit == "%" else unit and f"In {unit}.")
