"""Rows of cells, drawn as a spreadsheet prints them."""

import io
import re
from itertools import accumulate, zip_longest

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

FONT, SIZE, PITCH, MARGIN, PADDING = "Helvetica", 10, 15, 50, 2


def _draw(canvas: Canvas, rows: list[list[str]]) -> None:
    # A title, alone in its row, runs on over the cells beside it.
    columns = zip_longest(*(row if any(row[1:]) else [""] * len(row) for row in rows), fillvalue="")
    widths = [max(stringWidth(text, FONT, SIZE) for text in column) + 30 for column in columns]
    edges = list(accumulate(widths, initial=MARGIN))
    longest = max((stringWidth(text, FONT, SIZE) for row in rows for text in row), default=0)
    height = max(792, 2 * MARGIN + PITCH * len(rows))
    canvas.setPageSize((max(612, edges[-1] + MARGIN, longest + 2 * MARGIN), height))
    canvas.setFont(FONT, SIZE)
    for number, row in enumerate(rows):
        baseline = height - MARGIN - PITCH * number
        for column, text in enumerate(row):
            if re.fullmatch(r"-?[\d,.]+%?", text):
                canvas.drawRightString(edges[column + 1] - PADDING, baseline, text)
            elif text:
                canvas.drawString(edges[column] + PADDING, baseline, text)


def printed(pages: list[list[list[str]]]) -> bytes:
    """Numbers are set to the right and text to the left, with no borders. A page grows to fit its rows."""
    file = io.BytesIO()
    canvas = Canvas(file, invariant=True)
    for rows in pages:
        _draw(canvas, rows)
        canvas.showPage()
    canvas.save()
    return file.getvalue()
