"""Reading the `tables` of a rule file."""

from dataclasses import replace
from math import inf
from typing import Any

from ..language.lookup import Band, Table
from ..model.fields import Field, Vocabulary
from ..model.problems import BadValue
from ..model.unknown import Unknown
from ..read.binding.values import read_value
from ..read.tree import List, Map, Scalar
from .field_types import named_type
from .pack import PackFile, located, text, texts


def _like(name: str, file: PackFile, vocabulary: Vocabulary) -> Field:
    """Keys and cells are read as a field of that name, or of that type, would be."""
    field = vocabulary.fields.get(file.meaning(name, vocabulary)) or Field(name, named_type(name), (), "")
    return replace(field, minimum=-inf, above=-inf)


def _value(field: Field, node: Any) -> Any:
    if isinstance(node, List) and field.type.form == "choice":
        return Unknown(among=frozenset(_value(field, item) for item in node))
    try:
        stated = read_value(field, node)
    except BadValue as error:
        raise BadValue(f"In this table, {field.name} {error}") from None
    return stated.value if stated else Unknown()


def _keys(field: Field, label: Scalar) -> list[Any]:
    if field.type.form != "number":
        values = [_value(field, label._replace(text=part)) for part in label.text.split(",")]
        return [value.casefold() if isinstance(value, str) else value for value in values]
    for words, inclusive in (("below ", False), ("up to ", True)):
        if label.text.startswith(words):
            limit = _value(field, label._replace(text=label.text.removeprefix(words)))
            if isinstance(limit, float):
                return [Band(limit, inclusive)]
    raise BadValue(f"Label a row of numbers 'below 3' or 'up to 3', not {label.text}.")


def read_table(file: PackFile, name: str, entry: Any, vocabulary: Vocabulary) -> Table:
    keys = [_like(key, file, vocabulary) for key in texts(entry["keys"])]
    gives = _like(text(entry, "gives"), file, vocabulary)

    def rows(node: Any, depth: int) -> Any:
        with located(file, node):
            if depth == len(keys):
                return _value(gives, node)
            if not isinstance(node, Map):
                raise BadValue(f"This row needs an entry for each {keys[depth].name}.")
            found = {}
            for label, row in node.items():
                cells = rows(row, depth + 1)
                with located(file, row):
                    for key in _keys(keys[depth], Scalar(label, row.location)):
                        if key in found:
                            raise BadValue(f"{key} has two rows in this table. Keep one.")
                        found[key] = cells
            return dict(sorted(found.items())) if keys[depth].type.form == "number" else found

    otherwise = _value(gives, entry["otherwise"]) if "otherwise" in entry else Unknown()
    return Table(name, tuple(key.type for key in keys), gives.type, rows(entry["rows"], 0), otherwise)
