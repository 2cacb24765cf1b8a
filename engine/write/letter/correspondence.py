"""The review as letters to be signed: one for each facility, with blanks for what only the sender knows."""

from collections.abc import Iterable, Iterator

from ...model.display import counted, listing
from ...model.report import Summary, Tool, Verdict
from . import whole
from .blocks import Blank, Block, Heading, Paragraph, Role, Run, Strong, Text
from .items import DEFICIENCIES, MATTERS, REQUESTS
from .one_facility import Facility

_FOUND = {
    DEFICIENCIES: ("deficiency", "deficiencies"),
    MATTERS: ("matter for review", "matters for review"),
}
_OUTCOMES = {
    Verdict.FAIL: "The calculations do not meet the requirements that were checked.",
    Verdict.INCOMPLETE: "The review could not be completed.",
    Verdict.WARNING: "No deficiency is cited, but some questions remain.",
    Verdict.PASS: "No deficiency is cited.",
}
_PART_UNREAD = "Part of what was submitted could not be checked, and this letter does not cover that part."
_ADDRESS = ("Contact name and title", "Company", "Street address", "City, state and ZIP code")
_SIGNATURE = ("Name of signer", "Title", "Agency and division")


def _head(subject: Run) -> Iterator[Block]:
    yield Paragraph([Blank("Date")], Role.DATE)
    yield from (Paragraph([Blank(line)], Role.ADDRESS) for line in _ADDRESS)
    yield Paragraph([f"Re: {whole.TITLE} for ", subject, ", ", Blank("application number")], Role.SUBJECT)
    yield Paragraph(["Dear ", Blank("contact name"), ":"], Role.SALUTATION)


def _cited(numbers: range) -> str:
    if len(numbers) == 1:
        return f"item {numbers[0]}"
    return f"items {numbers[0]} {'and' if len(numbers) == 2 else 'to'} {numbers[-1]}"


def _opening(facility: Facility, part_unread: bool) -> Paragraph:
    found = [
        f"{counted(len(numbers), *_FOUND[heading])} ({_cited(numbers)})"
        for heading, numbers in facility.numbers.items()
        if heading in _FOUND
    ]
    text: list[Run] = [f"We have reviewed the emission calculations submitted for {facility.name}. "]
    text.append(Strong(_OUTCOMES[facility.verdict]))
    if part_unread:
        text += [" ", Strong(_PART_UNREAD)]
    if found:
        text.append(f" We found {listing(found)}.")
    if requests := facility.numbers.get(REQUESTS):
        text.append(f" We {'also ' if found else ''}need more information ({_cited(requests)}).")
    return Paragraph(text)


def _checked_by(tool: Tool) -> Paragraph:
    # This speaks only of the tool's report. Whether the letter is a determination is up to whoever signs it.
    disclaimer = " Its report is not a determination by any agency."
    return Paragraph([*whole.checked_by(tool), disclaimer], Role.NOTE)


def _foot(numbered: bool, unfinished: bool) -> Iterator[Block]:
    due = Blank("reply date")
    request: Text = ["This letter asks for no reply."]
    if numbered:
        rest = ", and send what is needed to complete the review" if unfinished else ""
        request = ["Please reply by ", due, f". Answer each item by its number{rest}."]
    elif unfinished:
        request = ["Please send what is needed to complete the review by ", due, "."]
    contact: Text = [" If you have questions, contact ", Blank("reviewer's name, telephone and email"), "."]
    yield Paragraph([*request, *contact], Role.REQUEST)
    yield Paragraph(["Sincerely,"], Role.CLOSING)
    yield from (Paragraph([Blank(line)], Role.SIGNATURE) for line in _SIGNATURE)


def _letter(facility: Facility, summary: Summary, verbose: bool, part_unread: bool) -> list[Block]:
    is_alone = whole.checked(summary) == 1
    return [
        *_head(f"{facility.name} ({facility.jurisdiction})"),
        _opening(facility, part_unread),
        *facility.incomplete,
        *(whole.errors(summary) if is_alone else ()),
        *facility.body,
        *(whole.notices(summary, verbose) if is_alone else ()),
        *([Heading("Scope of this review")] if facility.not_checked else []),
        *whole.not_checked(facility.jurisdiction, facility.not_checked),
        *_foot(bool(facility.numbers), part_unread or bool(facility.incomplete)),
        Paragraph([*facility.basis, f" The checks gave {facility.counts}."], Role.NOTE),
        _checked_by(summary.tool),
    ]


def _nothing_checked(summary: Summary, verbose: bool) -> list[Block]:
    outcome = Strong(_OUTCOMES[Verdict.INCOMPLETE])
    return [
        *_head(Blank("facility")),
        Paragraph(["None of the emission calculations submitted could be checked. ", outcome]),
        *whole.errors(summary),
        *whole.notices(summary, verbose),
        *_foot(numbered=False, unfinished=True),
        _checked_by(summary.tool),
    ]


def cover(facilities: Iterable[Facility], summary: Summary, verbose: bool) -> list[Block]:
    """A summary for the sender, before several letters.

    It is kept apart from them, since it may name other applicants' facilities and files.
    """
    if whole.checked(summary) < 2:
        return []
    return [
        Paragraph([whole.TITLE], Role.TITLE),
        Paragraph(["This summary is for the sender. A letter for each facility follows it."]),
        *whole.front(facilities, summary, verbose),
        _checked_by(summary.tool),
    ]


def letters(facilities: Iterable[Facility], summary: Summary, verbose: bool) -> Iterator[list[Block]]:
    """At least one. With no cover, the letter itself has the errors and notices."""
    if not whole.checked(summary):
        yield _nothing_checked(summary, verbose)
    faulty = {each.path for each in summary.errors}
    for each in facilities:
        part_unread = bool(faulty) if whole.checked(summary) == 1 else each.path in faulty
        yield _letter(each, summary, verbose, part_unread)
