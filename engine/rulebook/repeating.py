"""Entries that are written once and hold for each item of a list, as `<P>_tpy` does for each pollutant."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from ..model.display import listing
from ..model.problems import BadValue, InputError, Problem, suggestion
from ..read.tree import List, Map, Scalar, Tree

#: Each list's items, with what is said of each.
Lists = Mapping[str, Mapping[str, Mapping[str, Any]]]
#: The item that each list stands at.
_Chosen = Mapping[str, str]
PLACEHOLDER = re.compile(r"<([A-Z]+)(?:\.([a-z_]+))?>")
_FOR_EACH = re.compile(r" for each ([A-Z]+(?: and [A-Z]+)*)(?: in (\w+))?\)")
_JOINTS = {"sum": (" + ", "0"), "any": (" or ", "false"), "all": (" and ", "true"), "max": (", ", "0")}
_EACH = "each"


def _words(node: Any) -> list[str]:
    return [each.text for each in (node if isinstance(node, List) else [node]) if isinstance(each, Scalar)]


class _Repeater:
    def __init__(self, lists: Lists, path: str) -> None:
        self.lists, self.path = lists, path
        self._items: dict[tuple[str, ...], list[str]] = {}

    def items(self, name: str, wanted: Sequence[str] = ()) -> list[str]:
        """Those that are named or are in a named set, less those after `not`. With none named, all."""
        if (key := (name, *wanted)) not in self._items:
            self._items[key] = self._chosen_items(name, wanted)
        return self._items[key]

    def _chosen_items(self, name: str, wanted: Sequence[str]) -> list[str]:
        if name not in self.lists:
            raise BadValue(f"There is no list {name}. Use {listing(self.lists, 'or')}, or add it to `lists`.")
        sets = {item: {item, *_words(entry.get("in"))} for item, entry in self.lists[name].items()}
        barred = {word.removeprefix("not ") for word in wanted if word.startswith("not ")}
        named = {word for word in wanted if not word.startswith("not ")}
        return [item for item, own in sets.items() if (not named or own & named) and not own & barred]

    def _attribute(self, match: re.Match[str], chosen: _Chosen) -> str:
        name, key = match[1], match[2]
        if name not in chosen or not key:
            return chosen.get(name, match[0])
        entry = self.lists[name][chosen[name]]
        if not isinstance(entry.get(key), Scalar):
            raise BadValue(f"{chosen[name]} has no {key} in the list {name}.{suggestion(key, entry)}")
        return str(entry[key].text)

    def _filled(self, text: str, chosen: _Chosen) -> str:
        return PLACEHOLDER.sub(lambda match: self._attribute(match, chosen), text)

    def _written_out(self, text: str) -> str:
        """`sum(x_<C> for each C)` as its terms, and likewise `any`, `all` and `max`."""
        while match := _FOR_EACH.search(text):
            start, depth = match.start(), 1
            while depth and start:
                start -= 1
                depth += {")": 1, "(": -1}.get(text[start], 0)
            if (function := text[max(start - 3, 0) : start]) not in _JOINTS:
                raise BadValue(f"`for each` goes inside {listing(_JOINTS, 'or')}.")
            names, body, (joint, empty) = (
                match[1].split(" and "),
                text[start + 1 : match.start()],
                _JOINTS[function],
            )
            choices = product(*(self.items(name, [match[2]] if match[2] else ()) for name in names))
            terms = (f"({self._filled(body, dict(zip(names, each, strict=True)))})" for each in choices)
            call = function if function == "max" else ""
            text = f"{text[: start - 3]}{call}({joint.join(terms) or empty}){text[match.end() :]}"
        return text

    def _choices(self, node: Tree, key: str, chosen: _Chosen) -> Iterator[_Chosen]:
        """Each way to fill in an entry: by the placeholders in its key, and by its own `each`."""
        each = node.get(_EACH) if isinstance(node, Map) else None
        if each is None and "<" not in key:
            return iter([chosen])
        wanted: dict[str, list[str]] = {match[1]: [] for match in PLACEHOLDER.finditer(key)}
        wanted |= {name: _words(each[name]) for name in each} if isinstance(each, Map) else {}
        wanted |= {name: [] for name in (() if isinstance(each, Map) else _words(each))}
        options = (
            [item for item in self.items(name, words) if chosen.get(name, item) == item]
            for name, words in wanted.items()
        )
        return (dict(chosen) | dict(zip(wanted, items, strict=True)) for items in product(*options))

    def _copy(self, node: Tree, chosen: _Chosen) -> Tree:
        if isinstance(node, Scalar):
            if "<" not in node.text:
                return node
            whole = PLACEHOLDER.fullmatch(node.text)
            listed = (
                self.lists[whole[1]][chosen[whole[1]]].get(whole[2]) if whole and whole[1] in chosen else None
            )
            if isinstance(listed, List):
                # A placeholder that stands alone may give a list.
                return listed
            text = self._filled(node.text, chosen) if chosen else node.text
            text = self._written_out(" ".join(text.split())) if "for each" in text and "<" in text else text
            return node if text is node.text else Scalar(text, node.location)
        if isinstance(node, List):
            items = List(node.location)
            items += [self.tree(item, own) for item in node for own in self._choices(item, "", chosen)]
            return items
        entries = Map(node.location)
        for key, value in node.items():
            if key == "examples" or (type(value) is Scalar and "<" not in key + value.text):
                if key != _EACH:
                    entries.put(key, value, node.keys_at[key])
                continue
            for own in self._choices(value, key, chosen) if key != _EACH else ():
                # An entry that is written out stands in place of the one that a placeholder would give.
                name, filled = self._filled(key, own), self.tree(value, own)
                if (name == key or name not in node) and (filled or not value):
                    entries.put(name, filled, node.keys_at[key])
        return entries

    def tree(self, node: Tree, chosen: _Chosen) -> Tree:
        try:
            return self._copy(node, chosen)
        except BadValue as error:
            raise InputError([Problem(self.path, node.location, str(error))]) from None


def repeated(tree: Tree, lists: Lists, path: str) -> Tree:
    """A copy with each entry written out for each of its items."""
    return _Repeater(lists, path).tree(tree, {})
