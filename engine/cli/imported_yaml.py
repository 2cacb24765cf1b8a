"""An imported site as a YAML submission, with the place and label of each value in a comment."""

import os
from collections.abc import Iterator, Sequence

from ..model.display import listing
from ..model.fields import Vocabulary
from ..read.asides import OF_READING, Weight
from ..read.schema import FORMAT
from ..run.importing import Imported, Part, Value
from ..starter.yaml_text import yaml_value
from ..write.terminal import inert

_COMMENT_AT = 40
#: The weights that a person has to act on.
OPEN = (Weight.PART, Weight.QUESTION, Weight.UNREAD)
_PREFACE = """\
# Imported by permitlint from {files}.
# Each comment gives the place and label that a value was read from. Confirm what is assumed, answer each
# question, and give a field to any line that was not read and matters. `permitlint check` skips comments."""


def _comment(text: str) -> str:
    """On one line, whatever the applicant's cell held."""
    return "# " + inert(" ".join(text.split())).replace("\ufeff", "").replace("\ufffe", "").replace(
        "\uffff", ""
    )


class _Writer:
    def __init__(self, vocabulary: Vocabulary, names_files: bool) -> None:
        self.inputs, self.names_files = vocabulary.inputs, names_files
        self.order = {
            name: index for index, name in enumerate(("id", "kind", "facility.name", *self.inputs)[::-1])
        }

    def _file(self, path: str) -> str:
        return f"{os.path.basename(path)}, " * self.names_files

    def _origin(self, value: Value) -> str:
        origin, place = value.stated.origin, f"{self._file(value.path)}{value.stated.location}"
        if origin and origin.basis:
            return f"Assumed. {origin.basis}"
        return f"{place}: {origin.label}" if origin else place

    def _entries(self, values: dict[str, Value], prefix: str = "") -> Iterator[str]:
        groups: dict[str, dict[str, Value]] = {}
        for name in sorted(values, key=lambda name: -self.order[name]):
            group, dot, _ = name.removeprefix(prefix).partition(".")
            if dot:
                groups.setdefault(group, {})[name] = values[name]
                continue
            stated = values[name].stated
            field = self.inputs[name]
            stated = stated._replace(text=stated.value) if field.type.form == "choice" else stated
            line = f"{group}: {yaml_value(field, stated)}"
            yield f"{line:<{_COMMENT_AT - 2 * prefix.count('.')}}  {_comment(self._origin(values[name]))}"
        for group, own in groups.items():
            yield f"{group}:"
            yield from (f"  {line}" for line in self._entries(own, f"{prefix}{group}."))

    def lines(self, part: Part, required: Sequence[str]) -> Iterator[str]:
        yield from self._entries(
            {name: each for name, each in part.values.items() if not OF_READING.fullmatch(name)}
        )
        yield from (f"# {Weight.GAP.value}: {name}" for name in required if name not in part.values)
        for weight in (*OPEN, Weight.GAP, Weight.PASSED):
            for aside, path in part.asides:
                if aside.weight is weight:
                    yield _comment(f"{weight.value}: {self._file(path)}{aside.text}")


def imported_yaml(imported: Imported, paths: Sequence[str], vocabulary: Vocabulary) -> str:
    writer = _Writer(vocabulary, len(paths) > 1)
    files = _comment(listing(map(os.path.basename, paths))).removeprefix("# ")
    lines = [_PREFACE.format(files=files), f"format: {FORMAT}"]
    lines += [*writer.lines(imported.site, ("facility.name", "facility.jurisdiction")), "", "sources:"]
    for source in imported.sources:
        first, *rest = writer.lines(source, ("id", "kind"))
        lines += [f"  - {first}", *(f"    {line}" for line in rest), ""]
    return "\n".join(lines)
