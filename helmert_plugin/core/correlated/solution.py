"""The Gauss–Helmert adjustment with whole covariance matrices, which may be singular."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.calibration import APART, Calibration
from ..adjustment.covariance import usual_variance
from ..adjustment.gauss_helmert import adjust
from ..adjustment.network import Network
from ..adjustment.solution import Solution, homogeneous
from ..models import Model
from ..progress import Meter, Progress, no_progress
from ..statistics.quantiles import chi2_critical
from .network import CorrelatedNetwork, diagonal_blocks
from .weights import Weights, weigh

SMALL = 300  # With so few coordinates, another adjustment costs milliseconds.
_MOST_ITERATIONS = 50  # A survey converges in two or three.
_SETTLED = 1e-10  # A relative change of the matrix and the design below this changes no printed digit.
_NEARLY_SETTLED = 2e-5  # For a large network: the weights are then right to about four digits.
_CONTRADICTION = 1e-6  # The chance that rounding alone makes fixed points contradict each other.


@dataclass(frozen=True, eq=False)
class Linearised:
    """Q and A for all points at some fit, and the weights of the `rows` that carry it."""

    covariance: np.ndarray
    design: np.ndarray
    rows: np.ndarray
    weights: Weights
    variances: np.ndarray  # Each point's mean variance, but at least the usual one.
    least: float  # The variance that the conditions of fixed points are allowed.

    @classmethod
    def at(
        cls, network: CorrelatedNetwork, fit: Solution, in_fit: np.ndarray, corrections: np.ndarray | float = 0.0
    ) -> Linearised:
        """Linearise at a fit, with the source points corrected by (d, n) values."""
        covariance, dimension, rows = network.differences(_carrying(fit)), network.dimension, network.rows(in_fit)
        design = design_matrix(fit, network.source - fit.centre[:, None] + corrections)
        variances = np.einsum("naa->n", diagonal_blocks(covariance, dimension)) / dimension
        usual = usual_variance(variances)
        weights = weigh(covariance, design, rows, dimension)
        return cls(covariance, design, rows, weights, np.maximum(variances, usual), network.least_difference(usual))

    def strict_weights(self) -> np.ndarray:
        """Return W, with the conditions of fixed points at the great weight that they are allowed."""
        conditions = self.weights.conditions
        return self.weights.matrix + conditions @ conditions.T / self.least if conditions.size else self.weights.matrix


def _carrying(fit: Solution) -> np.ndarray:
    """Return the matrix that carries the source's errors. A site calibration keeps those of plan and height apart."""
    return fit.matrix * APART if fit.model.plan_and_height else fit.matrix


def design_matrix(fit: Solution, reduced: np.ndarray) -> np.ndarray:
    """Return A, shape (n·d, u), for (d, n) source points taken from the centre of a fit."""
    return np.einsum("uaj,jn->nau", fit.jacobian, homogeneous(reduced)).reshape(reduced.size, len(fit.jacobian))


@dataclass(frozen=True, eq=False)
class CorrelatedSolution(Solution):
    """A fit to a correlated network. Of the inherited figures, those that weigh single points do not apply."""

    network: CorrelatedNetwork
    linear: Linearised = None  # type: ignore[assignment]  # It follows a field with a default, so it needs one.

    @cached_property
    def misclosures(self) -> np.ndarray:
        """The residuals of the fit's rows, as one vector."""
        return self.residuals.T.ravel()[self.linear.rows]

    @cached_property
    def misfit(self) -> float:
        """R = vᵀWv."""
        return max(float(self.misclosures @ self.linear.weights.matrix @ self.misclosures), 0.0)

    @cached_property
    def contradiction(self) -> float:
        """By how much fixed coordinates differ, on the scale of chi-square; 0 if rounding explains it."""
        gaps = self.misclosures @ self.linear.weights.conditions
        squares = float(gaps @ gaps) / self.linear.least
        return squares if gaps.size and squares > chi2_critical(_CONTRADICTION, gaps.size) else 0.0

    @cached_property
    def omega(self) -> float:
        """R, and what the fixed points add if they contradict each other."""
        return self.misfit + self.contradiction

    @property
    def degrees_of_freedom(self) -> int:
        """The rank h of NᵀQN."""
        return self.linear.weights.degrees_of_freedom

    @cached_property
    def cofactor(self) -> np.ndarray:
        """Q of the unknowns, in the datum of the two systems. It is 0 for what that datum holds fixed."""
        linear = self.linear
        gain = np.zeros(linear.design.shape[::-1])
        gain[:, linear.rows] = linear.weights.gain
        return gain @ linear.covariance @ gain.T

    def added_cofactors(self, reduced: np.ndarray, cross: np.ndarray) -> np.ndarray:
        """Return what the fit adds to the (k, d, d) cofactors of transformed (d, k) points, taken from the centre.

        `cross` (k·d, n·d) holds their covariances with the source points of the network.
        """
        network, linear, dimension = self.network, self.linear, self.model.dimension
        gain = np.zeros((self.model.unknowns, network.count, dimension))
        gain.reshape(linear.design.shape[::-1])[:, linear.rows] = linear.weights.gain
        by_source = (gain @ self.matrix / np.sqrt(network.weight)[:, None]).reshape(linear.design.shape[::-1])
        shape = (reduced.shape[1], dimension, self.model.unknowns)
        design = design_matrix(self, reduced).reshape(shape)
        halfway = design @ self.cofactor / 2 - self.matrix @ (cross @ by_source.T).reshape(shape)
        added = halfway @ design.swapaxes(1, 2)
        return added + added.swapaxes(1, 2)


@dataclass(frozen=True, eq=False)
class CorrelatedCalibration(CorrelatedSolution, Calibration):
    """The same for a site calibration."""

    def scaled_cofactor(self, variance_factor: float) -> np.ndarray:
        """Scale plan and height alike: they come from one adjustment of the network."""
        return variance_factor * self.cofactor


def adjust_network(network: Network, model: Model, in_fit: np.ndarray, progress: Progress = no_progress) -> Solution:
    """Adjust a network of either kind."""
    if isinstance(network, CorrelatedNetwork):
        return adjust_correlated(network, model, in_fit, progress)
    return adjust(network, model, in_fit, progress)


def adjust_correlated(
    network: CorrelatedNetwork, model: Model, in_fit: np.ndarray, progress: Progress = no_progress
) -> CorrelatedSolution:
    """Minimise vᵀWv over the points marked `in_fit`. Raise GeometryError if they cannot carry the model."""
    tick, fit = Meter(progress).creep, adjust(network.unweighted(), model, in_fit)
    corrections, before = np.zeros_like(network.source), math.inf
    radius = float(np.abs(fit.reduced[:, in_fit]).max(initial=0))
    for _ in range(_MOST_ITERATIONS):
        tick()
        linear = Linearised.at(network, fit, in_fit, corrections)
        misclosures = fit.residuals.T.ravel()[linear.rows]
        change = np.tensordot(-linear.weights.gain @ misclosures, fit.jacobian, 1)
        if model.translates:
            fit = fit.moved(change)
        if model.rank <= 0:
            strain = 0.0  # Neither Q nor A depends on a shift.
        else:
            earlier, corrections = corrections, _corrections(network, fit, linear)
            strain = max(
                float(np.abs(change[:, :-1]).max() / np.abs(fit.matrix).max()),
                float(np.abs(corrections - earlier)[:, in_fit].max()) / radius,
            )
        at_rest = len(linear.rows) > SMALL or strain > before / 2
        if converged := strain < (_NEARLY_SETTLED if at_rest else _SETTLED):
            break
        before = strain
    kind = CorrelatedCalibration if model.plan_and_height else CorrelatedSolution
    return kind(network, fit.model, in_fit, fit.centre, fit.matrix, fit.shift, converged, linear)


def _corrections(network: CorrelatedNetwork, fit: Solution, linear: Linearised) -> np.ndarray:
    """Return -Σsource·Mᵀ·k. The design matrix at the points so corrected allows for Q's dependence on M."""
    if network.source_matrix is None:
        return np.zeros_like(network.source)
    correlates = np.zeros(network.source.size)
    correlates[linear.rows] = linear.weights.matrix @ fit.residuals.T.ravel()[linear.rows]
    turned = (correlates.reshape(network.count, -1) @ _carrying(fit)).ravel()
    return -(network.source_matrix @ turned).reshape(network.count, -1).T
