"""Collection, control and downtime. Amounts keep whatever unit they come in."""


def overall_reduction(collection: float, efficiency: float, downtime: float) -> float:
    return collection * efficiency * (1 - downtime)


def uncollected(uncontrolled: float, collection: float) -> float:
    return uncontrolled * (1 - collection)


def stack(uncontrolled: float, collection: float, efficiency: float, downtime: float) -> float:
    """What is collected and leaves the device, including all of it while the device is down."""
    return uncontrolled * collection * (1 - efficiency * (1 - downtime))


def remaining(uncontrolled: float, reduction: float) -> float:
    return uncontrolled * (1 - reduction)


def backed_reduction(collection: float, efficiency: float, downtime: float, backup: float) -> float:
    return collection * (efficiency * (1 - downtime) + backup * downtime)


def backed_stack(
    uncontrolled: float, collection: float, efficiency: float, downtime: float, backup: float
) -> float:
    """What leaves the device while it runs, and the backup while it does not."""
    return uncontrolled * collection * ((1 - efficiency) * (1 - downtime) + (1 - backup) * downtime)
