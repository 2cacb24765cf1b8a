"""A page's borders and images, from PDFium."""

import ctypes
import itertools
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdfium

from .marks import Rule, upright
from .objects import Drawn, matrix_of

#: In points: how far a border may be off the straight, and the widest break in one.
_STRAIGHT, _BREAK = 0.5, 1.5
#: A filled shape that is thicker than this is shading, and not a border.
_THICKEST = 3.0
#: The share of a page that a scan covers at least, when it is set within margins.
_MOSTLY = 0.4
#: A page with more is a map or a plan, and the rest of its lines are not looked at.
_MOST_SEGMENTS = 40_000
#: A page with more segments than this counts as a picture. Borders need fewer, but text that was turned into
#: shapes has about twenty for each letter.
_DENSE = 5000

Point = tuple[float, float]


def _outlines(path: Any, matrix: Any, turns: int) -> list[list[Point]]:
    outlines: list[list[Point]] = []
    x, y = ctypes.c_float(), ctypes.c_float()
    for index in range(min(pdfium.FPDFPath_CountSegments(path), _MOST_SEGMENTS)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        if not outlines or pdfium.FPDFPathSegment_GetType(segment) != pdfium.FPDF_SEGMENT_LINETO:
            outlines.append([])
        across, up = matrix.on_point(x.value, y.value)
        outlines[-1].append(upright(across, up, turns))
    return outlines


def _strokes(outline: list[Point], is_stroked: bool) -> Iterator[tuple[Point, Point]]:
    if is_stroked:
        yield from itertools.pairwise(outline)
    elif len(outline) > 3:
        xs, ys = zip(*outline, strict=True)
        left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
        if right - left <= _THICKEST < bottom - top:
            yield ((left + right) / 2, top), ((left + right) / 2, bottom)
        elif bottom - top <= _THICKEST < right - left:
            yield (left, (top + bottom) / 2), (right, (top + bottom) / 2)


def _joined(rules: list[Rule]) -> list[Rule]:
    """Join the rules that continue one another, since borders are often drawn a cell at a time."""
    joined: list[Rule] = []
    for rule in sorted(rules):
        if joined and joined[-1].at == rule.at and rule.start <= joined[-1].end + _BREAK:
            joined[-1] = joined[-1]._replace(end=max(rule.end, joined[-1].end))
        else:
            joined.append(rule)
    return joined


def read_drawing(objects: list[Drawn], turns: int, page_area: float) -> tuple[list[Rule], list[Rule], bool]:
    """The upright rules and the level ones, each in order, and whether the page is a picture."""
    uprights, levels, area, segments = [], [], 0.0, 0
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    for each in objects:
        if each.kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            matrix = matrix_of(each)
            area += abs(matrix.a * matrix.d - matrix.b * matrix.c)
        elif each.kind == pdfium.FPDF_PAGEOBJ_PATH and segments < _MOST_SEGMENTS:
            pdfium.FPDFPath_GetDrawMode(each.handle, filled, stroked)
            for outline in _outlines(each.handle, matrix_of(each), turns):
                segments += len(outline)
                for (x, y), (to_x, to_y) in _strokes(outline, bool(stroked.value)):
                    if abs(x - to_x) < _STRAIGHT < abs(y - to_y):
                        uprights.append(Rule(round(x, 1), min(y, to_y), max(y, to_y)))
                    elif abs(y - to_y) < _STRAIGHT < abs(x - to_x):
                        levels.append(Rule(round(y, 1), min(x, to_x), max(x, to_x)))
    return _joined(uprights), _joined(levels), area > _MOSTLY * page_area or segments > _DENSE
