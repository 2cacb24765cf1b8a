"""How a piece of text lines up with the pieces of other rows."""

from bisect import bisect_left, bisect_right
from itertools import accumulate, pairwise

from .marks import ALIGNED, Edges, Line, Piece


class Alignment:
    """The edges of the rows that have several cells. A title or a line of prose says nothing of columns."""

    def __init__(self, rows: list[Line]) -> None:
        pieces = [piece for row in rows if len(row) > 1 for piece in row]
        self.lefts = Edges(piece.left for piece in pieces)
        self.rights = Edges(piece.right for piece in pieces)
        self.middles = Edges(piece.middle for piece in pieces)
        gaps = sorted((before.right, after.left) for row in rows for before, after in pairwise(row))
        self._gap_starts = [start for start, _ in gaps]
        #: For each gap, the soonest that it or a later one ends.
        self._gap_ends = list(accumulate((end for _, end in reversed(gaps)), min))[::-1]

    def support(self, piece: Piece) -> int:
        """The most pieces that share an edge or the middle with it."""
        return max(
            self.lefts.count(piece.left), self.rights.count(piece.right), self.middles.count(piece.middle)
        )

    def crosses(self, piece: Piece) -> bool:
        """Whether it lies over two cells of one row."""
        at = bisect_right(self._gap_starts, piece.left + ALIGNED)
        return at < len(self._gap_ends) and self._gap_ends[at] < piece.right - ALIGNED

    def straddles(self, piece: Piece) -> bool:
        """Whether a piece aligns with no others, and covers the end of one and the start of a later one."""
        rights, lefts = self.rights.edges, self.lefts.edges
        is_set = max(self.lefts.count(piece.left), self.rights.count(piece.right)) > 1
        if is_set or piece.is_figure() or self.middles.count(piece.middle) > 2:
            return False
        end, start = bisect_right(rights, piece.left), bisect_left(lefts, piece.right) - 1
        return end < len(rights) and start >= 0 and rights[end] < lefts[start]
