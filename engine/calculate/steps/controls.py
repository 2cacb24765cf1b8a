"""From uncontrolled VOC to what is emitted, and to potential to emit, for loading and tanks alike."""

from ...methods import controls, loading
from ..step import Step, copy, only, step, total, zero

_DEVICE = {
    "collection": "collection_efficiency",
    "efficiency": "control_efficiency",
    "downtime": "control_downtime",
}
_BACKED = _DEVICE | {"backup": "backup_efficiency"}


def emitted(suffix: str, source: str) -> list[Step]:
    """The uncollected, stack and emitted parts of `source`, under names that end in `suffix`."""
    uncollected, stack = f"uncollected_voc_{suffix}", f"stack_voc_{suffix}"
    return [
        step(uncollected, controls.uncollected, uncontrolled=source, collection="collection_efficiency").when(
            controlled=True
        ),
        copy(uncollected, source),
        step(stack, controls.backed_stack, uncontrolled=source, **_BACKED).when(has_backup=True),
        step(stack, controls.stack, uncontrolled=source, **_DEVICE).when(controlled=True),
        zero(stack),
        total(f"voc_{suffix}", uncollected, stack),
    ]


def _by_factor(pollutant: str) -> list[Step]:
    """A HAP whose uncontrolled pounds are a factor on the throughput."""
    factor, uncontrolled = f"{pollutant}_factor", f"uncontrolled_{pollutant}_lb_yr"
    steps = [
        step(uncontrolled, loading.annual_pounds, factor=factor),
        step(
            f"{pollutant}_lb_yr", controls.remaining, uncontrolled=uncontrolled, reduction="overall_control"
        ),
        step(
            f"potential_{pollutant}_lb_yr", loading.annual_pounds, factor=factor, throughput="pte_throughput"
        ),
    ]
    return only(steps, **{f"has_{factor}": True})


STEPS = [
    *_by_factor("benzene"),
    *_by_factor("n_hexane"),
    step("overall_control", controls.backed_reduction, **_BACKED).when(has_backup=True),
    step("overall_control", controls.overall_reduction, **_DEVICE).when(controlled=True),
    zero("overall_control"),
    copy("controlled_pte_voc_tpy", "potential_controlled_tpy").when(controls_are_enforceable=True),
    copy("controlled_pte_voc_tpy", "potential_uncontrolled_tpy"),
    copy("pte_voc_tpy", "controlled_pte_voc_tpy").when(pte_counts_controls=True),
    copy("pte_voc_tpy", "potential_uncontrolled_tpy"),
]
