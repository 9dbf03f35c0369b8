"""Many steps of the elimination from one exact fit.

Why: the plain loop refits and retests all n points after each removal. With a tenth of them moved, its time
grows with n², which is hours for a million points. Leaving this module out changes no result, only the time.

What: it predicts the fit after each removal, and so the next worst point, in a time that does not grow with n.
It stops as soon as a prediction is not certain. The caller then refits, so the removals are the plain loop's.

How: near a fit, the gradient of Ω is a quadratic in the unknowns to far below a micrometre. It is kept as its
values at a few nodes, so taking a point out is a subtraction, and the new fit is the gradient's root. Only a
short list of the worst points is tested again. Nested longer lists, each with a bound on all points outside
it, prove that the worst point is on the short one.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..adjustment import blocks
from ..adjustment.solution import FLOAT_PRECISION, Solution, homogeneous
from ..progress import Progress
from ..statistics.point_tests import PointTests
from .rules import TIE, Removal, Rule

_SHORT_LIST = 256  # Points that are tested at each step: about where numpy's overhead stops to dominate.
_NESTING = 6  # Each list is so many times longer than the one inside it.
_NODE_STRAIN = 1e-5  # The matrix changes by no more between two nodes, so that cubic terms stay below rounding.
_ABOVE_ROUNDING = 1e3  # The nodes lie so many rounding errors apart at least, or their differences were noise.
_MOST_STRAIN = 0.01  # A correction that changes the matrix by more has left the range of the quadratic.
_MOST_LEVERAGE = 0.45  # The bounds hold for leverages under one half.
_SAFETY = 1e-9  # A relative margin on each comparison, for the rounding of the bounds themselves.
_NONZERO = 1e-100  # Keeps 0 from being a divisor.
Order = Callable[[np.ndarray], np.ndarray]


class _Bound(NamedTuple):
    """No point outside a list has a size above `floor` while the unknowns stay within `reach` of `anchor`."""

    floor: float
    anchor: np.ndarray
    reach: float


class Lookahead:
    """`change` holds the unknowns' way from the exact fit, scaled so that its normal matrix is the identity.

    `in_order` sorts rows that tie.
    """

    def __init__(self, tests: PointTests, rule: Rule, in_order: Order, progress: Progress) -> None:
        self.start = start = tests.solution
        self.rule, self.in_order, self.progress = rule, in_order, progress
        self.alive, self.omega, self.degrees_of_freedom = start.in_fit.copy(), start.omega, start.degrees_of_freedom
        unknowns = start.model.unknowns
        self.change, self.normal, self.cofactor = np.zeros(unknowns), np.eye(unknowns), np.eye(unknowns)
        self.lost_leverage = 0.0

        deviations = np.sqrt(np.diag(start.cofactor))
        shares, axes = np.linalg.eigh(start.cofactor / np.outer(deviations, deviations))
        self.scaling = (deviations[:, None] * axes * np.sqrt(np.abs(shares))).T
        self.jacobian = np.tensordot(self.scaling, start.jacobian, 1)
        # Per unit of change, at most: the matrix's relative change, and each point's change in size.
        self.strain = float(
            np.linalg.norm(self.jacobian[:, :, :-1]) / np.linalg.svd(start.matrix, compute_uv=False)[-1]
        )
        self.leverages = np.abs(start.model.dimension * (1 - tests.redundancy))
        self.sensitivities = np.sqrt(self.leverages if rule.standardised else self.leverages * start.covariance)
        unit = math.sqrt(blocks.mean_variance(start.weights).max()) if rule.standardised else 1.0
        self.rounding = FLOAT_PRECISION * float(np.abs(start.network.target).max()) * unit

        self.spacing = min(
            math.sqrt(start.omega) / 10 + _ABOVE_ROUNDING * self.rounding / self.sensitivities.max(),
            _NODE_STRAIN / (self.strain + _NONZERO),
        )
        # What a correction leaves undone, in a point's size, per unit of its own length.
        self._slack = float(self.sensitivities.max()) * min(1.0, 10 * self.strain * math.sqrt(start.omega))
        self._pairs = np.triu_indices(unknowns + 1)
        corners = np.vstack([np.zeros(unknowns), np.eye(unknowns)])
        places = self.spacing * (corners[self._pairs[0]] + corners[self._pairs[1]])
        self._lagrange = np.linalg.inv([self._monomials(place) for place in places])
        few = start.subset(slice(1))
        self.nodes = [few.moved(np.tensordot(place, self.jacobian, 1)) for place in places]
        self.gradients = np.array([self._gradient(node) for node in self.nodes])

    def removals(self) -> Iterator[Removal]:
        """Yield the next removals for as long as they are certain."""
        return self._drain(np.flatnonzero(self.alive), [])

    def _monomials(self, change: np.ndarray) -> np.ndarray:
        terms = np.concatenate([[1.0], change / self.spacing])
        return terms[self._pairs[0]] * terms[self._pairs[1]]

    def _shares(self) -> np.ndarray:
        """The nodes' weights in any quantity's value at the present change."""
        return self._monomials(self.change) @ self._lagrange

    def _gradient(self, node: Solution) -> np.ndarray:
        self.progress(0)
        parts = replace(self.start, matrix=node.matrix, shift=node.shift).chunks()
        return self.scaling @ np.tensordot(node.jacobian, sum(blocks.products(*part.correlates()) for part in parts), 2)

    def _drain(self, rows: np.ndarray, bounds: list[_Bound]) -> Iterator[Removal]:
        if len(rows) <= _SHORT_LIST:
            yield from self._steps(rows, bounds)
            return
        while len(rows) > 16 and self._holds(bounds):
            self.progress(0)
            before = self.degrees_of_freedom
            inner, bound = self._shortlist(rows)
            yield from self._drain(inner, [*bounds, bound])
            if self.degrees_of_freedom == before:
                return
            rows = rows[self.alive[rows]]

    def _holds(self, bounds: list[_Bound]) -> bool:
        """While less than half the information is gone, no leverage has more than doubled."""
        drifts = ((self.change - bound.anchor, bound.reach) for bound in bounds)
        return self.lost_leverage < 0.5 and all(drift @ drift <= reach**2 for drift, reach in drifts)

    def _shortlist(self, rows: np.ndarray) -> tuple[np.ndarray, _Bound]:
        length = min(max(len(rows) // _NESTING, _SHORT_LIST), len(rows) // 2)
        now = self.start.subset(rows).moved(np.tensordot(self.change, self.jacobian, 1))
        sizes = np.concatenate([self._plain_sizes(part) for part in now.chunks()])
        limits = 0.0 if self.rule.standardised else self.rule.limits(rows, self.omega, self.degrees_of_freedom)
        sensitivities = self.sensitivities[rows]
        growth = 1 / np.sqrt(np.maximum(1 - 2 * sensitivities**2, _NONZERO)) if self.rule.standardised else 1.0
        failing = sizes[sizes >= limits]
        quarter = min(length // 4, len(failing) - 1)
        goal = -np.partition(-failing, quarter)[quarter] if len(failing) else np.inf
        # Allow the unknowns a drift that still leaves the list's first quarter above all points outside it.
        margins = -np.partition(limits - sizes, [length // 4, length])
        reach = 2 * (margins[length // 4] - margins[length]) / float(sensitivities.mean())
        for _ in range(6):
            self.progress(0)
            reach /= 4
            ceilings = (sizes + sensitivities * reach) * (1 + 2 * self.strain * reach) * growth
            ceilings[ceilings * (1 + _SAFETY) < limits] = -np.inf
            order = np.argpartition(-ceilings, length)
            if ceilings[order[length]] < goal:
                break
        return rows[order[:length]], _Bound(float(ceilings[order[length]]), self.change, reach)

    def _plain_sizes(self, solution: Solution) -> np.ndarray:
        """The sizes without the allowance for leverage."""
        self.progress(0)
        return np.sqrt(solution.squares if self.rule.standardised else blocks.quadratic(np.ones(1), solution.residuals))

    def _steps(self, rows: np.ndarray, bounds: list[_Bound]) -> Iterator[Removal]:
        short = self.start.subset(rows)
        dimension, count = short.reduced.shape
        views = [replace(short, matrix=node.matrix, shift=node.shift) for node in self.nodes]
        residuals = np.stack([view.residuals for view in views], axis=-1)
        covariances = np.stack([blocks.full(view.covariance, dimension) for view in views], axis=-1)
        correlates, adjusted = (np.array(part) for part in zip(*(view.correlates() for view in views)))
        jacobians = np.array([node.jacobian for node in self.nodes])
        design = np.einsum("uaj,jn->anu", self.jacobian, homogeneous(short.reduced))
        weights = blocks.stacked(short.weights, dimension, count)
        sensitivities, leverages = self.sensitivities[rows], self.leverages[rows]
        floor = max((bound.floor for bound in bounds), default=-np.inf)
        listed = np.ones(count, bool)
        while self._holds(bounds) and self.degrees_of_freedom > 10 * dimension:
            shares = self._shares()
            drift = math.sqrt(self.change @ self.change)
            cubic = 4 * sensitivities * drift * (self.strain * (drift + 2 * self.spacing)) ** 2 + 20 * self.rounding
            if self.rule.standardised:
                if leverages.max() > _MOST_LEVERAGE:
                    return
                cofactor = covariances @ shares - np.einsum("anu,bnu->abn", design @ self.cofactor, design)
                sizes = np.sqrt(blocks.quadratic(blocks.inverse(cofactor), residuals @ shares))
                errors = cubic + sizes * (4 * self.strain * drift * leverages + (self.strain * drift) ** 3)
            else:
                sizes, errors = np.sqrt(blocks.quadratic(np.ones(1), residuals @ shares)), cubic
            limits = self.rule.limits(rows, self.omega, self.degrees_of_freedom)
            doubt = errors + sizes * (4 * self.strain * drift + _SAFETY)
            highest = np.where(listed & (sizes + doubt >= limits), sizes + errors, -np.inf)
            best = int(highest.argmax())
            if not (listed & (sizes - doubt >= limits))[best] or leverages[best] > _MOST_LEVERAGE:
                return
            lowest = sizes[best] * (1 - TIE) - errors[best]
            close = np.flatnonzero(highest >= lowest)
            if not lowest > floor:
                return
            if len(close) > 1:  # Twins, which are equal under any fit, tie. Other close calls need an exact fit.
                apart = np.ptp(residuals[:, close], axis=1).max() > 8 * self.start.precision
                if apart or np.ptp(weights[close], axis=0).any() or not (sizes - doubt >= limits)[close].all():
                    return
                best = int(close[rows[close] == self.in_order(rows[close])[0]][0])
            listed[best] = False
            row, size = int(rows[best]), float(sizes[best])
            yield self.rule.removal(row, size, self.omega, self.degrees_of_freedom)
            self.alive[row] = False
            self.omega -= size**2  # Right for a standardised rule; the other never reads it.
            self.degrees_of_freedom -= dimension
            self.lost_leverage += leverages[best]
            self.normal -= design[:, best].T @ weights[best] @ design[:, best]
            self.gradients -= (
                np.einsum("kuaj,ka,kj->ku", jacobians, correlates[..., best], adjusted[..., best]) @ self.scaling.T
            )
            self._settle()

    def _settle(self) -> None:
        """Move to the root of the gradient, or give up for good."""
        self.cofactor = np.linalg.inv(self.normal)
        for _ in range(30):
            correction = self.cofactor @ (self._shares() @ self.gradients)
            self.change = self.change - correction
            length = math.sqrt(correction @ correction)
            if length * self._slack <= self.rounding:
                return
            if not length * self.strain < _MOST_STRAIN:
                break
        self.lost_leverage = math.inf
