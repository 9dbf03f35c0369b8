"""Error ellipses in plan."""

from __future__ import annotations

import numpy as np

_CIRCLE = 1e-9  # Variances that differ by a smaller share make a circle, whose azimuth would be noise.


def local_covariances(covariances: np.ndarray, axes: np.ndarray | None) -> np.ndarray:
    """Turn (n, d, d) covariances to each point's east, north and up, the rows of `axes`."""
    return covariances if axes is None else axes @ covariances @ axes.swapaxes(-1, -2)


def plane_ellipses(covariances: np.ndarray) -> np.ndarray:
    """Return the semi-axes and the major one's azimuth, in [0°, 180°), of (n, d, d) covariances in axes 0 and 1."""
    if covariances.shape[1] < 2:
        return np.full((len(covariances), 3), np.nan)
    east, north, mixed = covariances[:, 0, 0], covariances[:, 1, 1], covariances[:, 0, 1]
    mean, radius = (east + north) / 2, np.hypot((north - east) / 2, mixed)
    azimuth = np.degrees(np.arctan2(2 * mixed, north - east)) / 2 % 180
    azimuth = np.where((radius <= _CIRCLE * mean) | (azimuth >= 180), 0.0, azimuth)
    return np.column_stack([np.sqrt(np.maximum(mean + radius, 0)), np.sqrt(np.maximum(mean - radius, 0)), azimuth])
