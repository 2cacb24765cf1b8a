"""The form's fields, values and results, as the page's script takes them and sends them."""

from collections.abc import Iterator
from typing import Any

from ..desk.asking import Slot, Trial
from ..desk.open_site import Entry, OpenSite, Part
from ..model.display import capitalized
from ..model.fields import REPORTED, Field, Vocabulary
from ..model.problems import BadValue, Location
from ..model.released import LEAD_TPY, OTHER
from ..model.report import Status, SubmissionReport, Verdict
from ..model.units import DIMENSIONS
from ..read.binding.reading_notes import OF_READING, ReadingNote, Weight
from ..read.labels.lexicon import lexicon
from ..read.literals.quantities import quantity
from ..starter.columns import column_for
from ..starter.contents import Starter
from ..starter.hints import offered_units, series_example
from ..write import gathering, phrases

Json = dict[str, Any]


def _choices(field: Field, starter: Starter) -> Iterator[tuple[str, str]]:
    if field.type.form == "flag":
        yield from (("true", "yes"), ("false", "no"))
    for value in starter.choices(field):
        yield (
            value,
            starter.evidence.get(value, "")
            if field.type.form == "list"
            else lexicon().spelt_out.get(value, value.replace("_", " ")),
        )


def fields(starter: Starter) -> Json:
    """Every field, so that any file opens. Those of other states are not offered."""
    offered = {each.name for each in starter.fields}
    return {
        name: {
            "label": capitalized(field.label),
            "help": field.help,
            "form": field.type.form,
            "units": offered_units(field),
            "choices": list(_choices(field, starter)),
            "example": series_example(field),
            "kinds": [*starter.kinds(field), *([OTHER] if name.startswith(REPORTED) else ())],
            "grid": field.grid,
            "offered": name in offered,
            "leads": field.selects or field.prominent,
        }
        for name, field in starter.library.vocabulary.inputs.items()
        if not OF_READING.fullmatch(name)
    }


def kinds(starter: Starter) -> Json:
    """What the form needs to lay out the card of each kind."""
    vocabulary = starter.library.vocabulary
    return {
        name: {
            "label": capitalized(kind.label),
            "first": ["id", *map(vocabulary.current_name, kind.asks_first)],
            "units": {
                key: column_for(vocabulary.inputs[key], [{key: each}]).unit
                for key, each in starter.ordinary(name).items()
                if vocabulary.inputs[key].is_recent
            },
            "result": REPORTED + LEAD_TPY,
        }
        for name, kind in vocabulary.kinds.items()
    }


def _shown(field: Field, text: str) -> str:
    """A share is typed beside a percent sign, so one that was written as 0.8 is shown as 80."""
    if field.type.dimension is not DIMENSIONS["fraction"] or field.type.form != "number":
        return text
    return f"{quantity(field, text)[0] * 100:.12g} %"


def site_json(open_site: OpenSite, vocabulary: Vocabulary) -> list[Json]:
    return [
        {
            "values": {
                name: each._asdict()
                | {"text": _shown(vocabulary.inputs[name], each.text), "place": str(each.location)}
                for name, each in sorted(part.values.items(), key=lambda item: item[1].location.order)
            },
            "asides": [
                {
                    "weight": each.weight.name,
                    "heading": each.weight.value,
                    "text": each.text,
                    "location": each.location,
                    "fields": each.fields,
                }
                for each in part.reading_notes
            ],
        }
        for part in open_site.parts
    ]


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def _location(given: Any) -> Location:
    line, row, column, sheet, cell, page = given or Location()
    line, row, column, page = (None if each is None else int(each) for each in (line, row, column, page))
    return Location(line, row, column, sheet and _text(sheet), cell and _text(cell), page)


def _entry(given: Json) -> Entry:
    path, label, basis = (_text(given.get(key, "")) for key in ("path", "label", "basis"))
    return Entry(_text(given["text"]).strip(), path, _location(given.get("location")), label, basis)


def _part(given: Json, vocabulary: Vocabulary) -> Part:
    values = {vocabulary.inputs[name].name: _entry(each) for name, each in given["values"].items()}
    reading_notes = [
        ReadingNote(Weight[each["weight"]], _text(each["text"]), _location(each["location"]))
        for each in given.get("asides", ())
    ]
    return Part({name: each for name, each in values.items() if each.text}, reading_notes)


def site_from(body: Any, vocabulary: Vocabulary) -> OpenSite:
    try:
        site, *sources = (_part(each, vocabulary) for each in body["parts"])
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError):
        raise BadValue(
            "This is not a site as the page sends one. Save your work, and reload the page."
        ) from None
    return OpenSite(site, sources)


def _fault(message: str, slot: Slot) -> str:
    """Beside its field, a message needs neither the key nor a line."""
    if "is repeated" in message and slot.name == "id":
        return "Another source has this name."
    return message.replace(slot.name, "This", 1) if message.startswith(f"{slot.name} ") else message


def _results(report: SubmissionReport, trial: Trial) -> Json:
    limits = report.review.headroom if report.review else ()
    owners = [(each.id, each) for each in report.sources] + (
        [("Total", report.totals)] if report.sources[1:] else []
    )
    return {
        # A value that was set aside could be the one that fails.
        "verdict": Verdict.INCOMPLETE
        if trial.faults and report.verdict is not Verdict.FAIL
        else report.verdict,
        "counts": phrases.counts(report),
        "caveats": [
            f"{each.id}: {said}"
            for each in report.sources
            for said in (each.reading, *each.not_counted)
            if said
        ]
        + phrases.gaps(report),
        "not_checked": report.not_checked,
        "emissions": [
            [name, report.results[row.name].pollutant, *row.cells()]
            for name, owner in owners
            for row in gathering.rows(owner)
            if report.results[row.name].is_emitted
        ],
        "limits": [
            {
                "name": f"{each.name} ({gathering.some(each.sources)})",
                "margin": phrases.margin(each),
                "share": each.figure / each.limit if each.limit else 1,
                "broken": each.broken,
            }
            for each in sorted(limits, key=lambda each: -(each.figure or 0) / (each.limit or 1))
            if each.figure is not None
        ],
        "findings": [
            {
                "status": "waived"
                if each.waiver
                else "undecided"
                if gathering.awaits_data(each)
                else each.status,
                **{
                    key: getattr(each, key)
                    for key in ("rule", "title", "source", "message", "fix", "citation")
                },
                "size": phrases.size(report, each) if each.status is Status.FAIL else "",
                "slot": slot,
            }
            for each, slot in trial.findings
        ],
        "assumed": [
            {each.field: {"value": each.value, "basis": each.basis} for each in own}
            for own in (report.assumptions, *(source.assumptions for source in report.sources))
        ],
    }


def trial_json(trial: Trial) -> Json:
    return {
        "faults": [{"slot": slot, "message": _fault(said, slot)} for slot, said in trial.faults.items()],
        "questions": [each._asdict() for each in trial.questions],
        "results": _results(trial.report, trial) if trial.report else None,
    }
