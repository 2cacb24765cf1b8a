"""A source's liquid analysis as one value, from the field of each component."""

from collections.abc import Callable
from math import fsum
from typing import Any

from ..methods.tank_flash import Analysis, Constants
from ..model.fields import Vocabulary
from ..model.unknown import Unknown, merged
from .sheet import Sheet

#: Bare numbers that sum to within this of 1 are mole fractions.
_NEAR_ONE = 0.05


def component_fields(constants: Constants, vocabulary: Vocabulary) -> list[str]:
    return [vocabulary.ours(f"liquid_analysis.{each.name}") for each in constants.species]


def analysis_resolver(constants: Constants, vocabulary: Vocabulary) -> Callable[[Sheet], Any]:
    names = component_fields(constants, vocabulary)
    missing = Unknown(frozenset([vocabulary.ours("liquid_analysis")]))

    def resolve(sheet: Sheet) -> Any:
        stated = [sheet.stated[name] for name in names if name in sheet.stated]
        shares = [sheet[name] if name in sheet.stated else 0.0 for name in names]
        if not stated or Unknown in map(type, shares):
            return merged(shares) if stated else missing
        are_fractions = not any(each.unit for each in stated) and abs(fsum(shares) - 1) <= _NEAR_ONE
        return Analysis(constants, tuple([100 * share for share in shares] if are_fractions else shares))

    return resolve
