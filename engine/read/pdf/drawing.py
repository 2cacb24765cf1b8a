"""A page's borders and images, from PDFium."""

import ctypes
import itertools
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from .glyphs import upright
from .marks import Rule

#: In points: how far a border may be off the straight, and the widest break in one.
_STRAIGHT, _BREAK = 0.5, 1.5
#: A filled shape that is thicker than this is shading, and not a border.
_THICKEST = 3.0
#: A page with more is a map or a plan, and the rest of its lines are not looked at.
_MOST_SEGMENTS = 40_000
_DEEPEST = 8

Point = tuple[float, float]


def _objects(parent: Any, outer: Any, depth: int = 0) -> Iterator[tuple[int, Any, Any]]:
    """Each path and image, with its type and the matrix that puts it on the page."""
    count, get = (
        (pdfium.FPDFFormObj_CountObjects, pdfium.FPDFFormObj_GetObject)
        if depth
        else (pdfium.FPDFPage_CountObjects, pdfium.FPDFPage_GetObject)
    )
    own = pdfium.FS_MATRIX()
    for index in range(count(parent)):
        each = get(parent, index)
        kind = pdfium.FPDFPageObj_GetType(each)
        if kind != pdfium.FPDF_PAGEOBJ_TEXT and pdfium.FPDFPageObj_GetMatrix(each, own):
            matrix = PdfMatrix.from_raw(own).multiply(outer)
            if kind != pdfium.FPDF_PAGEOBJ_FORM:
                yield kind, each, matrix
            elif depth < _DEEPEST:
                yield from _objects(each, matrix, depth + 1)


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
    """Borders are often drawn a cell at a time."""
    joined: list[Rule] = []
    for rule in sorted(rules):
        if joined and joined[-1].at == rule.at and rule.start <= joined[-1].end + _BREAK:
            joined[-1] = joined[-1]._replace(end=max(rule.end, joined[-1].end))
        else:
            joined.append(rule)
    return joined


def read_drawing(page: Any, turns: int) -> tuple[list[Rule], list[Rule], float]:
    """The upright rules and the level ones, each in order, and the area of the images."""
    uprights, levels, area, segments = [], [], 0.0, 0
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    for kind, each, matrix in _objects(page, PdfMatrix()):
        if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            area += abs(matrix.a * matrix.d - matrix.b * matrix.c)
        elif kind == pdfium.FPDF_PAGEOBJ_PATH and segments < _MOST_SEGMENTS:
            pdfium.FPDFPath_GetDrawMode(each, filled, stroked)
            for outline in _outlines(each, matrix, turns):
                segments += len(outline)
                for (x, y), (to_x, to_y) in _strokes(outline, bool(stroked.value)):
                    if abs(x - to_x) < _STRAIGHT < abs(y - to_y):
                        uprights.append(Rule(round(x, 1), min(y, to_y), max(y, to_y)))
                    elif abs(y - to_y) < _STRAIGHT < abs(x - to_x):
                        levels.append(Rule(round(y, 1), min(x, to_x), max(x, to_x)))
    return _joined(uprights), _joined(levels), area
