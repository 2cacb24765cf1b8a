"""The entry point: runs one command, and turns whatever stops it into an exit code."""

import sys
from collections.abc import Sequence
from importlib import import_module

from ..match.choice import matcher_name
from ..model.problems import InputError
from ..version import VERSION
from . import output
from .arguments import build_parser

_MATCHERS = {"durable": "durable-rules", "python": "plain python"}


def _run(arguments: Sequence[str] | None) -> int:
    parser = build_parser()
    options = parser.parse_args(arguments)
    if options.version:
        output.say_lines([f"permitlint {VERSION} (matcher: {_MATCHERS[matcher_name()]})"])
        return 0
    if not options.command:
        parser.print_help(sys.stderr)
        return 2
    return int(import_module(f".{options.command}", __package__).run(options))


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        return _run(arguments)
    except InputError as error:
        output.complain(error.problems)
        return 2
