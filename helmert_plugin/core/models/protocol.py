"""What the rest of the plugin may know about a model."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np


class Quantity(NamedTuple):
    """A number that describes a matrix.

    `unit` is `factor`, `degree`, `arcsec`, `slope` or `length`. `gradient` is by the model's unknowns.
    A `derived` quantity restates the others, and so has no place among the correlations.
    """

    name: str
    value: float
    gradient: np.ndarray
    unit: str
    derived: bool = False


class Model(Protocol):
    """A family of matrices M in `target ≈ M · source + t`."""

    @property
    def name(self) -> str:
        """The key in the Python API and in parameter files."""

    @property
    def dimension(self) -> int:
        """Coordinates per point."""

    @property
    def unknowns(self) -> int:
        """Free parameters, the translation included."""

    @property
    def rank(self) -> int:
        """What the points must span: -1 nothing, 0 a point, 1 a line, 2 a plane. It takes rank + 1 of them."""

    @property
    def translates(self) -> bool:
        """Whether t is estimated. If it is not, it is 0 and the model has no unknowns at all."""

    @property
    def levelled(self) -> bool:
        """Whether z must be the vertical in both systems. The points must then span their `rank` in plan."""

    @property
    def plan_and_height(self) -> bool:
        """Whether plan and height are fitted apart, so that a point may lack one of them."""

    @property
    def conformal(self) -> bool:
        """Whether M is a scale times a rotation."""

    @property
    def scale(self) -> float | None:
        """The scale, if it is not estimated."""

    def label(self) -> str:
        """Return the name that users see."""

    def equation(self) -> str:
        """Return the form of M, for the report."""

    def with_scale(self, scale: float | None) -> Model | None:
        """Return this model with its one scale fixed or, for None, free; None if there is no such model."""

    def in_units(self, ratio: float) -> Model:
        """Return this model for a source whose unit of length is `ratio` times the target's."""

    def solve(self, sxx: np.ndarray, syx: np.ndarray) -> np.ndarray:
        """Return the least-squares M for the centred moments Σwxxᵀ and Σwyxᵀ, which may be stacked."""

    def other_starts(self, sxx: np.ndarray, syx: np.ndarray) -> list[np.ndarray]:
        """Return matrices in the other basins of the cost, where unequal weights may put the minimum."""

    def derivatives(self, matrix: np.ndarray) -> np.ndarray:
        """Return the derivatives of M by its own k unknowns, shape (k, d, d)."""

    def describe(self, matrix: np.ndarray) -> list[Quantity]:
        """Return the scales and angles of M."""
