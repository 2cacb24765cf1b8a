"""Turning a parsed expression into a closure, with every name, choice and unit checked on the way."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from operator import itemgetter
from typing import Any

from ..model.display import listing
from ..model.fields import SITE, Field, Type, Vocabulary
from ..model.problems import BadValue, quoted, suggestion
from ..model.units import DIMENSIONS, dimension_of, plain_unit
from ..model.unknown import Unknown
from . import functions, logic
from .aggregates import COLLECTIONS, aggregate
from .arithmetic import arithmetic
from .expression import (
    DATE,
    FLAG,
    NUMBER,
    READ,
    TEXT,
    UNCORRECTED,
    Expression,
    Scope,
    as_type,
    combine,
    constant,
    is_plain,
    remembered,
    rescaled,
    value_of,
)
from .lookup import Table, lookup
from .syntax import COMPARISONS, Node, parse

_PARAMETER = "x"
_LITERALS = ("number", "text", "date")
#: The pseudo-kind of source under which a rule may read `figure.*`.
FIGURE = "figure"
#: Cached so that each name has one getter, and a decision that tests a field twice reads it once.
_getter = cache(itemgetter)


@dataclass(frozen=True)
class Compiler:
    """What the names in an expression can mean."""

    vocabulary: Vocabulary
    tables: Mapping[str, Table]
    #: Named expressions, by their source text.
    values: Mapping[str, str]
    #: The kinds of source that the expression runs on; only `site` for a facility-wide one.
    kinds: tuple[str, ...] = (SITE,)
    #: Fields to read without their own corrections. An entry `submitted.NAME` reads that field from the
    #: as-submitted column, with no corrections at all.
    uncorrected: frozenset[str] = frozenset()
    #: Those of `values` that are one rule's own.
    lets: frozenset[tuple[str, str]] = frozenset()
    compiled: dict[Any, Expression | None] = field(default_factory=dict)
    #: When compiling an added folder, the compiler of the shipped files. The folder's own names come first.
    shipped: "Compiler | None" = None

    def meaning(self, name: str) -> str:
        """The field or group that a name stands for here."""
        return name if self.shipped else self.vocabulary.ours(name)

    def is_own_field(self, name: str) -> bool:
        """Whether the field is declared by the kind of file being compiled: shipped, or added."""
        entry = self.vocabulary.fields.get(self.meaning(name))
        return entry is not None and entry.added == bool(self.shipped)

    def source_of(self, name: str) -> str | None:
        """The text of a named expression."""
        if name in self.values or not self.shipped or self.is_own_field(name):
            return self.values.get(name)
        return self.shipped.values.get(name)

    def compile(self, source: str, wanted: Type | None = None) -> Expression:
        return self.typed(parse(source), wanted) if wanted else self.node(parse(source))

    def typed(self, node: Node, wanted: Type) -> Expression:
        return as_type(self.node(node, wanted), wanted)

    def node(self, node: Node, hint: Type | None = None) -> Expression:
        """`hint` is the type that the context expects. It tells a choice from a field of the same name."""
        kind, parts = node.kind, node.parts
        if kind == "name":
            return self._name(node.text, hint)
        if kind in _LITERALS:
            return _literal(node, hint)
        if kind in COMPARISONS:
            return self._comparison(node)
        if kind in ("and", "or"):
            return logic.join(kind, [self.typed(part, FLAG) for part in parts])
        if kind == "not":
            return logic.negate(self.typed(parts[0], FLAG))
        if kind in ("+", "-"):
            left = self.node(parts[0], hint)
            return arithmetic(kind, left, self.node(parts[1], _step_of(left.type)))
        if kind in ("*", "/", "^"):
            return arithmetic(kind, self.node(parts[0]), self.node(parts[1]))
        if kind == "list":
            raise BadValue("A list in brackets goes after `in` or `has`.")
        build: Callable[[Node, Type | None], Expression] = getattr(self, f"_{kind}")
        return build(node, hint)

    def field(self, name: str) -> Field:
        entry = self.vocabulary.fields.get(self.meaning(name))
        if entry is None:
            known = [*self.vocabulary.fields, *self.values, *(self.shipped.values if self.shipped else ())]
            raise BadValue(f"There is no field {name}.{suggestion(name, known)}")
        if entry.kinds == (SITE,) or name == "evidence" or set(entry.kinds) & set(self.kinds):
            return entry
        if self.kinds == (SITE,):
            raise BadValue(
                f"{name} belongs to a source, and this is for the facility. "
                f"Total it, as in sum({name} over sources)."
            )
        raise BadValue(f"{name} is for {listing(entry.kinds)} sources, not {listing(self.kinds)}.")

    def _name(self, name: str, hint: Type | None) -> Expression:
        if hint and hint.choices and name in hint.choices.values:
            return constant(name, hint)
        if name in ("true", "false"):
            return constant(name == "true", FLAG)
        if name == "unknown" and hint:
            return constant(Unknown(), hint)
        if name in self.values:
            return self._value(name)
        if self.shipped and self.source_of(name):
            return replace(self.shipped, kinds=self.kinds, uncorrected=self.uncorrected)._value(name)
        if self.meaning(name) not in self.vocabulary.fields:
            owner, _, rest = name.partition(".")
            if owner in self.vocabulary.fields and self.field(owner).reference:
                there = self.field(rest)
                key = f"{self.meaning(owner)}.{there.name}"
                reads = frozenset((kind, key) for kind in self.kinds)
                return Expression(_getter(key), there.type, reads, (owner,))
            if hint and hint.choices:
                _choice(name, hint)
        entry = self.field(name)
        if (early := f"submitted.{entry.name}") in self.uncorrected:
            return Expression(_getter(early), entry.type, mentions=(entry.name,))
        key = entry.name + UNCORRECTED * (entry.name in self.uncorrected)
        kinds = (SITE,) if entry.kinds == (SITE,) else self.kinds
        return Expression(_getter(key), entry.type, frozenset((kind, key) for kind in kinds), (entry.name,))

    def _reads_alike_everywhere(self, value: Expression) -> bool:
        """Whether a value uses none of this rule's `let` names or corrected fields, and so can be shared."""
        own = (
            *(name for name, _ in self.lets),
            *(name.removeprefix("submitted.") for name in self.uncorrected),
        )
        return not any(name in value.mentions for name in own)

    def _value(self, name: str) -> Expression:
        """Rules that read a named value alike share one closure, so a worksheet works it out only once."""
        source = self.values[name]
        common = (name, source, self.kinds)
        if (shared := self.compiled.get(common)) and self._reads_alike_everywhere(shared):
            return shared
        key = (*common, self.uncorrected, self.lets)
        if key not in self.compiled:
            self.compiled[key] = None
            try:
                value = remembered(self.compile(source))
            except BadValue as error:
                del self.compiled[key]
                raise BadValue(f"In {name}: {error}") from None
            value = self.compiled[key] = value._replace(mentions=(name, *value.mentions))
            if self._reads_alike_everywhere(value):
                self.compiled[common] = value
        expression = self.compiled[key]
        if expression is None:
            raise BadValue(f"{name} is defined in terms of itself. Break the loop.")
        return expression

    def pair(self, left: Node, right: Node, hint: Type | None = None) -> tuple[Expression, Expression]:
        """Two expressions of one type. A literal takes its type from the other."""
        if left.kind in _LITERALS and right.kind not in _LITERALS and not hint:
            second = self.node(right)
            return self.typed(left, second.type), second
        first = self.node(left, hint)
        return first, self.typed(right, first.type)

    def _comparison(self, node: Node) -> Expression:
        left, right = self.pair(node.parts[0], node.parts[1])
        if node.kind in ("==", "!=") and right.constant and type(value := value_of(right)) is str:
            equal = logic.membership(left, frozenset([value]))._replace(
                mentions=left.mentions + right.mentions
            )
            return equal if node.kind == "==" else logic.negate(equal)
        return logic.comparison(node.kind, left, right)

    def _items(self, node: Node, subject: Expression, forms: tuple[str, ...]) -> frozenset[str]:
        if subject.type.form not in forms:
            raise BadValue(f"This needs a {forms[0]} on its left, and has {subject.type}.")
        items = node.parts if node.kind == "list" else (node,)
        if any(item.kind != "text" and (item.kind != "name" or not subject.type.choices) for item in items):
            raise BadValue("List the choices by name, and put text in quotes.")
        return frozenset(_choice(item.text, subject.type) for item in items)

    def _in(self, node: Node, _: Type | None) -> Expression:
        subject = self.node(node.parts[0])
        return logic.membership(subject, self._items(node.parts[1], subject, ("choice", "text")))

    def _has(self, node: Node, _: Type | None) -> Expression:
        subject = self.node(node.parts[0])
        return logic.contains(subject, self._items(node.parts[1], subject, ("list",)))

    def _if(self, node: Node, hint: Type | None) -> Expression:
        condition, chosen, other = node.parts
        return logic.choose(self.typed(condition, FLAG), *self.pair(chosen, other, hint))

    def _as(self, node: Node, _: Type | None) -> Expression:
        quantity, unit = self.node(node.parts[0]), plain_unit(node.unit)
        dimension = quantity.type.dimension
        if quantity.type.form != "number" or not dimension or not dimension.accepts(unit):
            raise BadValue(f"Cannot express {quantity.type} as {node.unit}.")
        return rescaled(quantity, lambda value: dimension.express(value, unit), NUMBER)

    def _lookup(self, node: Node, _: Type | None) -> Expression:
        if node.text not in self.tables:
            raise BadValue(f"There is no table {node.text}.{suggestion(node.text, self.tables)}")
        table = self.tables[node.text]
        hints = [*table.keys, *[None] * len(node.parts)]
        return lookup(table, [self.node(part, hint) for part, hint in zip(node.parts, hints, strict=False)])

    def _aggregate(self, node: Node, _: Type | None) -> Expression:
        term, collection, group, condition = node.parts
        if collection.text not in COLLECTIONS:
            raise BadValue(f"A total runs over {listing(COLLECTIONS, 'or')}, not {collection.text}.")
        inner = replace(self, kinds=COLLECTIONS[collection.text])
        return aggregate(
            node.text,
            inner.kinds,
            inner.node(term),
            [self.node(name) for name in group.parts],
            inner.typed(condition, FLAG) if condition.kind != "none" else None,
        )

    def _variation(self, node: Node, _: Type | None) -> Expression:
        if node.text != "what_if" or self.kinds == (SITE,):
            raise BadValue("`with` belongs in what_if(result with field = value), which works on one source.")
        figure, varied = self.node(node.parts[0]), self.field(node.parts[1].text)
        name, value = varied.name, self.typed(node.parts[2], varied.type)

        def evaluate(scope: Scope) -> Any:
            return figure.evaluate(scope.vary({name: value.evaluate(scope)}))

        return combine(evaluate, figure.type, [figure, value])

    def _call(self, node: Node, hint: Type | None) -> Expression:
        name, parts = node.text, node.parts
        if (form := f"{name}({_PARAMETER})") in self.values and len(parts) == 1:
            return self._instance(form, parts[0])
        if name == "given":
            return logic.join("and", [self._given(part) for part in parts])
        if name == "used" and len(parts) == 1:
            return self._used(parts[0])
        if name == "submitted" and len(parts) == 1:
            inner = replace(self, uncorrected=frozenset()).node(parts[0], hint)
            evaluate = inner.evaluate
            return Expression(lambda scope: evaluate(scope.submitted), inner.type, mentions=inner.mentions)
        if name == "lacking" and len(parts) == 2:
            subject = self.node(parts[0])
            return functions.lacking(subject, self._items(parts[1], subject, ("list",)))
        first = self.node(parts[0], hint if name in ("min", "max") else None)
        others = [self.node(part, first.type if name in ("min", "max") else None) for part in parts[1:]]
        return functions.call(name, [first, *others])

    def _instance(self, form: str, argument: Node) -> Expression:
        """A named expression with a parameter, such as `fits(x)`, with the argument put in its place."""

        def put(node: Node) -> Node:
            is_parameter = node.kind == "name" and node.text == _PARAMETER
            return argument if is_parameter else node._replace(parts=tuple(map(put, node.parts)))

        others = {name: source for name, source in self.values.items() if name != form}
        instance = replace(self, values=others).node(put(parse(self.values[form])))
        return instance._replace(mentions=(form, *instance.mentions))

    def _given(self, node: Node) -> Expression:
        name = self.meaning(node.text)
        if node.kind != "name" or (name not in self.vocabulary.groups and self.field(name).role != "input"):
            raise BadValue("given takes fields that an applicant can state. For a result, use computed.")
        return Expression(lambda scope: name in scope.given, FLAG, mentions=(name,))

    def _used(self, node: Node) -> Expression:
        if node.kind != "name" or self.kinds == (SITE,) or (entry := self.field(node.text)).role != "input":
            raise BadValue("used takes one input of a source.")
        return Expression(lambda scope: entry.name in scope[READ], FLAG, mentions=(entry.name,))


def _step_of(kind: Type) -> Type:
    """What is added to a temperature is a difference: 5 C more is 9 °F more, not 41."""
    if kind.dimension is DIMENSIONS["temperature"]:
        return Type("number", DIMENSIONS["temperature_difference"])
    return kind


def _choice(text: str, kind: Type) -> str:
    if kind.choices and text not in kind.choices.values:
        values = kind.choices.values
        raise BadValue(f"{text} is not a choice here.{suggestion(text, values)} Use {listing(values, 'or')}.")
    return text


def _literal(node: Node, hint: Type | None) -> Expression:
    if node.kind == "text":
        return (
            constant(_choice(node.text, hint), hint) if hint and hint.choices else constant(node.text, TEXT)
        )
    if node.kind == "date":
        try:
            return constant(date.fromisoformat(node.text), DATE)
        except ValueError:
            raise BadValue(f"{node.text} is not a date. Write year-month-day.") from None
    number, unit = float(node.text), plain_unit(node.unit)
    expected = hint.dimension if hint and hint.form == "number" else None
    if not node.unit:
        if expected is DIMENSIONS["fraction"] and number > 1:
            raise BadValue(f"{node.text} is more than the whole. Write {node.text}%.")
        # Zero needs no unit, except on a scale whose zero is a matter of convention.
        fits = expected is not None and (is_plain(expected) or (number == 0 and not expected.offsets))
        return constant(number, Type("number", expected) if fits else NUMBER)
    dimension = expected if expected and expected.accepts(unit) else dimension_of(unit)
    if dimension is None:
        raise BadValue(f"{quoted(node.unit)} is not a unit. The manual's field reference lists them.")
    if expected and dimension is not expected and not (is_plain(expected) and is_plain(dimension)):
        raise BadValue(f"{node.text} {node.unit} is in the wrong kind of unit. This needs {hint}.")
    return constant(dimension.convert(number, unit), Type("number", dimension))
