import io
import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest

from tables import HEADER, ROW, workbook


@pytest.fixture
def failing_workbook():
    """Oklahoma grants 85% VOC at a wellhead only. The claim is in cell M2."""
    content = io.BytesIO()
    rows = [[*HEADER, "facility.type", "VOC fraction"], [*ROW, "compressor_station", "85%"]]
    workbook(Sources=rows).save(content)
    return content.getvalue()


@contextmanager
def _serving(*flags, python=("-m", "permitlint"), **options):
    command = [sys.executable, *python, "serve", "--no-browser", "--port", "0", *flags]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, preexec_fn=_hear_ctrl_c, **options
    ) as process:
        try:
            found = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())
            assert found, process.stderr.read()
            yield process, found[0]
        finally:
            process.kill()


#: A test run in the background ignores SIGINT, and its children would inherit that.
_hear_ctrl_c = None if os.name == "nt" else lambda: signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def serving():
    """Runs the real command on a free port, and gives its process and address."""
    return _serving
