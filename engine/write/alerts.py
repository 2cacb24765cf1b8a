"""What the CI formats point at: findings, incomplete verdicts, unread input and notices, in one shape."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from ..model.problems import NOWHERE, Location, Problem
from ..model.report import Finding, Status, SubmissionReport, Summary, Verdict
from . import gathering, phrases
from .catalog import Style
from .terminal import inert

Level = Literal["error", "warning", "note"]
_LEVELS: dict[Status, Level] = {Status.FAIL: "error", Status.WARNING: "warning", Status.PASS: "note"}


class Topic(NamedTuple):
    """A rule, or one of the things that can be wrong with a run. Those have ids in lower case."""

    id: str
    title: str
    help: str


INCOMPLETE = Topic(
    "incomplete",
    "A total is unknown, or an emission limit is undecided",
    "Missing data is never a pass. Give the fields that the undecided findings name.",
)
UNREAD = Topic(
    "input-error",
    "An input could not be checked",
    "Correct the file, or exclude it if it is not a submission.",
)
IDLE_WAIVER = Topic(
    "waiver-not-applied",
    "A waiver has expired, or matches nothing",
    "Renew the waiver, correct its names, or remove it.",
)
PASSED_OVER = Topic("passed-over", "Part of the input was passed over", "Check that it holds no source.")


class Alert(NamedTuple):
    topic: Topic
    level: Level
    path: str
    location: Location
    #: Each is safe to show, and has no line break.
    lines: tuple[str, ...]
    finding: Finding | None = None

    @property
    def text(self) -> str:
        return "\n".join(self.lines)


def from_here(path: str) -> str:
    """Relative to the working folder, which in CI is the repository's root, and with forward slashes."""
    try:
        return Path(os.path.relpath(path)).as_posix()
    except ValueError:
        # On Windows, a path on another drive.
        return Path(path).as_posix()


def _alert(topic: Topic, level: Level, path: str, location: Location, *lines: str) -> Alert:
    # A line number cannot point at a table's cell, so the words have to.
    place = f"At {location}." if location.row or location.page or location.sheet is not None else ""
    return Alert(topic, level, from_here(path), location, tuple(map(inert, filter(None, (*lines, place)))))


def of_submission(submission: SubmissionReport, style: Style) -> Iterator[Alert]:
    """Why it is incomplete, then its findings other than passes."""
    if submission.incomplete:
        # It is only a warning if the verdict is a failure, or if incomplete verdicts are allowed.
        stops = submission.verdict is Verdict.INCOMPLETE and not style.allow_incomplete
        yield _alert(
            *(INCOMPLETE, "error" if stops else "warning", submission.path, submission.location),
            f"{submission.facility}: The check is incomplete. {' '.join(submission.incomplete)}",
        )
    corrections = gathering.corrections_by_finding(submission)
    for each in gathering.waived_apart(submission):
        if each.status is Status.PASS:
            continue
        owner = submission.facility if each.source is None else f"{submission.facility}, {each.source}"
        corrected = "; ".join(map(phrases.correction, corrections.get((each.rule, each.source), ())))
        topic = Topic(each.rule, each.title, f"Citation: {each.citation}")
        yield _alert(
            *(topic, _LEVELS[each.status], submission.path, each.location),
            f"{owner}: {each.message}",
            phrases.waiver(each),
            corrected and f"Corrected: {corrected}. {phrases.size(submission, each)}".rstrip(),
            each.fix and f"Fix: {each.fix}",
        )._replace(finding=each)


def of_run(summary: Summary) -> Iterator[Alert]:
    nothing = [] if summary.verdicts else [Problem(".", NOWHERE, "Nothing was checked.")]
    groups: list[tuple[Topic, Level, list[Problem]]] = [
        (UNREAD, "error", list(summary.errors) or nothing),
        (IDLE_WAIVER, "warning", gathering.idle_waivers(summary)),
        (PASSED_OVER, "note", gathering.brief_notices(gathering.passed_over(summary))),
    ]
    for topic, level, problems in groups:
        yield from (_alert(topic, level, each.path, each.location, each.message) for each in problems)


def provenance(submission: SubmissionReport) -> dict[str, str]:
    named = {
        "facility": submission.facility,
        "jurisdiction": submission.jurisdiction,
        "verdict": submission.verdict.value,
        "path": from_here(submission.path),
        "digest": submission.digest,
        "as_of": submission.as_of.isoformat(),
        "as_of_basis": submission.as_of_basis,
    }
    taken = gathering.taken_as_reported(submission)
    return named | {"taken_as_reported": ", ".join(taken)} if taken else named
