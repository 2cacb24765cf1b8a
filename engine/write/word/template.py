"""Opening an agency's letterhead, and saying what is wrong with one that cannot be used."""

from io import BytesIO
from zipfile import ZipFile

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE
from docx.opc.part import XmlPart

from .markup import name
from .pages import MARKER, can_hold_letter, markers
from .seal import packed

SAVE_AS = "In Word choose File, Save As, and the type Word Document (.docx)."
_TYPES = "[Content_Types].xml"
_DOCUMENT = CONTENT_TYPE.WML_DOCUMENT_MAIN.encode()
_DOTX = _DOCUMENT.replace(b"document.main", b"template.main")
_ZIP_MARK, _OFFICE_97_MARK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNPACKED_MEGABYTES = 150
_NOT_WORD = f"The template is not a Word document. Name a .docx or .dotx file. {SAVE_AS}"


class Unusable(Exception):
    """The message includes the remedy."""


def _as_document(data: bytes) -> bytes:
    """A .dotx differs from a .docx in one word."""
    if data.startswith(_OFFICE_97_MARK):
        if "EncryptedPackage".encode("utf-16-le") in data:
            remedy = "In Word choose File, Info, Protect Document, clear the password, and save a copy."
            raise Unusable(f"The template needs a password to open. {remedy}")
        raise Unusable(f"The template is in an older Office format. {SAVE_AS}")
    if not data.startswith(_ZIP_MARK):
        raise Unusable(_NOT_WORD)
    with ZipFile(BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > _UNPACKED_MEGABYTES * 1024 * 1024:
            raise Unusable(f"Unpacked, the template is over {_UNPACKED_MEGABYTES} MB. Use smaller pictures.")
        types = archive.read(_TYPES) if _TYPES in archive.namelist() else b""
        if _DOCUMENT in types:
            return data
        if _DOTX in types:
            types = types.replace(_DOTX, _DOCUMENT)
            return packed((n, types if n == _TYPES else archive.read(n)) for n in archive.namelist())
    if b"application/vnd.ms-word." in types:
        raise Unusable(f"The template is of a type that holds macros, which a letter does not. {SAVE_AS}")
    raise Unusable(_NOT_WORD)


def _check_marker(document: Document) -> None:
    found = markers(document.element)
    others = (link.target_part for link in document.part.rels.values() if not link.is_external)
    astray = any(markers(part.element) for part in others if isinstance(part, XmlPart))
    if astray or len(found) > 1 or not all(map(can_hold_letter, found)):
        raise Unusable(
            f"The template has {MARKER} where the letter cannot go. Write it once, as a paragraph of "
            "its own, and not in a header, footer or text box."
        )


def _check_unlocked(document: Document) -> None:
    lock = document.settings.element.find(name("documentProtection"))
    if lock is not None and lock.get(name("enforcement")) in ("1", "true", "on"):
        raise Unusable(
            "The template is protected against editing, and so would the letter be. "
            "In Word choose Review, Restrict Editing, Stop Protection, and save a copy."
        )


def opened(data: bytes) -> Document:
    """A fault in the file is Unusable, or whatever zipfile, lxml or python-docx raises."""
    document = docx.Document(BytesIO(_as_document(data)))
    _check_unlocked(document)
    _check_marker(document)
    return document
