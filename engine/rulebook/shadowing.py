"""Letting an added folder keep a field's name when a release declares the same one.

The name is then the folder's, in its rules and in submissions. Ours moves aside to `permitlint_NAME`,
and the shipped rules and equations follow it there.
"""

from collections.abc import Iterator, Sequence

from ..language.compiler import FIGURE
from ..model.fields import Field, groups_of, plain_name
from ..model.released import FIXED_NAMES, FORMAT_1_RELEASES

_PREFIX = "permitlint_"


def _is_fixed(field: Field) -> bool:
    reported_as = field.role == "result" and not field.since
    return field.required or reported_as or field.name in FIXED_NAMES or field.kinds == (FIGURE,)


def _moved_name(name: str) -> str:
    group, dot, last = name.rpartition(".")
    return f"{group}{dot}{_PREFIX}{last}"


def moves(
    shipped: Sequence[Field], added: Sequence[Field], older: Sequence[Field]
) -> Iterator[tuple[str, str]]:
    """Each of our fields and groups whose name a folder has taken, with the name that it takes instead.

    `older` are the added fields of format 1. A group of theirs is the folder's own, unless we had it by then.
    """
    names = {field.name for field in added}
    groups = {group for name in names for group in groups_of(name)}
    shared = {
        group
        for each in shipped
        if older and each.since in FORMAT_1_RELEASES
        for group in groups_of(each.name)
    }
    taken = names | {group for field in older for group in groups_of(field.name) if group not in shared}
    spellings = {
        plain_name(f"{field.name.rpartition('.')[0]} {spelling}")
        for field in added
        for spelling in field.spellings
    }
    for field in (field for field in shipped if added and not _is_fixed(field)):
        name = field.name
        if group := next((group for group in groups_of(name) if group in taken), None):
            yield group, _moved_name(group)
            yield name, _moved_name(group) + name.removeprefix(group)
        elif name in names or name in groups or (field.since and plain_name(name) in spellings):
            yield name, _moved_name(name)
