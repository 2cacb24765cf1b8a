"""Doubts: inputs that a rule questions, each weighed by working its source with the expected value."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import inf, isfinite
from typing import Any

from ..calculate.sheet import Sheet, Site
from ..model.fields import Vocabulary
from ..model.report import Finding, Waiver
from ..model.unknown import ABSENT, Unknown, because, bounds, compare, merged
from ..rulebook.parts import Doubting
from ..rulebook.rule import Check, Rule
from .corrections import applied
from .findings import finding
from .outcomes import Judged
from .what_if import Pair, Pins, Size, order, pairs_with, size_of

Waive = Callable[[Finding], Finding] | None
#: Testing whether one doubt explains a shared one means working the whole site again, at a cost that grows
#: with the square of its size. With more sources than this, only one source is worked again.
_MOST_REWORKED = 100
_NO_BOUND = because("nothing bounds an input that is doubted")


@dataclass(eq=False)
class RaisedDoubt:
    """One doubt, while it is being weighed."""

    rule: Rule
    check: Check
    doubting: Doubting
    #: The sources that share it, in order of id. The first carries the finding.
    members: list[Judged]
    pins: Pins = field(default_factory=dict)
    #: Two worksheets for each source that the doubt affects: with the expected values, and per the rules.
    pairs: list[Pair] = field(default_factory=list)
    size: Size = field(default_factory=Size)
    reason: str = ""
    waiver: Waiver | None = None
    #: The ids of the rules whose limits rest on it.
    limits: list[str] = field(default_factory=list)

    @property
    def sheet(self) -> Sheet:
        return self.members[0].sheet

    @property
    def is_open(self) -> bool:
        return not (self.reason or self.waiver)

    @property
    def rank(self) -> tuple[float, float, bool, str, str]:
        """A sort key, by the emissions at stake. In a tie, a state's rule ranks above a general one."""
        tons = max(self.size.by_result.values(), default=0.0)
        if self.size.tpy is None and not tons and self.doubting.expected:
            tons = inf
        return tons, self.size.lb_hr or 0.0, bool(self.rule.file.jurisdiction), self.rule.id, self.sheet.id

    def moves(self, names: Iterable[str]) -> set[int]:
        """Which ways the doubt moves these values: 1 up, -1 down, 0 neither. Losing an upper bound is up."""
        return {_direction(after[name], before[name]) for after, before in self.pairs for name in names}


def _direction(after: Any, before: Any) -> int:
    if after is ABSENT or before is ABSENT:
        return (before is ABSENT) - (after is ABSENT)
    if type(after) not in (float, Unknown) or type(before) not in (float, Unknown):
        return int(after != before)
    (low, high), (was_low, was_high) = bounds(after), bounds(before)
    return compare(high, was_high) or compare(low, was_low)


def _heavier(sheet: Sheet, first: Mapping[str, Any], second: Mapping[str, Any]) -> dict[str, Any]:
    return dict(second if order(sheet.vary(second), sheet.vary(first)) > 0 else first)


def expected(doubting: Doubting, sheet: Sheet) -> dict[str, Any]:
    """A value that is known only to lie between two bounds is taken at the one that emits more."""
    values = {}
    for name, expression in doubting.expected:
        value = expression.evaluate(sheet)
        if type(value) is Unknown and isfinite(value.low) and isfinite(value.high):
            value = _heavier(sheet, {name: value.low}, {name: value.high})[name]
        elif type(value) is Unknown:
            value = merged([value, _NO_BOUND], max(value.low, 0.0))
        values[name] = value
    return values


def _is_corrected(sheet: Sheet, name: str) -> bool:
    _ = sheet[name]
    return name in applied(sheet)


def _gathered(judged: Iterable[Judged]) -> list[RaisedDoubt]:
    """The doubts that the outcomes raise. A value that a rule has already corrected raises none."""
    found: dict[tuple[Check, str], RaisedDoubt] = {}
    for each in sorted(judged, key=lambda each: each.sheet.id):
        for check in each.outcome.correcting:
            if (doubting := check.doubting) and not _is_corrected(each.sheet, doubting.fields[0]):
                key = (check, check.message(each.sheet) if doubting.shared else each.sheet.id)
                found.setdefault(key, RaisedDoubt(each.rule, check, doubting, [])).members.append(each)
    return list(found.values())


def _weigh(doubt: RaisedDoubt, site: Site, waive: Waive, vocabulary: Vocabulary) -> None:
    for rule, outcome, sheet in doubt.members:
        reasons = (sheet.stated.get(name) for name in doubt.doubting.reasons)
        doubt.reason = doubt.reason or next((" ".join(each.value.split()) for each in reasons if each), "")
        if waive and not doubt.waiver:
            found = finding(rule, outcome, sheet, vocabulary)
            waivers = (
                waive(replace(found, rule=name)).waiver for name in (rule.id, *doubt.doubting.formerly)
            )
            doubt.waiver = next(filter(None, waivers), None)
        if doubt.doubting.expected:
            doubt.pins[sheet.id] = expected(doubt.doubting, sheet)
    doubt.pairs = pairs_with(site, doubt.pins)
    doubt.size = size_of(doubt.pairs)
    if doubt.reason:
        doubt.waiver = None


def _answers(first: RaisedDoubt, second: RaisedDoubt, site: Site) -> bool:
    """Whether the second would not arise with the first's expected values in place."""
    if second.doubting.shared and len(site.by_id) <= _MOST_REWORKED:
        sheet = site.supposing(first.pins).sheet(second.sheet.id)
    else:
        sheet = second.sheet.vary(first.pins.get(second.sheet.id, {}))
    return second.check.condition.evaluate(sheet) is True


def _repeats(doubt: RaisedDoubt, other: RaisedDoubt, site: Site) -> bool:
    """Whether both doubts come from one wrong input, so that only `other` need be reported."""
    if doubt.is_open and not other.is_open:
        return False
    covers = {each.sheet.id for each in doubt.members} <= {each.sheet.id for each in other.members}
    if covers and doubt.doubting.fields[0] == other.doubting.fields[0] and other.rank >= doubt.rank:
        return True
    return bool(other.pins) and other.is_open and _answers(other, doubt, site)


def weighed(judged: Iterable[Judged], site: Site, waive: Waive, vocabulary: Vocabulary) -> list[RaisedDoubt]:
    """One doubt for each wrong input, with the most at stake first."""
    doubts = _gathered(judged)
    by_source: dict[str, list[RaisedDoubt]] = {}
    for doubt in doubts:
        _weigh(doubt, site, waive, vocabulary)
        for member in doubt.members:
            by_source.setdefault(member.sheet.id, []).append(doubt)
    kept = dict.fromkeys(sorted(doubts, key=lambda doubt: doubt.rank))
    for doubt in list(kept):
        others = dict.fromkeys(other for member in doubt.members for other in by_source[member.sheet.id])
        if any(other is not doubt and other in kept and _repeats(doubt, other, site) for other in others):
            del kept[doubt]
    return list(kept)[::-1]


def raising(doubts: Iterable[RaisedDoubt], vocabulary: Vocabulary) -> list[RaisedDoubt]:
    """The doubts to test limits with.

    One that only lowers emissions is left out, since it could offset one that raises them.
    """
    rates = [name for name in vocabulary.results if vocabulary.fields[name].is_emission]
    return [
        doubt for doubt in doubts if doubt.pins and (1 in (moved := doubt.moves(rates)) or -1 not in moved)
    ]


def _pinned(sheet: Sheet, doubts: Sequence[RaisedDoubt]) -> dict[str, Any]:
    """The doubts' expected values. Where two give one field, the earlier doubt's is used."""
    return {name: value for doubt in reversed(doubts) for name, value in doubt.pins[sheet.id].items()}


def _together(sheet: Sheet, doubts: Sequence[RaisedDoubt]) -> Mapping[str, Any]:
    """The values to hold fixed for all of a source's doubts.

    One doubt can change what another expects, as a warmer liquid has a higher vapor pressure, so each is
    tried with the others in place and the values that emit more are kept.
    """
    pins = _pinned(sheet, doubts)
    for doubt in doubts if doubts[1:] else ():
        others = _pinned(sheet, [each for each in doubts if each is not doubt])
        pins = _heavier(sheet, pins, pins | expected(doubt.doubting, sheet.vary(others)))
    return pins


def doubted_column(site: Site, doubts: Iterable[RaisedDoubt]) -> Site:
    """The site with every one of these doubts' expected values in place."""
    by_source: dict[str, list[RaisedDoubt]] = {}
    for doubt in doubts:
        for source in doubt.pins:
            by_source.setdefault(source, []).append(doubt)
    return site.supposing({source: _together(site.sheet(source), own) for source, own in by_source.items()})
