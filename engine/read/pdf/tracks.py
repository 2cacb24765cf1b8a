"""A block's columns. Pieces that lie over one another make a track, and one or more tracks make a column."""

import itertools
from bisect import bisect_left, bisect_right
from dataclasses import dataclass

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

    def is_set_left(self) -> bool:
        """Whether its pieces show that its left edge is a cell's."""
        return _is_ragged([each for each in self.pieces.values() if each.left < self.left + ALIGNED])

    def is_set_right(self) -> bool:
        return _is_ragged([each for each in self.pieces.values() if each.right > self.right - ALIGNED])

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


def _tracks(rows: list[Line], alignment: Alignment) -> list[Track]:
    tracks: list[Track] = []
    placed = [(number, piece) for number, row in enumerate(rows) if len(row) > 1 for piece in row]
    for number, piece in sorted(placed, key=lambda each: each[1].width):
        if alignment.crosses(piece) or alignment.straddles(piece):
            continue
        first = bisect_right(tracks, piece.left, key=lambda track: track.right)
        end = max(first, bisect_left(tracks, piece.right, key=lambda track: track.left))
        if united := _united([*tracks[first:end], Track(piece.left, piece.right, {number: piece})]):
            tracks[first:end] = [united]
    return tracks


def _affinity(before: Track, after: Track, uprights: list[Rule]) -> float | None:
    """About 1 if neighbours can be of one column, and a little more the likelier that is."""
    if before.is_set_right() or after.is_set_left():
        return None
    pieces = (*before.pieces.values(), *after.pieces.values())
    heights = (piece.baseline - piece.size / 3 for piece in pieces)
    if any(is_ruled(uprights, before.right, after.left, height) for height in heights):
        return None
    # Unless it is told otherwise, a spreadsheet sets numbers to the right and text to the left.
    return 1 + (after.is_figures() - before.is_figures()) / 100 - min(after.left - before.right, 500) / 1e5


def columns_of(rows: list[Line], alignment: Alignment, uprights: list[Rule]) -> list[Track]:
    """The fewest that hold the tracks: a header may be at a column's left, and its numbers at the right."""
    tracks = _tracks(rows, alignment)
    affinities = [_affinity(before, after, uprights) for before, after in itertools.pairwise(tracks)]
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
