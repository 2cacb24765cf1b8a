import zipfile

import pytest

import permitlint
from permitlint.read import limits
from tables import HEADER, ROW, delimited, workbook

LAUGHS = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 20)
)


def refusal(path):
    report = permitlint.check(path)
    assert not report.submissions
    return report.errors[-1].message


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("deep.yaml", "[" * 100_000, "Nesting"),
        ("deep.json", "[" * 100_000 + "]" * 100_000, "Nesting"),
        ("laughs.yaml", LAUGHS, "Aliases expand"),
        ("long.yaml", f"a: &a {'x' * 100_000}\nb: [{'*a,' * 1000}]", "aliases"),
        ("self.yaml", "a: &a [*a]", "no finished anchor"),
        ("documents.yaml", "---\n" * (limits.DOCUMENTS + 2), "100,000 documents"),
        ("rows.csv", "id,kind\n" + "a,b\n" * limits.ROWS, "100,000 rows"),
        ("wide.csv", "id,kind" + "," * limits.CELLS, "cells"),
    ],
    ids=lambda value: value[:12],
)
def test_input_past_a_limit_is_refused(tmp_path, name, content, words):
    (tmp_path / name).write_text(content)
    assert words in refusal(tmp_path / name)


def test_a_huge_file_is_refused(tmp_path):
    with open(tmp_path / "huge.yaml", "wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert "50 MB" in refusal(tmp_path / "huge.yaml")


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MEGABYTE)
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(2 * limits.MEGABYTE))
    assert "Unpacked" in refusal(tmp_path / "bomb.xlsx")


def test_a_workbooks_rows_are_counted_over_all_its_sheets(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 3)
    workbook(A=[HEADER, ROW], B=[HEADER, ROW]).save(tmp_path / "two.xlsx")
    assert "3 rows" in refusal(tmp_path / "two.xlsx")


def test_empty_rows_do_not_count(tmp_path):
    (tmp_path / "padded.csv").write_text(delimited([HEADER, ROW]) + ",,,\n" * (limits.ROWS + 1), "utf-8")
    assert len(permitlint.check(tmp_path / "padded.csv").submissions) == 1
