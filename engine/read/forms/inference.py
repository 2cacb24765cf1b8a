"""What a form implies and does not state: its kind, its method, and the inputs that it uses twice."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...model.submission import Origin
from ..binding.asides import Aside, Weight
from ..labels.lexicon import lexicon
from ..labels.value_words import mentioned
from ..tree import Scalar
from .source import FormSource, shown

_FROM_LABELS = "From the labels."
_OLDER, _NEWER = "ap42_2006", "ap42_2020"
_ONE_FOR_BOTH = "The form has one value for the year and the hour."
_RESULTS = ("flash_voc_tpy", "uncontrolled_voc_tpy", "voc_tpy")
_HOURLY = ("max_rate", "max_temperature", "max_vapor_pressure", "reported.max_loading_factor")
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


def _named(name: str, texts: Sequence[str], unless_alone: str = "") -> str:
    """The one value of a field that these words mention."""
    found = set[str]().union(*(mentioned(name, text) for text in texts))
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
        if not source.has("liquid") and any(map(_OIL.search, source.words_for("throughput", "rvp"))):
            origin = Origin("", "The form calls it oil.", otherwise="condensate")
            source.values["liquid"] = Scalar("crude_oil", source.location, origin=origin)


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
        gap = f"control_device, which {shown(claim)} is credited to. Without it there is no credit."
        source.asides.append(
            Aside(Weight.GAP, gap, claim.location, (source.field_of("control_device").name,))
        )
    if "loading" in source.subjects:
        source.assume(_SHARES[1], "100%", "The form applies its control efficiency to all of the vapor.")
        _take_named(source, "leak_test", source.words_for(_SHARES[1]))


def _loading(source: FormSource, words: Words) -> None:
    if not source.has("temperature"):
        source.move("surface_temperature", "temperature")
    source.drop("surface_temperature", "the equation takes the bulk temperature")
    for texts in (source.words_for("saturation_factor"), words.prose):
        own = [text for text in texts if mentioned("fill", text)]
        for name in ("fill", "service") if _named("fill", own, "bottom") else ():
            _take_named(source, name, own, unless_alone="bottom")
    if source.has("reported.loading_factor") and not (
        source.has("saturation_factor") or source.has("vapor_molecular_weight")
    ):
        source.move("reported.loading_factor", "emission_factor")
        if any(
            "state_factor" in mentioned("method", text)
            for text in (*words.prose, *source.words_for("emission_factor"))
        ):
            source.assume("method", "state_factor", "The form's words name it.")
        source.assume("method", "site_factor", "The form gives a factor, and not the equation's inputs.")
        return
    source.assume("method", "ap42", _FROM_LABELS)
    names = ("temperature", "vapor_pressure")
    has_only_the_hour = not any(map(source.has, names))
    for name in names:
        if (usual := source.values.get(name)) and any(map(source.has, _HOURLY)):
            source.assume(f"max_{name}", "", _ONE_FOR_BOTH, usual)
        elif (hottest := source.values.get(f"max_{name}")) and (has_only_the_hour or not source.has("rvp")):
            source.assume(name, "", _ONE_FOR_BOTH, hottest)


def _flash(source: FormSource, words: Words) -> None:
    if source.has("gas_gravity", "separator_pressure") and _named("flash_method", words.title) != "gor":
        source.assume("flash_method", "vasquez_beggs", _FROM_LABELS)
    if source.has("gor") and _named("flash_method", words.title) != "vasquez_beggs":
        source.assume("flash_method", "gor", "The form gives a gas-oil ratio, and does not work it out.")
    _take_named(source, "flash_method", words.title, words.prose)
    if _is(source, "flash_method", "vasquez_beggs"):
        source.move("gor", "reported.gor_scf_bbl")
    elif _is(source, "flash_method", "gor"):
        for name in ("gas_gravity", "atmospheric_pressure"):
            source.drop(name, "a stated gas-oil ratio does not need it")
    elif source.has("flash_method"):
        own = _RESULTS[: 1 if "storage" in source.subjects else 2 if source.has("control_efficiency") else 3]
        if name := next((each for each in own if f"reported.{each}" in source.values), ""):
            source.move(f"reported.{name}", "modeled_flash_voc")


def _citations(texts: Sequence[str]) -> list[str]:
    """The texts that cite an edition.

    One that also names a simulator is left out, since the simulator gave only the inputs.
    """
    cited = (text for text in texts if _CITATION.search(text))
    return [text for text in cited if "modeled" not in mentioned("storage_method", text)]


def _storage(source: FormSource, words: Words) -> None:
    if source.has("emission_factor"):
        return
    _take_named(source, "storage_method", _citations(words.prose))
    if lexicon().newer_edition & {*source.shows, *source.values}:
        source.assume("storage_method", _NEWER, "It has terms that only the 2020 edition has.")
    if not source.has("storage_method"):
        edition = _named("storage_method", _citations(words.narrative))
        basis = (
            "The file's narrative names it."
            if edition
            else "It names no edition, and has none of the 2020 edition's terms."
        )
        origin = Origin("", basis, otherwise=_OLDER if edition == _NEWER else _NEWER)
        source.values["storage_method"] = Scalar(edition or _OLDER, source.location, origin=origin)
    if _is(source, "orientation", "horizontal") and not source.has("length"):
        source.move("height", "length")


def infer_method(source: FormSource) -> None:
    """For a table's row, which states everything else."""
    if "flash" in source.subjects and source.has("gor"):
        source.assume("flash_method", "gor", _FROM_LABELS)
    elif "flash" in source.subjects and source.has("gas_gravity", "separator_pressure"):
        source.assume("flash_method", "vasquez_beggs", _FROM_LABELS)
    if "storage" in source.subjects and source.has("diameter", "vapor_molecular_weight"):
        _storage(source, Words())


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
    for subject, rule in (("loading", _loading), ("flash", _flash), ("storage", _storage)):
        if subject in source.subjects:
            rule(source, words)
    if "loading" not in source.subjects:
        # A tank's hourly VOC is taken as reported, and only the figure after controls is used.
        if not source.has("control_efficiency") and not source.has("reported.voc_lb_hr"):
            source.move("reported.uncontrolled_voc_lb_hr", "reported.voc_lb_hr")
        source.drop("reported.uncontrolled_voc_lb_hr", "a tank has no hourly calculation")
