"""Common points with a full covariance matrix for either system."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import ArrayLike

from ..adjustment import blocks
from ..adjustment.calibration import APART
from ..adjustment.common_points import CommonPoints, errorless_error, network_and_fixed, point_arrays
from ..adjustment.covariance import MOST_COORDINATES, clean_covariance, require_size, usual_variance
from ..adjustment.incomplete import network_for
from ..adjustment.network import Network
from ..errors import InputError
from ..models import Model
from ..progress import Progress
from ..text import tr

SINGULAR = 1e-8  # A direction with a smaller share of the usual variance has none: eight digits cannot show it.
_EXACT = 1e-6  # Fixed coordinates agree if they do to this share of the usual variance: a thousandth of a sigma.


@dataclass(frozen=True, eq=False)
class CorrelatedNetwork(Network):
    """The matrices have the shape (n·d, n·d), point by point, and are divided by the weights. None is no error.

    The inherited blocks are their diagonals, with some variance for fixed points: they serve rough fits only.
    """

    source_matrix: np.ndarray | None = None
    target_matrix: np.ndarray | None = None

    def rows(self, points: np.ndarray) -> np.ndarray:
        """Return the rows of the matrices that belong to the points of a mask."""
        return np.flatnonzero(np.repeat(points, self.dimension))

    def independent(self) -> Network:
        """Return the same points without their correlations."""
        return Network(**{field.name: getattr(self, field.name) for field in fields(Network)})

    def unweighted(self) -> Network:
        """Return the same points as if all were equally accurate, which holds in no datum more than in another."""
        return replace(self.independent(), source_covariance=None, target_covariance=None, weight=np.ones(1))

    def subset(self, rows: np.ndarray | slice) -> Network:
        """Keep some points, without their correlations."""
        return self.independent().subset(rows)

    def differences(self, matrix: np.ndarray) -> np.ndarray:
        """Return Q = M·Σsource·Mᵀ + Σtarget, the covariance of transformed source minus target."""
        if self.source_matrix is None:
            return self.target_matrix
        size = len(self.source_matrix)
        halfway = (self.source_matrix.reshape(-1, self.dimension) @ matrix.T).reshape(self.count, -1, size)
        total = (matrix @ halfway).reshape(size, size)
        return total if self.target_matrix is None else np.add(total, self.target_matrix, out=total)

    def least_difference(self, usual: float) -> float:
        """Return the variance within which the coordinates of fixed points agree, given that of a usual point."""
        return max(self.rounding[0] * self.rough_scale**2 + self.rounding[1], _EXACT * usual)


def read_network(points: CommonPoints, model: Model, relative: bool, progress: Progress) -> Network:
    """Check the caller's arrays. The network is a correlated one only where each point's own weight will not do."""
    matrices: list[np.ndarray | None] = [None, None]
    if points.source_covariance is not None or points.target_covariance is not None:
        shape = point_arrays(points)[0].shape
        source, source_sigma = _side(points.source_covariance, points.source_sigma, "source", shape, progress)
        target, target_sigma = _side(points.target_covariance, points.target_sigma, "target", shape, progress)
        matrices, points = [source, target], replace(points, source_sigma=source_sigma, target_sigma=target_sigma)
    independent = matrices[0] is None and matrices[1] is None
    if model.plan_and_height and np.isnan(point_arrays(points)).any():
        if not independent:
            raise InputError(
                tr(
                    "With a full covariance matrix, every control point needs x, y and a height. Leave the others "
                    "out, or give each point's sigmas instead."
                )
            )
        return replace(network_for(points, model), relative=relative)
    network, fixed = network_and_fixed(points)
    network = replace(network, relative=True) if relative else network
    if independent:
        if not fixed.any():
            return network
        if fixed.all() or network.source.size > MOST_COORDINATES:
            raise errorless_error(network, fixed)
    return _correlated(network, model, *matrices)


def _correlated(
    network: Network, model: Model, source: np.ndarray | None, target: np.ndarray | None
) -> CorrelatedNetwork:
    """Give a network whole matrices. Where one is None, it is made from the points' own blocks."""
    count, dimension = network.count, network.dimension
    parts = {field.name: getattr(network, field.name) for field in fields(Network)}
    sides = [network.source_covariance, network.target_covariance]
    roots = np.repeat(np.broadcast_to(network.weight, count) ** -0.5, dimension)
    for name, matrix, own in zip(("source_matrix", "target_matrix"), (source, target), sides):
        if own is not None:
            whole = from_blocks(blocks.stacked(own, dimension, count)) if matrix is None else matrix
            if model.plan_and_height and dimension == len(APART):
                whole = whole * np.tile(APART, (count, count))
            parts[name] = whole if (roots == 1).all() else whole * np.outer(roots, roots)
    total = blocks.stacked(network.covariance(np.eye(dimension) * network.rough_scale, True), dimension, count)
    variances = np.linalg.eigvalsh(total) * np.reshape(network.weight, (-1, 1))
    usual = usual_variance(variances.mean(1))
    if (fixed := variances[:, 0] < _EXACT * usual).any():
        parts["target_covariance"] = blocks.add(usual * fixed, np.zeros(1) if sides[1] is None else sides[1], dimension)
    return CorrelatedNetwork(**parts)


def diagonal_blocks(matrix: np.ndarray, dimension: int) -> np.ndarray:
    """Return each point's own (d, d) part of a matrix, stacked."""
    count = len(matrix) // dimension
    return np.einsum("nanb->nab", matrix.reshape(count, dimension, count, dimension)).copy()


def from_blocks(stacked: np.ndarray) -> np.ndarray:
    """Return the matrix that has (n, d, d) blocks on its diagonal, and nothing else."""
    count, dimension, _ = stacked.shape
    matrix = np.zeros((count, dimension, count, dimension))
    matrix[np.arange(count), :, np.arange(count)] = stacked
    return matrix.reshape(count * dimension, -1)


def _side(
    covariance: ArrayLike | None, sigma: ArrayLike | None, side: str, shape: tuple[int, ...], progress: Progress
) -> tuple[np.ndarray | None, ArrayLike | None]:
    """Return one system's matrix, or None if its points' own accuracy says it all; and that accuracy."""
    if covariance is None:
        return None, sigma
    (count, dimension), name = shape, f"{side}_covariance"
    if sigma is not None:
        message = tr("Both “{first}” and “{second}” are given. A covariance matrix holds the sigmas: give it alone.")
        raise InputError(message.format(first=f"{side}_sigma", second=name))
    require_size(count * dimension)
    progress(0)
    matrix = clean_covariance(covariance, name)
    if len(matrix) != count * dimension:
        message = tr("“{name}” has the shape {shape}. Give one of: {shapes}.")
        raise InputError(message.format(name=name, shape=matrix.shape, shapes=(count * dimension,) * 2))
    own = diagonal_blocks(matrix, dimension)
    variances = np.linalg.eigvalsh(own)
    regular = (variances[:, 0] >= SINGULAR * variances[:, -1]).all()
    return None if regular and np.count_nonzero(own) == np.count_nonzero(matrix) else matrix, own
