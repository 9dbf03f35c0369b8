"""The least-squares adjustment, with errors in both systems (Gauss–Helmert)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from . import blocks
from .errors import GeometryError
from .geometry import Moments, moments, spans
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
    reduced: np.ndarray
    matrix: np.ndarray
    shift: np.ndarray
    converged: bool = True

    @cached_property
    def residuals(self) -> np.ndarray:
        """Transformed source minus target, shape (d, n)."""
        values = self.matrix @ self.reduced
        values += self.shift[:, None]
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
        if self.size == self.network.count and self.weights.shape == (1,):
            return float(self.weights[0] * np.vdot(self.residuals, self.residuals))
        return float(self.squares @ self.used)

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
        return _invert_normal(self._normal(homogeneous(self.reduced)))

    @cached_property
    def affine_cofactor(self) -> np.ndarray:
        """Q for the elements of [matrix | shift], row by row: one form for every model."""
        flat = self.basis.reshape(len(self.basis), -1)
        return flat.T @ self.cofactor @ flat

    def _normal(self, places: np.ndarray) -> np.ndarray:
        weights = self.weights * self.used
        if weights.ndim == 1:
            sums = blocks.products(places * weights, places)
            return np.einsum("paj,qaj->pq", self.basis @ sums, self.basis)
        size = len(places)
        outer = (places[:, None] * places).reshape(size * size, -1)
        sums = (weights.reshape(-1, weights.shape[-1]) @ outer.T).reshape(size - 1, size - 1, size, size)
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
        pulls, places = self.pulls()
        flat = self.basis.reshape(len(self.basis), -1)
        gradient = flat @ blocks.products(pulls, places).ravel()
        change = -_invert_normal(self._normal(places)) @ gradient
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
    first, second = np.triu_indices(dimension + 1)
    factors = (table[:, :, first, second] + table[:, :, second, first]) / np.where(first == second, 2, 1)
    terms = np.empty((len(first), count))
    rows = [*reduced, 1.0]
    for term, i, j in zip(terms, first, second):
        np.multiply(rows[i], rows[j], out=term)
    return (factors.reshape(dimension**2, -1) @ terms).reshape(dimension, dimension, count)


def adjust(network: Network, model: Model, used: np.ndarray, progress: Progress = no_progress) -> Solution:
    """Minimise the sum of vᵀPv over the points marked `used`. Raise GeometryError if they cannot carry the model."""
    count = np.count_nonzero(used)
    if count <= model.rank:
        raise _undetermined()
    plain = network.plain_weights(model.scale)
    sums, reduced = moments(network.x, network.y, None if plain.size == 1 and count == network.count else plain * used)
    if not spans(sums.sxx, model.rank, network.rounding[0]):
        raise _undetermined()
    solution = Solution(
        network, model, used, sums.source_centre, reduced, model.solve(sums.sxx, sums.syx), sums.target_centre
    )
    if network.isotropic and (network.source_covariance is None or model.scale is not None):
        return solution  # P is a number per point and free of M: the closed form is the minimum.
    with np.errstate(all="ignore"):
        return _minimise(solution, sums, progress)


def _minimise(start: Solution, sums: Moments, progress: Progress) -> Solution:
    model = start.model
    width = np.linalg.eigvalsh(start.matrix @ sums.sxx @ start.matrix.T)[-max(model.rank, 1)]
    misfit = float(np.einsum("an,an->n", start.residuals, start.residuals) @ start.used) / start.size
    # The squared ratio of residuals to the network's width says how far from linear the problem is.
    curvature = misfit / width if model.rank else 0.0
    best = _descend(start, curvature, progress)
    if curvature > 1e-4:
        ring = [replace(start, matrix=matrix) for matrix in model.other_starts(sums.sxx, sums.syx)]
        for before, other, after in zip(ring[-1:] + ring, ring, ring[1:] + ring[:1]):
            if other.omega <= min(before.omega, after.omega):
                best = min(best, _descend(other, curvature, progress), key=lambda solution: solution.omega)
    if not np.isfinite(best.omega):
        raise _undetermined()
    return best


def _descend(solution: Solution, curvature: float, progress: Progress) -> Solution:
    for _ in range(_MOST_ITERATIONS):
        progress(0)
        try:
            change, fall = solution.step()
            trial = solution.moved(change)
            # What a further step could gain is about curvature times this one's gain.
            noise = solution.omega / solution.size
            if fall * min(1.0, 100 * curvature) <= 1e-16 * noise or fall <= solution.size * 1e-3 * _floor(solution):
                return trial
            for halving in range(1, 12):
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
    size = float(np.abs(solution.network.y[:, :100]).max()) * 1e-14
    return size**2 * float(blocks.mean_variance(solution.weights).min())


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
            "The points and their weights do not determine the model. Check the IDs and the sigmas, or choose a simpler model."
        )
    )
