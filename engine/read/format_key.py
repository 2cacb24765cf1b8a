"""The `format` key, with which a submission, waiver file or column file says what release can read it."""

from ..model.problems import quoted, refusal
from .tree import Tree, plain

FORMAT = 1


def check_format(value: Tree | None, path: str) -> None:
    """A file that leaves it out, or blank, is taken to be of this release's format."""
    if value is None:
        return
    text = str(plain(value)).strip()
    if text not in ("", str(FORMAT), f"{FORMAT}.0"):
        is_later = text.isdecimal() and text != "0"
        remedy = "Upgrade permitlint to read it" if is_later else f"Write format: {FORMAT}"
        message = f"format is {quoted(text)}, and this release reads format {FORMAT}. {remedy}."
        raise refusal(path, message, value.location)
