"""The packaged examples."""

from importlib import resources
from pathlib import Path
from typing import NamedTuple

from ..read.documents import ENDINGS
from ..rulebook.library import Library


class Example(NamedTuple):
    label: str
    file: Path


def examples(library: Library) -> dict[str, Example]:
    """By folder and name, as in `xx/passing.yaml`, where the folder is a jurisdiction's code."""
    root = Path(str(resources.files("permitlint.examples")))
    return {
        f"{file.parent.name}/{file.name}": Example(f"{state.name}: {file.name}", file)
        for code, state in library.jurisdictions.items()
        for file in sorted((root / code.lower()).glob("*"))
        if file.suffix in ENDINGS
    }
