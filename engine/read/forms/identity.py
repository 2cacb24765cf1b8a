"""Giving each of a file's sources its own id. A tank's flash and its other losses may be on two forms."""

from collections import Counter
from collections.abc import Sequence
from itertools import count
from math import floor, fsum, log10

from ...model.submission import Origin
from ..binding.reading_notes import Weight
from ..labels.lexicon import lexicon
from ..tables.headers import header_key
from ..tree import Scalar
from .reader import place_of
from .source import FormSource

_AFTER, _BEFORE, _FLASH = lexicon().roles["yearly"]


def _standing_for(name: str, part: FormSource) -> str | None:
    """The figure that a form prints for this one. With no control, all three of the VOC are the same."""
    is_plain = not part.has("control_efficiency")
    alike = {
        _BEFORE: (_FLASH, _AFTER) if is_plain else (_FLASH,),
        _AFTER: (_BEFORE, _FLASH) if is_plain else (),
    }
    return next((each for each in (name, *alike.get(name, ())) if each in part.values), None)


def _sum(name: str, parts: Sequence[FormSource]) -> Scalar | None:
    figures = [stated for part in parts if (own := _standing_for(name, part)) and (stated := part.typed(own))]
    dimension = parts[0].field_of(name).type.dimension
    if len(figures) < len(parts) or not dimension:
        return None
    # Each part was rounded, so the sum is good to one digit fewer.
    places = -floor(log10(max(each.resolution for each in figures))) - 1
    label = " + ".join(f"{each.text} ({each.location})" for each in figures)
    total = f"{fsum(each.value for each in figures):.10g}"
    return Scalar(total, figures[0].location, dimension.unit, places, Origin(label))


def _join(first: FormSource, second: FormSource) -> None:
    parts = (first, second)
    reported = {name for part in parts for name in part.values if name.startswith("reported.")}
    names = sorted(reported.difference(lexicon().roles["of_one_loss"]))
    totals = {name: total for name in names if (total := _sum(name, parts))}
    flash = first if "flash" in first.subjects else second
    if not flash.has(_FLASH) and (own := _standing_for(_BEFORE, flash)):
        flash.move(own, _FLASH)
    for part in parts:
        for name in names:
            part.drop(name, "one part of the source's figure")
    first.values |= totals
    first.fields |= second.fields
    first.asked |= second.asked
    for name, value in second.values.items():
        if first.is_assumed(name) and not second.is_assumed(name):
            del first.values[name]
        if name not in first.values or not (
            second.is_assumed(name) or first.field_of(name).type.form == "text"
        ):
            first.put(name, value)
    first.reading_notes += second.reading_notes
    first.subjects |= second.subjects


def _is_reprint(one: FormSource, other: FormSource) -> bool:
    first, second = ({name: value.text for name, value in each.values.items()} for each in (one, other))
    return first == second


def _are_one_source(one: FormSource, other: FormSource) -> bool:
    """Whether two forms with one id give different losses of one tank.

    They are kept apart if only one claims a control, which would otherwise be credited to both losses.
    """
    is_alike = one.has("control_efficiency") == other.has("control_efficiency")
    return (
        is_alike
        and one.values["kind"].text == other.values["kind"].text
        and not one.subjects & other.subjects
    )


def identified(sources: Sequence[FormSource]) -> list[FormSource]:
    by_id: dict[str, FormSource] = {}
    counts: Counter[str] = Counter()
    for source in sources:
        kind = source.values["kind"].text
        counts[kind] += 1
        source.assume("id", f"{kind}-{counts[kind]}", "The form gives none.")
        name = source.values["id"]
        earlier = by_id.setdefault(header_key(name.text), source)
        if earlier is source:
            continue
        if _is_reprint(earlier, source):
            earlier.note(Weight.PASSED, f"{place_of(source.location)}: the same form again", source.location)
        elif _are_one_source(earlier, source):
            _join(earlier, source)
        else:
            text = next(
                each for number in count(2) if header_key(each := f"{name.text} ({number})") not in by_id
            )
            source.values["id"] = name._replace(
                text=text, origin=Origin("", f"Another form has the id {name.text}.")
            )
            by_id[header_key(text)] = source
    for source in (each for each in by_id.values() if each.subjects == {"flash"}):
        if not source.has("emission_factor"):
            source.assume("storage_method", "none", "The form works out the flash alone.")
    return list(by_id.values())
