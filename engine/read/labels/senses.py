"""Which fields or intermediate values a label could mean, given its unit and where it stands."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...model.fields import Field, Vocabulary
from ...model.released import LEAD
from ...model.units import UNQUALIFIED_PRESSURES, dimension_of
from .label import Label, Wording, read_label
from .lexicon import Ideas, Sense, lexicon
from .written_units import Unit

#: The idea of words that belong to no field or intermediate value. A label that has it matches none.
_OTHER = "other"
_MOST_UNKNOWN_WORDS = 3
#: The score of a match on a known symbol of several letters, which beats any loose match on words.
_BY_SYMBOL = 9


class Asked(NamedTuple):
    label: Label
    #: None where the value is words, and not a number.
    unit: Unit | None
    subjects: Ideas
    #: The ideas that the section's heading adds to the label's own.
    context: Ideas = frozenset()


class Match(NamedTuple):
    sense: Sense
    #: None for an intermediate value.
    field: Field | None
    #: Its unit, completed from its words.
    unit: Unit
    #: The label's ideas, with any that the match took from the context.
    ideas: Ideas = frozenset()
    score: float = 0
    #: It holds only if nothing else gives the field.
    yields: bool = False
    #: It rests on a symbol alone, or passes over a word that is not known.
    is_loose: bool = False


def _unit_fit(sense: Sense, field: Field | None, unit: Unit | None) -> float | None:
    """None if the unit rules the sense out. Otherwise what to add to the score."""
    if field is None:
        return 0 if unit is not None and (not sense.units or unit.is_of(sense.units)) else None
    dimension = field.type.dimension
    if unit is None or dimension is None:
        return 0 if unit is None and dimension is None else None
    if not unit.text:
        needs_one = dimension.choices or field.unit_in_name
        return -0.5 if needs_one else 0
    if dimension.name == "number":
        return 0 if unit.text == "fraction" else None
    is_unclear_pressure = dimension.name == "gauge_pressure" and unit.plain in UNQUALIFIED_PRESSURES
    return 0 if dimension.accepts(unit.plain) or is_unclear_pressure else None


def _fitting(asked: Asked, vocabulary: Vocabulary) -> Iterator[Match]:
    """Each sense that the unit allows."""
    units = [asked.unit]
    if asked.unit:
        units = [asked.unit.completed(asked.label.whole.ideas), asked.unit]
        if asked.unit.plain in ("lb", "ton") and units[0] == asked.unit:
            # Losses with no period are a year's.
            units.insert(0, asked.unit.completed(frozenset(("annual",))))
    for sense in lexicon().senses:
        field = vocabulary.inputs[vocabulary.current_name(sense.name)] if sense.is_field else None
        for unit in units if sense.subjects & asked.subjects else ():
            if (fit := _unit_fit(sense, field, unit)) is not None:
                yield Match(sense, field, unit or Unit(), asked.label.head.ideas, fit)
                break


def _by_words(fitting: Match, wording: Wording, context: Ideas) -> Iterator[Match]:
    sense, unit, fit, known = fitting.sense, fitting.unit, fitting.score, lexicon()
    ideas, allowed = wording.ideas, sense.may | known.anywhere
    # A heading must not turn an input into something that is passed over.
    context = context if sense.is_field else context & known.groups["stages"]
    context |= set(filter(unit.is_of, known.groups["measures"]))
    if sense.alone and unit.text and ideas <= allowed:
        yield fitting._replace(ideas=ideas, score=0.5)
    for yields, patterns in ((False, sense.says), (True, sense.unless_given)):
        for needed in patterns:
            is_covered = _OTHER not in ideas if sense.is_open else ideas <= needed | allowed
            if is_covered and needed <= ideas | context and (needed & ideas or (unit.text and not ideas)):
                # `VOC` over a bare number is as likely a result as a share.
                is_vague = sense.is_field and len(needed) == 1 and LEAD in needed and not unit.text
                score = len(needed) + (-0.5 if is_vague else fit) - 0.25 * bool(needed - ideas)
                yield fitting._replace(ideas=ideas | needed, score=score, yields=yields)


def _best(matches: list[Match], asked: Asked) -> tuple[Match, ...]:
    """Those with the top score, and after them any that one which yields could fall back on."""
    ranked = sorted(matches, key=lambda each: (-each.score, not each.yields, not each.sense.is_field))
    firsts = list({each.sense: each for each in reversed(ranked)}.values())
    firsts.sort(key=ranked.index)
    if not firsts[0].field:
        # What one calculation passes over, another on the same form may need.
        needed = [
            each
            for each in firsts
            if each.field and each.score >= 1 and not each.sense.subjects & firsts[0].sense.subjects
        ]
        firsts = needed or firsts
    if firsts[0].yields:
        return tuple(firsts)
    top = [each for each in firsts if each.score == firsts[0].score]
    top = [each for each in top if each.sense.has_symbol(asked.label.symbols, asked.subjects)] or top
    return tuple([each for each in top if each.sense.is_field] or top[:1])


@lru_cache(maxsize=8192)
def senses_of(asked: Asked, vocabulary: Vocabulary) -> tuple[Match, ...]:
    """The meanings of a label, or none if it is not understood.

    More than one means that the label is ambiguous, unless the first `yields`.
    """
    label, fitting = asked.label, list(_fitting(asked, vocabulary))

    def worded(wording: Wording, is_open: bool) -> list[Match]:
        own = (each for each in fitting if each.sense.is_open == is_open)
        return [match for each in own for match in _by_words(each, wording, asked.context)]

    marked = [each for each in fitting if each.sense.has_symbol(label.symbols, asked.subjects)]
    if marked and not label.head.unknown and label.head.ideas <= {"average", "calculated"}:
        return _best(marked, asked)
    opened = worded(label.head, True)
    for wording in (label.whole, label.head):
        if not wording.unknown and (matches := worded(wording, False)):
            return _best(matches + [each._replace(score=0) for each in opened], asked)
    return _best(opened, asked) if opened else ()


def senses_of_text(text: str, subjects: Ideas, is_number: bool, vocabulary: Vocabulary) -> tuple[Match, ...]:
    """For a label with nothing around it to give a unit or a context."""
    label = read_label(text)
    unit = (label.unit or Unit()) if is_number else None
    return senses_of(Asked(label, unit, subjects or lexicon().subjects), vocabulary)


def _loosely(fitting: Match, asked: Asked) -> Match | None:
    sense, known, ideas = fitting.sense, lexicon(), asked.label.head.ideas
    symbols = asked.label.symbols
    if any(symbol[1:] for symbol in symbols) and sense.has_symbol(symbols, asked.subjects):
        return fitting._replace(score=_BY_SYMBOL)
    own = sense.may.union(*sense.says)
    is_vetoed = (ideas & known.vetoes) - own - known.anywhere
    if not sense.is_field or sense.exact or fitting.score < 0 or is_vetoed:
        return None
    has_unit = bool(fitting.unit.text)
    said = [
        len(needed)
        for needed in (*sense.says, *sense.unless_given)
        if needed <= ideas | asked.context and needed & ideas
    ]
    if said and (has_unit or max(said) > 1 or (not sense.may & {"total"} and ideas - known.anywhere <= own)):
        return fitting._replace(score=max(said) + len(ideas & own) / 10)
    # An essential input may be matched by its unit alone, since the form's printed result will show whether
    # that was right.
    return fitting._replace(score=len(ideas & own) / 10) if sense.essential and has_unit else None


@lru_cache(maxsize=8192)
def loose_senses_of(asked: Asked, vocabulary: Vocabulary) -> tuple[Match, ...]:
    """What a label with words that fit no meaning could still be, with the likeliest first."""
    if _OTHER in asked.label.head.ideas or len(asked.label.head.unknown) > _MOST_UNKNOWN_WORDS:
        return ()
    if asked.unit and asked.unit.text and not dimension_of(asked.unit.plain):
        # Some quantities have only one unit in the trade, however it is spelt.
        bare = senses_of(asked._replace(unit=Unit()), vocabulary)
        dimension = bare[0].field.type.dimension if len(bare) == 1 and bare[0].field else None
        if dimension and dimension.name in lexicon().groups["one_unit"]:
            return (bare[0]._replace(is_loose=True),)
    found = (_loosely(each, asked) for each in _fitting(asked, vocabulary))
    return tuple(
        sorted((each._replace(is_loose=True) for each in found if each), key=lambda each: -each.score)
    )


def context_of(heading: str) -> Ideas:
    known, ideas = lexicon(), read_label(heading).whole.ideas
    return (ideas & known.contexts).difference(*(pair for pair in known.opposites if pair <= ideas))
