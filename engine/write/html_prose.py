"""A rule's words as HTML, with what is to be typed in code style."""

import re

from markupsafe import Markup, escape

from ..model.display import spans
from ..model.report import SubmissionReport
from .terminal import inert


def marked(text: str) -> Markup:
    """Turn backticks into code style. Use `Prose` for text that may quote the applicant."""
    return Markup(
        "".join(
            f"<code>{escape(piece)}</code>" if typed else escape(piece) for piece, typed in spans(inert(text))
        )
    )


class Prose:
    """Messages quote ids and reasons. A backtick in one of those is the applicant's, and stays as it is."""

    def __init__(self, submission: SubmissionReport) -> None:
        quoted = (
            *(source.id for source in submission.sources),
            *(doubt.reason for doubt in submission.doubts),
            *(doubt.waiver.reason for doubt in submission.doubts if doubt.waiver),
        )
        theirs = sorted({inert(each) for each in quoted if "`" in each}, key=len, reverse=True)
        self._theirs = re.compile(f"({'|'.join(map(re.escape, theirs))})") if theirs else None

    def __call__(self, text: str) -> str:
        """Text with nothing to mark is returned as it came, for the template to escape."""
        if "`" not in text:
            return text
        pieces = self._theirs.split(inert(text)) if self._theirs else [inert(text)]
        return Markup(
            "".join(escape(each) if index % 2 else marked(each) for index, each in enumerate(pieces))
        )
