"""What the words over a form's column make of the numbers in it."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..labels.label import read_label
from ..labels.lexicon import lexicon, words_of
from .tokens import Token

#: Under these headings a cell is no value of its row's label.
NOT_VALUES = ("lookup", "remark", "unit", "symbol")
_MOST_WORDS = 16
_TABLE = re.compile(r"\btable \d+\.\d+-\d", re.IGNORECASE)


class Heading(NamedTuple):
    #: One of the roles in `labels.yaml`, or `case` for words that join the label, or `name` for a source's.
    role: str = "value"
    case: str = ""
    name: str = ""


def _singular(text: str) -> list[str]:
    return [word.removesuffix("s") if len(word) > 3 and word != "basis" else word for word in words_of(text)]


def is_lookup(text: str) -> bool:
    """Whether these words head a table to look things up in."""
    words = _singular(text[:300])
    is_named = any(role for role, _ in lexicon().headings["lookup"].scan(words))
    return bool(is_named or _TABLE.search(text)) and len(words) <= _MOST_WORDS


def _role(text: str) -> str:
    words = _singular(text[:100])
    for role, phrases in lexicon().headings.items():
        found = [each for each, _ in phrases.scan(words)]
        if role != "lookup" and found and all(found):
            return role
    return ""


def heading_of(token: Token) -> Heading:
    if token.sort == "unit":
        return Heading(_role(token.text) or "case", f"({token.text.strip('()[]')})")
    if role := _role(token.text):
        return Heading(role)
    if is_lookup(token.text):
        return Heading("lookup")
    label = read_label(token.text)
    own = label.head.ideas - lexicon().source_words
    if (label.unit and label.unit.text) or (own and not label.head.unknown):
        return Heading("case", token.text)
    is_named = label.whole.ideas or label.whole.unknown or label.symbols or re.search(r"\d", token.text)
    return Heading("name", name=token.text) if is_named else Heading()


def _under(upper: Heading, lower: Heading) -> Heading:
    if upper.role in ("lookup", "total") or lower.role == "value":
        return upper
    return lower._replace(case=f"{upper.case} {lower.case}".strip(), name=upper.name or lower.name)


class Headings:
    """The headings in force, as a sheet is read downwards."""

    def __init__(self) -> None:
        self.by_column: dict[int, Heading] = {}
        #: From this column rightwards lies a table to look things up in.
        self.lookups_from: int | None = None
        #: A section has begun since they were set, so they may no longer hold.
        self.are_stale = False

    def set(self, tokens: Iterable[Token], *, continues: bool) -> None:
        """With `continues`, this is the second row of one header."""
        own = {
            column: heading_of(each)
            for each in tokens
            if each.sort not in ("blank", "equals")
            for column in range(each.column, each.column + min(each.cell.span, 50))
        }
        upper = self.by_column if continues else {}
        self.by_column = upper | {
            column: _under(upper[column], each) if column in upper else each for column, each in own.items()
        }
        self.are_stale = False
        lookups = [column for column, each in self.by_column.items() if each.role == "lookup"]
        wanted = [column for column, each in self.by_column.items() if each.role == "value"]
        beyond = (column for column in lookups if column > max(wanted, default=0))
        self.lookups_from = min(beyond, default=None)

    def note_lookup(self, column: int) -> None:
        self.lookups_from = min(column, self.lookups_from or column)

    def over(self, column: int) -> Heading:
        if self.lookups_from and column >= self.lookups_from:
            return Heading("lookup")
        return self.by_column.get(column, Heading())
