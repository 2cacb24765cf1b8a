import os
import signal
import socket
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from permitlint.web.server import listen
from permitlint.write.catalog import FORMATS
from support import EXAMPLES

#: The command, in a process where making any temporary file fails.
WITHOUT_TEMPORARY_FILES = """
import sys, tempfile
from permitlint.cli.main import main
tempfile.tempdir = "no such folder"
sys.exit(main())
"""


def ask(address, path, upload=None):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
    if upload is None:
        connection.request("GET", path)
    else:
        head = b'--edge\r\nContent-Disposition: form-data; name="files"; filename="a.yaml"\r\n\r\n'
        kind = {"Content-Type": "multipart/form-data; boundary=edge"}
        connection.request("POST", path, head + upload + b"\r\n--edge--\r\n", kind)
    response = connection.getresponse()
    answer = response.status, response.read()
    connection.close()
    return answer


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_it_answers_at_the_printed_address_and_ends_quietly(serving):
    with serving() as (process, address):
        assert ask(address, "/")[0] == 200
        process.send_signal(signal.SIGINT)
        _, complaints = process.communicate(timeout=60)
    assert (process.returncode, complaints) == (0, "")


def test_nothing_needs_a_temporary_file(serving, tmp_path):
    one = (EXAMPLES / "ok" / "failing.yaml").read_bytes()
    # Over the sizes at which waitress and werkzeug go to disk, on the way in and on the way out.
    large = b"#" * 1_000_000 + b"\n" + b"---\n".join([one] * 150)
    with serving(python=("-c", WITHOUT_TEMPORARY_FILES), cwd=tmp_path) as (_, address):
        status, report = ask(address, "/report/json", large)
        assert status == 200
        assert len(report) > 1024 * 1024
        assert {name: ask(address, f"/report/{name}", one)[0] for name in FORMATS} == dict.fromkeys(
            FORMATS, 200
        )
        assert ask(address, "/starter/OK")[0] == 200
    assert list(tmp_path.iterdir()) == []


def test_only_the_usual_port_gives_way(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with listen(None, port) as other:
            assert other.getsockname()[0] == "127.0.0.1"
            assert other.getsockname()[1] != port
        ran = run("serve", "--no-browser", "--port", port)
    assert ran.code == 2
    assert f"Cannot use port {port}: it is already in use." in ran.err
    with listen(None, port) as usual:
        assert usual.getsockname() == ("127.0.0.1", port)


@pytest.mark.parametrize(("number", "words"), [(10048, "already in use"), (10013, "reserved")])
def test_a_port_that_windows_refuses_is_explained(run, monkeypatch, number, words):
    def refuse(_):
        raise OSError(number, "Unknown error")

    monkeypatch.setattr(socket, "create_server", refuse)
    ran = run("serve", "--no-browser", "--port", 8642)
    assert (ran.code, words in ran.err, "Unknown" in ran.err) == (2, True, False)


@pytest.mark.parametrize(
    ("flag", "value", "words"),
    [
        ("--port", 70000, "not a port"),
        ("--columns", "absent.yaml", "no such file"),
        ("--as-of", "soon", "date"),
    ],
)
def test_a_bad_flag_stops_it_before_it_listens(run, flag, value, words):
    ran = run("serve", "--no-browser", flag, value)
    assert (ran.code, ran.out) == (2, "")
    assert words in ran.err


def test_check_imports_no_web_library():
    script = "import sys; from permitlint.cli.main import main; main(); print(*sys.modules, file=sys.stderr)"
    command = [sys.executable, "-c", script, "check", EXAMPLES / "ok" / "passing.yaml"]
    modules = set(subprocess.run(command, capture_output=True, text=True, check=True).stderr.split())
    assert "permitlint.run.batch" in modules
    assert not modules & {"flask", "waitress", "werkzeug"}
