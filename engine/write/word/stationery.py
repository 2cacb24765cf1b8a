"""The document that a letter is written on when there is no template: US Letter, with page numbers."""

from docx.opc.constants import CONTENT_TYPE, NAMESPACE, RELATIONSHIP_TYPE
from docx.oxml.ns import nsdecls

from .markup import MARKUP
from .seal import packed

_TYPES = {
    "document": CONTENT_TYPE.WML_DOCUMENT_MAIN,
    "styles": CONTENT_TYPE.WML_STYLES,
    "settings": CONTENT_TYPE.WML_SETTINGS,
    "footer": CONTENT_TYPE.WML_FOOTER,
}


def _links(folder: str, **kinds: str) -> str:
    links = (f'<Relationship Id="{p}" Type="{kind}" Target="{folder}{p}.xml"/>' for p, kind in kinds.items())
    return f'<Relationships xmlns="{NAMESPACE.OPC_RELATIONSHIPS}">{"".join(links)}</Relationships>'


def plain_paper() -> bytes:
    types = (f'<Override PartName="/word/{part}.xml" ContentType="{kind}"/>' for part, kind in _TYPES.items())
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{NAMESPACE.OPC_CONTENT_TYPES}">{"".join(types)}</Types>',
        "_rels/.rels": _links("word/", document=RELATIONSHIP_TYPE.OFFICE_DOCUMENT),
        "word/_rels/document.xml.rels": _links(
            "",
            styles=RELATIONSHIP_TYPE.STYLES,
            settings=RELATIONSHIP_TYPE.SETTINGS,
            footer=RELATIONSHIP_TYPE.FOOTER,
        ),
    }
    for part, content in MARKUP["paper"].items():
        root = "w:ftr" if part == "footer" else f"w:{part}"
        parts[f"word/{part}.xml"] = f"<{root} {nsdecls('w', 'r')}>{content}</{root}>"
    return packed((part, content.encode()) for part, content in parts.items())
