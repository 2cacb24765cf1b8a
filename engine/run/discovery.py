"""Which files a path stands for."""

import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..model.display import listing
from ..model.problems import NOWHERE, Problem
from ..read import limits
from ..read.documents import ENDINGS

STANDARD_INPUT = "-"


class Input(NamedTuple):
    """A file to open, or content that is already in hand."""

    path: str
    content: bytes | Mapping[str, object] | None = None


def _walk(folder: str) -> Iterator[Input | Problem]:
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            if name.lower().endswith(ENDINGS) and not name.startswith("."):
                yield Input(os.path.normpath(os.path.join(parent, name)))
    for error in unreadable:
        yield Problem(
            str(error.filename), NOWHERE, f"Cannot open the folder: {error.strerror}. Check its permissions."
        )


def discover(paths: Sequence[str]) -> list[Input | Problem]:
    """In the order given, with each folder's files in order of name, and no file twice."""
    found: dict[str, Input | Problem] = {}
    for path in dict.fromkeys(paths):
        if path == STANDARD_INPUT:
            inputs: list[Input | Problem] = [Input("<stdin>", sys.stdin.buffer.read(limits.FILE_BYTES + 1))]
        elif os.path.isdir(path):
            empty = f"There is nothing to check in this folder. Files end in {listing(ENDINGS, 'or')}."
            inputs = list(_walk(path)) or [Problem(path, NOWHERE, empty)]
        else:
            inputs = [Input(path)]
        for each in inputs:
            found.setdefault(os.path.abspath(each.path), each)
    return list(found.values())
