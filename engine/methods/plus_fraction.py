"""Decanes and heavier as one component, by Søreide and Kesler-Lee, after Whitson and Brulé. °R and psia."""

from math import exp, log

from .out_of_range import OutOfRange
from .peng_robinson import Component

_ATMOSPHERE = 14.696
#: Our own limits: no oil's decanes and heavier fall outside them. The rules raise a doubt outside a narrower
#: range.
_WEIGHTS, _GRAVITIES = (100, 1500), (0.65, 1.2)
_NO_FIT = "the correlations for decanes and heavier have no result at this molecular weight and gravity"


def boiling_point(m: float, g: float) -> float:
    """Tb from the molecular weight and the specific gravity."""
    tb = 1928.3 - 1.695e5 * m**-0.03522 * g**3.266 * exp(-4.922e-3 * m - 4.7685 * g + 3.462e-3 * m * g)
    if tb <= 0:
        raise OutOfRange(_NO_FIT)
    return float(tb)


def watson_factor(m: float, g: float) -> float:
    """Kw."""
    return float(boiling_point(m, g) ** (1 / 3) / g)


def critical_temperature(tb: float, g: float) -> float:
    return 341.7 + 811.1 * g + (0.4244 + 0.1174 * g) * tb + (0.4669 - 3.26238 * g) * 1e5 / tb


def critical_pressure(tb: float, g: float) -> float:
    return exp(
        8.3634
        - 0.0566 / g
        - (0.24244 + 2.2898 / g + 0.11857 / g**2) * 1e-3 * tb
        + (1.4685 + 3.648 / g + 0.47227 / g**2) * 1e-7 * tb**2
        - (0.42019 + 1.6977 / g**2) * 1e-10 * tb**3
    )


def acentric_factor(t: float, pc: float, kw: float) -> float:
    """ω, where t is Tb / Tc."""
    if t >= 0.8:
        return -7.904 + 0.1352 * kw - 0.007465 * kw**2 + 8.359 * t + (1.408 - 0.01063 * kw) / t
    above = log(_ATMOSPHERE / pc) - 5.92714 + 6.09648 / t + 1.28862 * log(t) - 0.169347 * t**6
    return above / (15.2518 - 15.6875 / t - 13.4721 * log(t) + 0.43577 * t**6)


def component(m: float, g: float) -> Component:
    for name, value, (low, high) in (("molecular weight", m, _WEIGHTS), ("specific gravity", g, _GRAVITIES)):
        if not low <= value <= high:
            raise OutOfRange(f"a C10+ {name} of {value:g} is outside {low:g} to {high:g}, so it is of no oil")
    tb = boiling_point(m, g)
    tc, pc = critical_temperature(tb, g), critical_pressure(tb, g)
    if tc <= tb:
        raise OutOfRange(_NO_FIT)
    return Component(m, tc, pc, acentric_factor(tb / tc, pc, watson_factor(m, g)))
