"""Finding and filling the cells of a starter workbook."""

import io
from functools import cache

from openpyxl import load_workbook

from permitlint.read.grid import Cell, Grid, Row
from permitlint.read.tables.headers import Headers
from permitlint.read.tables.keyed import keyed_heading
from permitlint.rulebook.library import open_library
from permitlint.starter import starter_workbook

LIBRARY = open_library()
ENTRY = {
    "Site": "site",
    "Loadouts": "loading",
    "Tanks": "tank",
    "Engines": "engine",
    "Heaters": "heater",
    "Flares": "flare",
    "Fugitives": "fugitives",
    "Pneumatics": "pneumatics",
    "Vents": "venting",
    "Dehydrators": "dehydrator",
    "Other sources": "other",
}
LABELS, KEYS, UNITS, FIRST = 3, 4, 5, 6
_written = cache(starter_workbook)


def opened(code, library=LIBRARY):
    return load_workbook(io.BytesIO(_written(library, code)))


def heading(book, title, library=LIBRARY):
    filled = ({each.column: Cell(str(each.value)) for each in row if each.value} for row in book[title])
    rows = [Row(number, None, cells) for number, cells in enumerate(filled, 1) if cells]
    return keyed_heading(Grid(title, rows, "point"), Headers(library.vocabulary))


def columns(book, title, library=LIBRARY):
    """Each field's heading, by what the table reader takes it for."""
    read = heading(book, title, library).columns
    return {each.meaning.field.name: book[title].cell(LABELS, number) for number, each in read.items()}


def unit_of(label):
    return label.offset(row=UNITS - LABELS)


def cell_of(book, title, name, index=0, library=LIBRARY):
    return columns(book, title, library)[name].offset(row=FIRST - LABELS + index)


def fill(book, title, rows, library=LIBRARY, start=0):
    headings = columns(book, title, library)
    for number, row in enumerate(rows, FIRST + start):
        for name, value in row.items():
            book[title].cell(number, headings[name].column).value = value


def offered(cell):
    (validation,) = (each for each in cell.parent.data_validations.dataValidation if cell.coordinate in each)
    return validation


def drop_down(book, title, name, library=LIBRARY):
    validation = offered(cell_of(book, title, name, 500, library))
    sheet, _, cells = validation.formula1.partition("!")
    if cells:
        assert book[sheet].sheet_state == "hidden"
        return validation, [row[0].value for row in book[sheet][cells.replace("$", "")]]
    assert len(validation.formula1) <= 255
    return validation, validation.formula1.strip('"').split(",")
