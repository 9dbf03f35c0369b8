"""Rotation matrices and their angles, in radians."""

from __future__ import annotations

import math

import numpy as np

_HALF_TURN_SLACK = 1e-14  # Radians: the rounding of an arctangent near ±π.
_GIMBAL_LOCK = 1e-12  # With a smaller cos(ry), rounding alone would divide the turn between rx and rz.
ARC_SECOND = math.radians(1 / 3600)
QUARTER_TURN = np.array([[0.0, -1.0], [1.0, 0.0]])
# SPINS[i] @ v is the cross product of axis i with v.
SPINS = -np.cross(np.eye(3)[:, None], np.eye(3)[None, :])


def plane_rotation(angle: np.ndarray | float) -> np.ndarray:
    """Return the matrices that turn points counter-clockwise."""
    return np.multiply.outer(np.cos(angle), np.eye(2)) + np.multiply.outer(np.sin(angle), QUARTER_TURN)


def plane_angle(cosine: float, sine: float) -> float:
    """Return the direction in (-π, π]. Rounding does not tip a half turn over to -π."""
    angle = math.atan2(sine, cosine)
    return math.pi if angle < _HALF_TURN_SLACK - math.pi else angle + 0.0


def axis_rotation(axis: int, angle: float) -> np.ndarray:
    """Return the matrix that turns points about a coordinate axis, by the right-hand rule."""
    spin = SPINS[axis]
    return np.eye(3) + math.sin(angle) * spin + (1 - math.cos(angle)) * spin @ spin


def space_rotation(rx: float, ry: float, rz: float) -> np.ndarray:
    """Return Rx·Ry·Rz: the position-vector convention. Its transpose is the coordinate-frame one."""
    return axis_rotation(0, rx) @ axis_rotation(1, ry) @ axis_rotation(2, rz)


def space_angles(rotation: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Invert `space_rotation`, and give the angles' derivatives by small turns about the fixed axes.

    In gimbal lock only rx ± rz is defined: rx is then 0 and the derivatives are NaN.
    """
    cos_y = math.hypot(rotation[1, 2], rotation[2, 2])
    locked = cos_y < _GIMBAL_LOCK
    rx = 0.0 if locked else plane_angle(rotation[2, 2], -rotation[1, 2])
    about_x = axis_rotation(0, rx)
    rest = about_x.T @ rotation  # Taking rz from what is left makes up for any error in rx.
    angles = np.array([rx, math.atan2(rotation[0, 2], cos_y), plane_angle(rest[1, 1], rest[1, 0])])
    axes = np.column_stack([about_x[:, 0], about_x[:, 1], rotation[:, 2]])
    return angles, np.full((3, 3), np.nan) if locked else np.linalg.inv(axes)
