"""Which files a path stands for."""

import os
import re
import sys
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..model.problems import NOWHERE, InputError, Problem, quoted, refusal
from ..read import limits
from ..read.documents import ENDINGS, read_bytes
from ..write.formats import SIGNATURES

STANDARD_INPUT = "-"
#: Other tools' files, which repositories are full of.
_FOREIGN = re.compile(
    r"(package(-lock)?|tsconfig(\..+)?|jsconfig|composer|renovate)\.json"
    r"|(docker-)?compose(\..+)?\.ya?ml|(mkdocs|environment|codecov|pnpm-lock|azure-pipelines)\.ya?ml"
)
_FOREIGN_FOLDERS = ("node_modules", "__MACOSX", "__pycache__")
_WILDCARDS = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}
_HEAD = 512
_EMPTY = "There is nothing to check in this folder. It needs a YAML, JSON, CSV, TSV or xlsx submission."


class Input(NamedTuple):
    """A file to open, or content that is already in hand."""

    path: str
    content: bytes | Mapping[str, object] | None = None


def _is_foreign(name: str, path: str) -> bool:
    """A submission that happens to have such a name is still checked."""
    if not _FOREIGN.fullmatch(name):
        return False
    try:
        return b"jurisdiction" not in read_bytes(path).replace(b"\0", b"").lower()
    except InputError:
        return True


def is_own_output(path: str) -> bool:
    """Whether permitlint wrote this file, as a report or a schema."""
    if path.lower().endswith((".yaml", ".yml")):
        return False
    try:
        with open(path, "rb") as file:
            head = file.read(_HEAD)
        if head.startswith(b"PK"):
            with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
                head = properties.read(4 * _HEAD)
    except Exception:
        # Whatever is wrong with the file, reading it as a submission will say so.
        return False
    # A shell on Windows redirects output as UTF-16.
    return SIGNATURES.search(head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")) is not None


class Exclusions:
    """As in .gitignore: a pattern with a slash inside is relative to `folder`, and any other is a name."""

    def __init__(self, folder: str = ".", patterns: Sequence[str] = ()) -> None:
        # Passed over, `!permits/` after `*.yaml` would leave out the very files that it was meant to keep.
        for pattern in (pattern for pattern in patterns if pattern.startswith("!")):
            remedy = "List only what to leave out, or give `permitlint check` the folders to check."
            raise refusal("exclude", f"{quoted(pattern)} cannot bring files back in. {remedy}")
        self.folder = os.path.abspath(folder)
        expressions = "|".join(map(self._expression, patterns))
        self.pattern = re.compile(f"(?:{expressions})(?:/|$)") if patterns else None

    @staticmethod
    def _expression(pattern: str) -> str:
        pattern = pattern.replace("\\", "/").removesuffix("/**").rstrip("/")
        parts = re.split(r"(\*\*/|\*\*|\*|\?)", pattern.removeprefix("./").lstrip("/"))
        body = "".join(_WILDCARDS.get(part, re.escape(part)) for part in parts)
        return body if "/" in pattern else _WILDCARDS["**/"] + body

    def covers(self, path: str) -> bool:
        if self.pattern is None:
            return False
        inside = os.path.abspath(path).removeprefix(os.path.join(self.folder, ""))
        # Of a path outside the folder only the name is tried, so that a parent's name cannot hide it.
        inside = os.path.basename(inside) if os.path.isabs(inside) else inside
        return self.pattern.match(inside.replace(os.sep, "/")) is not None


class _Walk:
    def __init__(self, left_out: set[str], exclusions: Exclusions) -> None:
        self.left_out, self.exclusions = left_out, exclusions
        self.seen: set[str] = set()

    def _wanted(self, entry: os.DirEntry[str], real: str) -> bool:
        name = entry.name
        if name.startswith((".", "~$")) or real in self.left_out or self.exclusions.covers(entry.path):
            return False
        if entry.is_dir():
            return name not in _FOREIGN_FOLDERS and not os.path.exists(os.path.join(real, "pyvenv.cfg"))
        # A pipe or a device would block the run. A broken link is kept, so that it is reported.
        ordinary = entry.is_file() or not os.path.exists(real)
        return (
            ordinary
            and name.lower().endswith(ENDINGS)
            and not _is_foreign(name, real)
            and not is_own_output(real)
        )

    def files(self, folder: str) -> Iterator[Input | Problem]:
        here = os.path.realpath(folder)
        if here in self.seen:
            return
        self.seen.add(here)
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
            for entry in entries:
                real = os.path.realpath(entry.path) if entry.is_symlink() else os.path.join(here, entry.name)
                if self._wanted(entry, real):
                    path = os.path.normpath(entry.path)
                    yield from self.files(path) if entry.is_dir() else [Input(path)]
        except OSError as error:
            yield Problem(
                folder, NOWHERE, f"Cannot read the folder: {error.strerror}. Check its permissions."
            )


def discover(
    paths: Sequence[str], own_files: Sequence[str] = (), exclusions: Exclusions | None = None
) -> list[Input | Problem]:
    """In the order given, with each folder's files in order of name, and no file twice."""
    found: dict[str, Input | Problem] = {}
    left_out = {os.path.realpath(path) for path in own_files}
    for path in dict.fromkeys(paths):
        if path == STANDARD_INPUT:
            inputs: list[Input | Problem] = [Input("<stdin>", sys.stdin.buffer.read(limits.FILE_BYTES + 1))]
        elif os.path.isdir(path):
            inputs = list(_Walk(left_out, exclusions or Exclusions()).files(path)) or [
                Problem(path, NOWHERE, _EMPTY)
            ]
        else:
            # A shell's wildcard takes in the run's own files too.
            inputs = [] if paths[1:] and left_out and os.path.realpath(path) in left_out else [Input(path)]
        for each in inputs:
            found.setdefault(os.path.abspath(each.path), each)
    return list(found.values())
