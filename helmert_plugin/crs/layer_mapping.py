"""A fitted transformation as it acts on the coordinates of layers."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.progress import Progress, no_progress
from ..core.transforms.correction import Correction
from ..core.transforms.transform import Transform
from .frames import Frame
from .pipelines import pipeline, reversed_steps


@dataclass(frozen=True, eq=False)
class LayerMapping:
    """A transformation between the coordinates of two layers, with Hausbrandt's correction if there is one.

    If `backwards`, `transform` is the inverse of the fitted one, and the correction is taken off first.
    If `plan_apart`, the plan does not depend on the height, and a point needs none.
    """

    source: Frame
    transform: Transform
    target: Frame
    correction: Correction | None = None
    backwards: bool = False
    plan_apart: bool = False

    def apply(self, xyz: np.ndarray, progress: Progress = no_progress) -> np.ndarray:
        """Transform (n, 3) points. Where the mapping can do without a height that lacks, it returns none."""
        missing = np.isnan(xyz[:, 2]) & (self.source.converted or self.plan_apart)
        start = xyz.copy()
        start[missing, 2] = 0
        if self.correction is not None and self.source.converted and missing.any():
            moved = np.empty(start.shape)
            for rows, mapping in ((missing, self.without_heights), (~missing, self)):
                moved[rows] = mapping._moved(start[rows], progress)
        else:
            moved = self._moved(start, progress)
        result = self.target.from_fit(moved, xyz)
        if self.target.converted or self.plan_apart:
            result[missing, 2] = np.nan
        return result

    @property
    def control_points(self) -> np.ndarray:
        """The (n, 2) places of the correction's control points on the map of the input, for a model with a plan."""
        if self.correction is None:
            return np.empty((0, 2))
        places = np.zeros((len(self.correction.places), self.transform.dimension))
        places[:, : self.correction.places.shape[1]] = self.correction.places
        if self.backwards:
            places = self.transform.inverse().apply(places) - np.nan_to_num(self.correction.residuals)
        return self.source.from_fit(places, np.zeros((len(places), 3)))[:, :2]

    @cached_property
    def without_heights(self) -> LayerMapping:
        """The mapping for data that have no heights, and are given to it at Z = 0.

        A correction with distances in space gets its control points lowered to there. From far below, they would
        all be about equally near, and none would land on its target.
        """
        if self.correction is None or self.source.dimension < 3 or self.correction.places.shape[1] < 3:
            return self
        places = self.source.to_fit(np.pad(self.control_points, [(0, 0), (0, 1)]))
        if self.backwards:
            places = self.transform.apply(places + self.correction.residuals)
        return replace(self, correction=replace(self.correction, places=places))

    @property
    def is_affine(self) -> bool:
        """Whether the matrix and the translation are the whole mapping."""
        return self.correction is None and not (self.source.converted or self.target.converted)

    def proj(self, *, authority_order: bool = False) -> str:
        """Return the PROJ operation, for the map's x and y, or for the axes as the two CRSs define them.

        It lacks the correction.
        """
        steps = [*self.source.steps, self.transform.proj(), *reversed_steps(self.target.steps)]
        return pipeline([*self.source.axis_swap, *steps, *self.target.axis_swap] if authority_order else steps)

    def matrix_text(self) -> str | None:
        """Return the 4 × 4 matrix as PDAL and CloudCompare read it: four lines of four numbers, to the last bit.

        It lacks the correction. There is none for a mapping through geocentric coordinates, which is not linear.
        """
        if self.source.converted or self.target.converted:
            return None
        return "\n".join(" ".join(map(repr, row)) for row in (self.transform.homogeneous() + 0.0).tolist())

    def _moved(self, xyz: np.ndarray, progress: Progress) -> np.ndarray:
        points, correction = self.source.to_fit(xyz), self.correction
        if correction is None:
            return self.transform.apply(points)
        if self.backwards and self.source.dimension > 1:
            return correction.undo(self.transform, points, progress)
        places = self.source.places(xyz) if self.source.dimension == 1 else points[:, : correction.places.shape[1]]
        shifts = correction.at(places, progress)
        return self.transform.apply(points - shifts) if self.backwards else self.transform.apply(points) + shifts
