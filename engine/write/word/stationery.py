"""The document that a letter is written on when there is no template: US Letter, with page numbers."""

from docx.opc.constants import CONTENT_TYPE, NAMESPACE, RELATIONSHIP_TYPE
from docx.oxml.ns import nsdecls

from .seal import packed

_PARTS = {
    "document": """<w:body><w:sectPr><w:footerReference w:type="default" r:id="footer"/>
<w:pgSz w:w="12240" w:h="15840"/>
<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/>
<w:titlePg/></w:sectPr></w:body>""",  # noqa: E501
    "styles": """<w:docDefaults><w:rPrDefault><w:rPr>
<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>
<w:sz w:val="22"/><w:szCs w:val="22"/><w:lang w:val="en-US"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>
<w:style w:type="paragraph" w:styleId="Footer"><w:name w:val="footer"/><w:basedOn w:val="Normal"/>
<w:pPr><w:jc w:val="center"/></w:pPr><w:rPr><w:sz w:val="18"/></w:rPr></w:style>""",
    # Without this Word opens the file in its compatibility mode.
    "settings": """<w:compat><w:compatSetting w:name="compatibilityMode"
 w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>""",
    "footer": """<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>
<w:r><w:t xml:space="preserve">Page </w:t></w:r>
<w:fldSimple w:instr="PAGE"><w:r><w:t>2</w:t></w:r></w:fldSimple></w:p>""",
}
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
    for part, content in _PARTS.items():
        root = "w:ftr" if part == "footer" else f"w:{part}"
        parts[f"word/{part}.xml"] = f"<{root} {nsdecls('w', 'r')}>{content}</{root}>"
    return packed((part, content.encode()) for part, content in parts.items())
