"""What the page asks of the engine. Rules compile on first use and share caches, so one asks at a time."""

import os
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import replace
from datetime import date
from itertools import chain
from typing import NamedTuple

from ..desk.asking import Trial, try_out
from ..desk.intake import sites_in
from ..desk.open_site import OpenSite
from ..desk.saving import draft_of
from ..model.problems import Problem
from ..model.report import Summary
from ..model.review import Detail
from ..read.binding.supplied import NOTHING
from ..read.column_file import read_column_file
from ..read.documents import check_size
from ..read.formats.encoding import decode
from ..rulebook.description import Description, describe
from ..run.batch import Batch, Rendering, detail_for, render
from ..run.checking import Checker, Result, Settings
from ..run.discovery import Input
from ..run.letterhead import read_template
from ..starter import starter_workbook
from ..starter.contents import Starter, starter_for
from ..write.catalog import Style
from .workbooks import workbooks_in_memory


class Upload(NamedTuple):
    #: A label for messages. It is never opened.
    name: str
    data: bytes


class Job(NamedTuple):
    files: Sequence[Upload]
    columns: Upload | None
    as_of: date | None
    state: str | None = None
    #: Each as KEY=VALUE.
    values: tuple[str, ...] = ()


_NO_FILES = Job((), None, None)


def _lasts(path: str) -> bool:
    return os.path.isfile(path) or os.path.isdir(path)


class Service:
    def __init__(self, settings: Settings, template: str | None = None) -> None:
        self._lock = threading.Lock()
        # A faulty rule folder or column file is refused before the page opens.
        checker = Checker(settings)
        self.library = checker.library
        # Files are read again for each job, so that an edit shows. A pipe would then be empty.
        piped = {path: data for path, data in checker.settings.contents.items() if not _lasts(path)}
        self.settings = replace(settings, contents=piped)
        self._template_path = template
        self._template = None if template is None else read_template(template)

    def _style(self, format_name: str) -> Style:
        if format_name == "docx" and self._template_path and _lasts(self._template_path):
            return Style(template=read_template(self._template_path))
        return Style(template=self._template)

    def _checker(self, job: Job, detail: Detail = Detail.NONE) -> Checker:
        settings = replace(
            self.settings,
            as_of=job.as_of or self.settings.as_of,
            columns=None if job.columns else self.settings.columns,
            state=job.state or self.settings.state,
            values=job.values or self.settings.values,
            detail=detail,
            # The server may have been up for days.
            today=date.today(),
        )
        checker = Checker(settings)
        self.library = checker.library
        if job.columns:
            name, data = job.columns
            text = decode(check_size(data, name), name)
            checker.headers = read_column_file(text, name, checker.library.vocabulary)
        return checker

    def _report(
        self, job: Job, format_name: str, results: Callable[[Checker], Iterable[Result]]
    ) -> tuple[Summary, bytes]:
        renderings = [Rendering(format_name, self._style(format_name))]
        with self._lock, workbooks_in_memory():
            checker = self._checker(job, detail_for(renderings))
            with closing(Batch(checker.tool, renderings, in_memory=True)) as batch:
                batch.gather(
                    each if isinstance(each, Problem) else render(each, renderings)
                    for each in results(checker)
                )
                batch.gather(checker.library.notices)
                batch.gather(checker.waivers.unused(batch.waivers, batch.facilities))
                batch.gather(checker.supplied.unmatched(batch.sources))
                document = b"".join(
                    chunk.encode(errors="backslashreplace") if isinstance(chunk, str) else chunk
                    for chunk in batch.document(0)
                )
        return batch.summary(), document

    def report(self, job: Job, format_name: str) -> tuple[Summary, bytes]:
        inputs = [Input(name, data) for name, data in job.files]
        return self._report(job, format_name, lambda checker: chain.from_iterable(map(checker.check, inputs)))

    def report_on(self, open_site: OpenSite, format_name: str) -> bytes:
        """A value that was read from a file keeps its place there."""

        def results(checker: Checker) -> list[Result]:
            # What the flags supplied was put in when the file was opened, and may have been cleared since.
            checker.supplied = NOTHING
            return checker.check_all([draft_of(open_site, checker.library.vocabulary)])

        return self._report(_NO_FILES, format_name, results)[1]

    def open(self, job: Job) -> tuple[list[OpenSite], list[Problem]]:
        with self._lock:
            return sites_in([Input(name, data) for name, data in job.files], self._checker(job))

    def try_out(self, open_site: OpenSite) -> Trial:
        with self._lock:
            return try_out(open_site, self._checker(_NO_FILES, Detail.HEADROOM))

    def fields(self, code: str) -> Starter:
        with self._lock:
            return starter_for(self.library, code)

    def starter(self, code: str) -> bytes:
        with self._lock, workbooks_in_memory():
            return starter_workbook(self.library, code)

    def rules(self, code: str | None) -> list[Description]:
        with self._lock:
            return [describe(rule) for rule in self.library.rules(code)]
