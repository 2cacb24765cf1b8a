"""A workbook's bytes as grids: its format's reader gives stored cells, and they are then displayed."""

import warnings

from ...model.problems import InputError, refusal
from .displayed import grids
from .grid import Grid
from .package import SAVE_AS
from .stored import Book
from .xlsx import read_xlsx


def _book(data: bytes, path: str) -> Book:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        if "EncryptedPackage".encode("utf-16-le") in data:
            remedy = (
                "In Excel choose File, Info, Protect Workbook, clear the password, and save a copy as .xlsx."
            )
            raise refusal(path, f"This workbook needs a password to open. {remedy}")
        raise refusal(
            path, f"This is an old .xls workbook, or one that needs a password. {SAVE_AS} Set no password."
        )
    try:
        with warnings.catch_warnings():
            # zipfile warns of oddities that it reads past.
            warnings.simplefilter("ignore")
            return read_xlsx(data, path)
    except (InputError, MemoryError):
        raise
    except Exception:
        # A damaged or foreign file surfaces as almost any error from zipfile, zlib or expat.
        raise refusal(path, f"This is not an .xlsx workbook, or it is damaged. {SAVE_AS}") from None


def workbook_grids(data: bytes, path: str) -> list[Grid]:
    return list(grids(_book(data, path), path))
