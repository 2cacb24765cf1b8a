"""The functions that equations call, and the error that they raise outside their range."""

import math
from collections.abc import Callable


class OutOfRange(ArithmeticError):
    """The equation has no meaning for these inputs. The message says why."""


def _traceable(name: str, function: Callable[..., float]) -> Callable[..., float]:
    """Let a number that records its own working see this call, as it sees `+` and `*`."""

    def call(*numbers: float) -> float:
        for number in numbers:
            if type(number) is not float and (apply := getattr(number, "apply", None)):
                return apply(name, function, numbers)  # type: ignore[no-any-return]
        return function(*numbers)

    return call


exp = _traceable("exp", math.exp)
ln = _traceable("ln", math.log)
log10 = _traceable("log10", math.log10)
sqrt = _traceable("sqrt", math.sqrt)
greater = _traceable("max", max)
lesser = _traceable("min", min)
power = _traceable("^", math.pow)
