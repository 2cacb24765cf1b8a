"""Workbooks, through openpyxl.

Its sheet parser is driven directly. That is the only way to get a formula's saved value, the fact that
it is a formula, and the merged ranges, in one pass that visits only the cells that exist.
"""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from typing import Any, cast

from openpyxl import load_workbook
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from ...model.problems import InputError, refusal
from ...model.units import dimension_of, plain_unit
from .. import limits
from .grid import Cell, Grid, Row, too_many_cells, too_many_rows

_SAVE_AS = "In Excel choose File, Save As, and the type Excel Workbook (.xlsx)."
_UNSAVED = "is a formula with no saved value. Open the workbook in Excel, let it calculate, and save it."
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')
_SUM = re.compile(r"(SUM|SUBTOTAL)\(.*:", re.IGNORECASE)


def _check_container(data: bytes, path: str) -> bool:
    """Refuse what cannot or must not be unpacked. True if no spreadsheet program has calculated it."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        if "EncryptedPackage".encode("utf-16-le") in data:
            remedy = (
                "In Excel choose File, Info, Protect Workbook, clear the password, and save a copy as .xlsx."
            )
            raise refusal(path, f"This workbook needs a password to open. {remedy}")
        raise refusal(
            path, f"This is an old .xls workbook, or one that needs a password. {_SAVE_AS} Set no password."
        )
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
            size = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise refusal(path, f"Unpacked, the workbook is over the limit of {size} MB. Split it.")
        rows = cells = 0
        uncalculated = False
        for entry in archive.infolist():
            if entry.filename.lower().endswith(".xml"):
                with archive.open(entry) as part:
                    content = part.read(entry.file_size)
                uncalculated |= b'fullCalcOnLoad="1"' in content
                cells += content.count(b"<c ") + content.count(b"<c>") + content.count(b"<c/>")
                if (ends := content.count(b"row>")) > limits.CELLS // 4:
                    raise too_many_rows(path)
                rows += sum(b"v>" in row or b"is>" in row for row in content.split(b"row>")) if ends else 0
    if rows > limits.ROWS or cells > limits.CELLS:
        raise too_many_rows(path) if rows > limits.ROWS else too_many_cells(path)
    return uncalculated


@lru_cache(maxsize=512)
def _display(number_format: str) -> tuple[bool, int | None, str]:
    """Whether a format shows a percentage, its decimal places, and any unit that it prints."""
    positive = number_format.split(";")[0]
    printed = "".join(match[1] or match[2] or "" for match in _LITERAL.finditer(positive)).strip()
    pattern = _LITERAL.sub("", positive)
    fixed = (
        re.search(r"0(?:\.([0#?]*))?", pattern[max(pattern.find(".") - 1, 0) :])
        if "E" not in pattern.upper()
        else None
    )
    unit = printed if printed and dimension_of(plain_unit(printed)) else ""
    return "%" in pattern, len(fixed[1] or "") if fixed else None, unit


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        if (formula := element.find(FORMULA_TAG)) is not None:
            cell["formula"] = formula.text or ""
            cell["is_text"] = element.get("t") == "str"
        return cell


class _Book:
    def __init__(self, data: bytes, path: str) -> None:
        self.path = path
        self.uncalculated = _check_container(data, path)
        book: object = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        self.book = cast(Any, book)
        self.filled = 0
        self.formats = [self._format(style.numFmtId) for style in self.book._cell_styles]

    def _format(self, index: int) -> str:
        if index < BUILTIN_FORMATS_MAX_SIZE:
            return BUILTIN_FORMATS.get(index, "General")
        return str(self.book._number_formats[index - BUILTIN_FORMATS_MAX_SIZE])

    def _cell(self, raw: dict[str, Any]) -> Cell | None:
        value, formula = raw["value"], raw.get("formula")
        sums = bool(formula and _SUM.search(formula))
        # Programs that write formulas without working them out leave nothing, or a zero, as the value.
        if formula is not None and (
            (value is None and not raw["is_text"]) or (self.uncalculated and not value)
        ):
            return Cell("=", fault=_UNSAVED, sums=sums)
        if isinstance(value, str):
            return Cell(text) if (text := value.strip()) else None
        if value is None:
            return None
        if isinstance(value, bool):
            return Cell(str(value).lower())
        if not isinstance(value, int | float):
            return Cell(value.date().isoformat() if isinstance(value, datetime) else str(value), exact=True)
        style = raw["style_id"] or 0
        percent, places, unit = _display(self.formats[style] if style < len(self.formats) else "General")
        text = f"{value * 100:.15g}%" if percent else f"{value:.15g} {unit}".rstrip()
        return Cell(text, True, places, sums=sums)

    def _fill(self, rows: list[Row], merges: Any) -> None:
        """A cell merged down a column holds for each row that it covers."""
        numbers = [row.number for row in rows]
        for merge in merges.mergeCell if merges else ():
            first, last = bisect_left(numbers, merge.min_row), bisect_right(numbers, merge.max_row)
            if (
                first < last
                and numbers[first] == merge.min_row
                and (cell := rows[first].cells.get(merge.min_col))
            ):
                self.filled += last - first
                if self.filled > limits.CELLS:
                    raise too_many_cells(self.path)
                cell = cell._replace(span=merge.max_col - merge.min_col + 1)
                for row in rows[first:last]:
                    row.cells[merge.min_col] = cell

    def grids(self) -> Iterator[Grid]:
        for name in self.book.sheetnames:
            sheet = self.book[name]
            if not hasattr(sheet, "_get_source"):
                yield Grid(name, [], "usually point")
                continue
            with sheet._get_source() as source:
                dates = {
                    "date_formats": self.book._date_formats,
                    "timedelta_formats": self.book._timedelta_formats,
                }
                parser = _Parser(
                    source, sheet._shared_strings, data_only=True, epoch=self.book.epoch, **dates
                )
                rows = [
                    Row(number, None, cells)
                    for number, raws in parser.parse()
                    if (cells := {raw["column"]: cell for raw in raws if (cell := self._cell(raw))})
                ]
            self._fill(rows, parser.merged_cells)
            yield Grid(name, rows, "usually point")


def workbook_grids(data: bytes, path: str) -> list[Grid]:
    try:
        with warnings.catch_warnings():
            # They are about features that would be lost on saving, and nothing is saved.
            warnings.simplefilter("ignore")
            return list(_Book(data, path).grids())
    except InputError:
        raise
    except Exception:
        # A damaged or foreign file surfaces as almost any error from zipfile, expat or openpyxl.
        raise refusal(path, f"This is not an .xlsx workbook, or it is damaged. {_SAVE_AS}") from None
