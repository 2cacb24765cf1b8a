"""The Peng-Robinson equation of state, with its 1978 form for heavy components: flash and bubble point.

Temperatures are °R and pressures psia. A composition is a mole fraction for each component.
"""

from collections.abc import Mapping, Sequence
from math import acos, copysign, cos, exp, log, sqrt
from operator import mul
from typing import NamedTuple

from .out_of_range import OutOfRange

#: psia ft³ per lb-mol °R. It cancels, so its last digits do not matter.
R = 10.7316
_ROOT_2 = sqrt(2)
#: No K moves by more than this once the iteration has converged.
_SETTLED = 1e-9
_MOST_ROUNDS = 400
#: Past this the search for a bubble point has run away.
_HIGHEST_PRESSURE = 15_000.0
#: Under this, a vapor as heavy as its liquid is that of a dead oil, and far from any critical point.
_LOWEST_CRITICAL_PRESSURE = 15.0
NO_BUBBLE_POINT = (
    "the analysis has no bubble point, so it is of a gas or a well stream and not of the separator's liquid"
)
NO_CONVERGENCE = "the flash of this analysis does not converge"

Composition = Sequence[float]


class Component(NamedTuple):
    molecular_weight: float
    critical_temperature: float
    critical_pressure: float
    acentric_factor: float


class Split(NamedTuple):
    """A feed at equilibrium."""

    vapor_fraction: float
    liquid: Composition
    gas: Composition


def _slope(omega: float) -> float:
    """m."""
    if omega <= 0.491:
        return 0.37464 + 1.54226 * omega - 0.26992 * omega**2
    return 0.379642 + 1.48503 * omega - 0.164423 * omega**2 + 0.016666 * omega**3


def _attraction(component: Component, t: float) -> float:
    """a_i."""
    _, tc, pc, omega = component
    return 0.457236 * (R * tc) ** 2 / pc * (1 + _slope(omega) * (1 - sqrt(t / tc))) ** 2


def _covolume(component: Component) -> float:
    """b_i."""
    return 0.077796 * R * component.critical_temperature / component.critical_pressure


def _cube_root(value: float) -> float:
    return copysign(abs(value) ** (1 / 3), value)


def compressibility(a: float, b: float, *, liquid: bool) -> float:
    """Z from A and B: the cubic's least root above B for a liquid, and its greatest for a gas."""
    c2, c1, c0 = b - 1, a - 3 * b**2 - 2 * b, -(a * b - b**2 - b**3)
    p, q = c1 - c2**2 / 3, 2 * c2**3 / 27 - c2 * c1 / 3 + c0
    discriminant = (q / 2) ** 2 + (p / 3) ** 3
    if discriminant >= 0:
        z = _cube_root(-q / 2 + sqrt(discriminant)) + _cube_root(-q / 2 - sqrt(discriminant)) - c2 / 3
    else:
        angle = acos(max(-1.0, min(1.0, 1.5 * q / p * sqrt(-3 / p))))
        z = 2 * sqrt(-p / 3) * cos(angle / 3) - c2 / 3
    # A liquid's Z is tiny at one atmosphere, and the closed form loses it. The remaining quadratic keeps it.
    product = -c0 / z
    total = (c1 - product) / z
    roots = [z]
    if (spread := total**2 - 4 * product) >= 0 and (far := (total + copysign(sqrt(spread), total)) / 2):
        roots += [far, product / far]
    z = min(root for root in roots if root > b) if liquid else max(roots)
    slope = (3 * z + 2 * c2) * z + c1
    return z - (((z + c2) * z + c1) * z + c0) / slope if slope else z


def rachford_rice(feed: Composition, ratios: Sequence[float]) -> float:
    """The vapor fraction v at which both phases sum to 1, held between 0 and 1."""
    terms = [(z, k - 1) for z, k in zip(feed, ratios, strict=True)]
    if sum(z * excess for z, excess in terms) <= 0:
        return 0.0
    if sum(z / k for z, k in zip(feed, ratios, strict=True)) <= 1:
        return 1.0
    low, high, v = 0.0, 1.0, 0.1
    for _ in range(_MOST_ROUNDS):
        parts = [excess / (1 + v * excess) for _, excess in terms]
        weighted = list(map(mul, feed, parts))
        imbalance = sum(weighted)
        low, high = (v, high) if imbalance > 0 else (low, v)
        step = imbalance / sum(map(mul, weighted, parts))
        if abs(step) < 1e-14:
            break
        # Newton's step, or half the bracket where that would leave it.
        v = v + step if low < v + step < high else (low + high) / 2
    return v


def _normalized(amounts: Sequence[float]) -> list[float]:
    total = sum(amounts)
    return [each / total for each in amounts]


def _has_settled(old: Sequence[float], new: Sequence[float]) -> bool:
    return all(abs(after / before - 1) < _SETTLED for before, after in zip(old, new, strict=True))


class Mixture:
    """Some components at one temperature. `interactions` has each k_ij that is not zero, once."""

    def __init__(
        self,
        components: Sequence[Component],
        interactions: Mapping[tuple[int, int], float],
        temperature: float,
    ) -> None:
        self.components, self.t = components, temperature
        roots = [sqrt(_attraction(each, temperature)) for each in components]
        #: √(a_i a_j) (1 − k_ij).
        self.a = [[first * second for second in roots] for first in roots]
        for (i, j), k in interactions.items():
            self.a[i][j] = self.a[j][i] = roots[i] * roots[j] * (1 - k)
        self.b = [_covolume(each) for each in components]

    def log_fugacities(self, x: Composition, p: float, *, liquid: bool) -> list[float]:
        """ln φ_i."""
        s = [sum(map(mul, x, row)) for row in self.a]
        a, b = sum(map(mul, x, s)), sum(map(mul, x, self.b))
        big_a, big_b = a * p / (R * self.t) ** 2, b * p / (R * self.t)
        z = compressibility(big_a, big_b, liquid=liquid)
        free = log(z - big_b)
        pull = big_a / (2 * _ROOT_2 * big_b) * log((z + (1 + _ROOT_2) * big_b) / (z + (1 - _ROOT_2) * big_b))
        return [
            b_i / b * (z - 1) - free - pull * (2 * s_i / a - b_i / b)
            for s_i, b_i in zip(s, self.b, strict=True)
        ]

    def wilson(self, p: float) -> list[float]:
        """A first guess at each K."""
        return [pc / p * exp(5.373 * (1 + omega) * (1 - tc / self.t)) for _, tc, pc, omega in self.components]

    def ratios(self, liquid: Composition, gas: Composition, p: float) -> list[float]:
        """K = φ_liquid / φ_gas."""
        in_liquid, in_gas = (
            self.log_fugacities(liquid, p, liquid=True),
            self.log_fugacities(gas, p, liquid=False),
        )
        return [exp(first - second) for first, second in zip(in_liquid, in_gas, strict=True)]

    def molecular_weight(self, x: Composition) -> float:
        return sum(share * each.molecular_weight for share, each in zip(x, self.components, strict=True))

    def flash(self, feed: Composition, p: float) -> Split:
        k = self.wilson(p)
        for _ in range(_MOST_ROUNDS):
            v = rachford_rice(feed, k)
            liquid = _normalized([z / (1 - v + v * ratio) for z, ratio in zip(feed, k, strict=True)])
            gas = _normalized(list(map(mul, k, liquid)))
            k, before = self.ratios(liquid, gas, p), k
            if _has_settled(before, k):
                return Split(v, liquid, gas)
        raise OutOfRange(NO_CONVERGENCE)

    def bubble_point(self, liquid: Composition) -> float:
        p = sum(map(mul, liquid, self.wilson(1.0)))
        k = self.wilson(p)
        for _ in range(_MOST_ROUNDS):
            gas = _normalized(list(map(mul, liquid, k)))
            k, before = self.ratios(liquid, gas, p), k
            total = sum(map(mul, liquid, k))
            p *= total
            # Past the critical point the two phases close up into one, and every K goes to 1.
            alike = self.molecular_weight(gas) > 0.99 * self.molecular_weight(liquid)
            if p > _HIGHEST_PRESSURE or (alike and p > _LOWEST_CRITICAL_PRESSURE):
                raise OutOfRange(NO_BUBBLE_POINT)
            if abs(total - 1) < _SETTLED and _has_settled(before, k):
                return p
        raise OutOfRange(NO_BUBBLE_POINT)
