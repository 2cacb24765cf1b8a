"""From a column's entries to a source's fields. What is in doubt becomes a question."""

from collections.abc import Sequence

from ...model.display import listing
from ...model.fields import SITE
from ...model.problems import BadValue, quoted
from ...model.submission import Origin, Stated
from ..binding.reading_notes import Weight
from ..labels.lexicon import lexicon
from ..labels.senses import Match
from ..tables.decimal_commas import with_points
from ..tree import Scalar
from .choices import choices_in, decoded, is_a_choice, says_nothing
from .lines import Line
from .meanings import Entry
from .source import FormSource, as_printed

#: With no unit, a temperature this high is more likely in °R than in °F.
_RANKINE_FROM = 350


def scalar(entry: Entry, match: Match | None = None) -> Scalar:
    cell, unit = entry.value.cell, match.unit if match else entry.value.unit
    origin = Origin(entry.label)
    return Scalar(cell.text, entry.value.location, unit.text if unit else "", cell.places, origin)


class Filler:
    def __init__(self, source: FormSource, lines: Sequence[Line], mark: str | None) -> None:
        self.source, self.lines, self.mark = source, lines, mark

    def pointed(self, entry: Entry, match: Match) -> Scalar:
        value = scalar(entry, match)
        if entry.value.cell.fault:
            raise BadValue(entry.value.cell.fault)
        if entry.value.unit and value.unit == "%" and not match.sense.name.endswith("efficiency"):
            # A % in the next cell belongs to the number, so `1 | %` is 1%. Passed on as a header's unit, it
            # would leave a bare 1 unclear.
            value = value._replace(text=f"{value.text.removesuffix('%')}%")
        if entry.other_unit:
            raise BadValue(f"is in {value.unit}, and its label says {entry.other_unit}. Which is it?")
        return value if entry.value.cell.exact else value._replace(text=with_points(value.text, self.mark))

    def typed(self, entry: Entry) -> Stated | None:
        try:
            return self.source.typed(entry.name, self.pointed(entry, entry.matches[0]))
        except BadValue:
            return None

    def agrees(self, entry: Entry, match: Match) -> bool:
        try:
            return bool(match.field) and self.source.agrees(match.sense.name, self.pointed(entry, match))
        except BadValue:
            return False

    def _unread(self, entry: Entry) -> None:
        statement, value = entry.statement, scalar(entry)
        is_listed = is_a_choice(" ".join(statement.words), statement.is_lookup)
        is_table = statement.is_lookup and (statement.values[1:] or not statement.words or is_listed)
        if is_table or statement.is_prose or (is_listed and not value.unit):
            self.source.pass_over(value)
        else:
            self.source.leave_unread(value)

    def _words(self, entry: Entry) -> None:
        """The words choose among the label's meanings: `Service` may head a liquid, or a truck's service."""
        source, said = self.source, []
        for match in entry.matches:
            name, value = match.sense.name, scalar(entry)
            source.fields[name] = field = match.field or source.field_of(name)
            if entry.value.is_number and field.type.choices:
                value = value._replace(text=decoded(entry, name, self.lines) or value.text)
            given = choices_in(name, field, value)
            said += [each for each in given if source.typed(*each) and self._belongs(each[0])]
        for name, value in said:
            # A form may give several names, such as an EPN and a FIN. The first is taken.
            keeps_first = source.field_of(name).type.form == "text" or entry.statement.gives_way
            if name not in source.values or not keeps_first:
                source.put(name, value)
        is_first = entry.value == entry.statement.values[0] or entry.value.heading.name
        matters = all(each.sense.matters for each in entry.matches)
        matters = matters and not says_nothing(entry.value.cell.text)
        if not said and is_first and (entry.value.is_number or matters):
            self._unread(entry)

    def _belongs(self, name: str) -> bool:
        kinds = {SITE, *(lexicon().kinds[each] for each in self.source.subjects)}
        return not kinds.isdisjoint(self.source.field_of(name).kinds)

    def _intermediate(self, entry: Entry, match: Match) -> None:
        source, sense, value = self.source, match.sense, scalar(entry, match)
        source.shows[sense.name] = "" if entry.statement.gives_way else value.text
        if sense.is_usual(value.text) or source.has(sense.unless) or entry.statement.gives_way:
            source.pass_over(scalar(entry), sense.name)
        elif sense.ask:
            source.ask((), value, f"is {sense.name}. {sense.ask}")
        else:
            source.leave_unread(value)

    def _number(self, entry: Entry, match: Match) -> None:
        source, name = self.source, match.sense.name
        try:
            value = self.pointed(entry, match)
            typed = source.typed(name, value)
            if typed and name.endswith("temperature") and not value.unit and typed.value > _RANKINE_FROM:
                raise BadValue("has no unit. Is it in °R?")
        except BadValue as error:
            source.ask([name], scalar(entry, match), f"reads as {name}, but it {error}")
            return
        if match.is_loose and not source.has(name):
            source.note(Weight.LOOSE, f"{as_printed(value)} was taken as {name}", value.location)
            basis = (
                f"Taken from {quoted(entry.label)} at {value.location}, though not every word of it is known."
            )
            value = value._replace(origin=Origin(entry.label, basis))
        source.put(name, value)

    def take(self, entry: Entry, match: Match) -> None:
        if match.field is None:
            self._intermediate(entry, match)
            return
        self.source.fields[match.sense.name] = match.field
        if self._belongs(match.sense.name):
            self._number(entry, match)
        else:
            self._unread(entry)

    def _take_what_is_left(self, entry: Entry) -> None:
        """For a label that means several things, or one that gives way to a plainer label."""
        source, matches, first = self.source, entry.matches, entry.matches[0]
        free = [each for each in matches if not (each.field and source.has(each.sense.name))]
        likely = [each for each in matches if each.score == first.score or not first.is_loose]
        same = next((each for each in likely if self.agrees(entry, each)), None)
        if first.is_loose:
            # A loose match keeps only its best meaning, since the next is too far from the label's words. If
            # it rests on the unit alone, any meaning that is still free will do.
            free = [each for each in free if each.score == first.score or first.score < 1]
            free = [each for each in free if each.score == free[0].score]
        if same and (first.yields or first.is_loose or not free):
            self.take(entry, same)
        elif entry.statement.gives_way and (len(free) != len(matches) or entry.statement.values[1:]):
            source.pass_over(scalar(entry))
        elif not free and not first.yields and not first.is_loose:
            self.take(entry, first)
        elif free and all(each.sense.twin for each in free):
            for each in free:
                self.take(entry, each)
        elif len(free) == 1 or (free and first.yields):
            self.take(entry, free[0])
        elif not free or first.is_loose:
            self._unread(entry)
        else:
            names = [each.sense.name for each in free]
            source.ask(names, scalar(entry), f"could be {listing(names, 'or')}. Which is it?")

    def fill(self, entries: Sequence[Entry]) -> None:
        for entry in sorted(entries, key=_turn):
            if entry.field and not entry.field.type.dimension:
                self._words(entry)
            elif entry.field and not _is_plain(entry):
                self._take_what_is_left(entry)
            elif entry.matches:
                self.take(entry, entry.matches[0])
            elif entry.value.is_number:
                self._unread(entry)


def _is_plain(entry: Entry) -> bool:
    first = entry.matches[0]
    return not (entry.statement.gives_way or first.is_loose or first.yields or entry.matches[1:])


def _turn(entry: Entry) -> tuple[float, ...]:
    """The order to fill fields in, with the clearest labels first.

    The days per year come early, since they are needed to compare a daily throughput with a yearly one.
    """
    if not entry.field:
        return (2,)
    first = entry.matches[0]
    looseness = -first.score if first.is_loose else 0
    is_later = entry.name != "days_per_year"
    is_ambiguous = len(entry.matches) > 1
    return entry.statement.gives_way, first.is_loose, looseness, first.yields, is_ambiguous, is_later
