"""A run's settings: its flags, over its configuration file."""

from argparse import Namespace

from ..model.problems import Problem
from ..model.review import Detail
from ..run.api import as_date
from ..run.checking import Settings
from ..run.discovery import Exclusions, Input, discover
from .configuration import load_configuration

_CONFIGURABLE = ("rules", "waivers", "columns", "fail_on", "allow_incomplete")


def configure(options: Namespace) -> None:
    """Fill in each flag that the command has and was not given."""
    configuration = load_configuration(options.config)
    for name in _CONFIGURABLE:
        if getattr(options, name, "") is None:
            setattr(options, name, getattr(configuration, name))
    given = getattr(options, "exclude", None)
    options.exclusions = (
        Exclusions(".", given) if given else Exclusions(configuration.folder, configuration.exclude)
    )


def settings_from(options: Namespace, detail: Detail) -> Settings:
    return Settings(as_date(options.as_of), tuple(options.rules), options.columns, detail, options.waivers)


def inputs_from(paths: list[str], options: Namespace, settings: Settings) -> list[Input | Problem]:
    return discover(paths, settings.own_files, options.exclusions)
