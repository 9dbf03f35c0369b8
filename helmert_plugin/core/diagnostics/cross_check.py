"""Do the verdicts hang on sigmas that the data contradict?"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..correlated.network import CorrelatedNetwork
from ..errors import HelmertError
from ..search.methods import SearchResult, with_estimated_variance
from ..statistics.quantiles import chi2_critical, chi2_tail
from ..text import decimal, tr

_LEVEL = 0.05  # Of the two-sided test of the stable points' variance. The second search keeps the warning rare.
_NEAR_ENOUGH = 1.1  # No sigma is known better than this factor, however sharp many points make the test.
_LEAST_FREEDOM = 4  # An estimate on fewer degrees of freedom is too vague to contradict anything.
_LOOKED_AT = 2000  # So many independent points show the factor, and its effect, as well as all.


def cross_check(result: SearchResult) -> Iterator[str]:
    """Warn if the stable points contradict the stated accuracy, and an estimated one names other points."""
    solution = result.tests.solution
    network = solution.network
    if result.keys is None or not network.has_sigmas or _plausible(result):
        return
    rows = None
    if network.count > _LOOKED_AT and not isinstance(network, CorrelatedNetwork):
        # The datum points come first, since the estimate needs them, but others have their say too.
        ordered = np.argsort(result.keys)
        rows = np.concatenate([ordered[part[ordered]][:_LOOKED_AT] for part in (network.datum, ~network.datum)])
    try:
        other = with_estimated_variance(result, rows)
    except HelmertError:
        return  # The points are too few to show their accuracy.
    differing = other.unstable != (result.unstable if rows is None else result.unstable[rows])
    estimated = other.tests.solution
    if differing.any() and estimated.degrees_of_freedom >= _LEAST_FREEDOM:
        message = tr(
            "The stable points scatter {factor} times as much as the stated accuracy says, and with that factor the "
            "verdicts differ on {ids}. Correct the sigmas, or set the variance to “estimated”."
        )
        variance = max(estimated.omega / estimated.degrees_of_freedom, estimated.network.least_variance)
        ids = network.names(differing if rows is None else np.sort(rows[differing]))
        yield message.format(factor=decimal(math.sqrt(variance), ".3g"), ids=ids)


def _plausible(result: SearchResult) -> bool:
    """Tell whether the variance of the stable points agrees with the stated one."""
    solution, alpha = result.tests.solution, result.tests.alpha
    count, dimension = solution.degrees_of_freedom, solution.model.dimension
    if not count:
        return not result.unstable.any()
    # The search has cut off the largest residuals, which lowers the mean of the others to this share.
    kept = (1 - chi2_tail(chi2_critical(alpha, dimension), dimension + 2)) / (1 - alpha)
    squares = solution.omega / kept
    return _NEAR_ENOUGH**-2 < squares / count < _NEAR_ENOUGH**2 or _LEVEL < 2 * chi2_tail(squares, count) < 2 - _LEVEL
