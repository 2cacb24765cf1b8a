"""The statements in one row of a form."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..grid import Grid, Row
from ..labels.label import read_label
from ..labels.lexicon import lexicon, symbol_key
from ..labels.written_units import Unit
from ..tables.headers import Headers
from .headings import NOT_VALUES, Heading, Headings, heading_of, is_lookup
from .lines import Line, Statement, Title, Value
from .meanings import names_words
from .tokens import Token

_JOINING = re.compile(r"or|i\.e\.|equals|→|->", re.IGNORECASE)
_LONGEST_UNIT = 20


def has_numbers(tokens: list[Token]) -> bool:
    return any(each.sort == "number" for each in tokens)


def _begins_statement(tokens: list[Token], index: int) -> bool:
    each, following = tokens[index], tokens[index + 1 : index + 2]
    if each.sort == "symbol":
        return each.text.endswith(("=", ":")) or [other.sort for other in following] in (
            ["equals"],
            ["number"],
        )
    return each.sort == "words" and not _JOINING.fullmatch(each.text)


@dataclass
class RowReader:
    grid: Grid
    headers: Headers
    #: The columns that hold the units of the numbers before them.
    unit_columns: set[int]
    headings: Headings = field(default_factory=Headings)
    row: Row = Row(0, None, {})  # noqa: RUF009 - A tuple, and never changed.
    #: The line before, whose label goes with a number that has none.
    last: Line | None = None

    def _value(self, token: Token, unit: Unit | None = None) -> Value:
        at, heading = self.grid.at(self.row, token.column), self.headings.over(token.column)
        return Value(token.cell, token.column, at, token.sort == "number", unit, heading)

    def is_label(self, token: Token) -> bool:
        """Whether it is the label of a name or a choice, rather than its value."""
        if token.sort != "words" or self.headings.over(token.column).role == "remark":
            return False
        is_plain = not re.search(r"\d", token.text.partition("(")[0])
        return token.text.endswith(":") or (is_plain and names_words(token.text, self.headers))

    def worded(self, tokens: list[Token]) -> Iterator[Statement]:
        """Labels whose values are words, as many as the row has."""
        said = [each for each in tokens if each.sort not in ("equals", "blank")]
        while said[1:]:
            label, *rest = said
            if rest[0].text.endswith(":") or label.sort != "words":
                said = rest
                continue
            # `Flare | Flare | None` is three values, though a flare could be a label.
            texts = [each.text for each in rest]
            labels = (
                index
                for index, each in enumerate(rest[1:], 1)
                if each.text.endswith(":")
                or (rest[index + 1 :] and texts.count(each.text) == 1 and self.is_label(each))
            )
            end = next(labels, len(rest))
            own = [
                self._value(each) for each in rest[:end] if heading_of(each).role not in ("unit", "symbol")
            ]
            if values := (
                *own[:1],
                *(each for each in own[1:] if each.heading.role not in (*NOT_VALUES, "total")),
            ):
                yield Statement((label.text,), values, remark=" ".join(texts[1:end]))
            said = rest[end:]

    def _numbers(self, lead: list[Token], run: list[Token]) -> tuple[Value, ...]:
        """Each takes its own unit, or else its heading's, or the next one after it, or the one before."""
        leading = next((each.unit for each in reversed(lead) if each.sort == "unit"), None)
        following, values = None, []
        for each in reversed(run):
            heading = self.headings.over(each.column)
            if each.sort == "unit" and heading.role != "lookup":
                following = each.unit
            elif each.sort == "number":
                is_headed = read_label(heading.case).unit
                values.append(self._value(each, each.unit or following or (None if is_headed else leading)))
        first, *others = reversed(values)
        if self.headings.are_stale and first.heading.role in NOT_VALUES:
            first = first._replace(heading=Heading())
        return (first, *others)

    def _as_unit(self, token: Token) -> Token:
        """Short words where a unit belongs become an unknown unit, so that the usual one is not assumed."""
        is_there = token.column in self.unit_columns or self.headings.over(token.column).role == "unit"
        is_unit = is_there and token.sort == "words" and len(token.text) <= _LONGEST_UNIT
        is_unit = is_unit and symbol_key(token.text) not in lexicon().symbols
        return (
            token._replace(sort="unit", unit=Unit(token.text))
            if is_unit and not self.is_label(token)
            else token
        )

    def _statement(self, lead: list[Token], run: list[Token], after: list[Token]) -> Statement:
        words = tuple(each.text for each in lead if each.sort == "words")
        symbol = next((each.text for each in (*lead, *run) if each.sort == "symbol"), "")
        if (
            not words
            and lead
            and lead[0].sort == "unit"
            and self.headings.over(lead[0].column).role != "unit"
        ):
            words, lead = (lead[0].text,), lead[1:] or lead
        remarks = [each.text for each in after if each.sort == "words"]
        values = self._numbers(lead, run)
        if (
            not words
            and remarks
            and (symbol or not isinstance(self.last, Statement) or len(remarks[0].split()) > 1)
        ):
            words = (remarks.pop(0),)
        elif not words and not symbol and not values[0].heading.case and self.last:
            words = (self.last.text,) if isinstance(self.last, Title) else self.last.words
            symbol = self.last.symbol if isinstance(self.last, Statement) else ""
        return Statement(words, values, symbol, remark=" ".join(remarks))

    def numbered(self, tokens: list[Token]) -> Iterator[Statement]:
        first = tokens[0]
        while has_numbers(tokens):
            start = next(index for index, each in enumerate(tokens) if each.sort == "number")
            tokens[start + 1 : start + 2] = map(self._as_unit, tokens[start + 1 : start + 2])
            ends = (index for index in range(start, len(tokens)) if _begins_statement(tokens, index))
            end = next(ends, len(tokens))
            lead, run, tokens = tokens[:start], tokens[start:end], tokens[end:]
            lead[1:] = [
                self._as_unit(each) if self.headings.over(each.column).role == "unit" else each
                for each in lead[1:]
            ]
            is_aside = (
                bool(lead)
                and lead[0] != first
                and self.headings.over(lead[0].column).role in ("lookup", "remark")
            )
            worded = [index for index, each in enumerate(lead) if each.sort == "words"]
            if len(worded) > 2 and self.is_label(lead[worded[0]]):
                yield from self.worded(lead[: worded[-1]])
                lead = lead[worded[-1] :]
            statement = self._statement(lead, run, [] if has_numbers(tokens) else tokens)
            for_lookup = tuple(each._replace(heading=Heading("lookup")) for each in statement.values)
            yield statement._replace(values=for_lookup) if is_aside else statement
        if tokens and tokens[0].text.endswith(":") and self.is_label(tokens[0]):
            yield from self.worded(tokens)
        for each in tokens:
            if each.sort == "words" and each.column not in self.headings.by_column and is_lookup(each.text):
                self.headings.note_lookup(each.column)
