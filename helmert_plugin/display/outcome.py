"""The result for two layers, as the log and the report read it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.adjustment.common_points import CommonPoints
from ..core.analysis import Analysis
from ..core.settings import Settings
from ..core.transforms.distribution import Distribution
from ..crs.frames import Frame
from ..crs.layer_mapping import LayerMapping
from .columns import Columns


@dataclass(frozen=True, eq=False)
class PairOutcome:
    """An analysis of two epochs, or a fit."""

    analysis: Analysis
    settings: Settings
    common: CommonPoints
    columns: Columns  # The table of DISPLACEMENTS.
    starts: np.ndarray  # (n, 3) places of the common points, in the target layer's coordinates.
    frame: Frame  # Of the target layer.
    mapping: LayerMapping
    is_fit: bool  # A fit has residuals, where a deformation analysis has movements.
    same_crs: bool  # Both layers have one CRS, or both have none.
    distribution: Distribution | None = None  # Of the residuals, by Hausbrandt's rule.


@dataclass(frozen=True, eq=False)
class SourcePoints:
    """All points of the source layer, in its own (n, 3) coordinates, with the table that TRANSFORMED adds."""

    ids: Sequence[object]
    xyz: np.ndarray
    columns: Columns
