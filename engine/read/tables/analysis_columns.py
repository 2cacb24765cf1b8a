"""A liquid analysis with a column for each component.

`Benzene` alone could be a rate, and `H2S` a remark, so such headers are components only among others.
"""

import re

from ...model.fields import plain_name
from ...model.problems import BadValue
from ..grid import Row
from ..literals.component_names import is_light_plus, is_total
from ..literals.quantities import is_share
from ..literals.shares import check_basis, other_basis, split_share_unit, without_basis
from .header_rows import Column, Heading
from .headers import NOTE, UNKNOWN, Headers, Meaning, component_words

_BASIS = re.compile(r"((analysis|composition)_)?basis|(analysis|composition)_units?")
_SAYS_BASIS = re.compile(r"\b(?:basis|units?)\W+\w+(?: vol\w*)?|\w+ basis|\bby \w+", re.IGNORECASE)
_GAS = re.compile(r"\b(gas|vapou?rs?|well ?stream|fuel|speciation)\b", re.IGNORECASE)
_LIQUID = re.compile(r"\b(liquids?|oil(?! (and|&) gas)|condensate)\b", re.IGNORECASE)


def is_of_gas(words: str) -> bool:
    return bool(_GAS.search(words)) and not _LIQUID.search(words)


def basis_above(sheet: str | None, titles: list[Row]) -> str:
    """What a sheet's name or titles say of weight or volume, unless they speak of moles too."""
    said = [sheet or ""]
    for row in titles:
        line = " ".join(cell.text for cell in row.cells.values())
        said += _SAYS_BASIS.findall(line)
        said += [split_share_unit(cell.text)[1] for cell in row.cells.values()]
    return "" if any("mol" in each.lower() for each in said) else next(filter(other_basis, said), "")


def _component_column(column: Column, above: str, headers: Headers) -> Column:
    components = headers.components
    words, unit = component_words(column.header, components)
    try:
        check_basis(unit if "mol" in unit.lower() or other_basis(unit) else above)
        field = components.required(words).field
    except BadValue as error:
        return column._replace(fault=f"{components.group} {error}")
    return column._replace(meaning=Meaning("field", field, unit, words))


def with_components(sheet: str | None, heading: Heading, headers: Headers) -> dict[int, Column]:
    components, columns = headers.components, heading.columns
    if is_of_gas(sheet or "") and not any(column.name == "kind" for column in columns.values()):
        return columns
    unknown = {
        number: component_words(column.header, components)[0]
        for number, column in columns.items()
        if column.meaning == UNKNOWN
    }
    found = {
        number: each.field
        for number, words in unknown.items()
        if (each := components.find(without_basis(words)))
    }
    named = {
        number for number, each in columns.items() if each.meaning.field and is_share(each.meaning.field)
    }
    leaves = {field.name.rpartition(".")[2] for field in found.values()}
    pollutants = {leaf for leaf in leaves for result in headers.vocabulary.results if result.startswith(leaf)}
    if not named and (len(leaves) < 2 or leaves == pollutants):
        return columns
    settled, above = dict(columns), basis_above(sheet, heading.above)
    for number, words in unknown.items():
        column = columns[number]
        if is_total(words) and (number - 1 in found or number - 1 in named):
            settled[number] = column._replace(meaning=NOTE)
        elif field := components.plus_property(words):
            settled[number] = column._replace(meaning=Meaning("field", field))
        elif components.basis and _BASIS.fullmatch(plain_name(words)):
            settled[number] = column._replace(meaning=Meaning("field", components.basis))
        elif number in found or is_light_plus(words) or "mol" in split_share_unit(column.header)[1].lower():
            settled[number] = _component_column(column, above, headers)
    for number in named if above else ():
        if not headers.mapped(columns[number].header) and not columns[number].meaning.unit:
            settled[number] = _component_column(columns[number], above, headers)
    return settled
