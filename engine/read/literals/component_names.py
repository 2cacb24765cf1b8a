"""What a laboratory's name for a line of an analysis means."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...model.fields import Field, Vocabulary, plain_name
from ...model.problems import BadValue, quoted, suggestion
from .quantities import is_share, tidy
from .shares import check_basis, split_share_unit

_LONGEST = 200
_HEAVIER = re.compile(r"\+|(and|&) (heavier|higher)")
_LIGHT_PLUS = re.compile(r"(c[4-9]|(but|pent|hex|hept|oct|non)ane)s?plus")
_PAST_DECANES = re.compile(r"n?(c[1-9]\d|(un|do)?decane)s?(plus)?(c\d\d(plus)?)?")
_FORMULA = re.compile(r"c\d+(h\d+)?")
_ISOMERS = re.compile(r"((?:(?:meta|para|ortho|[mpo])(?:plus|and)?)+)xylenes?|xylenes?([mpo]+)")
_TOTAL = re.compile(r"totals?|sum")
_PROPERTIES = {
    "plus_molecular_weight": re.compile(r"mol(ecular|e)?(weight|wt)|molarmass|mw"),
    "plus_specific_gravity": re.compile(r"sp(ecific|ec)?gr(avity|av)?|relativedensity|sg"),
}
_PLUS = re.compile(r"(c10|decanes?)plus(fraction)?|^plus(fraction)?")


class Component(NamedTuple):
    field: Field
    #: The isomers that the line covers, by initial, where a component is printed on several lines.
    isomers: frozenset[str] = frozenset()


def _key(label: str) -> str:
    """Unlike a plain name, it tells `C7+` from `C7`."""
    return plain_name(_HEAVIER.sub(" plus ", tidy(label[:_LONGEST]).casefold())).replace("_", "")


def is_total(label: str) -> bool:
    return bool(_TOTAL.fullmatch(_key(split_share_unit(label)[0])))


def is_light_plus(label: str) -> bool:
    """Whether it lumps lighter components in with the decanes, as `C7+` does."""
    return bool(_LIGHT_PLUS.search(_key(label)))


class Components:
    def __init__(self, vocabulary: Vocabulary, group: str) -> None:
        self.vocabulary, self.group = vocabulary, vocabulary.current_name(group)
        self.basis = vocabulary.inputs.get(vocabulary.current_name(f"{group}.basis"))
        self._prefix = re.compile(rf"{re.sub('[_.]', '[ _.-]*', self.group)}(?![a-z])[ _.:-]*", re.IGNORECASE)
        self._fields = {
            _key(spelling): field
            for name, field in vocabulary.inputs.items()
            if name.startswith(f"{self.group}.") and is_share(field)
            for spelling in (*field.spellings, name.rpartition(".")[2])
        }
        self.heaviest = self._fields.get("decanesplus")

    def after_group(self, key: str) -> str | None:
        """The rest of a key or header that starts with the analysis's own name."""
        match = self._prefix.match(key)
        return key[match.end() :] if match else None

    def _named_twice(self, name: str, aside: str) -> Field | None:
        """`Methane (C1)`. The halves must agree, though a bare formula may follow any name."""
        first, second = self._fields.get(name), self._fields.get(aside)
        if first and (first is second or (_FORMULA.fullmatch(aside) and not _FORMULA.fullmatch(name))):
            return first
        return second if second and second is self._fields.get(f"{name}plus") else None

    def find(self, label: str) -> Component | None:
        key = _key(label)
        if field := self._fields.get(key):
            return Component(field)
        if (match := _ISOMERS.fullmatch(key)) and "xylenes" in self._fields:
            words = re.findall("plus|and|meta|para|ortho|[mpo]", match[1] or match[2])
            initials = frozenset(word[0] for word in words if word not in ("plus", "and"))
            return Component(self._fields["xylenes"], initials)
        for gap in re.finditer(r"[ (\[]+", label[:_LONGEST]):
            left, right = _key(label[: gap.start()]), _key(label[gap.end() :])
            if field := self._named_twice(left, right) or self._named_twice(right, left):
                return Component(field)
        return None

    def plus_property(self, label: str) -> Field | None:
        """The field for `C10+ molecular weight`, or `Specific gravity of decanes plus`."""
        rest, count = _PLUS.subn("", _key(label))
        is_of_liquid = count and self is components_of(self.vocabulary)
        found = (name for name, words in _PROPERTIES.items() if is_of_liquid and words.search(rest))
        return self.vocabulary.inputs.get(self.vocabulary.current_name(next(found, "")))

    def required(self, label: str) -> Component:
        """The component, or a BadValue that continues the analysis's name."""
        words, unit = split_share_unit(label)
        check_basis(unit)
        if found := self.find(words):
            return found
        if is_light_plus(words):
            raise BadValue(
                f"has {quoted(label)}, which lumps together components that flash differently. Give an "
                "analysis extended to C10+, with hexanes to nonanes and the aromatics each on its own."
            )
        if _PAST_DECANES.fullmatch(_key(words)):
            remedy = " Give decanes and everything heavier as one figure, named C10+."
        elif re.fullmatch(r"\d+|m", words):
            remedy = " Inside braces a comma ends a name or a number: put it in quotes."
        else:
            check_basis(words)
            names = sorted({field.name.rpartition(".")[2] for field in self._fields.values()})
            remedy = f"{suggestion(words, names)} Rename it, or add its share to the component it belongs in."
        raise BadValue(f"has {quoted(label)}, which is not a known component.{remedy}")


@lru_cache(maxsize=32)
def analyses_of(vocabulary: Vocabulary) -> tuple[Components, ...]:
    return tuple(Components(vocabulary, group) for group in ("liquid_analysis", "facility.gas_analysis"))


def components_of(vocabulary: Vocabulary) -> Components:
    """Those of a liquid."""
    return analyses_of(vocabulary)[0]
