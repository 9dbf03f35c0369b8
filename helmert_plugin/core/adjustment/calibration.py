"""The site calibration: one adjustment in plan and one in height, which know nothing of each other's errors."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import GeometryError
from ..models.site import Site
from ..text import tr
from . import blocks
from .geometry import carries_plane, moments, require_determined
from .incomplete import IncompleteNetwork, observed
from .network import Network
from .solution import Solution

# The elements of a 3 × 3 matrix that do not join plan to height.
APART = np.array([[1, 1, 0], [1, 1, 0], [0, 0, 1]], bool)


@dataclass(frozen=True, eq=False)
class Calibration(Solution):
    """Both adjustments as one solution in space. A missing coordinate has the weight 0 and the residual 0."""

    model: Site

    @cached_property
    def plan(self) -> Solution:
        """The adjustment in plan alone."""
        network = plan_network(self.network)
        in_fit = self.in_fit & self.observed[0]
        return Solution(network, self.model.plan, in_fit, self.centre[:2], self.matrix[:2, :2], self.shift[:2])

    @cached_property
    def coordinates(self) -> np.ndarray:
        return self.observed.sum(0)

    def where_observed(self, values: np.ndarray, other: float = np.nan) -> np.ndarray:
        return np.where(self.observed & (self.observed[:, None] if values.ndim == 3 else True), values, other)

    @cached_property
    def residuals(self) -> np.ndarray:
        return self._differences() * self.observed

    @cached_property
    def covariance(self) -> np.ndarray:
        return separate_covariance(self.network, self.matrix)

    @cached_property
    def weights(self) -> np.ndarray:
        return blocks.inverse(self.covariance) * self.observed

    @cached_property
    def degrees_of_freedom(self) -> int:
        return int(np.count_nonzero(self.observed & self.in_fit)) - self.model.unknowns

    def scaled_cofactor(self, variance_factor: float) -> np.ndarray:
        """Scale each part by its own sigma0², so that poor heights do not make the plan look poor."""
        plan = self.plan.omega, self.plan.degrees_of_freedom
        height = float(self.residuals[2] ** 2 * self.weights[2, 2] @ self.in_fit), self.degrees_of_freedom - plan[1]
        unchecked = 1.0 if self.network.has_sigmas else variance_factor
        factors = [
            omega / degrees_of_freedom if degrees_of_freedom else unchecked
            for omega, degrees_of_freedom in (plan, height)
        ]
        deviations = np.sqrt(np.where(self.jacobian[:, 2].any(1), factors[1], factors[0]))
        return self.cofactor * np.outer(deviations, deviations)


def separate_covariance(network: Network, matrix: np.ndarray) -> np.ndarray:
    """Return P⁻¹ as full blocks, with no covariance between plan and height."""
    return blocks.full(network.covariance(matrix * APART, False), 3) * APART[:, :, None]


def plan_network(network: Network) -> Network:
    """Leave the heights out. Only points with a plan in both systems remain datum points."""
    source_covariance, target_covariance = (
        side if side is None or side.ndim == 1 else side[:2, :2]
        for side in (network.source_covariance, network.target_covariance)
    )
    return Network(
        network.source[:2],
        network.target[:2],
        network.source_origin[:2],
        network.target_origin[:2],
        source_covariance,
        target_covariance,
        network.weight,
        network.datum & observed(network)[0],
        network.ids,
        network.rounding,
    )


def require_control(network: Network, model: Site, in_fit: np.ndarray) -> None:
    """Raise GeometryError unless the points have enough plan for Helmert 2D, and a height."""
    has_plan, _, has_height = observed(network) & in_fit
    require_determined(plan_network(network), model.plan, has_plan)
    if not has_height.any():
        raise GeometryError(
            tr("No point of the fit has a height in both systems. Add one that has, or choose Helmert 2D.")
        )


def add_heights(network: Network, model: Site, in_fit: np.ndarray, plan: Solution) -> Calibration:
    """Complete the adjustment in plan with the plane through the changes of height, or else with their mean."""
    if isinstance(network, IncompleteNetwork):  # A point with no plan in the source stands where the target says.
        places = np.linalg.solve(plan.matrix, network.target[:2] - plan.shift[:, None]) + plan.centre[:, None]
        source = np.vstack([np.where(network.known[0, :2], network.source[:2], places), network.source[2]])
        network = replace(network, source=source)
    carrying = in_fit & observed(network)[2]
    model = replace(model, inclined=bool(carries_plane(network, moments(network.source, network.target, carrying).sxx)))
    matrix = np.zeros((3, 3))
    matrix[:2, :2], matrix[2, 2] = plan.matrix, model.height_unit
    sums = moments(network.source, network.target, carrying / separate_covariance(network, matrix)[2, 2])
    matrix[2] = model.height_row(sums.sxx, sums.syx)
    centre = np.append(plan.centre, sums.source_centre[2])
    shift = np.append(plan.shift, sums.target_centre[2] + matrix[2] @ (centre - sums.source_centre))
    return Calibration(network, model, in_fit, centre, matrix, shift, plan.converged)
