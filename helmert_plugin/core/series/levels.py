"""Critical values and tails of quadratic forms vᵀC⁻¹v, for many tests at once."""

from __future__ import annotations

import math

import numpy as np

from ..statistics.quantiles import chi2_critical, f_critical, point_tails


def critical_values(
    alpha: np.ndarray | float, ranks: np.ndarray | int, degrees_of_freedom: np.ndarray | float = math.inf
) -> np.ndarray:
    """Return chi-square's, or rank·F's if a factor of C is estimated with these degrees of freedom. NaN is no test."""
    tests, rows = np.unique(
        np.column_stack(np.broadcast_arrays(alpha, ranks, degrees_of_freedom)), axis=0, return_inverse=True
    )
    return np.array([_critical(*test) for test in tests.tolist()])[rows.ravel()]


def hotelling_values(alpha: np.ndarray | float, rank: int, degrees_of_freedom: np.ndarray) -> np.ndarray:
    """Return those of Hotelling's T², for a C that is estimated as a whole. In one dimension T is Student's t."""
    return critical_values(alpha, rank, degrees_of_freedom - rank + 1) * hotelling_factors(rank, degrees_of_freedom)


def hotelling_factors(rank: int, degrees_of_freedom: np.ndarray) -> np.ndarray:
    """Return the ratios of T² to rank·F, where F has `degrees_of_freedom` - `rank` + 1 in its denominator."""
    return 1 + (rank - 1) / np.maximum(degrees_of_freedom - rank + 1, 1)


def tails(statistics: np.ndarray, rank: int, degrees_of_freedom: float) -> np.ndarray:
    """Return the chances of larger statistics, under the same distribution as `critical_values`."""
    return (
        point_tails(statistics, rank)
        if math.isinf(degrees_of_freedom)
        else point_tails(statistics / rank, rank, int(degrees_of_freedom))
    )


def _critical(alpha: float, rank: float, degrees_of_freedom: float) -> float:
    if rank < 1 or degrees_of_freedom < 1:
        return math.nan
    return (
        chi2_critical(alpha, int(rank))
        if math.isinf(degrees_of_freedom)
        else rank * f_critical(alpha, int(rank), int(degrees_of_freedom))
    )
