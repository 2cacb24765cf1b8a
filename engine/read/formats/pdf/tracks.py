"""A block's columns. Pieces that lie over one another make a track, and one or more tracks make a column."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import pairwise
from statistics import mode

from .alignment import Alignment
from .marks import ALIGNED, Line, Piece, Rule, is_ruled

#: The most tracks of one column: its left, middle and right, and indents.
_MOST_TRACKS = 6


@dataclass(slots=True)
class Track:
    left: float
    right: float
    #: By row.
    pieces: dict[int, Piece]

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def is_set_left(self) -> bool:
        """Whether its pieces show that its left edge is a cell's."""
        return _is_ragged([each for each in self.pieces.values() if each.left < self.left + ALIGNED])

    def is_set_right(self) -> bool:
        return _is_ragged([each for each in self.pieces.values() if each.right > self.right - ALIGNED])

    def shown_side(self) -> int | None:
        """The side that its pieces show that they are set to: -1 for the left, 0 the middle, 1 the right."""
        if self.is_set_left() or self.is_set_right():
            return self.is_set_right() - self.is_set_left()
        centred = [each for each in self.pieces.values() if abs(each.middle - self.middle) < 2 * ALIGNED]
        return 0 if _is_ragged(centred) else None

    def is_figures(self) -> bool:
        return 2 * sum(piece.is_figure() for piece in self.pieces.values()) > len(self.pieces)


def _is_ragged(pieces: list[Piece]) -> bool:
    widths = [piece.width for piece in pieces]
    return bool(widths) and max(widths) - min(widths) > 4 * ALIGNED


def _united(tracks: list[Track]) -> Track | None:
    """None if two of them have a piece in one row. The largest is changed to take in the others."""
    largest = max(tracks, key=lambda track: len(track.pieces))
    others = [each for track in tracks if track is not largest for each in track.pieces.items()]
    if len(added := dict(others)) < len(others) or any(number in largest.pieces for number in added):
        return None
    largest.pieces |= added
    largest.left, largest.right = min(each.left for each in tracks), max(each.right for each in tracks)
    return largest


def _header(rows: list[Line]) -> int:
    """The fullest row that has no numbers, or -1."""
    worded = (number for number, row in enumerate(rows) if not any(piece.is_figure() for piece in row))
    return max(worded, key=lambda number: len(rows[number]), default=-1)


def _tracks(rows: list[Line], header: int, alignment: Alignment) -> list[Track]:
    tracks: list[Track] = []
    placed = [(number, piece) for number, row in enumerate(rows) if len(row) > 1 for piece in row]
    for number, piece in sorted(placed, key=lambda each: each[1].width):
        # A header over several columns would tie one's numbers to the next one's header.
        is_group = number == header - 1 and alignment.support(piece) == 1 and not piece.is_figure()
        if is_group or alignment.crosses(piece) or (number != header and alignment.straddles(piece)):
            continue
        first = bisect_right(tracks, piece.left, key=lambda track: track.right)
        end = max(first, bisect_left(tracks, piece.right, key=lambda track: track.left))
        if united := _united([*tracks[first:end], Track(piece.left, piece.right, {number: piece})]):
            tracks[first:end] = [united]
    return tracks


def _sides(tracks: list[Track], header: int) -> list[int]:
    """Each track's alignment, as `shown_side` gives it. One that shows none follows others of its kind."""
    shown = [track.shown_side() for track in tracks]
    known = [
        ({piece.is_figure() for number, piece in track.pieces.items() if number != header}, side)
        for track, side in zip(tracks, shown, strict=True)
        if side is not None
    ]
    # Unless it is told otherwise, a spreadsheet sets numbers to the right and text to the left.
    usual = {
        True: mode([side for kinds, side in known if True in kinds] or [1]),
        False: mode([side for kinds, side in known if len(kinds) > 1] or [-1]),
    }
    return [
        side if side is not None else 0 if header in track.pieces else usual[track.is_figures()]
        for track, side in zip(tracks, shown, strict=True)
    ]


def _can_share(before: Track, after: Track, uprights: list[Rule]) -> bool:
    pieces = (*before.pieces.values(), *after.pieces.values())
    return not (
        before.is_set_right()
        or after.is_set_left()
        or any(
            is_ruled(uprights, before.middle, after.middle, each.baseline - each.size / 3) for each in pieces
        )
    )


def _affinities(tracks: list[Track], header: int, uprights: list[Rule]) -> list[float | None]:
    """For each two neighbouring tracks, a score for joining them in one column.

    It is None if they cannot join, and otherwise about 1, with their alignment and then their distance to
    break ties.
    """
    return [
        1 + (next_side - side) / 100 - min(after.left - before.right, 500) / 1e5
        if _can_share(before, after, uprights)
        else None
        for (before, side), (after, next_side) in pairwise(zip(tracks, _sides(tracks, header), strict=True))
    ]


def columns_of(rows: list[Line], alignment: Alignment, uprights: list[Rule]) -> list[Track]:
    """The fewest columns that hold the tracks.

    One column can have several, as when its header is at the left and its numbers are at the right.
    """
    header = _header(rows)
    tracks = _tracks(rows, header, alignment)
    affinities = _affinities(tracks, header, uprights)
    #: For each count of tracks, the best score of them and where their last column starts.
    best = [(0.0, 0)]
    for last, track in enumerate(tracks):
        choices, taken, score = [(best[last][0], last)], set(track.pieces), 0.0
        for first in range(last - 1, max(last - _MOST_TRACKS, -1), -1):
            if (affinity := affinities[first]) is None or not taken.isdisjoint(tracks[first].pieces):
                break
            taken.update(tracks[first].pieces)
            score += affinity
            choices.append((best[first][0] + score, first))
        best.append(max(choices))
    columns, end = [], len(tracks)
    while end:
        start = best[end][1]
        columns.append(_united(tracks[start:end]) or tracks[start])
        end = start
    return columns[::-1]
