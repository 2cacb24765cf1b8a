"""What one value on a form means, from its label, its column's heading and its section."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...model.fields import SERIES, Field, plain_name
from ..labels.label import Label, read_label
from ..labels.lexicon import Ideas, Sense, lexicon, symbol_key
from ..labels.senses import Asked, Match, context_of, loose_senses_of, senses_of
from ..labels.written_units import Unit
from ..tables.headers import Headers, unit_fault
from .lines import Statement, Value

DISMISSED = Sense("dismissed by the column file", is_field=False)
_MOST_SECTION_WORDS = 12
_LONGEST_SYMBOL = 5
_EQUATION = re.compile(r"\S\s*=\s*\S|\w\s*[*×^]\s*[\w(]")
#: The working that follows a label, as in `Loading loss = 12.46 SPM/T (lb/Mgal)`, short of its unit.
_WORKING = re.compile(r"=(?![^()]*\))\s*\S.*?(?=\s\([^()=]*/[^()=]*\)\W*$|$)", re.DOTALL)
_NOT_AN_ID = re.compile(r"ap-?42|\bepa\b|\btable\b|\bsection\b|\bchapter\b|(\S+\s+){5}", re.IGNORECASE)


class Entry(NamedTuple):
    statement: Statement
    value: Value
    #: Empty if it is not understood.
    matches: tuple[Match, ...]
    #: Its label and the cell beside it give different units.
    other_unit: str = ""

    @property
    def label(self) -> str:
        return f"{self.statement.label} {self.value.heading.case}".strip()

    @property
    def name(self) -> str:
        return self.matches[0].sense.name if self.matches else ""

    @property
    def field(self) -> Field | None:
        return self.matches[0].field if self.matches else None

    @property
    def is_guess(self) -> bool:
        """Whether the match rests on little but the unit, and so is no sign of what the form calculates."""
        return bool(self.matches) and self.matches[0].is_loose and self.matches[0].score < 1

    @property
    def is_clerical(self) -> bool:
        return self.name in ("clerical details", "the elevation", "id")

    @property
    def is_input(self) -> bool:
        """Whether it is a number that a calculation takes."""
        is_figure = self.value.is_number and not self.statement.gives_way and not self.is_guess
        return bool(is_figure and self.field and self.field.type.dimension and not self.is_result)

    @property
    def is_result(self) -> bool:
        return self.name.startswith("reported.") and not self.is_guess

    @property
    def is_emission(self) -> bool:
        """Whether it is a result in tons or pounds."""
        return self.is_result and self.matches[0].unit.is_of("mass")


def plain_match(field: Field, unit: Unit) -> Match:
    return Match(Sense(field.name, is_field=True), field, unit)


def _mapped(statement: Statement, value: Value, headers: Headers) -> tuple[Match, ...]:
    with_case = f"{statement.label} {value.heading.case}"
    for label in (with_case, statement.label, *statement.words):
        if meaning := headers.mapped(label):
            own = value.unit or read_label(with_case).unit or Unit()
            unit = Unit(meaning.unit) if meaning.unit and not value.unit else own
            return (plain_match(meaning.field, unit) if meaning.field else Match(DISMISSED, None, unit),)
    return ()


def _by_name(label: str, value: Value, headers: Headers) -> tuple[Match, ...]:
    """A field that forms have no words for is still read under its own name."""
    meaning = headers.meaning(label)
    field, unit = meaning.field, value.unit or Unit(meaning.unit)
    if not field or field.type.form in SERIES or field.name in ("notes", "kind", "permit") or field.is_recent:
        return ()
    is_own_name = plain_name(label).startswith(plain_name(field.name))
    fits = value.is_number == bool(field.type.dimension) and not unit_fault(meaning._replace(unit=unit.text))
    return (plain_match(field, unit),) if is_own_name and fits else ()


def _labels(statement: Statement, value: Value) -> list[Label]:
    """Each cell of words as the label, with the others as its remarks. An equation is no part of one."""
    words = [each for each in statement.words if not _EQUATION.search(each)] or statement.words[:1]
    words = [_WORKING.sub("", each) for each in words]
    texts, symbols = [" ".join(words)], {symbol_key(statement.symbol)} - {""}
    if words[1:]:
        texts += [" ".join((each, *(f"[{other}]" for other in words if other != each))) for each in words]
    elif statement.remark and len(texts[0].strip("=: ")) <= _LONGEST_SYMBOL:
        # It may be a symbol that happens to be a word, with its description to the right.
        texts.insert(
            len(texts) * bool(read_label(texts[0]).whole.ideas - {"source"}),
            _WORKING.sub("", statement.remark),
        )
    labels = [read_label(f"{text}, {value.heading.case}") for text in texts]
    return [label._replace(symbols=label.symbols | symbols) for label in labels]


def _context(section: str, subjects: Ideas, headers: Headers) -> Ideas:
    # A label whose value was left blank looks like a heading.
    own = headers.senses(section, subjects)
    is_label = any(
        each.field and each.score >= 2 and not each.field.name.startswith("reported.") for each in own
    )
    return frozenset() if is_label or len(section.split()) > _MOST_SECTION_WORDS else context_of(section)


def _as_words(label: Label, value: Value, subjects: Ideas, headers: Headers) -> tuple[Match, ...]:
    has_unit = any(unit and unit.text for unit in (label.unit, value.unit))
    is_code = value.cell.text.isdecimal() and label.whole.ideas & lexicon().groups["coded"]
    if has_unit or (value.is_number and not is_code):
        return ()
    matches = senses_of(Asked(label, None, subjects), headers.vocabulary)
    is_no_id = bool(_NOT_AN_ID.search(value.cell.text.partition("(")[0]))
    # `Tank` or `Source` alone may as well head a description.
    if label.whole.ideas <= lexicon().groups["bare_subjects"]:
        is_no_id = is_no_id or not re.search(r"\d|^\S+$", value.cell.text)
    return () if is_no_id and any(each.sense.name == "id" for each in matches) else matches


def _as_number(label: Label, value: Value, subjects: Ideas, context: Ideas) -> Asked:
    unit = value.unit if value.unit and value.unit.text else label.unit or value.unit or Unit()
    if label.unit and label.unit.plain.startswith(f"{unit.plain}/"):
        # `Barrels per year` beside `bbl`.
        unit = label.unit
    whole, head = (each._replace(ideas=each.ideas | unit.ideas) for each in (label.whole, label.head))
    # A total is not of the section that it happens to follow.
    lent = context - {"working", "breathing"} if "total" in whole.ideas else context
    exclusive = (pair for pair in lexicon().opposites if pair & lexicon().groups["one_or_other"])
    lent = lent.difference(*(pair for pair in exclusive if pair & whole.ideas))
    return Asked(label._replace(whole=whole, head=head), unit, subjects, lent)


def _readings(statement: Statement, value: Value, headers: Headers, subjects: Ideas) -> Iterator[Entry]:
    """From the surest way of reading it to the loosest."""
    labels, context = _labels(statement, value), _context(statement.section, subjects, headers)
    for match in (senses_of, loose_senses_of):
        for label in labels:
            if match is senses_of:
                yield Entry(statement, value, _as_words(label, value, subjects, headers))
            if value.is_number and (
                matches := match(_as_number(label, value, subjects, context), headers.vocabulary)
            ):
                yield Entry(statement, value, matches, _other_unit(label, matches[0]))
        yield Entry(statement, value, _by_name(statement.label, value, headers))


def entry(statement: Statement, value: Value, headers: Headers, subjects: Ideas | None = None) -> Entry:
    mapped = Entry(statement, value, _mapped(statement, value, headers))
    readings = () if mapped.matches else _readings(statement, value, headers, subjects or lexicon().subjects)
    return next((each for each in readings if each.matches), mapped)


def _other_unit(label: Label, match: Match) -> str:
    dimension = match.field.type.dimension if match.field else None
    own = label.unit.completed(label.whole.ideas) if label.unit else Unit()
    if not dimension or not dimension.accepts(own.plain) or not dimension.accepts(match.unit.plain):
        return ""
    differs = dimension.convert(1, own.plain) != dimension.convert(1, match.unit.plain)
    return own.text if differs and dimension.name != "fraction" else ""


def names_words(label: str, headers: Headers) -> bool:
    """Whether a label is that of a name or a choice."""
    if meaning := headers.mapped(label.rstrip(": ")):
        return not meaning.dimension
    return bool(headers.senses(label, is_number=False))
