"""The CSV report: one row a finding, each complete in itself so that rows can be sorted and filtered."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...model.report import Correction, Doubt, Finding, SubmissionReport, Summary, Verdict
from .. import gathering, phrases
from ..catalog import DISCLAIMER, Style
from ..terminal import inert

Row = Mapping[str, str | float | None]

#: `catalog.SIGNATURES` recognizes a CSV report by the first five of these.
COLUMNS = (
    *("facility", "jurisdiction", "verdict", "status", "rule", "source", "title", "message", "fix"),
    *("corrected", "adds_tpy", "adds_lb_hr", "undecided", "missing", "figure", "citation"),
    *("waived_status", "waiver_reason", "waiver_approved_by", "waiver_until"),
    *("path", "location", "as_of", "as_of_basis", "input_digest"),
    *("permitlint_version", "rules_digest", "disclaimer"),
    *("at_stake", "taken_on_word"),
)
#: Without this mark, Excel reads the file in the local code page.
_UTF8_MARK = "\ufeff"
#: Where a formula could begin. In much of the world Excel also starts a cell after each semicolon.
_FORMULA = re.compile(r"(?:^|(?<=;))(?=[\s\"]*[-=+@－＝＋＠])")


def _cell(value: str | float | None) -> str | float | None:
    return _FORMULA.sub("'", inert(value)) if isinstance(value, str) else value


def _lines(rows: Iterable[Row]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([_cell(row.get(name)) for name in COLUMNS] for row in rows)
    return text.getvalue()


def _status(finding: Finding) -> Row:
    """A waived finding has a status of its own, so that a filter on `fail` gives what fails the run."""
    if not (waiver := finding.waiver):
        return {"status": finding.status.value}
    return {
        "status": "waived",
        "waived_status": finding.status.value,
        "waiver_reason": waiver.reason,
        "waiver_approved_by": waiver.approved_by,
        "waiver_until": waiver.until.isoformat(),
    }


def _correction(change: Correction) -> str:
    """Names the field by its key and not its label, like the other columns that a script reads."""
    return f"{change.field} from {change.submitted} to {change.corrected}"


def _finding(finding: Finding, corrected: str) -> Row:
    return {
        **_status(finding),
        "rule": finding.rule,
        "source": finding.source,
        "title": finding.title,
        "message": finding.message,
        "fix": finding.fix,
        "corrected": corrected,
        "adds_tpy": finding.adds_tpy,
        "adds_lb_hr": finding.adds_lb_hr,
        "undecided": "yes" if finding.undecided else "no",
        "missing": "; ".join(finding.missing),
        "figure": finding.figure,
        "citation": finding.citation,
        "location": str(finding.location),
    }


def _doubted(submission: SubmissionReport, doubts: Sequence[Doubt]) -> Row:
    return {
        "at_stake": "; ".join(phrases.stake(submission, each) for each in doubts),
        "taken_on_word": " ".join(phrases.word(doubt) for doubt in doubts if doubt.taken_on_word),
    }


def piece(submission: SubmissionReport, style: Style) -> list[Row]:
    changes = gathering.corrections_by_finding(submission)
    rows: list[Row] = [{"status": "incomplete", "message": reason} for reason in submission.incomplete]
    doubts: dict[tuple[str, str | None], list[Doubt]] = {}
    for doubt in submission.doubts:
        doubts.setdefault((doubt.rule, doubt.sources[0]), []).append(doubt)
    for each in gathering.waived_apart(submission):
        key = (each.rule, each.source)
        corrected = "; ".join(map(_correction, changes.get(key, ())))
        rows.append({**_finding(each, corrected), **_doubted(submission, doubts.get(key, ()))})
    shared = {
        "facility": submission.facility,
        "jurisdiction": submission.jurisdiction,
        "verdict": submission.verdict.value,
        "path": submission.path,
        "location": str(submission.location),
        "as_of": submission.as_of.isoformat(),
        "as_of_basis": submission.as_of_basis,
        "input_digest": submission.digest,
    }
    if said := phrases.not_recomputed(submission):
        rows.append({"status": "notice", "message": said})
    return [{**shared, **row} for row in rows or [{"status": "notice", "message": "No rule applies."}]]


def _problems(summary: Summary) -> Iterator[Row]:
    unread = {"status": "error", "verdict": Verdict.INCOMPLETE.value}
    if not summary.verdicts and not summary.errors:
        yield {**unread, "message": "Nothing was checked."}
    for kind, problems in ((unread, summary.errors), ({"status": "notice"}, summary.notices)):
        for each in problems:
            yield {**kind, "message": each.message, "path": each.path, "location": str(each.location)}


def document(pieces: Iterable[list[Row]], summary: Summary, style: Style) -> Iterator[str]:
    tool = summary.tool
    run = {"permitlint_version": tool.version, "rules_digest": tool.rules_digest, "disclaimer": DISCLAIMER}
    yield _UTF8_MARK + _lines([{name: name for name in COLUMNS}])
    # Errors come first, since nobody would see an unread file under ten thousand passes.
    yield _lines({**row, **run} for row in _problems(summary))
    for rows in pieces:
        yield _lines({**row, **run} for row in rows)
