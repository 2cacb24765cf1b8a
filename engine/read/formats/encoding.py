"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re

from ...model.problems import Location, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAYS = re.compile("[\udc80-\udcff]+")


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:200]
    if head[1::2].count(0) > len(head) // 4:
        return ("utf-16-le",)
    if head[0::2].count(0) > len(head) // 4:
        return ("utf-16-be",)
    return ("utf-8", "cp1252")


def _text(data: bytes, encoding: str) -> str:
    """A UTF-8 file that was edited on Windows can hold a few Windows-1252 bytes, which spoil no others."""
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            raise
        text = data.decode(encoding, "surrogateescape")
        sound = len(text.encode(errors="ignore").decode())
        strays, accented = len(text) - sound, sound - len(text.encode("ascii", "ignore"))
        if strays > accented and encoding == "utf-8":
            raise
        return _STRAYS.sub(lambda match: match[0].encode(errors="surrogateescape").decode("cp1252"), text)


def decode(data: bytes, path: str) -> str:
    """The text, with every line ending as a line feed."""
    for encoding in _encodings(data):
        try:
            text = _text(data, encoding)
        except UnicodeDecodeError:
            continue
        # DOS tools end a file with Ctrl-Z, and a joined or twice-saved file can repeat its mark.
        text = text.lstrip("\ufeff").rstrip("\x1a")
        if "\r" in text:
            text = re.sub(r"\r\r\n|\r\n?", "\n", text)
        if "\0" in text:
            line = Location(text.count("\n", 0, text.index("\0")) + 1)
            raise refusal(path, "This is not a text file: it holds zero bytes. Save it as UTF-8 text.", line)
        return text
    raise refusal(path, "The text is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")
