"""Putting letters on a template. Each is on its own copy of the template's body, and starts a new page."""

import re
from collections.abc import Iterable
from copy import deepcopy
from itertools import count

from docx.document import Document
from docx.oxml.ns import qn

from .markup import Element, name, w

MARKER = "{{letter}}"
_MARKER = re.compile(r"\{\{\s*letter\s*\}\}", re.IGNORECASE)
#: Elements that must be unique in a document. They are removed from each copy after the first.
_ONCE = ("bookmarkStart", "bookmarkEnd", "commentRangeStart", "commentRangeEnd", "commentReference", "id")
#: What follows the page numbering in a section's settings.
_AFTER_NUMBERING = (
    *("cols", "formProt", "vAlign", "noEndnote", "titlePg", "textDirection", "bidi", "rtlGutter"),
    *("docGrid", "printerSettings", "sectPrChange"),
)


def _own_text(paragraph: Element) -> list[Element]:
    """A paragraph's text elements, without those of a text box in it. Word may split a word among them."""
    return [each for each in paragraph.iter(name("t")) if next(each.iterancestors(name("p"))) is paragraph]


def _text(paragraph: Element) -> str:
    return "".join(each.text or "" for each in _own_text(paragraph))


def markers(root: Element) -> list[Element]:
    return [each for each in root.iter(name("p")) if _MARKER.search(_text(each))]


def can_hold_letter(marker: Element) -> bool:
    in_box = next(marker.iterancestors(name("txbxContent")), None) is not None
    return bool(_MARKER.fullmatch(_text(marker).strip())) and not in_box


def _holds_more(paragraph: Element) -> bool:
    """Whether a picture or the end of a section would go if the paragraph did."""
    return bool(paragraph.xpath(".//w:drawing | .//w:pict | .//w:object | ./w:pPr/w:sectPr"))


def _is_empty(body: Element) -> bool:
    """A new document has one paragraph, which would only push the letter down."""
    if [each.tag for each in body] != [name("p"), name("sectPr")]:
        return False
    return not body[0].xpath(".//w:r | ./w:pPr/w:pBdr | ./w:pPr/w:sectPr")


def _fill(body: Element, letter: Iterable[Element]) -> None:
    marker = next(iter(markers(body)), None)
    if marker is None:
        body[-1:-1] = list(letter)
        return
    parent, ends_section = marker.getparent(), bool(marker.xpath("./w:pPr/w:sectPr"))
    # A picture is placed from its paragraph, which therefore stays at the top.
    place = parent.index(marker) + (not ends_section)
    parent[place:place] = list(letter)
    if not _holds_more(marker):
        parent.remove(marker)
    for text in _own_text(marker):
        text.text = ""


def _start_page(section: Element) -> None:
    """Without a type, a section starts on a new page."""
    for kind in section.findall(name("type")):
        section.remove(kind)
    if (numbering := section.find(name("pgNumType"))) is None:
        section.insert_element_before(numbering := w("pgNumType"), *(f"w:{tag}" for tag in _AFTER_NUMBERING))
    numbering.set(name("start"), "1")


class Pages:
    def __init__(self, document: Document) -> None:
        self._body: Element = document.element.body
        self._body.get_or_add_sectPr()
        if _is_empty(self._body):
            del self._body[0]
        self._template = deepcopy(self._body)
        self._body[:] = []
        self._copies = 0
        # Picture ids must be unique, so these start well above those of the pictures in headers.
        self._pictures = count(100_000)

    def _append(self, pages: Element) -> None:
        if len(self._body):
            # Only the last section's settings stand alone. Any other's are in its last paragraph.
            section, last = self._body[-1], self._body[-1].getprevious()
            if last.tag != name("p") or last.xpath("./w:pPr/w:sectPr"):
                self._body.append(last := w("p"))
            last.set_sectPr(section)
            _start_page(next(pages.iter(name("sectPr"))))
        self._body.extend(list(pages))

    def add_cover(self, elements: Iterable[Element]) -> None:
        """With the template's paper and margins, but none of its text."""
        section = deepcopy(next(self._template.iter(name("sectPr"))))
        self._append(w("body", *elements, section))

    def add_letter(self, elements: Iterable[Element]) -> None:
        pages = deepcopy(self._template)
        if self._copies:
            self._tell_apart(pages)
        self._copies += 1
        _fill(pages, elements)
        self._append(pages)

    def _tell_apart(self, pages: Element) -> None:
        for each in list(pages.iter(*map(name, _ONCE))):
            each.getparent().remove(each)
        for each in pages.iter(name("p"), name("tr")):
            each.attrib.pop(qn("w14:paraId"), None)
        for each in pages.iter(qn("wp:docPr")):
            each.set("id", str(next(self._pictures)))
