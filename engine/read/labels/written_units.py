"""Units as forms write them, with words inside and periods left to the label."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...model.powers import UNITS
from ...model.units import EMISSION_RATES, dimension_of, plain_unit, respelt
from ..literals.quantities import tidy
from .lexicon import Ideas, lexicon, words_of

_NONE, _SHARE, _COMPOUND, _WITH_SUBSTANCE = (
    re.compile(UNITS["on_forms"][key], re.IGNORECASE)
    for key in ("none", "share", "compound", "with_substance")
)
_FAMILIES = {name: re.compile(pattern) for name, pattern in UNITS["families"].items()}
_LONGEST = 40


class Unit(NamedTuple):
    #: As a value's reader takes it. It is empty for a plain number.
    text: str = ""
    #: What the words inside it said, as `voc` in lb VOC/yr.
    ideas: Ideas = frozenset()

    @property
    def plain(self) -> str:
        return plain_unit(self.text)

    def is_of(self, family: str) -> bool:
        """Whether it is of a dimension, or of one of the families here."""
        if family == "mass":
            return dimension_of(self.plain) in EMISSION_RATES or self.is_of("other_mass")
        if family in _FAMILIES:
            return bool(_FAMILIES[family].fullmatch(self.plain))
        dimension = dimension_of(self.plain)
        return bool(dimension and dimension.name == family)

    def completed(self, ideas: Ideas) -> "Unit":
        """With what its label adds: gallons under `Annual throughput` are gallons a year."""
        periods = [period for idea, period in UNITS["periods"].items() if idea in ideas]
        if self.plain == "psi" and len(basis := ideas & {"gauge", "absolute"}) == 1:
            return self._replace(text="psig" if "gauge" in basis else "psia")
        if len(periods) == 1 and (self.is_of("volume") or self.plain in ("lb", "ton")):
            return self._replace(text=f"{self.text}/{periods[0]}")
        return self


def _is_unit(text: str) -> bool:
    plain = plain_unit(text)
    is_compound = "/" in plain and _COMPOUND.fullmatch(plain)
    return bool(plain and (dimension_of(plain) or is_compound or any(map(Unit(text).is_of, _FAMILIES))))


def _without_substances(text: str) -> Unit:
    known, found = lexicon(), set()

    def remove(match: re.Match[str]) -> str:
        idea = known.ideas.meanings.get(tuple(words_of(match[0])), "")
        found.add(idea)
        return "" if idea in known.in_units else match[0]

    rest = re.sub(r"[A-Za-z]{2,}", remove, re.sub(UNITS["idle_words"], "", text))
    rest = " ".join(rest.replace("-/", "/").split()).strip("- ")
    return Unit(rest, frozenset(found) & known.groups["substances"])


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit | None:
    """None if the text is no unit."""
    text = tidy(text[: _LONGEST + 1]).strip(" ,:*")
    text = text[1:-1].strip() if re.fullmatch(r"\(.*\)|\[.*\]", text) else text
    if len(text) > _LONGEST or not text:
        return None
    if _NONE.fullmatch(text):
        return Unit()
    text = respelt(text)
    # `lb VOC/yr` and `VOC wt%` are units, and `Oil production (bbl/yr)` and `Hours of loading` are labels.
    has_substance = _WITH_SUBSTANCE.fullmatch(text)
    for unit in (Unit(text), *([_without_substances(text)] if has_substance else ())):
        if share := _SHARE.fullmatch(unit.text):
            by_mole = re.match("(?i)mol|vol", share["before"] or share["after"] or "")
            is_percent = share["unit"][0] in "%pP"
            return Unit("%" if is_percent else "fraction", unit.ideas | ({"mole"} if by_mole else set()))
        if _is_unit(unit.text) and not unit.text.isdigit():
            return unit
    return None
