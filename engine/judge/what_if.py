"""Working a source again with some values changed: whether it then emits more, and by how much.

Corrections, doubts and the comparison of two submittals all ask this way.
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import fsum, inf
from typing import Any, NamedTuple

from ..calculate.sheet import Sheet, Site
from ..model.fields import Vocabulary
from ..model.released import LEAD_LB_HR, LEAD_TPY
from ..model.unknown import ABSENT, Unknown, compare

#: Values to hold fixed, by source and field.
Pins = dict[str, dict[str, Any]]
#: A source's worksheet after a change, and before it.
Pair = tuple[Sheet, Sheet]


class Size(NamedTuple):
    """What a change adds. A figure is None where it does not apply, or is unknown before or after."""

    #: Of the lead pollutant.
    tpy: float | None = None
    lb_hr: float | None = None
    #: The yearly result of each other pollutant that it moves.
    others: Mapping[str, float | None] = {}

    @property
    def by_result(self) -> dict[str, float]:
        return {name: tons for name, tons in ((LEAD_TPY, self.tpy), *self.others.items()) if tons}


@lru_cache(maxsize=128)
def _ranking(vocabulary: Vocabulary, kind: str) -> tuple[str, ...]:
    own = (vocabulary.fields[name] for name in vocabulary.results)
    emissions = (field.name for field in own if field.is_emission and kind in field.kinds)
    ranked_by = map(vocabulary.current_name, vocabulary.kinds[kind].ranked_by)
    yearly = (name for name, _ in vocabulary.emitted.values())
    return tuple(dict.fromkeys((LEAD_TPY, LEAD_LB_HR, *ranked_by, *yearly, *emissions)))


def order(first: Sheet, second: Sheet) -> int:
    """1 if the first emits more, -1 if the second does, or 0. An unknown figure counts as the largest."""
    for name in _ranking(first.site.plan.vocabulary, first.kind):
        figures = (first[name], second[name])
        one, other = (0.0 if each is ABSENT else inf if type(each) is Unknown else each for each in figures)
        if side := compare(one, other):
            return side
    return 0


def _figures(name: str, pairs: Sequence[Pair]) -> list[list[Any]]:
    """One result after and before, for all of each source's units."""
    found = ([(sheet[name], sheet.count) for sheet in pair] for pair in pairs if pair[0][name] is not ABSENT)
    return [
        [0.0 if each is ABSENT else each * count if type(each) is float else each for each, count in pair]
        for pair in found
    ]


def _gain(figures: Sequence[Sequence[Any]]) -> float | None:
    if not figures or any(Unknown in map(type, pair) for pair in figures):
        return None
    return fsum(after - before for after, before in figures if compare(after, before))


def size_of(pairs: Sequence[Pair]) -> Size:
    others: dict[str, float | None] = {}
    for name, _ in pairs[0][0].site.plan.vocabulary.emitted.values() if pairs else ():
        if name != LEAD_TPY and (figures := _figures(name, pairs)):
            others[name] = _gain(figures)
    tons, pounds = (_gain(_figures(name, pairs)) for name in (LEAD_TPY, LEAD_LB_HR))
    return Size(tons, pounds, {name: gain for name, gain in others.items() if gain != 0})


def affected(site: Site, sources: Iterable[str]) -> list[str]:
    """The other sources that are worked from these: those that refer to one, and any that they feed."""
    references, changed = site.plan.vocabulary.references, set(sources)
    found, waiting = set(changed), list(changed)
    while waiting:
        source = waiting.pop()
        readers = {name for each in references for name in site.naming(each.name).get(source, ())} - found
        found |= readers
        waiting += readers
    stated = [site.by_id[name].stated for name in found if name in site.by_id]
    found.update(
        own[each.name].value for each in references if each.inflows for own in stated if each.name in own
    )
    return sorted(found - changed)


def pairs_with(site: Site, pins: Pins) -> list[Pair]:
    """Each source that these values bear on, with them and without."""
    pairs = [(site.sheet(name).vary(values), site.sheet(name)) for name, values in pins.items()]
    if others := affected(site, pins):
        column = site.supposing(pins)
        pairs += [(column.sheet(name), site.sheet(name)) for name in others]
    return pairs
