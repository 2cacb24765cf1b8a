"""Truck loading losses: EPA, AP-42 section 5.2 (June 2008)."""

#: Holds the gas constant and the conversion to 1,000 gallons.
LOADING_CONSTANT = 12.46


def loading_factor(
    saturation: float, vapor_pressure: float, molecular_weight: float, temperature: float, rankine: float
) -> float:
    """Equation 1, in lb per 1,000 gal, from psia, lb/lb-mol, °F and the offset from °F to °R."""
    return LOADING_CONSTANT * saturation * vapor_pressure * molecular_weight / (temperature + rankine)


def annual_pounds(factor: float, throughput: float) -> float:
    """lb/yr from lb per 1,000 gal and bbl/yr."""
    return factor * throughput * 42 / 1000


def annual_tons(factor: float, throughput: float, voc_fraction: float) -> float:
    """Short tons of VOC a year from lb per 1,000 gal and bbl/yr."""
    return annual_pounds(factor, throughput) * voc_fraction / 2000


def hourly_pounds(factor: float, rate: float, voc_fraction: float) -> float:
    """lb/hr of VOC from lb per 1,000 gal and gal/hr."""
    return factor * rate / 1000 * voc_fraction


def water_factor(oil_factor: float, share: float) -> float:
    """Produced water's loading factor, as a share of the oil's."""
    return share * oil_factor
