"""The fields that DISPLACEMENTS gains from limits and from an axis."""

from __future__ import annotations

import numpy as np

from ...core.limits import Limits
from ...core.text import tr
from .shared import flags
from .table import Field


def limit_fields(limits: Limits, levels: np.ndarray, checkable: np.ndarray, judged: np.ndarray) -> list[Field]:
    """Return each point's level of alarm, and its limits. Both flags are NULL where it is not `judged`."""
    return [
        Field("alarm", "Int", tr("Alarm (1 = warning, 2 = alarm)"), flags(levels, judged)),
        Field("limit_ok", "Int", tr("Accurate enough for the limit (1 = yes)"), flags(checkable, judged)),
        Field("warn_lim", "Double", tr("Warning limit"), limits.general[0], "length"),
        Field("alarm_lim", "Double", tr("Alarm limit"), limits.general[1], "length"),
        Field("warn_lim_z", "Double", tr("Warning limit for heights"), limits.height[0], "length"),
        Field("alarm_lz", "Double", tr("Alarm limit for heights"), limits.height[1], "length"),
    ]


def axis_fields(chainage: np.ndarray, moves: np.ndarray, sigmas: np.ndarray) -> list[Field]:
    """Return the chainage, and the (n, 2) movements along and across the axis with their sigmas."""
    return [
        Field("chainage", "Double", tr("Chainage"), chainage, "length"),
        Field("along", "Double", tr("Displacement along the axis"), moves[:, 0], "length"),
        Field("across", "Double", tr("Displacement across the axis, to the right"), moves[:, 1], "length"),
        Field("s_along", "Double", tr("Sigma along the axis"), sigmas[:, 0], "length"),
        Field("s_across", "Double", tr("Sigma across the axis"), sigmas[:, 1], "length"),
    ]
