"""Simulated networks in which the moved points are known."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

SIGMA = 0.001
POOR_SIGMA = 0.005

# A movement takes the points and a number of them to move. It returns every point's displacement.
Movement = Callable[[np.random.Generator, np.ndarray, int], np.ndarray]


class Epochs(NamedTuple):
    """Two surveys, the sigma per coordinate that both share, and the truth."""

    later: np.ndarray
    reference: np.ndarray
    sigma: np.ndarray | float
    moved: np.ndarray


def _vectors(rng: np.random.Generator, count: int, dimension: int, low: float, high: float) -> np.ndarray:
    directions = rng.normal(size=(count, dimension))
    return directions / np.linalg.norm(directions, axis=1, keepdims=True) * rng.uniform(low, high, (count, 1))


def scatter(low: float = 0.010, high: float = 0.030) -> Movement:
    """Random points move, each its own way."""

    def move(rng: np.random.Generator, points: np.ndarray, count: int) -> np.ndarray:
        moves = np.zeros_like(points)
        moves[rng.choice(len(points), count, replace=False)] = _vectors(rng, count, points.shape[1], low, high)
        return moves

    return move


def block(rng: np.random.Generator, points: np.ndarray, count: int) -> np.ndarray:
    """The easternmost points move together by 15 to 30 mm."""
    moves = np.zeros_like(points)
    moves[np.argsort(-points[:, 0])[:count]] = _vectors(rng, 1, points.shape[1], 0.015, 0.030)
    return moves


def two_blocks(rng: np.random.Generator, points: np.ndarray, count: int) -> np.ndarray:
    """One block in the east and one in the west."""
    return block(rng, points, count // 2) + block(rng, -points, count - count // 2)


def tilting_block(rng: np.random.Generator, points: np.ndarray, count: int) -> np.ndarray:
    """The easternmost points move one way, by 10 mm at the block's inner edge and 30 mm at its outer edge."""
    moves, rows = np.zeros_like(points), np.argsort(-points[:, 0])[:count]
    lengths = np.interp(points[rows, 0], points[rows[[-1, 0]], 0], [0.010, 0.030])
    moves[rows] = _vectors(rng, 1, points.shape[1], 1, 1) * lengths[:, None]
    return moves


@dataclass(frozen=True)
class Scenario:
    """`moved` of `count` points, uniform in a box, move. Outside a block, a point is `poor` with that chance."""

    name: str
    count: int
    moved: int
    movement: Movement = scatter()
    poor: float = 0.0
    box: tuple[float, ...] = (500, 500)
    model: str = "similarity"

    def draw(self, rng: np.random.Generator) -> Epochs:
        """Simulate one network. The later epoch has a datum of its own."""
        points = rng.uniform(0, self.box, (self.count, len(self.box)))
        moves = self.movement(rng, points, self.moved)
        moved = moves.any(1)
        sigma = np.full(self.count, SIGMA)
        if self.poor:
            sigma[(rng.random(self.count) < self.poor) & ~(moved & (self.movement is block))] = POOR_SIGMA
            moves *= sigma[:, None] / SIGMA  # A poor point's move is as many of its own sigmas.
        noise = rng.normal(size=(2, *points.shape)) * sigma[:, None]
        later = points + moves + noise[0] + rng.uniform(-1, 1, len(self.box))
        if len(self.box) > 1:
            angle = rng.uniform(-0.01, 0.01)
            later[:, :2] = later[:, :2] @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
        return Epochs(later, points + noise[1], sigma if self.poor else SIGMA, moved)


def tenth_moved(count: int) -> Epochs:
    """The network of the speed figures."""
    return Scenario("", count, count // 10).draw(np.random.default_rng(0))


STANDARD = (
    Scenario("0 of 12 moved", 12, 0),
    Scenario("5 of 12, scatter", 12, 5),
    Scenario("12 of 20, scatter", 20, 12),
    Scenario("7 of 20, block", 20, 7, block),
    Scenario("6 of 20, scatter, mixed", 20, 6, poor=0.3),
    Scenario("7 of 20, block, mixed", 20, 7, block, poor=0.3),
)
FURTHER = (
    Scenario("7 of 20, block, half poor", 20, 7, block, poor=0.5),
    Scenario("10 of 24, two blocks", 24, 10, two_blocks),
    Scenario("7 of 20, block, corridor", 20, 7, block, box=(2000, 20)),
    Scenario("7 of 20, tilting block", 20, 7, tilting_block),
    Scenario("4 of 20, near the limit", 20, 4, scatter(0.006, 0.009)),
    Scenario("7 of 20, block, 3D", 20, 7, block, box=(500, 500, 100), model="similarity_3d"),
    Scenario("7 of 20, scatter, heights", 20, 7, box=(100,), model="height"),
)
