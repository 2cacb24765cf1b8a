"""A site as a YAML submission. A value that was read from a file has its place and label in a comment."""

from collections.abc import Iterator, Mapping, Sequence

from ..model.display import listing
from ..model.fields import Vocabulary
from ..read.binding.draft import Draft
from ..read.binding.reading_notes import OF_READING, Weight
from ..read.documents import digest_of
from ..read.format_key import FORMAT
from ..starter.yaml_text import yaml_text
from ..write.terminal import inert
from .open_site import NAME, STATE, Entry, OpenSite, Part, tree_of

SAVED_AS = "site.yaml"
_COMMENT_AT = 40
#: The weights that a person has to act on.
OPEN = (Weight.PART, Weight.QUESTION, Weight.UNREAD)
_PREFACE = """\
# Each comment gives the place and label that a value was read from. Confirm what is assumed, answer each
# question, and give a field to any line not read that matters. Then delete it from `reading`."""


def _comment(text: str) -> str:
    """On one line, whatever the applicant's cell held."""
    return "# " + inert(" ".join(text.split())).replace("\ufeff", "")


class _Writer:
    def __init__(self, vocabulary: Vocabulary, names_files: bool) -> None:
        self.vocabulary, self.names_files = vocabulary, names_files
        names = dict.fromkeys(("id", "kind", NAME, STATE, *vocabulary.inputs))
        self.order = {name: (bool(OF_READING.fullmatch(name)), index) for index, name in enumerate(names)}

    def _origin(self, entry: Entry) -> str:
        if entry.basis:
            return f"Assumed. {entry.basis}"
        place = ", ".join(filter(None, (entry.path * self.names_files, str(entry.location)))) * bool(
            entry.path
        )
        return f"{place}: {entry.label}" if entry.label else place

    def _entries(self, values: Mapping[str, Entry], prefix: str = "") -> Iterator[str]:
        groups: dict[str, dict[str, Entry]] = {}
        for name in sorted(values, key=lambda name: self.order[name]):
            key, dot, _ = name.removeprefix(prefix).partition(".")
            if dot:
                groups.setdefault(key, {})[name] = values[name]
                continue
            line = f"{key}: {yaml_text(self.vocabulary.inputs[name], values[name].text)}"
            width, origin = _COMMENT_AT - 2 * prefix.count("."), self._origin(values[name])
            yield f"{line:<{width}}  {_comment(origin)}" if origin else line
        for key, own in groups.items():
            yield f"{key}:"
            yield from (f"  {line}" for line in self._entries(own, f"{prefix}{key}."))

    def lines(self, part: Part, required: Sequence[str]) -> Iterator[str]:
        yield from self._entries(part.whole(self.vocabulary))
        yield from (f"# {Weight.GAP.value}: {name}" for name in required if name not in part.values)
        for weight in (*OPEN, Weight.GAP, Weight.PASSED):
            yield from (
                _comment(f"{weight.value}: {each.text}")
                for each in part.reading_notes
                if each.weight is weight
            )


def _files(open_site: OpenSite) -> list[str]:
    return list(
        dict.fromkeys(each.path for part in open_site.parts for each in part.values.values() if each.path)
    )


def as_yaml(open_site: OpenSite, vocabulary: Vocabulary) -> bytes:
    files = _files(open_site)
    writer = _Writer(vocabulary, len(files) > 1)
    lines = [_comment(f"A permitlint submission{f', from {listing(files)}' if files else ''}.")]
    lines += [_PREFACE] if any(part.reading_notes for part in open_site.sources) else []
    lines += [f"format: {FORMAT}", *writer.lines(open_site.site, (NAME, STATE)), "", "sources:"]
    for source in open_site.sources:
        first, *rest = writer.lines(source, ("id", "kind"))
        lines += [f"  - {first}", *(f"    {line}" for line in rest), ""]
    return "\n".join(lines).encode(errors="backslashreplace")


def draft_of(open_site: OpenSite, vocabulary: Vocabulary) -> Draft:
    """What the saved file would give, but with each value at its place in the file that it came from."""
    parts = [part.whole(vocabulary) for part in open_site.parts]
    files = _files(open_site)
    path = files[0] if len(files) == 1 else SAVED_AS
    return Draft(tree_of(parts), path, digest_of(as_yaml(open_site, vocabulary)))
