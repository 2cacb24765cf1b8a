"""JSON, and Python mappings, as a tree of text."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import date
from itertools import count

from ...model.problems import NOWHERE, Location, Problem, refusal
from .. import limits
from ..tree import List, Map, Scalar, Tree
from .yaml_tree import TOO_DEEP, repeated

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]\n]|[^\s,:{}\[\]"]+')
_TOO_MANY = f"The document holds more than {limits.VALUES:,} values. Split it."


def _tokens(text: str) -> Iterator[tuple[str, Location]]:
    line = 1
    at = Location(line)
    for match in _TOKEN.finditer(text):
        if match[0] == "\n":
            line += 1
            continue
        if line != at.line:
            at = Location(line)
        yield match[0], at


def _text(token: str) -> str:
    if token[0] != '"':
        return "" if token == "null" else token
    return token[1:-1] if "\\" not in token else json.loads(token).encode(errors="replace").decode()


def _check(text: str, path: str) -> None:
    """Refuse bad syntax.

    The standard parser only validates here, since it keeps neither line numbers nor digits as typed.
    """
    if text.count(",") + text.count("[") + text.count("{") > limits.VALUES:
        raise refusal(path, _TOO_MANY)
    try:
        json.loads(text, parse_int=len, parse_float=len)
    except json.JSONDecodeError as error:
        message = f"JSON syntax error: {error.msg}. Check the quotes, commas and brackets here."
        raise refusal(path, message, Location(error.lineno)) from None
    except RecursionError:
        raise refusal(path, TOO_DEEP) from None


def json_document(text: str, path: str, problems: list[Problem]) -> Tree:
    _check(text, path)
    tokens = _tokens(text)

    def node(token: str, at: Location, depth: int) -> Tree:
        if depth > limits.NESTING:
            raise refusal(path, TOO_DEEP, at)
        if token == "[":
            items = List(at)
            while (following := next(tokens))[0] != "]":
                items.append(node(*following, depth + 1))
            return items
        if token == "{":
            entries = Map(at)
            while (following := next(tokens))[0] != "}":
                key, value = _text(following[0]), node(*next(tokens), depth + 1)
                if key in entries:
                    problems.append(Problem(path, following[1], repeated(key, entries.keys_at[key])))
                else:
                    entries.put(key, value, following[1])
            return entries
        return Scalar(_text(token), at)

    return node(*next(tokens), 0)


def object_tree(content: object, path: str) -> Tree:
    """A caller's own dictionaries and lists. They have no lines."""
    seen = count()

    def node(value: object, depth: int) -> Tree:
        if depth > limits.NESTING or next(seen) > limits.VALUES:
            raise refusal(path, TOO_DEEP if depth > limits.NESTING else _TOO_MANY)
        if isinstance(value, Mapping):
            entries = Map(NOWHERE)
            for key, item in value.items():
                entries.put(str(key), node(item, depth + 1), NOWHERE)
            return entries
        if isinstance(value, list | tuple | set | frozenset):
            items = List(NOWHERE)
            items += [node(item, depth + 1) for item in value]
            return items
        return Scalar(
            "" if value is None else value.isoformat() if isinstance(value, date) else str(value), NOWHERE
        )

    return node(content, 0)
