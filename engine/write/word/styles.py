"""The letter's styles. A template's own are used as they are, and those that it lacks are added."""

import re
from typing import NamedTuple

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from .markup import Element, name, value, w


class Look(NamedTuple):
    kind: str
    #: The style's settings. Only the code style names a font, so the others inherit the template's.
    xml: str
    #: Whether Word does not know the name.
    custom: bool = False


def _paragraph(before: int, after: int, first: str = "", last: str = "", font: str = "") -> str:
    """The spaces are in points. Word wants its settings in order: `first` before them, and `last` after."""
    spacing = f'<w:spacing w:before="{before * 20}" w:after="{after * 20}"/>'
    return f"<w:qFormat/><w:pPr>{first}{spacing}{last}</w:pPr><w:rPr>{font}</w:rPr>"


def _rule(side: str, weight: int, color: str) -> str:
    return f'<w:{side} w:val="single" w:sz="{weight}" w:space="0" w:color="{color}"/>'


_WITH_NEXT, _BOLD, _CLOSE = "<w:keepNext/><w:keepLines/>", "<w:b/>", "<w:contextualSpacing/>"
_TABLE = f"""<w:tblPr><w:tblBorders>
{_rule("top", 8, "404040")}{_rule("bottom", 8, "404040")}{_rule("insideH", 4, "BFBFBF")}</w:tblBorders>
<w:tblCellMar><w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr><w:tcPr>
<w:shd w:val="clear" w:color="auto" w:fill="EDEDED"/></w:tcPr></w:tblStylePr>"""
_MONOSPACED = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>'
_HEADING = _paragraph(12, 4, _WITH_NEXT, '<w:outlineLvl w:val="0"/>', f'{_BOLD}<w:sz w:val="24"/>')

#: By the names that Word stores, which are the same in every language.
LOOKS = {
    "Title": Look("paragraph", _paragraph(0, 12, _WITH_NEXT, font=f'{_BOLD}<w:sz w:val="32"/>')),
    "heading 1": Look("paragraph", _HEADING),
    "Body Text": Look("paragraph", _paragraph(0, 8)),
    "Date": Look("paragraph", _paragraph(0, 12)),
    "Inside Address": Look("paragraph", _paragraph(0, 12, last=_CLOSE), custom=True),
    "Subject Line": Look("paragraph", _paragraph(0, 12, _WITH_NEXT, font=_BOLD), custom=True),
    "Salutation": Look("paragraph", _paragraph(0, 8, _WITH_NEXT)),
    "Closing": Look("paragraph", _paragraph(4, 36, _WITH_NEXT)),
    "Signature": Look("paragraph", _paragraph(0, 12, last=_CLOSE)),
    "List Number": Look("paragraph", _paragraph(6, 3)),
    "List Bullet": Look("paragraph", _paragraph(4, 3)),
    "List Bullet 2": Look("paragraph", _paragraph(0, 3)),
    "Letter Note": Look("paragraph", _paragraph(4, 8, font='<w:sz w:val="18"/>'), custom=True),
    "Table Text": Look("paragraph", _paragraph(2, 2, font='<w:sz w:val="20"/>'), custom=True),
    "Letter Table": Look("table", _TABLE, custom=True),
    "Strong": Look("character", f"<w:qFormat/><w:rPr>{_BOLD}</w:rPr>"),
    "Emphasis": Look("character", "<w:qFormat/><w:rPr><w:i/></w:rPr>"),
    "Code": Look("character", f'<w:rPr>{_MONOSPACED}<w:noProof/><w:sz w:val="18"/></w:rPr>', custom=True),
}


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
