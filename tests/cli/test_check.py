import json
import os
import subprocess
import sys

import pytest

from support import EXAMPLES, FLASHING, LOAD, save, site

PASSING, FAILING = EXAMPLES / "ok/passing.yaml", EXAMPLES / "ok/failing.yaml"


def process(*arguments, stdin=None, **environment):
    command = [sys.executable, "-m", "permitlint", *map(str, arguments)]
    return subprocess.run(
        command, input=stdin, capture_output=True, env=os.environ | environment, check=False
    )


@pytest.mark.parametrize("state", ["ok", "tx", "co", "ca"])
def test_each_state_has_an_example_with_no_finding_and_one_with_some(run, state):
    assert run("check", EXAMPLES / state / "passing.yaml", "--fail-on", "warning").code == 0
    assert run("check", EXAMPLES / state / "failing.yaml", "--fail-on", "warning").code == 1


def test_a_warning_fails_the_run_only_when_asked(run, tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", LOAD | {"control_efficiency": "98%"}))
    assert run("check", path).code == 0
    assert run("check", path, "--fail-on", "warning").code == 1


def test_incomplete_exits_2_unless_it_is_allowed(run, tmp_path):
    path = save(tmp_path / "site.yaml", site("OK", FLASHING | {"separator_pressure": None}))
    assert run("check", path).code == 2
    assert run("check", path, FAILING).code == 2
    assert run("check", path, "--allow-incomplete").code == 0


def test_a_bad_file_hides_no_other_files_results(run, tmp_path):
    (tmp_path / "bad.yaml").write_text("facility: [")
    ran = run("check", "bad.yaml", "absent.yaml", PASSING, "--format", "json")
    report = json.loads(ran.out)
    assert (ran.code, report["verdict"]) == (2, "incomplete")
    assert [each["verdict"] for each in report["submissions"]] == ["pass"]
    assert [each["path"] for each in report["errors"]] == ["bad.yaml", "absent.yaml"]


def test_nothing_to_check_is_not_a_pass(run):
    ran = run("check", ".")
    assert ran.code == 2
    assert "nothing to check" in ran.out


def test_as_of_outranks_the_applications_date(run):
    report = json.loads(run("check", PASSING, "--format", "json", "--as-of", "2026-04-01").out)
    assert report["submissions"][0]["as_of"] == "2026-04-01"
    assert "not a clear date" in run("check", PASSING, "--as-of", "soon").err


def test_a_finding_points_at_the_line_of_its_value(run):
    findings = json.loads(run("check", FAILING, "--format", "json").out)["submissions"][0]["findings"]
    line = next(each["location"]["line"] for each in findings if each["rule"] == "OK-LOAD-VOC-85")
    assert "voc_fraction: 85%" in FAILING.read_text("utf-8").splitlines()[line - 1]


def test_a_report_file_holds_what_standard_output_would(run, tmp_path):
    assert run("check", FAILING, "-o", "out.json").code == 1
    assert (tmp_path / "out.json").read_text("utf-8") == run("check", FAILING, "--format", "json").out


def test_an_unwritable_report_is_an_error(run):
    ran = run("check", PASSING, "-o", "absent/out.json")
    assert (ran.code, "Cannot write" in ran.err) == (2, True)


def test_standard_input_is_read():
    done = process("check", "-", "--format", "json", stdin=FAILING.read_bytes())
    assert (done.returncode, json.loads(done.stdout)["submissions"][0]["path"]) == (1, "<stdin>")


def test_the_same_input_gives_the_same_bytes():
    first, second = (process("check", EXAMPLES, "--format", "json", PYTHONHASHSEED=seed) for seed in "12")
    assert first.stdout == second.stdout != b""


def test_a_console_that_is_not_utf8_gets_plain_letters():
    done = process("check", EXAMPLES / "tx/failing.yaml", PYTHONIOENCODING="ascii")
    assert (done.returncode, done.stderr) == (1, b"")
    assert "95 F" in done.stdout.decode("ascii")


def test_version_names_the_matcher(run, monkeypatch):
    monkeypatch.setenv("PERMITLINT_MATCHER", "python")
    assert "python" in run("--version").out


def test_schema_is_json(run):
    assert json.loads(run("schema").out)["required"] == ["facility", "sources"]


def test_several_reports_come_from_one_run(run, tmp_path):
    ran = run("check", FAILING, "--report", "a.json", "--report", "b.TXT")
    assert (tmp_path / "b.TXT").read_text("utf-8") == ran.out
    assert json.loads((tmp_path / "a.json").read_text("utf-8"))["verdict"] == "fail"


def test_a_report_whose_format_is_not_clear_is_refused_before_any_work(run):
    ran = run("check", FAILING, "--report", "a.doc")
    assert (ran.code, ran.out, ".json" in ran.err) == (2, "", True)


def test_a_report_that_fails_part_way_leaves_the_old_one(run, tmp_path, monkeypatch):
    def broken(*_):
        yield "half"
        raise OSError(28, "No space left on device")

    run("check", PASSING, "--report", "a.json")
    old = (tmp_path / "a.json").read_text()
    monkeypatch.setattr("permitlint.write.formats.json_report.document", broken)
    assert run("check", FAILING, "--report", "a.json").code == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.json", old)]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="it needs a shell and a device that is full")
@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        (">/dev/full", 2, b"Cannot write the output"),
        ("--format json >/dev/full", 2, b"Cannot write the output"),
        ("--help >/dev/full", 2, b"Cannot write the output"),
        ("-o /dev/full", 2, b"No space left"),
        (">&-", 0, b""),
        ("- --format json <&-", 2, b"is empty"),
        ("absent.yaml --format json 2>&-", 2, b""),
        ("absent.yaml --format json 2>/dev/full", 2, b""),
    ],
)
def test_a_stream_that_is_closed_or_full_is_no_fault_of_ours(words, code, said):
    command = ["sh", "-c", f'"$0" -m permitlint check "$1" {words}', sys.executable, PASSING]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, said in done.stderr, b"internal fault" in done.stderr) == (code, True, False)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="it needs a shell and a device that is full")
@pytest.mark.parametrize("words", ['import "$1"', 'explain "$1"', 'diff "$1" "$1"', "schema", "rules list"])
def test_every_command_names_a_full_disk(words):
    command = ["sh", "-c", f'"$0" -m permitlint {words} >/dev/full', sys.executable, PASSING]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, b"Cannot write the output" in done.stderr) == (2, True)


def test_explain_takes_a_sources_id_in_any_case(run):
    ran = run("explain", PASSING, "load-1")
    assert (ran.code, ran.out) == (0, run("explain", PASSING, "LOAD-1").out)
