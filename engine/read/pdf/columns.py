"""Which column each piece of a block's lines is in."""

from dataclasses import dataclass

from .marks import Line, Piece, Rule


@dataclass(slots=True)
class Track:
    """Pieces that lie over one another, no two of them in one line."""

    left: float
    right: float
    pieces: dict[int, Piece]

    def take(self, other: "Track") -> None:
        self.left, self.right = min(self.left, other.left), max(self.right, other.right)
        self.pieces |= other.pieces


def tracks_of(lines: list[Line]) -> list[Track]:
    tracks: list[Track] = []
    placed = [(number, piece) for number, line in enumerate(lines) if len(line) > 1 for piece in line]
    for number, piece in sorted(placed, key=lambda each: each[1].right - each[1].left):
        met = [each for each in tracks if each.left < piece.right and piece.left < each.right]
        numbers = [number, *(other for each in met for other in each.pieces)]
        if len(set(numbers)) == len(numbers):
            track = Track(piece.left, piece.right, {number: piece})
            for each in met:
                track.take(each)
                tracks.remove(each)
            tracks.append(track)
    return sorted(tracks, key=lambda each: each.left)


def columned(lines: list[Line], uprights: list[Rule]) -> list[dict[int, Piece]]:
    columns: list[Track] = []
    for track in tracks_of(lines):
        if columns and columns[-1].pieces.keys().isdisjoint(track.pieces):
            columns[-1].take(track)
        else:
            columns.append(track)
    rows = []
    for line in lines:
        row, column = {}, 0
        for piece in line:
            own = next((at for at, each in enumerate(columns, 1) if piece.left < each.right), len(columns))
            column = max(column + 1, own)
            row[column] = piece
        rows.append(row)
    return rows
