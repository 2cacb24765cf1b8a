"""Seeded random submissions that reach most rules, with values on and around their limits."""

import random

from support import CARB, FIXED_ROOF, FLASHING, LOAD, site

_CONTROLS = {
    "control_device": ["none", "flare", "enclosed_combustor", "vru", "carbon", "vapor_balance"],
    "collection_efficiency": ["70%", "98.7%", "100%"],
    "control_efficiency": ["90%", "95%", "98%", "99.5%"],
    "control_downtime": ["0%", "2%"],
}
_LOADING = _CONTROLS | {
    "liquid": ["crude_oil", "condensate", "gasoline"],
    "fill": ["submerged", "bottom", "splash"],
    "throughput": ["4000 bbl/yr", "84745 bbl/yr", "250000 bbl/yr"],
    "temperature": ["50 F", "60 F", "95 F"],
    "saturation_factor": [0.5, 0.6, 1.45],
    "voc_fraction": ["70%", "85%", "100%"],
    "api_gravity": [35, 40, 55],
    "rvp": [5, 9],
    "max_rate": ["8400 gal/hr"],
    "max_temperature": ["86 F", "95 F", "104 F"],
    "leak_test": ["none", "nsps_xx", "vacuum"],
    "evidence": ["none"],
}
_FLASH = _CONTROLS | {
    "throughput": ["3650 bbl/yr", "21900 bbl/yr"],
    "separator_pressure": ["20 psig", "35 psig", "120 psig"],
    "separator_temperature": ["59 F", "104 F"],
    "api_gravity": [18, 30, 60, 62],
    "gas_gravity": [0.8, 0.9],
    "flash_gas_molecular_weight": [44, 60],
    "flash_voc_fraction": ["60%", "80%"],
}
_STORAGE = {
    "storage_method": ["carb"],
    "temperature": ["68 F", "90 F", "140 F", "158 F"],
    "rvp": [1.5, 3, 9, 16],
    "tank_type": ["pv_valve", "vapor_recovery"],
    "lease": ["North", "South"],
    "throughput": ["0 bbl/yr", "60000 bbl/yr"],
}
_FIXED_ROOF = _CONTROLS | {
    "storage_method": ["ap42_2006", "ap42_2020"],
    "throughput": ["3650 bbl/yr", "250000 bbl/yr"],
    "max_level": ["10 ft", "20 ft", "21 ft"],
    "temperature": ["50 F", "104 F"],
    "vent_pressure": [0.03, 0.25],
    "rvp": [5, 9],
    "weather_station": ["Oklahoma City", "Denver", "Lubbock"],
    "heated": [False, True],
    "turnover_factor": [0.3, 1],
}
_FACILITY = {
    "type": ["wellhead", "compressor_station", "terminal"],
    "status": ["new", "operating"],
    "source_class": ["true_minor", "synthetic_minor", "major"],
    "ozone_area": ["attainment", "serious", "severe"],
    "constructed": ["2010-01-01", "2016-01-01", "2024-01-01"],
}
_APPLICATION = {
    "permit": ["construction", "operating", "pbr", "gp07", "individual"],
    "enforceable_controls": [True],
}


def _some(chance, options, odds=0.5):
    return {name: chance.choice(values) for name, values in options.items() if chance.random() < odds}


def _source(chance, number, gaps):
    base, options = chance.choice(
        [(LOAD, _LOADING), (LOAD, _LOADING), (FLASHING, _FLASH), (CARB, _STORAGE), (FIXED_ROOF, _FIXED_ROOF)]
    )
    source = base | _some(chance, options) | {"id": f"S{number}"}
    return {
        name: value for name, value in source.items() if name in ("id", "kind") or chance.random() >= gaps
    }


def random_site(seed, gaps=0.04):
    """`gaps` is the chance that any one input is left out."""
    chance = random.Random(seed)
    sources = [_source(chance, number, gaps) for number in range(chance.randint(1, 4))]
    state = chance.choice(["OK", "TX", "CO", "CA"])
    return site(state, *sources, application=_some(chance, _APPLICATION), **_some(chance, _FACILITY, 0.7))
