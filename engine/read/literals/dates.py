"""Dates and months, as people type them. With slashes, the month comes first."""

import re
from datetime import date
from functools import lru_cache

from ...model.problems import BadValue, quoted
from ...model.series import MONTHS
from .quantities import tidy

_NAMES = {name[:length].lower(): number for number, name in enumerate(MONTHS, 1) for length in (3, 4, 9)}
_YEAR, _NAME = r"(?P<y>\d{4})", r"(?P<m>[a-z]{3,9})\.?"
_DAY = r"(?P<d>\d\d?)(?:st|nd|rd|th)?"
_TIME = r"(?:[t ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[-+]\d\d:?\d\d)?)?"
_DAYS = (
    rf"{_YEAR}[-/.](?P<m>\d\d?)[-/.]{_DAY}{_TIME}",
    rf"(?P<m>\d\d?)/{_DAY}/{_YEAR}{_TIME}",
    rf"(?:[a-z]+day, )?{_NAME} {_DAY},? {_YEAR}",
    rf"{_DAY}[- ]{_NAME}[-, ]+{_YEAR}",
)
_MONTHS = (rf"{_YEAR}[-/_ ](?P<m>\d\d?)", rf"(?P<m>\d\d?)[-/]{_YEAR}", rf"{_NAME}[-,_ ]+{_YEAR}")
_YEARS = range(1850, 2201)


def _read(text: str, patterns: tuple[str, ...]) -> date | None:
    typed = tidy(text).lower()
    for pattern in patterns:
        if match := re.fullmatch(pattern, typed, re.ASCII):
            month = int(match["m"]) if match["m"].isdigit() else _NAMES.get(match["m"], 0)
            try:
                day = date(int(match["y"]), month, int(match.groupdict().get("d", 1)))
            except ValueError:
                return None
            return day if day.year in _YEARS else None
    return None


@lru_cache(maxsize=2048)
def read_date(text: str) -> date:
    if day := _read(text, _DAYS):
        return day
    if re.fullmatch(r"[2-6]\d{4}", text):
        raise BadValue(
            f"is {text}, which looks like a spreadsheet's count of days. Format the cell as a date."
        )
    raise BadValue(
        f"is {quoted(text)}, which is not a clear date. "
        "Write 2026-03-02, March 2, 2026 or 3/2/2026 (month first)."
    )


@lru_cache(maxsize=2048)
def read_month(text: str) -> date:
    """The first day of the month. A whole date stands for its month, as it does in a spreadsheet."""
    if day := _read(text, _MONTHS + _DAYS):
        return day.replace(day=1)
    raise BadValue(f"has {quoted(text)}, which is not a clear month. Write 2026-03 or March 2026.")
