"""Why a finding went away, found by undoing each change in turn."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from ..model.display import listing
from ..model.fields import reason_for
from ..model.report import Finding, Status, SubmissionReport
from ..model.submission import Source, Submission
from ..run.checking import Checker
from .edits import Cause, Edit, is_whole, made, undone

#: A rule, its source, and its reported figure.
Key = tuple[str, str | None, str | None]
#: The most changes to try. Each needs a check of the whole site, and more would seem to hang.
_MOST_TRIALS = 150
#: Nearly every rule reads these, but lowering one answers no finding unless a doubt is about it.
_SIZES = ("throughput", "monthly_throughput", "days_per_year")


def standing(report: SubmissionReport) -> dict[Key, Finding]:
    own = (each for each in report.findings if each.status is not Status.PASS and not each.waiver)
    return {(each.rule, each.source, each.figure): each for each in own}


def _stands(finding: Finding, among: dict[Key, Finding] | None) -> bool:
    """Whether the finding is among these.

    A decided finding does not match one that is undecided, as happens when undoing a change removes a field.
    """
    found = among.get((finding.rule, finding.source, finding.figure)) if among else None
    return bool(
        found and found.status in (finding.status, Status.FAIL) and (finding.undecided or not found.undecided)
    )


class Causes:
    def __init__(self, old: Submission, new: Submission, changes: Sequence[Cause], checker: Checker) -> None:
        """`changes` has the edits and the sources that were dropped."""
        self.old, self.new, self.checker = old, new, checker
        # What could hide a finding is tried first.
        likeliest = sorted(changes, key=lambda each: isinstance(each, Edit) and not each.lowers)
        self.changes = likeliest[:_MOST_TRIALS]
        self.rules = {rule.id: rule for rule in checker.library.rulebook(old.jurisdiction).rules}

    def _findings(self, submission: Submission) -> dict[Key, Finding] | None:
        if not is_whole(submission, self.checker.library.vocabulary):
            return None
        report = self.checker.assess(submission)
        return standing(report) if isinstance(report, SubmissionReport) else None

    @cached_property
    def _undone(self) -> list[dict[Key, Finding] | None]:
        return [self._findings(undone(each, self.new)) for each in self.changes]

    @cached_property
    def _made_alone(self) -> list[dict[Key, Finding] | None]:
        return [self._findings(made(each, self.old)) for each in self.changes]

    def of(self, finding: Finding) -> list[Cause]:
        """The changes that removed a finding.

        These are the ones whose undoing brings it back, or failing that, the ones that remove it when made
        alone.
        """
        if dropped := [
            each for each in self.changes if isinstance(each, Source) and each.id == finding.source
        ]:
            return [*dropped]
        needed = [
            each for each, found in zip(self.changes, self._undone, strict=True) if _stands(finding, found)
        ]
        alone = zip(self.changes, self._made_alone, strict=True) if not needed else ()
        return needed or [each for each, found in alone if found is not None and not _stands(finding, found)]

    def _asked_for(self, finding: Finding) -> Iterator[str]:
        """The fields that a finding asks to have changed.

        A limit asks for none, since any input could be lowered to meet it.
        """
        yield from finding.missing
        for check in self.rules[finding.rule].checks if not finding.figure else ():
            names = [each.field for each in check.changes]
            names += check.doubting.fields if check.doubting else ()
            names += () if check.limit else check.points_at
            for name in names:
                if name not in _SIZES or check.doubting:
                    yield from (name, reason_for(name))

    def is_answer(self, cause: Cause, finding: Finding) -> bool:
        if isinstance(cause, Source):
            return False
        if cause.name == f"reported.{finding.figure}":
            return cause.new is not None
        is_its_own = None in (cause.source, finding.source) or cause.source == finding.source
        return is_its_own and cause.name in self._asked_for(finding)

    def callout(self, finding: Finding, causes: Sequence[Cause]) -> str:
        """A clause on any dropped source, and any unrelated input that was lowered. It may be empty."""
        labels = self.checker.library.vocabulary.labels
        answers = [each for each in causes if self.is_answer(each, finding)]
        if answers and not any(_stands(finding, found) for found in self._undone):
            return ""
        said = []
        for each in (each for each in causes if each not in answers):
            if isinstance(each, Source):
                said.append(f"{each.id} was dropped")
            elif each.lowers:
                owner = f" of {each.source}" if each.source else ""
                said.append(f"the {labels[each.name]}{owner} was {'lowered' if each.new else 'taken out'}")
        return f"because {listing(said)}, which it did not ask for" if said else ""
