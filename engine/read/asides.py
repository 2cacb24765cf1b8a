"""What a form holds that did not become a value, and how the rules come to hear of it."""

import re
from collections.abc import Mapping, Sequence
from enum import Enum
from typing import NamedTuple

from ..model.display import counted
from ..model.fields import Vocabulary
from ..model.problems import Location
from ..model.submission import Stated, Submission
from .supplied import is_supplied

_MOST_SAID = 12
#: The fields that `enter` fills in, under their own names or those that they are moved aside to.
OF_READING = re.compile(
    r"application\.(permitlint_)?unread_parts|(justifications\.)?(permitlint_)?reading(\..*)?"
)


class Weight(Enum):
    """Each with the words that `permitlint import` puts before it."""

    FORM = "Read from"
    #: Understood and not needed, as an intermediate value is.
    PASSED = "Not needed"
    #: Read, though not every word of its label is known.
    LOOSE = "Check"
    UNREAD = "Not read"
    QUESTION = "Question"
    #: What a check of the form does without, and a submission cannot.
    GAP = "To add"
    #: A page or sheet that may hold a source.
    PART = "Not read at all"


class Aside(NamedTuple):
    weight: Weight
    text: str
    location: Location
    #: A value for any of these answers it.
    fields: tuple[str, ...] = ()
    #: Its source's place in the list, or None for the site.
    source: int | None = None

    def is_answered(self, *parts: Mapping[str, Stated]) -> bool:
        return any(name in stated and is_supplied(stated[name]) for name in self.fields for stated in parts)


def _said(asides: Sequence[Aside], joint: str) -> str:
    rest = len(asides) - _MOST_SAID
    more = f"{joint}({counted(rest, 'more line')}, which `permitlint import` lists)" if rest > 0 else ""
    return joint.join(each.text for each in asides[:_MOST_SAID]) + more


def _caution(by_weight: Mapping[Weight, list[Aside]]) -> list[Aside]:
    for weights, cause in (
        ((Weight.UNREAD, Weight.QUESTION), "was not read"),
        ((Weight.LOOSE,), "was read loosely"),
    ):
        if own := [each for weight in weights for each in by_weight.get(weight, ())]:
            places = "; ".join(dict.fromkeys(str(each.location) for each in own[:_MOST_SAID]))
            return [
                own[0]._replace(
                    text=f"Our reading may be at fault, since part of the form {cause} ({places})."
                )
            ]
    return []


def enter(asides: Sequence[Aside], submission: Submission, vocabulary: Vocabulary) -> None:
    """Put them in the fields that the rules on forms read."""
    owners: dict[int | None, dict[Weight, list[Aside]]] = {}
    for each in asides:
        stated = submission.stated if each.source is None else submission.sources[each.source].stated
        if not each.is_answered(stated, submission.stated):
            owners.setdefault(each.source, {}).setdefault(each.weight, []).append(each)
    for index, by_weight in owners.items():
        stated = submission.stated if index is None else submission.sources[index].stated
        for name, own, joint in (
            ("application.unread_parts", by_weight.get(Weight.PART), " "),
            ("reading.form", by_weight.get(Weight.FORM), " and "),
            ("reading.unread", by_weight.get(Weight.UNREAD), "; "),
            ("reading.questions", by_weight.get(Weight.QUESTION), " "),
            ("reading.in_doubt", _caution(by_weight), ""),
        ):
            if own:
                text = _said(own, joint)
                stated[vocabulary.ours(name)] = Stated(text, text, own[0].location)
