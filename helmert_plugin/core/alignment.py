"""Chainage along an axis, such as a crest, a tunnel or a track, and the axis's direction beside each point."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .progress import Progress, no_progress

_ELEMENTS = 500_000  # Points times segments in one array: a few megabytes.
_AT_VERTEX = 1e-3  # A foot within this share of a segment's end lies on the vertex, as snapped points do.


class Stations(NamedTuple):
    """Each point's chainage, its distance from the axis, and the axis's unit tangent, shape (n, d)."""

    chainage: np.ndarray
    offset: np.ndarray
    tangent: np.ndarray


def stations(axis: np.ndarray, points: np.ndarray, progress: Progress = no_progress) -> Stations:
    """Drop (n, d) points on to the nearest segment of a line of (m, d) vertices, of which no two neighbours are equal.

    Beyond its ends the line goes on straight. On a vertex its direction is the mean of the two segments'.
    """
    steps = np.diff(axis, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    directions, size = steps / lengths[:, None], max(_ELEMENTS // len(steps), 1)
    nearest = np.zeros(len(points), int)
    for start in range(0, len(points), size):
        progress(start / len(points))
        reduced = points[start : start + size, None] - axis[:-1]
        feet = np.clip(np.einsum("nmd,md->nm", reduced, directions), 0, lengths)
        nearest[start : start + size] = ((reduced - feet[:, :, None] * directions) ** 2).sum(2).argmin(1)
    reduced, tangent, last = points - axis[nearest], directions[nearest], len(steps) - 1
    bounds = np.where(nearest == 0, -np.inf, 0), np.where(nearest == last, np.inf, lengths[nearest])
    foot = np.einsum("nd,nd->n", reduced, tangent)
    offset = np.linalg.norm(reduced - np.clip(foot, 0, lengths[nearest])[:, None] * tangent, axis=1)
    share = foot / lengths[nearest]
    neighbour = np.clip(nearest - (share < _AT_VERTEX) + (share > 1 - _AT_VERTEX), 0, last)
    mean = tangent + directions[neighbour]
    norms = np.linalg.norm(mean, axis=1, keepdims=True)
    tangent = np.divide(mean, norms, out=tangent, where=norms > _AT_VERTEX)  # A line that turns back has no mean.
    return Stations(np.append(0, np.cumsum(lengths))[nearest] + np.clip(foot, *bounds), offset, tangent)
