"""The compiled parts of a rule, and of a rule file's other entries."""

from typing import NamedTuple

from ..language.expression import Expression
from ..language.templates import Template


class Change(NamedTuple):
    """What a broken check does to one field in the `per_rules` calculation."""

    field: str
    #: One value, or several to run the calculation at and average the results over.
    values: tuple[Expression, ...]
    #: True if the change may lower emissions. Otherwise it is a floor or a ceiling, which never does.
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


class Remark(NamedTuple):
    """A message that applies to a source under a condition, with any values to work the source again with."""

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
