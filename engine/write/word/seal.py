"""A digest of a letter, kept in its own properties. It no longer fits once any program has saved the file."""

import hashlib
import re
from collections.abc import Iterable
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

PROPERTIES = "docProps/core.xml"
#: What the writer gives as the document's identifier, for `sealed` to fill in.
UNSEALED = f"permitlint:{'0' * 64}"
#: Word keeps the identifier, and LibreOffice at least the keywords.
KEYWORD = "permitlint letter"
_SEAL = re.compile(rb"permitlint:[0-9a-f]{64}")
_CHUNK = 64 * 1024


def _seal(archive: ZipFile, properties: bytes) -> bytes:
    digest = hashlib.sha256(_SEAL.sub(b"", properties))
    for name in archive.namelist():
        if name != PROPERTIES:
            digest.update(f"{name} {archive.getinfo(name).file_size}".encode())
            with archive.open(name) as part:
                while chunk := part.read(_CHUNK):
                    digest.update(chunk)
    return f"permitlint:{digest.hexdigest()}".encode()


def packed(parts: Iterable[tuple[str, bytes]]) -> bytes:
    """With no date or system in it, so that the same parts give the same bytes."""
    file = BytesIO()
    with ZipFile(file, "w") as archive:
        for name, content in parts:
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, ZIP_DEFLATED)
    return file.getvalue()


def sealed(document: bytes) -> bytes:
    with ZipFile(BytesIO(document)) as archive:
        properties = archive.read(PROPERTIES)
        properties = properties.replace(UNSEALED.encode(), _seal(archive, properties))
        return packed(
            (name, properties if name == PROPERTIES else archive.read(name)) for name in archive.namelist()
        )


def _properties(archive: ZipFile) -> bytes:
    with archive.open(PROPERTIES) as part:
        return part.read(_CHUNK)


def began_as_letter(archive: ZipFile) -> bool:
    properties = _properties(archive)
    return KEYWORD.encode() in properties or bool(_SEAL.search(properties))


def is_untouched(archive: ZipFile) -> bool:
    properties = _properties(archive)
    return _seal(archive, properties) in properties
