"""A PDF's bytes as a grid for each page, or a refusal that gives the cause."""

import threading
from collections.abc import Callable
from contextlib import closing
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from ...model.problems import refusal
from .. import limits
from ..tables.grid import Grid
from .drawing import read_drawing
from .glyphs import UNMAPPED, read_runs
from .marks import Marks
from .page import page_grid

#: PDFium is not thread-safe, even between documents. Closing one is a call to it too.
_PDFIUM = threading.Lock()
_ORIGINAL = "Ask for the workbook, or for a PDF that was saved straight from it."
_DAMAGED = "This is not a PDF, or it is damaged. Download it again, or save it again from its source."


def _opened(data: bytes, path: str) -> Any:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            remedy = "Open it with the password, and save a copy that has none."
            raise refusal(path, f"This PDF needs a password to open. {remedy}") from None
        raise refusal(path, _DAMAGED) from None


def _marks(document: Any, index: int) -> Marks:
    with closing(document[index]) as page, closing(page.get_textpage()) as text:
        runs, turns = read_runs(text.raw)
        uprights, levels, pictures = read_drawing(page.raw, turns)
        covered = pictures / max(page.get_width() * page.get_height(), 1)
    return Marks(runs, uprights, levels, covered, sum(run.text.count(UNMAPPED) for run in runs))


def pdf_grids(data: bytes, path: str, turned: Callable[[int, int], None] | None = None) -> list[Grid]:
    """`turned` is told the pages done and the pages in all, after each."""
    with _PDFIUM:
        document = _opened(data, path)
        total = len(document)
    grids = []
    try:
        if total > limits.PAGES:
            remedy = "Save the pages of calculations as a PDF of their own."
            raise refusal(path, f"The PDF has {total:,} pages, over the limit of {limits.PAGES:,}. {remedy}")
        for index in range(total):
            with _PDFIUM:
                marks = _marks(document, index)
            grids.append(page_grid(marks, index + 1))
            if turned:
                turned(index + 1, total)
    except pypdfium2.PdfiumError:
        raise refusal(path, _DAMAGED) from None
    finally:
        with _PDFIUM:
            document.close()
    if not any(grid.rows for grid in grids):
        raise refusal(path, f"This PDF is a scan: its pages are pictures, with no text to read. {_ORIGINAL}")
    return grids
