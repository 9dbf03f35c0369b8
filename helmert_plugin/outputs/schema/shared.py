"""The fields that displacements and velocities both have."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.statistics.ellipses import local_covariances
from ...core.text import tr
from ...crs.frames import Frame
from .table import Field

_ROUND = 1e-9  # Semi-axes that differ by a smaller share make a circle, which keeps its azimuth of 0.


def id_field(ids: Sequence[str]) -> Field:
    """Return the points' IDs."""
    return Field("point_id", "String", tr("Point ID"), np.array(ids, object))


def status_field(stable: np.ndarray, unstable: np.ndarray) -> Field:
    """Return `stable`, `unstable` or `untested` for each point."""
    return Field("status", "String", tr("Status"), statuses(stable, unstable))


def in_fit_field(in_fit: np.ndarray) -> Field:
    """Return which points carry the fit."""
    return Field("in_fit", "Int", tr("Used in the fit (1 = yes)"), in_fit.astype(int))


def datum_field(datum: np.ndarray) -> Field:
    """Return which points were allowed to carry the fit."""
    return Field("datum", "Int", tr("Datum point (1 = yes)"), datum.astype(int))


def statistic_fields(statistic: np.ndarray, critical: np.ndarray) -> list[Field]:
    """Return the two figures of a test."""
    return [
        Field("statistic", "Double", tr("Test statistic"), statistic),
        Field("critical", "Double", tr("Critical value"), critical),
    ]


def azimuth_field(x: np.ndarray, y: np.ndarray, frame: Frame) -> Field:
    """Return the direction of vectors in [0°, 360°), clockwise from north."""
    return Field("azimuth", "Double", tr("Azimuth"), frame.azimuth(np.degrees(np.arctan2(x, y))), "degree")


def ellipse_fields(ellipses: np.ndarray, unit: str, frame: Frame) -> list[Field]:
    """Return the semi-axes and the azimuth of (n, 3) confidence ellipses."""
    major, minor, azimuth = ellipses.T
    if frame.has_north:
        azimuth = np.where(major > minor * (1 + _ROUND), frame.azimuth(azimuth) % 180, azimuth)
    return [
        Field("ell_major", "Double", tr("Ellipse: major semi-axis"), major, unit),
        Field("ell_minor", "Double", tr("Ellipse: minor semi-axis"), minor, unit),
        Field("ell_azim", "Double", tr("Ellipse: azimuth"), azimuth, "degree"),
    ]


def components(vectors: np.ndarray, axes: np.ndarray | None = None) -> list[np.ndarray]:
    """Split (n, d) vectors into x, y and z, or along `axes`. One dimension is the height; a lacking axis is NaN."""
    local = vectors if axes is None else np.einsum("nab,nb->na", axes, vectors)
    known = dict(zip("z" if local.shape[1] == 1 else "xyz", local.T))
    return [known.get(axis, np.full(len(local), np.nan)) for axis in "xyz"]


def deviations(covariances: np.ndarray, axes: np.ndarray | None) -> list[np.ndarray]:
    """Return the standard deviations in x, y and z, or along `axes`, of (n, d, d) covariances."""
    return components(np.sqrt(np.abs(np.einsum("naa->na", local_covariances(covariances, axes)))))


def flags(true: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Return 1 or 0 where `known`, and None elsewhere."""
    return np.where(known, true.astype(int), None)


def statuses(stable: np.ndarray, unstable: np.ndarray) -> np.ndarray:
    """Return `stable`, `unstable` or `untested` per point."""
    return np.array(["untested", "stable", "unstable"], object)[np.where(unstable, 2, stable)]
