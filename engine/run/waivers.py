"""Waivers: deviations that an agency has approved, each for one rule at one facility, until a date."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from datetime import date

from ..model.display import listing
from ..model.problems import WaiverNotice, WideWaiverNotice
from ..model.report import Finding, Status, SubmissionReport, Waiver
from ..read.tables.headers import header_key

#: A waiver, and a state that it was applied in.
Use = tuple[Waiver, str]


def uses(report: SubmissionReport) -> tuple[Use, ...]:
    return tuple((each.waiver, report.jurisdiction) for each in report.findings if each.waiver)


def _covers(waiver: Waiver, finding: Finding) -> bool:
    return (
        waiver.rule == finding.rule
        and waiver.source in (None, finding.source)
        and waiver.figure in (None, finding.figure)
    )


class Waivers:
    """A run's waivers, of which `day` decides which have expired.

    It is never the application's own date, since the applicant could pick that to keep a waiver alive.
    """

    def __init__(self, waivers: Sequence[Waiver], unusable: Sequence[WaiverNotice], day: date) -> None:
        self.all, self.unusable, self.day = waivers, unusable, day
        self._current: dict[str, list[Waiver]] = {}
        # The closest fit is tried first.
        for waiver in sorted(waivers, key=lambda each: (not each.source, not each.figure, not each.state)):
            if waiver.until >= day:
                self._current.setdefault(header_key(waiver.facility), []).append(waiver)

    def for_facility(self, name: str, state: str) -> Callable[[Finding], Finding] | None:
        """Marks each finding that is waived. None where the facility has no waiver."""
        current = [each for each in self._current.get(header_key(name), ()) if each.state in (None, state)]

        def mark(finding: Finding) -> Finding:
            for waiver in current if finding.status is not Status.PASS else ():
                if _covers(waiver, finding):
                    return replace(finding, waiver=waiver)
            return finding

        return mark if current else None

    def _fault(self, waiver: Waiver, states: Collection[str], checked: Collection[str]) -> str:
        if len(states) > 1:
            return f"was applied to namesakes in {listing(sorted(states))}. Give its state."
        if states:
            return ""
        if waiver.until < self.day:
            return f"expired on {waiver.until}, and was not applied. Renew it, or remove it."
        if header_key(waiver.facility) not in checked:
            return (
                "is unused: no facility of that name was checked. "
                "Check the name, unless this run leaves that facility out."
            )
        return "is unused: it matches no failure or warning. Check its names, or remove it."

    def unused(self, used: Collection[Use], facilities: Collection[str]) -> Iterator[WaiverNotice]:
        """Each that was not applied, or was applied too widely. `facilities` names those checked."""
        yield from self.unusable
        checked = set(map(header_key, facilities)) if self.all else set()
        states: dict[Waiver, set[str]] = {}
        for waiver, state in used:
            states.setdefault(waiver, set()).add(state)
        for waiver in self.all:
            if fault := self._fault(waiver, states.get(waiver, ()), checked):
                subject = ", ".join(
                    filter(None, (waiver.facility, waiver.state, waiver.source, waiver.figure))
                )
                notice = WideWaiverNotice if waiver in states else WaiverNotice
                yield notice(
                    waiver.path, waiver.location, f"The waiver of {waiver.rule} for {subject} {fault}"
                )
