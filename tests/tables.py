"""Writing submissions as tables."""

import csv
import io
import zipfile

from openpyxl import Workbook

HEADER = [
    *("Facility Name", "State", "application.date", "ID", "Kind", "Liquid", "Fill"),
    *("Throughput (gal/yr)", "Temperature (°F)", "Vapor Pressure (psia)", "MW"),
]
#: TCEQ's annual case, which emits 6.594 tpy.
ROW = ["Añejo 1", "Oklahoma", "3/2/2026", "L1", "Loading", "Crude Oil", "Submerged", 5500000, 70, 3.4, 50]


def changed(row=ROW, **cells):
    """The row with some cells replaced, named by the first word of their header."""
    columns = {header.split()[0].lower(): index for index, header in enumerate(HEADER)}
    replaced = {columns[name]: value for name, value in cells.items()}
    return [replaced.get(index, cell) for index, cell in enumerate(row)]


def flat(content, prefix=""):
    for key, value in content.items():
        if isinstance(value, dict):
            yield from flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", "; ".join(value) if isinstance(value, list) else value


def rows_of(*submissions):
    records = [
        dict(flat({key: part for key, part in each.items() if key != "sources"})) | dict(flat(source))
        for each in submissions
        for source in each["sources"]
    ]
    header = list(dict.fromkeys(key for record in records for key in record))
    return [header, *([record.get(key) for key in header] for record in records)]


def delimited(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return text.getvalue()


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def rewritten(book, edit):
    """The workbook's bytes, with each part passed through `edit`."""
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(edited := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)))
    return edited.getvalue()
