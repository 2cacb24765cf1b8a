"""Recording a source's calculation as it runs, and laying it out from its inputs to its results."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from ..calculate.plan import ENTERED, selected
from ..calculate.sheet import Sheet, Site
from ..calculate.step import Step
from ..calculate.steps import FOLLOWS
from ..judge.assessment import Judge
from ..judge.corrections import CorrectingPlan, applied, cases_of
from ..judge.figures import holding
from ..model.display import causes, show
from ..model.fields import SITE, Field
from ..model.review import Given, Worked, Working
from ..model.unknown import ABSENT, Unknown, same
from .flash import FlashView
from .terms import Term

_TERMS = "terms"
_SUBMITTED = "submitted"
_NAME = re.compile(r"[a-z]\w*(?:\.[a-z]\w*)*")


class _RecordingPlan(CorrectingPlan):
    def field(self, name: str) -> Field:
        fields = self.vocabulary.fields
        return fields.get(name) or fields[name.partition(".")[2]]

    def symbol(self, name: str) -> str:
        field, owner = self.field(name), name.partition(".")[0]
        symbol = field.symbol or field.label
        return symbol if field.name == name else f"{symbol}_{'stated' if owner == _SUBMITTED else 'base'}"

    def label(self, name: str) -> str:
        field, owner = self.field(name), name.partition(".")[0]
        if field.name == name:
            return field.label
        return f"{field.label} {'as stated' if owner == _SUBMITTED else 'of the related source'}"

    def in_words(self, expression: str) -> str:
        labels = self.vocabulary.labels
        return _NAME.sub(lambda name: labels.get(name[0]) or name[0].replace("_", " "), expression)

    def shown(self, value: Any, field: Field) -> str:
        if type(value) is not Unknown:
            return show(value, field.type)
        return f"{show(value, field.type)} ({causes(value, self.vocabulary)})"

    def recorder(self) -> Callable[[Sheet, Step, Sequence[Any]], Any]:
        return self._record

    def _record(self, sheet: Sheet, step: Step, values: Sequence[Any]) -> Any:
        if self.field(step.name).type.form == "fluid" or any(
            type(each) not in (float, str) for each in values
        ):
            # An iteration, or a sum over components, is not one line of arithmetic.
            return step.equation(*values)
        inputs = zip(step.inputs, values, strict=True)
        result = step.equation(
            *(Term(value, self.symbol(name)) if type(value) is float else value for name, value in inputs)
        )
        if not isinstance(result, Term):
            return result
        sheet.setdefault(_TERMS, {})[step.name] = result
        return float(result)


class _Layout:
    def __init__(self, sheet: Sheet, plan: _RecordingPlan) -> None:
        self.sheet, self.plan = sheet, plan
        self.flash = FlashView(sheet, plan.vocabulary)
        self.seen: set[str] = set()
        self.inputs: list[Given] = []
        self.steps: list[Worked] = []

    def visit(self, name: str) -> None:
        if name in self.seen:
            return
        self.seen.add(name)
        sheet, field = self.sheet, self.plan.field(name)
        value = sheet[name]
        taken = name in sheet.pinned or (ENTERED, name) in sheet
        if name in self.plan.steps.get(sheet.kind, ()) and not taken:
            self._step(field, value)
        elif field.type.form == "fluid":
            self.inputs.append(
                Given("liquid_analysis", "", show(value, field.type), self.flash.origin(), field.label)
            )
        else:
            origin = self._origin(name, field)
            if origin is not None:
                symbol = self.plan.symbol(name) if field.symbol else ""
                self.inputs.append(
                    Given(name, symbol, show(value, field.type), origin, self.plan.label(name))
                )

    def _step(self, field: Field, value: Any) -> None:
        sheet, name = self.sheet, field.name
        step = selected(self.plan.steps[sheet.kind][name], sheet)
        for other in step.inputs if isinstance(step, Step) else ():
            self.visit(other)
        if field.type.form == "fluid":
            # The flash's table shows the fluid, or says why there is none.
            return
        if self.flash.explains(value):
            if field.role == "result":
                result = f"{show(value, field.type)} (see the flash above)"
                self.steps.append(Worked(name, field.symbol, "", "", result, "", field.label))
            return
        term = sheet.get(_TERMS, {}).get(name)
        symbol, result, before = self.plan.symbol(name), self.plan.shown(value, field), sheet.submitted[name]
        formula = term.formula if term is not None and term.formula != symbol else ""
        numbers = term.numbers if term is not None and any(sign in formula for sign in " (^") else ""
        if term is not None and not formula and field.role == "derived":
            return
        formula = formula or self.flash.formula(name)
        was = self.plan.shown(before, field) if field.role == "result" and before is not ABSENT else result
        self.steps.append(
            Worked(name, field.symbol, formula, numbers, result, was if was != result else "", field.label)
        )

    def _origin(self, name: str, field: Field) -> str | None:
        """None for a name that only stands for another, which is listed in its place."""
        sheet = self.sheet.site if field.kinds == (SITE,) else self.sheet
        if field.name != name:
            owner = name.partition(".")[0]
            return (
                "as submitted, before correction"
                if owner == _SUBMITTED
                else f"from the source {show(sheet[owner], self.plan.field(owner).type)}"
            )
        if name in sheet.pinned:
            return "this run's value"
        stated = sheet.stated.get(f"reported.{name}" if field.role == "result" else name)
        if correction := applied(sheet).get(name):
            was = (
                f"{stated.text} ({stated.location})"
                if stated and str(stated.location)
                else show(correction.before, field.type)
            )
            return f"corrected by {correction.rule.id} from {was}"
        if stated:
            leader, moved = FOLLOWS.get(sheet.kind, {}).get(name, ("", ""))
            place = str(stated.location) or "stated"
            if moved and not same(sheet[name], stated.value):
                self.visit(moved)
                return f"{stated.text} ({place}), carried to the corrected {self.plan.label(leader)} below"
            if stated.unit.endswith("/day"):
                self.visit("days_per_year")
            return (
                place
                if stated.text.replace("°", "") in show(sheet[name], field.type).replace("°", "")
                or not stated.unit
                else f"{place}, as {stated.text}"
            )
        default = sheet.assumed.get(name)
        if default is None:
            return "not given"
        used = [
            other
            for other in default.value.mentions
            if other in self.plan.vocabulary.fields and other in sheet
        ]
        for other in used:
            self.visit(other)
        if (
            field.role == "derived"
            and used == [default.source]
            and self.plan.field(used[0]).symbol == field.symbol
        ):
            return None
        rule = f"{self.plan.in_words(default.source)}. " if used and not default.basis else ""
        return f"{'default' if field.role == 'input' else 'method'}: {rule}{default.basis}".rstrip(": ")


@lru_cache(maxsize=32)
def _plan(judge: Judge) -> _RecordingPlan:
    return _RecordingPlan(judge.book.plan, judge.book.rules)


def _lay_out(sheet: Sheet, case: str, judge: Judge) -> Working:
    layout = _Layout(sheet, _plan(judge))
    names = [name for name in judge.results[sheet.kind] if sheet[name] is not ABSENT]
    names.sort(key=lambda name: name.endswith("_lb_hr") or name.startswith("max_"))
    for name in (*layout.flash.leading(), *names):
        layout.visit(name)
    notes = tuple(remark.say(sheet) for remark in holding(judge.book.working_notes, sheet))
    return Working(sheet.id, case, tuple(layout.inputs), tuple(layout.steps), notes, layout.flash.tables())


def workings(site: Site, judge: Judge) -> Iterator[Working]:
    recorded = Site(site.submission, site.as_of, _plan(judge), site.submitted.site)
    for sheet in recorded.sources():
        figures = judge.figures(sheet)
        averaged = next((name for name, change in applied(sheet).items() if change.cases), None)
        if averaged is None:
            yield _lay_out(sheet, "", judge)
            continue
        fields = judge.vocabulary.fields
        for case in cases_of(sheet, averaged):
            yield _lay_out(
                case,
                f"with the {fields[averaged].label} at {show(case[averaged], fields[averaged].type)}",
                judge,
            )
        means = (
            Worked(
                name,
                fields[name].symbol,
                "the mean of the runs",
                "",
                _plan(judge).shown(sheet[name], fields[name]),
                "",
                fields[name].label,
            )
            for name in figures
        )
        yield Working(sheet.id, f"averaged by {applied(sheet)[averaged].rule.id}", (), tuple(means), ())
