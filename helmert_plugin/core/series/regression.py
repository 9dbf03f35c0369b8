"""Fit the terms to each track by generalised least squares, and test sums of them."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from .flicker import Flicker, Innovations
from .levels import hotelling_values
from .noise import variances_in_time
from .terms import Term, Terms, inverse_normals, least_squares_residuals
from .tracks import Tracks, onwards, robust_variance

_LEAST_NOISE = 1e-4  # An estimated variance is at least this share of the stated one, so exact data can be tested.
_NEW = 1e-7  # A shape of which the terms leave a smaller share is one of them already.
_WANDER = 3.0  # Pure flicker noise scatters about twice as widely as from one epoch to the next. More is movement.
_KINK_READINGS = 3  # A rate takes so many readings on either side of its change; fewer make a jump.


class Estimate(NamedTuple):
    """The (n, d) sizes of something, their (n, d, d) covariances and their (n,) test statistics."""

    sizes: np.ndarray
    covariances: np.ndarray
    statistic: np.ndarray


class Regression:
    """Each component has its own `ratios` (n, d) of flicker to white noise, and so its own normal equations.

    Where the noise is `estimated` (n,), its covariance between the components comes from the whitened residuals.
    Elsewhere it is the stated one.
    """

    def __init__(
        self, tracks: Tracks, terms: Terms, ratios: np.ndarray, estimated: np.ndarray, progress: Progress
    ) -> None:
        self.tracks, self.terms, self.ratios, self.estimated = tracks, terms, ratios, estimated
        self.design = terms.design(tracks.times)
        self.degrees_of_freedom = tracks.counts - terms.counts
        self.bends = self._likeliest_bends()
        columns = np.concatenate([self.design, self.bends.design(tracks.times)], axis=1).T[:, :, None]
        columns = np.concatenate(
            [np.broadcast_to(columns, (*columns.shape[:2], *ratios.T.shape)), tracks.positions.T[:, None]], axis=1
        )
        white, unit = variances_in_time(tracks)
        self._flicker = Flicker(tracks.times)
        blocks = self._flicker.filter(np.ascontiguousarray(columns), white, ratios.T * unit, progress)
        self._filtered = Innovations(*map(np.concatenate, zip(*blocks)))
        whitened, unknowns = self._filtered.whitened().swapaxes(0, 1), self.design.shape[1]
        design, self._bends, positions = np.split(whitened, [unknowns, whitened.shape[2] - 1], axis=2)
        self.cofactors = inverse_normals(design @ design.swapaxes(2, 3))
        self.unknowns = (positions @ design.swapaxes(2, 3) @ self.cofactors)[:, :, 0]
        left = (positions - self.unknowns[:, :, None] @ design)[:, :, 0]
        self._bend_sums = (self._bends @ left[..., None])[..., 0], self._bends @ design.swapaxes(2, 3)
        self.squares = left @ left.swapaxes(1, 2)

    @cached_property
    def noise(self) -> np.ndarray:
        """The (n, d, d) covariances of the white noise in a reading of weight 1."""
        found = self._floored(self.squares / np.maximum(self.degrees_of_freedom, 1)[:, None, None])
        return np.where(self.estimated[:, None, None], found, self.tracks.shapes)

    def _floored(self, covariances: np.ndarray) -> np.ndarray:
        """Raise estimated (n, d, d) covariances to what the coordinates' digits can show, and keep them regular."""
        lacking = np.maximum(self.tracks.resolution - np.einsum("naa->na", covariances), 0) + _LEAST_NOISE
        return covariances + lacking[..., None] * np.eye(lacking.shape[1])

    @cached_property
    def misfit(self) -> np.ndarray:
        """The weighted sums of the squared residuals, by the stated accuracy."""
        return np.einsum("nab,nab->n", self.squares, np.linalg.inv(self.tracks.shapes))

    @cached_property
    def _residuals(self) -> np.ndarray:
        return self.tracks.positions - self.curves()

    @cached_property
    def _spread(self) -> np.ndarray:
        squares = self._residuals * self.tracks.weights[:, None] @ self._residuals.swapaxes(1, 2)
        return squares / np.maximum(self.degrees_of_freedom, 1)[:, None, None]

    @cached_property
    def wandering(self) -> np.ndarray:
        """The ratio of the residuals' variance to the most that noise can give, in each point's worst component."""
        quick = robust_variance(*self.tracks.bends(self._residuals), self.tracks.stated)
        return (np.einsum("naa->na", self._spread) / quick).max(1) / _WANDER**2

    @cached_property
    def scatter(self) -> np.ndarray:
        """The (n, d, d) covariances of a reading of weight 1, with its flicker noise but no irregular movement."""
        return self._floored(self._spread / np.maximum(self.wandering, 1)[:, None, None])

    def critical(self, alpha: np.ndarray | float, further: int = 0) -> np.ndarray:
        """Return each point's critical value for one vector, in a model with `further` terms."""
        return hotelling_values(
            alpha, self.ratios.shape[1], np.where(self.estimated, self.degrees_of_freedom - further, np.inf)
        )

    def curves(self, chosen: np.ndarray | bool = True) -> np.ndarray:
        """Return the (n, d, E) sums of the terms in an (n, k) mask."""
        return self.unknowns @ (self.design * np.asarray(chosen)[..., None])

    def estimate(self, factors: np.ndarray) -> Estimate:
        """Estimate the sum of the terms' sizes with (n, k) factors."""
        sizes = np.einsum("nak,nk->na", self.unknowns, factors)
        deviations = np.sqrt(np.abs(np.einsum("nk,nakl,nl->na", factors, self.cofactors, factors)))
        statistic = self._squared((sizes / np.where(deviations > 0, deviations, np.inf))[..., None])[:, 0]
        return Estimate(sizes, self.noise * deviations[:, :, None] * deviations[:, None], statistic)

    @cached_property
    def statistics(self) -> np.ndarray:
        """The (n, k) test statistics of the single terms."""
        deviations = np.sqrt(np.abs(np.einsum("nakk->nak", self.cofactors)))
        return self._squared(self.unknowns / np.where(deviations > 0, deviations, np.inf))

    def bend_statistics(self) -> np.ndarray:
        """Return the statistic that each of `bends` would have as a further term."""
        return self._further(*self._bend_sums, (self._bends**2).sum(3))

    def jump_statistics(self, progress: Progress) -> np.ndarray:
        """Return the (n, E) statistics that a jump just before each reading would have as a further term."""
        unknowns = self.design.shape[1]
        kept = self._filtered._replace(errors=self._filtered.errors[:, [*range(unknowns), -1]])
        products, norms = self._flicker.steps(kept, progress)
        products = products.transpose(3, 2, 0, 1)
        mixed = products[..., :-1]
        sums = products[..., -1] - (mixed @ self.unknowns[..., None])[..., 0]
        return self._further(sums, mixed, norms.T) * self.tracks.seen

    def _further(self, sums: np.ndarray, mixed: np.ndarray, norms: np.ndarray) -> np.ndarray:
        """Test shapes s from sᵀC⁻¹v (n, d, s), sᵀC⁻¹A (n, d, s, k) and sᵀC⁻¹s (n, d, s)."""
        left = norms - (mixed @ self.cofactors * mixed).sum(3)
        gains = self._squared(sums / np.sqrt(np.where(left > _NEW * norms, left, np.inf)))
        # An estimated noise holds the shape itself: estimate it without.
        degrees_of_freedom = self.degrees_of_freedom[:, None]
        studentised = gains * (degrees_of_freedom - 1) / np.maximum(degrees_of_freedom - gains, _NEW)
        return np.where(self.estimated[:, None], studentised, gains)

    def _squared(self, whitened: np.ndarray) -> np.ndarray:
        """Return zᵀ·noise⁻¹·z for (n, d, s) values z."""
        return (np.linalg.inv(self.noise) @ whitened * whitened).sum(1)

    def _likeliest_bends(self) -> Terms:
        """Return a parabola, and the change of rate that would explain most under white noise."""
        tracks, design = self.tracks, self.design
        start, end = (tracks.times[epochs] for epochs in tracks.ends)
        times, weights = (tracks.times - end[:, None])[:, None], tracks.weights[:, None]

        def ramps(values: np.ndarray) -> np.ndarray:
            return onwards(weights * values * times) - times * onwards(weights * values)

        mixed, norms = ramps(design), (ramps(times) - times * ramps(np.ones(1)))[:, 0]
        left = norms - (inverse_normals(design * weights @ design.swapaxes(1, 2)) @ mixed * mixed).sum(1)
        sums = ramps(least_squares_residuals(design, tracks.weights, tracks.positions))
        before = np.cumsum(tracks.seen, axis=1)
        possible = tracks.seen & (np.minimum(before, tracks.counts[:, None] - before) >= _KINK_READINGS)
        gains = (sums**2).sum(1) / np.where(possible & (left > _NEW * norms), left, np.inf)
        kinds = np.column_stack([np.full(len(start), Term.CURVE), np.where(possible.any(1), Term.KINK, Term.NONE)])
        return Terms(kinds, np.column_stack([(start + end) / 2, tracks.times[gains.argmax(1)]]))
