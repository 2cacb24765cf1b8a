"""Building Word's XML directly, where python-docx has no API for it."""

#: python-docx builds on lxml, which has no types.
from pathlib import Path
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from ...model.shipped import shipped_yaml

MARKUP = shipped_yaml(Path(__file__).parent.parent / "templates/letter.yaml")
Element = Any


def w(tag: str, *children: Element, **attributes: object) -> Element:
    element = OxmlElement(f"w:{tag}", {name(key): str(value) for key, value in attributes.items()})
    element.extend(children)
    return element


def name(tag: str) -> str:
    return qn(f"w:{tag}")


def value(element: Element, *path: str) -> str | None:
    """The `val` of the element at this path below."""
    found = element.find("/".join(map(name, path)))
    return None if found is None else found.get(name("val"))
