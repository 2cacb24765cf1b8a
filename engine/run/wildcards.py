"""Wildcards in a path. The shells of Windows leave them to the program."""

import glob
import os
import re

from ..model.display import listing
from ..model.problems import refusal

NO_MATCH = "No file to read matches this pattern. Check the folder and the ending."
_MOST_LISTED = 5


def is_pattern(path: str) -> bool:
    """Whether a path has wildcards. The name of an existing file is never taken as a pattern."""
    return re.search(r"[*?]|\[.+\]", path) is not None and not os.path.lexists(path)


def matches(pattern: str) -> list[str]:
    """Brackets are first taken as part of a name, as in `Sites [2026]/*.xlsx`, and then as a set."""
    literal = pattern.replace("[", "[[]")
    return sorted(glob.glob(literal, recursive=True) or glob.glob(pattern, recursive=True))


def every(path: str) -> list[str]:
    """For a setting that takes several paths."""
    if not is_pattern(path):
        return [path]
    if not (found := matches(path)):
        raise refusal(path, NO_MATCH)
    return found


def only(path: str) -> str:
    """For a setting that takes one."""
    found = every(path)
    if found[1:]:
        names = listing(found[:_MOST_LISTED], "and")
        raise refusal(path, f"This takes one file, and {len(found)} match, such as {names}. Name one.")
    return found[0]
