"""The vocabulary, from the `fields`, `results`, `derived`, `evidence` and `accepts` of rule files."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import Any, Literal

from ..language.compiler import FIGURE
from ..model.display import listing
from ..model.fields import (
    SERIES,
    SITE,
    SOURCE_KINDS,
    Choices,
    Field,
    Narrowing,
    Type,
    Vocabulary,
    groups_of,
    reason_for,
)
from ..model.problems import BadValue, suggestion
from ..model.units import DIMENSIONS
from ..read.literals.quantities import quantity
from ..read.tree import Map
from .pack import Faults, PackFile, text, texts
from .shadowing import moves

_OWNERS = {
    "facility": (SITE,),
    "application": (SITE,),
    SITE: (SITE,),
    "source": SOURCE_KINDS,
    "loading_or_tank": ("loading", "tank"),
    "loading": ("loading",),
    "tank": ("tank",),
    "other": ("other",),
    FIGURE: (FIGURE,),
}
_ROLES: dict[str, Literal["input", "result", "derived"]] = {
    "fields": "input",
    "results": "result",
    "derived": "derived",
}
_PLAIN_TYPES = {
    "text": Type("text"),
    "reference": Type("text"),
    "flag": Type("flag"),
    "date": Type("date"),
    "fluid": Type("fluid"),
}
#: The (minimum, maximum, exclusive minimum) that no value of a dimension can pass.
_POSSIBLE = {
    "fraction": (0.0, 1.0, -inf),
    "temperature": (-inf, inf, -459.67),
    "gauge_pressure": (-inf, inf, -14.7),
    "pressure": (-inf, inf, 0.0),
    "molecular_weight": (-inf, inf, 0.0),
}
_NAME = re.compile(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)*")


def named_type(name: str) -> Type:
    if name in DIMENSIONS:
        return Type("number", DIMENSIONS[name])
    if name not in _PLAIN_TYPES:
        known = [*_PLAIN_TYPES, "choice", "monthly", "dated", *DIMENSIONS]
        raise BadValue(f"{name} is not a type.{suggestion(name, known)} Use {listing(known, 'or')}.")
    return _PLAIN_TYPES[name]


def _type(entry: Any, supplied: Mapping[str, Type]) -> Type:
    name = text(entry, "type")
    if name in supplied:
        return supplied[name]
    if name in SERIES:
        return Type(
            "monthly" if name == "monthly" else "dated", named_type(text(entry, "of", "number")).dimension
        )
    if name != "choice":
        return named_type(name)
    choices = entry.get("choices")
    if not choices:
        raise BadValue("A choice needs its `choices`. List them.")
    if isinstance(choices, Map):
        return Type("choice", choices=Choices({value: texts(others) for value, others in choices.items()}))
    return Type("choice", choices=Choices(dict.fromkeys(texts(choices), ())))


def _field(
    file: PackFile, section: str, owner: str, name: str, entry: Any, supplied: Mapping[str, Type]
) -> Field:
    if owner not in _OWNERS:
        raise BadValue(f"Fields go under facility, application, source, loading or tank, not {owner}.")
    if not _NAME.fullmatch(name):
        raise BadValue(f"{name} cannot be a field's name. Use small letters, digits and underscores.")
    kind = _type(entry, supplied)
    limits = _POSSIBLE.get(kind.dimension.name if kind.dimension else "", (0.0, inf, -inf))
    if any(key in entry for key in ("min", "max", "above")):
        ruler = Field(name, kind, (), "", unit_in_name=True)
        try:
            given = [
                quantity(ruler, text(entry, key))[0] if key in entry else None
                for key in ("min", "max", "above")
            ]
        except BadValue as error:
            raise BadValue(f"A bound of {name} {error}") from None
        low, high, above = (old if new is None else new for old, new in zip(limits, given, strict=True))
        limits = (low if given[2] is None else -inf, high, above)
    return Field(
        name=f"{owner}.{name}" if owner in ("facility", "application", FIGURE) else name,
        type=kind,
        kinds=_OWNERS[owner],
        help=text(entry, "help"),
        role=_ROLES[section],
        spellings=texts(entry.get("also")),
        hint=text(entry, "hint"),
        symbol=text(entry, "symbol"),
        # Only a shipped field can be required. An added one would refuse every submission that lacks it, even
        # another state's.
        required=text(entry, "required") == "true" and file.shipped,
        minimum=limits[0],
        maximum=limits[1],
        above=limits[2],
        small=text(entry, "small") == "true",
        unusual=text(entry, "unusual") == "true",
        reference=text(entry, "type") == "reference",
        jurisdiction=file.jurisdiction,
        added=not file.shipped,
        since=text(entry, "since"),
        describes=_OWNERS[owner] if text(entry, "describes") == "true" else texts(entry.get("describes")),
        entered=text(entry, "entered") == "true",
        prominent=text(entry, "prominent") == "true",
        selects=text(entry, "selects") == "true",
        label=text(entry, "label") or re.sub("[._]", " ", name),
    )


def _subject_label(subject: str, fields: Mapping[str, Field]) -> str:
    """A field's label, or for a group its name as its fields' labels spell it: `apen` gives APEN."""
    if subject in fields:
        return fields[subject].label
    labels = "\n".join(field.label for name, field in fields.items() if name.startswith(f"{subject}."))
    spelt = re.search(r"\b" + "[ &-]?".join(subject.replace("_", "")) + r"\b", labels, re.IGNORECASE)
    return spelt[0] if spelt else subject.replace("_", " ")


def _companions(fields: Mapping[str, Field]) -> Iterator[Field]:
    """`reported.*` for each result, and `justifications.*` for each input of a source."""
    reasons: dict[str, Field] = {}
    for name, field in fields.items():
        if field.role == "result":
            said = f"The applicant's own figure. {field.help}"
            figure = Field(f"reported.{name}", field.type, SOURCE_KINDS, said, minimum=0.0, unit_in_name=True)
            yield replace(figure, since=field.since, label=f"reported {field.label}")
        elif field.role == "input" and field.kinds != (SITE,) and not field.required and name != "notes":
            subject = name.partition(".")[0]
            # A group has one reason, which belongs wherever any of its fields does.
            other = reasons.get(subject, field)
            kinds = tuple(kind for kind in SOURCE_KINDS if kind in (*field.kinds, *other.kinds))
            state = field.jurisdiction if field.jurisdiction == other.jurisdiction else ""
            label = other.label if subject in reasons else f"reason for the {_subject_label(subject, fields)}"
            reasons[subject] = Field(
                reason_for(name),
                Type("text"),
                kinds,
                f"The applicant's {label}.",
                jurisdiction=state,
                since=other.since,
                label=label,
            )
    yield from reasons.values()


def _restrictions(
    files: Sequence[PackFile], vocabulary: Vocabulary, faults: Faults
) -> dict[str, dict[str, Choices]]:
    fields = vocabulary.fields
    found: dict[str, dict[str, Choices]] = {}
    for file in files:
        for written, entry in file.entries("accepts"):
            with faults.at(file, entry):
                name = file.meaning(written, vocabulary)
                if name not in fields or fields[name].type.form != "text" or not file.jurisdiction:
                    raise BadValue(
                        f"`accepts` narrows a text field for one jurisdiction, and {name} is not one."
                    )
                spellings = {value: [f"{value} {text(entry, 'suffix')}"] for value in texts(entry["values"])}
                found.setdefault(file.jurisdiction, {})[name] = Choices(spellings)
    return found


def _narrowings(files: Sequence[PackFile], vocabulary: Vocabulary, faults: Faults) -> Iterator[Narrowing]:
    fields = vocabulary.fields
    for file in files:
        for written, entry in file.entries("narrowed"):
            with faults.at(file, entry):
                name, unless = (file.meaning(each, vocabulary) for each in (written, text(entry, "unless")))
                when = {file.meaning(key, vocabulary): texts(values) for key, values in entry["when"].items()}
                for other, values in (*when.items(), (name, texts(entry["values"]))):
                    choices = fields[other].type.choices if other in fields else None
                    if not choices or not set(values) <= set(choices.values):
                        raise BadValue(
                            f"{other} is not a field with the choices {listing(values)}. Check the names."
                        )
                yield Narrowing(name, texts(entry["values"]), when, unless)


def _declared(
    files: Sequence[PackFile], supplied: Mapping[str, Type], faults: Faults
) -> Iterator[tuple[Field, PackFile, Any]]:
    for file in files:
        for section in _ROLES:
            for owner, entries in file.entries(section):
                for name, entry in entries.items():
                    with faults.at(file, entry):
                        yield _field(file, section, owner, name, entry, supplied), file, entry


def read_vocabulary(files: Sequence[PackFile], jurisdictions: Choices) -> Vocabulary:
    faults = Faults()
    evidence = {item: said.text for file in files for item, said in file.entries("evidence")}
    supplied = {
        "jurisdiction": Type("choice", choices=jurisdictions),
        "evidence": Type("list", choices=Choices(dict.fromkeys(evidence, ()))),
    }
    declared = list(_declared(files, supplied, faults))
    shipped, added = ([field for field, _, _ in declared if field.added is side] for side in (False, True))
    moved = dict(moves(shipped, added))
    fields: dict[str, Field] = {}
    groups: set[str] = set()
    for field, file, entry in declared:
        if file.shipped and field.name in moved:
            field = replace(field, name=moved[field.name], spellings=())
        if field.name in groups or fields.keys() & {field.name, *groups_of(field.name)}:
            with faults.at(file, entry):
                raise BadValue(f"{field.name} clashes with a field that is already declared. Rename it.")
        fields.setdefault(field.name, field)
        groups.update(groups_of(field.name))
    vocabulary = Vocabulary(
        fields | {each.name: each for each in _companions(fields)}, {}, evidence, (), moved
    )
    vocabulary.restrictions = _restrictions(files, vocabulary, faults)
    vocabulary.narrowings = tuple(_narrowings(files, vocabulary, faults))
    faults.raise_any()
    return vocabulary
