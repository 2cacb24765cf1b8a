"""What the sheets of a starter workbook share: their colors, and a cell that is never a formula."""

from openpyxl.cell import Cell
from openpyxl.styles import PatternFill
from openpyxl.worksheet.worksheet import Worksheet

from .columns import Content

DARK, GRAY = "1F4E79", "595959"


def fill(shade: str) -> PatternFill:
    return PatternFill("solid", fgColor=shade)


def put(sheet: Worksheet, row: int, column: int, content: Content) -> Cell:
    cell = sheet.cell(row, column, content)
    assert isinstance(cell, Cell)
    if isinstance(content, str):
        # A rule folder's text may start with an equals sign, and must not become a formula.
        cell.data_type = "s"
    return cell
