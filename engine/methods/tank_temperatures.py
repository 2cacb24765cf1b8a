"""A tank's temperatures from the weather: EPA, AP-42 section 7.1.

Each is a weighted mean plus the sun's share, so they hold in °F as they do in °R. `air` is T_AA,
`swing` is ΔT_A, and insolation is in Btu/ft²/day.
"""

from ..model.unknown import compare
from .elementary import OutOfRange


def daily_swing(high: float, low: float) -> float:
    if high < low:
        raise OutOfRange("the daily high is under the daily low")
    return high - low


def vapor_swing_from_surface(low: float, high: float) -> float:
    """ΔT_V. The surface moves a quarter of it either side of its average."""
    if compare(low, high) > 0:
        raise OutOfRange("the surface's daily low is above its high")
    return 2 * (high - low)


def bulk_2006(air: float, absorptance: float) -> float:
    """T_B, equation 1-28. It also gives the temperature of liquid that is loaded from the tank."""
    return air + 6 * absorptance - 1


def surface_2006(air: float, bulk: float, absorptance: float, insolation: float) -> float:
    """T_LA."""
    return 0.44 * air + 0.56 * bulk + 0.0079 * absorptance * insolation


def vapor_swing_2006(swing: float, absorptance: float, insolation: float) -> float:
    """ΔT_V."""
    return 0.72 * swing + 0.028 * absorptance * insolation


def bulk_2020(air: float, absorptance: float, insolation: float) -> float:
    return air + 0.003 * absorptance * insolation


def surface_2020(air: float, bulk: float, absorptance: float, insolation: float) -> float:
    return 0.4 * air + 0.6 * bulk + 0.005 * absorptance * insolation


def vapor_2020(air: float, bulk: float, absorptance: float, insolation: float) -> float:
    """T_V."""
    return 0.7 * air + 0.3 * bulk + 0.009 * absorptance * insolation


def vapor_swing_2020(swing: float, absorptance: float, insolation: float) -> float:
    return 0.7 * swing + 0.02 * absorptance * insolation


# The 2020 edition's full forms take the tank's height over its diameter, and the roof and shell apart.


def solar_gain(roof: float, shell: float, insolation: float, aspect: float) -> float:
    return 0.021 * roof * insolation + 0.013 * aspect * shell * insolation


def shape_term(aspect: float) -> float:
    return 2.2 * aspect + 1.9


def surface_full(air: float, bulk: float, gain: float, shape: float) -> float:
    return (0.5 - 0.4 / shape) * air + (0.5 + 0.4 / shape) * bulk + gain / (2 * shape)


def vapor_full(air: float, bulk: float, gain: float, shape: float, aspect: float) -> float:
    return ((2.2 * aspect + 1.1) * air + 0.8 * bulk + gain) / shape


def vapor_swing_full(swing: float, gain: float, shape: float) -> float:
    return (1 - 0.8 / shape) * swing + 2 * gain / shape
