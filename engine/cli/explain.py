"""`permitlint explain`."""

import sys
from argparse import Namespace

from ..model.display import listing
from ..model.problems import NOWHERE, Notice, Problem, quoted
from ..model.review import Detail
from ..run.checking import Checker
from ..write.explanation import explanation
from . import output
from .settings import inputs_from, settings_from

_MOST_LISTED = 20


def _spelled(typed: str | None, names: list[str]) -> str | None:
    """The id as the file has it, if only its case differs."""
    alike = [name for name in names if typed and name.casefold() == typed.casefold()]
    return alike[0] if len(alike) == 1 else typed


def run(options: Namespace) -> int:
    settings = settings_from(options, Detail.ALL)
    checker, style = Checker(settings), output.terminal_style(sys.stdout)
    errors: list[Problem] = []
    known: dict[str, None] = {}
    shown = 0
    for result in (
        result for each in inputs_from([options.path], options, checker) for result in checker.check(each)
    ):
        if isinstance(result, Problem):
            errors += [] if isinstance(result, Notice) else [result]
            continue
        names = [source.id for source in result.sources]
        source = _spelled(options.source, names)
        if options.facility and options.facility.casefold() != result.facility.casefold():
            known[f"the facility {quoted(result.facility)}"] = None
        elif source not in (None, *names):
            known |= dict.fromkeys(map(quoted, names))
        else:
            output.say_lines([*([""] if shown else []), *explanation(result, source, style)])
            shown += 1
    if not shown and not errors:
        wanted = quoted(" ".join(filter(None, (options.facility, options.source))))
        offered = listing(list(known)[:_MOST_LISTED], "or")
        errors.append(Problem(options.path, NOWHERE, f"Nothing here is named {wanted}. Choose {offered}."))
    output.complain(errors)
    return 2 if errors else 0
