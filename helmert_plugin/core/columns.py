"""An analysis as the columns of the DISPLACEMENTS table, for the layer and the report alike."""

from __future__ import annotations

import numpy as np

from .analysis import Analysis

Columns = dict[str, np.ndarray]


def local_covariances(covariances: np.ndarray, axes: np.ndarray | None) -> np.ndarray:
    """Turn (n, d, d) covariances to each point's east, north and up, the rows of `axes`."""
    return covariances if axes is None else axes @ covariances @ axes.swapaxes(-1, -2)


def by_axis(prefix: str, values: np.ndarray) -> Columns:
    """Name (n, d) values x, y and z. One dimension is the height; an axis that the model lacks is NaN."""
    columns = dict(zip("z" if values.shape[1] == 1 else "xyz", values.T))
    return {prefix + axis: columns.get(axis, np.full(len(values), np.nan)) for axis in "xyz"}


def sigma_columns(prefix: str, covariances: np.ndarray, axes: np.ndarray | None) -> Columns:
    """Return the standard deviations along the axes."""
    return by_axis(prefix, np.sqrt(np.abs(np.einsum("naa->na", local_covariances(covariances, axes)))))


def vector_columns(prefix: str, vectors: np.ndarray, axes: np.ndarray | None) -> Columns:
    """Return the components, the length, and the azimuth in [0°, 360°) clockwise from north."""
    columns = by_axis(prefix, vectors if axes is None else np.einsum("nab,nb->na", axes, vectors))
    azimuth = np.degrees(np.arctan2(columns[prefix + "x"], columns[prefix + "y"])) % 360
    return {**columns, prefix: np.linalg.norm(vectors, axis=1), "azimuth": np.where(azimuth >= 360, 0.0, azimuth)}


def flags(true: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Return 1 or 0 where `known`, and None elsewhere."""
    return np.where(known, true.astype(int), None)


def statuses(stable: np.ndarray, unstable: np.ndarray) -> np.ndarray:
    """Return `stable`, `unstable` or `untested` per point."""
    return np.array(["untested", "stable", "unstable"], object)[np.where(unstable, 2, stable)]


def displacement_columns(ids: list[str], analysis: Analysis, axes: np.ndarray | None) -> Columns:
    """Return the columns by field name, in the order of the fields."""
    removed_at = np.full(len(ids), None)
    removed_at[[removal.row for removal in analysis.removals]] = range(1, len(analysis.removals) + 1)
    return {
        "point_id": np.array(ids, object),
        **vector_columns("d", analysis.displacements, axes),
        "unstable": flags(analysis.unstable, analysis.stable | analysis.unstable),
        "status": statuses(analysis.stable, analysis.unstable),
        "in_fit": analysis.fit.in_fit.astype(int),
        "removed_at": removed_at,
        "statistic": analysis.statistic,
        "critical": analysis.critical,
        "redundancy": analysis.redundancy,
        "mdd": analysis.mdd,
        **dict(zip(("ell_major", "ell_minor", "ell_azim"), analysis.ellipses(axes).T)),
        "datum": analysis.datum.astype(int),
        **sigma_columns("sd", analysis.covariances, axes),
    }
