"""The weight matrix of the residuals, W = N·(NᵀQN)⁺·Nᵀ, where N spans the complement of the design matrix A.

vᵀWv is the misfit R of the congruence test. It does not depend on the datum of Q, as long as A spans the datum's
defect. Q may be singular: with U an orthonormal basis of A, and P = I - UUᵀ, W is (PQP + UUᵀ)⁻¹ - UUᵀ.

Where fixed coordinates outnumber the unknowns, some conditions have no variance at all. They are no degrees of
freedom, but they must hold. So they are kept apart, as `conditions`.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.covariance import NO_SHARE, usual_variance
from ..adjustment.solution import undetermined
from .network import SINGULAR, diagonal_blocks

_DEPENDENT = 1e-9  # Columns of length 1 that leave a singular value below this do not determine their unknowns.
_CLEARLY_REGULAR = 1e7  # An inverse no larger than this, among correlations, hides no singular direction.
_ONE_POINT = 0.99  # A direction with this share in one point is that point's own.


@dataclass(frozen=True, eq=False)
class Weights:
    """For m rows and u unknowns: W is (m, m), and `gain` (u, m) takes misclosures to the unknowns.

    `conditions` (m, c) is an orthonormal basis of what fixed coordinates must satisfy. `loose` counts the
    directions of a datum defect that the model does not take up; they have no weight.
    """

    matrix: np.ndarray
    gain: np.ndarray
    conditions: np.ndarray
    degrees_of_freedom: int
    loose: int


def weigh(covariance: np.ndarray, design: np.ndarray, rows: np.ndarray, dimension: int) -> Weights:
    """Weigh some rows of all points' covariance and design matrices. Raise GeometryError if they are too few."""
    own = diagonal_blocks(covariance, dimension)
    variances = np.einsum("naa->n", own) / dimension
    fixed = variances <= NO_SHARE * variances.max()
    deviations = np.sqrt(np.where(fixed, usual_variance(variances), variances))[rows // dimension]
    scaling = np.outer(deviations, deviations)
    correlations = covariance[np.ix_(rows, rows)] / scaling
    basis, solver = _orthonormal(design[rows] / deviations[:, None])
    conditions = _conditions(own, fixed, design, rows)
    apart = np.hstack([basis, _orthonormal(conditions * deviations[:, None])[0]])
    inverse, singular = _inverse_beside(correlations, apart)
    gain = solver @ (basis.T - basis.T @ correlations @ inverse) / deviations
    shares = np.bincount(rows // dimension, (singular**2).sum(1), len(own))
    loose = max(singular.shape[1] - int(np.floor(shares / _ONE_POINT).sum()), 0)
    inverse /= scaling
    return Weights(inverse, gain, conditions, len(rows) - apart.shape[1] - singular.shape[1], loose)


def _orthonormal(columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return an orthonormal basis U of the columns, and the matrix S for which S·Uᵀ is their pseudo-inverse."""
    if not columns.shape[1]:
        return columns, np.empty((0, 0))
    lengths = np.linalg.norm(columns, axis=0)
    if len(columns) < len(lengths) or not (np.isfinite(lengths).all() and lengths.all()):
        raise undetermined()
    basis, values, turn = np.linalg.svd(columns / lengths, full_matrices=False)
    if values[-1] < _DEPENDENT:
        raise undetermined()
    return basis, turn.T / values / lengths[:, None]


def _conditions(own: np.ndarray, fixed: np.ndarray, design: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return the combinations of fixed coordinates that no change of the unknowns can satisfy."""
    count, dimension, _ = own.shape
    used = np.isin(np.arange(count), rows // dimension)
    sizes = np.where(fixed, 1.0, np.einsum("naa->n", own))[:, None, None]
    shares = np.where(used[:, None, None], own * ~fixed[:, None, None] / sizes, np.eye(dimension))
    variances, axes = np.linalg.eigh(shares)
    points, directions = np.nonzero(variances < SINGULAR)
    held = np.zeros((count, dimension, len(points)))
    held[points, :, np.arange(len(points))] = axes[points, :, directions]
    held = held.reshape(count * dimension, -1)[rows]
    if not (len(points) and design.shape[1]):
        return held
    combinations, values, _ = np.linalg.svd(held.T @ _orthonormal(design[rows])[0])
    return held @ combinations[:, np.count_nonzero(values > _DEPENDENT) :]


def _inverse_beside(matrix: np.ndarray, basis: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the pseudo-inverse of a matrix in the complement of a basis, and its singular directions there."""
    size, taken = basis.shape
    if size == taken:
        return np.zeros_like(matrix), np.empty((size, 0))
    halfway = matrix @ basis
    halfway -= basis @ (basis.T @ halfway + np.eye(taken)) / 2
    padded = matrix - np.hstack([basis, halfway]) @ np.hstack([halfway, basis]).T
    try:
        inverse = np.linalg.inv(padded)
        if np.linalg.norm(inverse) < _CLEARLY_REGULAR:
            inverse -= basis @ basis.T
            return (inverse + inverse.T) / 2, np.empty((size, 0))
    except np.linalg.LinAlgError:
        pass
    values, vectors = np.linalg.eigh(padded)
    noise = NO_SHARE * size
    real = (
        values > max(SINGULAR * float(np.median(values[values > noise])), noise) if values[-1] > noise else values > 1
    )
    roots = vectors[:, real] / np.sqrt(values[real])
    roots -= basis @ (basis.T @ roots)
    return roots @ roots.T, vectors[:, ~real]
