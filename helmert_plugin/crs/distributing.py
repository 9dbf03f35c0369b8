"""Add Hausbrandt's correction to the mapping between two layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..core.errors import InputError
from ..core.fitting import Fit
from ..core.log import Log
from ..core.progress import Progress, no_progress
from ..core.text import listing, tr
from ..core.transforms.distribution import Distribution, distribute, plan_places
from .layer_mapping import LayerMapping

_LANDED = 1e-6  # In the unit of the fit. A control point that ends farther from its target has missed it.


def with_correction(
    mapping: LayerMapping, fit: Fit, xyz: np.ndarray, ids: Sequence[str], log: Log, progress: Progress = no_progress
) -> tuple[LayerMapping, Distribution]:
    """Distribute the residuals of `fit`. `xyz` are its common points in the source layer, and `ids` their names."""
    if not fit.in_fit.any():
        raise InputError(
            tr("No point is left in the fit, so there are no residuals to distribute. Leave the residuals.")
        )
    places = plan_places(fit, xyz) if mapping.plan_apart else mapping.source.places(xyz)
    if (lost := np.isnan(places).any(1) & fit.in_fit).any():
        message = tr(
            "Hausbrandt's correction needs the position of every control point, and these have none: {ids}. "
            "Give them one, or leave the residuals."
        )
        raise InputError(message.format(ids=_names(ids, lost)))
    result = distribute(fit, places, progress)
    if (missed := (np.abs(fit.residuals + result.corrections) > _LANDED).any(1) & fit.in_fit).any():
        message = tr(
            "These control points share a place but not a residual, so they cannot all land on their targets: {ids}. "
            "They get their mean correction."
        )
        log.warn(message.format(ids=_names(ids, missed)))
    log.info(lacks_correction())
    return replace(mapping, correction=result.correction), result


def lacks_correction() -> str:
    """Return the note that goes with the PROJ string and the matrix of a corrected mapping."""
    return tr(
        "The PROJ string and the matrix lack Hausbrandt's correction. To get it, apply the parameter file with this "
        "plugin."
    )


def _names(ids: Sequence[str], marked: np.ndarray) -> str:
    return listing([ids[row] for row in np.flatnonzero(marked)])
