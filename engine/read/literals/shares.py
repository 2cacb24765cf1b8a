"""One component's share of an analysis: its basis, and a laboratory's ways of saying none."""

import re

from ...model.problems import BadValue, quoted

_BASES = {
    "weight": re.compile(r"(?<![a-z])(wt|wgt|weight|mass|w/w|m/m|ppmw)(?![a-z])", re.IGNORECASE),
    "volume": re.compile(r"(?<![a-z])(vol|volume|l\.?v|v/v)(?![a-z])", re.IGNORECASE),
}
_BASIS = r"(?:mol(?:e|ar)?|wt|wgt|weight|mass|(?:liq(?:uid)?\.?[ _]*)?vol(?:ume)?|l\.?v|w/w|v/v)(?![a-z])\.?"
_SHARE = r"(?:%|(?<![a-z])(?:percent|pct|frac(?:tion)?)(?![a-z])\.?)"
_UNIT = re.compile(rf"(?:(?<![a-z]){_BASIS}[ _-]*)?{_SHARE}(?: ?(?:by )?{_BASIS})?", re.IGNORECASE)
_NONE = re.compile(r"n[./]?d\.?|bdl|nil|not detected|non-?detect|< ?(mdl|dl|rl|lod|loq)", re.IGNORECASE)
_UNDER = re.compile(r"(?:<=?|≤) ?(\d*[.,]?\d+(?:[eE]-\d{1,2})?) ?(.*)")
#: Zero stands for "less than" only at a detection limit, where the difference is lost in the rounding.
_DETECTION_LIMIT = 0.01


def other_basis(text: str) -> str:
    """`weight` or `volume`, if these words say so."""
    return next((basis for basis, words in _BASES.items() if words.search(text)), "")


def without_basis(text: str) -> str:
    for words in _BASES.values():
        text = words.sub("", text)
    return text


def check_basis(text: str) -> None:
    if basis := other_basis(text):
        raise BadValue(
            f"is by {basis} ({quoted(text)}), and an analysis must be in mole percent. "
            "Give the laboratory's mole % figures."
        )


def split_share_unit(text: str) -> tuple[str, str]:
    """`Methane (mol %)` as its words and its unit, wherever the unit stands."""
    match = _UNIT.search(text)
    if not match:
        return text, ""
    words = re.sub(r"[(\[]\s*[)\]]", " ", f"{text[: match.start()]} {text[match.end() :]}")
    return " ".join(words.split()).strip(" ,:_-"), match[0]


def detected(text: str) -> str:
    """The text, with zero for a component that the laboratory did not detect."""
    if _NONE.fullmatch(text):
        return "0"
    under = _UNDER.fullmatch(text)
    if under and float(under[1].replace(",", ".")) > _DETECTION_LIMIT:
        raise BadValue(f"is {quoted(text)}, which is too coarse a limit to take as zero. Give a number.")
    return f"0 {under[2]}".rstrip() if under else text
