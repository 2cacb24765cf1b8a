"""A page's characters, from PDFium, as runs of text."""

import ctypes
import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from .marks import Piece

UNMAPPED = "\ufffd"
#: PDFium gives a hyphen that ends a line as U+0002.
_PLAIN = {"\x02": "-", "\xad": "-", "\u2010": "-", "\u2011": "-", "−": "-"}
#: In ems: the least gap that parts words, and the least that parts cells, without a space and with some.
WORD_GAP, CELL_GAP, SPACED_GAP = 0.14, 0.55, 1.05


class _Style(NamedTuple):
    #: Quarter turns anticlockwise. None for text on a slant, which is a stamp or a watermark.
    turns: int | None
    size: float
    font: int


class _Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    style: _Style
    #: The instruction that drew it.
    source: int


def upright(x: float, y: float, turns: int) -> tuple[float, float]:
    """A point of the file, as distances along and down for text that is turned so."""
    return ((x, -y), (y, x), (-x, y), (-y, -x))[turns]


def _address(pointer: Any) -> int:
    return int.from_bytes(bytes(pointer), "little")


def _style(text_page: Any, index: int, source: Any) -> _Style:
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text_page, index, matrix)
    size = pdfium.FPDFText_GetFontSize(text_page, index)
    quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2) + 2 * (size < 0)
    along = math.hypot(matrix.a, matrix.b)
    size = abs(size * (matrix.a * matrix.d - matrix.b * matrix.c) / along) if along else 0
    if not 0.1 < size < 1e4 or abs(quarters - round(quarters)) > 0.05:
        return _Style(None, 0, 0)
    return _Style(round(quarters) % 4, size, _address(pdfium.FPDFTextObj_GetFont(source)))


def _text(code: int) -> str:
    character = chr(code) if code < 0x110000 else UNMAPPED
    if character in _PLAIN or character.isspace():
        return _PLAIN.get(character, " ")
    if "\ufb00" <= character <= "\ufb06":
        return unicodedata.normalize("NFKC", character)
    category = unicodedata.category(character)
    return "" if category == "Cf" else UNMAPPED if category[0] == "C" else character


def _glyphs(text_page: Any) -> Iterator[_Glyph]:
    box, x, y = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    current, style = 0, _Style(None, 0, 0)
    for index in range(pdfium.FPDFText_CountChars(text_page)):
        text = _text(pdfium.FPDFText_GetUnicode(text_page, index))
        # PDFium adds spaces and line ends of its own, by a guess that hides where a cell ends.
        if not text or (text == " " and pdfium.FPDFText_IsGenerated(text_page, index)):
            continue
        source = pdfium.FPDFText_GetTextObject(text_page, index)
        if (address := _address(source)) != current:
            current, style = address, _style(text_page, index, source)
        if style.turns is None:
            continue
        pdfium.FPDFText_GetLooseCharBox(text_page, index, box)
        pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
        left, baseline = upright(x.value, y.value, style.turns)
        right = (box.right, box.top, -box.left, -box.bottom)[style.turns]
        if math.isfinite(left + right + baseline):
            yield _Glyph(text, left, max(left, right), baseline, style, address)


def _runs(glyphs: list[_Glyph]) -> list[Piece]:
    runs: list[Piece] = []
    source, spaces, led = 0, 0, 0
    for text, left, right, baseline, style, drawn_by in glyphs:
        if text == " ":
            spaces += 1
            if runs and drawn_by == source:
                runs[-1].trailed = True
            else:
                led = drawn_by
            continue
        run = runs[-1] if drawn_by == source else None
        gap = (left - run.right) / style.size if run else 0
        widest = (CELL_GAP, 1.5 * SPACED_GAP, SPACED_GAP)[min(spaces, 2)]
        if run and left >= run.left and gap < widest and abs(baseline - run.baseline) < 0.1 * style.size:
            run.text += " " + text if gap > (0.05 if spaces else WORD_GAP) else text
            run.right, run.trailed = max(right, run.right), False
        else:
            count = len(runs)
            runs.append(
                Piece(text, left, right, baseline, style.size, style.font, count, count, led == drawn_by)
            )
        source, spaces, led = drawn_by, 0, 0
    return runs


def read_runs(text_page: Any) -> tuple[list[Piece], int]:
    """The runs that read the way that most of the text does, and the quarter turns of that way."""
    glyphs = list(_glyphs(text_page))
    counts = Counter(glyph.style.turns for glyph in glyphs)
    turns = max(range(4), key=counts.__getitem__)
    return _runs([glyph for glyph in glyphs if glyph.style.turns == turns]), turns
