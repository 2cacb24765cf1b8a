"""A page's rows, parted where a table with other columns starts."""

from collections.abc import Iterator
from itertools import pairwise

from .alignment import Alignment
from .marks import Line

#: In ems. Two rows that are further apart than this have an empty row between them.
_EMPTY_ROW = 2.0
#: The last rows of a block that the next are compared with.
_RECENT = 80


def _has_figures(rows: list[Line]) -> bool:
    return any(piece.is_figure() for row in rows for piece in row[1:])


def _paragraphs(rows: list[Line]) -> Iterator[list[Line]]:
    """Each ends at a space or a heading. A row of headers stays with what follows it."""
    paragraph, tabled = rows[:1], 0
    for above, row in pairwise(rows):
        tabled += (len(above) > 1) + _has_figures([above])
        if tabled > 1 and (len(row) == 1 or row[0].baseline - above[0].baseline > _EMPTY_ROW * row[0].size):
            yield paragraph
            paragraph, tabled = [], 0
        paragraph.append(row)
    yield paragraph


def _is_another_table(block: list[Line], paragraph: list[Line]) -> bool:
    old, new = ([row for row in rows if len(row) > 1] for rows in (block, paragraph))
    if not (old and new):
        return False
    before, after = Alignment(old), Alignment(new)
    values = [piece for row in new for piece in row[1:]]
    if 2 * sum(before.support(piece) > 0 for piece in values) >= len(values):
        return False
    if _has_figures(old) and _has_figures(new) and not _has_figures(new[:1]):
        return True
    return any(
        2 * sum(any(map(other.crosses, row)) for row in rows) > len(rows)
        for rows, other in ((new, before), (old, after))
    )


def blocks_of(rows: list[Line]) -> list[list[Line]]:
    """A spreadsheet's columns run down the whole page, so an empty row alone does not end a block."""
    blocks: list[list[Line]] = []
    for paragraph in _paragraphs(rows):
        if blocks and not _is_another_table(blocks[-1][-_RECENT:], paragraph):
            blocks[-1] += paragraph
        else:
            blocks.append(paragraph)
    return blocks
