"""The models that keep shape: Helmert and rigid, levelled or not, the shift and no transformation."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..text import tr
from ..transforms.rotations import ARC_SECOND, QUARTER_TURN, SPINS, plane_angle, plane_rotation, space_angles
from .protocol import Model, Quantity


@dataclass(frozen=True)
class Similarity:
    """A rotation and one scale, in the plane or in space. The scale is estimated if it is None."""

    name: str
    dimension: int
    scale: float | None = None
    conformal = True
    translates = True
    levelled = False
    plan_and_height = False

    @property
    def unknowns(self) -> int:
        return self.dimension * (self.dimension + 1) // 2 + (self.scale is None)

    @property
    def rank(self) -> int:
        return self.dimension - 1

    def label(self) -> str:
        return tr("Helmert 2D") if self.dimension == 2 else tr("Helmert 3D")

    def equation(self) -> str:
        rotation = "R(θ)" if self.dimension == 2 else "Rx(rx) · Ry(ry) · Rz(rz)"
        return f"M = {rotation}" if self.scale == 1 else f"M = s · {rotation}"

    def with_scale(self, scale: float | None) -> Model:
        return replace(self, scale=scale)

    def in_units(self, ratio: float) -> Model:
        return self if self.scale is None else replace(self, scale=ratio)

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        """Umeyama (1991): the rotation from the singular values of Σwyxᵀ, in the plane by one arctangent."""
        if self.dimension == 2:
            rotation = _best_plane_rotation(syx)
        else:
            left, _, right = np.linalg.svd(syx)
            left[..., 2] *= np.sign(np.linalg.det(left @ right))[..., None]  # Never a reflection.
            rotation = left @ right
        return _scaled(rotation, self.scale, sxx, syx)

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return []

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        turns = (QUARTER_TURN[None] if self.dimension == 2 else SPINS) @ matrix
        return turns if self.scale is not None else np.concatenate([turns, matrix[None]])

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        basis = np.eye(self.unknowns - self.dimension)
        scale = self.scale or float(np.linalg.norm(matrix[0]))
        fixed = self.scale is not None
        found = [Quantity("scale", scale, basis[-1] * (0 if fixed else scale), "factor", fixed)]
        if self.rank == 1:  # One angle turns a line onto another.
            return [
                *found,
                Quantity("rotation", math.degrees(plane_angle(*matrix[:2, 0])), np.degrees(basis[0]), "degree"),
            ]
        rotation = matrix / scale
        for suffix, turned, spin in (("", rotation, np.eye(3)), ("_frame", rotation.T, -rotation.T)):
            angles, derivatives = space_angles(turned)
            for axis, angle, gradient in zip("xyz", angles, derivatives @ spin @ basis[:3]):
                found.append(
                    Quantity(f"r{axis}{suffix}", angle / ARC_SECOND, gradient / ARC_SECOND, "arcsec", bool(suffix))
                )
        return found


class Rigid(Similarity):
    """A rotation alone. The scale is 1, or the ratio of two units of length."""

    def label(self) -> str:
        return tr("Rigid 2D (unimodal)") if self.dimension == 2 else tr("Rigid 3D")


class LevelledSimilarity(Similarity):
    """One scale in space and a rotation about the vertical alone, as between two set-ups of a levelled instrument."""

    levelled = True

    @property
    def unknowns(self) -> int:
        return 4 + (self.scale is None)

    @property
    def rank(self) -> int:
        return 1

    def label(self) -> str:
        return tr("Levelled Helmert 3D")

    def equation(self) -> str:
        return "M = Rz(θ)" if self.scale == 1 else "M = s · Rz(θ)"

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        """The heights have no say in the angle, but they have in the scale."""
        rotation = np.zeros(syx.shape)
        rotation[..., :2, :2], rotation[..., 2, 2] = _best_plane_rotation(syx), 1
        return _scaled(rotation, self.scale, sxx, syx)

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        return super().derivatives(matrix)[2:]


class LevelledRigid(LevelledSimilarity):
    """A rotation about the vertical alone."""

    def label(self) -> str:
        return tr("Levelled rigid 3D")


@dataclass(frozen=True)
class Shift:
    """A translation alone. The scale is 1, or the ratio of two units of length."""

    name: str
    dimension: int
    scale: float = 1.0
    conformal = True
    translates = True
    levelled = False
    plan_and_height = False
    rank = 0

    @property
    def unknowns(self) -> int:
        return self.dimension if self.translates else 0

    def label(self) -> str:
        return (tr("Height shift"), tr("Shift 2D"), tr("Shift 3D"))[self.dimension - 1]

    def equation(self) -> str:
        return "M = I" if self.scale == 1 else "M = s · I"

    def with_scale(self, scale: float | None) -> Model | None:
        return None if scale is None else replace(self, scale=scale)

    def in_units(self, ratio: float) -> Model:
        return replace(self, scale=ratio)

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        return np.broadcast_to(self.scale * np.eye(self.dimension), sxx.shape)

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return []

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        return np.empty((0, self.dimension, self.dimension))

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        return [Quantity("scale", self.scale, np.empty(0), "factor", derived=True)]


class NoTransformation(Shift):
    """Not even a translation: both epochs are in one datum already, so each point is judged on its own."""

    translates = False
    rank = -1

    def label(self) -> str:
        labels = (tr("No transformation, heights"), tr("No transformation 2D"), tr("No transformation 3D"))
        return labels[self.dimension - 1]

    def equation(self) -> str:
        return f"{super().equation()}, t = 0"


def _best_plane_rotation(syx: np.ndarray) -> np.ndarray:
    return plane_rotation(np.arctan2(syx[..., 1, 0] - syx[..., 0, 1], syx[..., 0, 0] + syx[..., 1, 1]))


def _scaled(rotation: np.ndarray, scale: float | None, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
    """Apply a fixed scale, or else the best one. It is never negative, which in space would be a reflection."""
    if scale is not None:
        return scale * rotation
    best = (rotation * syx).sum((-2, -1)) / np.trace(sxx, axis1=-2, axis2=-1)
    return np.asarray(np.maximum(best, 0))[..., None, None] * rotation
