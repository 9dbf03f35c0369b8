"""Each point's velocity over a few campaigns, and whether a steady rate describes its movement."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .fits import BLIND
from .levels import critical_values
from .result import Jump
from .terms import least_squares_residuals
from .ties import Ties
from .tracks import onwards

_NO_STEP = 1e-9  # A step of which the line leaves a smaller share is no step.


class Trends:
    """A straight line, with a free intercept, through each point's positions. NaN marks what cannot be known."""

    def __init__(self, ties: Ties) -> None:
        self.ties, self.alpha = ties, ties.survey.settings.alpha
        self.counts = ties.seen.sum(1)
        self.dimension = ties.moves.shape[2]
        # Any weights give true sigmas, since `Ties.covariances` is exact; these are close to the best.
        variances = np.einsum("neaa->ne", self._generous) / self.dimension
        self.weights = np.where(ties.seen, 1 / np.where(ties.seen, variances, 1), 0)
        times = ties.survey.times
        self.times = (
            times - _ratio(self.weights @ (times - times[0]), self.weights.sum(1))[:, None] - times[0]
        ) * ties.seen
        self.velocities, self.covariances, self.statistic, ranks = self._estimate(self.times, self.counts >= 2)
        self.critical = self.critical_at(self.alpha, ranks)
        self.moving = self.statistic > self.critical

    def critical_at(self, alpha: np.ndarray | float, ranks: np.ndarray | int) -> np.ndarray:
        """Return the critical values of tests in so many directions."""
        return critical_values(alpha, ranks, self.ties.survey.degrees_of_freedom)

    @cached_property
    def _generous(self) -> np.ndarray:
        """Covariances that are large enough to treat the epochs as independent."""
        ties = self.ties
        covariances = ties.own + ties.own_fit_errors + ties.reference_fit_errors
        fits = np.maximum(ties.seen.sum(1) - 1, 1)[:, None, None]
        covariances[:, ties.survey.reference] += np.einsum("ne,neab->nab", ties.seen, ties.reference_fit_errors) / fits
        return covariances

    def _estimate(self, shape: np.ndarray, known: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Return the size of an (n, E) shape in the movement, its covariance, and its test's statistic and rank."""
        factors = _ratio(self.weights * shape, (self.weights * shape**2).sum(1, keepdims=True))
        return self._combine(factors, known)

    def _combine(self, factors: np.ndarray, known: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Return the same for Σ factor · position."""
        factors = factors * known[:, None]
        sizes, covariances = np.einsum("ne,nea->na", factors, self.ties.moves), self.ties.covariances(factors)
        variances, axes = np.linalg.eigh(covariances)
        # A datum point that nothing checks has no variance, and no movement either.
        seen = variances > BLIND * np.einsum("ne,neaa->n", factors**2, self.ties.own)[:, None] / self.dimension
        squares = (np.einsum("nab,na->nb", axes, sizes) ** 2 / np.where(seen, variances, np.inf)).sum(1)
        sizes[~known], covariances[~known] = np.nan, np.nan
        return sizes, covariances, np.where(seen.any(1), squares, np.nan), seen.sum(1)

    def departures(self) -> np.ndarray:
        """Tell for each point and epoch whether it differs from the point's earliest position."""
        seen, rows = self.ties.seen, np.arange(len(self.counts))
        earliest, departed = seen.argmax(1), np.zeros_like(seen)
        for index in range(1, seen.shape[1]):
            factors = np.zeros(seen.shape)
            factors[rows, earliest] = -1
            factors[:, index] += 1
            _, _, statistic, ranks = self._combine(factors, seen[:, index])
            departed[:, index] = statistic > self.critical_at(self.alpha, ranks)
        return departed

    def _off_line(self, shape: np.ndarray) -> np.ndarray:
        """Return what a straight line leaves of an (n, E) shape."""
        for line in (np.ones_like(self.times), self.times):
            shape = (
                shape - line * _ratio((self.weights * line * shape).sum(1), (self.weights * line**2).sum(1))[:, None]
            )
        return shape

    @cached_property
    def _likeliest_jump(self) -> np.ndarray:
        """Return the step, 0 before it and 1 after, that explains most of what the line leaves."""

        def later(values: np.ndarray) -> np.ndarray:
            return onwards(self.weights * values)

        gain = sum(later(self._off_line(axis)) ** 2 for axis in np.moveaxis(self.ties.moves, 2, 0))
        after = later(np.ones(1))
        spread = after - _ratio(after**2, after[:, :1]) - _ratio(later(self.times) ** 2, later(self.times**2)[:, :1])
        scores = np.where(self.ties.seen & (spread > _NO_STEP * after[:, :1]), _ratio(gain, spread), -1)
        return (np.arange(scores.shape[1]) >= scores.argmax(1)[:, None]).astype(float)

    def fitted(self) -> np.ndarray:
        """Return the (n, E, d) positions on the line, with the jump or the parabola where the point's kind has one."""
        ties, kinds = self.ties, self.kinds[:, None]
        times = ties.survey.times - ties.survey.times.mean()
        third = (kinds == "jump") * self._likeliest_jump + (kinds == "acceleration") * times**2
        design = np.stack(np.broadcast_arrays(1.0, times, third), axis=1)
        return ties.moves - least_squares_residuals(design, self.weights, ties.moves.swapaxes(1, 2)).swapaxes(1, 2)

    def jumps(self) -> list[Jump]:
        """List the jumps. A point that is unsteady and has moved in its last epoch alone has one too."""
        seen, kinds, rows = self.ties.seen, self.kinds, np.arange(len(self.counts))
        last, before = np.sort(np.where(seen, np.arange(seen.shape[1]), 0))[:, :-3:-1].T
        sizes, covariances, _, _ = self._estimate(self._off_line(self._likeliest_jump), kinds == "jump")
        epochs, sudden = self._likeliest_jump.argmax(1), kinds == "irregular"
        if sudden.any():
            departed = self.departures()
            sudden &= departed[rows, last] & (departed.sum(1) == 1)
            factors = np.zeros(seen.shape)
            factors[rows, last], factors[rows, before] = 1, -1
            sizes[sudden], covariances[sudden] = (each[sudden] for each in self._combine(factors, sudden)[:2])
            epochs[sudden] = last[sudden]
        return [
            Jump(
                point,
                int(epochs[point]),
                sizes[point],
                covariances[point],
                False,
                True,
                bool(epochs[point] < last[point]),
            )
            for point in np.flatnonzero((kinds == "jump") | sudden).tolist()
        ]

    def _misfit(self, rows: np.ndarray) -> np.ndarray:
        """Return the weighted sum of squares about the best line."""
        seen, times = self.ties.seen[rows][:, :, None, None], self.times[rows]
        weights = np.linalg.inv(np.where(seen, self._generous[rows], np.eye(self.dimension))) * seen
        moves = self.ties.moves[rows] - self.velocities[rows, None] * times[:, :, None]
        powers = np.stack([np.ones_like(times), times], axis=2)
        normal = np.einsum("nei,nej,neab->niajb", powers, powers, weights).reshape(
            len(rows), 2 * self.dimension, 2 * self.dimension
        )
        right = np.einsum("nei,neab,neb->nia", powers, weights, moves).reshape(len(rows), 2 * self.dimension, 1)
        moves = moves - powers @ np.linalg.solve(normal, right).reshape(len(rows), 2, self.dimension)
        return np.einsum("nea,neab,neb->n", moves, weights, moves)

    @cached_property
    def kinds(self) -> np.ndarray:
        """`steady`, `jump`, `acceleration` or `irregular`; None under three epochs. Three tests share alpha."""
        known = (self.counts >= 3) & np.isfinite(self.statistic)
        share, places = self.alpha / 3, np.maximum(self.counts - 1, 1)
        _, _, bend, bend_ranks = self._estimate(self._off_line(self.times**2), known)
        _, _, jump, jump_ranks = self._estimate(self._off_line(self._likeliest_jump), known)
        misfit = np.zeros(len(known))
        misfit[known] = self._misfit(np.flatnonzero(known))
        degrees_of_freedom = (self.counts - 2) * self.dimension
        named = (bend > self.critical_at(share, bend_ranks)) | (jump > self.critical_at(share / places, jump_ranks))
        unsteady = named | (misfit > self.critical_at(share, degrees_of_freedom))
        # Three epochs cannot tell a jump from a bend, and neither name fits what leaves much unexplained.
        left = misfit - np.fmax(bend, jump)
        named &= (self.counts > 3) & ~(
            left > np.fmax(self.critical_at(share, degrees_of_freedom - self.dimension), misfit / 3)
        )
        kinds = np.where(
            named, np.where(bend > jump, "acceleration", "jump"), np.where(unsteady, "irregular", "steady")
        )
        return np.where(known, kinds.astype(object), None)


def _ratio(top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
    """Divide, with 0 where the divisor is not positive."""
    return top / np.where(bottom > 0, bottom, np.inf)
