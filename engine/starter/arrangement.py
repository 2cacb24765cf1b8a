"""Which columns each sheet of a starter has: the usual ones in view, and the rest folded by topic."""

from collections.abc import Sequence
from functools import cache
from importlib import resources
from typing import NamedTuple

import yaml

from ..model.fields import SITE, groups_of
from ..read.tables.side_labels import NAME
from .columns import Column, column_for
from .contents import REPORTED, Starter, one_line
from .usual import example_rows, usual_names

#: Each sheet's name, and what one of its rows is.
SHEETS = {
    SITE: ("Site", "site"),
    "loading": ("Loadouts", "truck loadout"),
    "tank": ("Tanks", "tank"),
    "other": ("Other sources", "engine, heater, flare or other source"),
}
WHICH_SITE = "Which site"
_LAST_TOPIC = "Other inputs"


class Layout(NamedTuple):
    #: A kind of source, or `site`.
    kind: str
    usual: list[Column]
    folded: dict[str, list[Column]]

    @property
    def title(self) -> str:
        return SHEETS[self.kind][0]


@cache
def _topics() -> dict[str, list[str]]:
    topics: dict[str, list[str]] = yaml.safe_load(
        (resources.files(__package__) / "topics.yaml").read_text("utf-8")
    )
    return topics


def _folded(starter: Starter, columns: Sequence[Column]) -> dict[str, list[Column]]:
    topic_of = {name: topic for topic, names in _topics().items() for name in names}
    of_state = f"For {one_line(starter.state.name)}"
    groups: dict[str, list[Column]] = {topic: [] for topic in (*_topics(), of_state, _LAST_TOPIC)}
    for column in columns:
        field = column.field
        listed = (topic_of[name] for name in (field.name, *groups_of(field.name)) if name in topic_of)
        is_of_state = field.jurisdiction and field.kinds == (SITE,)
        topic = of_state if is_of_state else next(listed, of_state if field.jurisdiction else _LAST_TOPIC)
        groups[topic].append(column)
    return {topic: members for topic, members in groups.items() if members}


def _layout(starter: Starter, kind: str) -> Layout:
    rows = example_rows(starter, kind)
    # A source's kind is its sheet's.
    fields = [
        field
        for field in starter.fields
        if field.name != "kind" and (kind in starter.kinds(field) or any(field.name in row for row in rows))
    ]
    usual = usual_names(starter, kind, fields)
    # The name or the id leads, to stay in view. Attachments and results come last.
    fields.sort(
        key=lambda field: (not field.required, field.name.startswith(REPORTED), field.type.form == "list")
    )
    columns = [column_for(field, rows) for field in fields]
    folded = _folded(starter, [column for column in columns if column.field.name not in usual])
    if kind != SITE:
        name = column_for(starter.library.vocabulary.inputs[NAME], rows)
        said = "Leave it blank if there is one site. If the Site sheet has several, pick one on every row."
        folded[WHICH_SITE] = [name._replace(label=name.label.removesuffix(" *"), help=said)]
    return Layout(kind, [column for column in columns if column.field.name in usual], folded)


def layouts_of(starter: Starter) -> list[Layout]:
    return [_layout(starter, kind) for kind in SHEETS]
