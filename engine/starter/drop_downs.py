"""What a cell offers when it is selected: its help, and its list of choices."""

import re
from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.worksheet.datavalidation import DataValidation

from ..read.tables.keyed import NOT_READ
from .cells import put
from .contents import one_line

_LISTS = "Lists"
#: Excel's limits on a list that is written into its validation, on a prompt, and on a prompt's title.
_LONGEST_LIST, _LONGEST_PROMPT, _LONGEST_TITLE = 255, 255, 32


def list_formula(book: Workbook, values: Sequence[str]) -> str:
    joined = ",".join(values)
    if len(joined) <= _LONGEST_LIST - 2 and all(re.fullmatch(r"\w[\w /]*", value) for value in values):
        return f'"{joined}"'
    if _LISTS not in book:
        book.create_sheet(_LISTS).sheet_state = "hidden"
        put(book[_LISTS], 1, 1, f"The longer drop-down lists. {NOT_READ}")
    sheet = book[_LISTS]
    first = sheet.max_row + 2
    for row, value in enumerate(values, first):
        put(sheet, row, 1, one_line(value))
    return f"{_LISTS}!$A${first}:$A${sheet.max_row}"


def validation(title: str, prompt: str, choices: str = "", warns: bool = True) -> DataValidation:
    """`choices` is a list's formula. Other spellings are read, so no entry is turned away."""
    made = DataValidation(allow_blank=True, showInputMessage=True)
    made.promptTitle = title if len(title) <= _LONGEST_TITLE else f"{title[: _LONGEST_TITLE - 1]}…"
    made.prompt = prompt[:_LONGEST_PROMPT]
    if choices:
        made.type, made.formula1 = "list", choices
        made.showErrorMessage, made.errorStyle = warns, "warning"
        made.error = "This is not in the list. Keep it only if it is another spelling of a choice."
    return made
