"""CSV and TSV, with whichever delimiter they were saved with."""

import csv
import io
import re
from itertools import islice

from ...model.problems import Location, refusal
from .. import limits
from ..grid import Cell, Grid, Notation, Row, error_cell, too_many_cells, too_many_rows
from ..tables.headers import HEADER_WITHIN, Headers

_NOTATIONS: dict[str, Notation] = {",": "point", ";": "unknown", "\t": "usually point", "|": "usually point"}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
#: How Excel is told to keep a number as text.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
#: Text has no types, so an error is known by its shape, in whichever language it was saved.
_ERROR = re.compile(r"#[¡¿]?[A-ZÀ-Þ][A-ZÀ-Þ/_0]+[!?]|#N/[AD]|#NV|#GETTING_DATA|#{4,}|Err:5\d\d")
_SAMPLE = 100_000


def _recognized(text: str, delimiter: str, headers: Headers) -> int:
    lines = islice(filter(str.strip, text[:_SAMPLE].split("\n")), HEADER_WITHIN)
    return max((headers.count(line.replace('"', "").split(delimiter)) for line in lines), default=0)


def _delimiter(text: str, headers: Headers) -> str:
    """The one that gives a header. In a form, the one that most often comes before a number."""
    scores = {each: _recognized(text, each, headers) for each in _NOTATIONS}
    if max(scores.values()) < 2:
        sample = re.sub(r'"[^"]*"', "0", text[:_SAMPLE])
        scores = {each: len(re.findall(rf"(?<!\d){re.escape(each)}\d", sample)) for each in _NOTATIONS}
    return max(scores, key=lambda each: scores[each])


def is_table(text: str, headers: Headers) -> bool:
    """For a file whose name does not say."""
    if re.search(r"(?m)^(facility|sources) *:|\A\s*[{\[]", text[:_SAMPLE]):
        return False
    return any(_recognized(text, delimiter, headers) > 1 for delimiter in _NOTATIONS)


def _cell(text: str) -> Cell:
    if text[0] in "#E" and _ERROR.fullmatch(text):
        return error_cell(text)
    kept = _KEPT_AS_TEXT.fullmatch(text) if text[0] == "=" else None
    return Cell(kept[1] if kept else text)


def _rows(text: str, delimiter: str, path: str, skipped: int, strict: bool) -> list[Row]:
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict
    )
    rows: list[Row] = []
    line = 1 + skipped
    try:
        for number, texts in enumerate(reader, 1):
            cells = {
                column: _cell(kept) for column, each in enumerate(texts, 1) if each and (kept := each.strip())
            }
            if cells:
                rows.append(Row(number, line, cells, len(texts)))
            line = reader.line_num + 1 + skipped
    except csv.Error as error:
        if strict and "expected after" in str(error) and text.count('"') % 2 == 0:
            # Stray text after a closing quote, which spreadsheets read without complaint.
            return _rows(text, delimiter, path, skipped, strict=False)
        message = "A quote that opens in this row is not closed, or a cell is too long. Check the quotes."
        raise refusal(path, message, Location(line)) from None
    return rows


def delimited_grid(text: str, path: str, headers: Headers) -> Grid:
    declared = _DECLARED.match(text)
    if declared and declared[1] != '"':
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _delimiter(text, headers)
    if text.count(delimiter) + text.count("\n") > limits.CELLS:
        raise too_many_cells(path)
    if text.count("\n") > limits.ROWS:
        filled = re.finditer(rf"(?m)^[{re.escape(delimiter)} ]*+[^\n]", text)
        if next(islice(filled, limits.ROWS, None), None):
            raise too_many_rows(path)
    rows = _rows(text, delimiter, path, int(bool(declared)), strict=True)
    return Grid(None, rows, _NOTATIONS.get(delimiter, "usually point"))
