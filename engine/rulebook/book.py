"""Everything that holds in one jurisdiction, compiled from its files and the general ones."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Any, Generic, NamedTuple, NoReturn, TypeVar, cast

from ..calculate.plan import Plan, steps_for, takes_default
from ..calculate.sheet import Default
from ..language.compiler import Compiler
from ..language.expression import NUMBER
from ..language.syntax import parse
from ..language.templates import deferred_template, template
from ..match.form import Matcher
from ..methods.tank_flash import Constants
from ..model.fields import Vocabulary
from ..model.problems import BadValue, refusal
from ..read.tree import Scalar
from .cases import as_expression
from .citations import citation, document_title
from .compiling import expression, kinds_of
from .components import read_components
from .cycles import find_cycle
from .pack import Faults, PackFile, located, read_all, text, texts
from .parts import Remark, Topic
from .rule import Rule
from .tables import read_table

_T = TypeVar("_T")


@dataclass(frozen=True, eq=False)
class Rulebook:
    plan: Plan
    #: In order of id.
    rules: tuple[Rule, ...]
    not_checked: tuple[Topic, ...]
    #: What a source's figures leave out.
    not_counted: tuple[Remark, ...]
    #: Other documented ways to work a figure, which a reported one may follow.
    alternatives: tuple[Remark, ...]
    #: Common mistakes, which may explain a reported figure that does not match.
    slips: tuple[Remark, ...]
    working_notes: tuple[Remark, ...]


def _once(file: PackFile, entry: Any, build: Callable[[], _T]) -> _T:
    """A vetted general file means the same in every state, so its entries compile once for all of them."""
    if file.jurisdiction or not file.vetted:
        return build()
    if id(entry) not in file.compiled:
        file.compiled[id(entry)] = build()
    return cast(_T, file.compiled[id(entry)])


class _Sides(NamedTuple, Generic[_T]):
    """Two versions of something: the one that shipped files see, and the one that added folders see."""

    shipped: _T
    added: _T

    def of(self, file: PackFile) -> _T:
        return self.shipped if file.shipped else self.added


class _Loader:
    def __init__(self, files: Sequence[PackFile], vocabulary: Vocabulary) -> None:
        self.files, self.vocabulary, self.faults = files, vocabulary, Faults()
        read_all(files)
        self.first_for = {
            name: (kind,)
            for file in files
            if file.shipped
            for kind, names in file.entries("first_for")
            for name in texts(names)
        }
        #: For an added rule or default, by the `id()` of its entry, the fields that `untie` makes it read as
        #: submitted.
        self.early: dict[int, frozenset[str]] = {}
        self.documents = self.named("documents", lambda _file, _name, entry: document_title(entry))
        tables, values = self.named("tables", self.table), self.named("values", self.value)
        shipped = Compiler(vocabulary, tables.shipped, values.shipped)
        self.compilers = _Sides(shipped, Compiler(vocabulary, tables.added, values.added, shipped=shipped))
        self.faults.raise_any()

    def named(self, section: str, read: Callable[[PackFile, str, Any], _T]) -> _Sides[dict[str, _T]]:
        found: _Sides[dict[str, _T]] = _Sides({}, {})
        for file in self.files:
            for name, entry in file.entries(section):
                with self.faults.at(file, entry):
                    if name in found.of(file):
                        raise BadValue(f"{name} is already one of the {section}. Choose another name.")
                    found.of(file)[name] = _once(file, entry, partial(read, file, name, entry))
        # Added folders see the shipped entries too. Values are not merged here, because a shipped value must
        # be compiled with the shipped names, so the compiler looks it up itself.
        return found if section == "values" else found._replace(added=found.shipped | found.added)

    def listed(self, section: str, read: Callable[[PackFile, Any], _T]) -> Iterator[_T]:
        for file in self.files:
            for entry in file.content.get(section, ()):
                with self.faults.at(file, entry):
                    yield _once(file, entry, partial(read, file, entry))

    def compiler_of(self, file: PackFile, entry: Any) -> Compiler:
        compiler, early = self.compilers.of(file), self.early.get(id(entry))
        return replace(compiler, uncorrected=early) if early else compiler

    def untie(self, loop: Sequence[str], rules: Sequence[Rule]) -> bool:
        """Have an added file read one name of a loop as submitted, if a shipped correction closes the loop.

        Its author cannot drop that correction, which any release may bring.
        """
        if not any(rule.file.shipped and rule.id in loop for rule in rules):
            return False
        for name, needed in pairwise(loop):
            entries = [rule.entry for rule in rules if rule.id == name and not rule.file.shipped]
            for file in (file for file in self.files if not file.shipped):
                entries += file.content.get("defaults", {}).get(name, ())
            mark = f"submitted.{needed}"
            is_field = needed in self.vocabulary.fields
            if is_field and (
                waiting := [each for each in entries if mark not in self.early.get(id(each), ())]
            ):
                for entry in waiting:
                    self.early[id(entry)] = self.early.get(id(entry), frozenset()) | {mark}
                return True
        return False

    def table(self, file: PackFile, name: str, entry: Any) -> Any:
        if "cite" in entry:
            citation(entry["cite"], self.documents.of(file))
        return read_table(file, name, entry, self.vocabulary)

    def value(self, file: PackFile, name: str, entry: Any) -> str:
        field = self.vocabulary.fields.get(file.meaning(name, self.vocabulary))
        if field and field.added != file.shipped:
            raise BadValue(f"{name} is already a field. Choose another name.")
        source = as_expression(file, entry).text
        if not file.vetted:
            parse(source)
        return source

    def default(self, file: PackFile, name: str, entry: Any) -> Default:
        everywhere = replace(self.compilers.of(file), kinds=("loading", "tank", "other"))
        field = everywhere.field(name)
        kinds = field.kinds if file.shipped or field.added else self.first_for.get(name, field.kinds)
        kinds = kinds_of(file, entry["for"]) if "for" in entry else kinds
        steps = [
            step for kind in kinds for step in steps_for(self.vocabulary).get(kind, {}).get(field.name, ())
        ]
        if field.required or (steps and not takes_default(field, kinds, steps)):
            raise BadValue(f"{name} is required or calculated, so it takes no default. Remove this one.")
        compiler = replace(self.compiler_of(file, entry), kinds=kinds)
        cited = citation(entry["cite"], self.documents.of(file)) if "cite" in entry else ""
        return Default(
            kinds,
            expression(file, compiler, entry["when"]) if "when" in entry else None,
            expression(file, compiler, entry["value"], field.type),
            text(entry, "value"),
            f"{text(entry, 'note')} {cited}".strip(),
        )

    def defaults(self) -> dict[str, list[Default]]:
        """A jurisdiction's come before the general ones, and an added folder's before the shipped."""
        found: dict[str, list[Default]] = {}
        for file in sorted(self.files, key=lambda file: (not file.jurisdiction, file.shipped)):
            for name, entries in file.entries("defaults"):
                for entry in entries:
                    with self.faults.at(file, entry):
                        default = _once(file, entry, partial(self.default, file, name, entry))
                        found.setdefault(file.meaning(name, self.vocabulary), []).append(default)
        return found

    def remark(self, file: PackFile, entry: Any) -> Remark:
        compiler = replace(self.compilers.of(file), kinds=kinds_of(file, entry["for"]))
        values = []
        for name, node in entry.get("set", {}).items():
            with located(file, node):
                field = compiler.field(name)
                values.append((field.name, expression(file, compiler, node, field.type)))
        when = expression(file, compiler, entry["when"]) if "when" in entry else None
        times = expression(file, compiler, entry["times"], NUMBER) if "times" in entry else None
        say = (deferred_template if file.vetted else template)(text(entry, "say"), compiler)
        return Remark(say, compiler.kinds, when, tuple(values), texts(entry.get("results")) or ("",), times)

    def constants(self) -> Constants:
        shipped, *added = (file for file in self.files if "components" in file.content)
        for file in added:
            with self.faults.at(file, file.content["components"]):
                raise BadValue("The components' constants cannot be changed. Remove this section.")
        section = shipped.content["components"]
        return _once(shipped, section, partial(read_components, section))

    def topics(self) -> Iterator[Topic]:
        for file in self.files:
            listed = file.content.get("not_checked", ())
            for entry in [listed] if isinstance(listed, Scalar) else listed:
                with self.faults.at(file, entry):
                    if isinstance(entry, Scalar):
                        yield Topic(" ".join(entry.text.split()), None)
                    else:
                        yield Topic(
                            text(entry, "say"), expression(file, self.compilers.of(file), entry["when"])
                        )

    def rules(self, matcher: Matcher) -> list[Rule]:
        """A folder's rule that has the id of one of ours runs beside it, and never in its place."""

        def compiled(file: PackFile, entry: Any) -> Rule:
            return Rule(file, entry, self.compiler_of(file, entry), self.documents.of(file), matcher)

        found: dict[tuple[str, bool], Rule] = {}
        for rule in self.listed("rules", compiled):
            with self.faults.at(rule.file, rule.entry):
                if first := found.get((rule.id, rule.file.shipped)):
                    place = first.entry.location.within(first.file.path)
                    raise BadValue(
                        f"The id {rule.id} is repeated; it is first used at {place}. Give this rule its own."
                    )
                found[rule.id, rule.file.shipped] = rule
        return [found[name] for name in sorted(found)]


def _refuse_cycle(loop: Sequence[str], rules: Sequence[Rule], files: Sequence[PackFile]) -> NoReturn:
    places = [(rule.file, rule.entry) for rule in rules if rule.id in loop]
    places += [(file, entry) for file in files for name, entry in file.entries("defaults") if name in loop]
    file, entry = min(places, key=lambda place: place[0].shipped)
    message = f"These form a cycle, each needing the next: {' -> '.join(loop)}."
    raise refusal(
        file.path, f"{message} Read one of them as submitted(...), or drop a correction.", entry.location
    )


def load_rulebook(files: Sequence[PackFile], vocabulary: Vocabulary, matcher: Matcher) -> Rulebook:
    loader = _Loader(files, vocabulary)
    book = Rulebook(
        plan=Plan(vocabulary, loader.defaults(), loader.constants()),
        rules=tuple(loader.rules(matcher)),
        not_checked=tuple(loader.topics()),
        not_counted=tuple(loader.listed("not_counted", loader.remark)),
        slips=tuple(loader.listed("slips", loader.remark)),
        working_notes=tuple(loader.listed("working_notes", loader.remark)),
        alternatives=tuple(loader.listed("alternatives", loader.remark)),
    )
    loader.faults.raise_any()
    if all(file.vetted for file in files):
        return book
    # A loop that no correction is part of exists in the as-submitted column too, so `untie` cannot break it.
    if loop := find_cycle(book.plan, ()):
        _refuse_cycle(loop, book.rules, files)
    while loop := find_cycle(book.plan, book.rules):
        if not loader.untie(loop, book.rules):
            _refuse_cycle(loop, book.rules, files)
        plan = Plan(vocabulary, loader.defaults(), book.plan.constants)
        book = replace(book, plan=plan, rules=tuple(loader.rules(matcher)))
    return book
