"""Which columns each sheet of a starter has: the usual ones in view, and the rest folded by topic."""

from collections.abc import Sequence
from typing import NamedTuple

from ..model.fields import REPORTED, SITE, groups_of
from ..read.tables.side_labels import NAME
from ..rulebook.pack import texts
from .columns import Column, column_for
from .contents import Starter, one_line

SITE_SHEET, WHICH_SITE = "Site", "Which site"
_DOZEN = 12
_LAST_TOPIC = "Other inputs"


class Layout(NamedTuple):
    #: A kind of source, or `site`.
    kind: str
    usual: list[Column]
    folded: dict[str, list[Column]]
    title: str
    #: What one of its rows is.
    row: str


def _topics(starter: Starter) -> dict[str, tuple[str, ...]]:
    files = starter.library.files_for(starter.state.code)
    return {topic: texts(names) for file in files for topic, names in file.entries("topics")}


def _folded(starter: Starter, columns: Sequence[Column]) -> dict[str, list[Column]]:
    topics = _topics(starter)
    topic_of = {name: topic for topic, names in topics.items() for name in names}
    of_state = f"For {one_line(starter.state.name)}"
    groups: dict[str, list[Column]] = {topic: [] for topic in (*topics, of_state, _LAST_TOPIC)}
    groups = {column.field.topic: [] for column in columns if column.field.topic} | groups
    for column in columns:
        field = column.field
        listed = (topic_of[name] for name in (field.name, *groups_of(field.name)) if name in topic_of)
        is_of_state = field.jurisdiction and field.kinds == (SITE,)
        topic = of_state if is_of_state else next(listed, of_state if field.jurisdiction else _LAST_TOPIC)
        groups[field.topic or topic].append(column)
    return {topic: members for topic, members in groups.items() if members}


def _layout(starter: Starter, kind: str) -> Layout:
    example = starter.example
    rows = (
        [example.stated] if kind == SITE else [each.stated for each in example.sources if each.kind == kind]
    )
    # A source's kind is its sheet's.
    fields = [
        field
        for field in starter.fields
        if field.name != "kind" and (kind in starter.kinds(field) or any(field.name in row for row in rows))
    ]
    # What the state's example fills in, made up to a dozen columns with what an ordinary source does.
    usual = {field.name for field in fields if field.required or any(field.name in row for row in rows)}
    spare = [name for name in starter.ordinary(kind) if name not in usual]
    usual.update(spare[: max(0, _DOZEN - len(usual))] if rows else spare)
    # The name or the id leads, to stay in view. Attachments and results come last.
    fields.sort(
        key=lambda field: (not field.required, field.name.startswith(REPORTED), field.type.form == "list")
    )
    columns = [column_for(field, rows, starter.ordinary(kind)) for field in fields]
    folded = _folded(starter, [column for column in columns if column.field.name not in usual])
    if kind != SITE:
        name = column_for(starter.library.vocabulary.inputs[NAME], rows)
        said = "Leave it blank if there is one site. If the Site sheet has several, pick one on every row."
        folded[WHICH_SITE] = [name._replace(label=name.label.removesuffix(" *"), help=said)]
    own = starter.library.vocabulary.kinds.get(kind)
    shown = [column for column in columns if column.field.name in usual]
    return Layout(
        kind, shown, folded, one_line(own.title) if own else SITE_SHEET, one_line(own.label) if own else SITE
    )


def layouts_of(starter: Starter) -> list[Layout]:
    return [_layout(starter, kind) for kind in (SITE, *starter.kinds_offered)]
