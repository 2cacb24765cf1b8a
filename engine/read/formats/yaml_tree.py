"""YAML as a tree of text.

The tree is built from the parser's events, so `NO`, `010` and `1e-5` stay as typed, repeated keys are
seen, and depth and aliases are bounded before anything recurses or expands.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import yaml
from yaml import AliasEvent, MappingStartEvent, ScalarEvent

from ...model.problems import InputError, Location, Problem, quoted, refusal
from .. import limits
from ..tree import List, Map, Scalar, Tree

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("~", "null", "Null", "NULL"))
TOO_DEEP = f"Nesting is deeper than the limit of {limits.NESTING} levels. Flatten it."
#: Text from a web page or a letter has no-break spaces, which YAML takes for letters, where it needs spaces.
_SPACING = re.compile(r"^[- \xa0]+|(?<=:)\xa0+", re.MULTILINE)
_SPECIAL = _NULLS | {"<<"}
_new = tuple.__new__
_line = lru_cache(maxsize=4096)(Location)
_ENDS = (yaml.MappingEndEvent, yaml.SequenceEndEvent)


class _Builder:
    def __init__(self, text: str, path: str, problems: list[Problem]) -> None:
        self.next_event: Any = _Loader(text).get_event
        self.path = path
        self.problems = problems
        #: Each anchor's tree, with its count of values and its height.
        self.anchors: dict[str, tuple[Tree, int, int]] = {}
        self.values = self.aliased = self.deepest = 0

    def documents(self) -> Iterator[Tree]:
        while type(event := self.next_event()) is not yaml.StreamEndEvent:
            if type(event) is yaml.DocumentStartEvent:
                self.anchors, self.values = {}, 0
                yield self.node(self.next_event(), 0)

    def node(self, event: Any, depth: int) -> Tree:
        kind, line, before = type(event), event.start_mark.line + 1, self.values
        at = _line(line)
        self.values += 1
        if kind is AliasEvent:
            return self.alias(event.anchor, depth, at)
        if depth > limits.NESTING or before > limits.VALUES:
            raise self.too_large(depth, at)
        tree: Tree
        if kind is ScalarEvent:
            tree = Scalar("" if event.value in _NULLS and not event.style else event.value, at)
            self.values += len(event.value) // limits.CHARACTERS_PER_VALUE
            height = 0
        else:
            outer, self.deepest = self.deepest, depth + 1
            tree = self.mapping(depth + 1, at) if kind is MappingStartEvent else self.sequence(depth + 1, at)
            height, self.deepest = self.deepest - depth, max(outer, self.deepest)
        if event.anchor:
            self.anchors[event.anchor] = (tree, self.values - before, height)
        return tree

    def too_large(self, depth: int, at: Location) -> InputError:
        if depth > limits.NESTING:
            return refusal(self.path, TOO_DEEP, at)
        message = f"The document holds more than {limits.VALUES:,} values, counting its aliases. Split it."
        return refusal(self.path, message, at)

    def alias(self, name: str, depth: int, at: Location) -> Tree:
        if name not in self.anchors:
            message = f"*{name} refers to no finished anchor. Define &{name} above it, or put text in quotes."
            raise refusal(self.path, message, at)
        tree, size, height = self.anchors[name]
        self.values += size
        self.aliased += size
        if self.aliased > limits.ALIASED_VALUES:
            message = f"Aliases expand past the limit of {limits.ALIASED_VALUES:,} values. Use fewer."
            raise refusal(self.path, message, at)
        self.deepest = max(self.deepest, depth + height)
        if depth + height > limits.NESTING or self.values > limits.VALUES:
            raise self.too_large(depth + height, at)
        return tree

    def sequence(self, depth: int, at: Location) -> List:
        items = List(at)
        while type(event := self.next_event()) not in _ENDS:
            items.append(self.node(event, depth))
        return items

    def mapping(self, depth: int, at: Location) -> Map:
        entries = Map(at)
        merges: list[Tree] = []
        next_event = self.next_event
        while type(event := next_event()) not in _ENDS:
            second = next_event() if type(event) is ScalarEvent else None
            if type(second) is ScalarEvent and self.plain_pair(entries, event, second):
                continue
            key = self.node(event, depth)
            value = self.node(second or next_event(), depth)
            if not isinstance(key, Scalar):
                self.complain(key.location, "A key must be a plain word. Put text with braces in quotes.")
            elif key.text == "<<":
                merges += value if isinstance(value, List) else [value]
            elif key.text in entries:
                self.complain(key.location, repeated(key.text, entries.keys_at[key.text]))
            else:
                entries[key.text] = value
                entries.keys_at[key.text] = key.location
        for merge in merges:
            if not isinstance(merge, Map):
                self.complain(
                    merge.location, "<< merges keys and values. Point it at an anchor on a mapping."
                )
                continue
            for name, value in merge.items():
                if name not in entries:
                    entries.put(name, value, merge.keys_at[name])
        return entries

    def plain_pair(self, entries: Map, key: Any, value: Any) -> bool:
        """Most of a file is `key: short value`. True if this was one, and has been added."""
        name, text, line = key.value, value.value, key.start_mark.line
        if key.anchor or value.anchor or name in entries or name in _SPECIAL or text in _NULLS:
            return False
        if (
            len(text) + len(name) > 4 * limits.CHARACTERS_PER_VALUE
            or value.start_mark.line != line
            or self.values > limits.VALUES
        ):
            return False
        self.values += 2
        entries.keys_at[name] = at = _line(line + 1)
        entries[name] = _new(Scalar, (text, at, "", None, None))
        return True

    def complain(self, at: Location, message: str) -> None:
        self.problems.append(Problem(self.path, at, message))


def repeated(key: str, first: Location) -> str:
    return f"{quoted(key)} is repeated; it is first given at {first}. Keep one."


def _syntax_error(error: yaml.YAMLError, text: str, path: str) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        odd = yaml.reader.Reader.NON_PRINTABLE.search(text)
        at = Location(text.count("\n", 0, odd.start() if odd else 0) + 1)
        return refusal(path, "The text holds a control character that YAML does not allow. Remove it.", at)
    if "nesting depth" in str(error.problem):
        return refusal(path, TOO_DEEP, Location(error.problem_mark.line + 1))
    lines = text.split("\n")
    line = min(error.problem_mark.line, len(text.rstrip("\n").split("\n")) - 1)
    began = error.context_mark.line if error.context_mark else line
    if "simple key" in (error.context or "") or "quoted" in (error.context or ""):
        line = began
    context = f" {error.context} that starts on line {began + 1}" if began != line else ""
    if "\t" in lines[line]:
        remedy = "Indent with spaces, not tabs."
    else:
        remedy = "Check the indentation and brackets, and put quotes around a value that holds ': ' or '#'."
    return refusal(path, f"YAML syntax error: {error.problem}{context}. {remedy}", Location(line + 1))


def yaml_documents(text: str, path: str, problems: list[Problem]) -> Iterator[Tree]:
    """Each document in turn. Faults that do not stop the reading are added to `problems`."""
    if "\xa0" in text:
        text = _SPACING.sub(lambda match: match[0].replace("\xa0", " "), text)
    if text.count("\n---") > limits.DOCUMENTS:
        raise refusal(path, f"The file is over the limit of {limits.DOCUMENTS:,} documents. Split it.")
    try:
        yield from _Builder(text, path, problems).documents()
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, path) from None


def yaml_document(text: str, path: str) -> Tree:
    """The one document of a rule, waiver or column file."""
    problems: list[Problem] = []
    documents = list(yaml_documents(text, path, problems))
    if documents[1:]:
        problems.append(Problem(path, documents[1].location, "This file takes one document. Remove the ---."))
    if problems:
        raise InputError(problems)
    return documents[0] if documents else Map(Location(1))
