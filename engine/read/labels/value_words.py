"""What the words of a value say. `Submerged, dedicated normal service` gives two fields."""

import re
from collections.abc import Sequence
from functools import lru_cache

from .lexicon import lexicon, words_of

_RVP = re.compile(r"\brvp\W{0,3}(\d+(?:\.\d+)?)(?: ?psia?)?", re.IGNORECASE)
_VERSION = re.compile(r"v?\d+[a-z]?")
_LONGEST = 300


def _found(name: str, words: Sequence[str]) -> list[tuple[str, range]]:
    phrases = lexicon().values.get(name)
    return [(value, span) for value, span in phrases.scan(words) if value] if phrases else []


def mentioned(name: str, text: str) -> set[str]:
    """The values of a field that a title or a remark names."""
    return {value for value, _ in _found(name, words_of(text[: 5 * _LONGEST]))}


@lru_cache(maxsize=1024)
def understood(name: str, text: str, loosely: bool = False) -> tuple[tuple[str, str], ...]:
    """Each field that a value for `name` gives, with its value. It is empty if the words are not clear.

    With `loosely`, words that are not known are passed over, unless they could turn the meaning round.
    """
    known, given = lexicon(), {}
    others = known.also.get(name, [])
    if len(text) > _LONGEST:
        return ()
    if "rvp" in others and (rvp := _RVP.search(text)):
        given["rvp"], text = rvp[1], _RVP.sub(" ", text)
    words, used = words_of(text), set[int]()
    for field in (name, *others):
        found = _found(field, words)
        if len({value for value, _ in found}) > 1:
            return ()
        given |= {field: found[0][0]} if found else {}
        used.update(index for _, span in found for index in span)
    rest = {word for index, word in enumerate(words) if index not in used}
    rest -= {word for word in rest if name in known.numbered and _VERSION.fullmatch(word)}
    is_clear = not rest & known.negations if loosely else rest <= known.value_fillers
    return tuple(given.items()) if is_clear and used else ()
