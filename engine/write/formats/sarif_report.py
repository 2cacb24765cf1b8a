"""The SARIF 2.1.0 report, for code-scanning services and editors."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from ...model.report import SubmissionReport, Summary
from .. import alerts, phrases
from ..alerts import Alert, Topic
from ..catalog import DISCLAIMER, Style
from ..terminal import inert

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_NUMBER = re.compile(r"\d[\d,.]*")

#: What makes a result the same one in a later run. It holds no line and no figure's value.
Identity = tuple[str | int | None, ...]


class Piece(NamedTuple):
    provenance: dict[str, str]
    alerts: list[Alert]


def _message(text: str) -> dict[str, str]:
    """In SARIF a brace opens a placeholder, and `[words](address)` is a link even in plain text."""
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _rule(topic: Topic) -> dict[str, Any]:
    more = f"\n\nFor the whole rule, run: permitlint rules show {topic.id}" if topic.id.isupper() else ""
    return {
        "id": topic.id,
        "shortDescription": _message(topic.title),
        "fullDescription": _message(f"{topic.title}. {topic.help}"),
        "help": _message(f"{topic.title}.\n\n{topic.help}{more}"),
    }


def _location(alert: Alert) -> dict[str, Any]:
    path, at = Path(alert.path), alert.location
    uri = path.as_uri() if path.is_absolute() else quote(alert.path, errors="surrogateescape")
    # GitHub wants a line even of a workbook, or of a file as a whole.
    region = {"startLine": at.line or 1}
    found: dict[str, Any] = {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}
    if at.sheet is not None:
        name, kind = (at.cell, "cell") if at.cell else (at.sheet, "sheet")
        whole = str(at) if at.cell else at.sheet
        found["logicalLocations"] = [{"name": name, "fullyQualifiedName": whole, "kind": kind}]
    elif at.page:
        found["logicalLocations"] = [
            {"name": f"page {at.page}", "fullyQualifiedName": str(at), "kind": "page"}
        ]
    return found


def _suppressions(alert: Alert) -> list[dict[str, Any]]:
    if not alert.finding or not (waiver := alert.finding.waiver):
        return []
    return [
        {
            "kind": "external",
            "status": "accepted",
            "justification": inert(phrases.waiver(alert.finding)),
            "properties": {"approved_by": waiver.approved_by, "until": waiver.until.isoformat()},
        }
    ]


def _identified(pieces: Iterable[Piece], of_run: Iterable[Alert]) -> Iterator[tuple[Alert, Identity]]:
    """Each alert with its identity.

    Facilities of one name are told apart by their order and not their path, so that a file can be moved or
    renamed.
    """
    seen: Counter[Identity] = Counter()

    def numbered(*identity: str) -> Identity:
        seen[identity] += 1
        return (*identity, seen[identity])

    for alert in of_run:
        yield alert, numbered(alert.topic.id, alert.path, _NUMBER.sub("", alert.lines[0]))
    for each in pieces:
        facility = numbered(each.provenance["jurisdiction"], each.provenance["facility"])
        for alert in each.alerts:
            about = (alert.finding.source, alert.finding.figure) if alert.finding else ()
            yield alert, (alert.topic.id, *facility, *about)


def _result(alert: Alert, identity: Identity, index: int, topic: Topic, any_waived: bool) -> dict[str, Any]:
    """`topic` is what the run says of the rule. A finding that cites more says so itself."""
    cited = f"\n{inert(alert.topic.help)}" if alert.topic.help != topic.help else ""
    digest, suppressions = sha256(json.dumps(identity).encode()).hexdigest(), _suppressions(alert)
    result = {
        "ruleId": alert.topic.id,
        "ruleIndex": index,
        # GitHub ignores suppressions, and would fail a pull request for a waived error.
        "level": "note" if suppressions else alert.level,
        "message": _message(alert.text + cited),
        "locations": [_location(alert)],
        # GitHub reads only the second. Without it GitHub hashes the source line, and so would see a new alert
        # whenever a value on that line changed.
        "partialFingerprints": {"permitlint/v1": digest, "primaryLocationLineHash": f"{digest[:16]}:1"},
    }
    # SARIF requires `suppressions` on every result of a run, or on none.
    return result | {"suppressions": suppressions} if any_waived else result


def _lines(items: Iterable[Any]) -> Iterator[str]:
    yield "["
    for index, item in enumerate(items):
        yield f"{',' if index else ''}\n    {json.dumps(item)}"
    yield "\n  ]"


def piece(submission: SubmissionReport, style: Style) -> Piece:
    return Piece(alerts.provenance(submission), list(alerts.of_submission(submission, style)))


def document(pieces: Iterable[Piece], summary: Summary, style: Style) -> Iterator[str]:
    of_run, tool = list(alerts.of_run(summary)), summary.tool
    topics: dict[str, Topic] = {}
    any_waived = False
    for alert, _ in _identified(pieces, of_run):
        first = topics.get(alert.topic.id, alert.topic)
        topics[first.id] = alert.topic if len(alert.topic.help) < len(first.help) else first
        any_waived |= bool(_suppressions(alert))
    indexes = {name: index for index, name in enumerate(topics)}
    notifications = [
        {"level": each.level, "message": _message(each.text), "locations": [_location(each)]}
        for each in of_run
        if each.topic != alerts.IDLE_WAIVER
    ]
    invocation = {
        "executionSuccessful": all(each.level != "error" for each in of_run),
        "toolExecutionNotifications": notifications,
    }
    driver = {"name": tool.name, "version": tool.version, "properties": {"rules_digest": tool.rules_digest}}
    # `catalog.SIGNATURES` recognizes a SARIF report by this beginning.
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{\n'
    yield f'  "tool": {{"driver": {json.dumps(driver)[:-1]}, "rules": '
    yield from _lines(map(_rule, topics.values()))
    yield f'}}}},\n  "invocations": [{json.dumps(invocation)}],\n  "results": '
    yield from _lines(
        _result(alert, identity, indexes[alert.topic.id], topics[alert.topic.id], any_waived)
        for alert, identity in _identified(pieces, of_run)
        if alert.topic != alerts.PASSED_OVER
    )
    about = {"verdict": summary.verdict.value, "disclaimer": DISCLAIMER}
    yield f',\n  "properties": {json.dumps(about)[:-1]}, "submissions": '
    yield from _lines(each.provenance for each in pieces)
    yield "}\n}]}\n"
