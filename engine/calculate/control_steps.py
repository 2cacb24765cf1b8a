"""From uncontrolled VOC to what is emitted, and to potential to emit, for loading and tanks alike."""

from typing import Any

from ..methods import controls
from .step import Step, add, same, step, zero

_DEVICE = "collection_efficiency control_efficiency control_downtime"


def emitted(suffix: str, source: str, **when: Any) -> list[Step]:
    """The uncollected, stack and emitted parts of `source`, under names that end in `suffix`."""
    uncollected, stack = f"uncollected_voc_{suffix}", f"stack_voc_{suffix}"
    return [
        step(uncollected, controls.uncollected, f"{source} collection_efficiency", controlled=True, **when),
        step(uncollected, same, source, **when),
        step(stack, controls.stack, f"{source} {_DEVICE}", controlled=True, **when),
        step(stack, zero, **when),
        step(f"voc_{suffix}", add, f"{uncollected} {stack}", **when),
    ]


STEPS = [
    step("overall_control", controls.overall_reduction, _DEVICE, controlled=True),
    step("overall_control", zero),
    step(
        "controlled_pte_voc_tpy",
        same,
        "potential_controlled_tpy",
        **{"application.enforceable_controls": True},
    ),
    step("controlled_pte_voc_tpy", same, "potential_uncontrolled_tpy"),
    step("pte_voc_tpy", same, "controlled_pte_voc_tpy", pte_counts_controls=True),
    step("pte_voc_tpy", same, "potential_uncontrolled_tpy"),
]
