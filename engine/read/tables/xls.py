"""An .xls file, of Excel 2003 or earlier, as stored cells."""

import io
from typing import Any

import xlrd

from .number_format import BUILT_IN
from .package import needs_password
from .stored import Area, Book, Sheet, Stored
from .tally import Tally


def _formats(book: Any) -> dict[int, str]:
    """Each style's number format."""
    codes = {key: each.format_str for key, each in book.format_map.items()}
    return {
        number: codes.get(style.format_key) or BUILT_IN.get(style.format_key, "General")
        for number, style in enumerate(book.xf_list)
    }


def _stored(cell: Any, formats: dict[int, str]) -> Stored:
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return Stored("text", cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return Stored("flag", float(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Stored("error", xlrd.error_text_from_code.get(cell.value, ""))
    return Stored("number", float(cell.value), formats.get(cell.xf_index, "General"))


def _sheet(source: Any, formats: dict[int, str], tally: Tally) -> Sheet:
    merged = [Area(top + 1, left + 1, bottom, right) for top, bottom, left, right in source.merged_cells]
    sheet = Sheet(source.name, {}, merged)
    for row in range(source.nrows):
        cells = {
            column + 1: _stored(source.cell(row, column), formats)
            for column, kind in enumerate(source.row_types(row))
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
        }
        tally.add(bool(cells), source.row_len(row))
        if cells:
            sheet.rows[row + 1] = cells
    return sheet


def read_xls(data: bytes, path: str) -> Book:
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise needs_password(path) from None
        raise
    formats, tally, sheets = _formats(book), Tally(path), []
    for index in range(book.nsheets):
        sheets.append(_sheet(book.sheet_by_index(index), formats, tally))
        book.unload_sheet(index)
    return Book(sheets, bool(book.datemode))
