"""Seeded separator liquids, for the flash's tests and its benchmark."""

import random
from typing import NamedTuple

from permitlint.methods import tank_flash
from permitlint.methods.peng_robinson import Mixture
from permitlint.rulebook.library import open_library

CONSTANTS = open_library().rulebook("TX").plan.constants
NAMES = [each.name for each in CONSTANTS.species]
#: Moles in the order of NAMES: up to the pentanes, and from the hexanes on.
_GAS = (0.3, 0.01, 1.5, 1, 72, 11, 7, 1.2, 2.6, 0.7, 0.8)
_OIL = (6, 14, 13, 8, 0.7, 2.2, 0.4, 2.3, 3.8, 0.25)
#: The range of the plus fraction's moles, molecular weight and gravity.
KINDS = {
    "condensate": ((8, 25), (140, 190), (0.77, 0.81)),
    "light oil": ((30, 70), (200, 290), (0.82, 0.89)),
    "heavy oil": ((200, 600), (350, 520), (0.93, 1.0)),
}


class Liquid(NamedTuple):
    feed: tank_flash.Feed
    #: The separator's, in °F and psia.
    temperature: float
    pressure: float


def feed_of(percent, weight, gravity):
    return tank_flash.feed(tank_flash.Analysis(CONSTANTS, tuple(percent)), weight, gravity)


def separator_liquid(seed, kind, psig):
    """What a separator leaves of a well stream, so its bubble point is the separator's pressure."""
    chance = random.Random(f"{seed} {kind} {psig}")
    plus, weight, gravity = (chance.uniform(*each) for each in KINDS[kind])
    moles = [each * (plus + 50) / 60 for each in _GAS] + list(_OIL)
    stream = feed_of([*(each * chance.uniform(0.6, 1.5) for each in moles), plus], weight, gravity)
    temperature, pressure = chance.uniform(50, 150), psig + 14.7
    mixture = Mixture(stream.components, CONSTANTS.interactions, temperature + 459.67)
    split = mixture.flash(stream.shares, pressure)
    assert 0 < split.vapor_fraction < 1
    return Liquid(feed_of(split.liquid, weight, gravity), temperature, pressure)


def separator_liquids(seeds):
    pressures = (5, 15, 35, 100, 250, 500, 750, 1000)
    return [
        separator_liquid(seed, kind, psig) for seed in range(seeds) for kind in KINDS for psig in pressures
    ]


def forget_flashes():
    for remembering in (tank_flash.flash, tank_flash._bubble_point, tank_flash._mixture):
        remembering.cache_clear()


def tank(liquid, api, barrels, psig, fahrenheit, plus, percent):
    """A tank that we flash, sampled and flashed at its separator's conditions."""
    pressure, temperature = f"{psig} psig", f"{fahrenheit} F"
    return {
        "id": "T1",
        "kind": "tank",
        "liquid": liquid,
        "api_gravity": api,
        "throughput": f"{barrels} bbl/yr",
        "flash_method": "peng_robinson",
        "separator_pressure": pressure,
        "separator_temperature": temperature,
        "sample": {"pressure": pressure, "temperature": temperature},
        "plus_molecular_weight": plus[0],
        "plus_specific_gravity": plus[1],
        "liquid_analysis": dict(zip(NAMES, map(float, percent.split()), strict=True)),
    }


#: These three are synthetic.
SHALE_OIL = tank(
    "condensate",
    55,
    36500,
    100,
    100,
    (225, 0.83),
    "0.0031 0.0003 0.2213 0.0088 2.5877 3.1819 6.5143 1.939 7.0095 3.5636 5.0487 5.0616 11.9675 "
    "10.3599 6.5391 0.7393 1.905 0.3245 1.9508 3.7968 0.314 26.9632 ",
)
SOUR_OIL = tank(
    "crude_oil",
    40,
    20000,
    35,
    110,
    (270, 0.88),
    "0.7483 0.0001 0.1706 0.0039 0.7345 1.2519 2.8946 0.832 3.4742 2.0487 3.0298 3.78 8.969 8.1949 "
    "5.9463 0.8202 1.8212 0.7059 1.6516 2.3995 0.1115 50.4111 ",
) | {"atmospheric_pressure": "12.2 psia", "flash_temperature": "90 F"}
HEAVY_OIL = tank(
    "crude_oil",
    16,
    100000,
    35,
    110,
    (420, 0.97),
    "0.0152 0.0003 0.1878 0.0034 1.2888 0.3054 0.4632 0.254 0.473 0.4515 0.3504 0.7472 1.9498 2.6255 "
    "2.6348 0.0637 0.1958 0.1315 0.3288 0.3792 0.026 87.1246 ",
)
