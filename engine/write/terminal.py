"""Laying text out for a terminal, and keeping users' text from acting on it."""

import re
import textwrap

from .catalog import Style

#: Control characters, line separators, lone surrogates, and the marks that reorder or hide text.
_ACTIVE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
#: What a CI runner would take for a command in its log.
_COMMAND = re.compile(r"^(\s*):(?=:)|(##)(?=\[|vso\[)")
_COLORS = {"fail": "1;31", "error": "1;31", "incomplete": "1;35", "warning": "1;33", "pass": "1;32"}


def inert(text: str) -> str:
    """The text with each control character spelt out, as in `\\x1b`."""
    return _ACTIVE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def uncommanding(line: str) -> str:
    return _COMMAND.sub(lambda match: f"{match[2]} " if match[2] else f"{match[1]}\\:", line)


def paint(text: str, role: str, style: Style) -> str:
    """In the color of a status or verdict, or else in bold."""
    return f"\x1b[{_COLORS.get(role, '1')}m{text}\x1b[0m" if style.color else text


def wrap(text: str, style: Style, indent: int = 0, hang: int = 0) -> list[str]:
    """Long words are kept whole, so that a path can still be clicked or copied."""
    line = " " * indent + inert(text)
    if len(line) <= style.width:
        return [uncommanding(line)]
    lines = textwrap.wrap(
        line,
        style.width,
        subsequent_indent=" " * (indent + hang),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [uncommanding(each) for each in lines]


def labelled(label: str, role: str, text: str, style: Style, hang: int = 2) -> list[str]:
    first, *rest = wrap(f"{label} {text}", style, hang=hang)
    return [paint(label, role, style) + first.removeprefix(label), *rest]


def in_bold(text: str, style: Style) -> list[str]:
    return [paint(line, "", style) for line in wrap(text, style)]


def banner(text: str, style: Style) -> list[str]:
    """The title over one facility."""
    return ["=" * min(style.width, 80), *in_bold(text, style)]
