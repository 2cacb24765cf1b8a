"""One submission, from its inputs to its verdict."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import lru_cache
from itertools import repeat
from math import fsum
from typing import Any

from ..calculate.sheet import Default, Sheet, Site
from ..language.expression import READ
from ..model.display import show
from ..model.fields import SITE, SOURCE_KINDS, Field
from ..model.report import (
    Assumption,
    Correction,
    Figures,
    Finding,
    SourceReport,
    Status,
    SubmissionReport,
    Totals,
    Verdict,
)
from ..model.submission import Submission
from ..model.unknown import ABSENT, Unknown
from ..rulebook.book import Rulebook
from .corrections import CorrectingPlan, applied
from .figures import FigureSheet, holding, reported
from .hearing import Hearing
from .outcomes import Judged, decide
from .reading import confirmation, settled
from .sizes import Dependents, Sizes, sizes

_TOTALED = ("_tpy", "_lb_yr")
_HOURLY = "voc_lb_hr"
_PLAIN_DEFAULT = "The default for this field."
_STATUS_ORDER = {status: rank for rank, status in enumerate(Status)}


class Judge:
    """A rulebook, arranged for running."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.vocabulary = vocabulary = book.plan.vocabulary
        self.corrected = CorrectingPlan(book.plan, book.rules)
        self.rules = {
            kind: [rule for rule in book.rules if kind in rule.kinds] for kind in (SITE, *SOURCE_KINDS)
        }
        self.hearing = Hearing(vocabulary, self.rules)
        self.results = {
            kind: [
                name
                for name in vocabulary.results
                if kind == "other" or kind in vocabulary.fields[name].kinds
            ]
            for kind in SOURCE_KINDS
        }
        self.references = [name for name, field in vocabulary.inputs.items() if field.reference]
        self.reported = [(name, f"reported.{name}") for name in vocabulary.results]
        self.form = vocabulary.ours("reading.form")
        self.totaled = [name for name in vocabulary.results if name.endswith(_TOTALED) or name == _HOURLY]

    def settle(self, submission: Submission, as_of: date) -> Submission:
        """Where a form leaves a choice open, take the one that reproduces the form's printed results."""
        if not any(self.form in source.stated for source in submission.sources):
            return submission
        site = Site(submission, as_of, self.book.plan)
        submission = settled(site)
        site.release()
        return submission

    def site(self, submission: Submission, as_of: date) -> Site:
        """The worksheets of the `per_rules` column. The site's `submitted` is the as-submitted column."""
        return Site(submission, as_of, self.corrected, Site(submission, as_of, self.book.plan))

    def figures(self, sheet: Sheet) -> dict[str, float | None]:
        return {
            name: None if type(value) is Unknown else value
            for name in self.results[sheet.kind]
            if (value := sheet[name]) is not ABSENT
        }

    def outcomes(self, sheet: Sheet) -> Iterator[Judged]:
        for rule in self.rules[sheet.kind]:
            if rule.for_each_figure:
                for name in reported(sheet, self.reported):
                    subject = FigureSheet(sheet, name, self.book)
                    if outcome := decide(rule, subject):
                        yield Judged(rule, outcome, subject)
            elif outcome := sheet[rule] if rule in sheet else decide(rule, sheet):
                yield Judged(rule, outcome, sheet)

    def _assumptions(self, sheet: Sheet, assumed: dict[str, Default]) -> tuple[Assumption, ...]:
        inputs = self.vocabulary.inputs
        names = sorted(assumed.keys() & inputs.keys())
        taken = [
            _assumption(inputs[name], each.value, each.origin.basis, inferred=True)
            for name, each in sheet.stated.items()
            if each.origin and each.origin.basis
        ]
        return tuple(taken + [_assumption(inputs[name], sheet[name], assumed[name].basis) for name in names])

    def _corrections(self, sheet: Sheet, added: Sizes) -> tuple[Correction, ...]:
        found: list[Correction] = []
        for name, change in sorted(applied(sheet).items()):
            kind = self.vocabulary.fields[name].type
            before = "not given" if type(change.before) is Unknown else show(change.before, kind)
            after = ", ".join(show(value, kind) for value in change.cases or [change.after])
            after += " (results averaged)" * bool(change.cases)
            is_first = all(each.rule != change.rule.id for each in found)
            tons, pounds = added.get((sheet.id, change.rule.id), (None, None)) if is_first else (None, None)
            found.append(
                Correction(change.rule.id, name, before, after, tons, pounds, self.vocabulary.label(name))
            )
        return tuple(found)

    def _source(
        self, sheet: Sheet, as_submitted: Figures, assumptions: tuple[Assumption, ...], added: Sizes
    ) -> SourceReport:
        notes = sheet.stated.get("notes")
        return SourceReport(
            id=sheet.id,
            kind=sheet.kind,
            location=sheet.location,
            reported=reported(sheet, self.reported),
            as_submitted=as_submitted,
            per_rules=self.figures(sheet),
            assumptions=assumptions,
            corrections=self._corrections(sheet, added),
            not_counted=tuple(remark.say(sheet) for remark in holding(self.book.not_counted, sheet)),
            notes=notes.value if notes else "",
        )

    def _with_readings(
        self, sources: Sequence[SourceReport], sheets: Sequence[Sheet], findings: Sequence[Finding]
    ) -> tuple[SourceReport, ...]:
        by_source: dict[str | None, list[Finding]] = {}
        for each in findings:
            by_source.setdefault(each.source, []).append(each)
        return tuple(
            replace(
                source,
                reading=confirmation(source.id, form.text, by_source.get(source.id, ()), self.vocabulary),
            )
            if (form := sheet.stated.get(self.form))
            else source
            for source, sheet in zip(sources, sheets, strict=True)
        )

    def _total(self, columns: Sequence[Figures]) -> dict[str, float | None]:
        names = {name for column in columns for name in column}
        parts = (
            (name, [column[name] for column in columns if name in column])
            for name in self.totaled
            if name in names
        )
        return {name: None if None in values else fsum(values) for name, values in parts}  # type: ignore[arg-type]

    def _totals(self, sources: Sequence[SourceReport]) -> Totals:
        per_rules = self._total([source.per_rules for source in sources])
        # A reported total means something only if every source that has the result reported it.
        claimed = {
            name: total
            for name, total in self._total([source.reported for source in sources]).items()
            if all(name in source.reported for source in sources if name in source.per_rules)
        }
        return Totals(claimed, self._total([source.as_submitted for source in sources]), per_rules)

    def assess(
        self,
        site: Site,
        basis: str,
        waive: Callable[[Finding], Finding] | None = None,
        *,
        brief: bool = False,
    ) -> SubmissionReport:
        """`site` is fresh from `self.site`, and `basis` says where its date came from."""
        submission, sheets = site.submission, site.sources()
        # These are worked out before any rule runs. Rules read defaults too, and only those that the
        # calculation used are to be listed as assumptions.
        firsts = [self.figures(sheet.submitted) for sheet in sheets]
        assumed = [self._assumptions(sheet.submitted, sheet.submitted.assumed) for sheet in sheets]
        for sheet in sheets:
            sheet.submitted[READ] = frozenset(sheet.submitted)
            self.corrected.inherit(sheet)
        judged = [each for sheet in (*sheets, site) for each in self.outcomes(sheet)]
        for _, outcome, sheet in judged:
            for check in outcome.broken and outcome.correcting:
                _ = [sheet[change.field] for change in check.changes]
        dependents = Dependents(site, self.references)
        findings, incomplete, doubts = self.hearing.hear(judged, site, dependents, waive, brief)
        added = sizes(site, dependents)
        findings = [_sized(each, added) for each in findings] if added else findings
        sources = tuple(map(self._source, sheets, firsts, assumed, repeat(added)))
        if any(self.form in sheet.stated for sheet in sheets):
            sources = self._with_readings(sources, sheets, findings)
        totals = self._totals(sources)
        if totals.per_rules["voc_tpy"] is None:
            incomplete.insert(0, "The total VOC could not be computed.")
        findings.sort(key=_largest_first)
        notes = submission.stated.get("notes")
        return SubmissionReport(
            path=submission.path,
            digest=submission.digest,
            location=submission.location,
            facility=submission.facility,
            jurisdiction=submission.jurisdiction,
            as_of=site.as_of,
            as_of_basis=basis,
            verdict=verdict_of(findings, incomplete),
            sources=sources,
            totals=totals,
            findings=tuple(findings),
            assumptions=self._assumptions(site, site.submitted.assumed | site.assumed),
            incomplete=tuple(dict.fromkeys(incomplete)),
            not_checked=tuple(
                [
                    words
                    for words, when in self.book.not_checked
                    if not when or when.evaluate(site) is not False
                ]
            ),
            notes=notes.value if notes else "",
            doubts=doubts,
            labels=self.vocabulary.labels,
        )


@lru_cache(maxsize=1024)
def _assumption(field: Field, value: Any, basis: str, *, inferred: bool = False) -> Assumption:
    return Assumption(field.name, show(value, field.type), basis or _PLAIN_DEFAULT, inferred)


def _sized(each: Finding, added: Sizes) -> Finding:
    size = added.get((each.source or "", each.rule))
    return replace(each, adds_tpy=size.tpy, adds_lb_hr=size.lb_hr) if size else each


def _largest_first(each: Finding) -> tuple[int, float, float, str, str]:
    tons, pounds = each.adds_tpy or 0.0, each.adds_lb_hr or 0.0
    return _STATUS_ORDER[each.status], -abs(tons), -abs(pounds), each.rule, each.source or ""


def verdict_of(findings: Sequence[Finding], incomplete: Sequence[str]) -> Verdict:
    statuses = {each.status for each in findings if not each.waiver}
    if Status.FAIL in statuses:
        return Verdict.FAIL
    if incomplete:
        return Verdict.INCOMPLETE
    return Verdict.WARNING if Status.WARNING in statuses else Verdict.PASS


@lru_cache(maxsize=32)
def judge_for(book: Rulebook) -> Judge:
    return Judge(book)


def date_for(submission: Submission, as_of: date | None, today: date) -> tuple[date, str]:
    """The date that selects the rules, and where it came from."""
    if as_of:
        return as_of, "--as-of"
    stated = submission.stated.get("application.date")
    return (stated.value, "application.date") if stated else (today, "today")
