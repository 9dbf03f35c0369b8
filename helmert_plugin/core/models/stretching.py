"""The plane models that change shape: Späth's two forms with two scales, and the affine one."""

from __future__ import annotations

import math
from typing import cast

import numpy as np

from ..text import tr
from ..transforms.rotations import QUARTER_TURN, plane_angle, plane_rotation
from .protocol import Model, Quantity

_INSIDE = 1 - 1e-12  # At a multiplier of ±1 one of the two matrices is singular.
_NONZERO = 1e-100  # Keeps a length of 0 from being a divisor, and changes no other.
_EQUAL_LENGTHS = 1e-14  # The relative difference that rounding leaves between two squared lengths.
_NARROWEST = 1e-15  # A bracket of the multiplier that floats cannot halve much further.
_NO_ROOT = 1e-9  # A relative gap that remains only where the root lies at an end of the range.
_MOST_STEPS = 60  # So many halvings alone would exhaust a float.
_AXES = np.array([np.diag([1.0, 0.0]), np.diag([0.0, 1.0])])
_START_ANGLES = np.arange(12) * math.pi / 12  # Half a turn suffices: Späth's remark 1.


class _Stretching:
    dimension = 2
    rank = 2
    conformal = False
    translates = True
    levelled = False
    plan_and_height = False
    scale = None

    def with_scale(self, scale: float | None) -> None:
        return None

    def in_units(self, ratio: float) -> Model:
        return cast(Model, self)  # The free scales take the units up.


class TwoScalesTarget(_Stretching):
    """Späth's (3): rotate, then scale along the target's axes. The rows of M are orthogonal."""

    name = "two_scales_target"
    unknowns = 5

    def label(self) -> str:
        return tr("Two scales on target axes")

    def equation(self) -> str:
        return "M = diag(sx, sy) · R(θ)"

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        return self._at_angle(sxx, syx, _angle_of_orthogonal_rows(sxx, syx))

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return list(self._at_angle(sxx, syx, _START_ANGLES))

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        return np.concatenate([_AXES @ matrix, [matrix @ QUARTER_TURN]])

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        angle = plane_angle(matrix[0, 0], -matrix[0, 1])
        return _two_scales(matrix @ plane_rotation(-angle), angle)

    def _at_angle(self, sxx: np.ndarray, syx: np.ndarray, angle: np.ndarray) -> np.ndarray:
        """Späth's (16): the best scales for a given angle."""
        rotation = plane_rotation(angle)
        return rotation * ((rotation * syx).sum(-1) / (rotation @ sxx * rotation).sum(-1))[..., None]


class TwoScalesSource(_Stretching):
    """Späth's (5): scale along the source's axes, then rotate. The columns of M are orthogonal."""

    name = "two_scales_source"
    unknowns = 5

    def label(self) -> str:
        return tr("Two scales on source axes")

    def equation(self) -> str:
        return "M = R(θ) · diag(sx, sy)"

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        # With the scales eliminated the cost is a pure sinusoid in 2θ, whose phase this is.
        first = (syx[..., 0, 0] + 1j * syx[..., 1, 0]) ** 2 / sxx[..., 0, 0]
        second = (syx[..., 1, 1] - 1j * syx[..., 0, 1]) ** 2 / sxx[..., 1, 1]
        return self._at_angle(sxx, syx, np.angle(first + second) / 2)

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return list(self._at_angle(sxx, syx, _START_ANGLES))

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        return np.concatenate([matrix @ _AXES, [QUARTER_TURN @ matrix]])

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        angle = plane_angle(*matrix[:, 0])
        return _two_scales(plane_rotation(-angle) @ matrix, angle)

    def _at_angle(self, sxx: np.ndarray, syx: np.ndarray, angle: np.ndarray) -> np.ndarray:
        rotation = plane_rotation(angle)
        return rotation * ((rotation * syx).sum(-2) / np.diagonal(sxx, axis1=-2, axis2=-1))[..., None, :]


class Affine(_Stretching):
    """Any matrix."""

    name = "affine"
    unknowns = 6

    def label(self) -> str:
        return tr("Affine 2D")

    def equation(self) -> str:
        return "M = [[m11, m12], [m21, m22]]"

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        return np.linalg.solve(sxx, syx.swapaxes(-1, -2)).swapaxes(-1, -2)

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return []

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        return np.eye(4).reshape(4, 2, 2)

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        """Add each source axis's scale, the rotation of the x axis, and how much further the y axis turns."""
        a, b, c, d = elements = matrix.ravel()
        sign = math.copysign(1, a * d - b * c)
        sx, sy = math.hypot(a, c), sign * math.hypot(b, d)
        turn_x, turn_y = np.array([-c, 0, a, 0]) / sx**2, np.array([0, -d, 0, b]) / sy**2
        shear = plane_angle(abs(a * d - b * c), -sign * (a * b + c * d))
        return [
            *(
                Quantity(name, value, gradient, "factor")
                for name, value, gradient in zip(("m11", "m12", "m21", "m22"), elements, np.eye(4))
            ),
            Quantity("scale_x", sx, np.array([a, 0, c, 0]) / sx, "factor", derived=True),
            Quantity("scale_y", sy, np.array([0, b, 0, d]) / sy, "factor", derived=True),
            Quantity("rotation", math.degrees(plane_angle(a, c)), np.degrees(turn_x), "degree", derived=True),
            Quantity("shear", math.degrees(shear), np.degrees(turn_y - turn_x), "degree", derived=True),
        ]


def _two_scales(scales: np.ndarray, angle: float) -> list[Quantity]:
    """The x scale is positive; the y scale is negative for mirrored data."""
    (sx, sy), basis = np.diag(scales), np.eye(3)
    return [
        Quantity("scale_x", sx, sx * basis[0], "factor"),
        Quantity("scale_y", sy, sy * basis[1], "factor"),
        Quantity("rotation", math.degrees(angle), np.degrees(basis[2]), "degree"),
    ]


def _angle_of_orthogonal_rows(sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
    """Return the angle of the global minimum of Späth's (4).

    The rows are orthogonal when their sum p and difference q are equally long. A quadratic cost under one
    quadratic constraint has its global minimum where (S + λ)p = b₁ + b₂ and (S - λ)q = b₁ - b₂ with
    both matrices positive semi-definite. There |p| - |q| falls steadily with λ, so there is one root.
    """
    spread, axes = np.linalg.eigh(sxx)
    rows = syx @ axes / spread[..., None, :1]
    spread = spread / spread[..., :1]
    sides = np.stack([rows[..., 0, :] + rows[..., 1, :], rows[..., 0, :] - rows[..., 1, :]], axis=-2)
    signs = np.array([[1.0], [-1.0]])
    multiplier = np.zeros(spread.shape[:-1])
    low, high = multiplier - _INSIDE, multiplier + _INSIDE
    for _ in range(_MOST_STEPS):
        diagonal = spread[..., None, :] + signs * multiplier[..., None, None]
        solved = sides / diagonal
        lengths = (solved**2).sum(-1) + _NONZERO
        gap = lengths[..., 0] - lengths[..., 1]
        low, high = np.where(gap > 0, multiplier, low), np.where(gap > 0, high, multiplier)
        unequal = np.abs(gap) > _EQUAL_LENGTHS * lengths[..., 0]
        if not (unequal & (high - low > _NARROWEST)).any():
            break
        # Newton's step for 1/|p| - 1/|q|, which is nearly linear, kept inside the bracket.
        reciprocal = lengths**-0.5
        slope = (reciprocal**3 * (solved**2 / diagonal).sum(-1)).sum(-1) + _NONZERO
        newton = multiplier - (reciprocal[..., 0] - reciprocal[..., 1]) / slope
        multiplier = np.where(unequal, np.where((low < newton) & (newton < high), newton, (low + high) / 2), multiplier)
    # With λ at an end of its range, the shorter vector is free to grow along the weaker axis.
    lacking = np.where(np.abs(gap) > _NO_ROOT * lengths[..., 0], gap, 0)[..., None] * -signs[:, 0]
    solved[..., 0] = np.copysign(np.sqrt(solved[..., 0] ** 2 + np.maximum(lacking, 0)), solved[..., 0])
    p, q = np.moveaxis(solved @ axes.swapaxes(-1, -2) @ np.array([1, 1j]), -1, 0)
    return -np.angle((p + q) ** 2 - (p - q) ** 2) / 2
