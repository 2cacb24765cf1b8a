import io
import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from importlib import import_module
from importlib.util import find_spec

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


OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def playwright():
    lacking = pytest.fail if os.environ.get("PERMITLINT_REQUIRE_BROWSER") else pytest.skip
    if not find_spec("playwright"):
        lacking('The browser tests need playwright: pip install -e ".[browser]"')
    if not chromium():
        lacking("The browser tests need chromium on PATH")
    api = import_module("playwright.sync_api")
    api.expect.set_options(timeout=60_000)
    return api


def chromium():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@pytest.fixture(scope="module")
def opened(playwright, serving):
    with serving() as (_, address), playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium(), args=OFFLINE)
        yield browser, address
        browser.close()


@pytest.fixture
def expect(playwright):
    return playwright.expect


@pytest.fixture
def page(opened):
    """Every test also shows that nothing was fetched from elsewhere, blocked by the policy, or thrown."""
    browser, address = opened
    page, faults, requests = browser.new_page(), [], []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: faults.append(message.text) if message.type == "error" else None)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    yield page
    page.close()
    assert faults == []
    assert [url for url in requests if not url.removeprefix("blob:").startswith(address)] == []
