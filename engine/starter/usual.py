"""Which fields an ordinary site fills in, going by the examples."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..model.fields import SITE, Field
from ..read.tree import List, Map, plain
from ..rulebook.library import Library
from .contents import REPORTED, Starter, Values

_DOZEN = 12


def example_rows(starter: Starter, kind: str) -> list[Values]:
    example = starter.example
    return (
        [example.stated] if kind == SITE else [each.stated for each in example.sources if each.kind == kind]
    )


def _names(entries: Map, within: str = "") -> Iterator[str]:
    for key, tree in entries.items():
        yield from _names(tree, f"{within}{key}.") if isinstance(tree, Map) else [within + key]


def _shipped_rows(library: Library) -> Iterator[tuple[str, set[str]]]:
    """The kind and the names of each row of every state's example.

    They are not bound, since an added folder may have taken one of another state's names.
    """
    for file in (file for file in library.files if file.shipped and "starter" in file.content):
        example = file.content["starter"]
        yield SITE, set(_names(example))
        if isinstance(sources := example["sources"], List):
            yield from (
                (str(plain(each["kind"])), set(_names(each))) for each in sources if isinstance(each, Map)
            )


def usual_names(starter: Starter, kind: str, fields: Sequence[Field]) -> set[str]:
    """What the state's example fills in, made up to a dozen with what the other examples fill in most."""
    shipped, names = list(_shipped_rows(starter.library)), [field.name for field in fields]
    rows = [row for each, row in shipped if each == kind]
    here = Counter(name for row in rows for name in row)
    anywhere = Counter(name for _, row in shipped for name in row)
    usual = {name for row in example_rows(starter, kind) for name in row}
    usual = usual or {name for name, count in here.items() if 2 * count > len(rows)}
    if not rows:
        # No example has this kind, so it is one whose results are only reported.
        results = starter.library.vocabulary.fields
        reported = (name for name in names if name.startswith(REPORTED))
        usual |= {name for name in reported if anywhere[name] or results[name.removeprefix(REPORTED)].entered}
    usual = {field.name for field in fields if field.required or field.name in usual}
    spare = sorted(
        (name for name in names if here[name] and name not in usual), key=lambda name: -anywhere[name]
    )
    return usual | set(spare[: max(0, _DOZEN - len(usual))])
