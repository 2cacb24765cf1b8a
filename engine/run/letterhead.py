"""The template that a Word letter is written on."""

from ..read.documents import read_bytes


def read_template(path: str) -> bytes:
    """Its content, once it is known to take a letter."""
    from ..write.formats.docx_report import try_template

    try_template(template := read_bytes(path), path)
    return template
