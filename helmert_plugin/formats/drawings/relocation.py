"""Where a drawing is to go, and what could not be done to it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np


@dataclass(frozen=True, eq=False)
class Relocation:
    """`place` takes (n, 3) points to their new positions, and the 3 × 3 `linear` turns and scales shapes.

    If `is_affine`, `linear` and a translation are all that `place` does. `place_flat` stands in for it in a drawing
    with no heights, and is None unless the model has heights on which the plan does not depend.
    `tolerance` is the change of shape, in the new unit, that may be neglected to keep an entity's type.
    `units` are the metres in the old and in the new unit, where they are known.
    """

    place: Callable[[np.ndarray], np.ndarray]
    linear: np.ndarray
    is_affine: bool
    place_flat: Callable[[np.ndarray], np.ndarray] | None
    tolerance: float
    units: tuple[float | None, float | None] = (None, None)


@dataclass
class DrawingNotes:
    """The names of the entities that the user must know of. A number is a distance from the true place."""

    moved: int = 0
    flat: bool = False
    dimensions: int = 0
    ellipses: int = 0
    left: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)
    wrapped: list[str] = field(default_factory=list)
    rigid: dict[str, float] = field(default_factory=dict)
    level: dict[str, float] = field(default_factory=dict)
