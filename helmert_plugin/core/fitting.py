"""Fit a transformation to common points, and state its accuracy."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import blocks
from .adjustment import Solution, adjust, propagated
from .blunders import fit_warnings
from .errors import InputError
from .geometry import require_determined
from .models import Quantity, choose_model
from .network import covariance_blocks, make_network
from .quantiles import chi2_critical
from .text import tr
from .transform import Transform, frozen


class Parameter(NamedTuple):
    """An estimate and its standard deviation, in `factor`, `degree`, `arcsec` or `length`."""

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
    """A fitted transformation. Standard deviations are scaled by `sigma0`."""

    _solution: Solution = field(repr=False)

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
        return frozen(self._solution.residuals.T)

    @property
    def in_fit(self) -> np.ndarray:
        """Which points carry the fit."""
        return frozen(self._solution.used.view())

    @property
    def degrees_of_freedom(self) -> int:
        """Coordinates in the fit less unknowns."""
        return self._solution.freedom

    @property
    def sigma0(self) -> float | None:
        """√(vᵀPv / f): a pure number when sigmas are given, else a length. None without redundancy."""
        return math.sqrt(self._solution.omega / self.degrees_of_freedom) if self.degrees_of_freedom else None

    @cached_property
    def rms(self) -> float:
        """√(Σ|v|² / n) over the points of the fit."""
        solution = self._solution
        return math.sqrt(blocks.quadratic(solution.used, solution.residuals).sum() / solution.size)

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        """The scales, angles and translation by name. A sigma that cannot be known is NaN."""
        factor = self._variance_factor
        return MappingProxyType(
            {
                name: Parameter(
                    float(value), math.sqrt(abs(factor * gradient @ self._solution.cofactor @ gradient)), unit
                )
                for name, value, gradient, unit, _ in self._quantities
            }
        )

    @property
    def correlations(self) -> tuple[tuple[str, ...], np.ndarray]:
        """The names of the independent parameters, and their correlation matrix."""
        independent = [quantity for quantity in self._quantities if not quantity.derived]
        gradients = np.array([quantity.gradient for quantity in independent])
        cofactor = gradients @ self._solution.cofactor @ gradients.T
        deviations = np.sqrt(np.abs(np.diag(cofactor)))
        return tuple(quantity.name for quantity in independent), cofactor / np.outer(deviations, deviations)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What speaks against this fit: weak geometry and the signs of classic blunders."""
        return tuple(fit_warnings(self._solution))

    def global_test(self, alpha: float = 0.001) -> GlobalTest | None:
        """Test whether `sigma0` is above 1. None without sigmas or without redundancy."""
        require_alpha(alpha)
        if not (self._solution.network.has_sigmas and self.degrees_of_freedom):
            return None
        critical = chi2_critical(alpha, self.degrees_of_freedom)
        return GlobalTest(self._solution.omega, critical, self._solution.omega <= critical)

    def point_covariances(self, points: ArrayLike, sigma: ArrayLike | None = None) -> np.ndarray:
        """Return the (n, d, d) covariances of source points with these sigmas, once transformed: Gaździcki's (16)."""
        points = np.atleast_2d(np.asarray(points, float))
        count, dimension = self.transform.apply(points).shape
        total = self._uncertainty.at(points)
        own = covariance_blocks(sigma, count, dimension, "sigma")
        return (
            total
            if own is None
            else total + blocks.stacked(blocks.carried(own, self.transform.matrix), dimension, count)
        )

    @property
    def _centre(self) -> np.ndarray:
        return self._solution.network.source_origin + self._solution.centre

    @property
    def _variance_factor(self) -> float:
        if self.sigma0 is None:
            return 1.0 if self._solution.network.has_sigmas else math.nan
        return self.sigma0**2

    @property
    def _uncertainty(self) -> Uncertainty:
        return Uncertainty(self._centre, self._variance_factor * self._solution.affine_cofactor)

    @cached_property
    def _quantities(self) -> list[Quantity]:
        solution, dimension = self._solution, self.transform.dimension
        shape = [
            quantity._replace(gradient=np.append(quantity.gradient, np.zeros(dimension)))
            for quantity in solution.model.describe(solution.matrix)
        ]
        gradients = (solution.basis @ np.append(-self._centre, 1)).T
        axes = "z" if dimension == 1 else "xyz"
        return shape + [
            Quantity(f"t{axis}", value, gradient, "length")
            for axis, value, gradient in zip(axes, self.transform.translation, gradients)
        ]


def require_alpha(alpha: float) -> None:
    """Refuse a significance level that is no small probability."""
    if not 1e-9 <= alpha <= 0.5:
        raise InputError(
            tr("{value} is no usable significance level. Give one from 1e-9 to 0.5, such as 0.001.").format(value=alpha)
        )


def fit(
    source: ArrayLike,
    target: ArrayLike,
    model: str = "similarity",
    *,
    source_sigma: ArrayLike | None = None,
    target_sigma: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    fixed_scale: float | None = None,
    ids: Sequence[str] | None = None,
) -> Fit:
    """Fit `target ≈ matrix · source + translation` by least squares.

    Points have the shape (n, dimension). A sigma is a scalar, (n,), (n, dimension) or, as covariance
    matrices, (n, dimension, dimension), in its own system's unit. A weight of 0 keeps a point out of
    the fit. `ids` name the points in messages. Bad input raises `HelmertError`.

    >>> source = [[0, 0], [100, 0], [100, 100], [0, 100]]
    >>> target = [[500, 200], [500, 400], [300, 400], [300, 200]]
    >>> result = fit(source, target, source_sigma=0.002, target_sigma=0.002)
    >>> [round(result.parameters[name].value, 6) for name in ("scale", "rotation")]
    [2.0, 90.0]
    >>> result.transform.apply([[50, 50]]).round(6).tolist()
    [[400.0, 300.0]]
    """
    network = make_network(source, target, source_sigma, target_sigma, weights, ids=ids)
    chosen = choose_model(model, network.dimension, fixed_scale)
    require_determined(network, chosen, network.eligible)
    return Fit(adjust(network, chosen, network.eligible))
