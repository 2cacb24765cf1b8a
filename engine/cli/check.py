"""`permitlint check`."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

from ..model.problems import Problem, refusal
from ..model.report import Verdict
from ..run.api import as_date
from ..run.batch import Batch, Rendering, render
from ..run.checking import Checker, Settings
from ..run.discovery import discover
from ..write.formats import FORMATS, Style
from . import output
from .progress import Progress


class Destination(NamedTuple):
    #: None for standard output.
    path: str | None
    rendering: Rendering


def _format_of(path: str) -> str | None:
    return next((name for name, each in FORMATS.items() if path.lower().endswith(each.endings)), None)


def _destinations(options: Namespace) -> list[Destination]:
    path = None if options.output == "-" else options.output
    name = options.format or (path and _format_of(path)) or "text"
    style = Style(options.verbose) if path else output.terminal_style(sys.stdout, options.verbose)
    return [Destination(path, Rendering(name, replace(style, allow_incomplete=options.allow_incomplete)))]


def _protect(inputs: Sequence[str], destinations: Sequence[Destination]) -> None:
    for path in (each.path for each in destinations if each.path and os.path.isfile(each.path)):
        if any(os.path.isfile(each) and os.path.samefile(each, path) for each in inputs):
            raise refusal(path, "This is an input, and a report would overwrite it. Choose another name.")


def _exit_code(batch: Batch, options: Namespace) -> int:
    if (
        batch.errors
        or not batch.verdicts
        or (Verdict.INCOMPLETE in batch.verdicts and not options.allow_incomplete)
    ):
        return 2
    return int(Verdict.FAIL in batch.verdicts or (batch.warns and options.fail_on == "warning"))


def _deliver(batch: Batch, destinations: Sequence[Destination]) -> None:
    for index, (path, rendering) in enumerate(destinations):
        chunks = batch.document(index)
        if path:
            output.write_whole(chunks, path)
        elif rendering.format == "text":
            output.say(map(str, chunks))
        else:
            output.pour(chunks, sys.stdout.buffer)
    if (destinations[0].path, destinations[0].rendering.format) != (None, "text"):
        output.complain(batch.errors)


def run(options: Namespace) -> int:
    destinations = _destinations(options)
    settings = Settings(as_date(options.as_of), tuple(options.rules), options.columns)
    checker = Checker(settings)
    inputs = discover(options.paths, settings.own_files)
    added_rules = [file.path for file in checker.library.files]
    _protect([*(each.path for each in inputs), *settings.own_files, *added_rules], destinations)
    renderings = [each.rendering for each in destinations]
    with closing(Batch(checker.tool, renderings)) as batch:
        with closing(Progress(len(inputs))) as progress:
            results = (result for each in inputs for result in checker.check(each, progress.expect))
            batch.gather(
                progress.track(
                    each if isinstance(each, Problem) else render(each, renderings) for each in results
                )
            )
        _deliver(batch, destinations)
    return _exit_code(batch, options)
