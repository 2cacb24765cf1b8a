import csv
import io

import pytest

from permitlint.write.catalog import DISCLAIMER
from support import EXAMPLES, FLASHING, LOAD, assess, save, site


def rows_of(run, *paths):
    text = run("check", *paths, "--format", "csv").out
    assert text.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(text[1:])))


def test_each_finding_is_a_row_with_its_provenance(run):
    path = EXAMPLES / "ok/failing.yaml"
    report, rows = assess(path), rows_of(run, path)
    assert [(row["rule"], row["status"]) for row in rows] == [(f.rule, f.status) for f in report.findings]
    assert {(row["verdict"], row["input_digest"], row["as_of"], row["disclaimer"]) for row in rows} == {
        ("fail", report.digest, "2026-03-02", DISCLAIMER)
    }
    assert all(row["permitlint_version"] and row["rules_digest"] for row in rows)


def test_a_correction_has_its_size(run, tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", LOAD | {"voc_fraction": "85%"}, type="terminal"))
    (row,) = (row for row in rows_of(run, path) if row["rule"] == "OK-LOAD-VOC-85")
    assert row["corrected"] == "voc_fraction from 85% to 100%"
    assert float(row["adds_tpy"]) == pytest.approx(0.15 * 6.594, rel=1e-3)


def test_unread_files_come_first_and_incomplete_verdicts_say_why(run, tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", FLASHING | {"throughput": None}))
    error, reason, *rest = rows_of(run, path, "absent.yaml")
    assert (error["status"], error["verdict"], error["path"]) == ("error", "incomplete", "absent.yaml")
    assert (reason["status"], reason["message"]) == ("incomplete", "The total VOC could not be computed.")
    assert any(row["undecided"] == "yes" and "throughput" in row["missing"] for row in rest)


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("=1+1 <img src=x> [bold]", "'=1+1 <img src=x> [bold]"),
        ("+1", "'+1"),
        ("-1+1", "'-1+1"),
        ("@SUM(1)", "'@SUM(1)"),
        ("a;=1+1", "a;'=1+1"),
        ('a,"b"\n=1\t\x1b', 'a,"b"\\n=1\\t\\x1b'),
        ("Peña 4-H", "Peña 4-H"),
    ],
)
def test_no_cell_is_a_formula(run, tmp_path, name, shown):
    rows = rows_of(run, save(tmp_path / "site.yaml", site("OK", LOAD | {"id": "=A1"}, name=name)))
    assert {row["facility"] for row in rows} == {shown}
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row.values())


def test_a_folder_run_skips_its_own_report(run, tmp_path):
    save(tmp_path / "site.yaml", site("OK", LOAD))
    run("check", ".", "-o", "report.csv")
    first = (tmp_path / "report.csv").read_bytes()
    assert not run("check", ".", "-o", "report.csv").err
    assert (tmp_path / "report.csv").read_bytes() == first
