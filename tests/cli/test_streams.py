"""Redirection, devices, closed pipes and full disks."""

import errno
import io
import json
import os
import subprocess
import sys

import pytest

from permitlint.cli import redirection
from support import EXAMPLES, LOAD, save, site

pytestmark = pytest.mark.skipif(os.name != "posix", reason="it needs a shell")
FAILING = EXAMPLES / "ok/failing.yaml"


@pytest.fixture
def shell(tmp_path):
    """Runs a line in a folder of one passing site."""
    save(tmp_path / "site.yaml", site("OK", LOAD))

    def command(line):
        script = f'permitlint() {{ "$0" -m permitlint "$@"; }}; {line}'
        return subprocess.run(
            ["sh", "-c", script, sys.executable], cwd=tmp_path, capture_output=True, text=True, check=False
        )

    return command


@pytest.mark.parametrize(
    "words",
    [
        "check --format json > report.json",
        "check > report.yaml 2> errors.csv",
        "check --format xlsx > report.xlsx",
        "check site.yaml report.json > report.json",
        "explain . > working.yml",
    ],
)
def test_the_shells_empty_file_is_no_submission(shell, words):
    assert shell(f"permitlint {words}").returncode == 0


def test_any_other_empty_file_is_an_error(shell, tmp_path):
    assert shell(": > lost.json; permitlint check --format json > report.json").returncode == 2
    assert [each["path"] for each in json.loads((tmp_path / "report.json").read_text())["errors"]] == [
        "lost.json"
    ]


def test_an_empty_file_that_a_report_will_fill_is_no_submission(shell):
    assert shell(": > report.json; permitlint check --report report.json").returncode == 0


def test_the_empty_file_that_powershell_holds_is_no_submission(run, tmp_path, monkeypatch):
    save(tmp_path / "site.yaml", site("OK", LOAD))
    (tmp_path / "report.json").write_bytes(b"\xff\xfe")
    assert run("check").code == 2
    monkeypatch.setattr(redirection, "_has_a_writer", lambda _: True)
    assert run("check").code == 0


@pytest.mark.parametrize("words", ["check >> site.yaml", "check - -o site.yaml < site.yaml"])
def test_an_input_behind_a_stream_is_not_written_to(shell, tmp_path, words):
    before = (tmp_path / "site.yaml").read_bytes()
    done = shell(f"permitlint {words}")
    assert (done.returncode, "is an input" in done.stderr) == (2, True)
    assert (tmp_path / "site.yaml").read_bytes() == before


def test_a_log_behind_dev_stdout_is_added_to(shell, tmp_path):
    assert shell("echo first > log; permitlint check -o /dev/stdout >> log").returncode == 0
    assert (tmp_path / "log").read_text().startswith("first\n====")


def test_a_device_whose_path_has_no_last_part_is_written_to(run, monkeypatch):
    """As Windows resolves NUL."""
    resolve = os.path.realpath
    monkeypatch.setattr(
        os.path, "realpath", lambda path, **how: "/" if path == os.devnull else resolve(path, **how)
    )
    assert run("check", FAILING, "-o", os.devnull) == (1, "", "")


def test_a_folder_is_no_name_for_a_report(run):
    ran = run("check", FAILING, "-o", "/")
    assert (ran.code, "Cannot write the file" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("words", "code"), [(["check"], 1), (["check", "--format", "json"], 1), (["explain"], 141)]
)
def test_a_pipe_that_closes_as_on_windows_ends_quietly(run, monkeypatch, words, code):
    class Closed(io.BytesIO):
        def write(self, _):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(Closed(), "utf-8", write_through=True))
    assert run(*words, FAILING) == (code, "", "")


@pytest.mark.parametrize("blocks", [0, 2])
@pytest.mark.parametrize(
    "words", ["check -o a.html", "check -o a.xlsx", "check --format xlsx", "init OK a.xlsx", "init OK a.yaml"]
)
def test_a_disk_with_no_room_is_named_and_leaves_nothing(shell, tmp_path, words, blocks):
    done = shell(f"export PYTHONDONTWRITEBYTECODE=1 TMPDIR=$PWD; ulimit -f {blocks}; permitlint {words}")
    said = " ".join(done.stderr.split())
    assert (done.returncode, said.count("ERROR"), "Free some space" in said) == (2, 1, True)
    assert not any(word in said for word in ("bug", "Traceback", "Exception"))
    assert os.listdir(tmp_path) == ["site.yaml"]


def test_a_large_run_with_no_room_for_its_pieces_says_so(run, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("permitlint.run.batch._KEPT_IN_MEMORY", 1)
    monkeypatch.setattr("tempfile.TemporaryFile", full)
    ran = run("check", FAILING)
    assert (ran.code, "Cannot write a temporary file" in ran.err, "bug" in ran.err) == (2, True, False)
