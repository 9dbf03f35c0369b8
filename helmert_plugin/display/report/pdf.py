"""A report as a PDF, with Qt alone, which QGIS has on every platform.

QTextDocument sets the text. It knows only a part of HTML and no SVG, so the page gets a simpler style, and each
figure a blank image of its size, over which it is then drawn as vectors. None of this needs the main thread.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextOption,
)
from qgis.PyQt.QtSvg import QSvgRenderer

from ...core.text import tr
from ..palette import ALARM, BLUE, GREY, INK, VERMILION, WARNING

_RESOLUTION = 600  # Dots an inch. Qt rounds places and widths to them.
_MARGINS, _FOOT = (18, 16, 14, 9), 8  # Millimetres.
_FULL_WIDTH = 700  # The width of a figure's viewBox that fills the page.
_TONES = {"": BLUE, "alarm": ALARM, "warning": WARNING, "unstable": VERMILION, "doubtful": GREY}
_STYLE = """
h1 { font-size: 16pt; margin: 0 0 4px 0; }
p, li { margin: 4px 0; }
p.heading { font-size: 11.5pt; font-weight: bold; margin: 16px 0 4px 0; }
p.lead { font-size: 11pt; font-weight: bold; }
p.note { color: #555; font-size: 8pt; }
p.code { font-family: "DejaVu Sans Mono", Consolas, Menlo, monospace; font-size: 7.5pt; background-color: #f4f4f4;
  white-space: pre-wrap; }
table { border-collapse: collapse; margin: 4px 0; }
th, td { font-size: 7.5pt; padding: 2px 4px; border-bottom: 0.5px solid #ccc; }
th { text-align: left; vertical-align: bottom; border-bottom: 0.5px solid #555; }
td.number, th.number { text-align: right; }
table.wide td, table.wide th { font-size: 6.5pt; }
td.number { white-space: nowrap; }
tr.unstable, tr.warning, tr.alarm { font-weight: bold; }
tr.warning { background-color: #fdf0cf; }
tr.alarm { background-color: #f6d3d8; }
table.facts td { font-size: 9pt; }
table.signature { margin-top: 48px; }
table.signature td { border-bottom: none; border-top: 0.5px solid #555; }
td.box { font-size: 9pt; border-bottom: none; padding: 4px 8px; background-color: #f6f6f6; }
a { color: #222; text-decoration: none; }
"""
# Users' text is escaped, so every tag in a page is one of the report's own, in the form that `markup` writes.
_REWRITES = (
    (r"<head>.*?</head>|</?section>|</?figure>", ""),
    (r"<h2>(.*?)</h2>", r'<p class="heading">\1</p>'),
    (r"<figcaption>(.*?)</figcaption>", r'<p class="note">\1</p>'),
    (r"<pre>(.*?)</pre>", r'<p class="code">\1</p>'),
    (r"<table", '<table width="100%" cellspacing="0"'),
)


def pdf_bytes(page: str) -> bytes:
    """Set an HTML report on numbered A4 pages."""
    page = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", page)  # XML has no such text.
    title = html.unescape(page[page.index("<title>") + 7 : page.index("</title>")])
    buffer = QBuffer()  # A QPdfWriter on a file would not tell of a full disk.
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(_RESOLUTION)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(*_MARGINS), QPageLayout.Unit.Millimeter)
    writer.setTitle(title)
    writer.setCreator("Helmert")
    size = QSizeF(writer.width(), writer.height() - _FOOT / 25.4 * _RESOLUTION)
    document, figures = _set_text(page, writer, size)
    painter = QPainter(writer)
    try:
        for number in range(document.pageCount()):
            if number:
                writer.newPage()
            _paint_page(painter, document, figures, QRectF(0, number * size.height(), size.width(), size.height()))
            foot = QRectF(0, size.height(), size.width(), writer.height() - size.height())
            _paint_foot(painter, foot, title, number + 1, document.pageCount())
    finally:
        painter.end()
    return bytes(buffer.data())


def _set_text(page: str, writer: QPdfWriter, size: QSizeF) -> tuple[QTextDocument, list[tuple[QRectF, str]]]:
    """Lay the document out, and return it with the place and the SVG of each figure."""
    drawings: list[tuple[QSizeF, str]] = []
    pixel = _RESOLUTION / QImage(1, 1, QImage.Format.Format_RGB32).logicalDpiY()  # Qt's HTML counts a screen's pixels.

    def placeholder(match: re.Match[str]) -> str:
        width, height = (int(0.99 * size.width() * float(side) / _FULL_WIDTH / pixel) for side in match.groups())
        drawings.append((QSizeF(width, height) * pixel, match[0]))
        return f'<p><img src="blank" width="{width}" height="{height}"></p>'

    page = re.sub(r'<svg[^>]* viewBox="0 0 ([\d.]+) ([\d.]+)".*?</svg>', placeholder, page, flags=re.DOTALL)
    blank = QImage(1, 1, QImage.Format.Format_RGB32)
    blank.fill(Qt.GlobalColor.white)
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setDefaultFont(_font(9))
    document.setDefaultStyleSheet(_STYLE)
    document.setDocumentMargin(0)
    document.setHtml(_simplified(page))
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("blank"), blank)
    document.setPageSize(size)
    # Qt would rather break a word than widen its column. That is allowed only if a table cannot fit otherwise.
    for mode in (QTextOption.WrapMode.WordWrap, QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere):
        option = document.defaultTextOption()
        option.setWrapMode(mode)
        document.setDefaultTextOption(option)
        if _laid_out(document).width() <= size.width() + pixel:
            break
    _keep_headings_with_their_text(document)
    corners = [_box(block).topLeft() for block in _blocks(document) if _is_figure(block)]
    return document, [(QRectF(corner, extent), svg) for corner, (extent, svg) in zip(corners, drawings)]


def _simplified(page: str) -> str:
    """Say in tables what the page says in CSS that Qt lacks: the verdict's box, and charts under their captions."""

    def verdict(match: re.Match[str]) -> str:
        bar = f'<td width="1%" style="padding: 0; border-bottom: none" bgcolor="{_TONES[match[1]]}"></td>'
        return f'<table><tr>{bar}<td class="box" width="99%">{match[2]}</td></tr></table>'

    def charts(match: re.Match[str]) -> str:
        figures = re.findall(r"<figure>(.*?)</figure>", match[0], flags=re.DOTALL)
        cells = [f'<td width="50%" style="padding: 0; border-bottom: none">{figure}</td>' for figure in figures]
        pairs = ("".join(cells[start : start + 2]) for start in range(0, len(cells), 2))
        return "".join(f'<table class="charts"><tr>{pair}</tr></table>' for pair in pairs)

    page = re.sub(r'<div class="verdict ?(\w*)">(.*?)</div>', verdict, page, flags=re.DOTALL)
    page = re.sub(r'<div class="charts">.*?</div>|<figure><figcaption>.*?</figure>', charts, page, flags=re.DOTALL)
    for pattern, replacement in _REWRITES:
        page = re.sub(pattern, replacement, page, flags=re.DOTALL)
    return page


def _laid_out(document: QTextDocument) -> QSizeF:
    """Lay all of a document out anew, and return its size. In a partial layout Qt loses paragraphs before tables."""
    document.markContentsDirty(0, document.characterCount())
    return document.size()


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _box(block: QTextBlock) -> QRectF:
    """Return where a block's lines stand. Qt moves a line that does not fit to the next page, but not its block."""
    box = block.document().documentLayout().blockBoundingRect(block)
    return box.translated(0, block.layout().boundingRect().top())


def _is_figure(block: QTextBlock) -> bool:
    return any(part.format.isImageFormat() for part in block.textFormats())


def _keep_headings_with_their_text(document: QTextDocument) -> None:
    """Begin a new page where a heading would end one, or a chart would lose its caption. Qt has no rule for that."""
    height = document.pageSize().height()
    for block in _blocks(document):
        parts, table = block.textFormats(), QTextCursor(block).currentTable()
        is_heading = table is None and bool(parts) and parts[0].format.font().pointSizeF() == 11.5
        following = block.next()
        is_caption = table is not None and _is_figure(following)
        if not (is_heading or is_caption):
            continue
        top, bottom = _box(block).top(), _box(following).bottom()
        if top // height < max(bottom, top + 0.08 * height) // height and top % height > 0.1 * height:
            owner = table or QTextCursor(block)
            style = table.format() if table else block.blockFormat()
            style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
            (owner.setFormat if table else owner.setBlockFormat)(style)
            _laid_out(document)


def _paint_page(painter: QPainter, document: QTextDocument, figures: list[tuple[QRectF, str]], view: QRectF) -> None:
    painter.save()
    painter.translate(0, -view.top())
    painter.setClipRect(view)
    context = QAbstractTextDocumentLayout.PaintContext()
    context.clip = view
    context.palette.setColor(QPalette.ColorRole.Text, QColor(INK))  # A dark theme would print white on white.
    document.documentLayout().draw(painter, context)
    for box, svg in figures:
        if view.contains(box.center()):
            QSvgRenderer(_standalone(svg)).render(painter, box)
    painter.restore()


def _standalone(svg: str) -> bytes:
    """Give a figure what it takes from the page's CSS: its font, and the white rim of its labels."""
    rim = r'<text\1 stroke="#fff" stroke-width="3" stroke-linejoin="round" fill="#fff">\2</text><text\1>\2</text>'
    svg = re.sub(r'<text([^>]* class="halo"[^>]*)>(.*?)</text>', rim, svg, flags=re.DOTALL)
    root = f'<svg xmlns="http://www.w3.org/2000/svg" font-size="11" font-family="{html.escape(_font(9).family())}"'
    return svg.replace("<svg", root, 1).encode()


def _paint_foot(painter: QPainter, box: QRectF, title: str, number: int, count: int) -> None:
    painter.setFont(_font(7.5))
    painter.setPen(QColor("#555"))
    side = Qt.AlignmentFlag
    painter.drawText(box, side.AlignBottom | side.AlignLeft, title)
    text = tr("Page {number} of {count}").format(number=number, count=count)
    painter.drawText(box, side.AlignBottom | side.AlignRight, text)


def _font(points: float) -> QFont:
    font = QFont("Arial")  # Where it is lacking, the system takes a font of the same widths or its own sans-serif.
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setPointSizeF(points)
    return font
