"""Writing workbooks without temporary files.

openpyxl puts each sheet in one, and has no setting against it. That suits a large run on the command
line, but the page promises to store nothing. So its parts that touch the disk are swapped for the while.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from io import BytesIO
from typing import Any

from openpyxl.worksheet import _writer
from openpyxl.writer.excel import ExcelWriter

_write_worksheet = ExcelWriter.write_worksheet


def _write_from_memory(writer: Any, sheet: Any) -> None:
    archive = writer._archive
    archive.write = lambda buffer, name: archive.writestr(name, buffer.getvalue())
    try:
        _write_worksheet(writer, sheet)
    finally:
        del archive.write


_SWAPS: tuple[tuple[object, str, object], ...] = (
    (_writer, "create_temporary_file", BytesIO),
    (_writer.WorksheetWriter, "cleanup", lambda _: None),
    (ExcelWriter, "write_worksheet", _write_from_memory),
)


@contextmanager
def workbooks_in_memory() -> Iterator[None]:
    """This holds for every thread, so the caller must have the engine to itself."""
    with ExitStack() as restore:
        for owner, name, stand_in in _SWAPS:
            restore.callback(setattr, owner, name, getattr(owner, name))
            setattr(owner, name, stand_in)
        yield
