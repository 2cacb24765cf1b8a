"""Units of measure. Each kind of quantity is held in one unit and read from many."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

from .powers import UNITS, Powers, multiplied, number_in, powers_of, ratio_of, spelt, steps_between

POUNDS_PER_TON = 2000.0
DAYS_PER_YEAR = 365.0
STANDARD_ATMOSPHERE = 14.7
_WORDS = {word: unit for unit, words in UNITS["synonyms"].items() for word in words.split()}
_RESPELT = tuple((re.compile(pattern, re.IGNORECASE), spelling) for pattern, spelling in UNITS["respelt"])


def respelt(text: str) -> str:
    """A unit with the trade's odd ways of writing it, such as `#/hr` or `cu. ft`, put in the usual one."""
    for pattern, spelling in _RESPELT:
        text = pattern.sub(spelling, text)
    return text


@lru_cache(maxsize=1024)
def plain_unit(text: str) -> str:
    """One spelling for a unit: `Gallons per year` and `gal/yr` both give `gal/yr`."""
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text))
    text = respelt(text).lower()
    text = text.replace("1,000", "1000").replace("^", "")
    words = re.findall(r"1000|10[36]|[a-z]+[0-9]?[a-z]*|[^\s°.()·•*_-]", text)
    unit = "".join(_WORDS.get(word, word) for word in words)
    return str(UNITS["shorthand"].get(unit, unit))


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity. `scales` and `offsets` take each accepted unit to the one it is held in."""

    name: str
    unit: str
    scales: dict[str, float]
    offsets: dict[str, float] | None = None
    #: The units to offer when a bare number is refused. Empty where the trade has one unit.
    choices: str = ""
    #: A second unit to show values in.
    also: str = ""

    @cached_property
    def powers(self) -> Powers | None:
        """None where a product would have no meaning, as on a scale whose zero is a convention."""
        if self.offsets:
            return None
        return () if self.unit == "%" else powers_of(plain_unit(self.unit))

    @property
    def offered(self) -> list[str]:
        """The units to pick from, where the trade has several."""
        return re.split(", | or ", self.choices) if self.choices else []

    def accepts(self, unit: str) -> bool:
        return unit in self.scales

    def holding(self, value: float, unit: str) -> float:
        """What a worksheet holds for a converted value that was typed in this unit."""
        return value

    def convert(self, number: float, unit: str) -> float:
        return number * self.scales[unit] + (self.offsets or {}).get(unit, 0.0)

    def express(self, value: float, unit: str) -> float:
        return (value - (self.offsets or {}).get(unit, 0.0)) / self.scales[unit]


class Compound(Dimension):
    """A quantity that a rule folder declares by its unit. It is read from any unit that converts to that."""

    def accepts(self, unit: str) -> bool:
        typed, own = powers_of(unit), self.powers
        if unit and unit not in self.scales and typed is not None and own is not None:
            # Hours or events are a year's where no period is written.
            is_yearly = typed in ((), (("hr", 1),)) and multiplied(typed, (("yr", -1),)) == own
            steps = () if is_yearly else steps_between(typed, own)
            if steps is not None:
                above, below = ratio_of(steps)
                self.scales[unit] = above / below
        return unit in self.scales


class Product(Compound):
    """The unit that arithmetic gives, until it is converted to one that a field is held in."""


class Measure(float):
    """A number with its own unit."""

    dimension: Dimension

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Measure) and self.dimension is other.dimension and float(self) == float(other)
        )

    def __hash__(self) -> int:
        return hash((float(self), self.dimension))


@dataclass(frozen=True, eq=False)
class Either(Dimension):
    """A quantity that may be of several kinds, as an emission factor may be by power or by heat."""

    among: tuple[Dimension, ...] = ()

    @cached_property
    def powers(self) -> None:
        return None

    def _taking(self, unit: str) -> Dimension | None:
        return next((each for each in self.among if each.accepts(unit)), None)

    def accepts(self, unit: str) -> bool:
        if taking := self._taking(unit):
            self.scales[unit] = taking.scales[unit]
        return unit in self.scales

    def holding(self, value: float, unit: str) -> float:
        measure = Measure(value)
        measure.dimension = self._taking(unit) or self
        return measure


@cache
def product(powers: Powers) -> Dimension:
    if not powers:
        return DIMENSIONS["number"]
    dimension = Product("", spelt(powers), {})
    vars(dimension)["powers"] = powers
    return dimension


@cache
def compound(unit: str, choices: str = "") -> Dimension | None:
    """The quantity that is held in this unit. None if it is no unit."""
    plain = plain_unit(unit)
    return Compound(unit, unit, {plain: 1.0}, choices=choices) if powers_of(plain) else None


def _named(name: str, entry: Any) -> Dimension:
    scales, offsets, per, over = (
        {unit: number_in(size) for unit, size in entry.get(key, {}).items()}
        for key in ("scales", "offsets", "per", "over")
    )
    if per or over:
        times = per | {unit: 1 / size for unit, size in over.items()}
        scales = {f"{top}/{bottom}": scales[top] * times[bottom] for top in scales for bottom in times}
    return Dimension(
        name, entry["unit"], scales, offsets or None, entry.get("choices", ""), entry.get("also", "")
    )


DIMENSIONS = {name: _named(name, entry) for name, entry in UNITS["quantities"].items()}
ABSOLUTE_UNITS = frozenset(DIMENSIONS["gauge_pressure"].offsets or ())
UNQUALIFIED_PRESSURES = frozenset(UNITS["gauge_or_absolute"])
EMISSION_RATES = tuple(DIMENSIONS[name] for name in ("tons_per_year", "pounds_per_year", "pounds_per_hour"))


@lru_cache(maxsize=256)
def dimension_of(unit: str) -> Dimension | None:
    """The kind of quantity that a plain unit measures, preferring one that is held in that unit."""
    accepting = [dimension for dimension in DIMENSIONS.values() if dimension.accepts(unit)]
    return min(accepting, key=lambda dimension: plain_unit(dimension.unit) != unit, default=None)
