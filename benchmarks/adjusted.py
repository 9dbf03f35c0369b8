"""Simulated results of network adjustments: two epochs with their full covariance matrices and the planted truth."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

_MILLIGON = np.pi / 200_000


class Adjusted(NamedTuple):
    """Two epochs of one network, (n, d) each, their common covariance matrix, and which points moved."""

    later: np.ndarray
    reference: np.ndarray
    covariance: np.ndarray
    moved: np.ndarray
    model: str


def plane_normals(points: np.ndarray, sights: list[tuple[int, int]]) -> np.ndarray:
    """Return the normal matrix of a direction and a distance along each sight, without the orientations.

    Directions have 0.3 mgon and 0.2 mm, and distances 0.6 mm and 1 ppm.
    """
    count = len(points)
    normals = np.zeros((3 * count, 3 * count))
    for station, target in sights:
        line = points[target] - points[station]
        length = np.hypot(*line)
        along, across = line / length, np.array([line[1], -line[0]]) / length**2
        places = [2 * station, 2 * station + 1, 2 * target, 2 * target + 1, 2 * count + station]
        distance = np.array([*-along, *along, 0]) / np.hypot(0.0006, 1e-6 * length)
        direction = np.array([*-across, *across, -1]) / np.hypot(0.3 * _MILLIGON, 0.0002 / length)
        normals[np.ix_(places, places)] += np.outer(distance, distance) + np.outer(direction, direction)
    mixed, orientations = normals[: 2 * count, 2 * count :], np.diag(normals)[2 * count :]
    return normals[: 2 * count, : 2 * count] - mixed / np.where(orientations > 0, orientations, 1) @ mixed.T


def defect(points: np.ndarray) -> np.ndarray:
    """Return the shifts and, in the plane, the rotation that observations leave free, as columns."""
    shifts = np.tile(np.eye(points.shape[1]), (len(points), 1))
    if points.shape[1] == 1:
        return shifts
    reduced = points - points.mean(0)
    return np.column_stack([shifts, (reduced[:, ::-1] * [-1, 1]).ravel() / reduced.std()])


def s_matrix(points: np.ndarray, held: np.ndarray) -> np.ndarray:
    """Return Baarda's S-transformation to the datum that keeps the columns of `held` at 0."""
    free = defect(points)
    return np.eye(points.size) - free @ np.linalg.solve(held.T @ free, held.T)


def point_and_bearing(points: np.ndarray, first: int = 0, second: int = 1) -> np.ndarray:
    """Return the datum of one point and, in the plane, of its bearing to another."""
    count, dimension = points.shape
    held = np.zeros((count, dimension, 2 * dimension - 1))
    held[first, :, :dimension] = np.eye(dimension)
    if dimension == 2:
        held[second, :, 2] = (points[second] - points[first])[::-1] * [1, -1]
    return held.reshape(points.size, -1)


def free_covariance(points: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """Return the covariance matrix of the free network."""
    basis = np.linalg.qr(defect(points))[0]
    projector, size = basis @ basis.T, np.diag(normals).mean()
    return np.linalg.inv(normals + size * projector) - projector / size


def near_sights(points: np.ndarray, neighbours: int = 5) -> list[tuple[int, int]]:
    """Join each point to its nearest ones, and to the next one east, so that the network hangs together."""
    nearest = np.argsort(np.linalg.norm(points[:, None] - points, axis=2))[:, 1 : neighbours + 1]
    eastwards = np.argsort(points[:, 0]).tolist()
    pairs = {(station, int(target)) for station, row in enumerate(nearest) for target in row}
    pairs |= set(zip(eastwards, eastwards[1:]))
    return sorted(pairs | {pair[::-1] for pair in pairs})


def _epochs(
    rng: np.random.Generator, points: np.ndarray, normals: np.ndarray, moves: np.ndarray, held: np.ndarray | None
) -> Adjusted:
    """Draw both epochs' errors in the free network. The datum then takes up its share of errors and moves alike."""
    covariance, basis = free_covariance(points, normals), np.linalg.qr(defect(points))[0]
    root = np.linalg.cholesky(covariance + basis @ basis.T * np.diag(covariance).mean())
    to_datum = s_matrix(points, basis if held is None else held)
    later, reference = (
        points + (to_datum @ (root @ rng.normal(size=points.size) + shift.ravel())).reshape(points.shape)
        for shift in (moves, np.zeros_like(moves))
    )
    if held is not None:
        covariance = to_datum @ covariance @ to_datum.T
    return Adjusted(later, reference, covariance, moves.any(1), "rigid" if points.shape[1] == 2 else "height")


def _scattered(rng: np.random.Generator, count: int, moved: int, sizes: tuple[float, float]) -> np.ndarray:
    moves, angles = np.zeros((count, 2)), rng.uniform(0, 2 * np.pi, moved)
    lengths = rng.uniform(*sizes, (moved, 1))
    moves[rng.choice(count, moved, replace=False)] = np.column_stack([np.cos(angles), np.sin(angles)]) * lengths
    return moves


def free(rng: np.random.Generator, count: int = 20, moved: int = 4, tie: bool = False) -> Adjusted:
    """Twenty points to the square kilometre, of which some moved by 2 to 5 mm."""
    points = rng.uniform(0, 1000 * (count / 20) ** 0.5, (count, 2))
    normals, moves = plane_normals(points, near_sights(points)), _scattered(rng, count, moved, (0.002, 0.005))
    return _epochs(rng, points, normals, moves, point_and_bearing(points) if tie else None)


def tied(rng: np.random.Generator) -> Adjusted:
    """The same with one point and one bearing held."""
    return free(rng, tie=True)


def dam(rng: np.random.Generator) -> Adjusted:
    """Five pillars downstream see each other and 15 targets on an arch. Four neighbours moved by 3 to 6 mm."""
    pillars = np.column_stack([np.linspace(-120, 120, 5), np.zeros(5)]) + rng.uniform(-25, 25, (5, 2))
    across = np.linspace(-150, 150, 15)
    points = np.vstack([pillars, np.column_stack([across, 250 - across**2 / 500])])
    sights = [(station, target) for station in range(5) for target in range(20) if station != target]
    moves, first = np.zeros((20, 2)), rng.integers(5, 17)
    moves[first : first + 4, 1] = -rng.uniform(0.003, 0.006, 4)
    return _epochs(rng, points, plane_normals(points, sights), moves, point_and_bearing(points, 0, 4))


def tunnel(rng: np.random.Generator) -> Adjusted:
    """A zigzag of 20 wall brackets, 50 m apart and held at the portal. Each sees four; three moved 3 to 6 mm."""
    points = np.column_stack([50.0 * np.arange(20) + rng.uniform(-5, 5, 20), 4.0 * (-1) ** np.arange(20)])
    sights = [(station, target) for station in range(20) for target in range(20) if 1 <= abs(station - target) <= 2]
    moves = _scattered(rng, 20, 3, (0.003, 0.006))
    return _epochs(rng, points, plane_normals(points, sights), moves, point_and_bearing(points))


def levelling(rng: np.random.Generator) -> Adjusted:
    """A loop of 20 benchmarks, 100 to 300 m apart, at 0.5 mm/√km and with the first held. Three sank 3 to 5 mm."""
    heights, legs = rng.uniform(100, 120, (20, 1)), np.eye(20) - np.roll(np.eye(20), 1, axis=1)
    normals = legs.T / (0.0005**2 * rng.uniform(0.1, 0.3, 20)) @ legs
    moves = np.zeros((20, 1))
    moves[rng.choice(20, 3, replace=False), 0] = -rng.uniform(0.003, 0.005, 3)
    return _epochs(rng, heights, normals, moves, point_and_bearing(heights))


NETWORKS: dict[str, Callable[[np.random.Generator], Adjusted]] = {
    "Free": free,
    "One point and one bearing held": tied,
    "Dam seen from one side": dam,
    "Tunnel traverse": tunnel,
    "Levelling loop": levelling,
}
