"""Holding a file to the limits on rows and cells."""

from .. import limits
from ..grid import too_many_cells, too_many_rows


class Tally:
    """The rows and cells of all its sheets or pages so far."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.rows = self.cells = 0

    def add(self, rows: int, cells: int) -> None:
        self.rows += rows
        self.cells += cells
        if self.rows > limits.ROWS:
            raise too_many_rows(self.path)
        if self.cells > limits.CELLS:
            raise too_many_cells(self.path)
