"""The Gauss–Helmert adjustment as a textbook writes it, with whole matrices and numerical derivatives.

The observations l are the coordinates of both systems, with the covariance Σ. The unknowns x are the model's
parameters and the translation. Each point gives the conditions f(l + v, x) = M·source + t - target = 0.
"""

from typing import NamedTuple

import numpy as np
from planted import matrix_of
from scipy.linalg import block_diag, null_space, pinvh


class Adjusted(NamedTuple):
    names: list
    unknowns: np.ndarray
    cofactor: np.ndarray
    omega: float
    degrees_of_freedom: int


def gauss_helmert(model, start, source, target, source_covariance, target_covariance):
    """Adjust (n, d) points with (n·d, n·d) covariances, from a dict of rough parameters."""
    count, dimension = source.shape
    shape = list(start)
    names = shape + [f"t{axis}" for axis in ("z" if dimension == 1 else "xyz"[:dimension])]

    def matrix(x):
        return matrix_of(model, dict(zip(shape, x)))

    def conditions(observations, x):
        first, second = observations.reshape(2, count, dimension)
        return (first @ matrix(x).T + x[len(shape) :] - second).ravel()

    observed = np.concatenate([source.ravel(), target.ravel()])
    covariance = block_diag(source_covariance, target_covariance)
    x, v = np.array([*start.values(), *np.zeros(dimension)]), np.zeros_like(observed)
    # Arc-seconds need a longer step than degrees and factors, or the difference is rounding.
    steps = np.diag([1.0 if name in ("rx", "ry", "rz") or name.startswith("t") else 1e-3 for name in names])
    for _ in range(25):
        adjusted = observed + v
        a = np.column_stack(
            [(conditions(adjusted, x + h) - conditions(adjusted, x - h)) / (2 * h.sum()) for h in steps]
        )
        b = np.hstack([np.kron(np.eye(count), matrix(x)), -np.eye(count * dimension)])
        misclosure = conditions(adjusted, x) - b @ v
        weights = np.linalg.inv(b @ covariance @ b.T)
        cofactor = np.linalg.inv(a.T @ weights @ a)
        change = -cofactor @ a.T @ weights @ misclosure
        correlates = -weights @ (a @ change + misclosure)
        x, v = x + change, covariance @ b.T @ correlates
    omega = correlates @ b @ covariance @ b.T @ correlates
    return Adjusted(names, x, cofactor, omega, count * dimension - len(names))


def design_of(model, points):
    """The design matrix of a plane or height model near the identity, row by row as the points' coordinates."""
    if points.shape[1] == 1:
        return np.ones((len(points), 1))
    x, y = (points - points.mean(0)).T
    one, zero = np.ones_like(x), np.zeros_like(x)
    columns = [(one, zero), (zero, one), (-y, x), (x, y), (x, zero), (y, zero)]
    count = {"none": 0, "shift": 2, "rigid": 3, "similarity": 4, "affine": 6}[model]
    return np.array(columns).transpose(2, 1, 0).reshape(points.size, -1)[:, :count]


def misfit(differences, covariance, design, stable=None):
    """R = (Nᵀd)ᵀ(NᵀQN)⁺(Nᵀd) of the stable points, where N spans the complement of the design, and its rank."""
    rows = np.repeat(np.ones(len(differences), bool) if stable is None else stable, differences.shape[1])
    complement = null_space(design[rows].T) if design.size else np.eye(rows.sum())
    reduced = complement.T @ differences.ravel()[rows]
    inverse, rank = pinvh(complement.T @ covariance[np.ix_(rows, rows)] @ complement, rtol=1e-10, return_rank=True)
    return reduced @ inverse @ reduced, rank
