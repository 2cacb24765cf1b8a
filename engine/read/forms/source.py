"""One source, as a form's entries fill it in."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ...model.display import listing
from ...model.fields import SITE, Field, Vocabulary
from ...model.problems import BadValue, Location, quoted
from ...model.submission import Origin, Stated
from ...model.units import DAYS_PER_YEAR
from ..binding.reading_notes import ReadingNote, Weight
from ..binding.values import read_value
from ..labels.lexicon import Ideas
from ..tree import Scalar

#: Two prints of one figure may differ by this share.
_SAME_SHARE = 0.002
#: For these dimensions the allowance is absolute: °R may be converted with 460 or 459.67, and psia with a
#: high site's atmosphere or 14.7.
_SAME_BY_UNIT = {"temperature": 0.5, "gauge_pressure": 4.0}
#: The largest share of an input that rounding may explain, since a whole number may well be exact.
_MOST_ROUNDING = 0.05


def agree(one: Stated, other: Stated, of: Field) -> bool:
    """Whether two values could be one, printed twice."""
    if not of.type.dimension:
        return str(one.value).casefold() == str(other.value).casefold()
    size, is_converted = abs(one.value), one.unit != other.unit
    slack = _SAME_BY_UNIT.get(of.type.dimension.name, _SAME_SHARE * size) if is_converted else 0
    is_rounded = is_converted or one.resolution != other.resolution
    rounding = max(one.resolution, other.resolution) / 2 if is_rounded else 0
    rounding = rounding if of.name.startswith("reported.") else min(rounding, _MOST_ROUNDING * size)
    return bool(abs(one.value - other.value) <= slack + rounding + 1e-9 * size)


def as_printed(value: Scalar) -> str:
    label = value.origin.label if value.origin else ""
    figure = f"{value.text[:60]} {'' if value.text.endswith('%') else value.unit}".strip()
    return f"{quoted(label)} = {figure} ({value.location})" if label else f"{figure} ({value.location})"


@dataclass
class FormSource:
    vocabulary: Vocabulary
    subjects: Ideas
    location: Location
    #: By the names that shipped files have for the fields.
    values: dict[str, Scalar] = field(default_factory=dict)
    reading_notes: list[ReadingNote] = field(default_factory=list)
    #: The intermediate values that it shows.
    shows: dict[str, str] = field(default_factory=dict)
    #: Fields that it gives in a way that cannot be used.
    asked: set[str] = field(default_factory=set)
    fields: dict[str, Field] = field(default_factory=dict)
    #: All the words in the statement that has a value at each place.
    words: dict[Location, str] = field(default_factory=dict)

    def field_of(self, name: str) -> Field:
        return self.fields.get(name) or self.vocabulary.inputs[self.vocabulary.current_name(name)]

    def typed(self, name: str, value: Scalar | None = None) -> Stated | None:
        value = value or self.values.get(name)
        try:
            return read_value(self.field_of(name), value) if value else None
        except BadValue:
            return None

    def has(self, *names: str) -> bool:
        return all(name in self.values or name in self.asked for name in names)

    def is_assumed(self, name: str) -> bool:
        return name in self.values and self.values[name].is_assumed

    def is_of_site(self, name: str) -> bool:
        return self.field_of(name).kinds == (SITE,)

    def _over_the_year(self, name: str, stated: Stated | None) -> Stated | None:
        days = self.typed("days_per_year") if name == "throughput" else None
        if stated and days and stated.unit.endswith("/day"):
            return stated._replace(value=stated.value * days.value / DAYS_PER_YEAR)
        return stated

    def agrees(self, name: str, value: Scalar) -> bool:
        given, other = (self._over_the_year(name, self.typed(name, each)) for each in (None, value))
        return bool(given and other and agree(given, other, self.field_of(name)))

    def note(self, weight: Weight, text: str, at: Location, names: Iterable[str] = ()) -> None:
        """A value for any of the fields in `names` answers it."""
        fields = tuple(self.field_of(name).name for name in names)
        self.reading_notes.append(ReadingNote(weight, text, at, fields))

    def pass_over(self, value: Scalar, why: str = "for reference") -> None:
        self.note(Weight.PASSED, f"{as_printed(value)}: {why}", value.location)

    def leave_unread(self, value: Scalar) -> None:
        self.note(Weight.UNREAD, as_printed(value), value.location)

    def ask(self, names: Sequence[str], value: Scalar, question: str) -> None:
        """A question about a value, which one for any of these fields answers."""
        self.asked.update(names)
        self.note(Weight.QUESTION, f"{as_printed(value)} {question}", value.location, names)

    def put(self, name: str, value: Scalar) -> None:
        try:
            stated = read_value(self.field_of(name), value)
        except BadValue as error:
            self.values.pop(name, None)
            self.ask([name], value, f"reads as {name}, but it {error}")
            return
        earlier = self.values.get(name)
        if name in self.asked:
            self.pass_over(value, f"one more value for {name}")
        elif earlier is None and stated:
            self.values[name] = value
        elif earlier and stated and not self.agrees(name, value):
            del self.values[name]
            self.asked.add(name)
            both = listing(map(as_printed, (earlier, value)))
            self.note(Weight.QUESTION, f"{both} both read as {name}. Which is it?", value.location, [name])
        elif earlier and stated:
            given = self.typed(name) or stated
            # The one with more digits is nearer to what was worked with.
            is_finer = stated.resolution < given.resolution / 2 and not name.endswith(
                ("temperature", "_pressure")
            )
            self.values[name], again = (value, earlier) if is_finer else (earlier, value)
            self.pass_over(again, f"{name} again")

    def assume(
        self, name: str, text: str, basis: str, like: Scalar | None = None, otherwise: str = ""
    ) -> None:
        """Give a field that the form implies and does not state. It may as well have meant `otherwise`."""
        if not self.has(name):
            value = like or Scalar(text, self.location)
            self.values[name] = value._replace(origin=Origin("", basis, otherwise=otherwise))

    def words_for(self, *names: str) -> list[str]:
        """The labels that these fields were read from, and the remarks beside them."""
        places = {self.values[name].location for name in names if name in self.values}
        return [self.words[each] for each in places if each in self.words]

    def drop(self, name: str, why: str) -> None:
        if value := self.values.pop(name, None):
            self.pass_over(value, why)

    def move(self, name: str, to: str) -> None:
        if value := self.values.pop(name, None):
            self.put(to, value)
