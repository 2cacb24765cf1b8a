"""A field's value from its cases: the first that holds gives it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf, isfinite
from typing import Any, NamedTuple

from ..language.arithmetic import NO_VALUE
from ..language.expression import Expression
from ..model.fields import Field
from ..model.unknown import ABSENT, Unknown, because, merged
from .sheet import Resolver, Sheet


class Requirement(NamedTuple):
    """A condition without which an equation has no meaning."""

    that: Expression
    #: Why the value is unknown where it does not hold.
    otherwise: str


class Compiled(NamedTuple):
    value: Expression
    requires: tuple[Requirement, ...] = ()


@dataclass(frozen=True, eq=False)
class Case:
    """One way to get a field's value. It is compiled when it is first needed, since most never are."""

    kinds: tuple[str, ...]
    #: The value as it is written.
    source: str
    note: str
    cited: str
    #: It stands in for a value that was left out, as opposed to defining one.
    is_default: bool
    compile_when: Callable[[], Expression | None]
    compile_value: Callable[[], Compiled]

    @property
    def basis(self) -> str:
        return f"{self.note} {self.cited}".strip()

    @cached_property
    def when(self) -> Expression | None:
        return self.compile_when()

    @cached_property
    def compiled(self) -> Compiled:
        return self.compile_value()

    @property
    def value(self) -> Expression:
        return self.compiled.value

    @cached_property
    def reads(self) -> frozenset[tuple[str, str]]:
        parts = (self.when, self.value, *(each.that for each in self.compiled.requires))
        return frozenset().union(*(part.reads for part in parts if part))


def _unmet(case: Case, sheet: Sheet, value: Any) -> Iterator[Unknown]:
    """Why the equation gives nothing: the inputs that are missing, or else a requirement that is broken."""
    held = [each.that.evaluate(sheet) for each in case.compiled.requires]
    if Unknown in map(type, held) or (type(value) is Unknown and value.missing):
        yield merged([*held, value])
    yield from (
        because(each.otherwise) for each, holds in zip(case.compiled.requires, held, strict=True) if not holds
    )


def _unknown(field: Field, case: Case, value: Unknown) -> Unknown:
    if field.role == "input" or (case.is_default and field.role == "result"):
        return value.blaming(field.name)
    if value is ABSENT and not case.is_default:
        return value
    if not (value.missing or value.reasons or value.among):
        # An applicant cannot state such a value, so it is never asked for.
        value = merged([because(f"the method has no {field.label} for these inputs")], value.low)
    if case.is_default or field.type.form != "number":
        return value
    # Only the tons that are certain are kept, so that no limit is met by a figure that was never computed.
    return merged([value], max(value.low, 0.0) if field.is_emission else -inf)


def resolver_of(field: Field, cases: Sequence[Case], nothing: Any) -> Resolver:
    """`nothing` is the value where no case holds."""
    name, low = field.name, 0.0 if field.is_emission else -inf

    def resolve(sheet: Sheet) -> Any:
        for case in cases:
            holds = when.evaluate(sheet) if (when := case.when) else True
            if holds is False:
                continue
            if holds is not True:
                return _unknown(field, case, merged([holds], low))
            value = case.compiled.value.evaluate(sheet)
            if case.compiled.requires:
                value = next(_unmet(case, sheet, value), value)
            if type(value) is Unknown:
                if not case.is_default:
                    sheet.cases[name] = case
                return _unknown(field, case, value)
            sheet.cases[name] = case
            return NO_VALUE if type(value) is float and not isfinite(value) else value
        return nothing

    return resolve
