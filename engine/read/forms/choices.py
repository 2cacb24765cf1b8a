"""A form's values that are words: names, choices, and choices given as numbered codes."""

import re
from collections.abc import Iterable, Iterator

from ...model.fields import Field
from ..labels.lexicon import lexicon, words_of
from ..labels.value_words import understood
from ..tree import Scalar
from .lines import Line, Title
from .meanings import Entry

_MARK = r"\s*(?:[=:)]|[-–.] |for )"
#: What follows a code in a key, up to the next code.
_CODE = rf"(?<![\w.])\(?CODE{_MARK}\s*(.+?)(?=[,;\n]?\s*(?:or )?\(?\d{_MARK}|[;\n)\]]|$)"


def _texts(line: Line) -> Iterator[str]:
    if isinstance(line, Title):
        yield line.text
    else:
        yield from (*line.words, line.remark)
        # A key with a row for each code.
        yield from (f"{each.cell.text} = {words}" for each in line.values[:1] for words in line.words[:1])


def decoded(entry: Entry, name: str, lines: Iterable[Line]) -> str:
    """What a code stands for, by the key in its own row or else the only one on the form that fits."""
    pattern, own = re.compile(_CODE.replace("CODE", entry.value.cell.text)), entry.statement
    for texts in (
        (*own.words, own.remark),
        (text for line in lines if line is not own for text in _texts(line)),
    ):
        found = {
            said: words
            for text in texts
            for words in pattern.findall(text)
            if (said := understood(name, words, True))
        }
        if len(found) == 1:
            return str(next(iter(found.values())))
    return ""


def choices_in(name: str, field: Field, value: Scalar) -> list[tuple[str, Scalar]]:
    """Each field that the words give. Empty if they are not understood."""
    choices, text = field.type.choices, " ".join(value.text.split())
    if name == "facility.county":
        return [(name, value._replace(text=re.split(r"[,/(]", text)[0]))]
    if name == "id":
        text = re.sub(r"^.*\b(?:ID|EPN|No\.?):\s*([^()]+)\)?$", r"\1", text)
        # What follows in brackets or after a dash describes it.
        return [
            (name, value._replace(text=re.sub(r"(?<=\d)(\s*\(.*|\s[-–—]\s.*|,\s[a-zA-Z]{3}.*)", "", text)))
        ]
    if not choices:
        return [(name, value._replace(text=text))]
    # A weather station is written with its state after a comma.
    exact = choices.find(text) or (
        choices.find(text.partition(",")[0]) if name == "weather_station" else None
    )
    said = [(name, exact)] if exact else understood(name, text, True)
    return [(each, value._replace(text=choice)) for each, choice in said]


def says_nothing(text: str) -> bool:
    """Whether a value has only filler words, as `Fixed roof tank` does, so that leaving it unread is safe."""
    return set(words_of(text)) <= lexicon().value_fillers | {"yes", "y"}


def is_a_choice(label: str, loosely: bool = False) -> bool:
    """Whether a label is itself a choice, as in a table of factors by fill or color."""
    return any(understood(name, label, loosely) for name in lexicon().roles["listed"])
