"""Numbers that remember the arithmetic done on them.

An equation is run on these in place of plain floats, so the working is the calculation itself.
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any

from ..model.display import digits

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SHOWN_DIGITS = 5


def _binary(sign: str, rank: int, function: Callable[[float, float], float], reflected: bool = False) -> Any:
    def method(self: "Term", other: float) -> "Term":
        left, right = (_term(other), self) if reflected else (self, _term(other))
        # Subtraction and division need brackets on the right at their own rank too.
        first, second = left.within(rank), right.within(rank + (sign in "−/"))
        texts = (f"{a} {sign} {b}" for a, b in zip(first, second, strict=True))
        return Term(function(float(left), float(right)), *texts, rank=rank)

    return method


class Term(float):
    __slots__ = ("formula", "numbers", "rank")
    formula: str
    numbers: str
    rank: int

    def __new__(cls, value: float, formula: str, numbers: str = "", *, rank: int = _ATOM) -> "Term":
        term = super().__new__(cls, value)
        shown = digits(float(value), _SHOWN_DIGITS)
        term.formula, term.numbers, term.rank = (
            formula,
            numbers or (f"({shown})" if value < 0 else shown),
            rank,
        )
        return term

    def within(self, rank: int) -> tuple[str, str]:
        return (
            (self.formula, self.numbers) if self.rank >= rank else (f"({self.formula})", f"({self.numbers})")
        )

    def apply(self, name: str, function: Callable[..., float], arguments: Sequence[float]) -> "Term":
        terms = [_term(argument) for argument in arguments]
        value = function(*map(float, terms))
        if name == "^":
            base, exponent = (term.within(_ATOM) for term in terms)
            return Term(value, *(f"{a}^{b}" for a, b in zip(base, exponent, strict=True)), rank=_POWER)
        inner = zip(*(term.within(_SUM) for term in terms), strict=True)
        return Term(value, *(f"{name}({'; '.join(texts)})" for texts in inner))

    __add__ = _binary("+", _SUM, operator.add)
    __radd__ = _binary("+", _SUM, operator.add, True)
    __sub__ = _binary("−", _SUM, operator.sub)
    __rsub__ = _binary("−", _SUM, operator.sub, True)
    __mul__ = _binary("×", _PRODUCT, operator.mul)
    __rmul__ = _binary("×", _PRODUCT, operator.mul, True)
    __truediv__ = _binary("/", _PRODUCT, operator.truediv)
    __rtruediv__ = _binary("/", _PRODUCT, operator.truediv, True)


def _term(number: float) -> Term:
    """A constant of the equation is its own symbol."""
    if isinstance(number, Term):
        return number
    text = f"{number:.7g}"
    return Term(number, text, text)
