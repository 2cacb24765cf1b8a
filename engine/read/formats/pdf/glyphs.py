"""A page's characters, from PDFium, as runs of text."""

import ctypes
import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from .marks import CELL_GAP, OVERLAP, SPACED_GAP, UNMAPPED, WORD_GAP, Piece, upright
from .objects import Drawn, address

_PLAIN = {
    # PDFium gives a hyphen that ends a line as U+0002.
    **dict.fromkeys("\x02\xad\u2010\u2011\u2212", "-"),
    # Office gives the Symbol font's characters as private ones.
    **dict(zip("\uf020\uf02d\uf044\uf061\uf0b0\uf0b4\uf0b7", " -Δα°×•", strict=True)),
}


class _Style(NamedTuple):
    #: Quarter turns anticlockwise.
    turns: int
    size: float
    font: int


class _Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    style: _Style
    #: The place, in the order of drawing, of the instruction that drew it.
    source: int


def _style(text_page: Any, index: int, source: Any) -> _Style | None:
    """None for a watermark on a slant, and for the unseen text that OCR guesses from a scan."""
    if pdfium.FPDFTextObj_GetTextRenderMode(source) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE:
        return None
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text_page, index, matrix)
    size = pdfium.FPDFText_GetFontSize(text_page, index)
    quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2) + 2 * (size < 0)
    along = math.hypot(matrix.a, matrix.b)
    size = abs(size * (matrix.a * matrix.d - matrix.b * matrix.c) / along) if along else 0
    if not 0.1 < size < 1e4 or abs(quarters - round(quarters)) > 0.05:
        return None
    return _Style(round(quarters) % 4, size, address(pdfium.FPDFTextObj_GetFont(source)))


@lru_cache(maxsize=1024)
def _text(code: int) -> str:
    character = chr(code) if code < 0x110000 else UNMAPPED
    if character in _PLAIN or character.isspace():
        return _PLAIN.get(character, " ")
    if "\ufb00" <= character <= "\ufb06":
        return unicodedata.normalize("NFKC", character)
    category = unicodedata.category(character)
    return "" if category == "Cf" else UNMAPPED if category[0] == "C" else character


def _glyphs(text_page: Any, order: dict[int, int]) -> Iterator[_Glyph]:
    box, x, y = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    current, style = 0, None
    for index in range(pdfium.FPDFText_CountChars(text_page)):
        text = _text(pdfium.FPDFText_GetUnicode(text_page, index))
        # PDFium adds spaces and line ends of its own, by a guess that hides where a cell ends.
        if not text or (text == " " and pdfium.FPDFText_IsGenerated(text_page, index)):
            continue
        source = pdfium.FPDFText_GetTextObject(text_page, index)
        if (drawn_by := address(source)) != current:
            current, style = drawn_by, _style(text_page, index, source)
        if style is None:
            continue
        if pdfium.FPDFText_HasUnicodeMapError(text_page, index):
            text = UNMAPPED
        pdfium.FPDFText_GetLooseCharBox(text_page, index, box)
        pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
        left, baseline = upright(x.value, y.value, style.turns)
        right = (box.right, box.top, -box.left, -box.bottom)[style.turns]
        if math.isfinite(left + right + baseline):
            yield _Glyph(text, left, max(left, right), baseline, style, order.get(current, current))


def _continues(before: _Glyph, glyph: _Glyph, spaces: int) -> bool:
    size = glyph.style.size
    if glyph.source != before.source or abs(glyph.baseline - before.baseline) > 0.1 * size:
        return False
    # Justified text stretches its spaces a little. A fixed-width report parts its columns with two or more.
    widest = SPACED_GAP if spaces else CELL_GAP
    # The letters of a ligature all start at one point.
    return glyph.left == before.left or OVERLAP < (glyph.left - before.right) / size < widest


def _runs(glyphs: list[_Glyph]) -> list[Piece]:
    runs: list[Piece] = []
    before: _Glyph | None = None
    spaces, led = 0, -1
    for glyph in glyphs:
        text, left, right, baseline, style, source = glyph
        if text == " ":
            spaces += 1
            if before and before.source == source:
                runs[-1].trailed = True
            else:
                led = source
            continue
        if before and _continues(before, glyph, spaces):
            run = runs[-1]
            run.text += " " + text if left - run.right > (0.05 if spaces else WORD_GAP) * style.size else text
            run.right, run.trailed = max(right, run.right), False
        else:
            count = len(runs)
            runs.append(
                Piece(text, left, right, baseline, style.size, style.font, count, count, led == source)
            )
        before, spaces, led = glyph, 0, -1
    return runs


def read_runs(text_page: Any, objects: list[Drawn]) -> tuple[list[Piece], int]:
    """The runs that read the way that most of the text does, and the quarter turns of that way."""
    glyphs = list(_glyphs(text_page, {address(each.handle): at for at, each in enumerate(objects)}))
    turns = max(range(4), key=Counter(glyph.style.turns for glyph in glyphs).__getitem__)
    kept = (glyph for glyph in glyphs if glyph.style.turns == turns)
    return _runs(sorted(kept, key=lambda glyph: glyph.source)), turns
