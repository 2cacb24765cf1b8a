import sys

import pytest

from permitlint.cli import progress
from support import EXAMPLES


@pytest.mark.parametrize("terminal", [True, False])
def test_a_long_run_shows_a_bar_only_on_a_terminal(run, monkeypatch, terminal):
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    assert ("sites" in run("check", EXAMPLES / "ok").err) is terminal
