"""Citations: agency, title, date and section."""

import re
from collections.abc import Mapping
from typing import Any

from ..model.problems import BadValue, suggestion
from ..read.tree import List, Map
from .pack import text


def document_title(entry: Map) -> str:
    issued = text(entry, "date")
    return f"{text(entry, 'agency')}, {text(entry, 'title')}" + (f" ({issued})" if issued else "")


def _one(cite: Map, documents: Mapping[str, str]) -> str:
    key, section, judgement = (text(cite, part) for part in ("document", "section", "judgement"))
    if key and key not in documents:
        raise BadValue(f"There is no document {key}.{suggestion(key, documents)} List it under `documents`.")
    if not key and not judgement:
        raise BadValue("A citation needs a `document`, or a `judgement` that says whose check this is.")
    label = f"section {section}" if re.match(r"\d|[IVX]+\b", section) else section
    source = ", ".join(filter(None, (documents.get(key), label))) + "." if key else ""
    own = (
        f"permitlint's own judgement, not an agency requirement: {judgement.rstrip('.')}."
        if judgement
        else ""
    )
    return f"{source} {own}".strip()


def citation(node: Any, documents: Mapping[str, str]) -> str:
    return " ".join(_one(cite, documents) for cite in (node if isinstance(node, List) else [node]))  # type: ignore[arg-type]
