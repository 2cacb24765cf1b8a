"""Flashing losses: Vasquez and Beggs, Journal of Petroleum Technology, June 1980."""

from .elementary import OutOfRange, exp, log10, power

REFERENCE_PRESSURE = 114.7
#: C1, C2 and C3. At exactly 30 °API the heavy set is used, since it gives more.
HEAVY_OIL = (0.0362, 1.0937, 25.724)
LIGHT_OIL = (0.0178, 1.187, 23.931)
HEAVY_UP_TO = 30


def absolute_pressure(gauge: float, atmospheric: float) -> float:
    return gauge + atmospheric


def reference_gravity(gas_gravity: float, api_gravity: float, temperature: float, pressure: float) -> float:
    """The separator gas gravity restated at 100 psig, from °F and psia."""
    gravity = gas_gravity * (1 + 5.912e-5 * api_gravity * temperature * log10(pressure / REFERENCE_PRESSURE))
    if gravity <= 0:
        raise OutOfRange("Vasquez-Beggs gives a negative gas gravity at this temperature and pressure")
    return gravity


def gas_oil_ratio(
    gravity: float, api_gravity: float, temperature: float, pressure: float, rankine: float
) -> float:
    """scf/bbl from the gravity at 100 psig, °F and psia."""
    c1, c2, c3 = HEAVY_OIL if api_gravity <= HEAVY_UP_TO else LIGHT_OIL
    return c1 * gravity * power(pressure, c2) * exp(c3 * api_gravity / (temperature + rankine))


def flash_tons(
    gor: float, throughput: float, molecular_weight: float, molar_volume: float, voc_fraction: float
) -> float:
    """Short tons of VOC a year from scf/bbl, bbl/yr, lb/lb-mol and scf/lb-mol."""
    return gor * throughput * molecular_weight / molar_volume * voc_fraction / 2000
