"""Reading made-up lists, for the tests."""

import zipfile
from xml.sax.saxutils import escape

from helmert_plugin.formats.reader_log import ReaderLog
from helmert_plugin.formats.reading import read_points
from helmert_plugin.formats.settings import ListSettings


class Reader:
    """Reads text or bytes as a file, and keeps the log."""

    def __init__(self, path):
        self.path = path

    def __call__(self, content, **options):
        self.path.write_bytes(content.encode() if isinstance(content, str) else content)
        self.infos, self.warnings = [], []
        log = ReaderLog(self.infos.append, self.warnings.append, lambda share: None)
        return read_points(self.path, ListSettings(**options), log)

    @property
    def said(self):
        return "\n".join(self.infos + self.warnings)

    @property
    def warned(self):
        return "\n".join(self.warnings)

    def workbook(self, *sheets, damage=lambda xml: xml, **options):
        """Read sheets of rows. A float is stored with 17 digits, as Excel does."""
        namespace = "http://schemas.openxmlformats.org"
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        numbers = range(1, len(sheets) + 1)
        with zipfile.ZipFile(self.path, "w", zipfile.ZIP_DEFLATED) as archive:
            parts = "".join(f'<Override PartName="/xl/worksheets/s{n}.xml" ContentType="{kind}"/>' for n in numbers)
            archive.writestr("[Content_Types].xml", f"<Types>{parts}</Types>")
            parts = "".join(f'<sheet name="Epoch {n}" sheetId="{n}" r:id="r{n}"/>' for n in numbers)
            archive.writestr("xl/workbook.xml", f'<workbook xmlns:r="{namespace}"><sheets>{parts}</sheets></workbook>')
            parts = "".join(
                f'<Relationship Id="r{n}" Type="/worksheet" Target="worksheets/s{n}.xml"/>' for n in numbers
            )
            archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{parts}</Relationships>")
            for n, rows in zip(numbers, sheets):
                parts = "".join(
                    f'<row r="{line}">{"".join(sheet_cell(line, *cell) for cell in zip("ABCDEFGH", row))}</row>'
                    for line, row in enumerate(rows, 1)
                    if row
                )
                xml = damage(f"<worksheet><sheetData>{parts}</sheetData></worksheet>")
                archive.writestr(f"xl/worksheets/s{n}.xml", xml)
        return self(self.path.read_bytes(), **options)


def sheet_cell(line, column, value):
    if isinstance(value, str):
        return f'<c r="{column}{line}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return "" if value is None else f'<c r="{column}{line}"><v>{value:.17g}</v></c>'
