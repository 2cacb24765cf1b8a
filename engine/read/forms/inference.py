"""What a form implies and does not state: its kind, its method, and the inputs that it uses twice."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..binding.reading_notes import Weight
from ..labels.lexicon import lexicon
from ..labels.value_words import mentioned
from .source import FormSource, as_printed

_SHARES = ("control_efficiency", "collection_efficiency")
_CITATION = re.compile(r"AP[- ]?42|\b7\.1\b|TANKS 4|edition", re.IGNORECASE)
#: The bare word "oil" does not name the liquid: it is said of condensate too, and is in most companies'
#: names.
_OIL = re.compile(r"(?<!crude )\boil\b", re.IGNORECASE)


class Words(NamedTuple):
    """What a form says around its values."""

    #: Over this source alone: its column's heading, or the title of a form with one source.
    headings: Sequence[str] = ()
    title: Sequence[str] = ()
    #: The title again, the notes, and the remarks beside the values.
    prose: Sequence[str] = ()
    #: The prose of the file's other pages.
    narrative: Sequence[str] = ()


def _mentioned(name: str, texts: Sequence[str]) -> set[str]:
    return {value for text in texts for value in mentioned(name, text)}


def _named(name: str, texts: Sequence[str], unless_alone: str = "") -> str:
    """The one value of a field that these words mention."""
    found = _mentioned(name, texts)
    found = found - {unless_alone} or found
    return found.pop() if len(found) == 1 else ""


def _take_named(source: FormSource, name: str, *groups: Sequence[str], unless_alone: str = "") -> None:
    if value := next(filter(None, (_named(name, texts, unless_alone) for texts in groups)), ""):
        source.assume(name, value, "The form's words name it.")


def _is(source: FormSource, name: str, *choices: object) -> bool:
    stated = source.typed(name)
    return stated is not None and stated.value in choices


def _liquid(source: FormSource, words: Words) -> None:
    groups = (source.words_for("id"), words.headings, source.words_for("throughput"))
    _take_named(source, "liquid", *([_OIL.sub("", text) for text in texts] for texts in groups))
    for (name, number), liquid in lexicon().liquid_by_value.items():
        if source.shows.get(name, "").replace(",", ".").rstrip("0") == number:
            source.assume("liquid", liquid, f"Only it has {number} for {name}.")
    if "storage" in source.subjects:
        # Storage losses need the liquid, so weaker hints are taken too. A wrong guess shows as a mismatch
        # with the form's printed result.
        _take_named(source, "liquid", [_OIL.sub("", text) for text in (*words.prose, *source.words.values())])
        if any(map(_OIL.search, source.words_for("throughput", "rvp"))):
            source.assume("liquid", "crude_oil", "The form calls it oil.", otherwise="condensate")


def _controls(source: FormSource, words: Words) -> None:
    if not source.has("control_efficiency") or _is(source, "control_efficiency", 0):
        if not source.has("control_device") or _is(source, "control_device", "none"):
            for name in (each for each in _SHARES if _is(source, each, 0)):
                source.drop(name, "there is no control")
        return
    # Vapor balance is taken as the device only if no other is named, since it often just leads to one.
    groups = (source.words_for(_SHARES[0]), source.words_for(*_SHARES), words.prose)
    controlled = [
        [text for text in texts if mentioned("control_device", text) - {"none"}] for texts in groups
    ]
    _take_named(source, "control_device", *controlled, unless_alone="vapor_balance")
    if not source.has("control_device") and (claim := source.values.get(_SHARES[0])):
        gap = f"control_device, which {as_printed(claim)} is credited to. Without it there is no credit."
        source.note(Weight.GAP, gap, claim.location, ["control_device"])


def _citations(texts: Sequence[str]) -> list[str]:
    """The texts that cite an edition.

    One that also names a simulator is left out, since the simulator gave only the inputs.
    """
    cited = (text for text in texts if _CITATION.search(text))
    return [text for text in cited if "modeled" not in mentioned("storage_method", text)]


def _texts(step: Any, source: FormSource, words: Words) -> list[Sequence[str]]:
    """For each place that a step reads `from`: a part of the form, or a field's label and remarks."""
    places = step.get("from", ())
    groups = [getattr(words, each) if each in Words._fields else source.words_for(each) for each in places]
    return list(map(_citations, groups)) if "cited" in step else groups


def _holds(step: Any, source: FormSource, words: Words) -> bool:
    texts = [text for own in _texts(step, source, words) for text in own]
    return (
        set(step.get("of", ())) <= source.subjects
        and source.has(*step.get("has", ()))
        and ("has_any" not in step or any(map(source.has, step["has_any"])))
        and not any(map(source.has, step.get("lacks", ())))
        and all(_is(source, name, value, _number(value)) for name, value in step.get("is", {}).items())
        and ("shows_any" not in step or not {*source.shows, *source.values}.isdisjoint(step["shows_any"]))
        and all(_named(name, texts) == value for name, value in step.get("names", {}).items())
        and all(value in _mentioned(name, texts) for name, value in step.get("mentions", {}).items())
        and not ("unless" in step and _holds(step["unless"], source, words))
    )


def _number(text: str) -> float | None:
    return float(text) if text.isdigit() else None


def _follow(steps: Sequence[Any], source: FormSource, words: Words) -> None:
    """Take the steps that a kind's file of words lists under `implies`."""
    for step in steps:
        if not _holds(step, source, words):
            _follow(step.get("otherwise", ()), source, words)
            continue
        groups = _texts(step, source, words)
        why, weak = step.get("because", ""), step.get("unless_alone", "")
        if about := step.get("about"):
            groups = [[text for text in texts if mentioned(about, text)] for texts in groups]
            groups = [texts for texts in groups if _named(about, texts, weak)]
        for name in step.get("name", ()):
            _take_named(source, name, *groups, unless_alone=weak)
        for name, value in step.get("assume", {}).items():
            source.assume(name, value, why, otherwise=step.get("or_else", ""))
        for name, other in step.get("copy", {}).items():
            if value := source.values.get(other):
                source.assume(name, "", why, value)
        for name, others in step.get("move", {}).items():
            source.move(next((each for each in others if each in source.values), others[0]), name)
        for name in step.get("drop", ()):
            source.drop(name, why)
        _follow(step.get("then", ()), source, words)


def infer_method(source: FormSource) -> None:
    """For a table's row, which states everything else."""
    _follow(lexicon().row_implies, source, Words())


def infer(source: FormSource, words: Words) -> None:
    known = lexicon()
    source.assume("kind", known.kinds[min(source.subjects)], "From the form's title and labels.")
    for name, alternatives in known.settled_by.items():
        if any(source.has(*others) for others in alternatives):
            source.drop(name, "it follows from other inputs")
    if (throughput := source.typed("throughput")) and not throughput.unit.endswith("/day"):
        source.drop("days_per_year", "the throughput is not a day's")
    _liquid(source, words)
    _controls(source, words)
    _follow(known.implies, source, words)
