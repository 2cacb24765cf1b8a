"""`permitlint schema`."""

import json
from argparse import Namespace

from ..read.binding.json_schema import submission_schema
from ..rulebook.library import open_library
from ..write.formats.json_report import report_schema
from . import output


def run(options: Namespace) -> int:
    schema = report_schema() if options.report else submission_schema(open_library(options.rules).vocabulary)
    output.say_lines([json.dumps(schema, indent=2)])
    return 0
