"""A liquid analysis on a sheet of its own, with a row for each component."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...model.fields import Field, plain_name
from ...model.problems import BadValue, Location, quoted
from ..grid import Grid, Row
from ..literals.component_names import is_light_plus, is_total
from ..literals.shares import check_basis, other_basis, split_share_unit
from ..tree import Scalar
from .analysis_columns import basis_above, is_of_gas
from .decimal_commas import decimal_mark, with_points
from .headers import HEADER_WITHIN, Headers, header_key, is_equipment_id
from .side_labels import NAME, site_labels, source_label, undisputed

_COMPONENT = re.compile(r"component|compound|constituent|analyte|species", re.IGNORECASE)
_PLAIN = ("", "value", "result", "amount", "share", "concentration", "composition", "liquid_analysis")
_UNITS = re.compile(r"\b(basis|units?|uom)\b", re.IGNORECASE)
_FEWEST = 3


class Line(NamedTuple):
    """One figure, with the facility and the source that the sheet gives it to, if it says."""

    facility: str
    source: str
    label: str
    value: Scalar
    #: The plus fraction's property that it is, if it is not a share.
    field: Field | None = None
    fault: str = ""


class _Shares(NamedTuple):
    source: str
    unit: str


class AnalysisSheet:
    def __init__(self, grid: Grid, headers: Headers, column: int, header: int) -> None:
        self.grid, self.headers, self.column = grid, headers, column
        self.titles, self.header, self.rows = grid.rows[:header], grid.rows[header], grid.rows[header + 1 :]
        #: The cells that head each other column, from the top down.
        self.words: dict[int, list[str]] = {}
        for row in self._heading():
            for start, cell in row.cells.items():
                for number in range(start, start + min(cell.span, HEADER_WITHIN)):
                    if number != column:
                        self.words.setdefault(number, []).append(cell.text)
        self.fields = {
            number: "id" if is_equipment_id(words[-1]) else headers.name(words[-1])
            for number, words in self.words.items()
        }

    def _heading(self) -> Iterator[Row]:
        """The header, with a row of groups over it and a row of units under it."""
        upper = self.titles[-1] if self.titles else None
        if upper and upper.number + 1 == self.header.number and min(upper.cells) > self.column:
            yield upper
        yield self.header
        lower = self.rows[0]
        if lower.text(self.column) in ("", self.header.text(self.column)) and not lower.has_figures():
            self.rows = self.rows[1:]
            yield lower

    def _column_of(self, name: str) -> int | None:
        return next((number for number, each in self.fields.items() if each == name), None)

    def is_plainly_of_liquid(self) -> bool:
        components = self.headers.components
        found = (components.find(row.text(self.column)) for row in self.rows)
        reaches_decanes = any(each and each.field is components.heaviest for each in found)
        return reaches_decanes or components.after_group(self.grid.sheet or "") is not None

    def _property_of(self, number: int) -> Field | None:
        """A column of molecular weights or gravities gives the plus fraction's, on its row."""
        return self.headers.components.plus_property(f"C10+ {self.words[number][-1]}")

    def share_columns(self, ids: Collection[str]) -> tuple[dict[int, _Shares], list[int]]:
        """The columns of mole shares, and the other columns of figures. `ids` are header keys."""
        shares, ignored, refused = {}, [], ""
        in_rows, above = self._basis_in_rows(), basis_above(self.grid.sheet, self.titles)
        for number, words in self.words.items():
            if self.fields[number] in ("id", NAME) or not any(row.text(number) for row in self.rows):
                continue
            parts = [split_share_unit(each) for each in words]
            names = [name.strip("()[] ") for name, _ in parts]
            unit = next((unit for _, unit in reversed(parts) if unit), "")
            source = next((name for name in names if header_key(name) in ids), "")
            if not source and not unit and self._property_of(number):
                continue
            said = " ".join(each for each in words if each != source)
            basis = said if other_basis(said) else in_rows or ("" if "mol" in said.lower() else above)
            # A name with a digit is meant for an id, and it is an error if no source has it.
            meant = source or next((name for name in names if re.fullmatch(r"[\w -]*\d\w?", name)), "")
            is_share = meant or unit or plain_name(names[-1]) in _PLAIN
            if is_share and not basis and (source or not is_of_gas(said)):
                shares[number] = _Shares(meant, unit)
            elif any(number in row.cells and row.cells[number].is_quantity() for row in self.rows):
                ignored.append(number)
                refused = refused or basis
        if not shares:
            check_basis(refused)
            raise BadValue("has no column of mole percent on this sheet. Head one `Mole %`.")
        return shares, ignored

    def _basis_in_rows(self) -> str:
        """Weight or volume may be said over the components, or in a column of units."""
        units = [number for number, words in self.words.items() if _UNITS.search(words[-1])]
        own = [self.header.text(self.column)]
        for row in self.rows:
            if self.headers.components.find(row.text(self.column)):
                own += [row.text(number) for number in units]
        return next(filter(other_basis, own), "")

    def _figures(self, row: Row, shares: dict[int, _Shares]) -> Iterator[tuple[str, Field | None, int, int]]:
        """Each figure's label and property, its column, and the column of shares that it goes with."""
        components, label = self.headers.components, row.text(self.column)
        figures = [number for number, cell in row.cells.items() if cell.is_quantity()]
        field = components.plus_property(label)
        for number in shares:
            if row.text(number) and not is_total(label):
                yield label, field, number, number
            elif field and len(shares) == 1 and (beside := [each for each in figures if each > self.column]):
                yield label, field, beside[0], number
            if (found := components.find(label)) and found.field is components.heaviest:
                for other in (each for each in figures if each in self.words and each not in shares):
                    if own := self._property_of(other):
                        yield label, own, other, number

    def lines(self, shares: dict[int, _Shares]) -> Iterator[Line]:
        """A row with no facility or id has those of the row above it."""
        grid, headers = self.grid, self.headers
        labelled = undisputed(site_labels(grid, self.titles, headers))
        facility = labelled[NAME].text if NAME in labelled else ""
        source = source_label(self.titles, headers)
        above = [row for row in self.titles if headers.components.plus_property(row.text(self.column))]
        rows = [row for row in (*above, *self.rows) if row.cells != self.header.cells]
        typed = (cell.text for row in rows for cell in row.cells.values() if not cell.exact)
        mark = decimal_mark(typed, grid.notation)
        for row in rows:
            facility = row.text(self._column_of(NAME)) or facility
            source = row.text(self._column_of("id")) or source
            for label, field, number, owner in self._figures(row, shares):
                cell, unit = row.cells[number], "" if field else shares[owner].unit
                text, fault = cell.text, cell.fault
                if cell.sums and not label:
                    continue
                try:
                    text = text if cell.exact else with_points(text.lstrip("'"), mark)
                except BadValue as error:
                    fault = str(error)
                value = Scalar(text, grid.at(row, number), unit, cell.places)
                yield Line(facility, shares[owner].source or source, label, value, field, fault)

    def at(self, column: int) -> Location:
        return self.grid.at(self.header, column)

    def header_of(self, column: int) -> str:
        return quoted(" ".join(self.words[column]))


def _header_index(grid: Grid, column: int, first: int) -> int | None:
    above = range(first - 1, -1, -1)
    wide = [index for index in above if len(grid.rows[index].cells.keys() - {column}) > 0]
    named = (index for index in wide if _COMPONENT.search(grid.rows[index].text(column)))
    return next(named, next((index for index in wide if not grid.rows[index].has_figures()), None))


def find_analysis(grid: Grid, headers: Headers) -> AnalysisSheet | None:
    """None unless components run down a column. Compressors named C1 to C3 are not an analysis."""
    if grid.sheet is None or headers.skips(grid.sheet) or is_of_gas(grid.sheet):
        return None
    found: dict[int, list[int]] = {}
    for index, row in enumerate(grid.rows[: 2 * HEADER_WITHIN]):
        for number, cell in list(row.cells.items())[:6]:
            if not cell.exact and (headers.components.find(cell.text) or is_light_plus(cell.text)):
                found.setdefault(number, []).append(index)
    column = max(found, key=lambda number: len(found[number]), default=0)
    if len(found.get(column, ())) < _FEWEST:
        return None
    if (header := _header_index(grid, column, found[column][0])) is None:
        return None
    sheet, corner = AnalysisSheet(grid, headers, column, header), grid.rows[header].text(column)
    lists_sources = headers.meaning(corner).field or is_equipment_id(corner)
    if lists_sources or any(
        name.startswith(("kind", "throughput", "reported.")) for name in sheet.fields.values()
    ):
        return None
    titles = " ".join(cell.text for row in sheet.titles for cell in row.cells.values())
    return None if is_of_gas(f"{grid.sheet} {titles}") and not sheet.is_plainly_of_liquid() else sheet
