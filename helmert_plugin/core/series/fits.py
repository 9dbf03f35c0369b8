"""Fit all epochs at once to positions that are known without error.

The closed form of the model gives each epoch's matrix, and Gauss–Newton steps allow for errors that differ by
direction. Arrays have the epochs along the first axis and the points along the second.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.geometry import spans, spreads
from ..models import Model
from .terms import inverse_normals

BLIND = 1e-6  # A position that keeps a smaller share of its variance is unchecked: what shows there is rounding.
_STEPS = 2  # The closed form is within the noise of the minimum, and each step squares its relative error.
_SPREAD = 0.01  # Points that spread by a smaller share of their variance are one point, as far as a fit can tell.
_ROUND = 1e-9  # A covariance that differs from a circle's by this share does so by rounding.


class EpochFits:
    """The fits of (E, n, d) `coordinates` with (E, n, d, d) `covariances` to the (n, d) `target`, on `in_fit` (E, n).

    An epoch that is not `tied` has too few points in the fit, and its values mean nothing.
    """

    def __init__(
        self, model: Model, coordinates: np.ndarray, covariances: np.ndarray, target: np.ndarray, in_fit: np.ndarray
    ) -> None:
        self.model, self._covariances, identity = model, covariances, np.eye(model.dimension)
        variances = mean_variances(covariances)
        shares = in_fit / variances
        shares /= np.where(in_fit.any(1), shares.sum(1), 1)[:, None]
        shares *= model.translates
        self._centres, self._shifts = np.einsum("en,ena->ea", shares, coordinates), shares @ target
        self._source, goal = coordinates - self._centres[:, None], target - self._shifts[:, None]
        weighted = self._source * shares[..., None]
        sxx, syx, syy = (
            first.swapaxes(1, 2) @ second
            for first, second in ((self._source, weighted), (goal, weighted), (goal, goal * shares[..., None]))
        )
        least = _SPREAD * variances.min(1)
        self.tied = (in_fit.sum(1) > model.rank) & spans(sxx, model, least) & spans(syy, model, 0.0)
        if model.plan_and_height:  # Its inclined plane takes points that are not on one line.
            self.tied &= spreads(sxx[:, :2, :2], 2, least)
        self.in_fit = in_fit & self.tied[:, None]
        sxx[~self.tied] = syx[~self.tied] = identity
        self.matrices, self._target = model.solve(sxx, syx), target
        circles = (np.abs(covariances - variances[..., None, None] * identity) <= _ROUND * variances.min()).all()
        for _ in range(_STEPS if model.unknowns and not (circles and model.conformal) else 0):
            self._step()

    def _step(self) -> None:
        gradient = np.einsum("enau,ena->eu", self._weighted_design, self.residuals)
        change, dimension = -np.einsum("euv,ev->eu", self._cofactors, gradient), self.model.dimension
        moved = self.matrices + np.einsum("eu,euab->eab", change[:, :-dimension], self._derivatives)
        self.matrices = self.model.solve(np.broadcast_to(np.eye(dimension), moved.shape), moved)
        self._shifts = self._shifts + change[:, -dimension:]
        del self.residuals  # The weights and the design hardly change with the step, and are kept.

    @cached_property
    def residuals(self) -> np.ndarray:
        """Transformed coordinates minus target, shape (E, n, d)."""
        return self._source @ self.matrices.swapaxes(1, 2) - (self._target - self._shifts[:, None])

    def back(self, epoch: int, positions: np.ndarray) -> np.ndarray:
        """Take (n, d) positions from the target's frame to that of an epoch."""
        return (positions - self._shifts[epoch]) @ np.linalg.inv(self.matrices[epoch]).T + self._centres[epoch]

    @cached_property
    def own(self) -> np.ndarray:
        """The covariances of the coordinates, in the target's frame."""
        epochs, count, dimension = self._source.shape
        both = np.einsum("eac,ebd->ecdab", self.matrices, self.matrices).reshape(epochs, dimension**2, dimension**2)
        return (self._covariances.reshape(epochs, count, -1) @ both).reshape(self._covariances.shape)

    @cached_property
    def weights(self) -> np.ndarray:
        """P, which is 0 outside the fit."""
        return inverses(self.own) * self.in_fit[..., None, None]

    @cached_property
    def _derivatives(self) -> np.ndarray:
        return np.array([self.model.derivatives(matrix) for matrix in self.matrices])

    @cached_property
    def _design(self) -> np.ndarray:
        """J, shape (E, n, d, u)."""
        epochs, count, dimension = self._source.shape
        shaping = self._derivatives.shape[1]
        design = np.zeros((epochs, count, dimension, self.model.unknowns))
        table = self._derivatives.transpose(0, 3, 2, 1).reshape(epochs, dimension, dimension * shaping)
        design[..., :shaping] = (self._source @ table).reshape(epochs, count, dimension, shaping)
        if self.model.translates:
            design[..., shaping:] = np.eye(dimension)
        return design

    @cached_property
    def _weighted_design(self) -> np.ndarray:
        return self.weights @ self._design

    @cached_property
    def _cofactors(self) -> np.ndarray:
        """Q, shape (E, u, u)."""
        epochs, count, dimension, unknowns = self._design.shape
        first, second = (
            each.reshape(epochs, count * dimension, unknowns) for each in (self._design, self._weighted_design)
        )
        return inverse_normals(first.swapaxes(1, 2) @ second)

    @cached_property
    def covariances(self) -> np.ndarray:
        """Those of the residuals: P⁻¹ - JQJᵀ in the fit, and P⁻¹ + JQJᵀ outside it. None is quite singular."""
        fitted = self._design @ self._cofactors[:, None] @ self._design.swapaxes(2, 3)
        return self.own * (1 + BLIND) + fitted * np.where(self.in_fit, -1.0, 1.0)[..., None, None]

    @cached_property
    def redundancy(self) -> np.ndarray:
        """The variance of each residual over that of its coordinates. It is above 1 outside the fit."""
        return mean_variances(self.covariances) / mean_variances(self.own) - BLIND


def mean_variances(covariances: np.ndarray) -> np.ndarray:
    """Return the means of the diagonals of stacked matrices."""
    return np.einsum("...aa->...", covariances) / covariances.shape[-1]


def inverses(covariances: np.ndarray) -> np.ndarray:
    """Invert stacked covariance matrices by closed forms, which is several times faster than LAPACK."""
    dimension = covariances.shape[-1]
    flat = np.moveaxis(covariances.reshape(-1, dimension, dimension), 0, 2)
    return np.moveaxis(blocks.inverse(flat), 2, 0).reshape(covariances.shape)


def squared_lengths(vectors: np.ndarray, covariances: np.ndarray) -> np.ndarray:
    """Return vᵀC⁻¹v for stacked vectors and matrices."""
    return np.einsum("...a,...ab,...b->...", vectors, inverses(covariances), vectors)
