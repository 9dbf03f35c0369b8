"""The datum of a covariance matrix: take it out, or find what a model leaves of it."""

from __future__ import annotations

import contextlib
from dataclasses import replace

import numpy as np

from ..adjustment.covariance import usual_variance
from ..adjustment.gauss_helmert import adjust
from ..errors import GeometryError
from ..models import Model
from .network import SINGULAR, CorrelatedNetwork, diagonal_blocks
from .solution import CorrelatedSolution, Linearised, design_matrix

# Observations make neighbours err alike, so a common motion is less certain than among independent points.
# Only the conditions of a free datum leave it under this share of that variance.
_HELD = 0.25


def free_variances(network: CorrelatedNetwork, model: Model) -> np.ndarray:
    """Return each source point's sum of variances, with all points carrying the datum alike.

    This is Baarda's S-transformation to the least trace, for all that the model takes up.
    """
    count, dimension = network.count, network.dimension
    roots = np.repeat(np.broadcast_to(network.weight, count) ** 0.5, dimension)
    matrix = network.source_matrix * np.outer(roots, roots)
    fit = adjust(network.unweighted(), model, network.datum)
    design = design_matrix(fit, fit.reduced).reshape(count, dimension, model.unknowns)
    in_source = (np.linalg.pinv(fit.matrix) @ design).reshape(len(matrix), model.unknowns)
    basis = np.linalg.qr(in_source)[0] if model.unknowns else in_source
    halfway = matrix @ basis
    variances = np.diag(matrix) + np.einsum("iu,iu->i", basis @ (basis.T @ halfway) - 2 * halfway, basis)
    return np.maximum(variances.reshape(count, dimension).sum(1), 0)


def correlates_points(matrix: np.ndarray | None, dimension: int) -> bool:
    """Tell whether a matrix has more than traces outside its points' own blocks."""
    if matrix is None:
        return False
    real = np.abs(matrix) > SINGULAR * usual_variance(np.diag(matrix))
    return np.count_nonzero(real) > np.count_nonzero(diagonal_blocks(real, dimension))


def has_correlations(network: CorrelatedNetwork) -> bool:
    """Tell whether either system correlates its points. Fixed points alone do not."""
    return any(correlates_points(side, network.dimension) for side in (network.source_matrix, network.target_matrix))


def leaves_datum(solution: CorrelatedSolution) -> bool:
    """Tell whether either system is a free network, with a part of its datum that the model does not take up.

    Each matrix is judged alone and on all points: the sum of two with different datums is regular.
    """
    network, model = solution.network, solution.model
    sides = [
        (network.source_matrix, network.source, replace(network, target_matrix=None)),
        (network.target_matrix, network.target, replace(network, source_matrix=None)),
    ]
    for matrix, points, alone in sides:
        if not correlates_points(matrix, network.dimension):
            continue
        if model.rank <= 0 and _holds_motion(matrix, points, network.weight, shifts=not model.translates):
            return True
        with contextlib.suppress(GeometryError):  # A point may lie absurdly far away.
            if Linearised.at(alone, solution, np.ones_like(solution.in_fit)).weights.loose:
                return True
    return False


def _holds_motion(matrix: np.ndarray, points: np.ndarray, weight: np.ndarray, *, shifts: bool) -> bool:
    """Tell whether (d, n) points can hardly turn in plan, or shift, as one body.

    That shows a free datum even if some of its points are missing, so that the matrix is regular.
    """
    dimension, count = points.shape
    motions = [np.tile(axis, (count, 1)) for axis in np.eye(dimension)] if shifts else []
    if dimension > 1:
        x, y = points[:2] - points[:2].mean(1, keepdims=True)
        motions.append(np.column_stack([-y, x, np.zeros(count)])[:, :dimension])
    own = diagonal_blocks(matrix, dimension)
    for motion in motions:
        scaled = motion * np.sqrt(weight)[:, None]
        if scaled.ravel() @ matrix @ scaled.ravel() < _HELD * np.einsum("na,nab,nb->", scaled, own, scaled):
            return True
    return False
