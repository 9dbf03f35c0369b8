"""Numbers as people write them. A spelling has one value or none, whatever else the file holds."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

from .angles import is_angle

_PLAIN = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
# A point or comma groups thousands only where the other one follows as the decimal mark: 1.234 is never 1234.
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}(?:(?:[ '][0-9]{3})+(?:[.,][0-9]+)?|(?:,[0-9]{3})+\.[0-9]+|(?:\.[0-9]{3})+,[0-9]+)"
)
_LOOKALIKES = str.maketrans("\u2212\u2010\u2011\u2012\u2013\u2019", "-----'")
_MISSING = {"", "-", "--", "---", "\u2013", "\u2014", "na", "n/a", "nan", "null", "none"}


def _plain(text: str) -> str:
    """Spell a number with ASCII digits and no grouping. Anything else gives the empty string."""
    if _PLAIN.fullmatch(text):
        return text
    if not text.isascii():
        # Not the whole of NFKC, which would read a footnote mark, as in 12.5², as a digit.
        text = "".join(unicodedata.normalize("NFKC", c) if c.isspace() or c >= "\uff00" else c for c in text)
        text = text.translate(_LOOKALIKES)
    if _GROUPED.fullmatch(text):
        return re.sub(r"[ ']|[.,](?=.*[.,])", "", text)
    return text if _PLAIN.fullmatch(text) else ""


def parse_number(text: str) -> float | None:
    """Return the finite value of a cell, or None."""
    plain = _plain(text)
    value = float(plain.replace(",", ".")) if plain else math.nan
    return value if math.isfinite(value) else None


def is_number(text: str) -> bool:
    """Tell whether a cell is spelled as a number."""
    return bool(_plain(text))


def decimal_mark(text: str) -> str:
    """Return the point or comma of a number with decimals, else the empty string."""
    plain = _plain(text)
    return "." if "." in plain else "," if "," in plain else ""


def is_missing(text: str) -> bool:
    """Tell whether a cell says that there is no value."""
    return text.lower() in _MISSING


def holds_coordinates(cells: Sequence[str]) -> bool:
    """Tell whether a row has two numbers side by side, or two with decimals or two angles anywhere."""
    follows_number = False
    for cell in filter(None, cells):
        if (numeric := is_number(cell)) and follows_number:
            return True
        follows_number = numeric
    if sum(bool(decimal_mark(cell)) for cell in cells) > 1:
        return True
    lettered = [f"{cell} {after}" if after in tuple("NSEW") else cell for cell, after in zip(cells, [*cells[1:], ""])]
    return sum(map(is_angle, lettered)) > 1


def holds_height(cells: Sequence[str]) -> bool:
    """Tell whether a row has a label and a number with decimals, and is no setting such as `Scale: 0.9996`."""
    label, *rest = [cell for cell in cells if cell] or [""]
    if len(rest) == 1 and decimal_mark(label):  # The height comes first.
        return len(rest[0].split()) == 1
    words = label.split()[1:]
    is_label = not label.endswith((":", "=")) and not any(map(decimal_mark, words)) and sum(map(is_number, words)) < 2
    return is_label and any(map(decimal_mark, rest)) and not any(cell.endswith((":", "=")) for cell in rest[:2])
