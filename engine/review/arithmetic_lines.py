"""An expression as two lines of arithmetic: in symbols, and in the numbers that a worksheet gave them."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..calculate.sheet import Sheet
from ..language.expression import Expression, Written
from ..model.display import digits, show

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {
    "+": (" + ", _SUM),
    "-": (" − ", _SUM),
    "*": (" × ", _PRODUCT),
    "/": (" / ", _PRODUCT),
    "^": ("^", _POWER),
}
_SHOWN_DIGITS = 5
#: A total of more sources than this is shown as one number.
_MOST_TERMS = 12


class Line(NamedTuple):
    formula: str
    numbers: str
    rank: int = _ATOM

    def within(self, rank: int) -> "Line":
        return self if self.rank >= rank else Line(f"({self.formula})", f"({self.numbers})")


def _number(value: Any) -> str:
    if not isinstance(value, float):
        return "?"
    shown = digits(float(value), _SHOWN_DIGITS)
    return f"({shown})" if value < 0 else shown


def taken(expression: Expression, sheet: Sheet) -> Expression:
    """The branch that this source takes, where an expression has several."""
    while (written := expression.written) and written.shape == "if":
        holds = written.parts[0].evaluate(sheet)
        if not isinstance(holds, bool):
            break
        expression = written.parts[1 if holds else 2]
    return expression


class LineWriter:
    def __init__(self, sheet: Sheet, symbol: Callable[[str], str]) -> None:
        """`symbol` is called with each name as it is met."""
        self.sheet, self.symbol = sheet, symbol

    def line(self, expression: Expression) -> Line:
        expression = taken(expression, self.sheet)
        value, written = expression.evaluate(self.sheet), expression.written or Written("")
        shape, parts, text, _ = written
        if shape in _SIGNS:
            return self._operation(written)
        if shape == "name":
            return Line(self.symbol(text), _number(value))
        if shape == "converted":
            return self._converted(written)
        if shape == "total":
            return self._total(written, value)
        if shape == "number":
            said = text or show(value, expression.type)
            return Line(said, said if text else _number(value))
        lines = [self.line(part) for part in parts if shape != "if"]
        if shape == "call":
            formulas = "; ".join(line.formula for line in lines)
            numbers = "; ".join(line.numbers for line in lines)
            return Line(f"{text}({formulas})", f"{text}({numbers})")
        return Line(f"({lines[0].formula} in {text})" if shape == "as" else _number(value), _number(value))

    def _operation(self, written: Written) -> Line:
        (sign, rank), (first, second) = _SIGNS[written.shape], written.parts
        # Multiplying by one of a unit only says what a plain number is in.
        if written.shape == "*" and second.constant and second.evaluate(self.sheet) == 1:
            return self.line(first)
        left = self.line(first).within(_ATOM if rank == _POWER else rank)
        # Subtraction, division and a power need brackets on the right at their own rank too.
        right = self.line(second).within(rank + (written.shape in "-/^"))
        return Line(left.formula + sign + right.formula, left.numbers + sign + right.numbers, rank)

    def _converted(self, written: Written) -> Line:
        inner = self.line(written.parts[0]).within(_PRODUCT)
        steps = "".join(
            f" {'×' if exponent > 0 else '÷'} {digits(size, _SHOWN_DIGITS)} {unit}" * abs(exponent)
            for size, unit, exponent in written.detail
        )
        return Line(inner.formula + steps, inner.numbers + steps, _PRODUCT)

    def _total(self, written: Written, value: Any) -> Line:
        members = written.detail(self.sheet)
        names = list(dict.fromkeys(source.id for source, _ in members))
        if written.text != "sum" or not 0 < len(members) <= _MOST_TERMS:
            return Line(f"{written.text} over {len(names):,} sources" if names else "0", _number(value))
        numbers = " + ".join(_number(each) for _, each in members)
        return Line(f"Σ({', '.join(names)})", f"({numbers})" if members[1:] else numbers)
