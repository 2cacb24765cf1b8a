"""How each name on a worksheet gets its value: stated, by default, or from a step."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any

from ..language.expression import READ, UNCORRECTED
from ..methods.elementary import OutOfRange
from ..methods.tank_flash import Constants
from ..model.fields import SITE, SOURCE_KINDS, Field, Vocabulary
from ..model.submission import Stated
from ..model.units import ABSOLUTE_UNITS, DAYS_PER_YEAR, DIMENSIONS, EMISSION_RATES, STANDARD_ATMOSPHERE
from ..model.unknown import ABSENT, Unknown, because, bounds, merged, same
from .dependencies import SUBMITTED, Dependencies
from .gathered import gathered_values
from .sheet import Default, Resolver, Sheet, Site
from .step import Step
from .steps import BY_KIND, FOLLOWS

#: A worksheet has the key `(ENTERED, name)` when that result was taken as reported, and not calculated.
ENTERED = "entered"
_STAND = "reported_figures_stand"
_NO_VALUE = because("an equation has no result for these inputs")
_TONS = DIMENSIONS["tons_per_year"]


def _check_names(step: Step, kind: str, vocabulary: Vocabulary) -> None:
    for written in (step.name, *step.inputs, *dict(step.selectors)):
        # `submitted.x` and `based_on.x` are the field x of another worksheet.
        field = vocabulary.fields.get(written) or vocabulary.fields.get(written.partition(".")[2])
        if field is None or not {kind, SITE} & set(field.kinds):
            raise NameError(f"The step for {step.name} reads {written}, which no {kind} source has.")


@lru_cache(maxsize=8)
def steps_for(vocabulary: Vocabulary) -> dict[str, dict[str, list[Step]]]:
    """For each kind of source, the steps that can give each name."""
    found: dict[str, dict[str, list[Step]]] = {kind: {} for kind in BY_KIND}
    for kind, steps in BY_KIND.items():
        for step in (each.renamed(vocabulary.ours) for each in steps) if vocabulary.moved else steps:
            _check_names(step, kind, vocabulary)
            found[kind].setdefault(step.name, []).append(step)
    return found


def takes_default(field: Field, kinds: Sequence[str], steps: Sequence[Step]) -> bool:
    """Whether a calculated field may have a default.

    Only an `entered` result of a tank may, where some methods do not give it.
    """
    return field.entered and "loading" not in kinds and all(step.selectors for step in steps)


def _or_default(resolve: Resolver, default: Resolver) -> Resolver:
    return lambda sheet: default(sheet) if (value := resolve(sheet)) is ABSENT else value


class _Resolvers(dict[str, Resolver]):
    def __init__(self, build: Callable[[str], Resolver]) -> None:
        self.build = build

    def __missing__(self, name: str) -> Resolver:
        resolver = self[name] = self.build(name)
        return resolver


def selected(steps: Sequence[Step], sheet: Sheet) -> Step | Unknown:
    for step in steps:
        for name, values in step.selectors:
            value = sheet[name]
            if value not in values:
                if type(value) is Unknown:
                    return value
                break
        else:
            return step
    return ABSENT


def _per_year(sheet: Sheet, stated: Stated) -> Any:
    if not stated.unit.endswith("/day"):
        return stated.value
    days = sheet["days_per_year"]
    return days if type(days) is Unknown else stated.value * (days / DAYS_PER_YEAR)


def _gauge(sheet: Sheet, stated: Stated) -> Any:
    """A stated pressure in psig.

    One that was typed as absolute was converted at the standard atmosphere, and is redone here at the site's
    own.
    """
    if stated.unit not in ABSOLUTE_UNITS or type(atmosphere := sheet["atmospheric_pressure"]) is not float:
        return stated.value
    return stated.value + (STANDARD_ATMOSPHERE - atmosphere)


#: Units whose conversion needs another of the source's fields.
_CONVERSIONS = {
    DIMENSIONS["throughput"]: ("days_per_year", _per_year),
    DIMENSIONS["gauge_pressure"]: ("atmospheric_pressure", _gauge),
}


def _or_entered(name: str, resolve: Resolver, stand: str) -> Resolver:
    key = f"reported.{name}"

    def take(sheet: Sheet) -> Any:
        if key in sheet.stated and (sheet[stand] is True or resolve(sheet) is ABSENT):
            sheet[ENTERED, name] = True
            return sheet.stated[key].value
        return resolve(sheet)

    return take


class Plan:
    """The as-submitted calculation for one jurisdiction."""

    def __init__(
        self, vocabulary: Vocabulary, defaults: Mapping[str, Sequence[Default]], constants: Constants
    ) -> None:
        self.constants, self._gathered = constants, gathered_values(constants, vocabulary)
        self.vocabulary = vocabulary
        self.defaults = defaults
        self.steps = steps_for(vocabulary)
        self._indirect: dict[str, frozenset[str]] = {}
        self._resolvers: dict[str, _Resolvers] = {}
        self._dependencies = {kind: Dependencies(kind, vocabulary, self.needs) for kind in SOURCE_KINDS}

    def resolvers(self, kind: str) -> Mapping[str, Resolver]:
        if kind not in self._resolvers:
            self._resolvers[kind] = _Resolvers(lambda name: self.resolver(kind, name))
        return self._resolvers[kind]

    def indirect(self, kind: str) -> frozenset[str]:
        """The inputs that a worksheet must not hold from the start.

        Either the value is not simply the stated one, or the worksheet has to record whether the calculation
        read it.
        """
        fields = self.vocabulary.inputs.values()
        converted = (field.name for field in fields if field.type.dimension in _CONVERSIONS)
        return frozenset((*converted, *FOLLOWS.get(kind, ()), *self.feeding(kind), *self._gathered))

    def feeding(self, kind: str) -> frozenset[str]:
        """The inputs that a result of this kind of source may be worked out from."""
        return self._dependencies[kind].feeding if kind in self.steps else frozenset()

    def unaffected(self, kind: str, names: frozenset[str]) -> frozenset[str]:
        return self._dependencies[kind].unaffected(names)

    def _read(self, sheet: Sheet) -> Any:
        """The names that the calculation reads, found on a fresh worksheet since rules read names too."""
        if sheet.submitted is not sheet:
            return sheet.submitted[READ]
        site = Site(sheet.site.submission, sheet.site.as_of, self)
        fresh = site.sheet(sheet.id)
        for name in self.vocabulary.results:
            _ = fresh[name]
        names = frozenset(fresh)
        site.release()
        return names

    def start(self, kind: str, stated: Mapping[str, Stated]) -> dict[str, Any]:
        """What a worksheet holds from the outset, to save asking for each value in turn."""
        indirect = self._indirect.get(kind) or self._indirect.setdefault(kind, self.indirect(kind))
        return {name: each[0] for name, each in stated.items() if name not in indirect}

    def resolver(self, kind: str, name: str) -> Resolver:
        if name == READ:
            return self._read
        field = self.vocabulary.fields.get(name.removesuffix(UNCORRECTED))
        if field is None:
            return self._elsewhere(name)
        name = field.name
        if name in self._gathered and kind in (*field.kinds, SITE):
            return self._gathered[name].resolve
        if kind not in field.kinds and (kind, field.role) != ("other", "result"):
            return (lambda sheet: sheet.site[name]) if field.kinds == (SITE,) else lambda _: ABSENT
        steps = self.steps.get(kind, {}).get(name)
        resolve = self._calculated(field, steps) if steps else self._stated(kind, field)
        if steps and name in self.defaults:
            resolve = _or_default(resolve, self._default(kind, field, name))
        if field.entered and kind != "other":
            return _or_entered(name, resolve, self.vocabulary.ours(_STAND))
        return resolve

    def needs(self, kind: str, name: str) -> Iterator[tuple[str, str]]:
        """What a value may be worked out from, before any rule corrects it."""
        field = self.vocabulary.fields.get(name)
        if field is None or kind not in field.kinds:
            return
        for step in self.steps.get(kind, {}).get(name, ()):
            yield from ((kind, other) for other in (*step.inputs, *dict(step.selectors)))
        if name in self._gathered:
            yield from ((kind, other) for other in self._gathered[name].inputs)
        if field.entered:
            yield kind, self.vocabulary.ours(_STAND)
        yield from ((kind, other) for other in FOLLOWS.get(kind, {}).get(name, ()))
        if field.type.dimension in _CONVERSIONS:
            yield kind, _CONVERSIONS[field.type.dimension][0]
        for default in self.defaults.get(name, ()):
            if kind in default.kinds:
                reads = default.value.reads | (default.when.reads if default.when else frozenset())
                yield from (read for read in reads if read[0] in (kind, SITE) or read[0] not in default.kinds)

    def _elsewhere(self, name: str) -> Resolver:
        """`submitted.x` is in the other column, and `based_on.x` on the source that is referred to."""
        owner, _, rest = name.partition(".")
        if name.startswith(SUBMITTED):
            return lambda sheet: sheet.submitted[rest]
        return lambda sheet: (
            other if type(other := sheet[owner]) is Unknown else sheet.site.sheet(other)[rest]
        )

    def _stated(self, kind: str, field: Field) -> Resolver:
        name, fallback = field.name, self._default(kind, field, field.name)
        key = f"reported.{name}" if field.role == "result" and kind == "other" else name
        if field.type.dimension in _CONVERSIONS and field.type.form == "number" and kind != SITE:
            convert = _CONVERSIONS[field.type.dimension][1]
            return lambda sheet: (
                convert(sheet, stated) if (stated := sheet.stated.get(key)) else fallback(sheet)
            )
        if name not in FOLLOWS.get(kind, ()):
            return self._default(kind, field, key)
        leader, moved = FOLLOWS[kind][name]
        stranded = Unknown(
            reasons=frozenset([f"this liquid has no curve to carry {name} to the corrected {leader}"])
        )

        def follow(sheet: Sheet) -> Any:
            if key not in sheet.stated:
                return fallback(sheet)
            before = None if sheet.submitted is sheet else sheet.submitted[leader]
            if type(before) is not float or same(before, sheet[leader]):
                return sheet.stated[key].value
            return stranded if sheet[moved] is ABSENT else sheet[moved]

        return follow

    def _default(self, kind: str, field: Field, key: str) -> Resolver:
        """What is stated under `key`, or else the first default that applies."""
        name, listed = field.name, field.role == "input"
        defaults = [
            (default.when.evaluate if default.when else None, default.value.evaluate, default)
            for default in self.defaults.get(name, ())
            if kind in default.kinds
        ]
        low = 0.0 if field.type.dimension in EMISSION_RATES else float("-inf")
        missing = (
            Unknown(frozenset([name]), low=low) if listed else because(f"this state gives no {field.label}")
        )
        nothing = False if field.unusual else ABSENT if field.role == "result" else missing

        def resolve(sheet: Sheet) -> Any:
            if key in sheet.stated:
                return sheet.stated[key].value
            for when, evaluate, default in defaults:
                applies = True if when is None else when(sheet)
                if applies is False:
                    continue
                value = evaluate(sheet) if applies is True else merged([applies], low)
                if type(value) is Unknown:
                    # An applicant cannot state a derived value, so it is never asked for.
                    if field.role == "derived" and not (value.missing or value.reasons):
                        return (
                            value
                            if value.among
                            else because(f"the method has no {field.label} for these inputs")
                        )
                    return value.blaming(name)
                sheet.assumed[name] = default
                return value
            return nothing

        return resolve

    def recorder(self) -> Callable[[Sheet, Step, Sequence[Any]], Any] | None:
        """The function that runs each equation, in a plan that records the working. Otherwise None."""
        return None

    def _calculated(self, field: Field, steps: list[Step]) -> Resolver:
        record, only = self.recorder(), None if steps[0].selectors else steps[0]
        fetchers = {step.inputs: step.fetcher() for step in steps}

        def resolve(sheet: Sheet) -> Any:
            step = only or selected(steps, sheet)
            if type(step) is not Step:
                return step
            values = fetchers[step.inputs](sheet)
            for value in values:
                if type(value) is Unknown:
                    return self._unknown_result(field, step, values)
            try:
                value = record(sheet, step, values) if record else step.equation(*values)
            except OutOfRange as error:
                return merged([because(str(error))], field.minimum)
            except (ArithmeticError, ValueError):
                return _NO_VALUE
            return _NO_VALUE if type(value) is float and not isfinite(value) else value

        return resolve

    def _unknown_result(self, field: Field, step: Step, values: Sequence[Any]) -> Unknown:
        """The result of a step that has an unknown input.

        If only tonnages are unknown, the step is run on their lower bounds to give its own, since emissions
        rise with the tons that go in.
        """
        fields = self.vocabulary.fields
        inputs = zip(step.inputs, values, strict=True)
        unknown = [name for name, value in inputs if type(value) is Unknown]
        low = 0.0 if field.type.dimension in EMISSION_RATES else float("-inf")
        if all(name in fields and fields[name].type.dimension is _TONS for name in unknown):
            low = step.equation(*(max(bounds(value)[0], 0.0) for value in values))
        return merged(values, low).blaming(unknown[0])
