"""What each rule's correction adds, found by working the site again without it."""

from collections.abc import Iterator, Sequence
from math import fsum
from typing import NamedTuple

from ..calculate.sheet import Sheet, Site
from ..model.unknown import ABSENT, Unknown, compare
from .corrections import applied


class Size(NamedTuple):
    """None where the result does not apply, or is unknown with or without the correction."""

    tpy: float | None
    lb_hr: float | None


#: By source and rule.
Sizes = dict[tuple[str, str], Size]


def _gain(name: str, sheets: Sequence[Sheet], without: Site) -> float | None:
    pairs = [(sheet[name], without.sheet(sheet.id)[name]) for sheet in sheets if sheet[name] is not ABSENT]
    if not pairs or any(Unknown in map(type, pair) for pair in pairs):
        return None
    return fsum(after - before for after, before in pairs if compare(after, before))


def _affected(sheet: Sheet, dependents: dict[str, list[Sheet]]) -> Iterator[Sheet]:
    yield sheet
    for other in dependents.get(sheet.id, ()):
        yield from _affected(other, dependents)


def sizes(site: Site, references: Sequence[str]) -> Sizes:
    """A source that is based on the corrected one changes with it, and is counted."""
    sheets = site.sources()
    corrected = [(sheet, {change.rule.id for change in applied(sheet).values()}) for sheet in sheets]
    dependents: dict[str, list[Sheet]] = {}
    for sheet in sheets:
        for name in (name for name in references if name in sheet.stated):
            dependents.setdefault(sheet.stated[name].value, []).append(sheet)
    found = {}
    for sheet, rules in corrected:
        for rule in rules:
            without = Site(
                site.submission, site.as_of, site.plan, site.submitted.site, frozenset([(sheet.id, rule)])
            )
            affected = list(dict.fromkeys(each.id for each in _affected(sheet, dependents)))
            group = [site.sheet(name) for name in affected]
            found[sheet.id, rule] = Size(_gain("voc_tpy", group, without), _gain("voc_lb_hr", group, without))
    return found
