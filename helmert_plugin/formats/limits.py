"""How large a file of coordinates may be, and the errors that every reader needs."""

from __future__ import annotations

from ..core.errors import InputError
from ..core.text import tr

MAX_BYTES = 100_000_000
MAX_LINES = 2_000_000
MAX_COLUMNS = 250
MAX_LINE_LENGTH = 10_000


def excerpt(text: str) -> str:
    """Shorten text for a message."""
    text = " ".join(text.split())
    return text if len(text) <= 80 else text[:79] + "…"


def too_large() -> InputError:
    """Make the error for a file past the limits."""
    message = tr(
        "The file is too large for a coordinate list. The limits are {size} MB, {lines} lines, {columns} columns "
        "and {length} characters in a line. Split the file, or load it with QGIS's Data Source Manager."
    )
    return InputError(
        message.format(size=MAX_BYTES // 10**6, lines=MAX_LINES, columns=MAX_COLUMNS, length=MAX_LINE_LENGTH)
    )


def not_a_list() -> InputError:
    """Make the error for a binary or damaged file."""
    return InputError(tr("The file is damaged, or is neither text nor a workbook. Save it again as CSV or xlsx."))


def damaged_line(form: str, line: int, text: str) -> InputError:
    """Make the error for a line that breaks the rules of the format named `form`."""
    message = tr("Line {line} is not valid {format}: “{text}”. Correct or delete the line, or export the file again.")
    return InputError(message.format(line=line, format=form, text=excerpt(text)))
