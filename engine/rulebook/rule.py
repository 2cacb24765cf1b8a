"""A rule after it has been compiled."""

from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from ..language.decisions import Deferred
from ..language.expression import Expression
from ..language.templates import Template
from .citations import with_judgements
from .pack import PackFile


class Change(NamedTuple):
    """What a broken check does to one field in the `per_rules` calculation."""

    field: str
    #: One value, or several to run the calculation at and average the results over.
    values: tuple[Expression, ...]
    #: It may lower emissions. Otherwise it is a floor or a ceiling, which never does.
    either_way: bool


class Doubting(NamedTuple):
    """What a broken check questions, without changing `per_rules`."""

    #: The value in question, then any other inputs that bear on it.
    fields: tuple[str, ...]
    #: The `justifications` that would explain it, best first.
    reasons: tuple[str, ...]
    #: The values that it would expect. With none, no limit can rest on the doubt.
    expected: tuple[tuple[str, Expression], ...]
    #: Sources that draw the same message share one doubt.
    shared: bool
    #: The ids of rules that used to raise it, whose waivers still answer it.
    formerly: tuple[str, ...]


class Limit(NamedTuple):
    """An emission limit: `figure` must stay under `bound`."""

    name: str
    figure: Expression
    bound: Expression
    #: When the check that holds it is in play.
    guard: Expression | None


class Judgement(NamedTuple):
    """A part of a rule that no agency requires."""

    says: str
    #: The circumstances that it governs, if not all.
    when: Expression | None


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    #: When it is in play.
    guard: Expression | None
    #: Decides whether its test holds or is excused.
    decision: Deferred
    #: Both together: it holds, is excused, or is not in play.
    condition: Expression
    #: `fail`, `warning`, or `note` for one that corrects and still passes.
    level: str
    #: The applicant must show that it holds: unknown counts as broken.
    credit: bool
    changes: tuple[Change, ...]
    doubting: Doubting | None
    limit: Limit | None
    message: Template
    fix: Template
    #: Fields to name as missing when it is broken and they were not given.
    missing: tuple[str, ...]
    #: Fields to point at, in order of preference.
    points_at: tuple[str, ...]
    #: Cited when it is broken or undecided: its own, and those of its rule.
    judgements: tuple[Judgement, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    id: str
    title: str
    #: What every finding cites.
    citation: str
    level: str
    kinds: tuple[str, ...]
    for_each_figure: bool
    #: It only holds inputs to fixed bounds, so an input that it reads may still play no part.
    range_check: bool
    #: Its warning means that something was not checked, so the verdict is incomplete.
    incomplete: bool
    first_day: date
    last_day: date
    #: Its own conditions.
    scope: Expression | None
    #: Those, and that at least one check is in play.
    when: Expression | None
    checks: tuple[Check, ...]
    #: Decides whether the latitude applies.
    lenience: Deferred | None
    #: Why a broken check only warns, where the rule's latitude applies.
    latitude: str
    #: Cited where the latitude applies.
    latitude_judgements: tuple[Judgement, ...]
    passed: Template
    #: What must be worked out before its corrections can be.
    reads: frozenset[tuple[str, str]]
    #: The named expressions that it uses, each with its source.
    terms: tuple[tuple[str, str], ...]
    file: PackFile
    #: The rule as written.
    entry: Any

    def in_force(self, day: date) -> bool:
        return self.first_day <= day <= self.last_day

    @property
    def full_citation(self) -> str:
        """With every judgement that a finding could cite."""
        own = (*(each for check in self.checks for each in check.judgements), *self.latitude_judgements)
        return with_judgements(self.citation, tuple(each.says for each in own))

    @property
    def examples(self) -> Any:
        """As they are written, or None."""
        entries = self.file.whole["rules"]
        return next(entry for entry in entries if entry["id"].text == self.id).get("examples")

    @property
    def corrects(self) -> frozenset[str]:
        return frozenset(change.field for check in self.checks for change in check.changes)


class Remark(NamedTuple):
    """Words that hold for a source under a condition, with any values that they suppose."""

    say: Template
    kinds: tuple[str, ...]
    when: Expression | None
    values: tuple[tuple[str, Expression], ...]
    #: The endings of the names of the results that it bears on, and what it multiplies them by.
    results: tuple[str, ...]
    times: Expression | None


class Topic(NamedTuple):
    """A requirement that is not checked: ever, or on a site where `when` is not false."""

    words: str
    when: Expression | None
