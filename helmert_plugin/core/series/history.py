"""Build each point's model: take out the outliers, estimate the noise, and add the jumps and bends that show."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..progress import Meter, Progress
from .flicker import Flicker
from .levels import critical_values
from .noise import NoiseRatios
from .outliers import find_outliers, runs
from .regression import Estimate, Regression
from .result import Excursion, Jump
from .revision import TESTS, passing_jumps, revised_terms
from .settings import SeriesSettings
from .steps import with_plain_steps
from .terms import BENDS, JUMPS, WAVES, Term, Terms, first_terms, inverse_normals
from .tracks import Tracks

# The readings beyond the terms from which the noise is estimated: by default, and when the user asks for it.
_LEAST_FREEDOM = {"automatic": 15, "flicker": 6, "white": np.inf}
_MOST_ROUNDS = 25  # Each round adds one term to a point. A track that needs more is irregular.
_EXCURSION = 5  # So many outliers in a row are no chance, even where one reading in twenty is wrong.


class History:
    """The models of all points, and what they say. Vectors are along the axes of the tracks."""

    def __init__(self, tracks: Tracks, settings: SeriesSettings, alpha: float, progress: Progress) -> None:
        self.tracks, self.alpha, self.dimension = tracks, alpha, tracks.positions.shape[1]
        self._tick, self._noise = Meter(progress, pace=0.003).creep, NoiseRatios(Flicker(tracks.times))
        self._likelihoods: dict[int, np.ndarray] = {}
        self._ratios = np.zeros(tracks.positions.shape[:2])
        first = first_terms(tracks, settings)
        self.estimated = tracks.counts - first.counts >= _LEAST_FREEDOM[settings.noise]
        self.outliers = find_outliers(tracks, first)
        terms = with_plain_steps(tracks.without(self.outliers), first)
        self._find_outliers(np.flatnonzero(terms.counts > first.counts), terms)
        rows, settled = np.arange(len(tracks.seen)), np.zeros(len(tracks.seen), bool)
        self.fit = self._fitted(rows, terms)
        for _ in range(_MOST_ROUNDS):
            revised, changed = revised_terms(self.fit, tracks.subset(rows), alpha, self._tick)
            # A point whose model rests is rid of the jumps that do not last, and then left alone.
            passing = passing_jumps(self.fit) & ~changed[:, None]
            done = passing.any(1)
            revised = revised.updated(np.flatnonzero(done), self.fit.terms.without(passing).subset(done))
            changed = (changed | done) & ~settled[rows]
            settled[rows[done]] = True
            if not changed.any():
                break
            terms, rows = terms.updated(rows[changed], revised.subset(changed)), rows[changed]
            self._find_outliers(rows, terms)
            self.fit = self._fitted(rows, terms)
        if len(rows) < len(settled):
            self.fit = Regression(tracks.without(self.outliers), terms, self._ratios, self.estimated, self._tick)

    def _find_outliers(self, rows: np.ndarray, terms: Terms) -> None:
        """Judge all readings of some points anew: what was far from the last model may fit this one."""
        self._tick()
        self.outliers[rows] = find_outliers(self.tracks.subset(rows), terms.subset(rows))

    def _fitted(self, rows: np.ndarray, terms: Terms) -> Regression:
        """Estimate the noise of some points under their terms, pool it with that of the others, and fit them."""
        honest = self.tracks.without(self.outliers)
        if (noisy := rows[self.estimated[rows]]).size:
            found = self._noise.likelihoods(honest.subset(noisy), terms.subset(noisy), self._tick)
            self._likelihoods.update(zip(noisy.tolist(), found))
            self._ratios[list(self._likelihoods)] = self._noise.pooled(np.array(list(self._likelihoods.values())))
        return Regression(honest.subset(rows), terms.subset(rows), self._ratios[rows], self.estimated[rows], self._tick)

    @cached_property
    def critical(self) -> np.ndarray:
        """Each point's critical value for a vector."""
        return self.fit.critical(self.alpha)

    @cached_property
    def _mean_rate(self) -> np.ndarray:
        """The (n, k) factors that make the velocity of the terms' sizes."""
        fit, (first, last) = self.fit, self.fit.tracks.ends
        rows, span = np.arange(len(first)), self.tracks.times[last] - self.tracks.times[first]
        changes = (fit.design[rows, :, last] - fit.design[rows, :, first]) * fit.terms.of(Term.RATE, *BENDS)
        return changes / np.where(span > 0, span, 1)[:, None]

    @cached_property
    def velocity(self) -> Estimate:
        """The mean rate from the first reading to the last, without the jumps and the seasons."""
        estimate = self.fit.estimate(self._mean_rate)
        for values in estimate:
            values[self.tracks.counts < 2] = np.nan
        return estimate

    def widening(self) -> np.ndarray:
        """Return the ratio of each velocity's sigma to what it would be if all of the scatter were white noise."""
        tracks, design = self.fit.tracks, self.fit.design
        cofactors = inverse_normals(design * tracks.weights[:, None] @ design.swapaxes(1, 2))
        white = np.einsum("nk,nkl,nl,naa->n", self._mean_rate, cofactors, self._mean_rate, self.fit.scatter)
        return np.sqrt(np.einsum("naa->n", self.velocity.covariances) / np.where(self.estimated, white, np.nan))

    @cached_property
    def annual(self) -> tuple[Estimate, Estimate]:
        """The sizes of the annual cosine and sine; NaN where the model has none."""
        terms = self.fit.terms
        cosine, sine = (self.fit.estimate(1.0 * (terms.waves(1) & terms.of(kind))) for kind in WAVES)
        for values in (*cosine, *sine):
            values[~terms.waves(1).any(1)] = np.nan
        return cosine, sine

    @cached_property
    def _jump_excess(self) -> np.ndarray:
        """The (n, k) ratios of the jumps' statistics to their critical value. A found jump has passed a harder test."""
        terms, excess = self.fit.terms, self.fit.statistics / self.fit.critical(self.alpha / TESTS)[:, None]
        return np.where(terms.of(Term.JUMP), np.fmax(excess, 1), np.nan_to_num(excess) * terms.of(Term.KNOWN_JUMP))

    @cached_property
    def _confirmed(self) -> np.ndarray:
        """Mark the terms that begin before their point's last reading."""
        return self.fit.terms.constants < self.tracks.times[self.tracks.ends[1], None]

    def jumps(self) -> list[Jump]:
        """List the known and the found jumps, point by point and in the order of time."""
        terms, jumps = self.fit.terms, []
        for slot in np.flatnonzero(terms.of(*JUMPS).any(0)).tolist():
            estimate = self.fit.estimate(np.broadcast_to(np.eye(terms.kinds.shape[1])[slot], terms.kinds.shape))
            epochs = np.searchsorted(self.tracks.times, terms.constants[:, slot]).tolist()
            for point in np.flatnonzero(terms.of(*JUMPS)[:, slot]).tolist():
                known, significant = terms.kinds[point, slot] == Term.KNOWN_JUMP, self._jump_excess[point, slot] >= 1
                flags = map(bool, (known, significant, self._confirmed[point, slot]))
                jumps.append(Jump(point, epochs[point], estimate.sizes[point], estimate.covariances[point], *flags))
        return sorted(jumps, key=lambda jump: (jump.point, jump.epoch))

    @cached_property
    def excursions(self) -> list[Excursion]:
        """The long runs of outliers. The point may really have been away."""
        order = self.tracks.order
        return [
            Excursion(point, int(order[point, start]), int(order[point, stop - 1]))
            for point, start, stop in runs(np.take_along_axis(self.outliers, order, 1)).tolist()
            if stop - start >= _EXCURSION
        ]

    @cached_property
    def _misfit_excess(self) -> np.ndarray:
        stated = self.fit.misfit / critical_values(self.alpha / TESTS, self.fit.degrees_of_freedom * self.dimension)
        return np.nan_to_num(np.where(self.estimated, self.fit.wandering, stated))

    @cached_property
    def _bend_excess(self) -> np.ndarray:
        bends = self.fit.terms.of(*BENDS)
        return np.fmax((self.fit.statistics * bends).max(1) / self.fit.critical(self.alpha / TESTS), bends.any(1))

    @cached_property
    def unsteadiness(self) -> np.ndarray:
        """The worst ratio of a statistic to its critical value, among the tests for a steady rate.

        A jump that only the last reading shows does not count: it may be one bad reading.
        """
        return np.max([(self._jump_excess * self._confirmed).max(1), self._bend_excess, self._misfit_excess], axis=0)

    @cached_property
    def kinds(self) -> np.ndarray:
        """`steady`, `jump`, `acceleration` or `irregular`; None where no reading is left to tell by."""
        jump = self._jump_excess.max(1)
        irregular = self._misfit_excess > 1
        irregular[[excursion.point for excursion in self.excursions]] = True
        named = np.fmax(jump, self._bend_excess) >= np.maximum(self._misfit_excess, 1)
        kinds = np.where(
            named,
            np.where(self._bend_excess > jump, "acceleration", "jump"),
            np.where(irregular, "irregular", "steady"),
        )
        return np.where((self.fit.degrees_of_freedom > 0) | named, kinds.astype(object), None)
