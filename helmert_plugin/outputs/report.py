"""Write the report, as a web page or as a PDF."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from .writer import Writer


def write_report(writer: Writer, make_html: Callable[[], str]) -> None:
    """Write the output REPORT, if it is wanted. Its name decides its format."""

    def write(path: Path) -> None:
        if path.suffix.lower() == ".pdf":
            from ..display.report.pdf import pdf_bytes  # Some Linux systems pack QtSvg apart; only a PDF needs it.

            path.write_bytes(pdf_bytes(make_html()))
        else:
            path.write_text(make_html(), encoding="utf-8", errors="replace")

    writer.write_file("REPORT", write)
