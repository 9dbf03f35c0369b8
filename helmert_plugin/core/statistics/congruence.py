"""The global congruence test of the Hannover (Pelzer) and Karlsruhe (Heck) methods: did the network keep its shape?"""

from __future__ import annotations

from typing import NamedTuple

from ..adjustment.solution import Solution
from .quantiles import chi2_critical, chi2_tail


class Congruence(NamedTuple):
    """The misfit R of a set of points, against chi-square. The set changed its shape if R is above `critical`."""

    statistic: float
    degrees_of_freedom: int
    critical: float
    p_value: float


def congruence_test(solution: Solution, alpha: float) -> Congruence | None:
    """Test the points of a fit. There is no test without a stated accuracy, or without redundancy."""
    count = solution.degrees_of_freedom
    if not (solution.network.has_sigmas and count):
        return None
    return Congruence(solution.omega, count, chi2_critical(alpha, count), chi2_tail(solution.omega, count))
