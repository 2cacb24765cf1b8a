"""The JUnit report: a suite for each facility, and a case for each finding."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from typing import NamedTuple

from ...model.report import Finding, Status, SubmissionReport, Summary
from .. import alerts, gathering, phrases
from ..alerts import Alert
from ..catalog import DISCLAIMER, Style
from ..terminal import inert


class Piece(NamedTuple):
    name: str
    properties: dict[str, str]
    #: How many cases have each outcome.
    outcomes: Counter[str]
    cases: str


def _attributes(**values: str | int) -> str:
    return "".join(f' {name}="{escape(inert(str(value)))}"' for name, value in values.items())


def _name(finding: Finding) -> str:
    return " ".join(filter(None, (finding.rule, gathering.subject(finding), finding.figure)))


def _class_name(submission: SubmissionReport, path: str) -> str:
    """Jenkins shows what is before the last dot as a package, and the rest as a class.

    Viewers merge cases whose class and name are alike, and namesakes can be in two files or two states.
    """
    facility = f"{submission.facility} ({submission.jurisdiction})"
    return f"{path}." + facility.replace(".", "\N{ONE DOT LEADER}")


def _outcome(alert: Alert, style: Style) -> str:
    """The element that says how the case came out. With only `system-out`, it passes."""
    if alert.finding is None:
        return "error" if alert.level == "error" else "system-out"
    if alert.finding.waiver:
        return "skipped"
    return "failure" if alert.level == "error" or style.fail_on == "warning" else "system-out"


def _case(owner: str, name: str, alert: Alert, outcome: str) -> str:
    heading = f"{alert.level.capitalize()} at {alert.location.within(alert.path)}"
    text = "\n".join((inert(heading), *alert.lines, inert(alert.topic.help)))
    message = (alert.finding and phrases.waiver(alert.finding)) or alert.lines[0]
    attributes = "" if outcome == "system-out" else _attributes(message=message, type=alert.topic.id)
    return (
        f"    <testcase{_attributes(classname=owner, name=name)}>\n"
        f"      <{outcome}{attributes}>{escape(text, quote=False)}</{outcome}>\n"
        "    </testcase>\n"
    )


def piece(submission: SubmissionReport, style: Style) -> Piece:
    properties = alerts.provenance(submission)
    owner = _class_name(submission, properties["path"])
    outcomes: Counter[str] = Counter()
    cases = []
    for alert in alerts.of_submission(submission, style):
        outcomes[outcome := _outcome(alert, style)] += 1
        cases.append(_case(owner, _name(alert.finding) if alert.finding else alert.topic.id, alert, outcome))
    for finding in gathering.with_status(submission, Status.PASS):
        outcomes["pass"] += 1
        cases.append(f"    <testcase{_attributes(classname=owner, name=_name(finding))}/>\n")
    return Piece(submission.facility, properties, outcomes, "".join(cases))


def _of_run(summary: Summary, style: Style) -> Piece:
    listed = [(alert, _outcome(alert, style)) for alert in alerts.of_run(summary)]
    # Viewers hide the output of a case that passes, so its name says it all.
    cases = (
        _case(each.topic.id, f"{each.location.within(each.path)}: {each.lines[0]}", each, outcome)
        for each, outcome in listed
    )
    return Piece(summary.tool.name, {}, Counter(outcome for _, outcome in listed), "".join(cases))


def _counts(outcomes: Counter[str]) -> str:
    return _attributes(tests=outcomes.total(), failures=outcomes["failure"], errors=outcomes["error"])


def _suite(suite: Piece, shared: Mapping[str, str]) -> Iterator[str]:
    skipped = _attributes(skipped=suite.outcomes["skipped"])
    yield f"  <testsuite{_attributes(name=suite.name)}{_counts(suite.outcomes)}{skipped}>\n    <properties>\n"
    for name, value in {**suite.properties, **shared}.items():
        yield f"      <property{_attributes(name=name, value=value)}/>\n"
    yield f"    </properties>\n{suite.cases}  </testsuite>\n"


def document(pieces: Iterable[Piece], summary: Summary, style: Style) -> Iterator[str]:
    tool, of_run = summary.tool, _of_run(summary, style)
    shared = {"permitlint_version": tool.version, "rules_digest": tool.rules_digest, "disclaimer": DISCLAIMER}
    outcomes = sum((each.outcomes for each in pieces), of_run.outcomes)
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield f"<testsuites{_attributes(name=tool.name)}{_counts(outcomes)}>\n"
    yield from _suite(of_run, shared) if of_run.cases else ()
    for each in pieces:
        yield from _suite(each, shared)
    yield "</testsuites>\n"
