"""Movement that the points' verdicts do not show: what the model absorbs, and what is too small to be found."""

from __future__ import annotations

import contextlib
import math
from dataclasses import dataclass

import numpy as np

from ..adjustment import blocks
from ..adjustment.solution import Solution
from ..analysis import Analysis
from ..correlated.solution import adjust_network
from ..errors import GeometryError
from ..fitting import Parameter
from ..search.methods import SearchResult
from ..statistics.quantiles import chi2_critical, f_critical

_POWER_QUANTILE = 0.8416  # A normal variable stays below this with the 80 % of Baarda's power.


@dataclass(frozen=True, eq=False)
class CommonMotion:
    """The significant part of how the points of the fit moved as one body, from the target to the source.

    `shift` is that of their centroid, which lies at `centre` in the target, or None. `parameters` holds the scales
    and angles that differ from those of no movement.
    """

    centre: np.ndarray
    shift: np.ndarray | None
    parameters: dict[str, Parameter]

    def __bool__(self) -> bool:
        return self.shift is not None or bool(self.parameters)


def common_motion(analysis: Analysis) -> CommonMotion:
    """Test the fitted parameters against those of the identity. This has a meaning if both epochs share one datum.

    Each is the test of a linear hypothesis: chi-square with stated sigmas, F with an estimated variance. The shift is
    taken at the centroid, where it hardly depends on the other parameters.
    """
    solution = _weighted_fit(analysis._result)
    model, alpha = solution.model, analysis._result.tests.alpha
    centre = solution.network.target_origin + solution.shift
    if not model.translates:
        return CommonMotion(centre, None, {})
    (variance, degrees_of_freedom), covariance = _unit_variance(solution), solution.cofactor
    if not solution.network.has_sigmas:  # The floor is for a part of a site calibration that fits exactly.
        covariance = solution.scaled_cofactor(variance) + solution.network.least_variance * covariance

    def significant(square: float, rank: int) -> bool:
        critical = (
            rank * f_critical(alpha, rank, degrees_of_freedom) if degrees_of_freedom else chi2_critical(alpha, rank)
        )
        return square > critical

    shift = solution.network.source_origin + solution.centre - centre
    by_unknowns = solution.jacobian[:, :, -1]
    # The datum of a free network holds its centroid with no variance, but not beyond the digits of its coordinates.
    rounding = np.eye(model.dimension) * sum(solution.network.rounding) / solution.size
    square = shift @ np.linalg.solve(by_unknowns.T @ covariance @ by_unknowns + rounding, shift)
    shifted = significant(float(square), model.dimension)

    parameters = {}
    matrices = solution.matrix, np.eye(model.dimension), np.linalg.pinv(solution.matrix)
    for fitted, at_rest, reverse in zip(*map(model.describe, matrices)):
        gradient = np.append(fitted.gradient, np.zeros(model.dimension))
        spread = abs(float(gradient @ covariance @ gradient))
        if not fitted.derived and spread and significant((fitted.value - at_rest.value) ** 2 / spread, 1):
            parameters[fitted.name] = Parameter(reverse.value, math.sqrt(spread), fitted.unit)
    return CommonMotion(centre, shift if shifted else None, parameters)


def _weighted_fit(result: SearchResult) -> Solution:
    """Return the last fit with all that is known of the accuracy, which the two-sigma rule does not use."""
    solution = result.tests.solution
    if result.weighted is not None:
        with contextlib.suppress(GeometryError):
            return adjust_network(result.weighted, solution.model, solution.in_fit)
    return solution


def _unit_variance(solution: Solution) -> tuple[float, int]:
    """Return the variance of unit weight, and the degrees of freedom of its estimate; 0 if it is not estimated."""
    if solution.network.has_sigmas:
        return 1.0, 0
    degrees_of_freedom = solution.degrees_of_freedom
    return max(
        solution.omega / degrees_of_freedom if degrees_of_freedom else 0.0, solution.network.least_variance
    ), degrees_of_freedom


def smallest_found(analysis: Analysis) -> np.ndarray:
    """Return for each point the movement that its method finds with 80 % power; infinite where none is found.

    For the statistical tests that is Baarda's smallest detectable displacement. The two-sigma rule sees only the share
    r of a movement that the fit leaves in the residual, which must then pass 2·σP in spite of its noise σv. So it
    finds (2·σP + 0.84·σv) / r, with r and σv taken in the weakest direction.
    """
    if analysis.method != "two_sigma":
        return analysis.mdd
    tests = analysis._result.tests
    solution = tests.solution
    cofactors = np.moveaxis(np.nan_to_num(tests.cofactor), 2, 0)
    spreads = np.abs(np.linalg.eigvalsh(cofactors))
    shares = np.where(solution.in_fit, spreads[:, 0] * blocks.mean_variance(solution.weights), 1.0)
    noise = np.sqrt(spreads[:, -1] * _unit_variance(solution)[0])
    ranks = tests.squares_and_ranks[1]
    with np.errstate(divide="ignore"):
        sizes = (analysis.critical + _POWER_QUANTILE * noise) / shares
    return np.where(ranks == solution.model.dimension, sizes, np.where(ranks > 0, np.inf, np.nan))
