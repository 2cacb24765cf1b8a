"""A rule in one fixed shape, for `rules show`, the web page and the manual."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from ..model.display import listing
from ..read.tree import Map, Scalar, plain
from .pack import text, texts
from .rule import Rule

_CHANGES = {"correct": "", "replace": ", in either direction"}


class Description(NamedTuple):
    id: str
    title: str
    jurisdiction: str
    #: Each label with its lines. The labels are the same for every rule.
    parts: tuple[tuple[str, tuple[str, ...]], ...]


#: The parts whose lines are expressions rather than prose.
CODE = ("Applies when", "Requires", "Where", "Corrects", "Doubts", "Passes", "Does not pass")


def _line(source: str) -> str:
    return " ".join(source.split())


def _all_of(conditions: tuple[str, ...]) -> str:
    loose = (
        f"({each})" if conditions[1:] and (" or " in each or each.startswith("if ")) else each
        for each in map(_line, conditions)
    )
    return " and ".join(loose)


def _checks(rule: Rule) -> list[Any]:
    required = rule.entry["require"]
    return [required] if isinstance(required, Scalar) else list(required)


def _requirement(entry: Any, level: str) -> str:
    if not isinstance(entry, Map):
        return _line(entry.text)
    guard, excuse = _all_of(texts(entry.get("when"))), text(entry, "unless")
    marks = [text(entry, "level")] if text(entry, "level", level) != level else []
    marks += ["must be shown"] if text(entry, "credit") == "true" else []
    parts = (guard and f"when {guard}:", text(entry, "that"), excuse and f"unless {excuse}")
    return " ".join(filter(None, parts)) + (f" [{listing(marks)}]" if marks else "")


def _owners(rule: Rule) -> list[Any]:
    """What may hold a correction or a doubt: the rule, and each check that is written out."""
    return [rule.entry, *(check for check in _checks(rule) if isinstance(check, Map))]


def _corrections(rule: Rule) -> Iterator[str]:
    for owner in _owners(rule):
        content = (
            plain(owner)
            if owner is not rule.entry
            else {key: plain(owner[key]) for key in _CHANGES if key in owner}
        )
        for key, manner in _CHANGES.items():
            yield from (f"{name} to {_line(value)}{manner}" for name, value in content.get(key, {}).items())
        for name, values in content.get("average_over", {}).items():
            yield f"the mean of the results with {name} at {listing(values)}"


def _doubts(rule: Rule) -> Iterator[str]:
    for owner in _owners(rule):
        expected = {name: _line(node.text) for name, node in owner.get("doubt", {}).items()}
        if fields := texts(owner.get("doubted")) or tuple(expected):
            values = "; ".join(f"{name} = {value}" for name, value in expected.items())
            yield fields[0] + (f", expecting {values}" if values else "")


def _flow(content: Any) -> str:
    if isinstance(content, dict):
        return "{" + ", ".join(f"{key}: {_flow(value)}" for key, value in content.items()) + "}"
    return f"[{', '.join(map(_flow, content))}]" if isinstance(content, list) else content or "~"


def _example(rule: Rule, *outcomes: str) -> tuple[str, ...]:
    """The first example with such an outcome, as its changes to the rule's usual source."""
    examples = [each for each in (plain(rule.examples) if rule.examples else ()) if isinstance(each, dict)]
    usual = plain(rule.entry["example"]) if "example" in rule.entry else {}
    for example in (each for outcome in outcomes for each in examples if each.get("expect") == outcome):
        given = usual | (example.get("given") or {})
        others = f" beside {_flow(example['others'])}" if "others" in example else ""
        if given or others:
            return (_flow(given) + others,)
    return ()


def _in_force(rule: Rule) -> str:
    ends = (("from", rule.first_day, date.min), ("until", rule.last_day, date.max))
    return " ".join(f"{word} {day}" for word, day, never in ends if day != never) or "always"


def describe(rule: Rule) -> Description:
    entry = rule.entry
    latitude = f"; a warning when {text(entry['latitude'], 'when')}" if "latitude" in entry else ""
    subject = listing(texts(entry["applies_to"]))
    parts = {
        "Level": (rule.level + latitude,),
        "Applies to": (f"each reported figure of {subject}" if rule.for_each_figure else subject,),
        "In force": (_in_force(rule),),
        "Citation": (rule.full_citation,),
        "About": (text(entry, "about"),) if "about" in entry else (),
        "Applies when": tuple(map(_line, texts(entry.get("when")))),
        "Requires": tuple(_requirement(check, rule.level) for check in _checks(rule)),
        "Where": tuple(f"{name} = {_line(source)}" for name, source in rule.terms),
        "Corrects": tuple(dict.fromkeys(_corrections(rule))),
        "Doubts": tuple(dict.fromkeys(_doubts(rule))),
        "Passes": _example(rule, "pass"),
        "Does not pass": _example(rule, "fail", "warning", "undecided"),
    }
    return Description(rule.id, rule.title, rule.file.jurisdiction, tuple(parts.items()))
