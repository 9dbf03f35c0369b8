"""The numbers and texts that a fit gives to a model or a script."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.analysis import Analysis
from ...core.text import tr
from ...crs.layer_mapping import LayerMapping


def number_labels() -> dict[str, str]:
    """Return the label of each number output, by its name."""
    return {
        "SCALE": tr("Scale s"),
        "SCALE_X": tr("Scale sx"),
        "SCALE_Y": tr("Scale sy"),
        "ROTATION": tr("Rotation θ, counter-clockwise") + " (°)",
        **{f"T{axis.upper()}": tr("Translation {name}").format(name=f"t{axis}") for axis in "xyz"},
        **{
            f"R{axis.upper()}": tr("Rotation {name}, position vector").format(name=f"r{axis}") + " (″)"
            for axis in "xyz"
        },
        "SIGMA0": "Sigma0",
        "RMS": "RMS",
        "DEGREES_OF_FREEDOM": tr("Degrees of freedom"),
        "CONGRUENCE": tr("Congruence test: statistic"),
        "CONGRUENCE_DOF": tr("Congruence test: degrees of freedom"),
        "CONGRUENCE_P": tr("Congruence test: p-value"),
        "MATCHED_COUNT": tr("Number of common points"),
        "UNSTABLE_COUNT": tr("Number of unstable points"),
    }


def text_labels() -> dict[str, str]:
    """Return the label of each text output, by its name."""
    return {
        "PROJ": tr("PROJ string"),
        "PROJ_OGR": tr("PROJ string in the axis order of the CRSs, for ogr2ogr"),
        "MATRIX": tr("4 × 4 matrix"),
    }


def fit_values(analysis: Analysis, mapping: LayerMapping) -> dict[str, Any]:
    """Return the outputs by name. A rotation held at zero is 0; what has no meaning in the dimension is NULL."""
    fit = analysis.fit
    dimension = fit.transform.dimension
    values: dict[str, Any] = dict.fromkeys(number_labels())
    values.update(dict.fromkeys({1: (), 2: ("ROTATION",), 3: ("RX", "RY", "RZ")}[dimension], 0.0))
    values.update(
        {name.upper(): parameter.value for name, parameter in fit.parameters.items() if name.upper() in values}
    )
    if values["SCALE"] is None:
        values["SCALE"] = math.sqrt(abs(np.linalg.det(fit.transform.matrix)))
    else:
        values["SCALE_X"] = values["SCALE_Y"] = values["SCALE"]
    if dimension == 3 and "rotation" in fit.parameters:  # A levelled model turns about z alone.
        values["RZ"] = values["ROTATION"] * 3600
    if mapping.plan_apart:  # An inclined plane is no rotation, but 0 would say that nothing is tilted.
        values["RX"] = values["RY"] = None
    if (test := analysis.congruence) is not None:
        values.update(CONGRUENCE=test.statistic, CONGRUENCE_DOF=test.degrees_of_freedom, CONGRUENCE_P=test.p_value)
    return {
        **values,
        "SIGMA0": fit.sigma0,
        "RMS": fit.rms if math.isfinite(fit.rms) else None,
        "DEGREES_OF_FREEDOM": fit.degrees_of_freedom,
        "MATCHED_COUNT": len(analysis.datum),
        "UNSTABLE_COUNT": int(analysis.unstable.sum()),
        "MATRIX": mapping.matrix_text(),
        "PROJ": mapping.proj(),
        "PROJ_OGR": mapping.proj(authority_order=True),
    }
