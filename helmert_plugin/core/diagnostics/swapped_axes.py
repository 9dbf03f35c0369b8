"""Recognise easting and northing swapped in one layer, by fitting again with them swapped back.

A swap is a reflection, which no rotation can imitate on points that fill their space: the residuals show it.
But the mirror image of points in one plane, or on one line in plan, is also a turned copy of them. Such a fit
is as good as the true one, and mirrors every point off the plane or the line. Only its rotation gives it away.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.network import Network
from ..adjustment.solution import Solution
from ..statistics.quantiles import f_critical
from ..text import tr
from .trimming import trimmed

_CHANCE = 0.01  # Two fits are equally good unless their sums of squares differ at this level.
_FAR_BETTER = 100  # Where the residuals alone speak, a swap must take them down tenfold.
_UPRIGHT = 5.0  # Degrees of tilt. One in 500 arbitrary orientations is so upright by chance.
_ALIGNED = 1.0  # Degrees of rotation. One in 180 arbitrary bearings is so near to north by chance.
_TURNED = 20.0  # Degrees. No two levelled systems, and no two grids, differ by so much.


def swap_warnings(solution: Solution, sample: Network) -> Iterator[str]:
    """Warn if the source is probably the mirror image of the target. `sample` holds some of the datum points."""
    model = solution.model
    if model.dimension == 1:
        return
    mirrored = np.linalg.det(solution.matrix) < 0
    axes = [1, 0, 2][: model.dimension]
    swapped = replace(sample, source=sample.source[axes], source_origin=sample.source_origin[axes])
    if model.conformal and (given := trimmed(sample, model)) and (other := trimmed(swapped, model)):
        plausible = not _worse(other, given)
        if plausible and _tilt(other.matrix) < _UPRIGHT and _tilt(solution.matrix) > _TURNED:
            message = tr(
                "The fit turns the site upside down or on its side: it tilts the vertical by {angle}°, so a point "
                "above the control points can come out below them. The likely cause is that easting and northing are "
                "swapped in one layer: swapped back, the points fit upright. Import it again with the other column "
                "order, or run “Swap X and Y coordinates” on it. If the tilt is real, add a point at another height."
            )
            yield message.format(angle=round(_tilt(solution.matrix)))
            return
        mirrored = _worse(given, other, _FAR_BETTER)
        if not mirrored and plausible and _rotation(other.matrix) < _ALIGNED and _rotation(solution.matrix) > _TURNED:
            yield tr(
                "The fit turns the points far round, but with easting and northing swapped in one layer they fit as "
                "well without a turn. If they are swapped, every point off their line comes out on the wrong side. "
                "Check the column order, or add a point off the line."
            )
    if mirrored:
        yield tr(
            "One system is a mirror image of the other: easting and northing are probably swapped in one layer. "
            "Import it again with the other column order, or run “Swap X and Y coordinates” on it."
        )


def _worse(first: Solution, second: Solution, least_ratio: float = 1.0) -> bool:
    """Tell whether the first fit's sum of squares is clearly the larger."""
    degrees_of_freedom = second.degrees_of_freedom
    noise = max(second.omega, degrees_of_freedom * second.network.least_variance)
    return degrees_of_freedom > 0 and first.omega > noise * max(
        least_ratio, f_critical(_CHANCE, degrees_of_freedom, degrees_of_freedom)
    )


def _tilt(matrix: np.ndarray) -> float:
    """Return the degrees by which a conformal matrix turns the z axis."""
    return math.degrees(math.atan2(math.hypot(*matrix[:2, 2]), matrix[2, 2])) if len(matrix) == 3 else 0.0


def _rotation(matrix: np.ndarray) -> float:
    """Return the degrees by which a conformal matrix turns the points about its own axis."""
    cosine = (np.trace(matrix) / np.linalg.norm(matrix[0]) + 2 - len(matrix)) / 2
    return math.degrees(math.acos(np.clip(cosine, -1, 1)))
