"""The library's entry point."""

import os
from collections.abc import Iterable, Mapping
from datetime import date

from ..model.problems import BadValue, Notice, Problem, refusal
from ..model.report import Report, SubmissionReport
from ..read.literals.dates import read_date
from .checking import Checker, Settings
from .discovery import Input, discover
from .waivers import uses

PathName = str | os.PathLike[str]


def _names(paths: PathName | Iterable[PathName]) -> tuple[str, ...]:
    return tuple(os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths))


def _name(path: PathName | None) -> str | None:
    return os.fspath(path) if path else None


def as_date(day: date | str | None) -> date | None:
    try:
        return read_date(str(day)) if day else None
    except BadValue as error:
        raise refusal("--as-of", f"The date {error}") from None


def check(
    submissions: PathName | Iterable[PathName] | Mapping[str, object],
    *,
    as_of: date | str | None = None,
    rules: PathName | Iterable[PathName] = (),
    columns: PathName | None = None,
    waivers: PathName | None = None,
    state: str | None = None,
    values: Mapping[str, object] | None = None,
) -> Report:
    """Check files and folders, or one submission held as a mapping.

    `state` and `values` fill gaps as `--state` and `--set` do: `{"T-501.liquid": "crude_oil"}`.

    A submission that cannot be read is an entry in the report's `errors`. `InputError` is raised only
    when nothing can be checked, because an option or a rule folder is at fault.
    """
    pairs = tuple(f"{key}={value}" for key, value in (values or {}).items())
    settings = Settings(
        as_date(as_of), _names(rules), _name(columns), waivers=_name(waivers), state=state, values=pairs
    )
    checker = Checker(settings)
    inputs = (
        [Input("<mapping>", submissions)]
        if isinstance(submissions, Mapping)
        else discover(_names(submissions), settings.own_files)
    )
    results = [result for each in inputs for result in checker.check(each)]
    reports = tuple(result for result in results if isinstance(result, SubmissionReport))
    used = {use for report in reports for use in uses(report)}
    errors = [result for result in results if type(result) is Problem]
    errors += checker.supplied.unmatched({source.id for report in reports for source in report.sources})
    notices = [*checker.library.notices, *(result for result in results if isinstance(result, Notice))]
    notices += checker.waivers.unused(used, {report.facility for report in reports})
    return Report(checker.tool, reports, tuple(errors), tuple(notices))
