"""Which file is behind a name, or behind a standard stream that a shell has redirected."""

import os
import stat
import sys
from contextlib import suppress
from typing import TextIO

_SHARING_VIOLATION = 32


def _status(stream: TextIO) -> os.stat_result | None:
    with suppress(OSError, ValueError, AttributeError):
        return os.fstat(stream.fileno())
    return None


def is_file(stream: TextIO) -> bool:
    return (status := _status(stream)) is not None and stat.S_ISREG(status.st_mode)


def is_same(one: str, other: str) -> bool:
    with suppress(OSError, ValueError):
        status = os.stat(one)
        # Some network drives number every file 0.
        if status.st_ino:
            return os.path.samestat(status, os.stat(other))
        return os.path.realpath(one) == os.path.realpath(other)
    return False


def is_behind(stream: TextIO, path: str) -> bool:
    """Whether the stream is this very file, under any of its names."""
    status = _status(stream)
    if status and stat.S_ISREG(status.st_mode) and status.st_ino:
        with suppress(OSError, ValueError):
            return os.path.samestat(status, os.stat(path))
    return False


def _has_a_writer(path: str) -> bool:
    """Whether a process has the file open for writing.

    Only Windows can tell: it then refuses to open the file with sharing for readers only.
    """
    if sys.platform == "win32":
        import _winapi

        try:
            _winapi.CloseHandle(
                _winapi.CreateFile(path, _winapi.GENERIC_READ, 1, 0, _winapi.OPEN_EXISTING, 0, 0)
            )
        except OSError as error:
            return error.winerror == _SHARING_VIOLATION
    return False


def awaits_output(path: str) -> bool:
    """Whether this empty file is where the shell is sending our output.

    PowerShell holds the target of `>` open itself and gives the program a pipe, so a file that has a writer
    counts too.
    """
    if is_behind(sys.stdout, path) or is_behind(sys.stderr, path):
        return True
    return not sys.stdout.isatty() and _has_a_writer(path)
