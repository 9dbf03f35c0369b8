"""What a search leaves in doubt."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..correlated.point_tests import CorrelatedTests
from ..search.methods import SearchResult
from ..text import decimal, tr
from .blunders import sigma_warnings
from .cross_check import cross_check
from .datum import correlated_verdict_warnings


def ambiguity(result: SearchResult) -> Iterator[str]:
    """Warn of a rival group."""
    network, in_fit = result.tests.solution.network, result.tests.solution.in_fit
    if result.rival is not None:
        message = tr(
            "Ambiguous result: another group of points ({rival}) explains the data nearly as well as the stable "
            "group ({stable}). The verdicts differ on {differing}. Name the points that you trust as datum points."
        )
        yield message.format(
            rival=network.names(result.rival),
            stable=network.names(in_fit),
            differing=network.names(result.rival != in_fit),
        )


def search_warnings(result: SearchResult) -> Iterator[str]:
    """Yield what speaks against the way in which the verdicts were reached."""
    solution = result.tests.solution
    network, model, in_fit = solution.network, solution.model, solution.in_fit
    statistic, critical, failed = result.verdicts
    if (
        result.method == "two_sigma" and solution.degrees_of_freedom
    ):  # Its fit knows no sigmas, and so has not judged them.
        # The reference epoch is taken to be as accurate as the later one.
        standardised = (4 * solution.coordinates * (statistic / critical) ** 2)[in_fit]
        yield from sigma_warnings(float(np.nansum(standardised)) / 2, solution.degrees_of_freedom)
    yield from cross_check(result)
    yield from ambiguity(result)
    if isinstance(result.tests, CorrelatedTests):
        yield from correlated_verdict_warnings(result.tests)
    searched = result.method != "none" and model.translates and result.unstable[network.datum].any()
    if searched and np.count_nonzero(in_fit & result.stable) <= model.rank + 1:
        message = tr(
            "No checkable stable group exists: too few points ({ids}) remain in the fit to confirm each other, so "
            "the verdicts are not reliable. Check the sigmas and their unit, or add points on stable ground."
        )
        yield message.format(ids=network.names(in_fit))
    if model.translates and (in_fit & result.unstable).any():
        message = tr(
            "These unstable points are part of the fit, and distort every result: {ids}. Take them out of the "
            "datum, or use the consensus method."
        )
        yield message.format(ids=network.names(in_fit & result.unstable))
    if (passing := result.unstable & ~failed & np.isfinite(statistic)).any():
        message = tr(
            "These points were removed on the way, but pass in the last fit: {ids}. Compare with the consensus method."
        )
        yield message.format(ids=network.names(passing))
    testable = result.tests.testable
    blind = (result.tests.squares_and_ranks[1] < testable) | (~np.isfinite(statistic) & (testable > 0))
    if (solution.degrees_of_freedom or not model.translates) and blind.any():
        message = tr(
            "The other points cannot check these in every direction, so a movement may go unseen: {ids}. Add "
            "points, or give sigmas."
        )
        yield message.format(ids=network.names(blind))
    if result.method in ("consensus", "snooping") and not network.has_covariances and solution.degrees_of_freedom:
        message = tr(
            "No accuracy was given, so it was estimated from the {count} points of the fit: {sigma} per coordinate "
            "difference at weight 1. With the true sigmas the test is sharper and safer."
        )
        variance = max(solution.omega / solution.degrees_of_freedom, network.least_variance)
        yield message.format(count=solution.size, sigma=decimal(variance**0.5, ".3g"))
