"""The things that a page draws, from PDFium."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

_DEEPEST = 16


class Drawn(NamedTuple):
    kind: int
    handle: Any
    #: The matrix from the coordinates of the object's group to those of the page.
    outer: Any


def address(handle: Any) -> int:
    return int.from_bytes(bytes(handle), "little")


def matrix_of(drawn: Drawn) -> Any:
    own = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(drawn.handle, own)
    return PdfMatrix.from_raw(own).multiply(drawn.outer)


def _within(parent: Any, outer: Any, depth: int) -> Iterator[Drawn]:
    count = pdfium.FPDFFormObj_CountObjects if depth else pdfium.FPDFPage_CountObjects
    get = pdfium.FPDFFormObj_GetObject if depth else pdfium.FPDFPage_GetObject
    for index in range(count(parent)):
        handle = get(parent, index)
        drawn = Drawn(pdfium.FPDFPageObj_GetType(handle), handle, outer)
        if drawn.kind != pdfium.FPDF_PAGEOBJ_FORM:
            yield drawn
        elif depth < _DEEPEST:
            yield from _within(handle, matrix_of(drawn), depth + 1)


def objects_of(page: Any) -> list[Drawn]:
    """In the order of drawing, with groups opened."""
    return list(_within(page, PdfMatrix(), 0))


def has_fields(page: Any) -> bool:
    """Whether it has boxes to fill in, whose text is kept apart from the page's own."""
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        annotation = pdfium.FPDFPage_GetAnnot(page, index)
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        pdfium.FPDFPage_CloseAnnot(annotation)
        if kind == pdfium.FPDF_ANNOT_WIDGET:
            return True
    return False
