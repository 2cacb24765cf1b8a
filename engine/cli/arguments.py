"""The commands and their flags."""

import argparse
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..model.shipped import shipped_yaml
from ..write.catalog import FORMATS

USUAL_PORT = 8642
#: The most that Windows allows in one pool.
_MOST_JOBS = 61


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= _MOST_JOBS:
        raise ArgumentTypeError(f"give a whole number from 1 to {_MOST_JOBS}")
    return int(text)


#: What `commands.yaml` names, and cannot write out.
_NAMED = {"jobs": _count, "int": int, "formats": FORMATS, "yes_or_no": argparse.BooleanOptionalAction}


def _add_commands(parser: ArgumentParser, entries: Any, **keywords: Any) -> None:
    commands = parser.add_subparsers(**keywords)
    for name, entry in entries.items():
        purpose = entry["help"]
        own = commands.add_parser(
            name,
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            epilog=entry.get("epilog"),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        for names, keys in (each for group in entry.get("flags", ()) for each in group.items()):
            named = {key: _NAMED[value] for key, value in keys.items() if str(value) in _NAMED}
            own.add_argument(*names.split(), **keys | named)
        if "commands" in entry:
            _add_commands(own, entry["commands"], dest="action", required=True)


def build_parser() -> ArgumentParser:
    purpose = "Recompute oil and gas air-permit calculations and judge them against state rules."
    parser = ArgumentParser(prog="permitlint", description=purpose, allow_abbrev=False)
    parser.add_argument("--version", action="store_true", help="show the version and the matcher in use")
    commands = shipped_yaml(Path(__file__).with_name("commands.yaml"))["commands"]
    _add_commands(parser, commands, dest="command", metavar="COMMAND")
    return parser


def parsed(parser: ArgumentParser, arguments: Sequence[str] | None) -> Namespace:
    """Paths may stand on both sides of a flag, which argparse allows only in its later releases."""
    options, rest = parser.parse_known_args(arguments)
    if rest and (not hasattr(options, "paths") or any(each.startswith("-") and each != "-" for each in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest:
        options.paths = [*options.paths, *rest]
    return options
