"""Standing and working losses of fixed-roof tanks: EPA, AP-42 section 7.1, 2006 and 2020 editions.

Lengths are ft, pressures psia, temperatures °F, throughput bbl/yr and losses lb/yr.
"""

from math import pi

from ..model.unknown import compare
from . import vapor_pressure
from .elementary import OutOfRange, greater, lesser, power, sqrt
from .vapor_pressure import RANKINE

#: psia ft³ per lb-mol °R.
GAS_CONSTANT = 10.731
CUBIC_FEET_PER_BARREL = 5.614
#: A vent that opens at no more than this many psig holds nothing back.
USUAL_VENT_SETTING = 0.03
ENTER_MODELED = (
    "so enter a modeled figure instead (`modeled_storage_voc`, with `storage_method` set to `modeled`)"
)


def cone_outage(roof_height: float) -> float:
    """H_RO: the height of shell that holds as much as the roof."""
    return roof_height / 3


def dome_outage(roof_height: float, diameter: float) -> float:
    return roof_height * (0.5 + power(roof_height / (diameter / 2), 2) / 6)


def vertical_outage(height: float, level: float, roof_outage: float) -> float:
    """H_VO."""
    return height - level + roof_outage


def horizontal_diameter(length: float, diameter: float) -> float:
    """D_E: of the upright tank that has the same plan area."""
    return sqrt(length * diameter / (pi / 4))


def horizontal_height(height: float) -> float:
    """A height in a horizontal tank, as one in that upright tank."""
    return pi / 4 * height


def horizontal_outage(diameter: float) -> float:
    """H_VO of a tank that is half full."""
    return pi * diameter / 8


def vapor_volume(diameter: float, outage: float) -> float:
    """V_V in ft³."""
    return pi / 4 * power(diameter, 2) * outage


def stable_pressure(
    pressure: float, site_pressure: float, shell: float, lowest: float, average: float, highest: float
) -> float:
    """P_VA, once the stock and the levels are known to be ones that the equations hold for."""
    if compare(pressure, site_pressure) >= 0:
        raise OutOfRange(
            f"the stock boils at this site and the fixed-roof equations do not hold, {ENTER_MODELED}"
        )
    if compare(max(lowest, average, highest), shell) > 0:
        raise OutOfRange("a liquid level is above the shell")
    if compare(lowest, highest) >= 0:
        raise OutOfRange("the minimum level is not under the maximum")
    return pressure


def highest_pressure(curve: str, rvp: float, surface: float, vapor_swing: float) -> float:
    """P_VX, at the surface's daily high."""
    return vapor_pressure.from_rvp(curve, rvp, surface + vapor_swing / 4)


def swing_between(curve: str, rvp: float, cool: float, warm: float) -> float:
    """ΔP_V in psi, from the surface's daily low to its high."""
    return vapor_pressure.from_rvp(curve, rvp, warm) - vapor_pressure.from_rvp(curve, rvp, cool)


def pressure_swing(curve: str, rvp: float, surface: float, vapor_swing: float) -> float:
    return swing_between(curve, rvp, surface - vapor_swing / 4, surface + vapor_swing / 4)


def stated_swing(lowest: float, highest: float) -> float:
    if compare(lowest, highest) > 0:
        raise OutOfRange("the lowest vapor pressure is above the highest")
    return highest - lowest


def expansion_factor(
    vapor_swing: float, surface: float, swing: float, vent_range: float, site_pressure: float, pressure: float
) -> float:
    """K_E, kept within 0 and 1."""
    expansion = vapor_swing / (surface + RANKINE) + (swing - vent_range) / (site_pressure - pressure)
    return lesser(greater(expansion, 0.0), 1.0)


def vented_saturation(pressure: float, outage: float) -> float:
    """K_S."""
    return 1 / (1 + 0.053 * pressure * outage)


def vapor_density(molecular_weight: float, pressure: float, temperature: float) -> float:
    """W_V in lb/ft³."""
    return molecular_weight * pressure / (GAS_CONSTANT * (temperature + RANKINE))


def standing_loss(volume: float, density: float, expansion: float, saturation: float) -> float:
    return 365 * volume * density * expansion * saturation


def turnovers(throughput: float, diameter: float, working_height: float) -> float:
    return CUBIC_FEET_PER_BARREL * throughput / (pi / 4 * power(diameter, 2) * working_height)


def vent_factor(setting: float, turnover: float, site_pressure: float, pressure: float) -> float:
    """K_B: a vent set high holds back part of the working loss."""
    if compare(setting, USUAL_VENT_SETTING) <= 0 or turnover * (setting + site_pressure) / site_pressure <= 1:
        return 1.0
    return (site_pressure / turnover - pressure) / (setting + site_pressure - pressure)


def working_loss_2006(
    molecular_weight: float, pressure: float, throughput: float, turnover: float, product: float
) -> float:
    return 0.0010 * molecular_weight * pressure * throughput * turnover * product


def working_loss_2020(
    throughput: float, turnover: float, product: float, density: float, vent: float
) -> float:
    return CUBIC_FEET_PER_BARREL * throughput * turnover * product * density * vent
