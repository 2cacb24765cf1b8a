"""What the matcher's answers mean for one rule on one worksheet."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from ..calculate.sheet import Sheet
from ..language.decisions import Truths
from ..model.report import Status
from ..rulebook.rule import Check, Rule


class Outcome(NamedTuple):
    status: Status
    broken: tuple[Check, ...] = ()
    undecided: tuple[Check, ...] = ()
    #: False when a missing field leaves it open whether the rule applies.
    certain: bool = True
    #: The rule's latitude applies: it warns, and corrects nothing.
    lenient: bool = False

    @property
    def correcting(self) -> tuple[Check, ...]:
        return self.broken if self.certain and not self.lenient else ()

    def without(self, checks: Collection[Check]) -> "Outcome":
        """As if these checks had held."""
        broken = tuple(check for check in self.broken if check not in checks)
        return _standing(broken, self.undecided, self.certain, self.lenient)


class Judged(NamedTuple):
    rule: Rule
    outcome: Outcome
    sheet: Sheet


_PASSED = Outcome(Status.PASS)
_PASSED_ANYWAY = Outcome(Status.PASS, certain=False)


def decide(rule: Rule, sheet: Sheet) -> Outcome | None:
    """None where the rule does not apply."""
    applies = rule.applies.decide(sheet)[0] if rule.applies else True
    if applies is False or not rule.in_force(sheet.site.as_of):
        return None
    truths = rule.requirements.decide(sheet)
    if all(truths[:-1] if rule.latitude else truths):
        # A requirement that is met needs no question about whether it applies.
        return _PASSED if applies else _PASSED_ANYWAY
    return _unmet(rule, applies, truths)


@lru_cache(maxsize=4096)
def _unmet(rule: Rule, applies: bool | None, truths: Truths) -> Outcome:
    unmet = [(check, truth) for check, truth in zip(rule.checks, truths, strict=False) if not truth]
    broken = tuple(check for check, truth in unmet if truth is False or check.credit)
    undecided = tuple(check for check, _ in unmet if check not in broken and check.level != "note")
    return _standing(broken, undecided, bool(applies), bool(rule.latitude and truths[-1] and broken))


def _standing(
    broken: tuple[Check, ...], undecided: tuple[Check, ...], certain: bool, lenient: bool
) -> Outcome:
    levels = {check.level for check in broken}
    if "fail" in levels and certain and not lenient:
        status = Status.FAIL
    else:
        status = Status.WARNING if undecided or levels - {"note"} else Status.PASS
    return Outcome(status, broken, undecided, certain, lenient)


def outcome_of(rule: Rule, sheet: Sheet) -> Outcome | None:
    """The same, decided once for each sheet: a rule that corrects is asked again for its finding."""
    if rule in sheet:
        return sheet[rule]  # type: ignore[no-any-return]
    outcome = sheet[rule] = decide(rule, sheet)
    return outcome
