"""The fields that transformed features get beside their own."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.text import tr
from .table import Field, ResultTable


def transformed_table(status: np.ndarray, sigmas: Sequence[np.ndarray], heights: np.ndarray | None) -> ResultTable:
    """Return the fields of TRANSFORMED. `heights` are the transformed ones, where the source has them in a field."""
    height = [] if heights is None else [Field("hm_height", "Double", tr("Transformed height"), heights, "length")]
    return ResultTable(
        Field("hm_status", "String", tr("Status"), status), *sigma_table(sigmas).fields.values(), *height
    )


def sigma_table(sigmas: Sequence[np.ndarray]) -> ResultTable:
    """Return the standard deviations of transformed points in x, y and z."""
    x, y, z = sigmas
    return ResultTable(
        Field("hm_sx", "Double", tr("Sigma of transformed x"), x, "length"),
        Field("hm_sy", "Double", tr("Sigma of transformed y"), y, "length"),
        Field("hm_sz", "Double", tr("Sigma of transformed z"), z, "length"),
    )
