"""One small symmetric matrix per point, with the points along the last axis.

Blocks have shape (d, d, n), or (n,) when each is a multiple of the identity; n may be 1 when all
points share a block. Vectors have shape (d, n). This layout keeps numpy's inner loops long.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

_CHUNK = 16_384  # The arrays of so many points stay in the processor's cache.
_LONG_ROW = 5000  # From this length, BLAS is faster with dot products than with one matrix product.


def chunks(count: int) -> list[slice]:
    """Divide the points into chunks whose arrays stay in the processor's cache."""
    return [slice(start, start + _CHUNK) for start in range(0, count, _CHUNK)]


def by_chunks(function: Callable[[np.ndarray], np.ndarray], values: np.ndarray) -> np.ndarray:
    """Apply a function of each point's values to one chunk at a time, which keeps its temporaries small."""
    first, *others = chunks(values.shape[-1]) or [slice(0)]
    start = function(values[..., first])
    if not others:
        return start
    result = np.empty((*start.shape[:-1], values.shape[-1]), start.dtype)
    result[..., first] = start
    for part in others:
        result[..., part] = function(values[..., part])
    return result


def full(blocks: np.ndarray, dimension: int) -> np.ndarray:
    """Write multiples of the identity out as matrices."""
    return blocks if blocks.ndim == 3 else np.eye(dimension)[:, :, None] * blocks


def stacked(blocks: np.ndarray, dimension: int, count: int) -> np.ndarray:
    """Return the blocks in the shape (n, d, d) that users and numpy.linalg expect."""
    return np.moveaxis(np.broadcast_to(full(blocks, dimension), (dimension, dimension, count)), 2, 0)


def take(blocks: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
    """Pick the blocks of some points."""
    return blocks if blocks.shape[-1] == 1 else pick(blocks, rows)


def pick(values: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
    """Pick the values of some points. Plain indexing by an array would put the points first in memory."""
    return values[..., rows] if isinstance(rows, slice) else values.take(rows, axis=-1)


def add(first: np.ndarray, second: np.ndarray, dimension: int) -> np.ndarray:
    """Add blocks of either form."""
    return first + second if first.ndim == second.ndim else full(first, dimension) + full(second, dimension)


def mean_variance(blocks: np.ndarray) -> np.ndarray:
    """Return the mean of each block's diagonal."""
    return blocks if blocks.ndim == 1 else np.trace(blocks) / len(blocks)


def carried(blocks: np.ndarray, matrix: np.ndarray, conformal: bool = False) -> np.ndarray:
    """Return M·B·Mᵀ. A conformal M keeps multiples of the identity so."""
    if blocks.ndim == 1:
        return blocks * (matrix[0] @ matrix[0]) if conformal else (matrix @ matrix.T)[:, :, None] * blocks
    return by_chunks(lambda part: np.matmul(matrix, np.tensordot(matrix, part, 1)), blocks)


def times(blocks: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """Return B·v. The vectors may have leading axes."""
    return blocks * vectors if blocks.ndim == 1 else np.einsum("abn,...bn->...an", blocks, vectors)


def quadratic(blocks: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """Return vᵀ·B·v. The vectors may have leading axes."""
    if blocks.ndim == 1:
        squares = np.einsum("...an,...an->...n", vectors, vectors)
        squares *= blocks
        return squares
    return np.einsum("...an,...an->...n", times(blocks, vectors), vectors)


def adjugate(blocks: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the adjugates and the determinants of full blocks."""
    result = np.empty_like(blocks)
    if len(blocks) == 1:
        result[:] = 1
    elif len(blocks) == 2:
        result[0, 0], result[1, 1] = blocks[1, 1], blocks[0, 0]
        result[0, 1] = result[1, 0] = -blocks[0, 1]
    else:
        for i in range(3):
            j, k = (i + 1) % 3, (i + 2) % 3
            result[i, i] = blocks[j, j] * blocks[k, k] - blocks[j, k] ** 2
            result[j, k] = result[k, j] = blocks[i, j] * blocks[i, k] - blocks[i, i] * blocks[j, k]
    return result, np.einsum("an,an->n", result[0], blocks[0])


def inverse(blocks: np.ndarray) -> np.ndarray:
    """Invert each block."""
    return 1 / blocks if blocks.ndim == 1 else by_chunks(lambda part: np.divide(*adjugate(part)), blocks)


def largest_eigenvalue(blocks: np.ndarray) -> np.ndarray:
    """Return each block's variance along its longest axis, by closed forms: LAPACK takes ten times as long."""
    return by_chunks(_largest_eigenvalue, blocks)


def _largest_eigenvalue(blocks: np.ndarray) -> np.ndarray:
    mean = mean_variance(blocks)
    if blocks.ndim == 1 or len(blocks) == 1:
        return mean
    if len(blocks) == 2:
        return mean + np.hypot((blocks[0, 0] - blocks[1, 1]) / 2, blocks[0, 1])
    deviator = blocks - full(mean, 3)
    radius = np.sqrt(np.einsum("abn,abn->n", deviator, deviator) / 6)
    deviator /= np.where(radius > 0, radius, 1)
    return mean + 2 * radius * np.cos(np.arccos(np.clip(adjugate(deviator)[1] / 2, -1, 1)) / 3)


def products(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return first·secondᵀ for a few long rows, which BLAS does faster as dot products."""
    if first.shape[1] < _LONG_ROW:
        return first @ second.T
    return np.array([[row @ other for other in second] for row in first])
