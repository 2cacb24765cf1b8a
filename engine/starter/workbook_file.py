"""A starter as a workbook, through openpyxl."""

import io
from datetime import date

from openpyxl import Workbook

from ..rulebook.library import Library
from .arrangement import layouts_of
from .contents import starter_for
from .entry_sheet import EntrySheet
from .help_sheets import write_index, write_read_me


def starter_workbook(library: Library, code: str, today: date | None = None) -> bytes:
    starter = starter_for(library, code, today)
    layouts, book = layouts_of(starter), Workbook()
    book.remove(book.worksheets[0])
    for layout in layouts:
        book.create_sheet(layout.title)
    write_read_me(book.create_sheet("Read me"), starter)
    write_index(book.create_sheet("All columns"), layouts)
    for layout in layouts:
        EntrySheet(book, starter, layout).write()
    book.properties.creator = None
    # If this were set, our reader would refuse a formula's saved zero as never having been calculated.
    book.calculation.fullCalcOnLoad = False
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
