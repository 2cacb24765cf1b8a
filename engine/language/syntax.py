"""Parsing an expression into a tree. Nothing here knows what a name means."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ..model.problems import BadValue, quoted

_KEYWORDS = "and|or|not|in|has|if|then|else|over|with|same|where|as"
_UNIT = rf"(?:%|mol%|(?!(?:{_KEYWORDS}|into)\b)°?[A-Za-z][A-Za-z0-9-]*(?:/[A-Za-z0-9-]+)*)"
TOKEN = re.compile(
    rf"""\s*(?:
        (?P<date>\d{{4}}-\d\d-\d\d)
      | (?P<number>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)(?:\ ?(?P<unit>{_UNIT}))?
      | as\s+(?P<conversion>{_UNIT})
      | into\s+(?P<selection>{_UNIT})
      | (?P<keyword>(?:{_KEYWORDS})\b(?![._]))
      | (?P<name>[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+)*)
      | (?P<text>'[^']*'|"[^"]*")
      | (?P<symbol><=|>=|==|!=|[-+*/^<>()\[\],=])
    )""",
    re.VERBOSE,
)
COMPARISONS = ("<", "<=", "==", "!=", ">=", ">")
_LEAVES = ("name", "number", "date", "text")
_CONTINUATIONS = frozenset(("+", "-", "*", "/", "^", "(", "[", "conversion", "selection"))
_MOST_TOKENS = 600
_MOST_DEPTH = 30


class Node(NamedTuple):
    """`kind` is an operator, or what sort of leaf this is; `text` is a leaf's or a function's name."""

    kind: str
    parts: tuple["Node", ...] = ()
    text: str = ""
    unit: str = ""


def _tokens(source: str) -> list[Node]:
    tokens, position = [], 0
    source = source.rstrip()
    while position < len(source):
        match = TOKEN.match(source, position)
        if not match:
            raise BadValue(f"Cannot read {quoted(source[position:].strip())}. Put text in quotes.")
        kind = match.lastgroup or ""
        if kind == "unit":
            tokens.append(Node("number", (), match["number"], match["unit"]))
        elif kind in ("keyword", "symbol"):
            tokens.append(Node(match[kind], (), match[kind]))
        else:
            tokens.append(Node(kind, (), match[kind][1:-1] if kind == "text" else match[kind]))
        position = match.end()
    if len(tokens) > _MOST_TOKENS:
        raise BadValue("The expression is too long. Name its parts under `let`.")
    return [*tokens, Node("end")]


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = _tokens(source)
        self.position = 0
        self.depth = 0

    def take(self, *kinds: str) -> Node | None:
        token = self.tokens[self.position]
        if token.kind not in kinds:
            return None
        self.position += 1
        return token

    def need(self, kind: str, wanted: str = "") -> Node:
        if token := self.take(kind):
            return token
        token = self.tokens[self.position]
        found = "nothing more" if token.kind == "end" else quoted(token.text)
        hint = " Equality is written ==." if token.kind == "=" else ""
        raise BadValue(f"Expected {wanted or quoted(kind)}, and found {found}.{hint}")

    def expression(self) -> Node:
        self.depth += 1
        if self.depth > _MOST_DEPTH:
            raise BadValue("The expression is nested too deeply. Name its parts under `let`.")
        if self.take("if"):
            condition = self.expression()
            self.need("then")
            chosen = self.expression()
            self.need("else")
            node = Node("if", (condition, chosen, self.expression()))
        else:
            node = self.joined("or", lambda: self.joined("and", self.negation))
        self.depth -= 1
        return node

    def joined(self, word: str, part: Callable[[], Node]) -> Node:
        parts = [part()]
        while self.take(word):
            parts.append(part())
        return Node(word, tuple(parts)) if parts[1:] else parts[0]

    def negation(self) -> Node:
        return Node("not", (self.comparison(),)) if self.take("not") else self.comparison()

    def comparison(self) -> Node:
        left = self.sum()
        if self.take("not"):
            self.need("in")
            return Node("not", (Node("in", (left, self.sum())),))
        if operator := self.take("in", "has", *COMPARISONS):
            return Node(operator.kind, (left, self.sum()))
        return left

    def chain(self, operators: tuple[str, ...], part: Callable[[], Node]) -> Node:
        node = part()
        while operator := self.take(*operators):
            node = Node(operator.kind, (node, part()))
        return node

    def sum(self) -> Node:
        token = self.tokens[self.position]
        # Most operands are one name or literal, which need not go down through every level below.
        if token.kind in _LEAVES and self.tokens[self.position + 1].kind not in _CONTINUATIONS:
            self.position += 1
            return token
        return self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.power))

    def power(self) -> Node:
        node = self.chain(("^",), self.signed)
        if unit := self.take("conversion", "selection"):
            return Node("as" if unit.kind == "conversion" else "into", (node,), unit=unit.text)
        return node

    def signed(self) -> Node:
        if not self.take("-"):
            return self.primary()
        node = self.primary()
        if node.kind == "number":
            return node._replace(text=f"-{node.text}")
        return Node("*", (Node("number", text="-1"), node))

    def primary(self) -> Node:
        if self.take("("):
            node = self.expression()
            self.need(")")
            return node
        if self.take("["):
            return Node("list", self.items("]"))
        if literal := self.take("number", "date", "text"):
            return literal
        name = self.need("name", "a value")
        if self.take("["):
            return Node("lookup", self.items("]"), name.text)
        return self.call(name.text) if self.take("(") else name

    def items(self, closing: str, first: Node | None = None) -> tuple[Node, ...]:
        items = [first or self.expression()]
        while self.take(","):
            items.append(self.expression())
        self.need(closing)
        return tuple(items)

    def shared_fields(self) -> tuple[Node, ...]:
        self.need("same")
        names = [self.need("name", "a field")]
        while self.take("and"):
            names.append(self.need("name", "a field"))
        return tuple(names)

    def call(self, function: str) -> Node:
        first = self.expression()
        if self.take("over"):
            collection = self.need("name", "sources, or a kind of them")
            group = Node("list", self.shared_fields() if self.take("with") else ())
            condition = self.expression() if self.take("where") else Node("none")
            self.need(")")
            return Node("aggregate", (first, collection, group, condition), function)
        if self.take("with"):
            name = self.need("name", "a field")
            self.need("=")
            node = Node("variation", (first, name, self.expression()), function)
            self.need(")")
            return node
        return Node("call", self.items(")", first), function)


@lru_cache(maxsize=4096)
def parse(source: str) -> Node:
    parser = _Parser(source)
    node = parser.expression()
    parser.need("end", "the end of the expression")
    return node
