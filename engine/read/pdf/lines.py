"""Runs of text as lines, each split where the printed sheet had a new cell."""

import itertools
from bisect import bisect_left, bisect_right
from dataclasses import replace
from typing import NamedTuple

from .glyphs import CELL_GAP, SPACED_GAP, WORD_GAP
from .marks import Line, Marks, Piece, Rule, is_ruled

#: In ems, how far apart the baselines of one line may be.
_LEVEL = 0.3
#: In ems: kerning pulls glyphs together by less than the first, and parts them by less than the second.
_OVERLAP, _TOUCH = -0.3, 0.1
#: In points, how far apart two edges may be that a program meant to align.
_ALIGNED = 0.3


class _Word(NamedTuple):
    """Runs that touch."""

    piece: Piece
    #: It was drawn a glyph at a time, so where its runs end says nothing of cells.
    spelled: bool


def _levelled(runs: list[Piece]) -> list[Line]:
    lines: list[Line] = []
    for run in sorted(runs, key=lambda run: run.baseline):
        if lines and run.baseline - lines[-1][0].baseline <= _LEVEL * min(run.size, lines[-1][0].size):
            lines[-1].append(run)
        else:
            lines.append([run])
    return [sorted(line, key=lambda run: run.left) for line in lines]


def _gap(before: Piece, after: Piece) -> float:
    return (after.left - before.right) / max(before.size, after.size)


def _is_walled(before: Piece, after: Piece, uprights: list[Rule]) -> bool:
    return is_ruled(uprights, before.right - 0.5, after.left + 0.5, after.baseline - after.size / 3)


def _extend(piece: Piece, more: Piece) -> None:
    piece.text += " " * (_gap(piece, more) > WORD_GAP) + more.text
    piece.right, piece.last, piece.trailed = max(piece.right, more.right), more.last, more.trailed


def _words(line: Line, uprights: list[Rule]) -> list[_Word]:
    words = [_Word(replace(line[0]), False)]
    for before, run in itertools.pairwise(line):
        piece = words[-1].piece
        if _OVERLAP < _gap(piece, run) < _TOUCH and not _is_walled(piece, run, uprights):
            _extend(piece, run)
            words[-1] = _Word(piece, words[-1].spelled or len(before.text) == len(run.text) == 1)
        else:
            words.append(_Word(replace(run), False))
    return words


class _Splitter:
    """A number at the right of its cell is nearer to the next cell's text than a word is to the next word."""

    def __init__(self, lines: list[list[_Word]], uprights: list[Rule]) -> None:
        self.uprights = uprights
        words = [word for line in lines for word in line]
        #: Some run holds several words, so the program did not start a new run for each.
        self.by_cell = any(" " in word.piece.text for word in words)
        self.lefts = sorted(word.piece.left for word in words)
        self.figure_ends = sorted(word.piece.right for word in words if word.piece.is_figure())

    @staticmethod
    def _recurs(edges: list[float], edge: float) -> bool:
        return bisect_right(edges, edge + _ALIGNED) - bisect_left(edges, edge - _ALIGNED) > 1

    def _parts(self, piece: Piece, before: _Word, word: _Word) -> bool:
        after, gap = word.piece, _gap(piece, word.piece)
        is_spaced = piece.trailed or after.led
        if not _OVERLAP < gap < (SPACED_GAP if is_spaced else CELL_GAP):
            return True
        if _is_walled(piece, after, self.uprights):
            return True
        if piece.is_figure() and self._recurs(self.figure_ends, piece.right):
            return self._recurs(self.lefts, after.left) or (self.by_cell and not is_spaced)
        if is_spaced or before.spelled or word.spelled or not self.by_cell:
            return False
        return piece.font == after.font or piece.is_figure() or self._recurs(self.lefts, after.left)

    def split(self, words: list[_Word]) -> Line:
        pieces = [words[0].piece]
        for before, word in itertools.pairwise(words):
            if self._parts(pieces[-1], before, word):
                # Text that is too long for its cell is all in the file, though the next cell hides its end.
                pieces[-1].right = min(pieces[-1].right, word.piece.left)
                pieces.append(word.piece)
            else:
                _extend(pieces[-1], word.piece)
        return pieces


def lines_of(marks: Marks) -> list[Line]:
    lines = [_words(line, marks.uprights) for line in _levelled(marks.runs)]
    return list(map(_Splitter(lines, marks.uprights).split, lines))
