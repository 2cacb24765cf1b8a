"""One step of a calculation: an equation, what goes into it, and when it is the one to use."""

from collections.abc import Callable, Container
from operator import itemgetter
from typing import Any, NamedTuple

from ..model.unknown import ABSENT


class _Computed:
    def __contains__(self, value: object) -> bool:
        return value is not ABSENT


#: As a selector, any value of a result that applies, known or not.
COMPUTED = _Computed()


class Step(NamedTuple):
    name: str
    equation: Callable[..., Any]
    inputs: tuple[str, ...]
    #: Fields that select this step, each with the values that do.
    when: tuple[tuple[str, Container[Any]], ...]
    #: Gets the inputs from a worksheet.
    fetch: Callable[[Any], tuple[Any, ...]]

    def renamed(self, meaning: Callable[[str], str]) -> "Step":
        inputs, when = list(map(meaning, self.inputs)), tuple((meaning(key), each) for key, each in self.when)
        return Step(meaning(self.name), self.equation, tuple(inputs), when, _fetcher(inputs))


def _fetcher(names: list[str]) -> Callable[[Any], tuple[Any, ...]]:
    if len(names) > 1:
        return itemgetter(*names)
    return (lambda sheet: (sheet[names[0]],)) if names else lambda _: ()


def step(name: str, equation: Callable[..., Any], inputs: str = "", /, **when: Any) -> Step:
    """Of several steps with one name the first selected is used. With none, the result does not apply."""
    selectors = tuple(
        (key, value if isinstance(value, tuple | _Computed) else (value,)) for key, value in when.items()
    )
    return Step(name, equation, tuple(inputs.split()), selectors, _fetcher(inputs.split()))


def same(value: float) -> float:
    return value


def zero() -> float:
    return 0.0


def add(first: float, second: float) -> float:
    return first + second


def multiply(first: float, second: float) -> float:
    return first * second
