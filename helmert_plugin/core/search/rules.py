"""The two rules by which a point is called unstable: the statistical test and the two-sigma rule."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from ..adjustment import blocks
from ..statistics.point_tests import PointTests
from ..statistics.quantiles import chi2_critical, f_critical

# Sizes that agree to this share differ by rounding alone, which must not decide the order of removal.
TIE = 1e-11
NO_LIMIT = 1e100  # The limit of a point that is not judged. Unlike infinity, it can be computed with.


class Removal(NamedTuple):
    """A point that a search took out of the fit, with the figures that decided it."""

    row: int
    statistic: float
    critical: float


class Verdicts(NamedTuple):
    """A rule's figures for every point. The statistic is NaN where a point cannot be tested."""

    statistic: np.ndarray
    critical: np.ndarray
    failed: np.ndarray


class Rule(Protocol):
    """A rule compares a length, the point's `size`, with a limit, and removes the largest size first."""

    @property
    def standardised(self) -> bool:
        """Whether the size is √(vᵀC⁻¹v) with one limit for all, or else |v| with a limit per point."""

    def judge(self, tests: PointTests) -> Verdicts:
        """Test every point."""

    def limits(self, rows: np.ndarray, omega: float, degrees_of_freedom: int) -> np.ndarray | float:
        """Return the sizes from which these points of the fit fail."""

    def removal(self, row: int, size: float, omega: float, degrees_of_freedom: int) -> Removal:
        """Express a size as the rule's statistic."""


@dataclass(frozen=True, eq=False)
class TwoSigma:
    """Novi Sad: a point is unstable when d ≥ 2·σP of the later epoch."""

    critical: np.ndarray
    standardised = False

    def judge(self, tests: PointTests) -> Verdicts:
        solution = tests.solution
        lengths = np.sqrt(blocks.quadratic(np.ones(1), solution.residuals))
        lengths[(tests.squares_and_ranks[1] == 0) | self._exempt] = np.nan
        return Verdicts(lengths, self._shown, lengths >= self.critical)

    @cached_property
    def _exempt(self) -> np.ndarray:
        return self.critical == NO_LIMIT

    @cached_property
    def _shown(self) -> np.ndarray:
        return np.where(self._exempt, np.nan, self.critical)

    def limits(self, rows: np.ndarray, omega: float, degrees_of_freedom: int) -> np.ndarray | float:
        return self.critical[rows]

    def removal(self, row: int, size: float, omega: float, degrees_of_freedom: int) -> Removal:
        return Removal(row, size, float(self.critical[row]))


@dataclass(frozen=True)
class Significance:
    """The chi-square test or, given the floor of an estimated variance, the F test."""

    alpha: float
    dimension: int
    least_variance: float | None
    standardised = True

    def judge(self, tests: PointTests) -> Verdicts:
        return Verdicts(tests.statistic, tests.critical, tests.failed)

    def limits(self, rows: np.ndarray, omega: float, degrees_of_freedom: int) -> np.ndarray | float:
        if self.least_variance is None:
            return float(np.sqrt(chi2_critical(self.alpha, self.dimension)))
        rest = degrees_of_freedom - self.dimension
        bound = self.dimension * f_critical(self.alpha, self.dimension, rest)
        return float(np.sqrt(bound * max(omega / (rest + bound), self.least_variance)))

    def removal(self, row: int, size: float, omega: float, degrees_of_freedom: int) -> Removal:
        if self.least_variance is None:
            return Removal(row, size**2, chi2_critical(self.alpha, self.dimension))
        rest = degrees_of_freedom - self.dimension
        variance = max((omega - size**2) / rest, self.least_variance)
        return Removal(row, size**2 / self.dimension / variance, f_critical(self.alpha, self.dimension, rest))
