"""Checking inputs one after another, so that a bad one costs no other its results."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date

from ..judge.assessment import date_for, judge_for
from ..model.problems import InputError, Problem
from ..model.report import SubmissionReport, Tool
from ..model.review import Detail
from ..model.submission import Submission
from ..read.documents import check_size, read_bytes, read_data, read_mapping
from ..read.draft import Draft
from ..read.encoding import decode
from ..read.tables.column_file import read_column_file
from ..read.tables.headers import Headers
from ..rulebook.library import open_library
from ..version import VERSION
from .discovery import Input

Result = SubmissionReport | Problem


@dataclass(frozen=True)
class Settings:
    as_of: date | None = None
    rules: tuple[str, ...] = ()
    columns: str | None = None
    detail: Detail = Detail.NONE
    #: Fixed at the start, so that a run over midnight uses one date.
    today: date = field(default_factory=date.today)

    @property
    def own_files(self) -> tuple[str, ...]:
        """The files and folders that configure the run, and so are not submissions."""
        return tuple(filter(None, (*self.rules, self.columns)))


class Checker:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.library = open_library(settings.rules)
        self.tool = Tool("permitlint", VERSION, self.library.digest)
        self.headers = Headers(self.library.vocabulary)
        if path := settings.columns:
            self.headers = read_column_file(decode(read_bytes(path), path), path, self.library.vocabulary)

    def read(self, each: Input) -> Iterable[Draft | Problem]:
        path, content = each
        try:
            if content is not None and not isinstance(content, bytes):
                return [read_mapping(content, path)]
            return read_data(
                read_bytes(path) if content is None else check_size(content, path), path, self.headers
            )
        except InputError as error:
            return error.problems

    def assess(self, submission: Submission) -> SubmissionReport:
        judge = judge_for(self.library.rulebook(submission.jurisdiction))
        as_of, basis = date_for(submission, self.settings.as_of, self.settings.today)
        site = judge.site(submission, as_of)
        report = judge.assess(site, basis)
        if not self.settings.detail:
            return report
        from ..review.detail import reviewed

        return reviewed(report, site, judge, self.settings.detail)

    def check(
        self, each: Input | Draft | Problem, expect: Callable[[int], None] | None = None
    ) -> Iterator[Result]:
        """`expect` is told how many facilities a table holds, once that is known."""
        items = self.read(each) if isinstance(each, Input) else [each]
        if expect and isinstance(items, list):
            expect(len(items))
        for item in items:
            bound = [item] if isinstance(item, Problem) else item.bound(self.library.vocabulary)
            yield from bound if isinstance(bound, list) else [self.assess(bound)]
