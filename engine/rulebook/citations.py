"""Citations: agency, title, date and section."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..model.problems import BadValue, suggestion
from ..read.tree import List, Map
from .pack import text

_OURS = "permitlint's own judgement, not an agency requirement:"


def document_title(entry: Map) -> str:
    issued = text(entry, "date")
    return f"{text(entry, 'agency')}, {text(entry, 'title')}" + (f" ({issued})" if issued else "")


def _own(judgement: str) -> str:
    return f"{_OURS} {judgement.rstrip('.')}."


@lru_cache(maxsize=1024)
def with_judgements(cited: str, judgements: tuple[str, ...]) -> str:
    """A citation, followed by the parts of its rule that are no agency's requirement."""
    if not judgements:
        return cited
    first, *others = (each.rstrip(".") for each in dict.fromkeys(judgements))
    return " ".join((cited, _own(first), *(f"Also ours: {each}." for each in others)))


def _one(cite: Map, documents: Mapping[str, str]) -> str:
    key, section, judgement = (text(cite, part) for part in ("document", "section", "judgement"))
    if key and key not in documents:
        raise BadValue(f"There is no document {key}.{suggestion(key, documents)} List it under `documents`.")
    if not key and not judgement:
        raise BadValue("A citation needs a `document`, or a `judgement` that says whose check this is.")
    label = f"section {section}" if re.match(r"\d|[IVX]+\b", section) else section
    source = ", ".join(filter(None, (documents.get(key), label))) + "." if key else ""
    return f"{source} {_own(judgement) if judgement else ''}".strip()


def citation(node: Any, documents: Mapping[str, str]) -> str:
    return " ".join(_one(cite, documents) for cite in (node if isinstance(node, List) else [node]))  # type: ignore[arg-type]
