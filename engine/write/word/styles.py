"""The letter's styles. A template's own are used as they are, and those that it lacks are added."""

import re
from typing import NamedTuple

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from .markup import MARKUP, Element, name, value, w


class Look(NamedTuple):
    kind: str
    xml: str
    #: Whether Word does not know the name.
    custom: bool = False


LOOKS = {name: Look(each["kind"], each["xml"], "custom" in each) for name, each in MARKUP["styles"].items()}


class Styles:
    """Found by name, since an id differs between languages and programs."""

    def __init__(self, document: Document) -> None:
        self._root: Element = document.styles.element
        self.elements = {title: self._find(title, look) for title, look in LOOKS.items()}
        self.ids: dict[str, str] = {title: each.get(name("styleId")) for title, each in self.elements.items()}

    def _find(self, title: str, look: Look) -> Element:
        for style in self._root.findall(name("style")):
            if (value(style, "name") or "").lower() == title.lower():
                if style.get(name("type")) == look.kind and style.get(name("styleId")):
                    return style
                # Two styles cannot share a name, even if one is for paragraphs and one for characters.
                return self._find(f"{title} (letter)", look._replace(custom=True))
        return self._add(title, look)

    def _add(self, title: str, look: Look) -> Element:
        others = self._root.findall(name("style"))
        taken = {each.get(name("styleId"), "").lower() for each in others}
        identifier = re.sub(r"\W", "", title.title())
        while identifier.lower() in taken:
            identifier += "0"
        style = w("style", w("name", val=title), type=look.kind, styleId=identifier)
        if look.custom:
            style.set(name("customStyle"), "1")
        if (base := self._default(others, look.kind)) is not None:
            style.append(w("basedOn", val=base))
        style.extend(parse_xml(f"<w:style {nsdecls('w')}>{look.xml}</w:style>"))
        self._root.append(style)
        return style

    @staticmethod
    def _default(styles: list[Element], kind: str) -> str | None:
        """LibreOffice marks no style as the default, and its text is in the one named Normal."""
        for each in styles:
            is_default = each.get(name("default")) in ("1", "true") or value(each, "name") == "Normal"
            if is_default and each.get(name("type")) == kind:
                return str(each.get(name("styleId")))
        return None
