"""Telling a formula's result from the zero that a program puts there when it cannot calculate."""

import re
from typing import NamedTuple

from ...grid import column_number
from .stored import Sheet

_TERM = r"\(*(?:\d++(?:\.\d++)?|\.\d++|\$?[A-Z]{1,3}\$?\d{1,7})\)*"
_WITHOUT_MINUS = re.compile(rf"[=+]?{_TERM}(?:[+*/]{_TERM})*", re.ASCII)
_OPERAND = re.compile(r"([A-Z]*)([\d.]+)")
_LONGEST = 200


class Calculation(NamedTuple):
    """What a workbook says of its own results."""

    #: Formulas are to be calculated when the file is next opened, or the last calculation did not finish.
    pending: bool
    manual: bool
    #: In manual mode, it is calculated before each save.
    on_save: bool
    #: It bears no mark of a recent spreadsheet program's calculation.
    by_library: bool


def _is_above_zero(letters: str, digits: str, sheet: Sheet) -> bool:
    if not letters:
        return float(digits) > 0
    cell = sheet.rows.get(int(digits), {}).get(column_number(letters))
    return cell is not None and isinstance(cell.value, float) and cell.value > 0


def _cannot_be_zero(formula: str, sheet: Sheet) -> bool:
    """Whether it only adds, multiplies and divides numbers that are above zero."""
    formula = formula.replace(" ", "")
    if len(formula) > _LONGEST or not _WITHOUT_MINUS.fullmatch(formula):
        return False
    operands = _OPERAND.findall(formula.replace("$", ""))
    return all(_is_above_zero(letters, digits, sheet) for letters, digits in operands)


def drop_placeholders(sheets: list[Sheet], calculation: Calculation) -> None:
    """Where there is cause to think that nothing calculated the workbook, its zeros become `unsaved`."""
    suspects, has_results, disproved = [], False, False
    for sheet in sheets:
        for cells in sheet.rows.values():
            for column, cell in cells.items():
                if cell.formula is None or cell.kind == "unsaved":
                    continue
                if cell.value not in (0, "0", ""):
                    has_results = True
                    continue
                suspects.append((cells, column))
                # A zero from a formula that cannot be zero is proof. It may be the only sign, since
                # LibreOffice keeps another program's zeros and drops its calculation settings.
                disproved = disproved or _cannot_be_zero(cell.formula, sheet)
    # Excel in manual mode does calculate when it is asked to, so one of these signs alone is not enough.
    signs = (not calculation.on_save) + calculation.by_library + (not has_results)
    if calculation.pending or disproved or (calculation.manual and signs > 1):
        for cells, column in suspects:
            # If other formulas have results, then empty text is probably a real result too.
            if cells[column].value != "" or not has_results:
                cells[column] = cells[column]._replace(kind="unsaved", value="")
