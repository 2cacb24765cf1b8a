"""The summary report of EPA's TANKS 4.09d, as the statements of a form."""

import re
from collections.abc import Callable, Iterator, Sequence

from ...model.problems import Location
from ...model.shipped import READING, shipped_yaml
from ..grid import Cell, Grid
from ..labels.value_words import understood
from .lines import Line, Statement, Title, Value
from .tokens import token

_WORDS = shipped_yaml(f"{READING}/tanks-report.yaml")
_LABELS, _CONTENT_LABELS, _LOSS_LABELS = (_WORDS[key] for key in ("labels", "contents", "losses"))
_PROGRAM = re.compile(r"TANKS 4\.0(\.9d?|9d?)?\b")
_START = re.compile(_WORDS["start"])
_NUMBER = r"-?\d[\d.,]*"
_WORDED = re.compile(rf"({'|'.join(map(re.escape, _LABELS))}) ?:? (?!:)(.+)")
_NUMBERED = re.compile(rf"(?!City|Company|Description)([A-Z].*?) ?:? ({_NUMBER})")
_ATMOSPHERE = re.compile(rf"Pressure = ({_NUMBER})|^=? ?({_NUMBER}) psia\)")
_CONTENTS = re.compile(rf"(.*?) ?\bAll((?: {_NUMBER}){{8}})\b.*")
_LOSSES = re.compile(rf"(.+?)((?: {_NUMBER}){{3}})")


def _texts(grid: Grid) -> Iterator[tuple[str, Location]]:
    for row in grid.rows:
        cells = sorted(row.cells.items())
        yield " ".join(" ".join(cell.text for _, cell in cells).split()), grid.at(row, cells[-1][0])


def is_of_report(grid: Grid) -> bool:
    top = [text for text, _ in _texts(grid._replace(rows=grid.rows[:6]))]
    return any(map(_PROGRAM.match, top)) and any(text.startswith("Emissions Report") for text in top)


def _statement(label: str, text: str, at: Location) -> Statement:
    read = token(0, Cell(text))
    return Statement((label,), (Value(read.cell, 0, at, read.sort == "number" and label != _WORDS["id"]),))


class _Tank:
    """One tank's three pages."""

    def __init__(self, at: Location) -> None:
        self.lines: list[Line] = [Title("Working and breathing losses by TANKS 4.09d", at)]
        #: What reads the lines of the part that the report has come to, if that part is read.
        self.part: Callable[[str, Location], Iterator[Statement]] | None = self._characteristics

    def _characteristics(self, text: str, at: Location) -> Iterator[Statement]:
        if match := _ATMOSPHERE.search(text):
            yield _statement("Avg Atmospheric Pressure (psia)", match[1] or match[2], at)
        elif match := _WORDED.fullmatch(text):
            yield _statement(_LABELS[match[1]], match[2], at)
        elif (match := _NUMBERED.fullmatch(text)) and not _PROGRAM.match(text) and "Page " not in text:
            yield _statement(match[1], match[2], at)

    def _contents(self, text: str, at: Location) -> Iterator[Statement]:
        if match := _CONTENTS.fullmatch(text):
            # The program's other stocks are chemicals and refined products.
            yield _statement("Liquid", match[1] if understood("liquid", match[1], True) else "other", at)
            for label, number in zip(_CONTENT_LABELS, match[2].split(), strict=True):
                yield _statement(label, number, at)
            self.part = None

    def _totals(self, text: str, at: Location) -> Iterator[Statement]:
        """The first row is the mixture's. Its components follow."""
        if match := _LOSSES.fullmatch(text):
            for label, number in zip(_LOSS_LABELS, match[2].split(), strict=True):
                yield _statement(label, number, at)
            self.part = None

    def read(self, text: str, at: Location) -> None:
        if _WORDS["contents_heading"] in text:
            self.part = self._contents
        elif "Working Loss Breathing Loss" in text and "Components" in text:
            self.part = self._totals
        elif text.startswith(tuple(_WORDS["other_headings"])):
            self.part = None
        elif self.part:
            self.lines += self.part(text, at)


def tanks_in(grids: Sequence[Grid]) -> list[list[Line]]:
    """The lines of each tank, from a run of the report's pages."""
    tanks: list[_Tank] = []
    for text, at in (each for grid in grids for each in _texts(grid)):
        if _START.search(text):
            tanks.append(_Tank(at))
        elif tanks:
            tanks[-1].read(text, at)
    return [tank.lines for tank in tanks]


def continues_report(grid: Grid) -> bool:
    """A browser's print may carry a page's last lines over to a page of their own."""
    texts = [text for text, _ in _texts(grid)]
    return len(texts) <= 8 and any(map(_ATMOSPHERE.search, texts))
