"""The parts that a letter is made of. Their text is never markup."""

import re
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from ...model.display import spans
from ...model.report import SubmissionReport

#: Messages put what they repeat from a file between these.
_QUOTED = re.compile(r"(?<!\w)'[^'\n]*'(?!\w)")


class Strong(NamedTuple):
    text: str


class Code(NamedTuple):
    """Something to be typed."""

    text: str


class Blank(NamedTuple):
    """A place for the sender to fill in, with what goes there."""

    text: str


Run = str | Strong | Code | Blank
Text = Sequence[Run]


class Role(Enum):
    BODY = auto()
    TITLE = auto()
    DATE = auto()
    ADDRESS = auto()
    SUBJECT = auto()
    SALUTATION = auto()
    #: The last paragraph before the closing.
    REQUEST = auto()
    CLOSING = auto()
    SIGNATURE = auto()
    NOTE = auto()


class Heading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    text: Text
    role: Role = Role.BODY


class Item(NamedTuple):
    text: Text
    #: Each with its label.
    points: Sequence[tuple[str, Text]] = ()


class Items(NamedTuple):
    items: Sequence[Item]
    #: The number of the first. Without one they are bulleted.
    start: int | None = None


class Table(NamedTuple):
    #: The heads of the columns of words, and of the columns of figures that follow them.
    words: Sequence[str]
    figures: Sequence[str]
    rows: Sequence[Sequence[str]]


Block = Heading | Paragraph | Items | Table


def own_words(submission: SubmissionReport) -> list[str]:
    """What the applicant wrote that a message may repeat, where it could be taken for our backticks."""
    words = [submission.facility, submission.notes, submission.path]
    words += [text for source in submission.sources for text in (source.id, source.notes)]
    words += [each.reason for doubt in submission.doubts for each in (doubt, doubt.waiver) if each]
    return [each for each in words if "`" in each]


def message(text: str, verbatim: Iterable[str] = ()) -> list[Run]:
    """Our own words, with what is to be typed as code. Backticks in `verbatim` or in quotes are a user's."""
    if "`" not in text:
        return [text]
    masked = _QUOTED.sub(lambda match: match[0].replace("`", " "), text)
    for each in sorted((each for each in verbatim if "`" in each), key=len, reverse=True):
        masked = masked.replace(each, each.replace("`", " "))
    runs: list[Run] = []
    start = 0
    for piece, typed in spans(masked):
        words = text[start + typed : start + typed + len(piece)]
        runs.append(Code(words) if typed else words)
        start += len(piece) + 2 * typed
    return runs
