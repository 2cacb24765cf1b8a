"""Giving each line of an analysis sheet to the tank that it is of."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import deepcopy

from ...model.problems import BadValue, Location, Notice, Problem, quoted
from ..binding.binder import value_faults
from ..binding.values import MisplacedValue
from ..tree import Map, Scalar
from .analysis_sheet import AnalysisSheet, Line
from .facility import Facility
from .headers import Headers, header_key
from .layout import skipped

_Owner = tuple[Facility, Map]


def _chosen(source: Map, name: str, headers: Headers) -> str | None:
    field, value = headers.vocabulary.inputs[headers.vocabulary.current_name(name)], source.get(name)
    return field.type.choices.find(value.text) if field.type.choices and isinstance(value, Scalar) else None


def _flashes_oil(source: Map, headers: Headers) -> bool:
    flashes = _chosen(source, "flash_method", headers) not in (None, "none")
    return flashes and _chosen(source, "liquid", headers) != "produced_water"


def _owners(line: Line, sheet: AnalysisSheet, facilities: Sequence[Facility]) -> list[_Owner]:
    """Every source that the line could be of."""
    if line.facility:
        named = [each for each in facilities if each.key == header_key(line.facility)]
        if not named:
            raise BadValue(f"is for {quoted(line.facility)}, and no facility has that name. Correct it.")
        facilities = named
    sources = [(header_key(key), (each, source)) for each in facilities for key, source in each.by_id.items()]
    if line.source:
        if owners := [owner for key, owner in sources if key == header_key(line.source)]:
            return owners
        raise BadValue(f"is for {quoted(line.source)}, and no source has that id. Give the source's own.")
    words = re.split(r"[ ,()]+", header_key(sheet.grid.sheet or ""))
    in_name = [owner for key, owner in sources if key in words and re.search(r"[a-z].*\d", key)]
    return in_name or [owner for _, owner in sources if _flashes_oil(owner[1], sheet.headers)]


def _give(line: Line, owner: _Owner, sheet: AnalysisSheet) -> None:
    facility, source = owner
    group, at = sheet.headers.components.group, line.value.location
    if line.fault:
        facility.fault(at, f"{group} {quoted(line.label)} {line.fault}")
    elif line.field:
        facility.put(source, line.field, line.value)
    else:
        facility.add_entry(source, group, line.label, line.value)


def _attach(sheet: AnalysisSheet, facilities: Sequence[Facility], path: str) -> Iterator[Problem]:
    name = sheet.grid.sheet
    shares, ignored = sheet.share_columns({header_key(key) for each in facilities for key in each.by_id})
    for number in ignored:
        message = f"Ignored the column {sheet.header_of(number)}: only a liquid's mole percent is read."
        yield Notice(path, sheet.at(number), message)
    known: dict[tuple[str, str], list[_Owner]] = {}
    for line in sheet.lines(shares):
        if (address := (line.facility, line.source)) not in known:
            try:
                owners = known[address] = _owners(line, sheet, facilities)
            except BadValue as error:
                raise MisplacedValue(str(error), line.value.location) from None
            if len(owners) != 1:
                question = "Which source is it of? Add an ID column, and a Facility column if ids recur."
                yield Notice(path, Location(sheet=name), f"The analysis on {name} was not used. {question}")
                for facility, _ in owners:
                    facility.unread.setdefault(f"the sheet {name}", line.value.location)
        if len(known[address]) == 1:
            _give(line, known[address][0], sheet)


def _first_fault(
    sheet: AnalysisSheet, facilities: Sequence[Facility], path: str
) -> tuple[Location, str] | None:
    """What would be refused on this sheet, found by reading it into copies."""
    copies = deepcopy(list(facilities))
    try:
        list(_attach(sheet, copies, path))
    except BadValue as error:
        return _placed(error, sheet)
    faults = [(fault.location, fault.message) for each in copies for fault in each.faults]
    for source in (source for each in copies for source in each.by_id.values()):
        faults += value_faults(source, sheet.headers.vocabulary)
    return next((fault for fault in faults if fault[0].sheet == sheet.grid.sheet), None)


def _placed(error: BadValue, sheet: AnalysisSheet) -> tuple[Location, str]:
    at = error.location if isinstance(error, MisplacedValue) else sheet.at(sheet.column)
    return at, f"{sheet.headers.components.group} {error}"


def _was_meant(sheet: AnalysisSheet, sources: Iterable[Map], methods: Collection[str | None]) -> bool:
    """Whether the workbook means the analysis to be used.

    One made for an earlier release may hold an analysis sheet that was never read.
    """
    inputs = sheet.headers.vocabulary.inputs
    is_named = sheet.headers.components.after_group(sheet.grid.sheet or "") is not None
    has_new_field = any(name in inputs and inputs[name].since for source in sources for name in source)
    return is_named or has_new_field or "peng_robinson" in methods


def attach(sheet: AnalysisSheet, facilities: Sequence[Facility], path: str) -> Iterator[Problem]:
    """A sheet that nothing here could flash is passed over, like any other that holds no sources."""
    headers = sheet.headers
    sources = {facility: list(facility.by_id.values()) for facility in facilities}
    methods = {_chosen(source, "flash_method", headers) for each in sources.values() for source in each}
    if "peng_robinson" not in methods and not (methods - {None, "none"} and sheet.is_plainly_of_liquid()):
        yield skipped(sheet.grid, "it has no row of field names", path)
        return
    is_meant = _was_meant(sheet, (source for each in sources.values() for source in each), methods)
    if fault := None if is_meant else _first_fault(sheet, facilities, path):
        # Earlier releases skipped this sheet and accepted the workbook, so a fault in it is only a warning.
        yield Notice(path, fault[0], f"The analysis on {sheet.grid.sheet} was not used: {fault[1]}")
        for facility, own in sources.items():
            if any(_flashes_oil(source, headers) for source in own):
                facility.unread.setdefault(f"the sheet {sheet.grid.sheet}", fault[0])
        return
    try:
        yield from _attach(sheet, facilities, path)
    except BadValue as error:
        at, message = _placed(error, sheet)
        remedy = "To leave the sheet out, list it under skip_sheets in a --columns file."
        yield Problem(path, at, f"{message} {remedy}")
        for facility, own in sources.items():
            facility.stopped |= any(_flashes_oil(source, headers) for source in own)
