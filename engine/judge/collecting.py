"""From every rule's outcome to a submission's findings, with doubts and waivers taken into account."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..calculate.sheet import Site
from ..model.fields import Vocabulary
from ..model.report import Doubt, Finding, Status
from ..rulebook.rule import Rule
from .corrections import ruled_out_by
from .doubt_words import DoubtWords
from .doubted_limits import DoubtedLimit, doubted_limits
from .doubts import RaisedDoubt, Waive, raising, weighed
from .findings import finding, gaps_of
from .outcomes import Judged, Outcome

#: A rule, and the id of a source. The id is empty for the facility.
_Key = tuple[Rule, str]


class Collected(NamedTuple):
    findings: list[Finding]
    #: Why the submission is incomplete.
    incomplete: list[str]
    doubts: tuple[Doubt, ...]


def _leaves_limit_open(outcome: Outcome) -> bool:
    checks = outcome.undecided if outcome.certain else (*outcome.undecided, *outcome.broken)
    return outcome.status is Status.WARNING and any(
        check.has_limit and check.level == "fail" for check in checks
    )


def _is_an_echo(each: Judged, causes: frozenset[str]) -> bool:
    """Whether a rule is undecided only because an impossible input was set aside.

    That input has a finding of its own, so this one would repeat it.
    """
    rule, outcome, sheet = each
    if outcome.status is not Status.WARNING or outcome.broken or _leaves_limit_open(outcome):
        return False
    gaps = gaps_of(rule, outcome, sheet)
    return bool(gaps.reasons) and gaps.reasons <= causes and not gaps.missing


class FindingCollector:
    def __init__(self, vocabulary: Vocabulary, rules: Mapping[str, Sequence[Rule]]) -> None:
        self.vocabulary, self.words = vocabulary, DoubtWords(vocabulary)
        self.limiting = {
            kind: [
                rule
                for rule in own
                if not rule.for_each_figure and any(each.has_limit for each in rule.checks)
            ]
            for kind, own in rules.items()
        }

    def _rests(
        self, judged: Sequence[Judged], doubts: Sequence[RaisedDoubt], site: Site
    ) -> dict[_Key, list[DoubtedLimit]]:
        found: dict[_Key, list[DoubtedLimit]] = {}
        if rising := raising(doubts, self.vocabulary):
            outcomes = {(rule, sheet.id): outcome for rule, outcome, sheet in judged}
            for rest in doubted_limits(site, rising, self.limiting, outcomes):
                found.setdefault((rest.rule, rest.sheet.id), []).append(rest)
                for doubt in rest.doubts:
                    doubt.limits.append(rest.rule.id)
        return found

    def _doubting_finding(self, each: Judged, own: Sequence[RaisedDoubt]) -> tuple[Finding | None, Outcome]:
        """The finding of a rule that raised doubts.

        A doubt with a reason gives no warning, and one that was dropped as a repeat of another gives nothing.
        """
        rule, outcome, sheet = each
        spoken = [doubt.check for doubt in own if not doubt.reason]
        outcome = outcome.without(
            [check for check in outcome.correcting if check.doubting and check not in spoken]
        )
        if outcome.status is Status.PASS and not own:
            return None, outcome
        return self.words.with_stakes(finding(rule, outcome, sheet, self.vocabulary), own), outcome

    def collect(self, judged: Sequence[Judged], site: Site, waive: Waive, brief: bool) -> Collected:
        """With `brief`, a plain pass is counted and not put into words."""
        unmet = [each for each in judged if each.outcome.broken]
        doubting = {
            (each.rule, each.sheet.id): each
            for each in unmet
            if any(check.doubting for check in each.outcome.correcting)
        }
        doubts = weighed(doubting.values(), site, waive, self.vocabulary) if doubting else []
        rests = self._rests(judged, doubts, site) if doubts else {}
        carried: dict[_Key, list[RaisedDoubt]] = {}
        for doubt in doubts:
            carried.setdefault((doubt.rule, doubt.sheet.id), []).append(doubt)
        if causes := frozenset(ruled_out_by(each.rule) for each in unmet if each.rule.range_check):
            judged = [each for each in judged if not _is_an_echo(each, causes)]
        collected = Collected([], [], tuple(map(self.words.record, doubts)))

        def enter(found: Finding | None, leaves_open: bool, own: Sequence[DoubtedLimit]) -> None:
            found = self.words.limit(found, own) if own else found
            if found:
                found = waive(found) if waive and not found.waiver else found
                collected.findings.append(found)
                if (leaves_open or any(rest.binding and rest.is_open for rest in own)) and not found.waiver:
                    collected.incomplete.append(f"The limit in {found.rule} is undecided. {found.message}")

        for each in judged:
            rule, outcome, sheet = each
            key = (rule, sheet.id)
            if outcome.status is Status.PASS and not (rests and key in rests):
                collected.findings.append(finding(*each, self.vocabulary, brief))
            elif key in doubting:
                found, outcome = self._doubting_finding(each, carried.get(key, ()))
                enter(found, _leaves_limit_open(outcome), rests.pop(key, ()))
            else:
                enter(finding(*each, self.vocabulary), _leaves_limit_open(outcome), rests.pop(key, ()))
                if rule.incomplete and not collected.findings[-1].waiver:
                    collected.incomplete.append(f"{rule.id} is open{f' for {sheet.id}' if sheet.id else ''}.")
        for own in rests.values():
            enter(None, False, own)
        return collected
