"""The kind and method of a table's rows, where it has the columns of a calculation and names neither."""

from ..labels.lexicon import Ideas, lexicon
from ..tables.facility import Facility
from ..tables.headers import Headers
from ..tables.layout import subjects_of
from ..tables.side_labels import kind_named
from ..tree import Map, Scalar
from .inference import infer_method
from .source import FormSource


def _complete(row: Map, source: FormSource, count: int, has_ids: bool) -> None:
    source.values = {name: value for name, value in row.items() if isinstance(value, Scalar)}
    kind = lexicon().kinds[min(source.subjects)]
    source.assume("kind", kind, "From the headers.")
    if not has_ids:
        source.assume("id", f"{kind}-{count}", "The table gives none.", source.values.get("battery"))
    infer_method(source)
    for name, value in source.values.items():
        if name not in row:
            row.put(name, value, value.location)


def name_kinds_and_methods(facility: Facility, headers: Headers) -> None:
    found: dict[tuple[int, str | None], Ideas] = {}
    for count, (row, table) in enumerate(facility.implicit, 1):
        stated = row.get("kind")
        kind = kind_named(stated.text, headers) if isinstance(stated, Scalar) else None
        if (key := (id(table), kind)) not in found:
            is_told = lexicon().is_a_calculation(each.name for each in table.columns.values())
            found[key] = (
                subjects_of(table.columns, {kind} if kind else set(), headers) if is_told else frozenset()
            )
        if len({lexicon().kinds[each] for each in found[key]}) == 1:
            source = FormSource(headers.vocabulary, found[key], row.location)
            _complete(row, source, count, table.column_of("id") is not None)
