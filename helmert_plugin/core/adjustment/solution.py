"""A fit with its residuals v, weights P and cofactors Q, in the notation of the Gauss–Helmert model."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from ..errors import GeometryError
from ..models import Model
from ..text import tr
from . import blocks
from .incomplete import observed
from .network import Network

FLOAT_PRECISION = 1e-15  # The relative error of a residual: a few roundings of a float.


@dataclass(frozen=True, eq=False)
class Solution:
    """The fit `target ≈ matrix · (source - centre) + shift` on the points marked `in_fit`, evaluated at all points.

    Its unknowns are those of the model's `derivatives` at `matrix`, then the shift if the model `translates`.
    """

    network: Network
    model: Model
    in_fit: np.ndarray
    centre: np.ndarray
    matrix: np.ndarray
    shift: np.ndarray
    converged: bool = True

    def subset(self, rows: np.ndarray | slice) -> Solution:
        """Evaluate the same fit at some of the points."""
        return replace(self, network=self.network.subset(rows), in_fit=self.in_fit[rows])

    def chunks(self) -> Iterator[Solution]:
        """Divide the points into chunks. Sums over them need no array as long as the network."""
        chunks = blocks.chunks(self.network.count)
        return map(self.subset, chunks) if len(chunks) > 1 else iter([self])

    @cached_property
    def observed(self) -> np.ndarray:
        """Which coordinates both systems have, shape (d, n). Only a site calibration may lack any."""
        return observed(self.network)

    @property
    def coordinates(self) -> np.ndarray | int:
        """How many coordinates each point has."""
        return self.model.dimension

    def where_observed(self, values: np.ndarray, other: float = np.nan) -> np.ndarray:
        """Put `other` into (d, n) vectors or (d, d, n) blocks where a point lacks the coordinate."""
        return values

    @cached_property
    def reduced(self) -> np.ndarray:
        """The source points, taken from the centre."""
        return self.network.source - self.centre[:, None]

    @cached_property
    def residuals(self) -> np.ndarray:
        """Transformed source minus target, shape (d, n)."""
        return self._differences()

    def _differences(self) -> np.ndarray:
        values = self.matrix @ self.network.source
        values += (self.shift - self.matrix @ self.centre)[:, None]
        values -= self.network.target
        return values

    @cached_property
    def covariance(self) -> np.ndarray:
        """P⁻¹, as blocks."""
        return self.network.covariance(self.matrix, self.model.conformal)

    @cached_property
    def weights(self) -> np.ndarray:
        """P, as blocks."""
        return blocks.inverse(self.covariance)

    @cached_property
    def squares(self) -> np.ndarray:
        """Each point's vᵀPv."""
        return blocks.quadratic(self.weights, self.residuals)

    @cached_property
    def size(self) -> int:
        """The number of points in the fit."""
        return int(np.count_nonzero(self.in_fit))

    @cached_property
    def omega(self) -> float:
        """Ω, the sum of vᵀPv over the fit."""
        if self.size == self.network.count and self.network.uniform and self.weights.ndim == 1:
            return float(self.weights[0] * sum(np.vdot(part.residuals, part.residuals) for part in self.chunks()))
        return float(sum(part.squares @ part.in_fit for part in self.chunks()))

    @cached_property
    def precision(self) -> float:
        """The length by which floats may put a residual of the fit wrong."""
        return FLOAT_PRECISION * max(float(np.abs(part.network.target * part.in_fit).max()) for part in self.chunks())

    @property
    def degrees_of_freedom(self) -> int:
        """The degrees of freedom."""
        return self.size * self.model.dimension - self.model.unknowns

    @cached_property
    def jacobian(self) -> np.ndarray:
        """The derivatives of [matrix | shift] by the unknowns, shape (u, d, d + 1)."""
        dimension, derivatives = self.model.dimension, self.model.derivatives(self.matrix)
        jacobian = np.zeros((self.model.unknowns, dimension, dimension + 1))
        jacobian[: len(derivatives), :, :dimension] = derivatives
        if self.model.translates:
            jacobian[len(derivatives) :, :, dimension] = np.eye(dimension)
        return jacobian

    @property
    def _flat_jacobian(self) -> np.ndarray:
        dimension = self.model.dimension
        return self.jacobian.reshape(-1, dimension * (dimension + 1))

    @cached_property
    def cofactor(self) -> np.ndarray:
        """Q, the inverse of the normal matrix."""
        return _invert_normal(sum(part._normal(part.reduced) for part in self.chunks()))

    @cached_property
    def affine_cofactor(self) -> np.ndarray:
        """Q for the elements of [matrix | shift], row by row: one form for every model."""
        flat = self._flat_jacobian
        return flat.T @ self.cofactor @ flat

    def scaled_cofactor(self, variance_factor: float) -> np.ndarray:
        """Return the covariance of the unknowns, given sigma0²."""
        return variance_factor * self.cofactor

    def affine_covariance(self, variance_factor: float) -> np.ndarray:
        """Return the covariance of the elements of [matrix | shift], given sigma0²."""
        return self._flat_jacobian.T @ self.scaled_cofactor(variance_factor) @ self._flat_jacobian

    def _normal(self, adjusted: np.ndarray) -> np.ndarray:
        weights = self.weights * self.in_fit
        if weights.ndim == 1:
            weighted, sums = adjusted * weights, np.empty((len(adjusted) + 1,) * 2)
            sums[:-1, :-1], sums[-1, -1] = blocks.products(weighted, adjusted), weights.sum()
            sums[-1, :-1] = sums[:-1, -1] = weighted.sum(1)
            return np.einsum("paj,qaj->pq", self.jacobian @ sums, self.jacobian)
        dimension = len(adjusted)
        sums = weights.reshape(dimension**2, -1) @ _terms(adjusted).T
        sums = sums[:, _term_table(dimension)].reshape(dimension, dimension, dimension + 1, dimension + 1)
        flat = self._flat_jacobian
        return flat @ sums.transpose(0, 2, 1, 3).reshape(flat.shape[1], -1) @ flat.T

    def correlates(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the correlates k = P·v, and the adjusted source points in homogeneous form.

        Their products sum to half the gradient of Ω. Adjusting the source points, by -Σsource·Mᵀ·k, is what allows
        for P's dependence on M.
        """
        network = self.network
        correlates = blocks.times(self.weights * self.in_fit, self.residuals)
        adjusted = homogeneous(self.reduced)
        if network.source_covariance is not None:
            adjusted[:-1] -= blocks.times(network.source_covariance / network.weight, self.matrix.T @ correlates)
        return correlates, adjusted

    def step(self) -> tuple[np.ndarray, float]:
        """Return the Gauss–Newton change of [matrix | shift], and the fall in omega that it promises."""
        flat = self._flat_jacobian
        gradient, normal = np.zeros(len(flat)), np.zeros((len(flat), len(flat)))
        for part in self.chunks():
            correlates, adjusted = part.correlates()
            gradient += flat @ blocks.products(correlates, adjusted).ravel()
            normal += part._normal(adjusted[:-1])
        change = -_invert_normal(normal) @ gradient
        return (change @ flat).reshape(self.jacobian.shape[1:]), float(-change @ gradient)

    def moved(self, change: np.ndarray) -> Solution:
        """Apply a change of [matrix | shift], and return to the nearest matrix that the model allows."""
        matrix = self.model.solve(np.eye(self.model.dimension), self.matrix + change[:, :-1])
        return replace(self, matrix=matrix, shift=self.shift + change[:, -1])


def homogeneous(reduced: np.ndarray) -> np.ndarray:
    """Append a row of ones to (d, n) points."""
    return np.concatenate([reduced, np.ones((1, reduced.shape[1]))])


def propagated(affine_covariance: np.ndarray, reduced: np.ndarray) -> np.ndarray:
    """Return J·Q·Jᵀ, as full blocks, at (d, n) points taken from the centre of the fit."""
    dimension, count = reduced.shape
    table = affine_covariance.reshape(dimension, dimension + 1, dimension, dimension + 1).transpose(0, 2, 1, 3)
    rows = _term_table(dimension).ravel()
    factors = table.reshape(dimension**2, -1) @ np.eye(rows[-1] + 1)[rows]
    return blocks.by_chunks(lambda part: factors @ _terms(part), reduced).reshape(dimension, dimension, count)


def _terms(reduced: np.ndarray) -> np.ndarray:
    """Return the different products of two homogeneous coordinates, one a row."""
    pairs = list(itertools.combinations_with_replacement([*reduced, 1.0], 2))
    terms = np.empty((len(pairs), reduced.shape[1]))
    for term, pair in zip(terms, pairs):
        np.multiply(*pair, out=term)
    return terms


@lru_cache
def _term_table(dimension: int) -> np.ndarray:
    """Return for two homogeneous coordinates the row of their product in `_terms`."""
    table = np.empty((dimension + 1, dimension + 1), int)
    first, second = np.triu_indices(dimension + 1)
    table[first, second] = table[second, first] = np.arange(len(first))
    return table


def _invert_normal(normal: np.ndarray) -> np.ndarray:
    diagonal = np.diag(normal)
    if not (np.isfinite(normal).all() and (diagonal > 0).all()):
        raise undetermined()
    scaling = np.outer(diagonal**-0.5, diagonal**-0.5)
    try:
        return np.linalg.inv(normal * scaling) * scaling
    except np.linalg.LinAlgError as error:
        raise undetermined() from error


def undetermined() -> GeometryError:
    """Make the error for a normal matrix that has no inverse."""
    return GeometryError(
        tr(
            "The points and their weights do not determine the model. "
            "Check the IDs and the sigmas, or choose a simpler model."
        )
    )
