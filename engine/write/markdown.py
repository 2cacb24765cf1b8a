"""The Markdown report: numbered deficiencies, to paste into a letter or a pull request.

Text that is not ours goes through `escaped` or `_code`, and never begins a line or a list item.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ..model.display import listing
from ..model.report import Finding, Status, SubmissionReport, Summary
from . import gathering, phrases
from .formats import DISCLAIMER, Style
from .terminal import inert

_TOKEN = re.compile(r"(?P<word>[\w@:/.#%?=+-]*[\w@:/#%=+-]|[.?]+)|[\\`*\[\]<>|~$]|&(?=#|\w+;)")
#: Addresses, mentions, issue numbers and emoji. Hosts find these after escapes are undone, but not in code.
_LINKED = re.compile(r"@.|://|www\.|#\d|\bGH-\d|:[\w+-]+:", re.IGNORECASE)
#: An underscore inside a word cannot start emphasis.
_OUTER_UNDERSCORE = re.compile(r"(?<![^\W_])_|_(?![^\W_])")
_SHOWN_RESULTS = ("voc_tpy", "voc_lb_hr")

#: The first line of a numbered item, and the points under it.
Item = tuple[str, list[str]]


class Piece(NamedTuple):
    body: str
    #: Its line in the table of facilities.
    overview: str
    jurisdiction: str
    not_checked: tuple[str, ...]


def _token(match: re.Match[str]) -> str:
    if not (word := match["word"]):
        return f"\\{match[0]}"
    return f"`{word}`" if _LINKED.search(word) else _OUTER_UNDERSCORE.sub(r"\\_", word)


def escaped(text: str) -> str:
    return _TOKEN.sub(_token, inert(text).strip())


def _code(text: str) -> str:
    """Not for a table, where a pipe ends the cell even inside code."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    padding = " " * ("`" in text)
    return f"{fence}{padding}{inert(text)}{padding}{fence}"


def _table_row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(map(escaped, cells))} |"


def _table_head(words: Sequence[str], numbers: Sequence[str]) -> str:
    return f"{_table_row([*words, *numbers])}\n|{' --- |' * len(words)}{' ---: |' * len(numbers)}"


def _section(finding: Finding) -> str | None:
    """The heading that a finding is listed under. Those that await data are gathered by field instead."""
    if finding.status is Status.PASS or gathering.awaits_data(finding):
        return None
    if finding.waiver:
        return "Waived"
    return "Deficiencies" if finding.status is Status.FAIL else "Matters for review"


def _place(finding: Finding) -> str:
    where = str(finding.location)
    return escaped(gathering.subject(finding) + (f" ({where})" if where else ""))


def _findings(submission: SubmissionReport, section: str) -> Iterator[Item]:
    changes = gathering.corrections_by_finding(submission)
    groups: dict[tuple[str, ...], list[Finding]] = {}
    for each in submission.findings:
        if _section(each) == section:
            corrected = "; ".join(map(phrases.correction, changes.get((each.rule, each.source), ())))
            said = (each.rule, each.message, each.fix, corrected, phrases.waiver(each))
            groups.setdefault(said, []).append(each)
    for (rule, message, fix, corrected, waiver), alike in groups.items():
        request = "Correction requested" if alike[0].status is Status.FAIL else "Requested"
        points = {
            "Check": escaped(f"{alike[0].title}."),
            "Found": escaped(message),
            "Provision": escaped(alike[0].citation),
            "Recomputed with": escaped(f"{corrected}. {phrases.size(*alike)}") if corrected else "",
            "Waiver" if waiver else request: escaped(waiver or fix),
        }
        yield (
            f"**{escaped(rule)}**: {listing(dict.fromkeys(map(_place, alike)))}",
            [f"{label}: {text}" for label, text in points.items() if text],
        )


def _requests(submission: SubmissionReport) -> Iterator[Item]:
    for name, findings in gathering.to_supply(submission.findings).items():
        sources = dict.fromkeys(each.source for each in findings if each.source is not None)
        of_facility = gathering.is_site_field(name)
        owners = f" for {escaped(listing(sources))}" if sources and not of_facility else ""
        rules = listing(dict.fromkeys(each.rule for each in findings))
        yield f"Give **{escaped(name)}**{owners}, to decide {escaped(rules)}.", []


def _numbered(submission: SubmissionReport) -> Iterator[str]:
    """One series of numbers through all three sections, so that a reply can cite an item by its number."""
    numbers = count(1)
    sections = {name: list(_findings(submission, name)) for name in ("Deficiencies", "Matters for review")}
    sections["Information requested"] = list(_requests(submission))
    for heading, items in sections.items():
        yield from [f"### {heading}"] if items else []
        for first, points in items:
            marker = f"{next(numbers)}. "
            yield "\n".join([marker + first, *(f"{' ' * len(marker)}- {point}" for point in points)])


def _waived(submission: SubmissionReport) -> Iterator[str]:
    """Without numbers, since they ask for no reply."""
    items = list(_findings(submission, "Waived"))
    yield from ["### Waived"] if items else []
    for first, points in items:
        yield "\n".join([f"- {first}", *(f"  - {point}" for point in points)])


def _on_word(submission: SubmissionReport) -> Iterator[str]:
    yield from [f"### {phrases.ON_WORD}"] if submission.taken_on_word else []
    for doubt in submission.taken_on_word:
        points = {
            "Found": doubt.message,
            "Reason": phrases.word(doubt),
            "At stake": f"{phrases.stake(doubt)}. {phrases.resting(doubt)}",
        }
        first = f"- **{escaped(doubt.rule)}**: {escaped(phrases.doubted(doubt))}"
        yield "\n".join([first, *(f"  - {label}: {escaped(text)}" for label, text in points.items())])


def _emissions(submission: SubmissionReport) -> Iterator[str]:
    lines = [_table_head(("Source", "Result"), ("Reported", "As submitted", "Per rules"))]
    for source in submission.sources:
        lines += [
            _table_row([source.id, row.name, *row.cells()])
            for row in gathering.rows(source)
            if row.name in _SHOWN_RESULTS or row.present[0]
        ]
    lines += [
        _table_row(["Facility total", row.name, *row.cells()])
        for row in gathering.rows(submission.totals)
        if row.name in _SHOWN_RESULTS and len(submission.sources) != 1
    ]
    yield "### Emissions"
    yield "\n".join(lines)
    yield phrases.whole_and_parts(submission)
    yield from (escaped(f"{each.id}: {each.reading}") for each in submission.sources if each.reading)
    for owners, _, not_counted in gathering.assumptions(submission):
        yield from (escaped(f"For {owners}: {remark}") for remark in not_counted)


def piece(submission: SubmissionReport, style: Style) -> Piece:
    fails, warnings, _ = (len(gathering.with_status(submission, status)) for status in Status)
    verdict = submission.verdict.upper()
    blocks = [
        f"## {escaped(submission.facility)} ({escaped(submission.jurisdiction)})",
        f"**Verdict: {verdict}** ({phrases.counts(submission)})",
        *(f"**Incomplete:** {escaped(reason)}" for reason in submission.incomplete),
        f"File {_code(submission.path)}, digest {_code(submission.digest)}. "
        f"Rules as of {submission.as_of} ({submission.as_of_basis}).",
        *_numbered(submission),
        *_waived(submission),
        *_on_word(submission),
        *_emissions(submission),
    ]
    (total,) = (row for row in gathering.rows(submission.totals) if row.name == "voc_tpy")
    waived = len(gathering.waived(submission))
    names = (submission.facility, submission.jurisdiction, verdict + f" ({waived:,} waived)" * bool(waived))
    overview = _table_row([*names, f"{fails:,}", f"{warnings:,}", total.cells()[-1]])
    return Piece("\n\n".join(filter(None, blocks)), overview, submission.jurisdiction, submission.not_checked)


def _blocks(pieces: Iterable[Piece], summary: Summary, style: Style) -> Iterator[str]:
    checked = sum(summary.verdicts.values())
    if checked != 1 or summary.errors:
        yield f"**Overall: {summary.verdict.upper()}** ({phrases.tally(summary)})"
    notices = gathering.passed_over(summary)
    for heading, problems in (
        ("Could not be checked", summary.errors),
        (phrases.idle_waivers(summary), gathering.idle_waivers(summary)),
        ("Passed over", notices if style.verbose else gathering.brief_notices(notices)),
    ):
        if problems:
            yield f"## {heading}"
            yield "\n".join(
                f"- {_code(each.location.within(each.path))}: {escaped(each.message)}" for each in problems
            )
    if checked > 1:
        head = _table_head(("Facility", "State", "Verdict"), ("Failures", "Warnings", "VOC per rules (tpy)"))
        yield "## Facilities"
        yield "\n".join([head, *(each.overview for each in pieces)])
    not_checked: dict[str, dict[str, None]] = {}
    for each in pieces:
        not_checked.setdefault(each.jurisdiction, {}).update(dict.fromkeys(each.not_checked))
        yield each.body
    yield "---"
    for jurisdiction, topics in not_checked.items():
        if topics:
            yield escaped(f"Not checked in {jurisdiction}: {'; '.join(topics)}.")
    tool = summary.tool
    yield f"Checked by {tool.name} {tool.version}, rules digest {_code(tool.rules_digest)}. {DISCLAIMER}"


def document(pieces: Iterable[Piece], summary: Summary, style: Style) -> Iterator[str]:
    yield "# Review of emission calculations\n"
    yield from (f"\n{block}\n" for block in _blocks(pieces, summary, style))
