"""The sheets of a starter that are only read by people."""

from collections.abc import Sequence
from math import ceil
from pathlib import Path

from openpyxl.styles import Alignment, Font
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from ..model.shipped import shipped_yaml
from ..read.tables.keyed import NOT_READ
from .arrangement import Layout
from .cells import DARK, GRAY, fill, put
from .contents import Starter, one_line

_STEPS = list(shipped_yaml(Path(__file__).with_name("instructions.yaml")).items())
_TOP = Alignment(wrap_text=True, vertical="top")


def _frame(sheet: Worksheet, title: str, purpose: str, widths: Sequence[int]) -> None:
    put(sheet, 1, 1, title).font = Font("Calibri", 16, bold=True, color=DARK)
    put(sheet, 2, 1, f"{purpose} {NOT_READ}").font = Font("Calibri", 10, color=GRAY)
    for letter, width in zip("ABCDE", widths, strict=False):
        sheet.column_dimensions[letter].width = width
    sheet.row_dimensions[1].height = 26
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0


def write_read_me(sheet: Worksheet, starter: Starter) -> None:
    _frame(sheet, f"A permitlint workbook for {one_line(starter.state.name)}", "How to use it.", (30, 92))
    documents = [(one_line(item), one_line(said)) for item, said in starter.evidence.items()]
    evidence = "List those attached, from the names below, with ; between. A list is taken as complete."
    rows = [*_STEPS, ("", ""), ("Attachments", f"{evidence} Write none if there are none."), *documents]
    for number, (topic, words) in enumerate(rows, 4):
        if topic:
            first = put(sheet, number, 1, topic)
            first.font = Font("Calibri", 11, bold=(topic, words) not in documents)
            first.alignment = put(sheet, number, 2, words).alignment = _TOP
            sheet.row_dimensions[number].height = 15 * max(1, ceil(len(words) / 85)) + 4
    sheet.sheet_view.showGridLines = False


def write_index(sheet: Worksheet, layouts: Sequence[Layout]) -> None:
    """Excel's Find passes over folded columns, so this is where to look for one."""
    _frame(sheet, "All columns", "To find one, press Ctrl+F here.", (14, 22, 44, 90, 36))
    rows = [
        (layout.title, topic, column.label, column.help, column.field.name)
        for layout in layouts
        for topic, columns in {"In view": layout.usual, **layout.folded}.items()
        for column in columns
    ]
    for number, heading in enumerate(("Sheet", "Group", "Column", "What it is", "Field name"), 1):
        cell = put(sheet, 3, number, heading)
        cell.font, cell.fill = Font("Calibri", 11, bold=True, color="FFFFFF"), fill(DARK)
    for row, texts in enumerate(rows, 4):
        for number, text in enumerate(texts, 1):
            put(sheet, row, number, text).alignment = _TOP
    sheet.freeze_panes, sheet.auto_filter.ref = "A4", f"A3:E{sheet.max_row}"
    sheet.page_setup.orientation = "landscape"
