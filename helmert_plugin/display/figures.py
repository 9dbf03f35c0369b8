"""Numbers in words, for the log and the report alike. This is the only place that rounds."""

from __future__ import annotations

import math
from typing import Callable

from ..core.settings import Settings, method_labels
from ..core.text import decimal, tr


def number(value: float | None, decimals: int, signed: bool = False) -> str:
    """Spell a number, with a dash for one that is not known. If `signed`, a positive one has its plus."""
    if value is None or math.isnan(value):
        return "–"
    if math.isinf(value):
        return "∞"
    rounded = round(value, decimals) + 0.0
    return ("+" if signed and rounded > 0 else "") + decimal(rounded, ".3e" if abs(value) >= 1e10 else f".{decimals}f")


def millimetres(unit: float | None, decimals: int = 1, signed: bool = False) -> Callable[[float], str]:
    """Return the spelling in mm of lengths in a unit. A local grid is taken as metres."""
    return lambda value: number(value * 1000 * (unit or 1.0), decimals, signed)


def length(value: float, unit: float | None, signed: bool = False) -> str:
    """Spell a length for a sentence, in mm and with that word. One below a millimetre gets a second decimal."""
    decimals = 2 if abs(value) * (unit or 1.0) < 0.00095 else 1
    return tr("{size} mm").format(size=millimetres(unit, decimals, signed)(value))


def significant(value: float | None) -> str:
    """Spell a number to four digits."""
    return "–" if value is None or math.isnan(value) else decimal(value, ".4g")


def plain(value: float) -> str:
    """Spell a number that someone chose, with the digits that it has."""
    return decimal(value + 0.0, ".12g")


def probability(value: float | None) -> str:
    """Spell a p-value."""
    return "< " + number(0.0001, 4) if value is not None and value < 0.0001 else number(value, 4)


def settings_line(settings: Settings) -> str:
    """Name the model and the method."""
    line = tr("Model: {model}. Method: {method}.").format(
        model=settings.model.label(), method=method_labels()[settings.method]
    )
    return f"{line} {scope_text(settings)}".rstrip()


def scope_text(settings: Settings) -> str:
    """Say what the model leaves untested."""
    texts = {
        1: tr("Only heights are tested, not the position in plan."),
        2: tr("Only the position in plan is tested, not heights."),
    }
    return texts.get(settings.model.dimension, "")
