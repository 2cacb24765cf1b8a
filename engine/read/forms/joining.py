"""Adding what the forms give to the facility that a file's tables may have begun."""

import re
from collections.abc import Sequence

from ...model.display import listing
from ...model.problems import quoted
from ..binding.reading_notes import ReadingNote, Weight
from ..binding.supplied import STATE
from ..tables.facility import Facility
from ..tables.headers import header_key
from ..tables.side_labels import NAME
from ..tree import Map, Scalar
from .site import COUNTY
from .source import FormSource


def is_one_name(one: str, other: str) -> bool:
    """`Redbud 7` and `Redbud #7 Pad` are, and `Redbud 7` and `Redbud 71` are not."""
    first, second = (set(re.findall(r"[^\W_]+", each.casefold())) for each in (one, other))
    return first <= second or second <= first


def _fill(row: Map, source: FormSource) -> None:
    """A table's row for the same source must agree with the form, and outranks what the form only implies."""
    for name in [each for each in source.values if each != "id" and not source.is_assumed(each)]:
        if isinstance(typed := row.get(source.field_of(name).name), Scalar):
            del row[source.field_of(name).name]
            source.put(name, typed)
    for name, value in source.values.items():
        if not source.is_of_site(name) and source.field_of(name).name not in row:
            row.put(source.field_of(name).name, value, value.location)


def _take(facility: Facility, name: str, values: Sequence[Scalar], source: int) -> None:
    """Set a field of the site, or ask if its values conflict.

    A site may have both a name and a lease's name, so two names conflict only if they have the same label.
    """
    said = [each for each in values if not each.is_assumed] or values
    first, stated = said[0], facility.site.get(name)
    rivals = (each for each in said if name != NAME or _label(each) == _label(first))
    first = stated if isinstance(stated, Scalar) else first
    other = next((each for each in rivals if not is_one_name(each.text, first.text)), None)
    if other and not other.is_assumed:
        both = listing(f"{quoted(each.text)} ({each.location})" for each in (first, other))
        question = f"The file gives {name} as {both}. Which is it? If these are two sites, check them apart."
        facility.reading_notes.append(ReadingNote(Weight.QUESTION, question, other.location, (name,), source))
    if not other:
        facility.site.put(name, first, first.location)


def _label(value: Scalar) -> str:
    return header_key(value.origin.label) if value.origin else ""


def join(facility: Facility, sources: Sequence[FormSource], site: Sequence[tuple[str, Scalar]]) -> None:
    order = {id(row): index for index, row in enumerate(facility.sources)}
    places = {header_key(name): order[id(row)] for name, row in facility.by_id.items()}
    values: dict[str, list[Scalar]] = {}
    for name, value in site:
        values.setdefault(name, []).append(value)
    for source in sources:
        identity = source.values["id"]
        index = places.setdefault(header_key(identity.text), len(facility.sources))
        if index == len(facility.sources):
            facility.source(identity.text, identity.location, adds=False)
        if isinstance(row := facility.sources[index], Map):
            _fill(row, source)
        facility.reading_notes += [each._replace(source=index) for each in source.reading_notes]
        for name, value in source.values.items():
            if source.is_of_site(name) and name not in (NAME, STATE, COUNTY):
                values.setdefault(source.field_of(name).name, []).append(value)
    for name, own in values.items():
        _take(facility, name, own, places[header_key(sources[0].values["id"].text)])
