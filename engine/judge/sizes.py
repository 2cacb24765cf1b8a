"""What each rule's correction adds, found by working the source again without it."""

from collections.abc import Iterator, Sequence
from math import fsum
from typing import Any, NamedTuple

from ..calculate.sheet import Sheet, Site
from ..model.unknown import ABSENT, Unknown, compare
from .corrections import applied


class Size(NamedTuple):
    """None where the result does not apply, or is unknown with or without the correction."""

    tpy: float | None
    lb_hr: float | None


#: By source and rule.
Sizes = dict[tuple[str, str], Size]


def _gain(name: str, pairs: Sequence[tuple[Sheet, Sheet]]) -> float | None:
    values = [(after[name], before[name]) for after, before in pairs if after[name] is not ABSENT]
    if not values or any(Unknown in map(type, pair) for pair in values):
        return None
    return fsum(after - before for after, before in values if compare(after, before))


def size_of(pairs: Sequence[tuple[Sheet, Sheet]]) -> Size:
    """`pairs` has each source after a change and before it."""
    return Size(_gain("voc_tpy", pairs), _gain("voc_lb_hr", pairs))


class Dependents:
    """Which sources are worked from which, as produced water is from its oil."""

    def __init__(self, site: Site, references: Sequence[str]) -> None:
        self._direct: dict[str, list[str]] = {}
        for sheet in site.sources():
            for name in (name for name in references if name in sheet.stated):
                self._direct.setdefault(sheet.stated[name].value, []).append(sheet.id)

    def of(self, source: str) -> Iterator[str]:
        for other in self._direct.get(source, ()):
            yield other
            yield from self.of(other)


def _with(sheet: Sheet, values: dict[str, Any]) -> Sheet:
    return sheet.submitted.revise(values) if values else sheet.submitted


def sizes(site: Site, dependents: Dependents) -> Sizes:
    """What each rule adds to each source, with the other corrections in place.

    The change in any source that is `based_on` this one is included.
    """
    found = {}
    for sheet in site.sources():
        changes = applied(sheet).values()
        for rule in {change.rule for change in changes}:
            # A result averaged over several runs cannot be compared with a single run, so both sides are run
            # once at the mean input.
            averaged = any(change.cases for change in changes)
            after = _with(sheet, {change.field: change.after for change in changes}) if averaged else sheet
            before = _with(
                sheet, {change.field: change.after for change in changes if change.rule is not rule}
            )
            pairs = [(after, before)]
            if others := list(dependents.of(sheet.id)):
                without = site.replacing(before)
                pairs += [(site.sheet(name), without.sheet(name)) for name in others]
            found[sheet.id, rule.id] = size_of(pairs)
    return found
