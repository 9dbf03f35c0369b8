"""Points with equal residuals, as rounded heights have by the thousand, taken out in one go.

Under a shift with equal weights, a removal moves every residual by the same vector, along the removed one. That
lengthens its twins' residuals by more than any other, so they are the next to go.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..adjustment.solution import Solution
from .rules import Removal, Rule


def twin_removals(solution: Solution, rule: Rule, tied: np.ndarray) -> Iterator[Removal]:
    """Yield the removals of the first of the `tied` worst points and of its twins, where they are certain."""
    if solution.model.rank or not solution.network.uniform:
        return
    omega, degrees_of_freedom, count = solution.omega, solution.degrees_of_freedom, solution.size
    if np.ptp(rule.limits(np.flatnonzero(solution.in_fit), omega, degrees_of_freedom)) > 0:
        return
    residuals = solution.residuals[:, tied]
    twins = tied[np.abs(residuals - residuals[:, :1]).max(0) <= 16 * solution.precision]
    first = math.sqrt(solution.squares[tied[0]]) if rule.standardised else math.hypot(*residuals[:, 0])
    for row in twins[: count // 2].tolist():
        size = first * solution.size / (math.sqrt(count * (count - 1)) if rule.standardised else count)
        yield rule.removal(row, size, omega, degrees_of_freedom)
        omega, degrees_of_freedom, count = omega - size**2, degrees_of_freedom - solution.model.dimension, count - 1
