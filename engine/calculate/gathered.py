"""Values that are gathered from many stated fields, where a formula would have a fixed few inputs."""

from collections.abc import Callable
from math import fsum
from typing import Any, NamedTuple

from ..methods.tank_flash import Analysis, Constants
from ..model.fields import SITE, Vocabulary
from ..model.unknown import Unknown, merged
from .sheet import Resolver, Sheet

#: Bare numbers that sum to within this of 1 are mole fractions.
_NEAR_ONE = 0.05


class Gathered(NamedTuple):
    resolve: Resolver
    #: The source's own fields that it is worked out from.
    inputs: tuple[str, ...] = ()


def _evidence(sheet: Sheet) -> Any:
    """A source sees its own list and the application's; the facility sees them all."""
    owners = sheet.site.submission.sources if sheet.kind == SITE else (sheet,)
    lists = [owner.stated["evidence"].value for owner in owners if "evidence" in owner.stated]
    if shared := sheet.site.stated.get("application.evidence"):
        lists.append(shared.value)
    return frozenset().union(*lists) if lists else Unknown(frozenset(["evidence"]))


def _analysis(constants: Constants, ours: Callable[[str], str]) -> Gathered:
    """A liquid analysis as one value, from the field of each component."""
    names = tuple(ours(f"liquid_analysis.{each.name}") for each in constants.species)
    missing = Unknown(frozenset([ours("liquid_analysis")]))

    def resolve(sheet: Sheet) -> Any:
        stated = [sheet.stated[name] for name in names if name in sheet.stated]
        shares = [sheet[name] if name in sheet.stated else 0.0 for name in names]
        if not stated or Unknown in map(type, shares):
            return merged(shares) if stated else missing
        are_fractions = not any(each.unit for each in stated) and abs(fsum(shares) - 1) <= _NEAR_ONE
        return Analysis(constants, tuple([100 * share for share in shares] if are_fractions else shares))

    return Gathered(resolve, names)


def gathered_values(constants: Constants, vocabulary: Vocabulary) -> dict[str, Gathered]:
    return {
        "evidence": Gathered(_evidence),
        vocabulary.current_name("analysis"): _analysis(constants, vocabulary.current_name),
    }
