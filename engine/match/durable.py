"""The durable-rules matcher. This is the only file that imports it.

It drives the C module directly: the `Host` wrapper is ten times slower, swallows exceptions and runs
timer threads. Facts hold small integers only, which keeps clear of the module's faults with exponents,
strings, mixed types and a decimal-comma locale.
"""

import json
import threading
from collections.abc import Sequence
from typing import Any

import durable_rules_engine as rete

from .form import Fact, Network, Production

_OPERATORS = {"<": "$lt", "<=": "$lte", "==": "$eq", "!=": "$neq", ">=": "$gte", ">": "$gt"}
#: The module fails if over 64 branches of one node hold, so rules hang from gates in groups of this size.
_PER_GATE = 32
#: A fact may have 252 properties. Rulesets are split so that none reads more.
_SLOTS_PER_RULESET = 240
_RULES_PER_RULESET = 512
#: A rule that matches every fact. If it does not fire, the module has stopped matching, which would otherwise
#: look like an undecided condition.
_CANARY = "canary"
_LOCK = threading.Lock()


def _rule(gate: int, conditions: list[dict[str, Any]]) -> dict[str, Any]:
    return {"all": [{"m": {"$and": [{"$gt": {"gate": -gate}}, *conditions]}}]}


class _Ruleset:
    def __init__(self, productions: Sequence[Production]) -> None:
        self.labels = {f"r{index}": production.label for index, production in enumerate(productions)}
        self.slots = sorted({test.slot for production in productions for test in production.tests})
        rules = {_CANARY: _rule(0, [])}
        for index, (_, tests) in enumerate(productions):
            conditions = [{_OPERATORS[operator]: {f"s{slot}": 0}} for slot, operator in tests]
            rules[f"r{index}"] = _rule(1 + index // _PER_GATE, conditions)
        self.definition = json.dumps(rules)
        self.handle: int | None = None

    def match(self, fact: Fact) -> set[int]:
        known = "".join(f',"s{slot}":{fact[slot]}' for slot in self.slots if fact[slot] is not None)
        message = f'{{"id":1,"gate":1{known}}}'
        with _LOCK:
            # An interrupted match leaves its fact behind, so a handle is kept only after a clean one.
            handle, self.handle = self.handle, None
            if handle is None:
                handle = rete.create_ruleset("permitlint", self.definition)
            fired = _fire(handle, message)
            if _CANARY not in fired:
                raise RuntimeError("durable-rules stopped matching; set PERMITLINT_MATCHER=python")
            self.handle = handle
        return {self.labels[name] for name in fired - {_CANARY}}


def _fire(handle: int, message: str) -> set[str]:
    # A fact, since an event would fire only one of the rules that match.
    _, state = rete.assert_fact(handle, message)
    fired: set[str] = set()
    started = rete.start_action_for_state(handle, state)
    action = started and started[1]
    while action:
        fired.update(json.loads(action))
        action = rete.complete_and_start_action(handle, state)
    rete.retract_fact(handle, message)
    return fired


def build(productions: Sequence[Production]) -> Network:
    batches: list[list[Production]] = [[]]
    slots: set[int] = set()
    for production in productions:
        wanted = {test.slot for test in production.tests}
        if len(batches[-1]) == _RULES_PER_RULESET or len(slots | wanted) > _SLOTS_PER_RULESET:
            batches.append([])
            slots = set()
        batches[-1].append(production)
        slots |= wanted
    rulesets = [_Ruleset(batch) for batch in batches]
    return lambda fact: frozenset().union(*(ruleset.match(fact) for ruleset in rulesets))
