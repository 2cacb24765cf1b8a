"""A starter's columns: their order, their headers and help, and the example's cells."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from ..model.display import listing
from ..model.fields import SITE, SOURCE_KINDS, Field
from ..model.submission import Stated
from ..model.units import Dimension, plain_unit
from ..read.tables.headers import Headers, unit_fault
from .contents import REASONS, REPORTED, Starter, as_text, one_line

Content = str | float | date | None
_REQUIRED, _FIGURES, _PAPERWORK = "Required", "Your own results", "Documents and reasons"
_OWNERS = {
    (SITE,): "Site",
    ("loading", "tank"): "Loading and tanks",
    ("loading",): "Loading",
    ("tank",): "Tanks",
    ("other",): "Other sources",
    SOURCE_KINDS: "Any source",
}
_HINTS = {
    "monthly": "Type them as 2026-01: 410; 2026-02: 395",
    "dated": "Type them as 2026-01-15: 41; 2026-02-15: 39",
    "list": "Pick one, or type several with ; between.",
}


class Column(NamedTuple):
    field: Field
    band: str
    header: str
    help: str
    #: One for each source of the example.
    cells: tuple[Content, ...]


def _band(starter: Starter, field: Field, in_example: bool) -> tuple[tuple[int, int], str]:
    """Its place and its label. What the example uses is what most sites need, so that comes first."""
    if field.required:
        # The site's name and the source's id lead, to stay in view.
        return (0, field.type.form != "text"), _REQUIRED
    if field.name.startswith(REPORTED):
        return (1 if in_example else 2, len(_OWNERS)), _FIGURES if in_example else "More results"
    if field.name.startswith(REASONS) or field.type.form == "list":
        return (4, 0), _PAPERWORK
    owner, rank = _OWNERS[field.kinds], list(_OWNERS).index(field.kinds)
    if in_example:
        return (1, rank), owner
    return (
        ((3, rank), f"{starter.state.name}: {owner}") if field.jurisdiction else ((2, rank), f"More: {owner}")
    )


def _offered(dimension: Dimension) -> list[str]:
    return re.split(", | or ", dimension.choices) if dimension.choices else []


def _unit(field: Field, examples: list[Stated]) -> str:
    """The example's unit, else the usual one. None where the example mixes them: its cells then say."""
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
        hint = f"For {others}, change the header." if unit else f"Type the unit too: {others}."
    return one_line(f"{field.help} {hint}")


def _initialisms(starter: Starter) -> set[str]:
    """The words that fields' help and symbols write only in capitals, such as VOC."""
    fields = starter.library.vocabulary.fields.values()
    words = {word for field in fields for word in re.findall(r"\w\w+", f"{field.help} {field.symbol}")}
    return {"id"} | {word.lower() for word in words if word.isupper() and word.lower() not in words}


def _wordings(field: Field, unit: str, initialisms: set[str]) -> Iterator[str]:
    """From the most readable to the field's own name."""
    name = field.name
    if field.unit_in_name:
        name = name.removesuffix(f"_{plain_unit(unit).replace('/', '_')}")
    words = [word.upper() if word in initialisms else word for word in re.split("[._]", name)]
    labels = [" ".join(words[start:]) for start in ((1, 0) if SITE in field.kinds else (0,))]
    for each in (*(label[:1].upper() + label[1:] for label in labels), field.name):
        yield f"{each} ({unit})" if unit else each


def _header(field: Field, unit: str, initialisms: set[str], reader: Headers) -> str:
    *readable, exact = _wordings(field, unit, initialisms)
    # `Permit` alone is the application's.
    meanings = ((each, reader.interpret(each)) for each in (*readable, f"Source {readable[0].lower()}"))
    understood = (each for each, meaning in meanings if meaning.field is field and not unit_fault(meaning))
    return next(understood, exact) + " *" * field.required


def columns_of(starter: Starter) -> list[Column]:
    """The site's cells are on its first row only, so that one edit changes them."""
    example, initialisms = starter.example, _initialisms(starter)
    reader = Headers(starter.library.vocabulary)
    placed = []
    for field in starter.fields:
        if SITE in field.kinds:
            stated = [example.stated.get(field.name), *(None for _ in example.sources[1:])]
        else:
            stated = [source.stated.get(field.name) for source in example.sources]
        unit = _unit(field, [each for each in stated if each])
        place, band = _band(starter, field, any(stated))
        header = _header(field, unit, initialisms, reader)
        cells = tuple(_cell(field, each, unit) for each in stated)
        placed.append((place, Column(field, one_line(band), header, _help(field, unit), cells)))
    return [column for _, column in sorted(placed, key=lambda each: each[0])]
