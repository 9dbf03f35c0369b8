"""The site calibration of field controllers: Helmert 2D in plan, and an inclined plane in height."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..text import tr
from .conformal import Similarity
from .protocol import Model, Quantity

_SLOPES = np.eye(9)[6:8].reshape(2, 3, 3)  # The derivatives of M by the first two elements of its last row.


@dataclass(frozen=True)
class Site:
    """The plan does not depend on the heights, and its scale does not apply to them.

    `scale` is the plan's, if it is fixed. `height_unit` is the source's unit of height in the target's.
    A model that is not `inclined` shifts all heights alike: that is the fall-back where they carry no plane.
    """

    scale: float | None = None
    height_unit: float = 1.0
    inclined: bool = True
    name = "site"
    dimension = 3
    rank = 1
    conformal = False
    translates = True
    levelled = True
    plan_and_height = True

    @property
    def plan(self) -> Model:
        """The model of the plan alone."""
        return Similarity("similarity", 2, self.scale)

    @property
    def unknowns(self) -> int:
        return self.plan.unknowns + (3 if self.inclined else 1)

    def label(self) -> str:
        return tr("Site calibration")

    def equation(self) -> str:
        slopes = "slope_x, slope_y" if self.inclined else "0, 0"
        return f"M = [[s · R(θ), 0], [{slopes}, {self.height_unit:.10g}]]"

    def with_scale(self, scale: float | None) -> Model:
        return replace(self, scale=scale)

    def in_units(self, ratio: float) -> Model:
        return replace(self, height_unit=ratio)

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        matrix = np.zeros(syx.shape)
        matrix[..., :2, :2] = self.plan.solve(sxx[..., :2, :2], syx[..., :2, :2])
        matrix[..., 2, :] = self.height_row(sxx, syx)
        return matrix

    def height_row(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        """Return the last row of M: the regression of the change of height on the source's x and y."""
        row = np.zeros(syx.shape[:-1])
        row[..., 2] = self.height_unit
        if self.inclined:
            change = syx[..., 2, :2] - self.height_unit * sxx[..., 2, :2]
            row[..., :2] = np.linalg.solve(sxx[..., :2, :2], change[..., None])[..., 0]
        return row

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return []

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        plan = np.pad(self.plan.derivatives(matrix[:2, :2]), [(0, 0), (0, 1), (0, 1)])
        return np.concatenate([plan, _SLOPES]) if self.inclined else plan

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        """Add to the plan's scale and rotation the rise of the plane along the source's x and y."""
        slopes = 2 if self.inclined else 0
        return [
            *(
                quantity._replace(gradient=np.append(quantity.gradient, np.zeros(slopes)))
                for quantity in self.plan.describe(matrix[:2, :2])
            ),
            *(
                Quantity(name, value, (self.derivatives(matrix) * element).sum((1, 2)), "slope", not self.inclined)
                for name, value, element in zip(("slope_x", "slope_y"), matrix[2, :2], _SLOPES)
            ),
        ]
