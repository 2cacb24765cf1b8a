"""`permitlint.toml`, or `[tool.permitlint]` in `pyproject.toml`."""

import os
import re
from pathlib import Path
from typing import Any, NamedTuple

from ..model.display import listing
from ..model.problems import NOWHERE, InputError, Location, Problem, quoted, refusal, suggestion
from ..read.documents import ON_REQUEST, read_bytes, read_text
from ..read.formats.encoding import decode

_OWN, _SHARED = "permitlint.toml", "pyproject.toml"
_SHAPES = {
    "exclude": 'a list of patterns, as in ["drafts/", "*.bak.yaml"]',
    "fail-on": '"fail" or "warning"',
    "rules": 'a list of folders, as in ["company-rules"]',
    "waivers": 'a file, as in "waivers.yaml"',
    "columns": 'a file, as in "columns.yaml"',
    "template": 'a Word file, as in "letterhead.docx"',
    "allow-incomplete": "true or false",
    "also-read": 'a list of the endings that a folder is not searched for: ["pdf", "xls"], or one of them',
}


class Configuration(NamedTuple):
    """Paths are as seen from the working folder. Patterns are relative to `folder`."""

    folder: str = "."
    exclude: tuple[str, ...] = ()
    fail_on: str = "fail"
    rules: tuple[str, ...] = ()
    waivers: str | None = None
    columns: str | None = None
    template: str | None = None
    allow_incomplete: bool = False
    also_read: tuple[str, ...] = ()
    #: The file that this was read from.
    path: str | None = None


def _table(path: str, text: str) -> Any:
    import tomllib

    try:
        content = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        line = re.search(r"line (\d+)", str(error))
        message = f"TOML syntax error: {error}. Put text in quotes, and lists in brackets."
        raise refusal(path, message, Location(int(line[1])) if line else NOWHERE) from None
    tools = content.get("tool")
    nested = tools.get("permitlint") if isinstance(tools, dict) else None
    return (
        nested if os.path.basename(path) == _SHARED or (nested is not None and len(content) == 1) else content
    )


def _ending(item: object) -> str:
    return f".{str(item).lower().lstrip('*.')}"


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _fits(key: str, value: Any) -> bool:
    if key in ("exclude", "rules"):
        return all(isinstance(item, str) and item for item in _listed(value))
    if key == "also-read":
        return all(_ending(item) in ON_REQUEST for item in _listed(value))
    if key == "allow-incomplete":
        return isinstance(value, bool)
    return value in ("fail", "warning") if key == "fail-on" else isinstance(value, str) and bool(value)


def _setting(key: str, value: Any, folder: str) -> Any:
    """A value that fits its key, as `Configuration` holds it."""
    if key in ("rules", "waivers", "columns", "template"):
        paths = tuple(os.path.normpath(os.path.join(folder, each)) for each in _listed(value))
        return paths if key == "rules" else paths[0]
    if key == "also-read":
        return tuple(map(_ending, _listed(value)))
    return tuple(_listed(value)) if key == "exclude" else value


def _line(text: str, key: str) -> Location:
    start = max(text.find("[tool.permitlint"), 0)
    match = re.compile(rf"(?m)^[ \t]*[\"']?{re.escape(key)}[\"']?[ \t]*=").search(text, start)
    return Location(text.count("\n", 0, match.start()) + 1) if match else NOWHERE


def _read(path: str, text: str, table: Any) -> Configuration:
    if not isinstance(table, dict):
        raise refusal(path, "There is no [tool.permitlint] table here. Add one.")
    problems = []
    for key, value in table.items():
        if key not in _SHAPES:
            hint = suggestion(key, _SHAPES) or f" Use {listing(_SHAPES, 'or')}."
            problems.append(Problem(path, _line(text, key), f"Unknown key {quoted(key)}.{hint}"))
        elif not _fits(key, value):
            problems.append(Problem(path, _line(text, key), f"{key} takes {_SHAPES[key]}."))
    if problems:
        raise InputError(problems)
    folder = os.path.dirname(path) or "."
    settings = {key.replace("-", "_"): _setting(key, value, folder) for key, value in table.items()}
    return Configuration(folder, path=path, **settings)


def load_configuration(named: str | None) -> Configuration:
    """The named file, or the nearest one from the working folder up to the repository's root."""
    if named:
        text = read_text(named)
        return _read(named, text, _table(named, text))
    for folder in (Path.cwd(), *Path.cwd().parents):
        for path in (os.path.relpath(folder / name) for name in (_OWN, _SHARED) if (folder / name).is_file()):
            data = read_bytes(path)
            # Another tool's pyproject.toml is not ours to parse, or to complain of.
            if path.endswith(_OWN) or b"permitlint" in data:
                text = decode(data, path)
                if (table := _table(path, text)) is not None:
                    return _read(path, text, table)
        if (folder / ".git").exists():
            break
    return Configuration()
