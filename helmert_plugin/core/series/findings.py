"""From the positions and the models of a long series to its displacements, verdicts and warnings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.common_points import make_network
from ..adjustment.geometry import weakness
from ..adjustment.network import name_rows
from ..diagnostics.blunders import sigma_warnings
from ..statistics.quantiles import noncentrality
from ..text import listing, tr
from .fits import mean_variances, squared_lengths
from .history import History
from .levels import critical_values, hotelling_factors, hotelling_values, tails
from .positions import Positions
from .remarks import datum_warnings
from .result import EpochQuality, Modelled, Motion, Readings, Series
from .terms import WAVES, Term

_MANY = 200  # Degrees of freedom, beyond which a p-value hardly depends on them.
_TOO_WIDE = 0.2  # Sigmas of five times the scatter let outliers pass, and are probably in the wrong unit.


@dataclass(frozen=True, eq=False)
class Findings:
    """Arrays have the epochs along the first axis and the points along the second, as the fits have."""

    positions: Positions
    history: History
    datum: np.ndarray

    def series(self, warnings: list[str]) -> Series:
        """Put the result together."""
        positions, fits = self.positions, self.positions.fits
        base = np.where(positions.seen.any(0)[:, None], positions.target + self._origins, np.nan)
        motion, sizes = self._motion, np.where(fits.tied, fits.in_fit.sum(1), np.nan)
        omega = np.einsum("ena,enab,enb->e", fits.residuals, fits.weights, fits.residuals)
        rms = np.sqrt(((fits.residuals**2).sum(2) * fits.in_fit).sum(1) / np.where(sizes > 0, sizes, np.nan))
        quality = EpochQuality(sizes * fits.model.dimension - fits.model.unknowns, omega, rms)
        datum = self.datum if fits.model.translates else self.datum & ~motion.unstable
        return Series(positions.survey, datum, base, self._readings(datum), motion, quality, warnings)

    @cached_property
    def _starts(self) -> tuple[np.ndarray, np.ndarray]:
        """Index the reading that each point is counted from: that of the reference epoch, or else its first."""
        seen, reference = self.positions.seen, self.positions.survey.reference
        return np.where(seen[reference], reference, seen.argmax(0)), np.arange(seen.shape[1])

    def _curves(self, chosen: np.ndarray | bool = True) -> np.ndarray:
        return self.positions.from_local(self.history.fit.curves(chosen).swapaxes(1, 2)).swapaxes(0, 1)

    @cached_property
    def _origins(self) -> np.ndarray:
        """The positions that the points are counted from. The model stands in for an outlier."""
        wrong = self.history.outliers.T[self._starts]
        return np.where(wrong[:, None], self._curves()[self._starts], self.positions.fits.residuals[self._starts])

    @cached_property
    def _covariances(self) -> np.ndarray:
        """Those of the displacements: by the point's scatter where its noise is estimated, else as stated."""
        positions, history = self.positions, self.history
        found = positions.variances[..., None, None] * positions.covariances_from_local(history.fit.scatter)
        single = np.where(history.estimated[:, None, None], found, positions.fits.covariances)
        return single + single[self._starts]

    @cached_property
    def _freedom(self) -> np.ndarray:
        return np.where(self.history.estimated, self.history.fit.degrees_of_freedom, np.inf)

    def _readings(self, datum: np.ndarray) -> Readings:
        positions, history, survey = self.positions, self.history, self.positions.survey
        (points, epochs), fits, dimension = survey.rows, positions.fits, history.dimension
        seen, in_fit = positions.seen[epochs, points], fits.in_fit[epochs, points] & datum[points]
        compared = seen & (epochs != self._starts[0][points])
        tested = compared & positions.checked[epochs, points]
        moves = fits.residuals[epochs, points] - self._origins[points]
        covariances, redundancy = self._covariances[epochs, points], fits.redundancy[epochs, points]
        statistic, critical = squared_lengths(moves, covariances), history.critical[points]
        p_value, sizes = np.full(len(points), np.nan), np.full(len(points), np.nan)
        # Rounded to one digit, many degrees of freedom let the points share a table of tails.
        rough = np.array([float(f"{each:.1g}") if each > _MANY else each for each in self._freedom.tolist()])[points]
        for degrees_of_freedom in np.unique(rough[tested]).tolist():
            rows, rest = tested & (rough == degrees_of_freedom), degrees_of_freedom - dimension + 1
            factor = hotelling_factors(dimension, np.array(degrees_of_freedom))
            p_value[rows] = tails(statistic[rows] / factor, dimension, rest)
            sizes[rows] = noncentrality(history.alpha, dimension, None if np.isinf(rest) else int(rest))
        # A point in the fit drags the fit along, so that only a share of its displacement shows.
        mdd = np.sqrt(sizes * blocks.largest_eigenvalue(np.moveaxis(covariances, 0, 2))) / np.where(
            tested & in_fit, redundancy, 1
        )
        if survey.settings.method == "two_sigma":
            statistic = np.linalg.norm(moves, axis=1)
            critical = 2 * np.sqrt(dimension * mean_variances(fits.own[epochs, points]))
            p_value[:] = mdd[:] = np.nan
        outlier = history.outliers[points, epochs]
        return Readings(
            survey,
            np.where(seen[:, None], moves, np.nan),
            np.where(compared[:, None, None], covariances, np.nan),
            np.where(tested, statistic, np.nan),
            np.where(tested, critical, np.nan),
            p_value,
            np.where(compared & in_fit, np.clip(redundancy, 0, 1), np.nan),
            mdd,
            self._ellipse_factors[points],
            stable=tested & (statistic <= critical),
            unstable=tested & (statistic > critical),
            in_fit=in_fit if fits.model.translates else in_fit & ~outlier,
            outlier=outlier,
        )

    @cached_property
    def _ellipse_factors(self) -> np.ndarray:
        return hotelling_values(self.history.alpha, 2, self._freedom)

    @cached_property
    def _motion(self) -> Motion:
        positions, history, velocity = self.positions, self.history, self.history.velocity
        critical, kinds = np.where(np.isnan(velocity.statistic), np.nan, history.critical), history.kinds
        unstable = (velocity.statistic > critical) | (np.not_equal(kinds, None) & (kinds != "steady"))
        jumps, axes = history.jumps(), positions.survey.axes
        if axes is not None:
            turned = ((jump, axes[jump.point]) for jump in jumps)
            jumps = [
                jump._replace(size=jump.size @ own, covariance=own.T @ jump.covariance @ own) for jump, own in turned
            ]
        departed = self._departures(critical)
        for jump in jumps:
            departed[jump.epoch, jump.point] |= jump.significant
        return Motion(
            positions.from_local(velocity.sizes),
            positions.covariances_from_local(velocity.covariances),
            velocity.statistic,
            critical,
            self._ellipse_factors,
            kinds,
            positions.seen.sum(0),
            unstable,
            np.where(unstable & departed.any(0), departed.argmax(0), -1),
            (self._curves() - self._origins).swapaxes(0, 1),
            jumps,
            self._modelled,
        )

    def _departures(self, critical: np.ndarray) -> np.ndarray:
        """Mark where a point's model, without its seasons, is significantly far from its start.

        An irregular point has no model that fits, so its readings stand in.
        """
        history, used = self.history, self.history.fit.tracks.seen.T
        waves = self._curves(history.fit.terms.of(*WAVES))
        places = (
            np.where((history.kinds == "irregular")[:, None], self.positions.fits.residuals, self._curves()) - waves
        )
        moves = places - places[used.argmax(0), np.arange(used.shape[1])]
        departed = used & (squared_lengths(moves, self._covariances) > critical)
        for excursion in history.excursions:
            departed[excursion.first, excursion.point] = True
        return departed

    @cached_property
    def _modelled(self) -> Modelled:
        history, fit, tracks = self.history, self.history.fit, self.history.fit.tracks
        cosine, sine = history.annual
        both = critical_values(history.alpha, 2 * history.dimension, self._freedom)
        usual = tracks.counts / np.maximum(tracks.weights.sum(1), np.finfo(float).tiny)
        return Modelled(
            fit.terms.of(Term.COSINE).sum(1),
            self.positions.from_local(np.stack([cosine.sizes, sine.sizes], axis=1)),
            cosine.statistic + sine.statistic > both,
            np.where(history.estimated, np.sqrt(mean_variances(history.fit.scatter) * usual), np.nan),
            history.widening(),
            history.excursions,
            np.where(
                history.outliers.T[self._starts][:, None],
                self.positions.fits.residuals[self._starts] - self._origins,
                np.nan,
            ),
        )

    def warnings(self, stated: bool) -> Iterator[str]:
        """Yield what speaks against the result. `stated` says that the user vouches for the sigmas."""
        survey, history = self.positions.survey, self.history
        labels, fit = survey.labels, history.fit
        common = survey.pair(survey.reference, *survey.baseline(), self.datum)[1]
        network = make_network(common)
        yield from weakness(network, survey.settings.model, network.datum)
        yield from datum_warnings(survey, int(self.positions.fits.tied.sum()) - 1, self.datum & self._motion.moving)
        if survey.settings.model.translates and (restless := self.datum & (history.unsteadiness >= 1)).any():
            message = tr(
                "These unstable points are part of the fit, and distort every result: {ids}. Take them out of the "
                "datum, or use the consensus method."
            )
            yield message.format(ids=name_rows(restless, survey.ids))
        if stated and (fit.degrees_of_freedom > 0).any():
            yield from self._sigma_warnings()
        if survey.settings.model.translates and (swinging := self.datum & self._modelled.seasonal).any():
            message = tr(
                "These points carry the datum and have an annual cycle, which distorts every annual amplitude: {ids}. "
                "Name the points that you trust as datum points."
            )
            yield message.format(ids=name_rows(swinging, survey.ids))
        if history.excursions:
            message = tr(
                "These points left their track for several epochs and came back: {periods}. The readings are marked as "
                "outliers and enter no velocity. Find out whether the point or the measurement was disturbed."
            )
            periods = [
                f"{survey.ids[point]} ({labels[first]} – {labels[last]})" for point, first, last in history.excursions
            ]
            yield message.format(periods=listing(periods))
        yield from self._unmet_wishes()

    def _sigma_warnings(self) -> Iterator[str]:
        """Compare the usual point's scatter with its sigmas. An estimated noise makes up for too small ones."""
        history, fit = self.history, self.history.fit
        relying = (fit.degrees_of_freedom > 0) & ~history.estimated
        rows = (
            relying
            if 2 * relying.sum() > (fit.degrees_of_freedom > 0).sum()
            else (fit.degrees_of_freedom > 0) & history.estimated
        )
        degrees_of_freedom = fit.degrees_of_freedom[rows] * history.dimension
        factor = float(np.median(fit.misfit[rows] / critical_values(0.5, degrees_of_freedom)))
        if rows is relying or mean_variances(history.fit.scatter[rows]).mean() < _TOO_WIDE**2:
            yield from sigma_warnings(factor * int(degrees_of_freedom.sum()), int(degrees_of_freedom.sum()))

    def _unmet_wishes(self) -> Iterator[str]:
        """Name the points whose readings cannot carry what the user asked for."""
        survey, history, terms = self.positions.survey, self.history, self.history.fit.terms
        wishes, moving = survey.in_time, history.tracks.counts > 1
        if wishes.seasonal == "on" and (lacking := moving & ~terms.waves(1).any(1)).any():
            message = tr("The epochs of these points cannot determine an annual cycle, so their model has none: {ids}.")
            yield message.format(ids=name_rows(lacking, survey.ids))
        if wishes.noise == "flicker" and (lacking := moving & ~history.estimated).any():
            message = tr(
                "These points have too few epochs to estimate their noise, so the sigmas hold for them: {ids}."
            )
            yield message.format(ids=name_rows(lacking, survey.ids))
