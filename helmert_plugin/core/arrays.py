"""Arrays at the border of the public API."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .text import tr


def as_numbers(values: ArrayLike, name: str) -> np.ndarray:
    """Return the argument `name` as floats, or raise InputError."""
    try:
        return np.asarray(values, float)
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(tr("“{name}” is not an array of numbers: {reason}").format(name=name, reason=error)) from error


def frozen(values: np.ndarray) -> np.ndarray:
    """Make an array read-only, and return it."""
    values.flags.writeable = False
    return values
