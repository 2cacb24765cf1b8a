"""The algebra of units: a unit as powers of simple ones, and the named steps from one unit to another."""

import re
from collections import Counter
from functools import lru_cache, reduce
from itertools import permutations
from math import prod
from operator import truediv
from typing import NamedTuple

from .shipped import READING, shipped_yaml

#: Simple units with their exponents, in order of name. A plain number has none.
Powers = tuple[tuple[str, int], ...]

UNITS = shipped_yaml(f"{READING}/units.yaml")


def number_in(text: str) -> float:
    """Such as `1000 / 42`."""
    return reduce(truediv, map(float, text.split("/")))


_DEFINED = {name: (number_in(size), other) for name, (size, other) in UNITS["defined"].items()}
_SIMPLE = {name.lower().replace("-", ""): name for name in (*_DEFINED, *UNITS["basic"])} | UNITS["same_as"]
_FACTOR = re.compile(rf"({'|'.join(sorted(_SIMPLE, key=len, reverse=True))})([23]?)")


class Step(NamedTuple):
    """Multiplying by a unit's definition, such as 2,000 lb/ton, or dividing if the exponent is negative."""

    size: float
    unit: str
    exponent: int


def _tidied(exponents: Counter[str]) -> Powers:
    return tuple(sorted((name, exponent) for name, exponent in exponents.items() if name and exponent))


@lru_cache(maxsize=1024)
def powers_of(plain: str) -> Powers | None:
    """Of a unit in its plain spelling, such as `g/hphr`. None if it is not made of simple units."""
    exponents: Counter[str] = Counter()
    for place, part in enumerate(plain.replace("tpy", "ton/yr").split("/") if plain else ()):
        factors = _FACTOR.findall(part)
        if not part or "".join(map("".join, factors)) != part:
            return None
        for name, exponent in factors:
            exponents[_SIMPLE[name]] += int(exponent or 1) * (-1 if place else 1)
    return _tidied(exponents)


def multiplied(left: Powers, right: Powers, times: int = 1) -> Powers:
    """`left` times `right` to the power of `times`."""
    exponents = Counter(dict(left))
    exponents.update({name: exponent * times for name, exponent in right})
    return _tidied(exponents)


def spelt(powers: Powers) -> str:
    above, below = (
        "-".join(
            name + (str(abs(exponent)) if abs(exponent) > 1 else "")
            for name, exponent in powers
            if exponent * side > 0
        )
        for side in (1, -1)
    )
    return f"{above or 1}/{below}" if below else above


@lru_cache(maxsize=1024)
def steps_between(source: Powers, target: Powers) -> tuple[Step, ...] | None:
    """What takes a number from one unit to the other. None if they measure different things."""
    used: Counter[str] = Counter()
    left: Counter[str] = Counter()
    for name, exponent in multiplied(source, target, -1):
        while name in _DEFINED:
            used[name] += exponent
            name = _DEFINED[name][1]
        left[name] += exponent
    if _tidied(left):
        return None
    # Two of one size that cancel, as a million Btu and a million scf do, are left out.
    for (one, up), (other, down) in permutations(_tidied(used), 2):
        if up == -down == used[one] == -used[other] and _DEFINED[one][0] == _DEFINED[other][0]:
            used[one] = used[other] = 0
    steps = (
        Step(_DEFINED[name][0], f"{_DEFINED[name][1]}/{name}", exponent) for name, exponent in _tidied(used)
    )
    return tuple(sorted(steps, key=lambda step: step.exponent < 0))


def ratio_of(steps: tuple[Step, ...]) -> tuple[float, float]:
    """What to multiply by, and what to divide by. Kept apart, they leave a round figure round."""
    above, below = (
        prod(float(step.size) ** abs(step.exponent) for step in steps if step.exponent * side > 0)
        for side in (1, -1)
    )
    return above, below
