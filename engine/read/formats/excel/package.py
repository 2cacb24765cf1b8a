"""The zip of XML parts that an Office file is, opened within the limits."""

import io
import posixpath
import zipfile
from collections.abc import Callable
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from ....model.problems import InputError, refusal
from ... import limits

SAVE_AS = "In Excel choose File, Save As, and the type Excel Workbook (.xlsx)."
#: Transitional and Strict Open XML differ in these. An element in any other namespace is an extension.
_NAMESPACES = (
    "",
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://schemas.openxmlformats.org/package/2006/relationships",
)
_DEEPEST = 256

Attributes = dict[str, str]


def needs_password(path: str) -> InputError:
    remedy = "In Excel choose File, Info, Protect Workbook, clear the password, and save a copy as .xlsx."
    return refusal(path, f"This workbook needs a password to open. {remedy}")


class Link(NamedTuple):
    #: Such as `worksheet` or `styles`.
    role: str
    part: str


class _Tags(dict[str, str]):
    def __missing__(self, name: str) -> str:
        namespace, _, tag = name.rpartition(" ")
        self[name] = tag if namespace in _NAMESPACES else ""
        return self[name]


def _key(part: str) -> str:
    return posixpath.normpath("/" + unquote(part).replace("\\", "/").lstrip("/")).lower()


class Package:
    """A fault in the file is an InputError, or whatever zipfile or expat raises."""

    def __init__(self, data: bytes, path: str) -> None:
        self.path = path
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._entries = {_key(entry.filename): entry for entry in self._archive.infolist()}
        self._unpacked = 0
        if sum(entry.file_size for entry in self._archive.infolist()) > limits.UNPACKED_BYTES:
            raise self._too_large()

    def _too_large(self) -> InputError:
        size = limits.UNPACKED_BYTES // limits.MEGABYTE
        return refusal(self.path, f"Unpacked, the workbook is over the limit of {size} MB. Split it.")

    def has(self, part: str) -> bool:
        return _key(part) in self._entries

    def read(self, part: str) -> bytes:
        entry = self._entries[_key(part)]
        # Many sheets can refer to one part, so each reading counts towards the limit.
        self._unpacked += entry.file_size
        if self._unpacked > limits.UNPACKED_BYTES:
            raise self._too_large()
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("Only these two are unpacked no further than their stated size.")
        with self._archive.open(entry) as file:
            return file.read(entry.file_size)

    def parse(
        self,
        content: bytes,
        start: Callable[[str, str, Attributes], None],
        end: Callable[[str, str, str], None] | None = None,
    ) -> None:
        """Each gets an element's parent and tag: `start` with its attributes, and `end` with its text."""
        tags, opened = _Tags(), [""]
        text: list[str] = []

        def on_start(name: str, attributes: Attributes) -> None:
            start(opened[-1], tag := tags[name], attributes)
            opened.append(tag)
            text.clear()
            if len(opened) > _DEEPEST:
                raise expat.ExpatError("The elements are nested too deeply.")

        def on_end(_: str) -> None:
            tag = opened.pop()
            if end:
                end(opened[-1], tag, "".join(text))
            text.clear()

        def on_doctype(*_: object) -> None:
            message = "The workbook has a document type declaration (DTD), which no spreadsheet writes."
            raise refusal(self.path, f"{message} {SAVE_AS}")

        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text.append, on_doctype
        parser.Parse(content, True)

    def elements(self, part: str, *places: str) -> dict[str, list[Attributes]]:
        """The attributes of the elements at each place, which is written `parent/tag`."""
        found: dict[str, list[Attributes]] = {place: [] for place in places}

        def start(parent: str, tag: str, attributes: Attributes) -> None:
            if (place := f"{parent}/{tag}") in found:
                found[place].append(attributes)
                if len(found[place]) > limits.VALUES:
                    raise expat.ExpatError("No workbook has so many sheets or styles.")

        self.parse(self.read(part), start)
        return found

    def links(self, part: str) -> dict[str, Link]:
        """The parts that one refers to, by the id that it uses. The package itself is the part ''."""
        folder, name = posixpath.split(part)
        if not self.has(listing := f"{folder}/_rels/{name}.rels"):
            return {}
        (links,) = self.elements(listing, "Relationships/Relationship").values()
        return {
            each.get("Id", ""): Link(
                each.get("Type", "").rpartition("/")[2], posixpath.join(folder, each.get("Target", ""))
            )
            for each in links
        }
