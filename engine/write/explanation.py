"""The working, as text."""

from collections.abc import Iterator

from ..model.display import capitalized
from ..model.report import SubmissionReport
from ..model.review import Table, Worked, Working
from .catalog import Style
from .formats import text_report
from .terminal import in_bold, wrap


def _step(step: Worked, style: Style) -> Iterator[str]:
    yield from wrap(capitalized(step.label), style, 2)
    parts = [part for part in (step.formula, step.numbers, step.result) if part]
    if step.as_submitted:
        parts[-1] += f"   (as submitted: {step.as_submitted})"
    symbol = step.symbol
    for index, part in enumerate(parts if step.numbers else [" = ".join(parts)]):
        yield from wrap(f"{' ' * len(symbol) if index else symbol} = {part}", style, 4, len(symbol) + 5)


def _table(table: Table, style: Style) -> Iterator[str]:
    yield from ("", table.title, *wrap(table.lead, style, 2))
    lines = (table.headings, *table.rows) if table.rows else ()
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    yield from [""] if lines else []
    for name, *cells in lines:
        figures = "".join(f"   {cell:>{width}}" for cell, width in zip(cells, widths[1:], strict=True))
        yield f"  {name:<{widths[0]}}{figures}"


def _working(working: Working, style: Style) -> Iterator[str]:
    yield from ("", *in_bold(f"Source {working.source} {working.case}".rstrip(), style))
    width = max((len(each.symbol) for each in working.inputs), default=0)
    yield from ("", "Inputs") if working.inputs else ()
    for each in working.inputs:
        yield from wrap(
            f"{each.symbol:<{width}}  {each.label} = {each.value}  [{each.origin}]", style, 2, width + 4
        )
    for table in working.tables:
        yield from _table(table, style)
    yield from ("", "Working") if working.steps else ()
    for step in working.steps:
        yield from _step(step, style)
    for note in working.notes:
        yield from ("", *wrap(f"Note: {note}", style, hang=2))


def explanation(submission: SubmissionReport, source: str | None, style: Style) -> Iterator[str]:
    """Every source's working, or one's, with the limits that it counts towards."""
    assert submission.review is not None
    yield from text_report.title(submission, style)
    for working in submission.review.working:
        if source in (None, working.source):
            yield from _working(working, style)
    limits = [each for each in submission.review.headroom if source is None or source in each.sources]
    yield from text_report.headroom(limits, style)
    yield from text_report.verdict(submission, style)
