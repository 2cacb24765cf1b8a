"""A liquid analysis with a column for each component.

`Benzene` alone could be a rate, and `H2S` a remark, so such headers are components only among others.
"""

import re

from ...model.fields import plain_name
from ...model.problems import BadValue
from ..components import is_light_plus, is_total
from ..quantities import is_share
from ..shares import check_basis, other_basis, split_share_unit
from .grid import Row
from .headers import NOTE, UNKNOWN, Headers, Meaning, component_words
from .heading import Column

_BASIS = re.compile(r"((analysis|composition)_)?basis|(analysis|composition)_units?")


def basis_above(titles: list[Row]) -> str:
    """A unit of weight or volume that the titles give, unless they give one of moles too."""
    units = [
        unit for row in titles for cell in row.cells.values() if (unit := split_share_unit(cell.text)[1])
    ]
    return "" if any("mol" in unit.lower() for unit in units) else next(filter(other_basis, units), "")


def _component_column(column: Column, titles: list[Row], headers: Headers) -> Column:
    components = headers.components
    words, unit = component_words(column.header, components)
    try:
        check_basis(unit if "mol" in unit.lower() or other_basis(unit) else basis_above(titles))
        field = components.required(words).field
    except BadValue as error:
        return column._replace(fault=f"{components.group} {error}")
    return column._replace(meaning=Meaning("field", field, unit, words))


def with_components(columns: dict[int, Column], titles: list[Row], headers: Headers) -> dict[int, Column]:
    components = headers.components
    unknown = {
        number: component_words(column.header, components)[0]
        for number, column in columns.items()
        if column.meaning == UNKNOWN
    }
    found = {number: each.field for number, words in unknown.items() if (each := components.find(words))}
    named = {
        number for number, each in columns.items() if each.meaning.field and is_share(each.meaning.field)
    }
    leaves = {field.name.rpartition(".")[2] for field in found.values()}
    pollutants = {leaf for leaf in leaves for result in headers.vocabulary.results if result.startswith(leaf)}
    if not named and (len(leaves) < 2 or leaves == pollutants):
        return columns
    settled = dict(columns)
    for number, words in unknown.items():
        column = columns[number]
        if is_total(words) and (number - 1 in found or number - 1 in named):
            settled[number] = column._replace(meaning=NOTE)
        elif field := components.plus_property(words):
            settled[number] = column._replace(meaning=Meaning("field", field))
        elif components.basis and _BASIS.fullmatch(plain_name(words)):
            settled[number] = column._replace(meaning=Meaning("field", components.basis))
        elif number in found or is_light_plus(words) or "mol" in split_share_unit(column.header)[1].lower():
            settled[number] = _component_column(column, titles, headers)
    return settled
