"""A linear transformation with given numbers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import as_numbers, frozen
from ..errors import InputError
from ..text import tr
from .rotations import ARC_SECOND, SPINS, space_rotation

SINGULAR = 1e12  # A matrix with a larger condition number keeps under four digits when it is inverted.


@dataclass(frozen=True, eq=False)
class Transform:
    """The mapping `target = matrix · source + translation`.

    Parameters
    ----------
    matrix : array_like, shape (dimension, dimension)
        Rotation and scale. The dimension is 1, 2 or 3.
    translation : array_like, shape (dimension,)
        In the target's unit of length.

    Examples
    --------
    >>> turn = Transform([[0, -1], [1, 0]], [100, 200])
    >>> turn
    Transform(matrix=[[0.0, -1.0], [1.0, 0.0]], translation=[100.0, 200.0])
    """

    matrix: np.ndarray
    translation: np.ndarray

    def __post_init__(self) -> None:
        for name in ("matrix", "translation"):
            object.__setattr__(self, name, frozen(as_numbers(getattr(self, name), name).copy()))
        size = self.translation.size
        shaped = 1 <= size <= 3 and self.translation.shape == (size,) and self.matrix.shape == (size, size)
        if not (shaped and np.isfinite(self.matrix).all() and np.isfinite(self.translation).all()):
            raise InputError(tr("A transformation needs a square matrix and a translation of 1 to 3 finite numbers."))

    def __repr__(self) -> str:
        return f"Transform(matrix={self.matrix.tolist()}, translation={self.translation.tolist()})"

    @property
    def dimension(self) -> int:
        """Coordinates per point."""
        return len(self.translation)

    def apply(self, points: ArrayLike) -> np.ndarray:
        """Transform points.

        Parameters
        ----------
        points : array_like, shape (n, dimension) or (dimension,)
            In the source's unit. A coordinate of NaN gives a point of NaN.

        Returns
        -------
        numpy.ndarray
            The same shape, in the target's unit.

        Raises
        ------
        HelmertError
            If the points are no numbers, or have another dimension.

        Examples
        --------
        >>> Transform([[0, -1], [1, 0]], [100, 200]).apply([[10, 0]]).tolist()
        [[100.0, 210.0]]
        """
        points = as_numbers(points, "points")
        if points.shape[-1:] != (self.dimension,):
            message = tr("The points have the shape {shape}. Give an array of the shape (n, {dimension}).")
            raise InputError(message.format(shape=points.shape, dimension=self.dimension))
        # Element by element, so that equal points stay equal to the last bit and rings stay closed.
        return sum(points[..., axis, None] * column for axis, column in enumerate(self.matrix.T)) + self.translation

    def inverse(self) -> Transform:
        """Return the exact inverse, which is more than a change of signs.

        Examples
        --------
        >>> Transform([[0, -1], [1, 0]], [100, 200]).inverse().apply([[100, 210]]).tolist()
        [[10.0, 0.0]]
        """
        if not np.linalg.cond(self.matrix) < SINGULAR:
            raise InputError(
                tr("The transformation flattens the points and has no inverse. Fit it the other way round.")
            )
        matrix = np.linalg.inv(self.matrix)
        return Transform(matrix, -matrix @ self.translation)

    def proj(self) -> str:
        """Return the PROJ operation. A transformation of one coordinate acts on the height.

        Examples
        --------
        >>> Transform([[1]], [0.25]).proj()
        '+proj=affine +zoff=0.25 +s33=1.0'
        """
        axes = list(enumerate([2] if self.dimension == 1 else range(self.dimension)))
        offsets = [f"+{'xyz'[axis]}off={float(self.translation[i])!r}" for i, axis in axes]
        factors = [f"+s{row + 1}{column + 1}={float(self.matrix[i, j])!r}" for i, row in axes for j, column in axes]
        # A plus sign inside a number would start a new word.
        return " ".join(["+proj=affine", *offsets, *factors]).replace("e+", "e")

    def homogeneous(self) -> np.ndarray:
        """Return the 4 × 4 matrix that acts on the column (x, y, z, 1). What the transformation lacks is left as it is.

        Examples
        --------
        >>> Transform([[0, -1], [1, 0]], [100, 200]).homogeneous().tolist()
        [[0.0, -1.0, 0.0, 100.0], [1.0, 0.0, 0.0, 200.0], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]]
        """
        axes = slice(2, 3) if self.dimension == 1 else slice(0, self.dimension)
        whole = np.eye(4)
        whole[axes, axes], whole[axes, 3] = self.matrix, self.translation
        return whole


def seven_parameters(
    translation: ArrayLike,
    angles: ArrayLike,
    scale_ppm: float = 0.0,
    *,
    coordinate_frame: bool = False,
    small_angle: bool = False,
) -> Transform:
    """Build a 3D Helmert transformation from published parameters.

    Parameters
    ----------
    translation : array_like, shape (3,)
        tx, ty and tz, in the unit of the coordinates.
    angles : array_like, shape (3,)
        rx, ry and rz, in arc-seconds.
    scale_ppm : float
        The scale's difference from 1, in parts per million.
    coordinate_frame : bool
        Whether the angles follow the coordinate-frame convention, and not the position-vector one.
    small_angle : bool
        Whether to take the linearised matrix of the EPSG methods 9606 and 9607 in place of the exact rotation.

    Returns
    -------
    Transform

    Examples
    --------
    >>> shift = seven_parameters([0, 0, 5], [0, 0, 90 * 3600])
    >>> shift.apply([1000, 0, 0]).round(6).tolist()
    [0.0, 1000.0, 5.0]
    """
    radians = as_numbers(angles, "angles") * ARC_SECOND
    if radians.shape != (3,) or not np.isfinite(radians).all() or not scale_ppm > -1e6:
        raise InputError(tr("Give three finite angles, and a scale difference above -1000000 ppm."))
    rotation = np.eye(3) + np.tensordot(radians, SPINS, 1) if small_angle else space_rotation(*radians)
    return Transform((1 + scale_ppm * 1e-6) * (rotation.T if coordinate_frame else rotation), translation)
