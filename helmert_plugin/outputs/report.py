"""Write the report."""

from __future__ import annotations

from typing import Callable

from .writer import Writer


def write_report(writer: Writer, make_html: Callable[[], str]) -> None:
    """Write the output REPORT, if it is wanted."""
    writer.write_text("REPORT", make_html)
