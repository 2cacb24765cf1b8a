"""What every method for working and breathing losses shares."""

from .loading import annual_pounds

SATURATED_UP_TO = 36


def turnover_factor(turnovers: float) -> float:
    """K_N: vapor in a tank that is emptied often has less time to saturate."""
    return 1.0 if turnovers <= SATURATED_UP_TO else (180 + turnovers) / (6 * turnovers)


def total_tons(breathing: float, working: float) -> float:
    """Short tons a year from lb/yr."""
    return (breathing + working) / 2000


def voc_tons(breathing: float, working: float, voc_fraction: float) -> float:
    return total_tons(breathing, working) * voc_fraction


def factor_tons(factor: float, throughput: float) -> float:
    """Short tons a year from lb per 1,000 gal and bbl/yr."""
    return annual_pounds(factor, throughput) / 2000
