"""A starter as YAML: the example, with every other field ready to be uncommented."""

import textwrap
from collections.abc import Iterator, Sequence
from datetime import date

from ..model.fields import SITE, Field
from ..model.submission import Stated
from ..read.format_key import FORMAT
from ..rulebook.library import Library
from .contents import Starter, Values, one_line, starter_for
from .hints import in_yaml
from .yaml_text import yaml_value

_COMMENT_AT, _WIDTH = 44, 120
_PREFACE = """\
# A permitlint submission for {state}. The values are an example: replace each with the site's own.
# To use another field, delete the "# " before its name and type a value after the colon.
# Under `reported` go the figures from your own calculation, to be compared. If you have none, delete them.
# A field that is left blank is not given. `permitlint check` and this file's name will check it."""


def _commented(line: str, words: str) -> Iterator[str]:
    pieces = textwrap.wrap(one_line(words), _WIDTH - _COMMENT_AT - 2, break_on_hyphens=False)
    for piece in pieces or [""]:
        yield f"{line:<{_COMMENT_AT - 2}}  # {piece}" if piece else line
        line = ""


def _block(
    starter: Starter, fields: Sequence[Field], values: Values, indent: str, within: str = ""
) -> Iterator[str]:
    """A group's own line is never a comment, so that any one field under it can be uncommented alone."""
    members: dict[str, list[Field]] = {}
    for field in fields:
        members.setdefault(field.name.removeprefix(within).partition(".")[0], []).append(field)

    def place(key: str) -> tuple[bool, bool]:
        return not any(each.name in values for each in members[key]), members[key][0].name != within + key

    for key in sorted(members, key=place):
        field = members[key][0]
        if field.name != within + key:
            yield f"{indent}{key}:"
            yield from _block(starter, members[key], values, f"{indent}  ", f"{within}{key}.")
            continue
        stated = values.get(field.name)
        line = f"{indent}{key}: {yaml_value(field, stated)}" if stated else f"{indent}# {key}:"
        yield from _commented(
            line,
            f"{'Required. ' if field.required else ''}{field.help} {in_yaml(field, starter.choices(field))}",
        )


def _source(starter: Starter, kind: str, values: Values, in_full: bool) -> list[str]:
    fields = [
        each for each in starter.fields if each.name in values or (in_full and kind in starter.kinds(each))
    ]
    first, *rest = _block(starter, fields, values, "    ")
    return [f"  - {first.lstrip()}", *rest]


def _spare_source(starter: Starter, kind: str) -> Iterator[str]:
    """For a kind that the example lacks, so that its fields are on show too."""
    at = starter.example.location
    values = {name: Stated(text, text, at) for name, text in (("id", f"NEW-{kind.upper()}"), ("kind", kind))}
    yield f'  # To add a source of kind {kind}, delete the first "# " from each line of this block.'
    yield from (f"  # {line[2:]}" for line in _source(starter, kind, values, in_full=True))


def _lines(starter: Starter, schema_name: str) -> Iterator[str]:
    yield f"# yaml-language-server: $schema={one_line(schema_name)}"
    yield _PREFACE.format(state=one_line(starter.state.name))
    yield from (f"format: {FORMAT}", "")
    yield from _block(
        starter, [each for each in starter.fields if SITE in each.kinds], starter.example.stated, ""
    )
    yield from ("", "sources:")
    shown = set()
    for source in starter.example.sources:
        yield from (*_source(starter, source.kind, source.stated, source.kind not in shown), "")
        shown.add(source.kind)
    for kind in (kind for kind in starter.kinds_offered if kind not in shown):
        yield from (*_spare_source(starter, kind), "")


def starter_yaml(library: Library, code: str, schema_name: str, today: date | None = None) -> str:
    """`schema_name` is where an editor finds the JSON Schema, relative to the file."""
    return "\n".join(_lines(starter_for(library, code, today), schema_name)).rstrip() + "\n"
