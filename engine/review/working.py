"""Laying out a source's calculation from its inputs to its results, by the cases that its worksheet took."""

import re
from collections.abc import Iterator
from typing import Any

from ..calculate.dependencies import SUBMITTED
from ..calculate.formula import Case
from ..calculate.plan import ENTERED
from ..calculate.sheet import Sheet, Site
from ..judge.assessment import Judge
from ..judge.corrections import applied, cases_of
from ..judge.figures import holding
from ..model.display import causes, digits, show
from ..model.fields import REPORTED, SITE, Field, Vocabulary
from ..model.released import LEAD
from ..model.review import Given, Worked, Working
from ..model.unknown import ABSENT, Unknown, same
from .arithmetic_lines import LineWriter, taken
from .flash import FlashView

_NAME = re.compile(r"[a-z]\w*(?:\.[a-z]\w*)*")


def _with_causes(value: Any, field: Field, vocabulary: Vocabulary) -> str:
    if type(value) is not Unknown:
        return show(value, field.type)
    return f"{show(value, field.type)} ({causes(value, vocabulary)})"


class _Layout:
    def __init__(self, sheet: Sheet, judge: Judge) -> None:
        self.sheet, self.plan, self.vocabulary = sheet, judge.corrected, judge.vocabulary
        self.flash = FlashView(sheet, self.vocabulary)
        self.symbols: dict[str, str] = {}
        self.inputs: list[Given] = []
        self.steps: list[Worked] = []

    def field(self, name: str) -> Field:
        """`submitted.x` and `based_on.x` are the field x of another worksheet."""
        fields = self.vocabulary.fields
        return fields.get(name) or fields[name.partition(".")[2]]

    def _label(self, name: str) -> str:
        field = self.field(name)
        if field.name == name:
            return field.label
        return f"{field.label} {'as stated' if name.startswith(SUBMITTED) else 'of the related source'}"

    def _in_words(self, expression: str) -> str:
        labels = self.vocabulary.labels
        return _NAME.sub(lambda name: labels.get(name[0]) or name[0].replace("_", " "), expression)

    def _is_worked(self, field: Field, case: Case | None) -> bool:
        """Whether it is a step, as opposed to a constant, a table's entry or a property of the site."""
        if field.role == "input" or field.kinds == (SITE,):
            return False
        written = case.value.written if case else None
        if written and written.shape == "if" and all(part.constant for part in written.parts[1:]):
            return field.role == "result"
        is_sum = bool(written and written.shape not in ("number", "table")) and field.type.form == "number"
        return field.role == "result" or is_sum or (case is not None and field.type.form == "fluid")

    def visit(self, name: str) -> str:
        """List a value after all that it is worked from, and give its symbol."""
        if name in self.symbols:
            return self.symbols[name]
        sheet, field = self.sheet, self.field(name)
        value, case = sheet[name], sheet.cases.get(name)
        own = field.symbol or field.label
        self.symbols[name] = (
            own if field.name == name else f"{own}_{'stated' if name.startswith(SUBMITTED) else 'base'}"
        )
        is_taken = name in sheet.pinned or (ENTERED, name) in sheet or field.name != name
        if not is_taken and self._is_worked(field, case):
            self._step(field, case, value)
        elif field.type.form == "fluid":
            self.inputs.append(
                Given("liquid_analysis", "", show(value, field.type), self.flash.origin(), field.label)
            )
        else:
            origin, symbol = self._origin(name, field), self.symbols[name] if field.symbol else ""
            self.inputs.append(Given(name, symbol, show(value, field.type), origin, self._label(name)))
        return self.symbols[name]

    def _step(self, field: Field, case: Case | None, value: Any) -> None:
        sheet, name, formula, numbers = self.sheet, field.name, "", ""
        if case and (written := taken(case.value, sheet).written):
            formula, numbers, _ = LineWriter(sheet, self.visit).line(case.value)
            for other in (name for each in case.compiled.requires for name in each.that.mentions):
                if other in self.vocabulary.fields:
                    self.visit(other)
            is_copy = written.shape == "name" or formula in self.symbols.values()
            if is_copy and field.role == "derived" and (field.detail or formula == self.symbols[name]):
                self.symbols[name] = formula
                return
            if any(part.type.form == "fluid" for part in written.parts):
                # An iteration, or a sum over components, is not one line of arithmetic.
                formula, numbers = case.note, ""
            elif written.shape == "number" or formula == self.symbols[name]:
                formula, numbers = "", ""
            elif is_copy or "?" in numbers:
                numbers = ""
        if field.type.form == "fluid":
            # The flash's table shows the fluid, or says why there is none.
            return
        if self.flash.explains(value):
            if field.role == "result":
                result = f"{show(value, field.type)} (see the flash above)"
                self.steps.append(Worked(name, field.symbol, "", "", result, "", field.label))
            return
        result, before = _with_causes(value, field, self.vocabulary), sheet.submitted[name]
        was = (
            _with_causes(before, field, self.vocabulary)
            if field.role == "result" and before is not ABSENT
            else result
        )
        self.steps.append(
            Worked(name, field.symbol, formula, numbers, result, was if was != result else "", field.label)
        )

    def for_all_units(self) -> None:
        """The working is for one unit, so the year's emissions are multiplied at the end."""
        count = self.sheet.count
        for name, _ in self.vocabulary.emitted.values() if count > 1 else ():
            field, one = self.field(name), self.sheet[name]
            if type(one) is float:
                formula, numbers = (
                    f"{field.symbol} × {self.visit(self.vocabulary.count)}",
                    f"{digits(one, 5)} × {count:,}",
                )
                label = f"{field.label} of all {count:,} units"
                self.steps.append(
                    Worked(name, "", formula, numbers, show(one * count, field.type), "", label)
                )

    def _origin(self, name: str, field: Field) -> str:
        sheet = self.sheet.site if field.kinds == (SITE,) else self.sheet
        if name.startswith(SUBMITTED):
            return "as submitted, before correction"
        if field.name != name:
            return f"from the source {show(sheet[name.partition('.')[0]], self.field('id').type)}"
        if name in sheet.pinned:
            return "this run's value"
        stated = sheet.stated.get(REPORTED + name if field.role == "result" else name)
        if correction := applied(sheet).get(name):
            was = (
                f"{stated.text} ({stated.location})"
                if stated and str(stated.location)
                else show(correction.before, field.type)
            )
            return f"corrected by {correction.rule.id} from {was}"
        if stated:
            leader, moved = self.plan.follows(sheet.kind).get(name, ("", ""))
            place = str(stated.location) or "stated"
            if moved and not same(sheet[name], stated.value):
                self.visit(moved)
                return f"{stated.text} ({place}), carried to the corrected {self._label(leader)} below"
            if stated.unit.endswith("/day"):
                self.visit("days_per_year")
            return (
                place
                if stated.text.replace("°", "") in show(sheet[name], field.type).replace("°", "")
                or not stated.unit
                else f"{place}, as {stated.text}"
            )
        case = sheet.cases.get(name)
        if case is None:
            return "not given"
        if field.linked and case.source == field.linked:
            return self._origin(field.linked, field)
        fields = self.vocabulary.fields
        used = [
            other
            for other in case.value.mentions
            if other in fields and other in sheet and sheet is self.sheet
        ]
        behind = (
            (sheet.cases.get(case.source) or sheet.site.cases.get(case.source))
            if field.role == "input"
            else None
        )
        if behind and not self._is_worked(fields[case.source], behind):
            return f"default: {case.note} {behind.cited}".rstrip()
        for other in used:
            self.visit(other)
        rule = f"{self._in_words(case.source)}. " if used and not case.basis else ""
        return f"{'default' if field.role == 'input' else 'method'}: {rule}{case.basis}".rstrip(": ")


def _is_telling(field: Field, sheet: Sheet, vocabulary: Vocabulary) -> bool:
    """A lesser pollutant's potential, say, is left out where it only repeats what is emitted."""
    if (value := sheet[field.name]) is ABSENT:
        return False
    if not field.detail or field.pollutant in ("", LEAD):
        return True
    return not any(same(value, sheet[name]) for name in vocabulary.emitted[field.pollutant])


def _lay_out(sheet: Sheet, case: str, judge: Judge) -> Working:
    layout, fields = _Layout(sheet, judge), judge.vocabulary.fields
    names = [name for name in judge.results[sheet.kind] if _is_telling(fields[name], sheet, judge.vocabulary)]
    names.sort(key=lambda name: name.endswith("_lb_hr") or name.startswith("max_"))
    for name in (*layout.flash.leading(), *names):
        layout.visit(name)
    layout.for_all_units()
    notes = tuple(remark.say(sheet) for remark in holding(judge.book.working_notes(), sheet))
    return Working(sheet.id, case, tuple(layout.inputs), tuple(layout.steps), notes, layout.flash.tables())


def workings(site: Site, judge: Judge) -> Iterator[Working]:
    recorded = Site(site.submission, site.as_of, judge.corrected, site.submitted.site)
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
                _with_causes(sheet[name], fields[name], judge.vocabulary),
                "",
                fields[name].label,
            )
            for name in figures
            if _is_telling(fields[name], sheet, judge.vocabulary)
        )
        yield Working(sheet.id, f"averaged by {applied(sheet)[averaged].rule.id}", (), tuple(means), ())
