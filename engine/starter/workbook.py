"""A starter as a workbook, through openpyxl."""

import io
import re
from collections.abc import Sequence
from datetime import date
from itertools import groupby
from math import ceil

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from ..read import limits
from ..read.tables.layout import NO_SOURCES
from ..rulebook.library import Library
from .columns import Column, Content, columns_of
from .contents import Starter, one_line, starter_for

_BAND, _HELP, _HEADER, _FIRST = 1, 2, 3, 4
_LISTS = "Lists"
#: Excel's limits on a list that is written into its validation, on a prompt, and on a prompt's title.
_LONGEST_LIST, _LONGEST_PROMPT, _LONGEST_TITLE = 255, 255, 32
#: A dark and a light shade: for the required band, and for the others by turns.
_REQUIRED_SHADES = ("9C3D10", "FBE5D6")
_SHADES = (("1F4E79", "DDEBF7"), ("3B6140", "E2EFDA"))
#: Numbers stay General. Fixed decimals would loosen the match of a reported figure or hide digits, and in
#: a percent cell a pasted 0.5 would turn into 50%. Text is marked so that an id such as 4-12 is no date.
_FORMATS = {"number": "General", "date": "yyyy-mm-dd"}
_RULE = Side(style="thin", color="BFBFBF")
_STEPS = (
    ("Fill it in", "On the Sources sheet, one row is one source: a truck loadout, a tank, or anything else."),
    ("The example", "Replace or clear every value of the example. What is left counts as the site's own."),
    ("What is needed", "Columns marked * are required. Leave blank what does not apply or is not known: "
     "the report lists each default that it took, and asks for anything else that matters."),
    ("Several sites", "A site's own cells go on its first row. A row with no facility name belongs to the "
     "site above it, so fill the name down before you sort."),
    ("Units", "Type plain numbers, in the header's unit. For another unit change the header, as from "
     "(bbl/yr) to (bbl/day). To mix units, delete the header's and type one in each cell."),
    ("Your own results", "Type the figures from your calculation under Reported, to have them compared."),
    ("More columns", "Those that most sites need come first. You may move, hide or delete any without a *."),
    ("Check it", "Save the workbook as .xlsx. In a terminal, type permitlint check and the file's name. "
     "Each finding names its cell."),
)  # fmt: skip


def _put(sheet: Worksheet, row: int, column: int, content: Content) -> Cell:
    cell = sheet.cell(row, column, content)
    assert isinstance(cell, Cell)
    if isinstance(content, str):
        # A rule folder's text may start with an equals sign, and must not become a formula.
        cell.data_type = "s"
    return cell


def _list_formula(book: Workbook, values: Sequence[str]) -> str:
    joined = ",".join(values)
    if len(joined) <= _LONGEST_LIST - 2 and all(re.fullmatch(r"\w[\w ]*", value) for value in values):
        return f'"{joined}"'
    if _LISTS not in book:
        book.create_sheet(_LISTS).sheet_state = "hidden"
        _put(book[_LISTS], 1, 1, f"The longer drop-down lists. {NO_SOURCES}")
    # They share one column, so that no row of choices can look like a header.
    sheet = book[_LISTS]
    first = sheet.max_row + 2
    for row, value in enumerate(values, first):
        _put(sheet, row, 1, one_line(value))
    return f"{_LISTS}!$A${first}:$A${sheet.max_row}"


def _validation(book: Workbook, starter: Starter, column: Column) -> DataValidation:
    validation = DataValidation(allow_blank=True, showInputMessage=True)
    validation.promptTitle = column.field.name[-_LONGEST_TITLE:]
    validation.prompt = column.help[:_LONGEST_PROMPT]
    form = column.field.type.form
    if values := ("yes", "no") if form == "flag" else starter.choices(column.field):
        validation.type, validation.formula1 = "list", _list_formula(book, values)
        # Several documents go in one cell, and other spellings are read, so no entry is turned away.
        validation.showErrorMessage, validation.errorStyle = form != "list", "warning"
        validation.error = "This is not in the list. Keep it only if it is another spelling of a choice."
    return validation


def _width(column: Column, alone: bool) -> int:
    """Room for the example, the header, the help in about six lines, and a band's label if it is alone."""
    cells = (min(len(str(each)) + 3, 40) for each in column.cells if each is not None)
    roomy = 22 if column.field.type.form in ("text", "list", "monthly", "dated") else 0
    words = (len(word) + 4 for word in column.header.split())
    needs = (*cells, *words, ceil(len(column.header) / 2) + 5, ceil(len(column.help) / 6) + 2)
    return max(14, roomy, len(column.band) + 2 if alone else 0, *(min(each, 50) for each in needs))


def _write_column(sheet: Worksheet, number: int, column: Column, shades: tuple[str, str]) -> None:
    dark, light = (PatternFill("solid", fgColor=shade) for shade in shades)
    number_format = _FORMATS.get(column.field.type.form, "@")
    sheet.column_dimensions[get_column_letter(number)].number_format = number_format
    _put(sheet, _BAND, number, None).fill = dark
    said, header = _put(sheet, _HELP, number, column.help), _put(sheet, _HEADER, number, column.header)
    said.font, said.alignment = Font("Calibri", 9, color="595959"), Alignment(wrap_text=True, vertical="top")
    said.border, header.border = Border(right=_RULE), Border(right=_RULE, bottom=Side(style="thin"))
    header.font, header.fill = Font("Calibri", 11, bold=True), light
    header.alignment = Alignment(wrap_text=True, vertical="center")
    for row, content in enumerate(column.cells, _FIRST):
        _put(sheet, row, number, content).number_format = number_format


def _write_sources(book: Workbook, sheet: Worksheet, starter: Starter) -> None:
    bands = groupby(enumerate(columns_of(starter), 1), key=lambda each: each[1].band)
    for turn, (label, group) in enumerate(bands):
        members = list(group)
        for index, (number, column) in enumerate(members):
            _write_column(sheet, number, column, _SHADES[turn % 2] if turn else _REQUIRED_SHADES)
            if not index:
                _put(sheet, _BAND, number, label).font = Font("Calibri", 11, bold=True, color="FFFFFF")
            validation, letter = _validation(book, starter, column), get_column_letter(number)
            sheet.column_dimensions[letter].width = _width(column, alone=len(members) == 1)
            validation.add(f"{letter}{_FIRST}:{letter}{limits.ROWS}")
            sheet.add_data_validation(validation)
    sheet.row_dimensions[_HELP].height, sheet.row_dimensions[_HEADER].height = 88, 32
    sheet.freeze_panes = f"C{_FIRST}"
    sheet.page_setup.orientation = "landscape"
    sheet.print_title_cols, sheet.print_title_rows = "A:B", f"{_HEADER}:{_HEADER}"


def _write_read_me(sheet: Worksheet, starter: Starter) -> None:
    documents = [(one_line(item), one_line(said)) for item, said in starter.evidence.items()]
    evidence = "List those attached, from the names below, with ; between. A list is taken as complete."
    rows = [
        (f"A permitlint workbook for {one_line(starter.state.name)}", None),
        (f"How to use it. {NO_SOURCES}", None),
        (None, None),
        *_STEPS,
        (None, None),
        ("Documents", f"{evidence} Write none if there are none."),
        *documents,
    ]
    for number, (topic, words) in enumerate(rows, 1):
        first = _put(sheet, number, 1, topic)
        if words:
            _put(sheet, number, 2, words).alignment = Alignment(wrap_text=True, vertical="top")
            first.font = Font("Calibri", 11, bold=(topic, words) not in documents)
            first.alignment = Alignment(vertical="top")
            sheet.row_dimensions[number].height = 15 * ceil(len(words) / 85) + 4
    sheet["A1"].font = Font("Calibri", 16, bold=True, color=_SHADES[0][0])
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 30, 92
    sheet.row_dimensions[1].height = 26
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)


def starter_workbook(library: Library, code: str, today: date | None = None) -> bytes:
    starter = starter_for(library, code, today)
    book = Workbook()
    book.remove(book.worksheets[0])
    sources, read_me = book.create_sheet("Sources"), book.create_sheet("Read me")
    _write_sources(book, sources, starter)
    _write_read_me(read_me, starter)
    book.properties.creator = None
    # The reader takes this mark to mean that a formula's saved zero was never worked out.
    book.calculation.fullCalcOnLoad = False
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
