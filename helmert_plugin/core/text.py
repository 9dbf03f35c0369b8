"""Text for users: translation without Qt, and lists of bounded length."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route every later `tr` call through `translate`; None restores English."""
    global _translate
    _translate = translate or str


def tr(text: str) -> str:
    """Translate a string literal. Fill its named `{placeholders}` afterwards, with `format`."""
    return _translate(text)


def listing(items: Sequence[object], limit: int = 20) -> str:
    """Join items with commas, and say how many were left out past `limit`."""
    shown = ", ".join(str(item) for item in items[:limit])
    if len(items) <= limit:
        return shown
    return tr("{items} and {count} more").format(items=shown, count=len(items) - limit)


def decimal_mark() -> str:
    """Return the decimal mark of the language that the plugin speaks."""
    return "," if "0,5" in tr("0.5 (translate only the decimal mark)") else "."


def decimal(value: float, form: str = "g") -> str:
    """Spell a number for a message, in one of `format`'s forms, with the language's decimal mark."""
    return format(value, form).replace(".", decimal_mark())
