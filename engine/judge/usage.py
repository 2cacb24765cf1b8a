"""Which stated inputs played no part, found from what the calculation and the rules read."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from ..calculate.plan import Plan
from ..calculate.sheet import Sheet, Site
from ..language.expression import READ, UNCORRECTED
from ..model.display import listing, show
from ..model.fields import REPORTED, Field
from ..model.unknown import same
from ..rulebook.rule import Rule

#: A worksheet's key for the inputs that a finding should point at, by the derived value that it tests.
BEHIND = "inputs behind"
_BY_RULES = "names read by rules"
_MOST_REMEMBERED = 1024


class Usage:
    """Gives the derived text `unused_inputs`."""

    def __init__(self, plan: Plan, rules: Sequence[Rule]) -> None:
        self.plan = plan
        self.rules = [rule for rule in rules if not (rule.range_check or rule.for_each_figure)]
        self.inputs = plan.vocabulary.inputs
        self.field = plan.vocabulary.current_name("unused_inputs")
        self._watched = lru_cache(maxsize=None)(self._watch)
        self._causes: dict[tuple[Any, ...], str] = {}

    def _watch(self, kind: str) -> frozenset[str]:
        """The inputs to report if they go unused.

        An added folder's fields are left out, since only their author knows what they are for.
        """
        fields = (self.inputs[name] for name in self.plan.feeding(kind))
        return frozenset(
            each.name
            for each in fields
            if not (kind in each.describes or each.selects or each.required or each.added)
            and not each.name.startswith(REPORTED)
        )

    def _is_default(self, sheet: Sheet, name: str) -> bool:
        """Whether the stated value is only the default.

        Templates fill such a value in on every row, so it is not worth reporting as unused.
        """
        for default in self.plan.cases_for(sheet.kind, name):
            if not default.when or default.when.evaluate(sheet) is True:
                return same(default.value.evaluate(sheet), sheet[name])
        return self.inputs[name].unusual and sheet[name] is False

    def _read_by_rules(self, site: Site) -> dict[str, set[Any]]:
        """The names that the rules read, by source.

        Conditions are evaluated lazily, so a part that does not affect the outcome reads nothing.
        """
        if _BY_RULES not in site:
            first, fresh = (Site(site.submission, site.as_of, self.plan) for _ in range(2))
            for sheet in first.sources():
                for rule in (rule for rule in self.rules if _applies(rule, sheet)):
                    for condition in filter(None, (rule.when, *(check.condition for check in rule.checks))):
                        condition.evaluate(fresh.sheet(sheet.id))
            found: dict[str, set[Any]] = site.setdefault(_BY_RULES, {})
            for sheet in fresh.family:
                found.setdefault(sheet.id, set()).update(sheet)
            first.release()
            fresh.release()
        return site[_BY_RULES]  # type: ignore[no-any-return]

    def _choices_that_read(self, sheet: Sheet, name: str, selector: Field) -> Iterator[str]:
        for choice in selector.type.choices.values if selector.type.choices else ():
            trial = sheet.vary({selector.name: choice})
            for result in self.plan.vocabulary.results:
                _ = trial[result]
            if name in trial:
                yield f"`{choice}`"

    def _cause(self, sheet: Sheet, name: str) -> str:
        """The choice that leaves an input unread, if another choice would read it."""
        selectors = [each for each in self.inputs.values() if each.selects and sheet.kind in each.kinds]
        key = (sheet.kind, name, sheet.given, *(sheet[each.name] for each in selectors))
        if key not in self._causes:
            if len(self._causes) > _MOST_REMEMBERED:
                self._causes.clear()
            trials = ((each, list(self._choices_that_read(sheet, name, each))) for each in selectors)
            self._causes[key] = next(
                (
                    f", because the {each.label} is `{sheet[each.name]}` rather than {listing(choices, 'or')}"
                    for each, choices in trials
                    if choices and type(sheet[each.name]) is str
                ),
                "",
            )
        return self._causes[key]

    def unused(self, corrected: Sheet) -> str:
        """Sentences that name the source's unused inputs, one for each cause. Empty if there are none."""
        unread = (corrected.stated.keys() & self._watched(corrected.kind)) - corrected[READ]
        if not unread:
            return ""
        site = Site(corrected.site.submission, corrected.site.as_of, self.plan)
        sheet = site.sheet(corrected.id)
        names = [name for name in sorted(unread) if not self._is_default(sheet, name)]
        held = self._read_by_rules(corrected.site).get(sheet.id, set()) if names else set()
        names = [name for name in names if name not in held and name + UNCORRECTED not in held]
        by_cause: dict[str, list[str]] = {}
        for name in names:
            said = f"{self.inputs[name].label} ({show(sheet[name], self.inputs[name].type)})"
            by_cause.setdefault(self._cause(sheet, name), []).append(said)
        site.release()
        corrected[BEHIND] = {self.field: names}
        return " ".join(
            f"The stated {listing(said)} {'are' if said[1:] else 'is'} not used{cause}."
            for cause, said in by_cause.items()
        )


def _applies(rule: Rule, sheet: Sheet) -> bool:
    in_play = sheet.kind in rule.kinds and rule.in_force(sheet.site.as_of)
    return in_play and (rule.when is None or rule.when.evaluate(sheet) is not False)
