"""Doubts, and the limits that rest on them, in words."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..model.display import amount, listing, sentence, show
from ..model.fields import Vocabulary
from ..model.released import LEAD_LABEL
from ..model.report import Doubt, Finding, Status
from ..model.units import Measure
from ..model.unknown import Unknown
from .citing import citation_of
from .doubted_limits import DoubtedLimit
from .doubts import RaisedDoubt
from .findings import place_of
from .outcomes import Outcome

_MOST_NAMED = 4


def _leading(doubt: RaisedDoubt) -> tuple[str, Any]:
    """The expected value to quote, with its name: the doubted input's if it has one, or else the first."""
    pins, subject = doubt.pins[doubt.sheet.id], doubt.doubting.fields[0]
    name = subject if subject in pins else next(iter(pins))
    return name, pins[name]


def _moved(label: str, *gains: tuple[float | None, str]) -> str:
    said = (f"{amount(abs(gain), unit)} {'more' if gain > 0 else 'less'}" for gain, unit in gains if gain)
    return f"the {label} would be {listing(said)}"


class DoubtWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.fields, self.label = vocabulary.fields, vocabulary.label
        self.pollutants = {
            yearly: vocabulary.pollutants[name].label for name, (yearly, _) in vocabulary.emitted.items()
        }

    def _shown(self, name: str, value: Any) -> str:
        return show(value, self.fields[name].type)

    def _expected(self, doubt: RaisedDoubt) -> str:
        if not doubt.pins:
            return ""
        name, value = _leading(doubt)
        return f"{name} {'unknown' if type(value) is Unknown else self._shown(name, value)}"

    def _stake(self, doubt: RaisedDoubt) -> str:
        if not doubt.pins:
            return ""
        name, value = _leading(doubt)
        if type(value) is Unknown:
            return "Nothing given bounds the tons at stake."
        likewise = f" on {doubt.sheet.id}, and likewise on the others" if len(doubt.members) > 1 else ""
        label, shown = self.label(name), self._shown(name, value)
        supposed = (
            f"the {label} at {shown}" if type(value) in (float, Measure) else f"“{shown}” for the {label}"
        )
        start, (tons, pounds, others) = f"With {supposed}{likewise},", doubt.size
        moved = [_moved(self.pollutants[result], (gain, "tpy")) for result, gain in others.items() if gain]
        if tons is None and not moved:
            return f"{start} the tons at stake cannot be computed."
        if tons or pounds:
            return f"{start} {listing([_moved(LEAD_LABEL, (tons, 'tpy'), (pounds, 'lb/hr')), *moved])}."
        now = doubt.sheet[name]
        if self.fields[name].is_emission and name == doubt.doubting.fields[0] and type(now) is float:
            return f"{start} {self._shown(name, value - now)} of it is at stake."
        return f"{start} {listing(moved or [f'the {LEAD_LABEL} would be the same: 0 tpy is at stake'])}."

    def record(self, doubt: RaisedDoubt) -> Doubt:
        sheet, subject = doubt.sheet, doubt.doubting.fields[0]
        value = sheet[subject]
        return Doubt(
            rule=doubt.rule.id,
            sources=tuple(member.sheet.id for member in doubt.members),
            field=subject,
            value="not given" if type(value) is Unknown else self._shown(subject, value),
            expected=self._expected(doubt),
            message=f"{doubt.check.message(sheet)} {self._stake(doubt)}".rstrip(),
            at_stake_tpy=doubt.size.tpy,
            at_stake_lb_hr=doubt.size.lb_hr,
            reason=doubt.reason,
            waiver=doubt.waiver,
            limits=tuple(sorted(set(doubt.limits))),
            location=place_of(doubt.check, sheet),
            label=self.label(subject),
            at_stake=doubt.size.by_result,
        )

    def with_stakes(self, finding: Finding, doubts: Sequence[RaisedDoubt]) -> Finding:
        """A rule's finding, with what its doubts put at stake and how to answer them."""
        if finding.status is Status.PASS:
            said = (
                f"{self.record(each).message} The reason given: {sentence(each.reason)}" for each in doubts
            )
            return replace(finding, message=" ".join(said))
        message, fix = finding.message, finding.fix
        for doubt in (doubt for doubt in doubts if not doubt.reason):
            own, field = doubt.check.message(doubt.sheet), doubt.doubting.reasons[0]
            message = message.replace(own, f"{own} {self._stake(doubt)}".rstrip(), 1)
            fix += (
                f" If it is right as it stands, say why in `{field}`." if "justifications." not in fix else ""
            )
        waiver = next((doubt.waiver for doubt in doubts if doubt.waiver), None)
        if waiver and waiver.rule != finding.rule and finding.status is Status.FAIL:
            # The waiver names a rule that used to raise this doubt. It covers the doubt, but not a failure of
            # the present rule.
            waiver = None
        return replace(finding, message=message, fix=fix, waiver=waiver)

    def _named(self, doubts: Sequence[RaisedDoubt]) -> str:
        names = [
            f"{self.label(each.doubting.fields[0])} on {each.sheet.id} ({each.rule.id})" for each in doubts
        ]
        rest = [f"{len(names) - _MOST_NAMED:,} more"] if names[_MOST_NAMED:] else []
        return listing([*names[:_MOST_NAMED], *rest])

    def _both_figures(self, rest: DoubtedLimit) -> str:
        figure, bound = rest.limit.figure, rest.limit.bound
        now, then = figure.evaluate(rest.sheet), figure.evaluate(rest.doubted)
        against = show(bound.evaluate(rest.doubted), bound.type)
        doubted = "it has no bound" if type(then) is Unknown else f"it is {show(then, figure.type)}"
        return (
            f"{rest.limit.name} is {show(now, figure.type)} per the rules, against a limit of {against}. It "
            f"holds only because of the doubted {self._named(rest.doubts)}. "
            f"With what was expected, {doubted}."
        )

    def _limit(self, rest: DoubtedLimit) -> tuple[str, str]:
        if rest.is_open:
            unanswered = self._named([doubt for doubt in rest.doubts if doubt.is_open])
            return self._both_figures(
                rest
            ), f"Correct the {unanswered}, or give the reason under `justifications`."
        reasons = dict.fromkeys(
            f"The applicant's reason: “{each.reason}”"
            if not each.waiver
            else f"The waiver's reason: “{each.waiver.reason}”"
            for each in rest.doubts
        )
        said = " ".join(f"{reason}." for reason in reasons)
        return f"{self._both_figures(rest)} {said}", "Confirm the reason before relying on this limit."

    def limit(self, finding: Finding | None, rests: Sequence[DoubtedLimit]) -> Finding:
        """The finding of a rule whose limits rest on doubts, given the one that it had without them."""
        rule, sheet = rests[0].rule, rests[0].sheet
        message, fix = (" ".join(dict.fromkeys(part)) for part in zip(*map(self._limit, rests), strict=True))
        if finding and finding.status is not Status.PASS:
            return replace(finding, message=f"{finding.message} {message}", fix=f"{finding.fix} {fix}")
        first = rests[0].doubts[0]
        as_doubted = Outcome(Status.WARNING, undecided=tuple(rest.check for rest in rests))
        cited = citation_of(rule, as_doubted, rests[0].doubted)
        return Finding(
            *(rule.id, Status.WARNING, sheet.id or None, rule.title, message, fix, cited),
            location=place_of(first.check, first.sheet),
            undecided=any(rest.is_open for rest in rests),
        )
