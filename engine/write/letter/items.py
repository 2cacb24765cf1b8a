"""What the letter asks of an applicant, and what it lets stand."""

from collections.abc import Iterator, Mapping

from ...model.display import listing
from ...model.report import Finding, Status, SubmissionReport
from .. import gathering, phrases
from .blocks import Block, Code, Heading, Item, Items, Strong, Text, message, own_words

DEFICIENCIES, MATTERS, REQUESTS = "Deficiencies", "Matters for review", "Information requested"
_WAIVED = "Waived"


def _section(finding: Finding) -> str | None:
    """The heading that a finding is listed under. Those that await data are gathered by field instead."""
    if finding.status is Status.PASS or gathering.awaits_data(finding):
        return None
    if finding.waiver:
        return _WAIVED
    return DEFICIENCIES if finding.status is Status.FAIL else MATTERS


def _place(finding: Finding) -> str:
    where = str(finding.location)
    return gathering.subject(finding) + (f" ({where})" if where else "")


def _item(rule: str, about: str, points: Mapping[str, Text]) -> Item:
    return Item([Strong(rule), f": {about}"], [(label, text) for label, text in points.items() if any(text)])


def _findings(submission: SubmissionReport, section: str) -> Iterator[Item]:
    changes, theirs = gathering.corrections_by_finding(submission), own_words(submission)
    groups: dict[tuple[str, ...], list[Finding]] = {}
    for each in submission.findings:
        if _section(each) == section:
            corrected = "; ".join(map(phrases.correction, changes.get((each.rule, each.source), ())))
            said = (each.rule, each.message, each.fix, each.citation, corrected, phrases.waiver(each))
            groups.setdefault(said, []).append(each)
    for (rule, found, fix, citation, corrected, waiver), alike in groups.items():
        request = "Correction requested" if alike[0].status is Status.FAIL else "Requested"
        points: dict[str, Text] = {
            "Check": message(f"{alike[0].title}."),
            "Found": message(found, theirs),
            "Provision": [citation],
            "Recomputed with": [corrected and f"{corrected}. {phrases.size(submission, *alike)}".rstrip()],
            "Waiver" if waiver else request: [waiver] if waiver else message(fix, theirs),
        }
        yield _item(rule, listing(dict.fromkeys(map(_place, alike))), points)


def _requests(submission: SubmissionReport) -> Iterator[Item]:
    for name, findings in gathering.to_supply(submission.findings).items():
        sources = dict.fromkeys(each.source for each in findings if each.source is not None)
        owners = f" for {listing(sources)}" if sources and not gathering.is_site_field(name) else ""
        rules = listing(dict.fromkeys(each.rule for each in findings))
        label = Strong(submission.label(name))
        yield Item(["Give the ", label, " (", Code(name), f"){owners}, to decide {rules}."])


def _on_word(submission: SubmissionReport) -> Iterator[Item]:
    theirs = own_words(submission)
    for doubt in submission.taken_on_word:
        points: dict[str, Text] = {
            "Found": message(doubt.message, theirs),
            "Reason": [phrases.word(doubt)],
            "At stake": [f"{phrases.stake(submission, doubt)}. {phrases.resting(doubt)}"],
        }
        yield _item(doubt.rule, phrases.doubted(doubt), points)


def asked(submission: SubmissionReport) -> dict[str, Items]:
    """One series of numbers through all three sections, so that a reply can cite an item by its number."""
    sections = {name: list(_findings(submission, name)) for name in (DEFICIENCIES, MATTERS)}
    sections[REQUESTS] = list(_requests(submission))
    numbered, start = {}, 1
    for heading, items in sections.items():
        if items:
            numbered[heading] = Items(items, start)
            start += len(items)
    return numbered


def let_stand(submission: SubmissionReport) -> Iterator[Block]:
    """The waived findings and the explained doubts. They are not numbered, since they ask for no reply."""
    for heading, items in (
        (_WAIVED, list(_findings(submission, _WAIVED))),
        (phrases.ON_WORD, list(_on_word(submission))),
    ):
        if items:
            yield from (Heading(heading), Items(items))
