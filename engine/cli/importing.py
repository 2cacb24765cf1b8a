"""`permitlint import`."""

import os
import sys
from argparse import Namespace
from contextlib import closing

from ..model.display import counted
from ..model.problems import refusal
from ..model.review import Detail
from ..run.checking import Checker
from ..run.importing import import_all
from . import output
from .files import create, typed
from .imported_yaml import OPEN, imported_yaml
from .progress import Progress
from .settings import inputs_from, settings_from

_EXISTS = "This file exists, and import never overwrites. Give another name, or move it away."


def run(options: Namespace) -> int:
    path = None if options.output == "-" else options.output
    if path and not path.lower().endswith((".yaml", ".yml")):
        raise refusal(path, "An import is written as YAML. End the name in .yaml or .yml.")
    if path and os.path.lexists(path):
        raise refusal(path, _EXISTS)
    checker = Checker(settings_from(options, Detail.NONE))
    inputs = inputs_from(options.paths, options, checker)
    with closing(Progress(len(inputs))) as progress:
        checker.turned = progress.turned
        imported = import_all(inputs, checker)
    output.complain(imported.problems)
    if not imported.sources:
        return 2
    text = imported_yaml(
        imported,
        [each.path for each in inputs],
        checker.library.vocabulary,
    )
    content = text.encode(errors="backslashreplace")
    if not path:
        output.pour([content], sys.stdout.buffer)
    elif not create(path, content):
        raise refusal(path, _EXISTS)
    else:
        parts = (imported.site, *imported.sources)
        left = sum(aside.weight in OPEN for part in parts for aside, _ in part.asides)
        attend = f" Its comments list {counted(left, 'line')} that could not be read." * bool(left)
        state = "" if "facility.jurisdiction" in imported.site.values else " --state XX"
        wrote = f"Wrote {path}, with {counted(len(imported.sources), 'source')}.{attend}"
        output.say_lines(
            [wrote, "Confirm and complete it, then run:", f"  permitlint check {typed(path)}{state}"]
        )
    return 2 if imported.problems else 0
