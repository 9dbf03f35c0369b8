"""What speaks against a fit or a verdict among correlated points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..correlated.free_datum import has_correlations, leaves_datum
from ..correlated.point_tests import CorrelatedTests
from ..correlated.search import CLOSE_CALL
from ..correlated.solution import CorrelatedSolution, adjust_network
from ..text import listing, tr
from .blunders import fit_warnings

_MOST_EXCHANGED = 200  # Only so many of the least clear removals are looked at: clear ones are seldom mistaken.


def correlated_fit_warnings(solution: CorrelatedSolution) -> Iterator[str]:
    """Yield the warnings of any fit, and those of its datum."""
    yield from fit_warnings(solution, adjust_network)
    yield from _loose_datum(solution)
    yield from _weighted_datum(solution)
    if solution.contradiction:
        network, linear = solution.network, solution.linear
        gaps = np.abs(linear.weights.conditions @ (solution.misclosures @ linear.weights.conditions))
        rows = linear.rows[gaps**2 > min(linear.least, gaps.max() ** 2 / 2)]
        yield _contradiction(network.names(np.unique(rows // network.dimension)))


def _loose_datum(solution: CorrelatedSolution) -> Iterator[str]:
    if leaves_datum(solution):
        message = tr(
            "The covariance matrices are those of a free network, and “{model}” does not take up all of its datum. "
            "So the verdicts depend on the datum of the adjustments. Choose a model with the shifts, rotations and "
            "scale that the adjustments left free."
        )
        yield message.format(model=solution.model.label())


def _weighted_datum(solution: CorrelatedSolution) -> Iterator[str]:
    """Unequal weights bend the common motions of a matrix's datum into shapes that the model cannot take up."""
    network = solution.network
    if solution.model.translates and np.ptp(network.weight) and has_correlations(network):
        yield tr(
            "Weights change the covariance matrix, so the results depend on the datum of the adjustments. Leave the "
            "weights out, or use only 0 and 1."
        )


def correlated_verdict_warnings(tests: CorrelatedTests) -> Iterator[str]:
    """Warn of fixed points that differ, and of removed points that another could stand in for."""
    network, in_fit = tests.solution.network, tests.solution.in_fit
    if (differing := tests.contradicting & ~in_fit).any():
        yield _contradiction(network.names(differing))
    removed = np.flatnonzero(network.datum & ~in_fit & tests.failed)
    squares, pairs = tests.squares_and_ranks[0], []
    variances = np.broadcast_to(tests.variance, network.count)
    for point in removed[np.argsort(squares[removed])[:_MOST_EXCHANGED]].tolist():
        losses = tests.exchanges(point)
        if losses.min() < min(CLOSE_CALL * variances[point], squares[point] / 2):
            pairs.append(" / ".join(network.names(np.array([row])) for row in (point, losses.argmin())))
    if pairs:
        message = tr(
            "The data can hardly tell these points apart: {pairs}. The first of each pair is called unstable, but it "
            "may be the second that moved. Check both, or strengthen the network between them."
        )
        yield message.format(pairs=listing(pairs))


def _contradiction(ids: str) -> str:
    message = tr(
        "These points are fixed in both systems, yet their coordinates do not agree: {ids}. That is a change of the "
        "given coordinates, not a measured movement. Adjust both epochs on the same fixed coordinates."
    )
    return message.format(ids=ids)
