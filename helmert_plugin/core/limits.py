"""Movements against an engineer's warning and alarm limits. Significance is not danger: only sizes count here."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .adjustment import blocks
from .statistics.quantiles import noncentrality

NO_ALARM, WARNING, ALARM = 0, 1, 2


@dataclass(frozen=True, eq=False)
class Limits:
    """The warning limit and the alarm limit of each point, shape (2, n), with NaN for none.

    Where a point has a limit for `height`, its `general` limit of that level holds for the plan alone. Otherwise
    the general limit holds for the whole length of the movement.
    """

    general: np.ndarray
    height: np.ndarray

    def levels(self, plan: np.ndarray, height: np.ndarray) -> np.ndarray:
        """Return each point's level, from the lengths of its movement in plan and in height. NaN marks unknown ones."""
        whole = np.hypot(np.nan_to_num(plan), np.nan_to_num(height))
        warned, alarmed = self._reached(plan, height, whole)
        return np.where(alarmed, ALARM, np.where(warned, WARNING, NO_ALARM))

    def checkable(self, plan: np.ndarray, height: np.ndarray) -> np.ndarray:
        """Tell whether a movement of each limit's size would be found, given the smallest detectable ones."""
        return ~self._reached(plan, height, np.fmax(plan, height)).any(0)

    def apply_to(self, plan: np.ndarray, height: np.ndarray) -> np.ndarray:
        """Tell which points have a limit for a part of their movement that is known."""
        unbounded = [np.where(np.isnan(part), np.nan, np.inf) for part in (plan, height)]
        return ~self.checkable(*unbounded)

    def _reached(self, plan: np.ndarray, height: np.ndarray, whole: np.ndarray) -> np.ndarray:
        return (np.where(np.isnan(self.height), whole, plan) >= self.general) | (height >= self.height)


def detectable_parts(covariances: np.ndarray, mdd: np.ndarray, alpha: float) -> tuple[np.ndarray, np.ndarray]:
    """Split the smallest detectable displacement (Baarda, 1968) into one for the plan and one for the height.

    `mdd` holds for the weakest direction of the (n, d, d) covariances. Each part is scaled by its own largest
    sigma. Where a method states no `mdd`, it is that of a test at the level `alpha`.
    """
    count, dimension = covariances.shape[:2]
    full, unknown = np.moveaxis(np.nan_to_num(covariances), 0, 2), np.full(count, np.nan)
    widest = np.sqrt(np.abs(blocks.largest_eigenvalue(full)))
    factor = np.where(np.isnan(mdd), math.sqrt(noncentrality(alpha, dimension)), mdd / np.where(widest > 0, widest, 1))
    plan = np.sqrt(np.abs(blocks.largest_eigenvalue(full[:2, :2]))) if dimension > 1 else unknown
    height = np.sqrt(np.abs(full[-1, -1])) if dimension != 2 else unknown
    blind = ~(widest > 0) | np.isinf(factor)
    with np.errstate(invalid="ignore"):
        plan, height = (np.where(blind & ~np.isnan(sigma), np.inf, factor * sigma) for sigma in (plan, height))
    return plan, height
