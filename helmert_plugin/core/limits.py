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

    def checkable(self, plan: np.ndarray, height: np.ndarray, whole: np.ndarray) -> np.ndarray:
        """Tell whether a movement of each limit's size would be found, given the smallest detectable ones."""
        return ~self._reached(plan, height, whole).any(0)

    def apply_to(self, plan: np.ndarray, height: np.ndarray) -> np.ndarray:
        """Tell which points have a limit for a part of their movement that is known."""
        unbounded = [np.where(np.isnan(part), np.nan, np.inf) for part in (plan, height)]
        return ~self.checkable(unbounded[0], unbounded[1], np.fmax(*unbounded))

    def _reached(self, plan: np.ndarray, height: np.ndarray, whole: np.ndarray) -> np.ndarray:
        return (np.where(np.isnan(self.height), whole, plan) >= self.general) | (height >= self.height)


def detectable_parts(
    covariances: np.ndarray, mdd: np.ndarray, alpha: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the smallest detectable displacement (Baarda, 1968) in plan, in height and in any direction.

    `mdd` holds for the weakest direction of the (n, d, d) covariances. Each part is scaled by its own largest
    sigma. Where a method states no `mdd`, it is that of a test at the level `alpha`. A part is NaN if the model
    lacks it, and infinite if only the point does.
    """
    count, dimension = covariances.shape[:2]
    full, missing = np.moveaxis(np.nan_to_num(covariances), 0, 2), np.isnan(np.einsum("naa->an", covariances))
    widest = np.sqrt(np.abs(blocks.largest_eigenvalue(full)))
    factor = np.where(np.isnan(mdd), math.sqrt(noncentrality(alpha, dimension)), mdd / np.where(widest > 0, widest, 1))
    blind = ~(widest > 0) | np.isinf(factor)

    def along(axes: slice) -> np.ndarray:
        sigma = np.sqrt(np.abs(blocks.largest_eigenvalue(full[axes, axes])))
        return np.where(blind | missing[axes].any(0), np.inf, np.where(blind, 0, factor) * sigma)

    unknown = np.full(count, np.nan)
    plan = along(slice(2)) if dimension > 1 else unknown
    return plan, along(slice(-1, None)) if dimension != 2 else unknown, along(slice(None))
