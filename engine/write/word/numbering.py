"""Word's own numbers and bullets, so that the rest renumber when an item is struck out."""

from itertools import count

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.parts.numbering import NumberingPart

from .markup import Element, name, value, w
from .styles import Styles

NUMBER, BULLET, POINT = "List Number", "List Bullet", "List Bullet 2"
#: Each list's kind, its mark, and its indent and hang in twentieths of a point.
_LISTS = {
    NUMBER: ("decimal", "%1.", 432, 432),
    BULLET: ("bullet", "•", 432, 432),
    POINT: ("bullet", "•", 720, 288),
}


def _definitions(document: Document) -> Element:
    """A document that never had a list has no part for them, and python-docx cannot make one."""
    try:
        return document.part.numbering_part.element
    except NotImplementedError:
        where, package = PackURI("/word/numbering.xml"), document.part.package
        part = NumberingPart(where, CONTENT_TYPE.WML_NUMBERING, w("numbering"), package)
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
        return part.element


class Numbering:
    def __init__(self, document: Document, styles: Styles) -> None:
        self._root = _definitions(document)
        taken = [int(each) for each in self._root.xpath("./*/@w:numId | ./*/@w:abstractNumId")]
        self._ids = count(max(taken, default=0) + 1)
        # Word requires this element to come last, and works without it, so it is removed before appending.
        for each in self._root.findall(name("numIdMacAtCleanup")):
            self._root.remove(each)
        for title in _LISTS:
            if self._definition(styles.elements[title]) is None:
                self._define(title, styles.elements[title])
        self._numbered = styles.elements[NUMBER]
        self._series = self._definition(self._numbered)

    def _definition(self, style: Element) -> str | None:
        """The id of the list that the style itself is tied to."""
        wanted = value(style, "pPr", "numPr", "numId")
        lists = (each for each in self._root.findall(name("num")) if each.get(name("numId")) == wanted)
        return next((value(each, "abstractNumId") for each in lists), None)

    def _define(self, title: str, style: Element) -> None:
        kind, mark, left, hanging = _LISTS[title]
        level = w(
            "lvl",
            w("start", val=1),
            w("numFmt", val=kind),
            w("pStyle", val=style.get(name("styleId"))),
            w("lvlText", val=mark),
            w("lvlJc", val="left"),
            w("pPr", w("ind", left=left, hanging=hanging)),
            ilvl=0,
        )
        identifier = next(self._ids)
        definition = w("abstractNum", w("multiLevelType", val="singleLevel"), level, abstractNumId=identifier)
        first = self._root.find(name("num"))
        self._root.insert(len(self._root) if first is None else self._root.index(first), definition)
        self._root.append(w("num", w("abstractNumId", val=identifier), numId=identifier))
        style.get_or_add_pPr().get_or_add_numPr()[:] = [w("numId", val=identifier)]

    def series(self) -> Element:
        """What a paragraph needs to belong to a new series that starts at 1."""
        identifier, level = next(self._ids), value(self._numbered, "pPr", "numPr", "ilvl") or "0"
        restart = w("lvlOverride", w("startOverride", val=1), ilvl=level)
        self._root.append(w("num", w("abstractNumId", val=self._series), restart, numId=identifier))
        return w("numPr", w("ilvl", val=level), w("numId", val=identifier))
