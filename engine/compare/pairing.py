"""Which facility and which source on one side is which on the other."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple, TypeVar

from ..model.report import SubmissionReport
from ..model.submission import Source, Submission
from ..model.unknown import same
from ..read.binding.supplied import name_key

_T = TypeVar("_T")
#: A source with a new id counts as renamed if at least this share of its inputs are unchanged.
_MOSTLY = 0.75


class Checked(NamedTuple):
    submission: Submission
    report: SubmissionReport
    #: Its file, from the folder that was named and without its ending.
    file: str


def _paired(old: Sequence[_T], new: Sequence[_T], keys: Sequence[Callable[[_T], Hashable]]) -> dict[int, int]:
    """Each new item's index in `old`.

    The keys are tried in turn, and each pairs the remaining items for which it is unique on both sides.
    """
    pairs: dict[int, int] = {}
    for key in keys:
        groups: dict[Hashable, tuple[list[int], list[int]]] = {}
        for side, (items, taken) in enumerate(((old, set(pairs.values())), (new, set(pairs)))):
            for index, item in enumerate(items):
                if index not in taken:
                    groups.setdefault(key(item), ([], []))[side].append(index)
        pairs |= {after[0]: before[0] for before, after in groups.values() if len(before) == len(after) == 1}
    return pairs


def _lined_up(
    old: Sequence[_T], new: Sequence[_T], pairs: dict[int, int]
) -> list[tuple[_T | None, _T | None]]:
    taken = set(pairs.values())
    lined: list[tuple[_T | None, _T | None]] = [
        (old[pairs[index]] if index in pairs else None, each) for index, each in enumerate(new)
    ]
    return lined + [(each, None) for index, each in enumerate(old) if index not in taken]


def facilities(old: Sequence[Checked], new: Sequence[Checked]) -> list[tuple[Checked | None, Checked | None]]:
    """By name. One that is alone in its file on both sides may have been renamed."""
    counts = Counter((side, each.file) for side, own in enumerate((old, new)) for each in own)

    def name(each: Checked) -> Hashable:
        return name_key(each.report.facility)

    def file(each: Checked) -> Hashable:
        return each.file if counts[0, each.file] == counts[1, each.file] == 1 else id(each)

    keys: list[Callable[[Checked], Hashable]] = [
        lambda each: (name(each), each.report.jurisdiction, each.file, each.report.location),
        lambda each: (name(each), each.report.jurisdiction, each.file),
        lambda each: (name(each), each.report.jurisdiction),
        name,
        file,
    ]
    return _lined_up(old, new, _paired(old, new, keys))


def _likeness(one: Source, other: Source) -> float:
    names = (one.stated.keys() | other.stated.keys()) - {"id"}
    shared = (name for name in names if name in one.stated and name in other.stated)
    equal = sum(same(one.stated[name].value, other.stated[name].value) for name in shared)
    return equal / len(names) if one.kind == other.kind else 0


def sources(old: Sequence[Source], new: Sequence[Source]) -> list[tuple[Source | None, Source | None]]:
    pairs = _paired(old, new, [lambda each: each.id, lambda each: name_key(each.id)])
    left = set(range(len(old))) - set(pairs.values())
    likeness = [
        (-_likeness(old[before], each), after, before)
        for after, each in enumerate(new)
        if after not in pairs
        for before in left
    ]
    for unlike, after, before in sorted(likeness):
        if -unlike >= _MOSTLY and after not in pairs and before in left:
            pairs[after] = before
            left.remove(before)
    return _lined_up(old, new, pairs)
