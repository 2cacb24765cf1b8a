"""Making letterheads, and reading the letters that are written on them."""

import zipfile
from io import BytesIO

import docx
from docx.shared import Inches

from support import EXAMPLES

FAILING, PASSING = EXAMPLES / "ok/failing.yaml", EXAMPLES / "ok/passing.yaml"


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, change):
    """`change` is given the parts by name, to alter."""
    change(content := parts(path))
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in content.items():
            archive.writestr(name, data)


def letterhead(path, *body, bare=False):
    """A bare one is as Word saves a new document: no list styles, and no part for numbering."""
    document = docx.Document()
    section = document.sections[0]
    section.left_margin = Inches(1.5)
    section.header.paragraphs[0].text = "Air Quality Division"
    section.footer.paragraphs[0].text = "100 Example Street"
    document.styles["Normal"].font.name = "Arial"
    for text in body:
        document.add_paragraph(text)
    if bare:
        for style in list(document.styles):
            if style.name not in ("Normal", "Header", "Footer", "Default Paragraph Font", "Normal Table"):
                style.delete()
        (link,) = (key for key, each in document.part.rels.items() if each.reltype.endswith("/numbering"))
        del document.part.rels[link]
    document.save(path)
    return path


def read(source):
    return docx.Document(BytesIO(source) if isinstance(source, bytes) else str(source))


def texts(document, style=None):
    return [each.text for each in document.paragraphs if style in (None, each.style.name)]


def runs(document, style):
    return [
        run.text for each in document.paragraphs for run in each.runs if run.style and run.style.name == style
    ]


def numbers(document):
    """What Word counts each numbered item as. A list goes on from the last of its kind unless it restarts."""
    lists, counts, seen, found = document.part.numbering_part.element, {}, set(), []
    for each in document.paragraphs:
        if each.style.name == "List Number":
            (series,) = each._p.xpath("./w:pPr/w:numPr/w:numId/@w:val")
            (kind,) = lists.xpath(f"./w:num[@w:numId={series}]/w:abstractNumId/@w:val")
            assert lists.xpath(f"./w:abstractNum[@w:abstractNumId={kind}]/w:lvl[1]/w:numFmt/@w:val") == [
                "decimal"
            ]
            restarts = series not in seen and lists.xpath(
                f"./w:num[@w:numId={series}]//w:startOverride[@w:val=1]"
            )
            counts[kind] = 1 if restarts else counts.get(kind, 0) + 1
            seen.add(series)
            found.append(counts[kind])
    return found
