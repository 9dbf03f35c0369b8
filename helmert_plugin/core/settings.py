"""What a user chose for an analysis."""

from __future__ import annotations

from dataclasses import dataclass

from .errors import InputError
from .models import Model
from .text import listing, tr

METHODS = ("consensus", "two_sigma", "snooping", "none")
VARIANCES = ("stated", "estimated")  # In the order of the VARIANCE parameter.
_LEAST_ALPHA = 1e-9  # Further out, the tails of the distributions are lost in rounding.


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
    variance: str = "stated"

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            message = tr("There is no method “{name}”. Choose one of: {names}.")
            raise InputError(message.format(name=self.method, names=listing(METHODS)))
        require_alpha(self.alpha)
        is_estimated(self.variance)


def is_estimated(variance: str) -> bool:
    """Tell whether the accuracy is only relative. Refuse a word that is none of `VARIANCES`."""
    if variance not in VARIANCES:
        message = tr("There is no variance “{name}”. Choose one of: {names}.")
        raise InputError(message.format(name=variance, names=listing(VARIANCES)))
    return variance == "estimated"


def require_alpha(alpha: float) -> None:
    """Refuse a significance level that is no small probability."""
    if not _LEAST_ALPHA <= alpha <= 0.5:
        raise InputError(
            tr("{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.").format(value=alpha)
        )


def method_labels() -> dict[str, str]:
    """Return the names that users see, in the order of the METHOD parameter."""
    return {
        "consensus": tr("Consensus search"),
        "two_sigma": tr("Two-sigma rule"),
        "snooping": tr("Data snooping"),
        "none": tr("Keep all datum points, only test"),
    }
