"""One page's marks as a grid."""

import re

from ..tables.grid import Cell, Grid, Row, error_cell
from .columns import columned
from .lines import lines_of
from .marks import Marks

_ERROR = re.compile(r"#(REF!|N/A|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{2,})|Err:5\d\d")


def page_grid(marks: Marks, page: int) -> Grid:
    pictured = marks.covered > 0.5 and sum(len(run.text) for run in marks.runs) < 200
    rows = [
        Row(
            number,
            None,
            {at: error_cell(p.text) if _ERROR.fullmatch(p.text) else Cell(p.text) for at, p in row.items()},
        )
        for number, row in enumerate(columned(lines_of(marks), marks.uprights), 1)
    ]
    return Grid(None, rows, "usually point", page, pictured)
