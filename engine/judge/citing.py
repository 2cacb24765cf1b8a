"""A finding's citation, with our own judgement only where that part of the rule decided it."""

from collections.abc import Iterable, Iterator

from ..calculate.sheet import Sheet
from ..model.report import Status
from ..rulebook.citations import with_judgements
from ..rulebook.parts import Judgement
from ..rulebook.rule import Rule
from .outcomes import Outcome


def _governing(judgements: Iterable[Judgement], sheet: Sheet, *, decided: bool) -> Iterator[str]:
    """The judgements to cite. One whose condition is unknown is cited only if the check was not `decided`."""
    for says, when in judgements:
        holds = when.evaluate(sheet) if when else True
        if holds is True or (holds is not False and not decided):
            yield says


def citation_of(rule: Rule, outcome: Outcome, sheet: Sheet) -> str:
    said: list[str] = []
    for check in outcome.broken:
        if check.judgements:
            said += _governing(check.judgements, sheet, decided=outcome.certain and not check.credit)
    # A failure's message leaves out the undecided checks, so its citation does too.
    for check in () if outcome.status is Status.FAIL else outcome.undecided:
        if check.judgements:
            said += _governing(check.judgements, sheet, decided=False)
    if outcome.has_latitude:
        said += _governing(rule.latitude_judgements, sheet, decided=True)
    return with_judgements(rule.citation, tuple(said)) if said else rule.citation
