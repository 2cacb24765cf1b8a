"""One YAML file of a rule folder, validated by JSON Schema, with its faults tied to lines."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from importlib import resources
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from ..model.display import listing
from ..model.fields import Vocabulary
from ..model.problems import BadValue, InputError, Problem, quoted, suggestion
from ..read.documents import read_bytes
from ..read.encoding import decode
from ..read.tree import List, Map, Scalar, Tree, plain
from ..read.yaml_tree import yaml_document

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
        yield node, "This release reads rule files of format 1. Upgrade permitlint, or write format: 1."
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


class PackFile:
    """It is read only when a run needs it."""

    def __init__(self, path: Path, shipped: bool, data: bytes | None = None) -> None:
        if data is not None:
            self.data = data
        self.path = str(path)
        self.name = path.name
        self.shipped = shipped
        #: The code of the jurisdiction whose folder it is in; empty if it holds everywhere.
        self.jurisdiction = ""
        #: These very bytes have passed every load check, so the checks that only find faults can wait.
        self.vetted = False
        #: Entries that have been compiled for one jurisdiction and serve the others, by their identity.
        self.compiled: dict[int, object] = {}

    @cached_property
    def data(self) -> bytes:
        return read_bytes(self.path)

    @cached_property
    def content(self) -> Any:
        """The validated tree. The schema has settled its shape, so it is not typed further."""
        tree = yaml_document(decode(self.data, self.path), self.path)
        if not self.vetted:
            validate(tree, self.path)
        return tree

    def entries(self, section: str) -> Iterator[tuple[str, Any]]:
        yield from self.content.get(section, {}).items()

    def meaning(self, name: str, vocabulary: Vocabulary) -> str:
        """The field that a name stands for in this file."""
        return vocabulary.ours(name) if self.shipped else name


def read_all(files: Sequence[PackFile]) -> None:
    problems: list[Problem] = []
    for file in files:
        try:
            _ = file.content
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)


class Faults:
    """Collects what is wrong across many files, so that all of it is reported at once."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []

    @contextmanager
    def at(self, file: PackFile, node: Tree) -> Iterator[None]:
        try:
            yield
        except BadValue as error:
            self.problems.append(Problem(file.path, node.location, str(error)))
        except InputError as error:
            self.problems += error.problems

    def raise_any(self) -> None:
        if self.problems:
            raise InputError(dict.fromkeys(self.problems))


@contextmanager
def located(file: PackFile, node: Tree) -> Iterator[None]:
    """Give a fault the line of the innermost piece that it is in."""
    try:
        yield
    except BadValue as error:
        raise InputError([Problem(file.path, node.location, str(error))]) from None


def scalars(node: Any) -> list[Scalar]:
    """One text, a list of them, or none."""
    return list(node) if isinstance(node, List) else [node] if node and node.text else []  # type: ignore[arg-type]


def texts(node: Any) -> tuple[str, ...]:
    return tuple(scalar.text for scalar in scalars(node))


def text(entries: Map, key: str, default: str = "") -> str:
    node = entries.get(key)
    return " ".join(node.text.split()) if isinstance(node, Scalar) else default
