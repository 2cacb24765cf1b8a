"""True vapor pressure from Reid vapor pressure: the curves of EPA, AP-42 section 7.1."""

from typing import NamedTuple

from .elementary import exp, ln

RANKINE = 459.67
#: The square root of gasoline's distillation slope.
_S = 3**0.5


class Curve(NamedTuple):
    """`P = exp(A − B / T)`, where `A = a0 − a1 ln RVP` and `B = b0 − b1 ln RVP`."""

    a0: float
    a1: float
    b0: float
    b1: float


CURVES = {
    "crude_oil": Curve(12.82, 0.9672, 7261, 1216),
    "gasoline": Curve(15.64 - 1.854 * _S, 0.8742 - 0.3280 * _S, 8742 - 1042 * _S, 1049 - 179.4 * _S),
}


def from_rvp(curve: str, rvp: float, temperature: float) -> float:
    """psia at °F."""
    a0, a1, b0, b1 = CURVES[curve]
    return exp(a0 - a1 * ln(rvp) - (b0 - b1 * ln(rvp)) / (temperature + RANKINE))


def rvp_through(curve: str, vapor_pressure: float, temperature: float) -> float:
    """The RVP whose curve passes through a stated pressure (psia) and temperature (°F)."""
    a0, a1, b0, b1 = CURVES[curve]
    absolute = temperature + RANKINE
    return exp((ln(vapor_pressure) - a0 + b0 / absolute) / (b1 / absolute - a1))


def moved(curve: str, rvp: float, vapor_pressure: float, stated_at: float, wanted_at: float) -> float:
    """A stated pressure carried to another temperature by the curve's ratio between the two."""
    _, _, b0, b1 = CURVES[curve]
    return vapor_pressure * exp((b0 - b1 * ln(rvp)) * (1 / (stated_at + RANKINE) - 1 / (wanted_at + RANKINE)))
