"""Keep text in a CSV file from being run as a formula by a spreadsheet, and get the text back.

The escape is a leading apostrophe. Text that already starts with apostrophes before such a character gets one more,
so that the two functions are exact inverses.
"""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'* *[=+\-@\t\r]")
_NUMBER = re.compile(r"[+-](?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?|[+-]")


def escape_formula(text: str) -> str:
    """Put an apostrophe before text such as `=1+1`. Signed numbers such as `-5`, and a lone sign, stay as they are."""
    return "'" + text if _needs_escape(text) else text


def unescape_formula(text: str) -> str:
    """Undo `escape_formula`."""
    return text[1:] if text.startswith("'") and _needs_escape(text[1:]) else text


def _needs_escape(text: str) -> bool:
    return bool(_FORMULA.match(text)) and not _NUMBER.fullmatch(text.lstrip("'"))
