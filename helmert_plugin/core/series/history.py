"""Build each point's model: take out the outliers, estimate the noise, and add the jumps and bends that show."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..progress import Meter, Progress
from .flicker import Flicker
from .levels import critical_values, hotelling_values
from .noise import NoiseRatios
from .outliers import find_outliers, runs
from .regression import LEAST_NOISE, Estimate, Regression
from .result import Excursion, Jump
from .settings import SeriesSettings
from .steps import with_plain_steps
from .terms import BENDS, JUMPS, WAVES, Term, Terms, first_terms, inverse_normals
from .tracks import Tracks, robust_variance

# The readings beyond the terms from which the noise is estimated: by default, and when the user asks for it.
_LEAST_FREEDOM = {"automatic": 15, "flicker": 6, "white": np.inf}
_MOST_ROUNDS = 25  # Each round adds one term to a point. A track that needs more is irregular.
_TESTS = 4  # They share alpha: for a jump at any epoch, for one at the last, for a bend, and for any other misfit.
_KINK_PLACES = 20  # Changes of rate at nearby epochs are nearly one test. So many independent ones is a safe count.
_WANDER = 3.0  # Pure flicker noise scatters about twice as widely as from one epoch to the next. More is movement.
_EXCURSION = 5  # So many outliers in a row are no chance, even where one reading in twenty is wrong.


class History:
    """The models of all points, and what they say. Vectors are along the axes of the tracks."""

    def __init__(self, tracks: Tracks, settings: SeriesSettings, alpha: float, progress: Progress) -> None:
        self.tracks, self.alpha = tracks, alpha
        count, self.dimension, _ = tracks.positions.shape
        tick, noise = Meter(progress, pace=0.003).creep, NoiseRatios(Flicker(tracks.times))
        terms, rows = first_terms(tracks, settings), np.arange(count)
        self.estimated = tracks.counts - terms.counts >= _LEAST_FREEDOM[settings.noise]
        terms = with_plain_steps(tracks.without(find_outliers(tracks, terms)), terms)
        self.outliers, ratios = np.zeros_like(tracks.seen), np.zeros((count, self.dimension))
        likelihoods: dict[int, np.ndarray] = {}
        for round_ in range(_MOST_ROUNDS + 1):
            some, own = tracks.subset(rows), terms.subset(rows)
            self.outliers[rows] = find_outliers(some, own)
            some, noisy = some.without(self.outliers[rows]), np.flatnonzero(self.estimated[rows])
            if noisy.size:
                found = noise.likelihoods(some.subset(noisy), own.subset(noisy), tick)
                likelihoods.update(zip(rows[noisy].tolist(), found))
                ratios[list(likelihoods)] = noise.pooled(np.array(list(likelihoods.values())))
            self.fit = Regression(some, own, ratios[rows], self.estimated[rows], tick)
            if round_ == _MOST_ROUNDS:
                break
            revised, changed = self._revised(self.fit, tick)
            if not changed.any():
                break
            terms, rows = terms.updated(rows, revised), rows[changed]
        if round_:
            self.fit = Regression(tracks.without(self.outliers), terms, ratios, self.estimated, tick)

    def critical(self, fit: Regression, share: np.ndarray | float = 1.0, further: int = 0) -> np.ndarray:
        """Return each point's critical value at a share of alpha, in a model with `further` terms."""
        freedom = np.where(fit.estimated, fit.freedom - further, np.inf)
        return hotelling_values(self.alpha * share, self.dimension, freedom)

    def _revised(self, fit: Regression, progress: Progress) -> tuple[Terms, np.ndarray]:
        """Take out each point's weakest found term if others have made it needless, or else add its strongest."""
        tracks, rows = fit.tracks, np.arange(len(fit.freedom))
        found = np.where(fit.terms.of(Term.JUMP, *BENDS), fit.statistics, np.inf)
        needless = found.min(1) < self.critical(fit)
        jumps, last = fit.jump_statistics(progress), tracks.ends[1]
        statistics = np.column_stack([jumps.max(1), jumps[rows, last], fit.bend_statistics()])
        kinds = np.column_stack([np.full((len(rows), 2), Term.JUMP), fit.bends.kinds])
        constants = np.column_stack([tracks.times[jumps.argmax(1)], tracks.times[last], fit.bends.constants])
        places = (np.maximum(tracks.counts - 1, 1), 1, 2, 2 * _KINK_PLACES)
        passing = statistics > np.column_stack([self.critical(fit, 1 / (_TESTS * each), 1) for each in places])
        # With one reading to spare, every shape explains the same.
        grows, best = passing.any(1) & (fit.freedom > 1) & ~needless, (statistics * passing).argmax(1)
        terms = fit.terms.without(needless[:, None] & (np.arange(found.shape[1]) == found.argmin(1)[:, None]))
        return terms.added(np.where(grows, kinds[rows, best], Term.NONE), constants[rows, best]), grows | needless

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
        white = np.einsum("nk,nkl,nl,naa->n", self._mean_rate, cofactors, self._mean_rate, self.scatter)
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
        terms, excess = self.fit.terms, self.fit.statistics / self.critical(self.fit, 1 / _TESTS)[:, None]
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
    def _scatters(self) -> tuple[np.ndarray, np.ndarray]:
        """The (n, d, d) covariances of the residuals at weight 1, and how far they exceed what noise can do."""
        tracks = self.fit.tracks
        residuals = tracks.positions - self.fit.curves()
        covariances = residuals * tracks.weights[:, None] @ residuals.swapaxes(1, 2)
        covariances /= np.maximum(self.fit.freedom, 1)[:, None, None]
        quick = robust_variance(*tracks.bends(residuals), tracks.stated)
        return covariances, (np.einsum("naa->na", covariances) / quick).max(1) / _WANDER**2

    @cached_property
    def scatter(self) -> np.ndarray:
        """The (n, d, d) covariances of a reading of weight 1, with its flicker noise but no irregular movement."""
        covariances, excess = self._scatters
        return covariances / np.maximum(excess, 1)[:, None, None] + LEAST_NOISE * np.eye(self.dimension)

    @cached_property
    def _misfit_excess(self) -> np.ndarray:
        stated = self.fit.misfit / critical_values(self.alpha / _TESTS, self.fit.freedom * self.dimension)
        return np.nan_to_num(np.where(self.estimated, self._scatters[1], stated))

    @cached_property
    def _bend_excess(self) -> np.ndarray:
        bends = self.fit.terms.of(*BENDS)
        return np.fmax((self.fit.statistics * bends).max(1) / self.critical(self.fit, 1 / _TESTS), bends.any(1))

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
        return np.where((self.fit.freedom > 0) | named, kinds.astype(object), None)
