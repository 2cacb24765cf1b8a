"""`permitlint schema`."""

import json
from argparse import Namespace

from ..read.schema import submission_schema
from ..rulebook.library import open_library
from . import output


def run(options: Namespace) -> int:
    output.say_lines([json.dumps(submission_schema(open_library(options.rules).vocabulary), indent=2)])
    return 0
