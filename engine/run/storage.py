"""Reporting a full disk as such, and not as a fault in the input or a bug."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager

from ..model.problems import InputError, refusal

#: No space, no quota left, or a limit on a file's size.
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def is_full(error: OSError) -> bool:
    return error.errno in _NO_ROOM


@contextmanager
def temporary_files() -> Iterator[None]:
    """Turn a failed write into an InputError. Use it only around work that writes just temporary files."""
    try:
        yield
    except OSError as error:
        raise _no_room(error.strerror, is_full(error)) from None
    except Exception as error:
        # Where lxml is installed, openpyxl writes through it, and a failed write has its own type.
        if type(error).__name__ != "SerialisationError" or not str(error).startswith("IO_"):
            raise
        raise _no_room(os.strerror(getattr(errno, str(error).removeprefix("IO_"), errno.EIO)), True) from None


def _no_room(reason: str | None, is_for_space: bool) -> InputError:
    import tempfile

    # Where no folder will take even a few bytes, tempfile has settled on none.
    folder = tempfile.tempdir or "temporary folder"
    reason = reason if tempfile.tempdir or is_for_space else "No folder has space for one"
    variable = "TEMP" if os.name == "nt" else "TMPDIR"
    remedy = f"Free some space on the disk, or set {variable} to another folder."
    return refusal(folder, f"Cannot write a temporary file: {reason}. {remedy}")
