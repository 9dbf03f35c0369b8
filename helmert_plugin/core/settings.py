"""What a user chose for an analysis."""

from __future__ import annotations

from dataclasses import dataclass

from .models import Model
from .text import tr


@dataclass(frozen=True)
class Settings:
    """The choices that are no layer. `datum` is the text of an expression; empty text means none."""

    model: Model
    method: str
    alpha: float
    datum: str = ""
    geocentric: bool = False
    weight_field: str = ""
    fixed_scale: float | None = None


def method_labels() -> dict[str, str]:
    """Return the names that users see, in the order of the METHOD parameter."""
    return {
        "consensus": tr("Consensus search"),
        "two_sigma": tr("Two-sigma rule"),
        "snooping": tr("Data snooping"),
        "none": tr("Keep all datum points, only test"),
    }
