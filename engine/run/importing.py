"""Gathering what several files say of one site, whether or not it is enough to check."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from ..judge.assessment import judge_for
from ..model.problems import InputError, Notice, Problem, quoted
from ..model.submission import Origin, Stated, Submission
from ..read.asides import Aside, Weight
from ..read.binding import gathered
from ..read.draft import Draft
from ..read.forms.joining import is_one_name
from ..read.values import read_value
from .checking import Checker
from .discovery import Input

_ONE_SITE = "Import one site's files at a time."


class Value(NamedTuple):
    stated: Stated
    path: str


@dataclass
class Part:
    """The site's own values or one source's, with what was not read beside them."""

    values: dict[str, Value] = field(default_factory=dict)
    asides: list[tuple[Aside, str]] = field(default_factory=list)


@dataclass
class Imported:
    site: Part = field(default_factory=Part)
    sources: list[Part] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def add_to_site(self, name: str, new: Value, answer: Stated | None) -> None:
        """`answer` is what `--set` gave, which settles a difference between files."""
        old = self.site.values.setdefault(name, new)
        if new.stated.is_assumed or is_one_name(str(old.stated.value), str(new.stated.value)):
            return
        if old.stated.is_assumed and old.stated != answer:
            self.site.values[name] = new
        elif answer:
            self.site.values[name] = Value(answer, new.path)
        elif name != "notes":
            said = f"{name} is {quoted(new.stated.text)} here, and {quoted(old.stated.text)} in {old.path}."
            remedy = f"{_ONE_SITE} If they are one site, choose with --set {name}=VALUE."
            raise InputError([Problem(new.path, new.stated.location, f"{said} {remedy}")])

    def add_source(self, part: Part) -> None:
        taken = {each.values["id"].stated.value for each in self.sources if "id" in each.values}
        if "id" in part.values and (name := part.values["id"].stated.value) in taken:
            stated, path = part.values["id"]
            text = next(each for number in count(2) if (each := f"{name} ({number})") not in taken)
            origin = Origin("", f"Another source has the id {name}. If they are one, join them.")
            part.values["id"] = Value(stated._replace(value=text, text=text, origin=origin), path)
        self.sources.append(part)


def _values(draft: Draft, checker: Checker) -> list[dict[str, Stated]]:
    """As a check would take them, where there is enough for one."""
    library, today = checker.library, checker.settings.today
    bound = draft.bound(library.vocabulary, checker.supplied)
    if not isinstance(bound, Submission):
        if draft.faults or draft.stopped:
            raise InputError(bound)
        return gathered(draft.tree, library.vocabulary, draft.path, checker.supplied)
    submission = judge_for(library.rulebook(bound.jurisdiction)).settle(bound, today)
    return [submission.stated, *(source.stated for source in submission.sources)]


def _add(draft: Draft, imported: Imported, checker: Checker) -> None:
    stated, path = _values(draft, checker), draft.path
    site, *sources = (Part({name: Value(each, path) for name, each in own.items()}) for own in stated)
    for each in draft.asides:
        own = stated[0 if each.source is None else each.source + 1]
        if not each.is_answered(own, stated[0]):
            (imported.site if each.source is None else sources[each.source]).asides.append((each, path))
    for name, value in site.values.items():
        given = checker.supplied.site.get(name)
        imported.add_to_site(
            name, value, given and read_value(checker.library.vocabulary.inputs[name], given)
        )
    for source in sources:
        imported.add_source(source)


def import_all(inputs: Iterable[Input | Problem], checker: Checker) -> Imported:
    """A file that cannot be read is among the problems, and costs no other its values."""
    imported = Imported()
    for item in (
        item for each in inputs for item in (checker.read(each) if isinstance(each, Input) else [each])
    ):
        try:
            if isinstance(item, Draft):
                _add(item, imported, checker)
            elif isinstance(item, Notice):
                imported.site.asides.append((Aside(Weight.PASSED, item.message, item.location), item.path))
            else:
                imported.problems.append(item)
        except InputError as error:
            imported.problems += error.problems
    ids = (each.values["id"].stated.value for each in imported.sources if "id" in each.values)
    imported.problems += checker.supplied.unmatched(ids)
    return imported
