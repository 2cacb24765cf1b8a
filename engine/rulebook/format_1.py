"""What a rule folder of format 1 means, where that differs from format 2.

In format 1 a product of two quantities is a plain number that fits any unit, and every kind of source is one
of three. Its `values`, and cases with `then` and `otherwise`, are read in either format.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..language.compiler import Compiler
from ..language.conversion import is_plain, steps_for
from ..language.expression import Expression
from ..language.syntax import COMPARISONS, Node, parse
from ..model.fields import SITE, Choices, Field, Type
from ..model.problems import BadValue, Notice, quoted
from ..model.released import FORMAT_1_BOTH, FORMAT_1_KINDS, OTHER
from ..read.tree import Map, Scalar
from .pack import PackFile, texts


def subjects_in(file: PackFile, subjects: Mapping[str, tuple[str, ...]]) -> Mapping[str, tuple[str, ...]]:
    """The kinds that each word stands for in this file."""
    both = {FORMAT_1_BOTH: FORMAT_1_KINDS}
    if file.format > 1:
        return {**both, **subjects}
    rest = tuple(kind for kind in subjects["source"] if kind not in FORMAT_1_KINDS)
    return {**subjects, **both, OTHER: (OTHER, *(kind for kind in rest if kind != OTHER))}


def compiler_for(compiler: Compiler) -> Compiler:
    three = Type("choice", choices=Choices(dict.fromkeys((*FORMAT_1_KINDS, OTHER), ())))
    kind = Expression(
        lambda scope: scope.kind if scope.kind in FORMAT_1_KINDS else OTHER, three, mentions=("kind",)
    )
    return replace(compiler, has_dimensions=False, replaced={"kind": kind})


def first_kinds(files: Sequence[PackFile]) -> dict[str, tuple[str, ...]]:
    """The one kind that each of some fields began on."""
    listed = (each for file in files if file.shipped for each in file.entries("first_for"))
    return {name: (kind,) for kind, names in listed for name in texts(names)}


def default_kinds(field: Field, first: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
    """Where a default with no `for` holds. It does not spread to the kinds that took the field up later."""
    if field.added or {SITE, OTHER} & set(field.kinds):
        return field.kinds
    return (
        first.get(field.name) or tuple(kind for kind in field.kinds if kind in FORMAT_1_KINDS) or field.kinds
    )


def case_value(case: Map) -> Any:
    return case.get("value") or case.get("then") or case.get("otherwise")


def _reached(node: Node, compiler: Compiler, seen: frozenset[str] = frozenset()) -> Iterator[Node]:
    """A node and all under it, through the folder's own named values."""
    yield node
    if node.kind == "name" and node.text in compiler.values and node.text not in seen:
        yield from _reached(parse(compiler.values[node.text]), compiler, seen | {node.text})
    for part in node.parts:
        yield from _reached(part, compiler, seen)


def _mismatch(side: Node, wanted: Type | None, compiler: Compiler) -> str:
    """What a product really is, if it is held against another unit with nothing to convert it."""
    target, nodes = wanted.dimension if wanted else None, list(_reached(side, compiler))
    is_by_hand = any(each.kind == "as" or (each.kind == "number" and not each.unit) for each in nodes)
    if not target or is_plain(target) or is_by_hand or not any(each.kind in ("*", "/") for each in nodes):
        return ""
    real = replace(compiler, has_dimensions=True).node(side).type.dimension
    is_loose = compiler.node(side).type.dimension is None
    return (
        f"a product in {real.unit or 'no unit'} is taken as {target.unit}"
        if real and is_loose and steps_for(real, target) != ()
        else ""
    )


def note_products(file: PackFile, compiler: Compiler, written: Scalar, wanted: Type | None) -> None:
    """Give the file a notice for each product in an expression whose unit looks wrong."""
    whole = parse(written.text)
    pairs = [
        node.parts[::way] for node in _reached(whole, compiler) if node.kind in COMPARISONS for way in (1, -1)
    ]
    for side, *other in [(whole,), *pairs]:
        try:
            said = _mismatch(side, compiler.node(other[0]).type if other else wanted, compiler)
        except BadValue:
            # It has no meaning alone, as a choice has none, or it belongs inside a total.
            continue
        if said:
            remedy = "Format 1 does not convert it. Declare `format: 2`, or convert it by hand."
            message = f"In {quoted(' '.join(written.text.split()))}, {said}. {remedy}"
            file.notices[Notice(file.path, written.location, message)] = None
