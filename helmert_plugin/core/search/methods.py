"""Run the search that the settings name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adjustment import blocks
from ..adjustment.common_points import CommonPoints
from ..adjustment.gauss_helmert import adjust
from ..adjustment.geometry import require_determined
from ..adjustment.incomplete import IncompleteNetwork, network_for, observed
from ..adjustment.network import Network
from ..correlated.free_datum import correlates_points, free_variances
from ..correlated.network import CorrelatedNetwork, read_network
from ..correlated.search import CorrelatedSearch
from ..correlated.solution import adjust_network
from ..errors import GeometryError, InputError
from ..models import Model, choose_model
from ..progress import Meter, Progress, no_progress
from ..settings import Settings, is_estimated
from ..statistics.congruence import Congruence, congruence_test
from ..statistics.point_tests import PointTests
from ..text import tr
from .consensus import Consensus
from .elimination import eliminate
from .order import fingerprints
from .rules import NO_LIMIT, Removal, Rule, Significance, TwoSigma, Verdicts


@dataclass(frozen=True, eq=False)
class SearchResult:
    """The tests of the last fit and their verdicts.

    `removals` is None where the points left the fit all at once. `rival` marks a group that does nearly as well.
    `weighted` is the network with its accuracy, where the method fitted it without. `keys` are those with
    which a search by the statistical test ordered the points.
    """

    method: str
    tests: PointTests
    verdicts: Verdicts
    removals: Sequence[Removal] | None = None
    rival: np.ndarray | None = None
    weighted: Network | None = None
    keys: np.ndarray | None = None

    def congruence(self, points: np.ndarray) -> Congruence | None:
        """Test some points with all that is known of their accuracy, which the two-sigma rule does not use."""
        solution = self.tests.solution
        network = self.weighted or solution.network
        if network.has_sigmas and not (self.weighted is None and np.array_equal(points, solution.in_fit)):
            try:
                solution = adjust_network(network, solution.model, points)
            except GeometryError:
                return None  # A blunder is so gross that no fit to all these points exists.
        return congruence_test(solution, self.tests.alpha)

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
    given = read_network(points, settings.model, is_estimated(settings.variance), progress)
    network, model, rule = _prepared(given, points.unit_ratio, settings)
    keys = None if settings.method == "none" else fingerprints(points.source, points.target)
    if keys is not None and settings.method == "two_sigma":
        tests, removals = eliminate(network, model, rule, settings.alpha, keys, progress)
        return SearchResult(settings.method, tests, rule.judge(tests), removals, weighted=given)
    return _tested(network, model, settings.method, settings.alpha, keys, progress)


def _tested(
    network: Network, model: Model, method: str, alpha: float, keys: np.ndarray | None, progress: Progress
) -> SearchResult:
    """Run a method that judges by the statistical test. Without `keys` it keeps all datum points."""
    rule, meter = _significance(network, alpha), Meter(progress)
    tests: PointTests
    removals, rival = None, None
    if isinstance(network, CorrelatedNetwork):
        correlated = CorrelatedSearch(network, model, alpha, Meter(progress, pace=0.02))
        if keys is None:
            tests = correlated.tests(network.datum)
        elif method == "consensus":
            tests, rival = correlated.consensus(keys)
        else:
            tests, removals = correlated.snooping(keys)
    elif keys is None:
        tests = PointTests(adjust(network, model, network.datum, meter.creep), alpha).prepare(meter.creep)
    elif method == "consensus":
        tests, rival = Consensus(network, model, alpha, keys, progress).search()
    else:
        tests, removals = eliminate(network, model, rule, alpha, keys, progress)
    return SearchResult(method, tests, rule.judge(tests), removals, rival, keys=keys)


def with_estimated_variance(result: SearchResult, rows: np.ndarray | None) -> SearchResult:
    """Search all points again, or those in `rows`, with their accuracy taken as relative."""
    solution, keys = result.tests.solution, result.keys
    network = replace(solution.network if rows is None else solution.network.subset(rows), relative=True)
    keys = keys if keys is None or rows is None else keys[rows]
    return _tested(network, solution.model, "consensus", result.tests.alpha, keys, no_progress)


def prepare(points: CommonPoints, settings: Settings) -> tuple[Network, Model, Rule]:
    """Check independent points, and return the network as the method fits it, the model and the rule."""
    network = replace(network_for(points, settings.model), relative=is_estimated(settings.variance))
    return _prepared(network, points.unit_ratio, settings)


def _prepared(network: Network, unit_ratio: float, settings: Settings) -> tuple[Network, Model, Rule]:
    model = choose_model(settings.model.name, network.dimension, settings.fixed_scale, unit_ratio)
    require_determined(network, model, network.datum)
    if settings.method == "two_sigma":
        independent = network.independent() if isinstance(network, CorrelatedNetwork) else network
        unweighted = replace(independent, source_covariance=None, target_covariance=None)
        return unweighted, model, _two_sigma_rule(network, model, unit_ratio)
    return network, model, _significance(network, settings.alpha)


def _significance(network: Network, alpha: float) -> Significance:
    return Significance(alpha, network.dimension, None if network.has_sigmas else network.least_variance)


def _two_sigma_rule(network: Network, model: Model, unit_ratio: float) -> TwoSigma:
    covariance = np.zeros(1) if network.source_covariance is None else network.source_covariance
    per_axis = np.einsum("aan->an", blocks.full(covariance, network.dimension))
    variances = (per_axis * observed(network) if isinstance(network, IncompleteNetwork) else per_axis).sum(0)
    if isinstance(network, CorrelatedNetwork) and correlates_points(network.source_matrix, network.dimension):
        variances = free_variances(network, model)  # The diagonal itself would show the datum of the adjustment.
    # Fixed points have no sigma. The rule cannot judge them, and leaves them untested.
    if not (variances.any() if isinstance(network, CorrelatedNetwork) else variances.all()):
        message = tr(
            "The two-sigma rule needs a positive sigma of the later epoch, which these points lack: {ids}. Give it, or "
            "choose another method."
        )
        raise InputError(message.format(ids=network.names(np.broadcast_to(variances == 0, network.count))))
    limits = np.where(variances > 0, 2 * unit_ratio * np.sqrt(variances), NO_LIMIT)
    return TwoSigma(np.broadcast_to(limits, network.count))
