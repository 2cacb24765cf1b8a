"""One step of a calculation: an equation, what goes into it, and when it is the one to use."""

from collections.abc import Callable, Container, Iterable
from operator import add, itemgetter, mul
from typing import Any, NamedTuple

from ..methods.elementary import OutOfRange
from ..model.unknown import ABSENT


class _Computed:
    def __contains__(self, value: object) -> bool:
        return value is not ABSENT


#: As a selector's value, this matches a result that applies to the source, whether or not it is known.
COMPUTED = _Computed()


class Step(NamedTuple):
    """Of several steps with one name the first selected is used. With none, the result does not apply."""

    name: str
    equation: Callable[..., Any]
    #: The field that each of the equation's parameters takes, in their order.
    inputs: tuple[str, ...]
    #: Fields that select this step, each with the values that do.
    selectors: tuple[tuple[str, Container[Any]], ...] = ()

    def when(self, **selectors: Any) -> "Step":
        """Only where each of these fields has that value, or one of a tuple of them."""
        own = (
            (name, each if isinstance(each, tuple | _Computed) else (each,))
            for name, each in selectors.items()
        )
        return self._replace(selectors=(*own, *self.selectors))

    def renamed(self, meaning: Callable[[str], str]) -> "Step":
        selectors = tuple((meaning(name), values) for name, values in self.selectors)
        return Step(meaning(self.name), self.equation, tuple(map(meaning, self.inputs)), selectors)

    def fetcher(self) -> Callable[[Any], tuple[Any, ...]]:
        """A function that takes a worksheet and returns this step's inputs."""
        names = self.inputs
        if len(names) > 1:
            return itemgetter(*names)
        return (lambda sheet: (sheet[names[0]],)) if names else lambda _: ()


def step(name: str, equation: Callable[..., Any], /, **fields: str) -> Step:
    """Each parameter of the equation takes the field of its own name, unless another is given for it here."""
    code = getattr(equation, "__wrapped__", equation).__code__
    parameters = code.co_varnames[: code.co_argcount]
    if wrong := fields.keys() - parameters:
        raise TypeError(
            f"The step for {name} gives {min(wrong)}, and {equation.__name__} takes {parameters}."
        )
    return Step(name, equation, tuple(fields.get(each, each) for each in parameters))


def only(steps: Iterable[Step], **selectors: Any) -> list[Step]:
    return [each.when(**selectors) for each in steps]


def copy(name: str, of: str) -> Step:
    return step(name, lambda value: value, value=of)


def zero(name: str) -> Step:
    return step(name, lambda: 0.0)


def total(name: str, one: str, other: str) -> Step:
    return Step(name, add, (one, other))


def product(name: str, one: str, other: str) -> Step:
    return Step(name, mul, (one, other))


def no_result(name: str, because: str) -> Step:
    def refuse() -> float:
        raise OutOfRange(because)

    return step(name, refuse)
