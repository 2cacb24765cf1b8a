"""Which files a report may replace."""

import os
import re
import sys
from collections.abc import Sequence
from contextlib import suppress

from ..model.problems import refusal
from ..read.documents import ENDINGS, OFFICE_97_MARK, ZIP_MARK
from ..read.tables.headers import Headers
from ..run.recognition import Kind, kind_of, plain_bytes
from . import redirection

_INPUT_ENDINGS = (*ENDINGS, ".toml", ".xlt", ".xltx", ".xltm", ".docx", ".dotx")
_DOCUMENT_MARKS = (ZIP_MARK, OFFICE_97_MARK, b"%PDF-")
#: A key that only a submission, or a waiver, column, rule or configuration file, would have.
_INPUT_KEY = re.compile(
    rb"""(?m)(?:^|[{,])[ \t]*["']?(?:facility|sources|waivers|columns|skip_sheets|rules)["']?[ \t]*[:=]"""
    rb"|^\[tool\.permitlint|^(?:exclude|fail-on|allow-incomplete)[ \t]*="
)
_SAMPLE = 64 * 1024


def _could_be_input(path: str, target: str, headers: Headers) -> bool:
    """A file that is named is read whatever its ending, so the content counts as well."""
    # A file with another hard link may have an input's ending under that other name.
    if any(name.lower().endswith(_INPUT_ENDINGS) for name in (path, target)) or os.stat(target).st_nlink > 1:
        return True
    with open(target, "rb") as file:
        sample = file.read(_SAMPLE)
    if sample.startswith(_DOCUMENT_MARKS) or _INPUT_KEY.search(text := plain_bytes(sample)):
        return True
    from ..read.formats.delimited import is_table

    return is_table(text.decode(errors="replace"), headers)


def _objection(path: str, read: Sequence[str], headers: Headers) -> str | None:
    # This is the file that would be written: `site.yaml/` and `absent/../site.yaml` both lead to one.
    try:
        target = os.path.realpath(path)
    except (OSError, ValueError):
        return None
    if not os.path.isfile(target):
        return None
    if redirection.is_behind(sys.stdin, target) or any(redirection.is_same(each, target) for each in read):
        return "This is an input, and a report would overwrite it."
    kind = kind_of(target)
    if kind in (Kind.EMPTY, Kind.REPORT):
        return None
    if kind is Kind.EDITED:
        return "This letter has been saved again since permitlint wrote it, and any edits would be lost."
    with suppress(OSError):
        if kind is not Kind.UNREADABLE:
            if _could_be_input(path, target, headers):
                return "This file is not a report from permitlint, and one would overwrite it."
            return None
    return "This file cannot be read to tell whether it is a report, so it is not overwritten."


def protect(reports: Sequence[str], read: Sequence[str], headers: Headers) -> None:
    """Refuse to overwrite an input.

    `check site.yaml --report site.xlsx` is an easy slip, and cannot be undone.
    """
    for path in reports:
        if objection := _objection(path, read, headers):
            raise refusal(path, f"{objection} Choose another name, or move the file away.")
    for path in read if redirection.is_file(sys.stdout) else ():
        if redirection.is_behind(sys.stdout, path):
            raise refusal(
                path, "This is an input, and the output is redirected into it. Choose another name."
            )
