"""The least-squares adjustment, with errors in both systems (Gauss–Helmert)."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Callable

import numpy as np

from . import blocks
from .errors import GeometryError
from .geometry import Moments, keeps_apart, moments, spans
from .meter import Meter
from .models import Model
from .network import Network
from .text import tr

Progress = Callable[[float], None]
_MOST_ITERATIONS = 100


def no_progress(share: float) -> None:
    """Stand in where the caller wants no progress."""


@dataclass(frozen=True, eq=False)
class Solution:
    """The fit `y ≈ matrix · (x - centre) + shift` on the points marked `used`, evaluated at all points.

    Its unknowns are the model's tangents at `matrix`, then the shift.
    """

    network: Network
    model: Model
    used: np.ndarray
    centre: np.ndarray
    matrix: np.ndarray
    shift: np.ndarray
    converged: bool = True

    def subset(self, rows: np.ndarray | slice) -> Solution:
        """Evaluate the same fit at some of the points."""
        return replace(self, network=self.network.subset(rows), used=self.used[rows])

    def parts(self) -> Iterator[Solution]:
        """Divide the points into stretches. Sums over them need no array as long as the network."""
        stretches = blocks.stretches(self.network.count)
        return map(self.subset, stretches) if len(stretches) > 1 else iter([self])

    @cached_property
    def reduced(self) -> np.ndarray:
        """The source points, taken from the centre."""
        return self.network.x - self.centre[:, None]

    @cached_property
    def residuals(self) -> np.ndarray:
        """Transformed source minus target, shape (d, n)."""
        values = self.matrix @ self.network.x
        values += (self.shift - self.matrix @ self.centre)[:, None]
        values -= self.network.y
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
        return int(np.count_nonzero(self.used))

    @cached_property
    def omega(self) -> float:
        """The sum of vᵀPv over the fit."""
        if self.size == self.network.count and self.network.uniform and self.weights.ndim == 1:
            return float(self.weights[0] * sum(np.vdot(part.residuals, part.residuals) for part in self.parts()))
        return float(sum(part.squares @ part.used for part in self.parts()))

    @cached_property
    def precision(self) -> float:
        """The length by which floats may put a residual of the fit wrong."""
        return 1e-15 * max(float(np.abs(part.network.y * part.used).max()) for part in self.parts())

    @property
    def freedom(self) -> int:
        """The degrees of freedom."""
        return self.size * self.model.dimension - self.model.unknowns

    @cached_property
    def basis(self) -> np.ndarray:
        """The derivatives of [matrix | shift] by the unknowns, shape (u, d, d + 1)."""
        dimension, tangents = self.model.dimension, self.model.tangents(self.matrix)
        basis = np.zeros((self.model.unknowns, dimension, dimension + 1))
        basis[: len(tangents), :, :dimension] = tangents
        basis[len(tangents) :, :, dimension] = np.eye(dimension)
        return basis

    @cached_property
    def cofactor(self) -> np.ndarray:
        """Q, the inverse of the normal matrix."""
        return _invert_normal(sum(part._normal(part.reduced) for part in self.parts()))

    @cached_property
    def affine_cofactor(self) -> np.ndarray:
        """Q for the elements of [matrix | shift], row by row: one form for every model."""
        flat = self.basis.reshape(len(self.basis), -1)
        return flat.T @ self.cofactor @ flat

    def _normal(self, places: np.ndarray) -> np.ndarray:
        weights = self.weights * self.used
        if weights.ndim == 1:
            weighted, sums = places * weights, np.empty((len(places) + 1,) * 2)
            sums[:-1, :-1], sums[-1, -1] = blocks.products(weighted, places), weights.sum()
            sums[-1, :-1] = sums[:-1, -1] = weighted.sum(1)
            return np.einsum("paj,qaj->pq", self.basis @ sums, self.basis)
        dimension = len(places)
        sums = weights.reshape(dimension**2, -1) @ _terms(places).T
        sums = sums[:, _term_table(dimension)].reshape(dimension, dimension, dimension + 1, dimension + 1)
        flat = self.basis.reshape(len(self.basis), -1)
        return flat @ sums.transpose(0, 2, 1, 3).reshape(flat.shape[1], -1) @ flat.T

    def pulls(self) -> tuple[np.ndarray, np.ndarray]:
        """Return P·v and the corrected source points, homogeneous. Their products sum to half omega's gradient.

        The correction of the source points is what allows for P's dependence on M.
        """
        network = self.network
        pulls = blocks.times(self.weights * self.used, self.residuals)
        places = homogeneous(self.reduced)
        if network.source_covariance is not None:
            places[:-1] -= blocks.times(network.source_covariance / network.weight, self.matrix.T @ pulls)
        return pulls, places

    def step(self) -> tuple[np.ndarray, float]:
        """Return the Gauss–Newton change of [matrix | shift], and the fall in omega that it promises."""
        flat = self.basis.reshape(len(self.basis), -1)
        gradient, normal = np.zeros(len(flat)), np.zeros((len(flat), len(flat)))
        for part in self.parts():
            pulls, places = part.pulls()
            gradient += flat @ blocks.products(pulls, places).ravel()
            normal += part._normal(places[:-1])
        change = -_invert_normal(normal) @ gradient
        return (change @ flat).reshape(self.basis.shape[1:]), float(-change @ gradient)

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
    return blocks.by_stretches(lambda part: factors @ _terms(part), reduced).reshape(dimension, dimension, count)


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


def adjust(network: Network, model: Model, used: np.ndarray, progress: Progress = no_progress) -> Solution:
    """Minimise the sum of vᵀPv over the points marked `used`. Raise GeometryError if they cannot carry the model."""
    count = np.count_nonzero(used)
    if count <= model.rank:
        raise _undetermined()
    tick = Meter(progress).creep
    tick()
    plain = network.plain_weights(model.scale)
    sums = moments(network.x, network.y, None if plain.size == 1 and count == network.count else plain * used)
    if not spans(sums.sxx, model.rank, network.rounding[0]):
        raise _undetermined()
    solution = Solution(network, model, used, sums.source_centre, model.solve(sums.sxx, sums.syx), sums.target_centre)
    if not keeps_apart(network, model, sums.sxx, solution.matrix, solution.shift):
        raise _undetermined()
    if network.isotropic and (network.source_covariance is None or model.scale is not None):
        return solution  # P is a number per point and free of M: the closed form is the minimum.
    if model.conformal and network.variance_ratio is not None:
        return _rescaled(solution, sums, network.variance_ratio)
    with np.errstate(all="ignore"):
        return _minimise(solution, sums, tick)


def _rescaled(start: Solution, sums: Moments, ratio: float) -> Solution:
    """Deming's regression: with one ratio of target to source variance, the best scale solves a quadratic."""
    sxx, plain_scale = float(np.trace(sums.sxx)), float(np.linalg.norm(start.matrix[0]))
    mixed, half = plain_scale * sxx, (sums.target_spread - ratio * sxx) / 2
    root = math.hypot(half, mixed * math.sqrt(ratio))
    scale = (half + root) / mixed if half > 0 else ratio * mixed / (root - half)
    return replace(start, matrix=start.matrix * (scale / plain_scale))


def _minimise(start: Solution, sums: Moments, tick: Callable[[], None]) -> Solution:
    model = start.model
    width = np.linalg.eigvalsh(start.matrix @ sums.sxx @ start.matrix.T)[-max(model.rank, 1)]
    misfit = float(sum(blocks.quadratic(part.used, part.residuals).sum() for part in start.parts())) / start.size
    # The squared ratio of residuals to the network's width says how far from linear the problem is.
    curvature = misfit / width if model.rank else 0.0
    best = _descend(start, curvature, tick)
    if curvature > 1e-4:
        ring = [replace(start, matrix=matrix) for matrix in model.other_starts(sums.sxx, sums.syx)]
        for before, other, after in zip(ring[-1:] + ring, ring, ring[1:] + ring[:1]):
            tick()
            if other.omega <= min(before.omega, after.omega):
                best = min(best, _descend(other, curvature, tick), key=lambda solution: solution.omega)
    if not np.isfinite(best.omega):
        raise _undetermined()
    return best


def _descend(solution: Solution, curvature: float, tick: Callable[[], None]) -> Solution:
    for _ in range(_MOST_ITERATIONS):
        tick()
        try:
            change, fall = solution.step()
            trial = solution.moved(change)
            # What a further step could gain is about curvature times this one's gain.
            tick()
            noise = solution.omega / solution.size
            if fall * min(1.0, 100 * curvature) <= 1e-16 * noise or fall <= solution.size * 1e-3 * _floor(solution):
                return trial
            for halving in range(1, 12):
                tick()
                if trial.omega <= solution.omega * (1 + 1e-12):
                    break
                trial = solution.moved(change / 2**halving)
            else:
                return solution  # Rounding hides any further gain.
        except (GeometryError, np.linalg.LinAlgError):
            break
        solution = trial
    return replace(solution, converged=False)


def _floor(solution: Solution) -> float:
    """The vᵀPv of a point that is off by a float's precision."""
    return (10 * solution.precision) ** 2 * float(blocks.mean_variance(next(solution.parts()).weights).min())


def _invert_normal(normal: np.ndarray) -> np.ndarray:
    diagonal = np.diag(normal)
    if not (np.isfinite(normal).all() and (diagonal > 0).all()):
        raise _undetermined()
    scaling = np.outer(diagonal**-0.5, diagonal**-0.5)
    try:
        return np.linalg.inv(normal * scaling) * scaling
    except np.linalg.LinAlgError as error:
        raise _undetermined() from error


def _undetermined() -> GeometryError:
    return GeometryError(
        tr(
            "The points and their weights do not determine the model. "
            "Check the IDs and the sigmas, or choose a simpler model."
        )
    )
