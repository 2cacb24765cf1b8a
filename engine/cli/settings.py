"""A run's settings, from its flags."""

from argparse import Namespace

from ..model.review import Detail
from ..run.api import as_date
from ..run.checking import Settings


def settings_from(options: Namespace, detail: Detail) -> Settings:
    return Settings(as_date(options.as_of), tuple(options.rules), options.columns, detail)
