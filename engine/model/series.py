"""Dated numbers: monthly throughputs, samples, and their totals over periods."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from math import fsum
from typing import NamedTuple

MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


class Point(NamedTuple):
    """A value for the months from `start` to `end`, or for one day."""

    start: date
    end: date
    value: float

    @property
    def period(self) -> str:
        first, last = (f"{MONTHS[day.month - 1]} {day.year}" for day in (self.start, self.end))
        return first if first == last else f"{first} to {last}"


def add_months(day: date, months: int) -> date:
    """The same day of a later or earlier month, or that month's last day if it is shorter."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    shifted = date(year, month + 1, 1) + timedelta(day.day - 1)
    return shifted if shifted.day == day.day else shifted - timedelta(shifted.day)


def _total(points: Iterable[Point]) -> Point:
    run = list(points)
    return Point(run[0].start, run[-1].end, fsum(point.value for point in run))


@dataclass(frozen=True, slots=True)
class Series:
    """Points in order of date."""

    points: tuple[Point, ...]

    def values(self) -> list[float]:
        return [point.value for point in self.points]

    def map(self, change: Callable[[float], float]) -> "Series":
        return Series(tuple(Point(start, end, change(value)) for start, end, value in self.points))

    def rolling(self, months: int) -> "Series":
        """The total of each run of so many months. A shorter record gives its one total so far."""
        starts = range(max(len(self.points) - months, 0) + 1) if self.points else ()
        return Series(tuple(_total(self.points[start : start + months]) for start in starts))

    def calendar_years(self) -> "Series":
        return Series(tuple(_total(run) for _, run in groupby(self.points, lambda point: point.start.year)))

    def between(self, first: date, last: date) -> "Series":
        return Series(tuple(point for point in self.points if first <= point.start <= last))

    def highest(self) -> Point:
        return max(self.points, key=lambda point: point.value)


def add_series(parts: Iterable[Series]) -> Series:
    """Totals period by period. A source adds nothing to the months before its record starts."""
    points = sorted(point for part in parts for point in part.points)
    return Series(tuple(_total(run) for _, run in groupby(points, lambda point: point[:2])))
