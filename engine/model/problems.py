"""Where something is in a file, and what is wrong there."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Location(NamedTuple):
    """A line in a text file, a row and column in a table, a cell in a workbook, or a row of a PDF's page."""

    line: int | None = None
    row: int | None = None
    column: int | None = None
    sheet: str | None = None
    cell: str | None = None
    page: int | None = None

    def __str__(self) -> str:
        if self.page:
            return f"page {self.page}" + (f", line {self.row}" if self.row else "")
        if self.sheet is not None:
            return f"{self.sheet}!{self.cell}" if self.cell else f"sheet {self.sheet}"
        if self.row is not None:
            return f"row {self.row}" + (f", column {self.column}" if self.column else "")
        return f"line {self.line}" if self.line else ""

    @property
    def part(self) -> "Location":
        """Its whole sheet or page."""
        return Location(sheet=self.sheet, page=self.page)

    @property
    def order(self) -> tuple[str, int, int, int]:
        return self.sheet or "", self.page or 0, self.row or self.line or 0, self.column or 0

    def within(self, path: str) -> str:
        """The place as editors and people cite it: `site.yaml:12` or `sites.xlsx, Sources!H5`."""
        if self.sheet is None and self.row is None and not self.page:
            return f"{path}:{self.line}" if self.line else path
        return f"{path}, {self}"


NOWHERE = Location()


@dataclass(frozen=True, slots=True)
class Problem:
    """Something wrong with an input. The message includes the remedy."""

    path: str
    location: Location
    message: str

    def __str__(self) -> str:
        return f"{self.location.within(self.path)}: {self.message}"


class Notice(Problem):
    """Something that was passed over on purpose, such as a cover sheet. It is not an error."""

    __slots__ = ()


class WaiverNotice(Notice):
    """A waiver that has expired, or that matches nothing."""

    __slots__ = ()


class WideWaiverNotice(WaiverNotice):
    """A waiver that was applied, but to more than its author may have meant."""

    __slots__ = ()


class InputError(Exception):
    """A file cannot be used. `problems` holds everything that was found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class BadValue(Exception):
    """One value cannot be used. Whoever knows its file and place turns this into a Problem."""


def refusal(path: str, message: str, location: Location = NOWHERE) -> InputError:
    return InputError([Problem(path, location, message)])


def own_fault(path: str, location: Location, error: Exception) -> Problem:
    return Problem(
        path,
        location,
        f"Not checked, because of an internal fault in permitlint ({type(error).__name__}: {error}). "
        "This is a bug and not a fault in the file. Please report it, with the file.",
    )


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in known}
    matches = get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, with a leading space; or nothing."""
    match = nearest(word, known)
    return f" Did you mean {match}?" if match else ""


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"
