"""What a spreadsheet's number format does to a number."""

import operator
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from ....model.units import dimension_of, plain_unit

#: The formats that a file gives by number alone, reduced to what matters here.
BUILT_IN = {
    **dict.fromkeys((1, 3, 5, 6, 37, 38, 41, 42), "0"),
    **dict.fromkeys((2, 4, 7, 8, 39, 40, 43, 44), "0.00"),
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, *range(32, 36), 45, 47), "h:mm:ss"),
    46: "[h]:mm:ss",
}
_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(
    r"\[\s*(<=|>=|<>|<|>|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*\]", re.IGNORECASE
)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
#: No spreadsheet takes a longer format.
_LONGEST = 1000


class Look(NamedTuple):
    """One section of a format. A format has up to three for numbers, and a number takes one."""

    shows: Literal["number", "date", "duration", "no digits"] = "number"
    #: Each bare % multiplies what is shown by 100, and each comma after the digits divides it by 1,000.
    percents: int = 0
    thousands: int = 0
    #: The fixed decimal places.
    places: int | None = None
    #: The text beside the digits, and the same again if it is a unit.
    words: str = ""
    unit: str = ""
    condition: tuple[str, float] | None = None


def _look(tokens: list[str]) -> Look:
    code, words, condition, elapsed = "", "", None, False
    for token in tokens:
        if token[0] == "[":
            if match := _CONDITION.fullmatch(token):
                condition = match[1], float(match[2])
            elapsed |= bool(re.fullmatch(r"\[(h+|m+|s+)\]", token.lower()))
        elif token[0] in '"\\':
            words += token[1:].removesuffix('"') if token[0] == '"' else token[1:]
            code += "'"
        elif token.lower() in ("general", "@"):
            code += "G"
        elif token.lower() in ("e+", "e-", *"0#?.,%dmyhs"):
            code += token.lower()
        elif token[0] not in "_*":
            words += token
            code += "/" if token == "/" else "'"
    if elapsed or re.search("[dmyhs]", code):
        return Look("duration" if elapsed else "date", condition=condition)
    if not re.search("[0#?G]", code):
        return Look("no digits", condition=condition)
    is_fraction = bool(re.search("[0#?]/", code) and "?" in code)
    words = "" if is_fraction and not words.strip("/0123456789 ") else words.strip("()+-$ ")
    # A comma that has digits after it, before the point, only groups them.
    commas = re.findall(r"(?<=[0#?.]),++(?![0#?])", code)
    fixed = re.search(r"\.([0#?]*)", code)
    places = len(fixed[1]) if fixed else 0
    return Look(
        percents=code.count("%"),
        thousands=sum(map(len, commas)),
        places=None if is_fraction or "e" in code or "0" not in code else places,
        words=words,
        unit=words if words and dimension_of(plain_unit(words)) else "",
        condition=condition,
    )


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> tuple[Look, ...]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:_LONGEST]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if len(sections) > 1 and "@" in sections[-1]:
        sections.pop()
    return tuple(map(_look, sections[:3]))


def _chosen(sections: tuple[Look, ...], number: float) -> Look:
    """With no conditions, the sections are for numbers above zero, below it, and zero."""
    usual = [(">" if len(sections) == 3 else ">=", 0.0), ("<", 0.0)]
    for index, look in enumerate(sections):
        condition = look.condition or (usual[index] if index < len(sections) - 1 else None)
        if condition is None or _COMPARISONS[condition[0]](number, condition[1]):
            return look
    return Look()


def look_of(number_format: str, number: float) -> Look:
    """The section of the format that applies to this number.

    One that shows a dash, or leaves out the unit, takes its scale or unit from the first section that has
    digits.
    """
    sections = _sections(number_format)
    look = _chosen(sections, number)
    main = next((each for each in sections if each.shows != "no digits"), Look())
    if look.shows == "no digits":
        return main
    is_alike = (look.shows, look.percents, look.thousands) == (main.shows, main.percents, main.thousands)
    return look._replace(unit=main.unit) if is_alike and main.unit and not look.words else look
