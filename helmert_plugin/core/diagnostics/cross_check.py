"""Do the verdicts hang on sigmas that the data contradict?"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..correlated.network import CorrelatedNetwork
from ..errors import HelmertError
from ..search.methods import SearchResult, with_estimated_variance
from ..statistics.point_tests import PointTests
from ..statistics.quantiles import chi2_critical, chi2_tail
from ..text import decimal, tr

_TOO_LARGE = 0.025  # The level of the test for too large a variance. Few of its failures change a verdict.
_TOO_SMALL = 0.001  # The other side is stricter, for the second search may pick points that agree by chance.
_CLEAR_MAJORITY = 2 / 3  # If this share of the points fits the stated sigmas...
_FAR_OFF = 4  # ... then their variance is not so many times too small.
_NEAR_ENOUGH = 1.1**2  # No variance is known better than this factor, however sharp many points make the test.
_LEAST_FREEDOM = 4  # An estimate on fewer degrees of freedom is too vague to contradict anything.
_MANY = 150  # With so many degrees of freedom, a few wrong verdicts cannot make a wrong variance look right.
_LOOKED_AT = 2000  # So many independent points show the factor, and its effect, as well as all.


def cross_check(result: SearchResult) -> Iterator[str]:
    """Warn if a search with an estimated variance names other points, and contradicts the stated accuracy.

    The first search cannot judge that itself: it removes or keeps points until the others fit the stated sigmas.
    """
    network = result.tests.solution.network
    if result.keys is None or not network.has_sigmas or _as_stated(result):
        return
    rows = None
    if network.count > _LOOKED_AT and not isinstance(network, CorrelatedNetwork):
        ordered = np.argsort(result.keys)
        rows = np.concatenate([ordered[part[ordered]][:_LOOKED_AT] for part in (network.datum, ~network.datum)])
    try:
        other = with_estimated_variance(result, rows)
    except HelmertError:
        return  # The points are too few to show their accuracy.
    differing = other.unstable != (result.unstable if rows is None else result.unstable[rows])
    count = other.tests.solution.degrees_of_freedom
    if count < _LEAST_FREEDOM or not differing.any():
        return
    variance = max(_variance(other.tests), other.tests.solution.network.least_variance)
    if _contradicts(variance, count) and not _swallowed(result, variance):
        message = tr(
            "The stable points scatter {factor} times as much as the stated accuracy says, and with that factor the "
            "verdicts differ on {ids}. Correct the sigmas, or set the variance to “estimated”. The dialog calls it "
            "“Size of the sigmas”."
        )
        ids = network.names(differing if rows is None else np.sort(rows[differing]))
        yield message.format(factor=decimal(math.sqrt(variance), ".3g"), ids=ids)


def _contradicts(variance: float, degrees_of_freedom: int) -> bool:
    """Test a variance factor against 1, on both sides."""
    tail = chi2_tail(variance * degrees_of_freedom, degrees_of_freedom)
    return not (_near_one(variance) or _TOO_LARGE < tail < 1 - _TOO_SMALL)


def _swallowed(result: SearchResult, variance: float) -> bool:
    """Tell whether a large estimate comes from clear movement, which few points alone cannot tell from noise."""
    solution = result.tests.solution
    count = solution.degrees_of_freedom
    most = count and solution.size >= _CLEAR_MAJORITY * np.count_nonzero(solution.network.datum)
    return bool(most and variance > _FAR_OFF and chi2_tail(solution.omega, count) > _TOO_LARGE)


def _as_stated(result: SearchResult) -> bool:
    """Tell whether the mean and the median of many points agree with the stated variance. That spares a search."""
    tests = result.tests
    if tests.solution.degrees_of_freedom < _MANY:
        return False
    rows = np.flatnonzero(result.stable)
    rows = rows[:: len(rows) // _LOOKED_AT + 1]
    squares, ranks = (values[rows] for values in tests.squares_and_ranks)
    medians = np.array([chi2_critical(0.5, rank) for rank in range(1, tests.solution.model.dimension + 1)])
    return bool(rows.size) and _near_one(_variance(tests)) and _near_one(float(np.median(squares / medians[ranks - 1])))


def _variance(tests: PointTests) -> float:
    """Return the variance factor of a fit, allowing for the largest residuals that a search has cut off."""
    solution, alpha, dimension = tests.solution, tests.alpha, tests.solution.model.dimension
    kept = (1 - chi2_tail(chi2_critical(alpha, dimension), dimension + 2)) / (1 - alpha)
    return solution.omega / solution.degrees_of_freedom / kept


def _near_one(variance: float) -> bool:
    return 1 / _NEAR_ENOUGH < variance < _NEAR_ENOUGH
