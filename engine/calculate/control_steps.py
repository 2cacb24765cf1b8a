"""From uncontrolled VOC to what is emitted, and to potential to emit, for loading and tanks alike."""

from typing import Any

from ..methods import controls, loading
from .step import Step, add, same, step, zero

_DEVICE = "collection_efficiency control_efficiency control_downtime"
_BACKED = f"{_DEVICE} backup_efficiency"


def emitted(suffix: str, source: str, **when: Any) -> list[Step]:
    """The uncollected, stack and emitted parts of `source`, under names that end in `suffix`."""
    uncollected, stack = f"uncollected_voc_{suffix}", f"stack_voc_{suffix}"
    return [
        step(uncollected, controls.uncollected, f"{source} collection_efficiency", controlled=True, **when),
        step(uncollected, same, source, **when),
        step(stack, controls.backed_stack, f"{source} {_BACKED}", has_backup=True, **when),
        step(stack, controls.stack, f"{source} {_DEVICE}", controlled=True, **when),
        step(stack, zero, **when),
        step(f"voc_{suffix}", add, f"{uncollected} {stack}", **when),
    ]


def by_factor(pollutant: str) -> list[Step]:
    """A HAP whose uncontrolled pounds are a factor on the throughput."""
    uncontrolled, when = f"uncontrolled_{pollutant}_lb_yr", {f"has_{pollutant}_factor": True}
    return [
        step(uncontrolled, loading.annual_pounds, f"{pollutant}_factor throughput", **when),
        step(f"{pollutant}_lb_yr", controls.remaining, f"{uncontrolled} overall_control", **when),
        step(
            f"potential_{pollutant}_lb_yr",
            loading.annual_pounds,
            f"{pollutant}_factor pte_throughput",
            **when,
        ),
    ]


STEPS = [
    *by_factor("benzene"),
    *by_factor("n_hexane"),
    step("overall_control", controls.backed_reduction, _BACKED, has_backup=True),
    step("overall_control", controls.overall_reduction, _DEVICE, controlled=True),
    step("overall_control", zero),
    step("controlled_pte_voc_tpy", same, "potential_controlled_tpy", controls_are_enforceable=True),
    step("controlled_pte_voc_tpy", same, "potential_uncontrolled_tpy"),
    step("pte_voc_tpy", same, "controlled_pte_voc_tpy", pte_counts_controls=True),
    step("pte_voc_tpy", same, "potential_uncontrolled_tpy"),
]
