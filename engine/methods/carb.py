"""Production tanks: Air Resources Board area source methodology, section 4.7 (September 1989)."""

from .elementary import exp, greater, ln, log10, power, sqrt

ATMOSPHERE = 14.7
RANKINE = 459.69
#: RVP is measured at 100 °F.
REID_TEMPERATURE = 559.69
LINEAR_CORRECTION_UP_TO = 3
SMALL_TANK_UNDER = 30
#: The equations jump at their breakpoints, so a value converted from other units must not slip past one.
_SLACK = 1e-9


def equivalent_diameter(length: float, width: float) -> float:
    """ft, of a rectangular tank."""
    return 1.13 * sqrt(length * width)


def vapor_space_height(capacity: float, diameter: float, min_level: float, max_level: float) -> float:
    """H in ft, from bbl and ft."""
    if diameter == 0:
        return 0.0
    return 7.16 * capacity / power(diameter, 2) - (min_level + max_level) / 2


def small_tank_factor(diameter: float) -> float:
    """C. The fitted curve goes negative under about 1.8 ft, so it is floored at zero."""
    if diameter >= SMALL_TANK_UNDER * (1 - _SLACK):
        return 1.0
    return greater(0.0771 * diameter - 0.0013 * power(diameter, 2) - 0.1334, 0.0)


def pressure_correction(rvp: float, reading: str) -> float:
    """C_F in psi. The document says only "log", and its example takes base 10."""
    if rvp <= LINEAR_CORRECTION_UP_TO * (1 + _SLACK):
        return 0.04 * rvp + 0.1
    return exp(2.345206 * (ln(rvp) if reading == "natural_log" else log10(rvp)) - 4.132622)


def true_vapor_pressure(rvp: float, temperature: float, c0: float, correction: float, reading: str) -> float:
    """psia from °F. The document's example swaps the two terms of the exponent."""
    stored, reid = 1 / (temperature + RANKINE), 1 / REID_TEMPERATURE
    return rvp * exp(c0 * (reid - stored if reading == "worked_example" else stored - reid)) + correction


def usable_pressure(vapor_pressure: float, substitute: float) -> float:
    """The breathing equation has no value once the stock reaches atmospheric pressure."""
    return substitute if vapor_pressure >= ATMOSPHERE * (1 - _SLACK) else vapor_pressure


def breathing_loss(
    diameter: float,
    exponent: float,
    height: float,
    paint: float,
    small_tank: float,
    product: float,
    vapor_pressure: float,
) -> float:
    """lb/yr of total organic gas, before the control factor."""
    if diameter == 0 or height <= 0:
        return 0.0
    geometry = 6.78 * power(diameter, exponent) * power(height, 0.51)
    return (
        geometry * paint * small_tank * product * power(vapor_pressure / (ATMOSPHERE - vapor_pressure), 0.68)
    )


def turnovers(throughput: float, capacity: float) -> float:
    """A tank reported with no capacity earns no turnover credit."""
    return throughput / capacity if capacity else 0.0


def working_loss(vapor_pressure: float, throughput: float, product: float, turnover: float) -> float:
    """lb/yr of total organic gas from psia and bbl/yr, before the control factor."""
    return 60 * vapor_pressure * throughput * product * turnover / 1000
