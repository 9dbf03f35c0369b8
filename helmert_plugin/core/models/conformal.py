"""The models that keep shape: Helmert, rigid and shift."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..text import tr
from ..transforms.rotations import ARC_SECOND, QUARTER_TURN, SPINS, plane_angle, plane_rotation, space_angles
from .protocol import Model, Quantity


@dataclass(frozen=True)
class Similarity:
    """A rotation and one scale, in the plane or in space. With the scale fixed it is the rigid model."""

    name: str
    dimension: int
    scale: float | None = None
    conformal = True

    @property
    def unknowns(self) -> int:
        return self.dimension * (self.dimension + 1) // 2 + (self.scale is None)

    @property
    def rank(self) -> int:
        return self.dimension - 1

    def label(self) -> str:
        labels = {
            "similarity": tr("Helmert 2D"),
            "rigid": tr("Rigid 2D (unimodal)"),
            "similarity_3d": tr("Helmert 3D"),
            "rigid_3d": tr("Rigid 3D"),
        }
        return labels[self.name]

    def equation(self) -> str:
        rotation = "R(θ)" if self.dimension == 2 else "Rx(rx) · Ry(ry) · Rz(rz)"
        return f"M = {rotation}" if self.scale == 1 else f"M = s · {rotation}"

    def with_scale(self, scale: float | None) -> Model:
        return replace(self, scale=scale)

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        """Umeyama (1991): the rotation from the singular values of Σwyxᵀ, in the plane by one arctangent."""
        if self.dimension == 2:
            rotation = plane_rotation(np.arctan2(syx[..., 1, 0] - syx[..., 0, 1], syx[..., 0, 0] + syx[..., 1, 1]))
        else:
            left, _, right = np.linalg.svd(syx)
            left[..., 2] *= np.sign(np.linalg.det(left @ right))[..., None]  # Never a reflection.
            rotation = left @ right
        if self.scale is not None:
            return self.scale * rotation
        scale = (rotation * syx).sum((-2, -1)) / np.trace(sxx, axis1=-2, axis2=-1)
        return np.asarray(scale)[..., None, None] * rotation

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
        if self.dimension == 2:
            return [
                *found,
                Quantity("rotation", math.degrees(plane_angle(*matrix[:, 0])), np.degrees(basis[0]), "degree"),
            ]
        rotation = matrix / scale
        for suffix, turned, spin in (("", rotation, np.eye(3)), ("_frame", rotation.T, -rotation.T)):
            angles, derivatives = space_angles(turned)
            for axis, angle, gradient in zip("xyz", angles, derivatives @ spin @ basis[:3]):
                found.append(
                    Quantity(f"r{axis}{suffix}", angle / ARC_SECOND, gradient / ARC_SECOND, "arcsec", bool(suffix))
                )
        return found


@dataclass(frozen=True)
class Shift:
    """A translation alone. The scale is 1, or the ratio of two units of length."""

    name: str
    dimension: int
    scale: float = 1.0
    conformal = True
    rank = 0

    @property
    def unknowns(self) -> int:
        return self.dimension

    def label(self) -> str:
        return (tr("Height shift"), tr("Shift 2D"), tr("Shift 3D"))[self.dimension - 1]

    def equation(self) -> str:
        return "M = I" if self.scale == 1 else "M = s · I"

    def with_scale(self, scale: float | None) -> Model | None:
        return None if scale is None else replace(self, scale=scale)

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        return np.broadcast_to(self.scale * np.eye(self.dimension), sxx.shape)

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        return []

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        return np.empty((0, self.dimension, self.dimension))

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        return [Quantity("scale", self.scale, np.empty(0), "factor", derived=True)]
