"""Which files a path stands for."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..model.problems import NOWHERE, InputError, Problem, quoted, refusal
from ..read import limits
from ..read.documents import ENDINGS, ON_REQUEST, read_bytes
from . import wildcards
from .recognition import Kind, kind_of

STANDARD_INPUT = "-"
#: Other tools' files, which repositories are full of.
_FOREIGN = re.compile(
    r"(package(-lock)?|tsconfig(\..+)?|jsconfig|composer|renovate)\.json"
    r"|(docker-)?compose(\..+)?\.ya?ml|(mkdocs|environment|codecov|pnpm-lock|azure-pipelines)\.ya?ml"
)
_FOREIGN_FOLDERS = ("node_modules", "__MACOSX", "__pycache__")
_WILDCARDS = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}
#: The prefix of the lock file that Excel keeps beside each open workbook. It holds only a user's name.
_LOCK = "~$"
_LOCK_BYTES = 512
_EMPTY = (
    "There is nothing to check in this folder. It needs a YAML, JSON, CSV, TSV or xlsx submission. "
    "A PDF or .xls file is read when it is named."
)
_NO_SUBMISSION = "Each file named is a report, a setting or Excel's lock file. Name a submission."


class Input(NamedTuple):
    """A file to open, or content that is already in hand."""

    path: str
    content: bytes | Mapping[str, object] | None = None


def _key(path: str) -> str:
    return os.path.normcase(os.path.abspath(path))


def _is_foreign(name: str, path: str) -> bool:
    """Whether this is another tool's file. A submission that happens to have such a name is not."""
    if not _FOREIGN.fullmatch(name):
        return False
    try:
        return b"jurisdiction" not in read_bytes(path).replace(b"\0", b"").lower()
    except InputError:
        return True


def _is_lock(path: str) -> bool:
    name = os.path.basename(path).lower()
    is_named_so = name.startswith(_LOCK) and os.path.splitext(name)[1].startswith(".xl")
    return is_named_so and os.path.isfile(path) and os.path.getsize(path) <= _LOCK_BYTES


class Exclusions:
    """As in .gitignore: a pattern with a slash inside is relative to `folder`, and any other is a name."""

    def __init__(
        self,
        folder: str = ".",
        patterns: Sequence[str] = (),
        paths: Iterable[str] = (),
        also_read: Sequence[str] = (),
    ) -> None:
        """`paths` are left out too, each as it is spelt. So are PDF and .xls, unless in `also_read`."""
        self.endings = tuple(each for each in ENDINGS if each not in ON_REQUEST or each in also_read)
        self.paths = set(map(_key, paths))
        # A `!` pattern is refused. If it were ignored, `!permits/` after `*.yaml` would silently leave out
        # the files that it was meant to keep.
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
        if self.paths and _key(path) in self.paths:
            return True
        if self.pattern is None:
            return False
        inside = os.path.abspath(path).removeprefix(os.path.join(self.folder, ""))
        # Of a path outside the folder only the name is tried, so that a parent's name cannot hide it.
        inside = os.path.basename(inside) if os.path.isabs(inside) else inside
        return self.pattern.match(inside.replace(os.sep, "/")) is not None


class _Walk:
    """What one path stands for."""

    def __init__(
        self, left_out: set[str], exclusions: Exclusions, awaits_output: Callable[[str], bool]
    ) -> None:
        self.left_out, self.exclusions, self.awaits_output = left_out, exclusions, awaits_output
        self.seen: set[str] = set()

    def _is_output(self, path: str) -> bool:
        kind = kind_of(path)
        ours = (Kind.REPORT, Kind.EDITED, Kind.SCHEMA)
        return kind in ours or (kind is Kind.EMPTY and self.awaits_output(path))

    def is_stray(self, path: str) -> bool:
        """Whether this is something that a wildcard takes in, and nobody means to have checked."""
        return (
            os.path.basename(path).startswith(_LOCK)
            or (bool(self.left_out) and os.path.realpath(path) in self.left_out)
            or self._is_output(path)
        )

    def named(self, path: str) -> list[Input | Problem]:
        if os.path.isdir(path):
            return list(self.files(path)) or [Problem(path, NOWHERE, _EMPTY)]
        if _is_lock(path):
            return [
                Problem(path, NOWHERE, "This is Excel's lock on an open workbook. Name the workbook itself.")
            ]
        return [Input(path)]

    def matching(self, pattern: str) -> list[Input | Problem]:
        """A folder that matches need not hold anything, so long as something does."""
        found: list[Input | Problem] = []
        for path in wildcards.matches(pattern):
            if not self.is_stray(path):
                found += self.files(path) if os.path.isdir(path) else [Input(path)]
        return found or [Problem(pattern, NOWHERE, wildcards.NO_MATCH)]

    def _wanted(self, entry: os.DirEntry[str], real: str) -> bool:
        name = entry.name
        if name.startswith((".", _LOCK)) or real in self.left_out or self.exclusions.covers(entry.path):
            return False
        if entry.is_dir():
            return name not in _FOREIGN_FOLDERS and not os.path.exists(os.path.join(real, "pyvenv.cfg"))
        # A pipe or a device would block the run. A broken link is kept, so that it is reported.
        ordinary = entry.is_file() or not os.path.exists(real)
        return (
            ordinary
            and name.lower().endswith(self.exclusions.endings)
            and not _is_foreign(name, real)
            and not self._is_output(real)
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
    paths: Sequence[str],
    own_files: Sequence[str] = (),
    exclusions: Exclusions | None = None,
    awaits_output: Callable[[str], bool] = lambda _: False,
) -> list[Input | Problem]:
    """In the order given, with each folder's files in order of name, and no file twice.

    `awaits_output` says whether an empty file is one that this run's report is about to fill.
    """
    found: dict[str, Input | Problem] = {}
    left_out = {os.path.realpath(path) for path in own_files}
    for path in dict.fromkeys(paths):
        walk = _Walk(left_out, exclusions or Exclusions(), awaits_output)
        if path == STANDARD_INPUT:
            inputs: list[Input | Problem] = [Input("<stdin>", sys.stdin.buffer.read(limits.FILE_BYTES + 1))]
        elif wildcards.is_pattern(path):
            inputs = walk.matching(path)
        elif paths[1:] and os.path.isfile(path) and walk.is_stray(path):
            # Several paths may be what a shell made of a wildcard.
            inputs = []
        else:
            inputs = walk.named(path)
        for each in inputs:
            found.setdefault(_key(each.path), each)
    return list(found.values()) or [Problem(path, NOWHERE, _NO_SUBMISSION) for path in paths[:1]]
