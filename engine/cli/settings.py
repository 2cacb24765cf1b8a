"""A run's settings: its flags, over its configuration file."""

import os
from argparse import Namespace
from collections.abc import Sequence

from ..model.problems import Problem
from ..model.review import Detail
from ..run import wildcards
from ..run.api import as_date
from ..run.checking import Checker, Settings
from ..run.discovery import Exclusions, Input, discover
from . import redirection
from .configuration import load_configuration
from .git import ignored_paths

_CONFIGURABLE = ("rules", "waivers", "columns", "template", "fail_on", "allow_incomplete")


def _as_meant(path: str) -> str:
    """Windows takes the end of `"My sites\\"` for an escaped quote, which no name there can hold."""
    return path.removesuffix('"') if os.name == "nt" else path


def configure(options: Namespace) -> None:
    """Fill in each flag that the command has and was not given."""
    configuration = load_configuration(options.config and wildcards.only(options.config))
    options.config = configuration.path
    # A configured template is ignored if the run writes no letter, but `--template` is then an error.
    options.template_named = getattr(options, "template", None) is not None
    for name in _CONFIGURABLE:
        if getattr(options, name, "") is None:
            setattr(options, name, getattr(configuration, name))
    options.rules = [path for each in options.rules for path in wildcards.every(_as_meant(each))]
    for name in ("waivers", "columns", "template"):
        if path := getattr(options, name, None):
            setattr(options, name, wildcards.only(path))
    if getattr(options, "output", None) == "-":
        options.output = None
    given = getattr(options, "exclude", None)
    folder, patterns = (".", given) if given else (configuration.folder, configuration.exclude)
    ignored = ignored_paths() if getattr(options, "skip_ignored", False) else ()
    options.exclusions = Exclusions(folder, patterns, ignored, configuration.also_read)


def settings_from(options: Namespace, detail: Detail) -> Settings:
    as_of, waivers = as_date(getattr(options, "as_of", None)), getattr(options, "waivers", None)
    return Settings(
        as_of, tuple(options.rules), options.columns, detail, waivers, options.state, tuple(options.set)
    )


def own_files(options: Namespace, checker: Checker) -> list[str]:
    """What the run reads besides submissions and the shipped rules."""
    added_rules = (file.path for file in checker.library.files if not file.shipped)
    named = (options.config, getattr(options, "template", None))
    return [*checker.settings.own_files, *added_rules, *filter(None, named)]


def inputs_from(
    paths: list[str], options: Namespace, checker: Checker, reports: Sequence[str] = ()
) -> list[Input | Problem]:
    def awaits_output(path: str) -> bool:
        return redirection.awaits_output(path) or any(redirection.is_same(path, each) for each in reports)

    return discover(
        list(map(_as_meant, paths)), own_files(options, checker), options.exclusions, awaits_output
    )
