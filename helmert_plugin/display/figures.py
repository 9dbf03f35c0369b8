"""Numbers in words, for the log and the report alike. This is the only place that rounds."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Callable

import numpy as np

from ..core.settings import Settings, method_labels
from ..core.text import listing, tr
from .columns import Columns

_MOST_LOGGED = 1000


def decimal_mark() -> str:
    """Return the decimal mark of the language that the plugin speaks."""
    return "," if "0,5" in tr("0.5 (translate only the decimal mark)") else "."


def number(value: float | None, decimals: int, signed: bool = False) -> str:
    """Spell a number, with a dash for one that is not known. If `signed`, a positive one has its plus."""
    if value is None or math.isnan(value):
        return "–"
    if math.isinf(value):
        return "∞"
    rounded = round(value, decimals) + 0.0
    text = f"{value:.3e}" if abs(value) >= 1e10 else f"{rounded:.{decimals}f}"
    return ("+" if signed and rounded > 0 else "") + text.replace(".", decimal_mark())


def millimetres(unit: float | None, decimals: int = 1, signed: bool = False) -> Callable[[float], str]:
    """Return the spelling in mm of lengths in a unit. A local grid is taken as metres."""
    return lambda value: number(value * 1000 * (unit or 1.0), decimals, signed)


def length(value: float, unit: float | None, signed: bool = False) -> str:
    """Spell a length for a sentence, in mm and with that word. One below a millimetre gets a second decimal."""
    decimals = 2 if abs(value) * (unit or 1.0) < 0.00095 else 1
    return tr("{size} mm").format(size=millimetres(unit, decimals, signed)(value))


def significant(value: float | None) -> str:
    """Spell a number to four digits."""
    return "–" if value is None or math.isnan(value) else f"{value:.4g}".replace(".", decimal_mark())


def plain(value: float) -> str:
    """Spell a number that someone chose, with the digits that it has."""
    return f"{value + 0.0:.12g}".replace(".", decimal_mark())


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


def trend_labels() -> dict[str | None, str]:
    """Name the kinds of movement."""
    return {
        "steady": tr("steady rate"),
        "jump": tr("jump"),
        "acceleration": tr("acceleration"),
        "irregular": tr("irregular"),
        None: "–",
    }


def series_lines(velocities: Columns, unit: float | None) -> Iterator[str]:
    """Yield the log's lines on a series."""
    ids, status, trends = velocities["point_id"], velocities["status"], trend_labels()
    yield tr("The datum of all epochs: {ids}.").format(ids=listing(ids[velocities["in_fit"] == 1].tolist(), 200))
    text = tr("{id}: {speed} ({trend}), first unstable in {epoch}.")
    for row in np.flatnonzero(status == "unstable")[:_MOST_LOGGED].tolist():
        yield text.format(
            id=ids[row],
            speed=tr("{size} mm/year").format(size=millimetres(unit, 2)(velocities["v"][row])),
            trend=trends[velocities["trend"][row]],
            epoch=velocities["first_move"][row] or "–",
        )
    yield from status_lines(status == "stable", status == "unstable", ids.tolist())


def status_lines(stable: np.ndarray, unstable: np.ndarray, ids: Sequence[str]) -> Iterator[str]:
    """Yield the lines that name the unstable and the untested points."""
    moved, untested = ([ids[row] for row in np.flatnonzero(mask).tolist()] for mask in (unstable, ~(stable | unstable)))
    yield tr("Unstable points ({count}): {ids}.").format(count=len(moved), ids=listing(moved, 200) or "–")
    if untested:
        yield tr("Untested points ({count}): {ids}.").format(count=len(untested), ids=listing(untested, 200))
