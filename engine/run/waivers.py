"""Waivers: deviations that an agency has approved, each for one rule at one facility, until a date."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from datetime import date

from ..model.display import listing
from ..model.fields import plain_name
from ..model.problems import (
    BadValue,
    InputError,
    Location,
    Problem,
    WaiverNotice,
    quoted,
    refusal,
    suggestion,
)
from ..model.report import Finding, Status, Waiver
from ..read.dates import read_date
from ..read.tables.headers import header_key
from ..read.tree import List, Map, Scalar, Tree, plain
from ..read.values import is_blank
from ..read.yaml_tree import yaml_document

_REQUIRED = ("rule", "facility", "reason", "approved_by", "until")
_KEYS = (*_REQUIRED, "source")
_SPELLINGS = {"expires": "until", "end_date": "until"}


def _entries(tree: Tree, path: str) -> List:
    if isinstance(tree, Map):
        if "format" in tree and plain(tree["format"]) != "1":
            raise refusal(
                path,
                "This release reads waiver files of format 1. Upgrade permitlint.",
                tree.keys_at["format"],
            )
        for key in tree.keys() - {"format", "waivers"}:
            raise refusal(
                path, f"Unknown key {quoted(key)}. List the waivers under `waivers`.", tree.keys_at[key]
            )
        tree = tree.get("waivers", List(tree.location))
    if not isinstance(tree, List) and not is_blank(tree):
        raise refusal(path, "`waivers` is a list. Start each with `- rule:`.", tree.location)
    return tree if isinstance(tree, List) else List(tree.location)


def _waiver(entry: Tree, path: str, faults: list[tuple[Location, str]]) -> Waiver | None:
    if not isinstance(entry, Map):
        faults.append((entry.location, f"A waiver is a group of keys: {listing(_REQUIRED)}."))
        return None
    values: dict[str, Scalar] = {}
    for key, value in entry.items():
        name = _SPELLINGS.get(plain_name(key), plain_name(key))
        if name not in _KEYS or name in values:
            hint = suggestion(key, set(_KEYS) - values.keys()) or f" Use each of {listing(_KEYS)} once."
            faults.append((entry.keys_at[key], f"Unknown or repeated key {quoted(key)}.{hint}"))
        elif not isinstance(value, Scalar):
            faults.append((value.location, f"{name} takes one value. Write a waiver for each."))
        elif not is_blank(value):
            values[name] = value._replace(text=" ".join(value.text.split()))
    if lacking := [name for name in _REQUIRED if name not in values]:
        faults.append((entry.location, f"This waiver needs {listing(lacking)}. Add it."))
        return None
    try:
        until = read_date(values["until"].text)
    except BadValue as error:
        faults.append((values["until"].location, f"until {error}"))
        return None
    rule, facility, reason, approver = (values[name].text for name in _REQUIRED[:4])
    source = values["source"].text if "source" in values else None
    return Waiver(rule.upper(), facility, source, reason, approver, until, path, entry.location)


class Waivers:
    """`day` decides which have expired. It is never an application's own date, which its author picks."""

    def __init__(self, text: str, path: str, day: date) -> None:
        faults: list[tuple[Location, str]] = []
        read = [_waiver(entry, path, faults) for entry in _entries(yaml_document(text, path), path)]
        if faults:
            raise InputError(Problem(path, at, message) for at, message in faults)
        self.all, self.day = [waiver for waiver in read if waiver], day
        self._current: dict[str, list[Waiver]] = {}
        # One that names a source is the closer fit, so it is tried first.
        for waiver in sorted(self.all, key=lambda each: each.source is None):
            if waiver.until >= day:
                self._current.setdefault(header_key(waiver.facility), []).append(waiver)

    def for_facility(self, name: str) -> Callable[[Finding], Finding] | None:
        """Marks each finding that is waived. None where the facility has no waiver."""
        current = self._current.get(header_key(name))

        def mark(finding: Finding) -> Finding:
            for waiver in current if current and finding.status is not Status.PASS else ():
                if waiver.rule == finding.rule and waiver.source in (None, finding.source):
                    return replace(finding, waiver=waiver)
            return finding

        return mark if current else None

    def unused(self, used: Collection[Waiver], facilities: Collection[str] = ()) -> Iterator[WaiverNotice]:
        """`facilities` names those checked. A waiver for any other may still be needed."""
        checked = set(map(header_key, facilities)) if self.all else set()
        for waiver in (waiver for waiver in self.all if waiver not in used):
            subject = waiver.facility + (f", {waiver.source}" if waiver.source else "")
            if waiver.until < self.day:
                fault = f"expired on {waiver.until}, and was not applied. Renew it, or remove it."
            elif header_key(waiver.facility) not in checked:
                fault = (
                    "is unused: no facility of that name was checked. "
                    "Check the name, unless this run leaves that facility out."
                )
            else:
                fault = "is unused: it matches no failure or warning. Check its names, or remove it."
            yield WaiverNotice(
                waiver.path, waiver.location, f"The waiver of {waiver.rule} for {subject} {fault}"
            )
