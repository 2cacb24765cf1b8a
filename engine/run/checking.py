"""Checking inputs one after another, so that a bad one costs no other its results."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from ..judge.assessment import date_for, judge_for
from ..model.problems import InputError, Problem
from ..model.report import SubmissionReport, Tool
from ..model.submission import Submission
from ..read.documents import Item, check_size, read_bytes, read_data, read_mapping
from ..rulebook.library import open_library
from ..version import VERSION
from .discovery import Input

Result = SubmissionReport | Problem


@dataclass(frozen=True)
class Settings:
    as_of: date | None = None
    rules: tuple[str, ...] = ()
    #: Fixed at the start, so that a run over midnight uses one date.
    today: date = field(default_factory=date.today)


class Checker:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.library = open_library(settings.rules)
        self.tool = Tool("permitlint", VERSION, self.library.digest)

    def read(self, each: Input) -> Iterator[Item]:
        path, content = each
        try:
            if content is None or isinstance(content, bytes):
                data = read_bytes(path) if content is None else check_size(content, path)
                yield from read_data(data, path, self.library.vocabulary)
            else:
                yield from read_mapping(content, self.library.vocabulary)
        except InputError as error:
            yield from error.problems

    def assess(self, submission: Submission) -> SubmissionReport:
        judge = judge_for(self.library.rulebook(submission.jurisdiction))
        return judge.assess(submission, *date_for(submission, self.settings.as_of, self.settings.today))

    def check(self, each: Input | Problem) -> Iterator[Result]:
        for item in [each] if isinstance(each, Problem) else self.read(each):
            yield item if isinstance(item, Problem) else self.assess(item)
