"""Workbooks in Excel's older format."""

import contextlib
import io
import random
import struct
from datetime import date

import openpyxl
import pytest
import xlwt

import permitlint
from permitlint.model.problems import InputError
from permitlint.read import limits
from permitlint.read.formats.excel.opening import workbook_grids
from tables import HEADER, ROW

#: What xlwt gives as every formula's result: empty text.
NO_RESULT = struct.pack("<Q", 0xFFFF000000000003)


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def old(*rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sources")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    return book


def cells(data):
    return list(workbook_grids(data, "")[0].rows[-1].cells.values())


def refused(data):
    with pytest.raises(InputError) as caught:
        workbook_grids(data, "a.xls")
    (problem,) = caught.value.problems
    return problem.message


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (12.345, "General", "12.345"),
        (12.345, "0.00", "12.345"),
        (0.985, "0.0%", "98.5%"),
        (919800, '#,##0," Mgal"', "919.8 Mgal"),
        (919800, "#,##0,", "919800"),
        (35, '0" psig"', "35 psig"),
        (0.00012, "0.00E+00", "0.00012"),
        (date(2024, 2, 29), "M/D/YY", "2024-02-29"),
        (True, "General", "true"),
        (" 60 °F ≥\n", "@", "60 °F ≥"),
    ],
)
def test_a_cell_is_as_it_is_in_the_newer_format(value, number_format, text):
    book, newer = old(), openpyxl.Workbook()
    book.get_sheet(0).write(2, 1, value, xlwt.easyxf(num_format_str=number_format))
    newer.active.title = "Sources"
    newer.active.cell(3, 2, value).number_format = number_format
    assert workbook_grids(saved(book), "") == workbook_grids(saved(newer), "")
    assert [cell.text for cell in cells(saved(book))] == [text]


def test_days_may_be_counted_from_1904():
    book = old()
    book.dates_1904 = True
    book.get_sheet(0).write(0, 0, 366, xlwt.easyxf(num_format_str="yyyy-mm-dd"))
    assert cells(saved(book))[0].text == "1905-01-01"


def test_an_error_is_an_error_cell():
    book = old()
    book.get_sheet(0).row(0).set_cell_error(0, "#DIV/0!")
    assert [(cell.text, cell.is_error()) for cell in cells(saved(book))] == [("#DIV/0!", True)]


def test_merged_and_hidden_cells_are_read():
    book = old(["Title"])
    sheet = book.add_sheet("Hidden")
    sheet.write_merge(0, 1, 0, 2, "Pad")
    sheet.write(1, 3, 7)
    sheet.visibility, sheet.row(1).hidden = 1, True
    grid = workbook_grids(saved(book), "")[1]
    assert {at: (cell.text, cell.span) for at, cell in grid.rows[1].cells.items()} == {
        1: ("Pad", 3),
        4: ("7", 1),
    }


@pytest.mark.parametrize("result", [NO_RESULT, bytes(8)], ids=["empty", "zero"])
def test_a_formula_that_nothing_calculated_has_no_value(result):
    data = saved(old([2, 3], [xlwt.Formula("A1-B1")])).replace(NO_RESULT, result)
    assert cells(data)[0].is_unsaved()


def test_a_sum_is_known_by_its_formula():
    data = saved(old([2, 3], [xlwt.Formula("SUM(A1:B1)"), xlwt.Formula("A1+B1")]))
    found = cells(data.replace(NO_RESULT, struct.pack("<d", 5)))
    assert [(cell.text, cell.sums) for cell in found] == [("5", True), ("5", False)]


def test_a_site_is_checked(tmp_path):
    old(HEADER, ROW).save(tmp_path / "site.xls")
    (site,) = permitlint.check(tmp_path / "site.xls").submissions
    assert round(site.totals.per_rules["voc_tpy"], 3) == 6.594


def test_a_password_is_named_as_the_cause():
    # The record that says how the rest is encrypted takes the place of another of its size.
    data = saved(old(["a"])).replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x01\x00")
    assert "needs a password" in refused(data)


@pytest.mark.parametrize(("limit", "words"), [("ROWS", "3 rows"), ("CELLS", "3 cells")])
def test_the_limits_hold(monkeypatch, limit, words):
    monkeypatch.setattr(limits, limit, 3)
    assert len(workbook_grids(saved(old(*[[1]] * 3)), "")[0].rows) == 3
    assert words in refused(saved(old(*[[1]] * 4)))


@pytest.mark.parametrize("data", [b"", b"<html><table>", saved(old(HEADER, ROW))[:2000]], ids=len)
def test_a_damaged_file_is_refused(data):
    assert "damaged" in refused(data)


def test_sectors_in_a_loop_are_refused():
    data = bytearray(saved(old(["a"])))
    root = data.index("Root Entry".encode("utf-16-le"))
    # The workbook becomes a small stream, whose table of sectors is a stretch of zeros.
    struct.pack_into("<ii", data, root + 116, 0, 512)
    struct.pack_into("<ii", data, root + 128 + 116, 0, 64)
    struct.pack_into("<ii", data, 60, 7, 1)
    table = 512 * (1 + struct.unpack_from("<i", data, 76)[0])
    struct.pack_into("<i", data, table, -2)
    assert "damaged" in refused(bytes(data))


def test_changed_bytes_give_grids_or_a_refusal_in_silence(capfd):
    good, chance, read = saved(old(HEADER, ROW, [xlwt.Formula("SUM(A1:B1)")])), random.Random(1), 0
    for _ in range(200):
        data = bytearray(good)
        for _ in range(4):
            data[chance.randrange(len(data))] = chance.randrange(256)
        with contextlib.suppress(InputError):
            read += len(workbook_grids(bytes(data) + b"x", ""))
    assert 0 < read < 200
    assert capfd.readouterr() == ("", "")
