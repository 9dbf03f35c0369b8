"""Find the points that moved between two epochs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from . import blocks
from .adjustment import Progress, adjust, no_progress
from .blunders import sigma_warnings, verdict_warnings
from .consensus import Consensus
from .elimination import eliminate
from .errors import InputError
from .fitting import Fit, require_alpha
from .geometry import require_determined
from .meter import Meter
from .models import Model, choose_model
from .network import Network, fingerprints, make_network
from .point_tests import PointTests, plane_ellipses
from .rules import Removal, Rule, Significance, TwoSigma, Verdicts
from .text import listing, tr
from .transform import frozen

METHODS = ("consensus", "two_sigma", "snooping", "none")


@dataclass(frozen=True, eq=False)
class Analysis:
    """Verdicts and figures per point, all from the last fit. NaN marks a figure that cannot be known."""

    method: str
    _tests: PointTests = field(repr=False)
    _verdicts: Verdicts = field(repr=False)
    _removals: Sequence[Removal] | None = field(repr=False)
    _rival: np.ndarray | None = field(repr=False)

    @cached_property
    def fit(self) -> Fit:
        """The last fit."""
        return Fit(self._tests.solution)

    @property
    def displacements(self) -> np.ndarray:
        """Transformed source minus target, shape (n, dimension)."""
        return self.fit.residuals

    @cached_property
    def unstable(self) -> np.ndarray:
        """Whether a point failed its test, in the last fit or when it was removed."""
        return frozen(self._verdicts.failed | (self.datum & ~self.fit.in_fit))

    @cached_property
    def stable(self) -> np.ndarray:
        """Whether a point was tested and passed. A point that is neither stable nor unstable is untested."""
        return frozen(~self.unstable & np.isfinite(self.statistic))

    @property
    def datum(self) -> np.ndarray:
        """Whether a point was allowed to carry the fit."""
        return frozen(self._tests.solution.network.eligible.view())

    @property
    def statistic(self) -> np.ndarray:
        """The test statistic; the length of the displacement under the two-sigma rule."""
        return frozen(self._verdicts.statistic.view())

    @property
    def critical(self) -> np.ndarray:
        """What the statistic is compared with."""
        return frozen(self._verdicts.critical.view())

    @cached_property
    def removals(self) -> tuple[Removal, ...]:
        """The points taken out of the fit, in order. Consensus removes all at once, and lists the worst first."""
        if self._removals is not None:
            return tuple(self._removals)
        rows = np.flatnonzero(self.datum & ~self.fit.in_fit)
        rows = rows[np.argsort(-self.statistic[rows], kind="stable")]
        return tuple(map(Removal, rows.tolist(), self.statistic[rows].tolist(), self.critical[rows].tolist()))

    @cached_property
    def redundancy(self) -> np.ndarray:
        """For a point of the fit, the mean share of an error that shows in its residual, from 0 to 1."""
        return frozen(np.where(self.fit.in_fit, np.clip(self._tests.redundancy, 0, 1), np.nan))

    @cached_property
    def mdd(self) -> np.ndarray:
        """The smallest displacement that the test finds with 80 % power. The two-sigma rule has none."""
        unknown = self.method == "two_sigma"
        return frozen(np.full(len(self.datum), np.nan) if unknown else self._tests.smallest_detectable())

    @cached_property
    def covariances(self) -> np.ndarray:
        """The (n, dimension, dimension) covariances of the displacements."""
        return frozen(np.moveaxis(self._tests.cofactor * self._tests.variance, 2, 0))

    def ellipses(self, axes: np.ndarray | None = None) -> np.ndarray:
        """Return (n, 3) plane confidence ellipses at 1 - alpha: semi-major, semi-minor, azimuth in degrees.

        `axes` holds each point's east, north and up as the rows of a matrix, where they are not x, y and z.
        Under the two-sigma rule the ellipse is the rule's circle of 2·σP.
        """
        if self.method == "two_sigma":
            return plane_ellipses(np.eye(self.displacements.shape[1]) * self.critical[:, None, None] ** 2)
        covariances = self.covariances if axes is None else axes @ self.covariances @ axes.swapaxes(1, 2)
        return plane_ellipses(covariances * self._tests.ellipse_factors()[:, None, None])

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """All that a reader of the verdicts should know. Do read them."""
        solution = self._tests.solution
        return (*self.fit.warnings, *verdict_warnings(solution, self.unstable), *self._search_warnings())

    def _ambiguity(self) -> Iterator[str]:
        network, in_fit = self._tests.solution.network, self.fit.in_fit
        if self._rival is not None:
            message = tr(
                "Ambiguous result: another group of points ({rival}) explains the data nearly as well as the stable "
                "group ({stable}). The verdicts differ on {differing}. Name the points that you trust as datum points."
            )
            yield message.format(
                rival=network.names(self._rival),
                stable=network.names(in_fit),
                differing=network.names(self._rival != in_fit),
            )

    def _search_warnings(self) -> Iterator[str]:
        solution = self._tests.solution
        network, model, in_fit = solution.network, solution.model, self.fit.in_fit
        if self.method == "two_sigma" and solution.freedom:  # Its fit knows no sigmas, and so has not judged them.
            # The reference epoch is taken to be as accurate as the later one.
            standardised = 4 * model.dimension * (self.statistic / self.critical)[in_fit] ** 2
            yield from sigma_warnings(float(np.nansum(standardised)) / 2, solution.freedom)
        yield from self._ambiguity()
        searched = self.method != "none" and self.unstable[self.datum].any()
        if searched and np.count_nonzero(in_fit & self.stable) <= model.rank + 1:
            message = tr(
                "No checkable stable group exists: too few points ({ids}) remain in the fit to confirm each other, so "
                "the "
                "verdicts are not reliable. Check the sigmas and their unit, or add points on stable ground."
            )
            yield message.format(ids=network.names(in_fit))
        if (in_fit & self.unstable).any():
            message = tr(
                "These unstable points are part of the fit, and distort every result: {ids}. Take them out of the "
                "datum, or use the consensus method."
            )
            yield message.format(ids=network.names(in_fit & self.unstable))
        if (passing := self.unstable & ~self._verdicts.failed & np.isfinite(self.statistic)).any():
            message = tr(
                "These points were removed on the way, but pass in the last fit: {ids}. Compare with the consensus "
                "method."
            )
            yield message.format(ids=network.names(passing))
        blind = (self._tests.squares_and_ranks[1] < model.dimension) | ~np.isfinite(self.statistic)
        if solution.freedom and blind.any():
            message = tr(
                "The other points cannot check these in every direction, so a movement may go unseen: {ids}. Add "
                "points, or give sigmas."
            )
            yield message.format(ids=network.names(blind))
        if self.method in ("consensus", "snooping") and not network.has_sigmas and self.fit.sigma0 is not None:
            message = tr(
                "No accuracy was given, so it was estimated from the {count} points of the fit: {sigma} per coordinate "
                "difference at weight 1. With the true sigmas the test is sharper and safer."
            )
            yield message.format(count=solution.size, sigma=f"{max(self.fit.sigma0, network.least_variance**0.5):.3g}")


def find_stable(
    source: ArrayLike,
    target: ArrayLike,
    model: str = "similarity",
    method: str = "consensus",
    *,
    source_sigma: ArrayLike | None = None,
    target_sigma: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    datum: ArrayLike | None = None,
    fixed_scale: float | None = None,
    unit_ratio: float = 1.0,
    alpha: float = 0.001,
    ids: Sequence[str] | None = None,
    progress: Progress = no_progress,
) -> Analysis:
    """Fit a later epoch (`source`) to a reference epoch (`target`) on the points that did not move.

    The methods are `consensus`, `two_sigma`, `snooping` and `none`, which keeps all points and only tests.
    `datum` marks the points that may carry the fit. `unit_ratio` is the source's unit of length in the
    target's. `progress` is called often with a share from 0 to 1, and may raise to stop the search.
    For the rest see `fit`.

    >>> before = [[0, 0], [200, 0], [200, 200], [0, 200], [100, 80]]
    >>> after = [[0, 0], [200.001, 0], [200, 200], [0, 199.999], [100.030, 80]]
    >>> analysis = find_stable(after, before, model="rigid", source_sigma=0.001, target_sigma=0.001)
    >>> analysis.stable.tolist()
    [True, True, True, True, False]
    >>> round(float(analysis.displacements[4, 0]), 3)
    0.03
    """
    network, chosen, rule = prepare(
        source, target, model, method, source_sigma, target_sigma, datum, alpha, ids, weights, fixed_scale, unit_ratio
    )
    removals: list[Removal] | None = None
    rival = None
    if method == "none":
        meter = Meter(progress)
        tests = PointTests(adjust(network, chosen, network.eligible, meter.creep), alpha).prepare(meter.creep)
    elif method == "consensus":
        tests, rival = Consensus(network, chosen, alpha, fingerprints(source, target), progress).search()
    else:
        tests, removals = eliminate(network, chosen, rule, alpha, fingerprints(source, target), progress)
    return Analysis(method, tests, rule.judge(tests), removals, rival)


def prepare(
    source: ArrayLike,
    target: ArrayLike,
    model: str,
    method: str,
    source_sigma: ArrayLike | None,
    target_sigma: ArrayLike | None,
    datum: ArrayLike | None,
    alpha: float,
    ids: Sequence[str] | None,
    weights: ArrayLike | None = None,
    fixed_scale: float | None = None,
    unit_ratio: float = 1.0,
) -> tuple[Network, Model, Rule]:
    """Check the arguments of `find_stable`, and return the network as the method fits it, the model and the rule."""
    if method not in METHODS:
        raise InputError(
            tr("There is no method “{name}”. Choose one of: {names}.").format(name=method, names=listing(METHODS))
        )
    require_alpha(alpha)
    network = make_network(source, target, source_sigma, target_sigma, weights, datum, ids)
    chosen = choose_model(model, network.dimension, fixed_scale, unit_ratio)
    require_determined(network, chosen, network.eligible)
    rule: Rule = Significance(alpha, network.dimension, None if network.has_sigmas else network.least_variance)
    if method == "two_sigma":
        rule = _two_sigma_rule(network, unit_ratio)
        network = replace(network, source_covariance=None, target_covariance=None)
    return network, chosen, rule


def _two_sigma_rule(network: Network, unit_ratio: float) -> TwoSigma:
    covariance = network.source_covariance
    variances = np.broadcast_to(0.0 if covariance is None else blocks.mean_variance(covariance), network.count)
    if not variances.all():
        message = tr(
            "The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or "
            "choose another method."
        )
        raise InputError(message.format(ids=network.names(variances == 0)))
    return TwoSigma(2 * unit_ratio * np.sqrt(network.dimension * variances))
