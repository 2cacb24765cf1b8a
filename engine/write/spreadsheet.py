"""Tables in a workbook that is streamed, prints well, holds no formula and has the same bytes each time."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from functools import lru_cache
from io import BytesIO
from math import floor, isfinite, log10
from typing import IO, Any, Literal, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from .terminal import inert

#: Excel's limits. It counts a cell's text in UTF-16 units.
MOST_ROWS, _MOST_CHARACTERS = 1_048_576, 32_767
#: In points: a line of text, and the tallest row that Excel allows.
_LINE, _TALLEST = 14.5, 409
_CUT = " [cut short]"
#: Excel would read `_x001B_` as the character with that code.
_CHARACTER_CODE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
#: The earliest time that a zip file can hold.
_NO_TIME = (1980, 1, 1, 0, 0, 0)
_RULED = Border(bottom=Side("thin", color="D0D5DB"))
#: Text and background colors.
_TONES = {
    "head": ("FFFFFF", "24405C"),
    "bad": ("9C0006", "FBD9D9"),
    "open": ("53297D", "E9DFF5"),
    "doubtful": ("6B4A00", "FFF0C2"),
    "excused": ("1F4E79", "DEEAF6"),
    "good": ("17592B", "DDF0E0"),
    "strong": ("000000", ""),
}


class Toned(NamedTuple):
    """A value in bold, in the colors of one of `_TONES`."""

    value: str | float
    tone: str


Value = str | float | date | Toned | None


class Column(NamedTuple):
    title: str
    width: int
    numeric: bool = False


class Layout(NamedTuple):
    title: str
    columns: tuple[Column, ...]


def _text(text: str) -> str:
    text = _CHARACTER_CODE.sub("_x005F_", inert(text))
    units = text.encode("utf-16-le")
    if len(units) <= 2 * _MOST_CHARACTERS:
        return text
    return units[: 2 * (_MOST_CHARACTERS - len(_CUT))].decode("utf-16-le", "ignore") + _CUT


@lru_cache(maxsize=4096)
def _lines(text: str, width: int) -> int:
    """The lines that text wraps to. Capitals get more room, since column widths are measured in digits."""
    return len(textwrap.wrap(text, int((width - 1) * (0.85 if text.isupper() else 1))))


def _number_format(value: object) -> str:
    """About four significant digits, so that a small figure never shows as zero."""
    if isinstance(value, date):
        return "yyyy-mm-dd"
    if not isinstance(value, int | float):
        # Text stays text even after someone edits the cell.
        return "@" if isinstance(value, str) and value.startswith(("=", "+", "-", "@")) else "General"
    places = 3 - floor(log10(abs(value))) if value and isinstance(value, float) else 0
    if not -7 < places < 9:
        return "0.000E+00"
    return "#,##0" + ("." + "0" * places if places > 0 else "")


class _TimelessZip(ZipFile):
    def open(
        self, name: str | ZipInfo, mode: Literal["r", "w"] = "r", *others: Any, **options: Any
    ) -> IO[bytes]:
        if isinstance(name, ZipInfo):
            name.date_time, name.create_system, name.external_attr = _NO_TIME, 0, 0
        return super().open(name, mode, *others, **options)


class Table:
    """One sheet, which continues on another when it is full. `heading` is lines that go above it."""

    def __init__(self, book: Workbook, layout: Layout, footer: str, heading: Sequence[Value] = ()) -> None:
        self.book, self.layout, self.footer = book, layout, footer
        self.sheets: list[Any] = []
        self._begin(layout.title, None, heading)

    def _begin(self, title: str, position: int | None, heading: Sequence[Value]) -> None:
        sheet = self.book.create_sheet(title, position)
        self.sheets.append(sheet)
        self.cells: dict[tuple[int, str, str], Cell] = {}
        self.head_row = self.last_row = len(heading) + 1
        for number, column in enumerate(self.layout.columns, 1):
            sheet.column_dimensions[get_column_letter(number)].width = column.width
        sheet.freeze_panes = f"B{self.head_row + 1}"
        sheet.sheet_view.showGridLines = False
        self._set_up_printing(sheet)
        for line in heading:
            sheet.append([self._line(line)])
        # The spare line keeps the filter's buttons off the titles.
        self._write([Toned(column.title, "head") for column in self.layout.columns], spare_lines=1)

    def _set_up_printing(self, sheet: Any) -> None:
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        sheet.page_margins.top = sheet.page_margins.bottom = 0.75
        sheet.page_margins.header = sheet.page_margins.footer = 0.4
        sheet.print_title_rows = f"{self.head_row}:{self.head_row}"
        sheet.oddHeader.left.text = "&A"
        sheet.oddFooter.left.text, sheet.oddFooter.right.text = self.footer, "Page &P of &N"

    def _line(self, line: Value) -> Cell:
        """Not wrapped, so that it runs on over the empty cells beside it."""
        cell = WriteOnlyCell(self.sheets[-1])
        if isinstance(line, Toned):
            cell.font = Font(name="Calibri", size=14, bold=True, color=_TONES[line.tone][0])
            line = line.value
        if line is not None:
            cell.value, cell.data_type = _text(str(line)), "s"
        return cell

    def _styled(self, index: int, tone: str, number_format: str) -> Cell:
        cell = WriteOnlyCell(self.sheets[-1])
        side, indent = ("right", 0) if self.layout.columns[index].numeric else ("left", 1)
        cell.alignment = Alignment(horizontal=side, vertical="top", wrap_text=True, indent=indent)
        cell.border, cell.number_format = _RULED, number_format
        if tone:
            color, background = _TONES[tone]
            cell.font = Font(name="Calibri", size=11, bold=True, color=color)
            if background:
                cell.fill = PatternFill("solid", fgColor=background)
        return cell

    def _cell(self, index: int, given: Value) -> Cell:
        value, tone = given if isinstance(given, Toned) else (given, "")
        if isinstance(value, float) and not isfinite(value):
            value = str(value)
        # Styling a cell costs more than writing it, and a row is written at once, so cells are used again.
        key = (index, tone, _number_format(value))
        if key not in self.cells:
            self.cells[key] = self._styled(*key)
        cell = self.cells[key]
        if value == "":
            cell.value = None
        elif isinstance(value, str):
            # openpyxl takes `=1+1` for a formula and `#N/A` for an error.
            cell.value, cell.data_type = _text(value), "s"
        else:
            cell.value = value
        return cell

    def _write(self, row: Sequence[Value], spare_lines: int = 0) -> None:
        sheet = self.sheets[-1]
        cells = [self._cell(index, value) for index, value in enumerate(row)]
        # Not every program fits a row to its wrapped text on opening.
        lines = max(
            _lines(cell.value, column.width) if isinstance(cell.value, str) else 1
            for cell, column in zip(cells, self.layout.columns, strict=True)
        )
        sheet.row_dimensions[self.last_row].height = min((lines + spare_lines) * _LINE + 3, _TALLEST)
        sheet.append(cells)
        del sheet.row_dimensions[self.last_row]
        last_column = get_column_letter(len(self.layout.columns))
        sheet.auto_filter.ref = f"A{self.head_row}:{last_column}{self.last_row}"

    def extend(self, rows: Iterable[Sequence[Value]]) -> None:
        for row in rows:
            if self.last_row == MOST_ROWS:
                position = self.book.index(self.sheets[-1]) + 1
                self._begin(f"{self.layout.title} {len(self.sheets) + 1}", position, ())
            self.last_row += 1
            self._write(row)


def saved(book: Workbook) -> Iterator[bytes]:
    """The workbook's bytes. `Workbook.save` is not used, since it would stamp the time on every part."""
    book.properties.created = book.properties.modified = datetime(*_NO_TIME)
    file = BytesIO()
    ExcelWriter(book, _TimelessZip(file, "w", ZIP_DEFLATED)).save()
    yield file.getvalue()
