"""The `components` of a liquid analysis: each one's constants, and the k_ij between them."""

from typing import Any

from ..methods.peng_robinson import Component
from ..methods.tank_flash import Constants, Species
from ..model.released import LEAD
from ..model.units import DIMENSIONS
from .pack import text, texts

_RANKINE_PER_KELVIN = 1.8
#: In a row of k_ij, every VOC that the row does not name.
_HEAVIER = "heavier"


def _species(name: str, row: Any) -> Species:
    groups = frozenset((name, *texts(row.get("counts_as"))))
    if "m" not in row:
        return Species(name, None, 0.0, groups)
    m, tc, pc, omega, gravity = (float(text(row, key)) for key in ("m", "tc", "pc", "omega", "gravity"))
    psia = DIMENSIONS["pressure"].convert(pc / 1000, "kpa")
    return Species(name, Component(m, tc * _RANKINE_PER_KELVIN, psia, omega), gravity, groups)


def read_components(section: Any) -> Constants:
    species = tuple(_species(name, row) for name, row in section["rows"].items())
    places = {each.name: place for place, each in enumerate(species)}
    interactions = {
        (places[name], places[other.name]): float(k)
        for name, row in section["interactions"].items()
        for other in species
        if (k := text(row, other.name) or (text(row, _HEAVIER) if LEAD in other.counts_as else ""))
    }
    return Constants(species, interactions)
