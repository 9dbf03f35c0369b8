"""How much to exaggerate movements, so that they can be seen beside the network."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from .columns import Columns
from .figures import plain
from .palette import HEAVE, LEVEL, SETTLEMENT

FEW_POINTS = 40  # So many are all drawn and labelled at any scale.
_NEGLIGIBLE = 1e-6  # Metres. Anything smaller is rounding, and is not blown up into arrows.
_LONE_POINT_SPAN = 100.0  # Metres, for a network that has no extent.


@dataclass(frozen=True)
class Movements:
    """What the scale of a map is chosen from. Lengths are in the unit of the output's values."""

    span: float  # The larger side of the network's bounding box.
    horizontal: np.ndarray  # (n,) length of (dx, dy); NaN when the model has no plane part.
    vertical: np.ndarray  # (n,) dz; NaN when the model has no height.
    ellipse: np.ndarray  # (n,) major semi-axis; NaN where unknown.
    unstable: np.ndarray  # (n,) bool.
    unit: float | None  # Metres per unit of the values; None without a CRS, which is taken as metres.
    spacing: float = math.inf  # The usual distance between neighbouring points.
    is_dense: bool = False  # There are more than FEW_POINTS, however many epochs each has.
    columns: Columns = field(default_factory=dict)  # The fields that tell which classes the legend needs.

    @property
    def metres(self) -> float:
        """Metres per unit of the values."""
        return self.unit or 1.0

    def count(self, name: str, value: object) -> int:
        """Count the rows of a class."""
        return int(np.count_nonzero(self.columns[name] == value)) if name in self.columns else 0

    def as_residuals(self) -> Movements:
        """Let the largest residual of a fit set the scale: in a fit, noise is what there is to see."""
        return replace(self, ellipse=np.full(len(self.ellipse), np.nan), unstable=np.ones(len(self.unstable), bool))

    @property
    def extent(self) -> float:
        """The span, or a nominal one where all the points coincide."""
        return float(self.span) if 0 < self.span < math.inf else _LONE_POINT_SPAN / self.metres


@dataclass(frozen=True)
class Scale:
    """The automatic scale of a map. Lengths are true ones, in the unit of the values."""

    exaggeration: float  # 1, 2 or 5 times a power of ten, and at least 1.
    reference: float  # Of the reference arrow: a round number of millimetres.
    longest: float  # A longer movement is a gross one, to be drawn cut short and marked.


@dataclass(frozen=True)
class HeightClass:
    """The changes of height above `low` and up to `high`, and their colour."""

    low: float
    high: float
    colour: str

    def holds(self, values: np.ndarray) -> np.ndarray:
        """Mark the values of this class."""
        return (values > self.low) & (values <= self.high)

    def label(self, metres: float, size_text: str) -> str:
        """Name the class. `size_text` has a `{size}` in mm."""
        low, high = (("+" if edge > 0 else "") + plain(edge * 1000 * metres) for edge in (self.low, self.high))
        if math.isinf(self.low) or math.isinf(self.high):
            return size_text.format(size=f"> {low}" if self.low > 0 else f"≤ {high}")
        return size_text.format(size=f"{low} … {high}")


def choose_scale(movements: Movements) -> Scale:
    """Scale the largest movement that is not a gross one to about a seventh of the network, or less if it is dense."""
    leading = _leading_size(movements)
    # Along a corridor, points lie much closer than their number suggests.
    room = min(1.5 / math.sqrt(max(len(movements.unstable), 1)), 3 * movements.spacing / movements.extent)
    share = min(0.18, max(0.07, room))
    exaggeration = max(1.0, round_down(share * movements.extent / leading))
    millimetres = 1000 * movements.metres
    longest = max(1.25 * leading, 1.25 * share * movements.extent / exaggeration)
    return Scale(exaggeration, round_down(leading * millimetres) / millimetres, longest)


def height_classes(movements: Movements) -> list[HeightClass]:
    """Divide the changes of height into three round classes each way, from the highest to the lowest.

    Between them lies a class that holds the noise. Gross changes fall into the outer classes and do not widen them.
    """
    nothing = np.full(len(movements.vertical), np.nan)
    heights = replace(movements, horizontal=nothing, ellipse=nothing)
    noise = 3 * _median(np.abs(movements.vertical[~np.asarray(movements.unstable, dtype=bool)]))
    millimetres = 1000 * movements.metres
    least = round_down(max(_leading_size(heights) / 6, 1.5 * noise) * millimetres)
    middle = round_down(2.5 * least)
    bounds = [bound / millimetres for bound in (least, middle, round_down(2.5 * middle))]
    edges = [math.inf, *bounds[::-1], *(-bound for bound in bounds), -math.inf]
    return list(map(HeightClass, edges[1:], edges, (*HEAVE[::-1], LEVEL, *SETTLEMENT)))


def round_down(value: float) -> float:
    """Give the largest of 1, 2 or 5 times a power of ten that does not exceed a positive value."""
    mantissa, exponent = f"{value:.9e}".split("e")
    return float(f"{max(step for step in (1, 2, 5) if step <= float(mantissa))}e{exponent}")


def _leading_size(movements: Movements) -> float:
    """Find the size that the longest ordinary arrow stands for.

    A movement is gross if it dwarfs both the noise and the bulk of the unstable points. So one blunder or
    two exchanged IDs are set aside, while three points that slid together are not, however far they went.
    """
    sizes = np.fmax(movements.horizontal, np.abs(movements.vertical))
    known = np.isfinite(sizes)
    unstable = np.asarray(movements.unstable, dtype=bool)
    negligible = _NEGLIGIBLE / movements.metres
    noise = max(_median(movements.ellipse), 3 * _median(sizes[known & ~unstable]))
    moved = sizes[known & unstable]
    ordinary = max(8 * _bulk(moved), 50 * noise)
    if ordinary < 50 * negligible:  # Exact data: there is nothing else to keep visible.
        ordinary = math.inf
    leading = max(float(sizes[known & (sizes <= ordinary)].max(initial=0.0)), 3 * noise)
    return leading if leading > negligible else 0.01 / movements.metres


def _bulk(moved: np.ndarray) -> float:
    """Give the largest size once the top two, or the top fifth, are set aside."""
    if len(moved) == 2 and moved.max() > 8 * moved.min():
        return float(moved.min())
    rank = len(moved) - 1 - max(2, len(moved) // 5)
    return float(np.partition(moved, rank)[rank]) if rank >= 0 else 0.0


def _median(values: np.ndarray) -> float:
    values = values[np.isfinite(values)]
    return float(np.median(values)) if len(values) else 0.0
