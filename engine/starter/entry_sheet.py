"""One of the sheets that are filled in: the site's, or that of one kind of source."""

from math import ceil
from textwrap import wrap

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import Outline, PageSetupProperties

from ..model.fields import REPORTED, SITE
from ..read import limits
from ..read.tables.keyed import key_text
from ..read.tables.side_labels import NAME
from .arrangement import SITE_SHEET, Layout
from .cells import DARK, GRAY, fill, put
from .columns import Column
from .contents import Starter
from .drop_downs import list_formula, validation
from .hints import required_units

_TITLE, _HINT, _LABELS, _KEYS, _UNITS, _FIRST = 1, 2, 3, 4, 5, 6
#: A screen, in Excel's widths, which are of 7 pixels. It leaves room for the row numbers and a scroll bar.
_SCREEN = 1800 / 7
#: The width of the column that names a folded group, with its words level and with them turned.
_LEVEL, _TURNED = 12.0, 3.0
_ROOMY, _WIDEST = 12.0, 19.0
_REQUIRED, _INPUT, _RESULT, _FOLD = "FBE5D6", "DDEBF7", "E2EFDA", "E7E6E6"
#: Numbers stay General. Fixed decimals would loosen the match of a reported figure or hide digits, and in
#: a percent cell a pasted 0.5 would turn into 50%. Text is marked so that an id such as 4-12 is no date.
_FORMATS = {"number": "General", "date": "yyyy-mm-dd"}
_RULE = Side(style="thin", color="BFBFBF")
_UNFOLD = "More columns are folded away on the right: click the + above a gray heading to unfold them."


def _least_width(column: Column) -> float:
    """Room for the example, for each word of the heading, and for all of it in four lines."""
    cells = (min(len(str(each)) + 1.0, _WIDEST) for each in column.cells if each is not None)
    words = (0.88 * len(word) + 1.5 for word in (*column.label.split(), column.unit))
    return max(7.0, len(column.label) / 4 + 1, *cells, *words)


def _full_width(column: Column) -> float:
    form = column.field.type.form
    roomy = {"number": _ROOMY, "date": _ROOMY, "flag": _ROOMY, "choice": _WIDEST}.get(form, 24.0)
    return max(roomy, _least_width(column), len(column.label) / 3 + 3)


class EntrySheet:
    def __init__(self, book: Workbook, starter: Starter, layout: Layout) -> None:
        self.book, self.starter, self.layout = book, starter, layout
        self.sheet = book[layout.title]
        self.number = 0

    def _offer(self, made: DataValidation, first: int, last: int) -> None:
        letter = get_column_letter(self.number)
        made.add(f"{letter}{first}:{letter}{last}")
        self.sheet.add_data_validation(made)

    def _make_room(self, row: int, lines: int) -> None:
        whole = self.sheet.row_dimensions[row]
        whole.height = max(whole.height or 0, 15 * lines)

    def _choices(self, column: Column) -> str:
        field = column.field
        if field.name == NAME and self.layout.kind != SITE:
            return f"{SITE_SHEET}!$A${_FIRST}:$A${_FIRST + 500}"
        values = ("yes", "no") if field.type.form == "flag" else self.starter.choices(field)
        return list_formula(self.book, values) if values else ""

    def _head(self, name: str, label: str, unit: str, shade: str, width: float) -> None:
        """Start the next column."""
        self.number += 1
        self.sheet.column_dimensions[get_column_letter(self.number)].width = round(width, 1)
        put(self.sheet, _KEYS, self.number, key_text(self.layout.kind, name, label))
        heading, under = (
            put(self.sheet, _LABELS, self.number, label),
            put(self.sheet, _UNITS, self.number, unit or None),
        )
        heading.font, under.font = Font("Calibri", 10, bold=True), Font("Calibri", 10, color=GRAY)
        heading.fill = under.fill = fill(shade)
        heading.alignment = Alignment(wrap_text=True, horizontal="center", vertical="bottom")
        under.alignment = Alignment(horizontal="center")
        heading.border, under.border = Border(right=_RULE), Border(right=_RULE, bottom=Side(style="thin"))

    def _column(self, column: Column, width: float, is_folded: bool) -> None:
        field, form = column.field, column.field.type.form
        shade = _RESULT if field.name.startswith(REPORTED) else _INPUT
        self._head(
            field.name,
            column.label,
            column.unit,
            _REQUIRED if field.required and not is_folded else shade,
            width,
        )
        whole = self.sheet.column_dimensions[get_column_letter(self.number)]
        alignment = Alignment(wrap_text=form != "choice", horizontal="center", vertical="center")
        whole.number_format, whole.alignment = _FORMATS.get(form, "@"), alignment
        whole.hidden, whole.outlineLevel = is_folded, int(is_folded)
        for row, content in enumerate(column.cells, _FIRST):
            cell = put(self.sheet, row, self.number, content)
            cell.number_format, cell.alignment = whole.number_format, alignment
            if form != "choice" and len(str(content)) > width:
                self._make_room(row, len(wrap(str(content), int(width), break_long_words=False)))
        # Several documents go in one cell.
        offered = validation(column.label, column.help, self._choices(column), warns=form != "list")
        self._offer(offered, _FIRST, limits.ROWS)
        if units := required_units(column.field):
            said = "The unit of the whole column. Changing it does not convert the numbers."
            self._offer(validation("Unit", said, list_formula(self.book, units)), _UNITS, _UNITS)

    def _group(self, topic: str, columns: list[Column], width: float) -> None:
        """A column that stays in view names the group, and keeps it from merging with the one before."""
        self._head("", topic, "", _FOLD, width)
        heading = self.sheet.cell(_LABELS, self.number)
        heading.font = Font("Calibri", 10, color=GRAY)
        if width == _TURNED:
            heading.alignment = Alignment(horizontal="center", vertical="bottom", textRotation=90)
        whole = self.sheet.column_dimensions[get_column_letter(self.number)]
        whole.collapsed, whole.fill = True, fill(_FOLD)
        said = "Click the + above this column to unfold its group, and the - to fold it. Type nothing here."
        self._offer(validation(topic, said), _LABELS, limits.ROWS)
        for column in columns:
            self._column(column, _full_width(column), is_folded=True)

    def _widths(self) -> tuple[list[float], float]:
        """Those of the usual columns and of a group's name: as roomy as a screen allows."""
        usual, groups = self.layout.usual, len(self.layout.folded)
        least, full = [_least_width(each) for each in usual], [_full_width(each) for each in usual]
        if sum(full) + groups * _LEVEL <= _SCREEN:
            return full, _LEVEL
        spare = _SCREEN - groups * _TURNED - sum(least) - 0.05 * len(usual)
        share = min(1.0, max(0.0, spare) / max(1.0, sum(full) - sum(least)))
        return [low + share * (high - low) for low, high in zip(least, full, strict=True)], _TURNED

    def _frame(self, is_turned: bool) -> None:
        sheet, title, row_is = self.sheet, self.layout.title, self.layout.row
        has_example = any(column.cells for column in self.layout.usual)
        start = "Type over the example." if has_example else "Leave it empty if there are none."
        put(sheet, _TITLE, 1, title).font = Font("Calibri", 14, bold=True, color=DARK)
        hint = f"One row for each {row_is}. {start} Select a cell to see its help. {_UNFOLD}"
        put(sheet, _HINT, 1, hint).font = Font("Calibri", 10, color=GRAY)
        for row in (_TITLE, _HINT):
            sheet.cell(row, 1).alignment = Alignment(vertical="center")
        longest = max(map(len, self.layout.folded), default=0)
        sheet.row_dimensions[_TITLE].height, sheet.row_dimensions[_HINT].height = 22, 18
        sheet.row_dimensions[_LABELS].height = max(68, ceil(4.8 * longest)) if is_turned else 56
        sheet.row_dimensions[_KEYS].hidden = True
        sheet.freeze_panes = f"B{_FIRST}"
        sheet.sheet_properties.outlinePr = Outline(summaryRight=False)
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.print_title_rows = f"{_LABELS}:{_UNITS}"

    def write(self) -> None:
        widths, of_group = self._widths()
        for column, width in zip(self.layout.usual, widths, strict=True):
            self._column(column, width, is_folded=False)
        for topic, columns in self.layout.folded.items():
            self._group(topic, columns, of_group)
        self._frame(is_turned=of_group == _TURNED)
