"""Fit a transformation to common points, and state its accuracy."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .adjustment import blocks
from .adjustment.common_points import CommonPoints, covariance_blocks, require_shape
from .adjustment.geometry import require_determined
from .adjustment.solution import Solution, propagated
from .arrays import as_numbers, frozen
from .correlated.network import read_network
from .correlated.solution import CorrelatedSolution, adjust_network
from .diagnostics.blunders import fit_warnings
from .diagnostics.datum import correlated_fit_warnings
from .models import Quantity, choose_model, model_named
from .progress import no_progress
from .settings import is_estimated, require_alpha
from .statistics.quantiles import chi2_critical
from .transforms.transform import Transform


class Parameter(NamedTuple):
    """An estimate and its standard deviation, in `factor`, `degree`, `arcsec`, `slope` or `length`."""

    value: float
    sigma: float
    unit: str


class GlobalTest(NamedTuple):
    """The test of vᵀPv against chi-square: do the residuals fit the sigmas?"""

    statistic: float
    critical: float
    passed: bool


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """The covariance of the elements of [matrix | image of `centre`], row by row."""

    centre: np.ndarray
    covariance: np.ndarray

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return the (n, d, d) covariances that the parameters add to transformed (n, d) points."""
        return np.moveaxis(propagated(self.covariance, (points - self.centre).T), 2, 0)


@dataclass(frozen=True, eq=False)
class Fit:
    """What `fit` returns: a transformation with its accuracy.

    Lengths are in the target's unit. Standard deviations are scaled by `sigma0`.

    Examples
    --------
    >>> fit([[10.000], [12.000], [15.000]], [[10.499], [12.500], [15.501]], "height")
    Fit(model='height', points=3, degrees_of_freedom=2, rms=0.000816)
    """

    _solution: Solution

    def __repr__(self) -> str:
        quality = f"degrees_of_freedom={self.degrees_of_freedom}, rms={self.rms:.3g}"
        return f"Fit(model={self.model!r}, points={self._solution.size}, {quality})"

    @property
    def model(self) -> str:
        """The model's name."""
        return self._solution.model.name

    @cached_property
    def transform(self) -> Transform:
        """The mapping from source to target."""
        solution = self._solution
        return Transform(
            solution.matrix, solution.network.target_origin + solution.shift - solution.matrix @ self._centre
        )

    @property
    def residuals(self) -> np.ndarray:
        """Transformed source minus target, shape (n, dimension), for all points."""
        return frozen(self._solution.where_observed(self._solution.residuals).T)

    @property
    def in_fit(self) -> np.ndarray:
        """Which points carry the fit."""
        return frozen(self._solution.in_fit.view())

    @property
    def degrees_of_freedom(self) -> int:
        """Coordinates in the fit less unknowns."""
        return self._solution.degrees_of_freedom

    @property
    def sigma0(self) -> float | None:
        """√(vᵀPv / f): a pure number when sigmas are given, else a length. None without redundancy."""
        return math.sqrt(self._solution.omega / self.degrees_of_freedom) if self.degrees_of_freedom else None

    @cached_property
    def rms(self) -> float:
        """√(Σ|v|² / n) over the points of the fit; NaN if it has none."""
        solution = self._solution
        return math.sqrt(blocks.quadratic(solution.in_fit, solution.residuals).sum() / (solution.size or math.nan))

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        """The scales, angles and translation by name. A sigma that cannot be known is NaN."""
        covariance = self._solution.scaled_cofactor(self._variance_factor)
        return MappingProxyType(
            {
                name: Parameter(float(value), math.sqrt(abs(gradient @ covariance @ gradient)), unit)
                for name, value, gradient, unit, _ in self._quantities
            }
        )

    @property
    def correlations(self) -> tuple[tuple[str, ...], np.ndarray]:
        """The names of the independent parameters, and their correlation matrix."""
        independent = [quantity for quantity in self._quantities if not quantity.derived]
        if not independent:
            return (), np.empty((0, 0))
        gradients = np.array([quantity.gradient for quantity in independent])
        cofactor = gradients @ self._solution.cofactor @ gradients.T
        deviations = np.sqrt(np.abs(np.diag(cofactor)))
        with np.errstate(invalid="ignore"):  # A parameter that the datum holds fixed has no correlations.
            return tuple(quantity.name for quantity in independent), cofactor / np.outer(deviations, deviations)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What speaks against this fit: weak geometry and the signs of classic blunders."""
        if isinstance(self._solution, CorrelatedSolution):
            return tuple(correlated_fit_warnings(self._solution))
        return tuple(fit_warnings(self._solution))

    def global_test(self, alpha: float = 0.001) -> GlobalTest | None:
        """Test whether `sigma0` is above 1: the global model test of Baarda (1968).

        Parameters
        ----------
        alpha : float
            The significance level.

        Returns
        -------
        GlobalTest or None
            `statistic`, `critical` and `passed`. None without sigmas or without redundancy.
        """
        require_alpha(alpha)
        if not (self._solution.network.has_sigmas and self.degrees_of_freedom):
            return None
        critical = chi2_critical(alpha, self.degrees_of_freedom)
        return GlobalTest(self._solution.omega, critical, self._solution.omega <= critical)

    def point_covariances(
        self, points: ArrayLike, sigma: ArrayLike | None = None, cross: ArrayLike | None = None
    ) -> np.ndarray:
        """Return the accuracy of source points once they are transformed: Gaździcki (1962), equation (16).

        Parameters
        ----------
        points : array_like, shape (n, dimension)
            In the source system.
        sigma : array_like, optional
            Their own accuracy, in any form that `fit` takes. Without it, only the parameters' errors count.
        cross : array_like, shape (n·dimension, common points·dimension), optional
            Their covariances with the common source points, where the fit had a full matrix for those. The errors
            that they share with the fit then cancel, so the datum of the source does not matter. For the common
            points themselves it is `source_covariance`, and `sigma` is its diagonal blocks.

        Returns
        -------
        numpy.ndarray, shape (n, dimension, dimension)
            Covariance matrices, in the square of the target's unit.
        """
        points = np.atleast_2d(as_numbers(points, "points"))
        count, dimension = self.transform.apply(points).shape
        solution, own = self._solution, covariance_blocks(sigma, count, dimension, "sigma")
        if own is None:
            return fit_uncertainty(self).at(points)
        own = blocks.stacked(blocks.carried(own, self.transform.matrix), dimension, count)
        factor, relative = self._variance_factor, solution.network.relative and solution.network.has_covariances
        if cross is None or not isinstance(solution, CorrelatedSolution):
            return fit_uncertainty(self).at(points) + (own * factor if relative else own)
        shared = as_numbers(cross, "cross")
        require_shape(shared, "cross", [(points.size, solution.network.source.size)])
        # The parts cancel only under one factor. Small residuals do not make a point better than it was stated.
        total = own + solution.added_cofactors((points - self._centre).T, shared)
        return total * (factor if relative else max(factor, 1.0))

    @property
    def _centre(self) -> np.ndarray:
        return self._solution.network.source_origin + self._solution.centre

    @property
    def _variance_factor(self) -> float:
        if self.sigma0 is None:
            return 1.0 if self._solution.network.has_sigmas else math.nan
        return self.sigma0**2

    @cached_property
    def _quantities(self) -> list[Quantity]:
        solution, dimension = self._solution, self.transform.dimension
        translates = solution.model.translates
        shape = [
            quantity._replace(gradient=np.append(quantity.gradient, np.zeros(dimension * translates)))
            for quantity in solution.model.describe(solution.matrix)
        ]
        gradients = (solution.jacobian @ np.append(-self._centre, 1)).T
        axes = "z" if dimension == 1 else "xyz"
        return shape + [
            Quantity(f"t{axis}", value, gradient, "length", derived=not translates)
            for axis, value, gradient in zip(axes, self.transform.translation, gradients)
        ]


def fit_uncertainty(result: Fit) -> Uncertainty:
    """Return the accuracy of a fit in the form that a parameter file keeps."""
    return Uncertainty(result._centre, result._solution.affine_covariance(result._variance_factor))


def fit(
    source: ArrayLike,
    target: ArrayLike,
    model: str = "similarity",
    *,
    source_sigma: ArrayLike | None = None,
    target_sigma: ArrayLike | None = None,
    source_covariance: ArrayLike | None = None,
    target_covariance: ArrayLike | None = None,
    variance: str = "stated",
    weights: ArrayLike | None = None,
    fixed_scale: float | None = None,
    ids: Sequence[str] | None = None,
) -> Fit:
    """Fit `target ≈ matrix · source + translation` by least squares, with errors in both systems.

    Parameters
    ----------
    source, target : array_like, shape (n, dimension)
        The common points in the two systems, point for point. Heights have the shape (n, 1).
    model : str
        The name of a model, such as `similarity`, `rigid`, `affine`, `shift` or `height`.
    source_sigma, target_sigma : array_like, optional
        Standard deviations in that system's unit: a scalar, (n,) or (n, dimension). The shape
        (n, dimension, dimension) gives each point's covariance matrix.
    source_covariance, target_covariance : array_like, shape (n·dimension, n·dimension), optional
        A system's full covariance matrix, in place of its sigmas: point by point (x₁, y₁, x₂, …), in the square of
        its unit. It may be singular.
    variance : str
        `stated` takes the sigmas or the matrices as true. `estimated` takes them as right but for a common factor.
    weights : array_like, shape (n,), optional
        Plain weights. A weight of 0 keeps a point out of the fit.
    fixed_scale : float, optional
        A known scale factor, for the Helmert models.
    ids : sequence of str, optional
        Names for the points in messages. By default they are the row numbers.

    Returns
    -------
    Fit

    Raises
    ------
    HelmertError
        If an argument cannot be used, or the points do not determine the model.

    Examples
    --------
    >>> source = [[0, 0], [100, 0], [100, 100], [0, 100]]
    >>> target = [[500, 200], [500, 400], [300, 400], [300, 200]]
    >>> result = fit(source, target, source_sigma=0.002, target_sigma=0.002)
    >>> [round(result.parameters[name].value, 6) for name in ("scale", "rotation")]
    [2.0, 90.0]
    >>> result.transform.apply([[50, 50]]).round(6).tolist()
    [[400.0, 300.0]]
    """
    points = CommonPoints(
        source, target, source_sigma, target_sigma, weights, None, ids, 1.0, source_covariance, target_covariance
    )
    network = read_network(points, model_named(model), is_estimated(variance), no_progress)
    chosen = choose_model(model, network.dimension, fixed_scale)
    require_determined(network, chosen, network.datum)
    return Fit(adjust_network(network, chosen, network.datum))
