"""Adding the detail that a report asks for to a finished assessment."""

from dataclasses import replace

from ..calculate.sheet import Site
from ..judge.assessment import Judge
from ..model.report import SubmissionReport
from ..model.review import Detail, IdleRule, Review
from .headroom import headroom
from .working import workings


def reviewed(report: SubmissionReport, site: Site, judge: Judge, detail: Detail) -> SubmissionReport:
    heard = {finding.rule for finding in report.findings}
    idle = (
        IdleRule(
            rule.id,
            rule.title,
            rule.citation,
            "does not apply" if rule.in_force(site.as_of) else "not in force",
        )
        for rule in judge.book.rules
        if rule.id not in heard
    )
    working = tuple(workings(site, judge)) if Detail.WORKING in detail else ()
    return replace(report, review=Review(tuple(headroom(site, judge)), working, tuple(idle)))
