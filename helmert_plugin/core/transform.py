"""A linear transformation with given numbers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .rotations import ARC_SECOND, SPINS, space_rotation
from .text import tr


def frozen(values: np.ndarray) -> np.ndarray:
    """Make an array read-only, and return it."""
    values.flags.writeable = False
    return values


@dataclass(frozen=True, eq=False)
class Transform:
    """The mapping `target = matrix · source + translation`.

    >>> turn = Transform([[0, -1], [1, 0]], [100, 200])
    >>> turn.apply([[10, 0]]).tolist()
    [[100.0, 210.0]]
    >>> turn.inverse().apply([[100, 210]]).tolist()
    [[10.0, 0.0]]
    """

    matrix: np.ndarray
    translation: np.ndarray

    def __post_init__(self) -> None:
        for name in ("matrix", "translation"):
            object.__setattr__(self, name, frozen(np.array(getattr(self, name), float)))
        size = self.translation.size
        shaped = 1 <= size <= 3 and self.translation.shape == (size,) and self.matrix.shape == (size, size)
        if not (shaped and np.isfinite(self.matrix).all() and np.isfinite(self.translation).all()):
            raise InputError(tr("A transformation needs a square matrix and a translation of 1 to 3 finite numbers."))

    @property
    def dimension(self) -> int:
        """Coordinates per point."""
        return len(self.translation)

    def apply(self, points: ArrayLike) -> np.ndarray:
        """Transform points of shape (n, dimension), or one point."""
        points = np.asarray(points, float)
        if points.shape[-1:] != (self.dimension,):
            message = tr("The points have the shape {shape}. Give an array of the shape (n, {dimension}).")
            raise InputError(message.format(shape=points.shape, dimension=self.dimension))
        # Element by element, so that equal points stay equal to the last bit and rings stay closed.
        return sum(points[..., axis, None] * column for axis, column in enumerate(self.matrix.T)) + self.translation

    def inverse(self) -> Transform:
        """Return the exact inverse, which is more than a change of signs."""
        if not np.linalg.cond(self.matrix) < 1e12:
            raise InputError(
                tr("The transformation flattens the points and has no inverse. Fit it the other way round.")
            )
        matrix = np.linalg.inv(self.matrix)
        return Transform(matrix, -matrix @ self.translation)

    def proj(self) -> str:
        """Return the PROJ operation. A transformation of one coordinate acts on the height.

        >>> Transform([[1]], [0.25]).proj()
        '+proj=affine +zoff=0.25 +s33=1.0'
        """
        axes = list(enumerate([2] if self.dimension == 1 else range(self.dimension)))
        offsets = [f"+{'xyz'[axis]}off={float(self.translation[i])!r}" for i, axis in axes]
        factors = [f"+s{row + 1}{column + 1}={float(self.matrix[i, j])!r}" for i, row in axes for j, column in axes]
        # A plus sign inside a number would start a new word.
        return " ".join(["+proj=affine", *offsets, *factors]).replace("e+", "e")


def seven_parameters(
    translation: ArrayLike,
    angles: ArrayLike,
    scale_ppm: float = 0.0,
    *,
    coordinate_frame: bool = False,
    small_angle: bool = False,
) -> Transform:
    """Build a 3D Helmert transformation from published parameters, with the angles in arc-seconds.

    The convention is position vector unless `coordinate_frame` is set. `small_angle` takes the
    linearised matrix of the EPSG methods in place of the exact rotation.

    >>> shift = seven_parameters([0, 0, 5], [0, 0, 90 * 3600])
    >>> shift.apply([1000, 0, 0]).round(6).tolist()
    [0.0, 1000.0, 5.0]
    """
    radians = np.asarray(angles, float) * ARC_SECOND
    if radians.shape != (3,) or not np.isfinite(radians).all() or not scale_ppm > -1e6:
        raise InputError(tr("Give three finite angles, and a scale difference above -1000000 ppm."))
    rotation = np.eye(3) + np.tensordot(radians, SPINS, 1) if small_angle else space_rotation(*radians)
    return Transform((1 + scale_ppm * 1e-6) * (rotation.T if coordinate_frame else rotation), np.asarray(translation))
