"""Refusing corrections and defaults that depend on themselves."""

from collections.abc import Iterator, Sequence

from ..calculate.plan import Plan
from ..language.expression import UNCORRECTED
from .rule import Rule

Node = tuple[str, str]


def find_cycle(plan: Plan, rules: Sequence[Rule]) -> list[str]:
    """The names and rule ids on one loop, or nothing."""
    correctors: dict[Node, list[Rule]] = {}
    averaged: dict[str, set[Node]] = {}
    for rule in rules:
        for kind in rule.kinds:
            for change in (change for check in rule.checks for change in check.changes):
                correctors.setdefault((kind, change.field), []).append(rule)
                if change.values[1:]:
                    averaged.setdefault(kind, set()).add((kind, change.field))
    # An added rule may have the same id as a shipped one, so a suffix tells them apart.
    labels = {rule: rule.id + UNCORRECTED * rule.file.shipped for rule in rules}
    by_id = {label: rule for rule, label in labels.items()}

    def needs(node: Node) -> Iterator[Node]:
        kind, name = node
        if name in by_id:
            others = set(by_id[name].kinds) - {kind}
            yield from (read for read in by_id[name].reads if read[0] not in others)
            return
        yield from plan.needs(kind, name.removesuffix(UNCORRECTED))
        yield from ((kind, labels[rule]) for rule in correctors.get(node, ()))
        if name in plan.steps.get(kind, ()) and plan.vocabulary.fields[name].role == "result":
            yield from averaged.get(kind, ())

    done: set[Node] = set()
    path: dict[Node, None] = {}

    def visit(node: Node) -> list[str]:
        if node in path:
            loop = [*list(path)[list(path).index(node) :], node]
            return [name.removesuffix(UNCORRECTED) for _, name in loop]
        if node not in done:
            path[node] = None
            for other in sorted(needs(node)):
                if names := visit(other):
                    return names
            del path[node]
            done.add(node)
        return []

    defaulted = [
        (kind, name) for name, defaults in plan.defaults.items() for each in defaults for kind in each.kinds
    ]
    return next(filter(None, map(visit, sorted({*correctors, *defaulted}))), [])
