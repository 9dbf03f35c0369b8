"""Run the search that the settings name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.common_points import CommonPoints, make_network
from ..adjustment.gauss_helmert import adjust
from ..adjustment.geometry import require_determined
from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..errors import InputError
from ..models import Model, choose_model
from ..progress import Meter, Progress
from ..settings import Settings, is_estimated
from ..statistics.point_tests import PointTests
from ..text import tr
from .consensus import Consensus
from .elimination import eliminate
from .order import fingerprints
from .rules import Removal, Rule, Significance, TwoSigma, Verdicts


@dataclass(frozen=True, eq=False)
class SearchResult:
    """The tests of the last fit and their verdicts.

    `removals` is None where the points left the fit all at once. `rival` marks a group that does nearly as well.
    `weighted` is the network with its accuracy, where the method fitted it without.
    """

    method: str
    tests: PointTests
    verdicts: Verdicts
    removals: Sequence[Removal] | None = None
    rival: np.ndarray | None = None
    weighted: Network | None = None

    def weighted_fit(self, in_fit: np.ndarray) -> Solution:
        """Fit some points with all that is known of their accuracy, which the two-sigma rule does not."""
        solution = self.tests.solution
        if self.weighted is None and np.array_equal(in_fit, solution.in_fit):
            return solution
        return adjust(self.weighted or solution.network, solution.model, in_fit)

    @cached_property
    def unstable(self) -> np.ndarray:
        """Whether a point failed its test, in the last fit or when it was removed."""
        solution = self.tests.solution
        return self.verdicts.failed | (solution.network.datum & ~solution.in_fit)

    @cached_property
    def stable(self) -> np.ndarray:
        """Whether a point was tested and passed."""
        return ~self.unstable & np.isfinite(self.verdicts.statistic)


def search(points: CommonPoints, settings: Settings, progress: Progress) -> SearchResult:
    """Find the stable points, and fit on them."""
    network, model, rule = prepare(points, settings)
    method, alpha = settings.method, settings.alpha
    if method == "none":
        meter = Meter(progress)
        tests = PointTests(adjust(network, model, network.datum, meter.creep), alpha).prepare(meter.creep)
        return SearchResult(method, tests, rule.judge(tests))
    keys = fingerprints(points.source, points.target)
    if method == "consensus":
        tests, rival = Consensus(network, model, alpha, keys, progress).search()
        return SearchResult(method, tests, rule.judge(tests), rival=rival)
    tests, removals = eliminate(network, model, rule, alpha, keys, progress)
    weighted = replace(make_network(points), relative=network.relative) if method == "two_sigma" else None
    return SearchResult(method, tests, rule.judge(tests), removals, weighted=weighted)


def prepare(points: CommonPoints, settings: Settings) -> tuple[Network, Model, Rule]:
    """Check the points, and return the network as the method fits it, the model and the rule."""
    network = replace(make_network(points), relative=is_estimated(settings.variance))
    model = choose_model(settings.model.name, network.dimension, settings.fixed_scale, points.unit_ratio)
    require_determined(network, model, network.datum)
    if settings.method == "two_sigma":
        unweighted = replace(network, source_covariance=None, target_covariance=None)
        return unweighted, model, _two_sigma_rule(network, points.unit_ratio)
    least_variance = None if network.has_sigmas else network.least_variance
    return network, model, Significance(settings.alpha, network.dimension, least_variance)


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
