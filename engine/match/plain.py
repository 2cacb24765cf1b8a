"""The plain matcher: used where durable-rules is not installed, and the reference for it."""

from collections.abc import Sequence

from .form import OPERATORS, Fact, Network, Production


def build(productions: Sequence[Production]) -> Network:
    def match(fact: Fact) -> frozenset[int]:
        return frozenset(
            label
            for label, tests in productions
            if all(fact[slot] is not None and OPERATORS[operator](fact[slot], 0) for slot, operator in tests)
        )

    return match
