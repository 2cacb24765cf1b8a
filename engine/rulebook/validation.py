"""Validating a rule file by JSON Schema. It is slow to import, and vetted files never need it."""

import json
from collections.abc import Iterator
from functools import cache
from importlib import resources
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from ..model.display import listing
from ..model.problems import InputError, Problem, quoted, suggestion
from ..read.tree import Scalar, Tree, plain

_SHAPES = {"object": "keys and values", "array": "a list", "string": "one line of text"}


def _inlined(schema: Any, definitions: dict[str, Any], within: tuple[str, ...] = ()) -> Any:
    """Following a `$ref` costs more than all the checking behind it, so each is put in place."""
    if not isinstance(schema, dict):
        return schema
    name = schema.get("$ref", "").rpartition("/")[2]
    own = {
        key: _inlined(value, definitions, within)
        for key, value in schema.items()
        if key not in ("$ref", "$defs")
    }
    if not name or within.count(name) > 1:
        return own
    return _inlined(definitions[name], definitions, (*within, name)) | own


@cache
def _validator(part: str) -> Draft202012Validator:
    schema = json.loads(resources.files(__package__).joinpath("pack.schema.json").read_bytes())
    return Draft202012Validator(_inlined(schema["$defs"].get(part, schema), schema["$defs"]))


def _explained(error: ValidationError, tree: Tree) -> Iterator[tuple[Tree | Scalar, str]]:
    node: Any = tree
    for step in error.absolute_path:
        node = node[step]
    name = next((step for step in reversed(error.absolute_path) if isinstance(step, str)), "The file")
    schema: Any = error.schema
    wanted: Any = error.validator_value
    if error.validator == "additionalProperties":
        for key in node.keys() - schema["properties"].keys():
            hint = suggestion(key, schema["properties"]) or f" Use {listing(schema['properties'], 'or')}."
            yield Scalar(key, node.keys_at[key]), f"Unknown key {quoted(key)}.{hint}"
    elif error.validator == "required":
        yield node, f"An entry of {name} lacks {listing(key for key in wanted if key not in node)}. Add it."
    elif error.validator == "type":
        shapes = listing(
            (_SHAPES[shape] for shape in ([wanted] if isinstance(wanted, str) else wanted)), "or"
        )
        yield node, f"{name} takes {shapes}. Put quotes around text that starts with a brace or holds ': '."
    elif name == "format":
        yield (
            node,
            "This release reads rule files of formats 1 and 2. Upgrade permitlint, or write one of those.",
        )
    elif error.validator in ("enum", "const"):
        choices = listing([wanted] if isinstance(wanted, str) else wanted, "or")
        yield node, f"{name} is {quoted(str(error.instance))}. Use {choices}."
    elif error.validator == "pattern":
        yield node, f"{name} is {quoted(str(error.instance))}. Use capitals, digits and hyphens."
    else:
        yield node, f"{name} is empty. Give at least one entry."


def validate(tree: Tree, path: str, part: str = "") -> None:
    faults = {
        (node.location.line or 0, message): Problem(path, node.location, message)
        for error in _validator(part).iter_errors(plain(tree))
        for node, message in _explained(error, tree)
    }
    if faults:
        raise InputError(problem for _, problem in sorted(faults.items()))
