"""From a laboratory's analysis of the separator liquid to the gas that each barrel gives off in the tank.

Temperatures are °F and pressures psia. Each flash and bubble point is remembered, since the tanks of a
battery share one analysis.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from math import fsum
from typing import NamedTuple

from . import plus_fraction
from .out_of_range import OutOfRange
from .peng_robinson import NO_CONVERGENCE, Component, Composition, Mixture

RANKINE = 459.67
#: lb of water in a barrel, at 60 °F.
WATER = 350.16
#: Mole percent that is further than this from 100 is not a whole analysis.
_FARTHEST_SUM = 5.0
#: Our own limits, in °F. No separator or tank is outside them, though the equations would give a number.
_COLDEST, _HOTTEST = -80, 400
#: Our own limit on the vapor fraction. Above it the sample is a gas with a trace of oil, and the gas for each
#: barrel could come to any amount.
_MOST_VAPOR = 0.95
_MOST_REMEMBERED = 512


class Species(NamedTuple):
    """One line of an analysis. The plus fraction, which is last, takes its properties from the applicant."""

    name: str
    component: Component | None
    specific_gravity: float
    #: The pollutants and groups that it counts towards.
    counts_as: frozenset[str]


@dataclass(frozen=True, eq=False)
class Constants:
    species: tuple[Species, ...]
    interactions: Mapping[tuple[int, int], float]


class Analysis(NamedTuple):
    constants: Constants
    #: Mole percent of each species.
    percent: tuple[float, ...]

    def __str__(self) -> str:
        return f"{sum(map(bool, self.percent))} components"


class Feed(NamedTuple):
    constants: Constants
    shares: tuple[float, ...]
    components: tuple[Component, ...]
    gravities: tuple[float, ...]

    def __str__(self) -> str:
        return "the analysis, scaled to 100%"


class Flashed(NamedTuple):
    feed: Feed
    vapor_fraction: float
    oil: Composition
    gas: Composition

    def __str__(self) -> str:
        return (
            "gas and oil by Peng-Robinson"
            if self.vapor_fraction
            else "all oil, since it is under its bubble point"
        )


def total(analysis: Analysis) -> float:
    return fsum(analysis.percent)


def whole(analysis: Analysis) -> Analysis:
    """The analysis, once it is known to be one that can be flashed."""
    if round(abs(total(analysis) - 100), 9) > _FARTHEST_SUM:
        raise OutOfRange(f"the liquid analysis sums to {total(analysis):.4g}%, which is too far from 100%")
    if not analysis.percent[-1]:
        raise OutOfRange(
            "the liquid analysis has no decanes and heavier, so it is of a gas or lacks its heaviest part"
        )
    return analysis


def feed(analysis: Analysis, plus_molecular_weight: float, plus_gravity: float) -> Feed:
    species, percent = analysis.constants.species, total(analysis)
    plus = plus_fraction.component(plus_molecular_weight, plus_gravity)
    return Feed(
        analysis.constants,
        tuple(share / percent for share in analysis.percent),
        tuple(each.component or plus for each in species),
        tuple(each.specific_gravity or plus_gravity for each in species),
    )


@lru_cache(maxsize=16)
def _mixture(liquid: Feed, temperature: float) -> Mixture:
    return Mixture(liquid.components, liquid.constants.interactions, temperature + RANKINE)


@lru_cache(maxsize=_MOST_REMEMBERED)
def _bubble_point(liquid: Feed, temperature: float) -> float | str:
    """The bubble point, or why there is none. A failure is the slowest case, so it is cached too."""
    try:
        return _mixture(liquid, temperature).bubble_point(liquid.shares)
    except OutOfRange as error:
        return str(error)
    except (ArithmeticError, ValueError):
        return NO_CONVERGENCE


def bubble_point(liquid: Feed, temperature: float) -> float:
    if not _COLDEST <= temperature <= _HOTTEST:
        raise OutOfRange(
            f"a liquid at {temperature:g} °F is outside the {_COLDEST} to {_HOTTEST} °F that we flash at"
        )
    found = _bubble_point(liquid, temperature)
    if isinstance(found, str):
        raise OutOfRange(found)
    return found


@lru_cache(maxsize=_MOST_REMEMBERED)
def flash(liquid: Feed, temperature: float, pressure: float) -> Flashed:
    if bubble_point(liquid, temperature) <= pressure:
        return Flashed(liquid, 0.0, liquid.shares, (0.0,) * len(liquid.shares))
    try:
        flashed = Flashed(liquid, *_mixture(liquid, temperature).flash(liquid.shares, pressure))
    except (ArithmeticError, ValueError):
        raise OutOfRange(NO_CONVERGENCE) from None
    if flashed.vapor_fraction > _MOST_VAPOR:
        raise OutOfRange("little or no liquid is left after the flash, so the analysis is not of an oil")
    return flashed


def vapor_fraction(flashed: Flashed) -> float:
    return flashed.vapor_fraction


def _pounds(flashed: Flashed, phase: Composition) -> list[float]:
    return [share * each.molecular_weight for share, each in zip(phase, flashed.feed.components, strict=True)]


def oil_molecular_weight(flashed: Flashed) -> float:
    return fsum(_pounds(flashed, flashed.oil))


def oil_volume(flashed: Flashed) -> float:
    """V: bbl of tank oil in a lb-mol. Volumes add."""
    pounds = _pounds(flashed, flashed.oil)
    return fsum(each / gravity for each, gravity in zip(pounds, flashed.feed.gravities, strict=True)) / WATER


def _of_group(flashed: Flashed, amounts: Composition, group: str) -> float:
    species = flashed.feed.constants.species
    return fsum(amount for amount, each in zip(amounts, species, strict=True) if group in each.counts_as)


def pounds_in_gas(flashed: Flashed, group: str) -> float:
    """Σ y M over a group: its lb in each lb-mol of gas."""
    return _of_group(flashed, _pounds(flashed, flashed.gas), group)


def share_of_oil(flashed: Flashed, group: str) -> float:
    """By moles."""
    return _of_group(flashed, flashed.oil, group)
