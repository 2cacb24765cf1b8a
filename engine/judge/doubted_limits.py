"""Emission limits that hold only because of a doubted input."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..calculate.sheet import Sheet, Site
from ..language.expression import UNCORRECTED
from ..model.fields import SITE
from ..rulebook.parts import Limit
from ..rulebook.rule import Check, Rule
from .doubts import RaisedDoubt, doubted_column
from .findings import shares
from .outcomes import Outcome, decide


class DoubtedLimit(NamedTuple):
    """A limit that holds on `per_rules`, and not with the doubts' expected values."""

    rule: Rule
    check: Check
    limit: Limit
    sheet: Sheet
    doubted: Sheet
    doubts: tuple[RaisedDoubt, ...]
    #: Breaking it would be a failure.
    binding: bool

    @property
    def is_open(self) -> bool:
        return any(doubt.is_open for doubt in self.doubts)


def _unmet(outcome: Outcome | None) -> tuple[Check, ...]:
    return (*outcome.broken, *outcome.undecided) if outcome else ()


def _behind(
    limit: Limit, doubted: Sheet, by_source: Mapping[str, Sequence[RaisedDoubt]]
) -> tuple[RaisedDoubt, ...]:
    """The doubts that raise a limit's figure.

    If none does, they must change its bound or whether it applies, and all those on its sources are returned.
    """
    sources = sorted({doubted.id, *shares(limit.figure, doubted)} & by_source.keys()) or sorted(by_source)
    near = list(dict.fromkeys(doubt for source in sources for doubt in by_source[source]))
    names = {name.removesuffix(UNCORRECTED) for kind, name in limit.figure.reads if kind != SITE}
    behind = [doubt for doubt in near if 1 in doubt.moves(names)] or near
    return tuple(sorted(behind, key=lambda doubt: doubt.rank, reverse=True))


def doubted_limits(
    site: Site,
    doubts: Sequence[RaisedDoubt],
    rules: Mapping[str, Sequence[Rule]],
    outcomes: Mapping[tuple[Rule, str], Outcome],
) -> Iterator[DoubtedLimit]:
    """`rules` has those with limits, by kind of source, and `outcomes` how they came out on `per_rules`."""
    column = doubted_column(site, doubts)
    by_source: dict[str, list[RaisedDoubt]] = {}
    for doubt in doubts:
        for after, _ in doubt.pairs:
            by_source.setdefault(after.id, []).append(doubt)
    for sheet, doubted in zip((*site.sources(), site), (*column.sources(), column), strict=True):
        for rule in rules[sheet.kind]:
            outcome, before = decide(rule, doubted), _unmet(outcomes.get((rule, sheet.id)))
            for check in _unmet(outcome):
                if outcome and check.limit and check.level != "note" and check not in before:
                    behind = _behind(check.limit, doubted, by_source)
                    binding = check.level == "fail" and not outcome.has_latitude
                    yield DoubtedLimit(rule, check, check.limit, sheet, doubted, behind, binding)
