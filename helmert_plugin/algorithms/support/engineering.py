"""The parameters for limits, for an axis and for attributes to carry over."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...core.text import tr
from ...inputs.axis import AxisInput
from ...inputs.limits import LimitInput, LimitSource, limit_labels
from ...inputs.sigmas import SIGMA_UNITS
from ...workflows.engineering import Checks
from .base import Algorithm
from .choices import number_parameter
from .run import Run

_LEVELS = ("WARNING", "ALARM")


def add_checks(algorithm: Algorithm, layer: str) -> None:
    """Declare the limits, whose fields are those of the input `layer`, their counts, and the axis."""
    labels = {"": limit_labels()[:2], "_Z": limit_labels()[2:]}
    constant_help = tr(
        "A length in the unit of the sigmas. It holds for the whole displacement, or for the plan alone where heights "
        "have a limit of their own."
    )
    for suffix, pair in labels.items():
        for level, label in zip(_LEVELS, pair):
            limit = number_parameter(f"{level}_LIMIT{suffix}", label, minValue=0)
            algorithm.add(
                limit, tr("A length in the unit of the sigmas.") if suffix else constant_help, advanced=bool(suffix)
            )
    for suffix, pair in labels.items():
        for level, label in zip(_LEVELS, pair):
            title = tr("{limit}: field").format(limit=label)
            algorithm.add(
                QgsProcessingParameterField(f"{level}_FIELD{suffix}", title, None, layer, optional=True),
                tr("A limit for each point. Where it is NULL, the constant holds."),
                advanced=True,
            )
    lines = [QgsProcessing.SourceType.TypeVectorLine]
    algorithm.add(
        QgsProcessingParameterFeatureSource("AXIS", tr("Axis of the structure"), lines, optional=True),
        tr(
            "One line, such as a crest, a tunnel or a track. Each point gets its chainage, and its movement along and "
            "across the line."
        ),
        advanced=True,
    )
    algorithm.add(number_parameter("AXIS_START", tr("Chainage at the start of the axis")), advanced=True)
    algorithm.addOutput(QgsProcessingOutputNumber("WARNING_COUNT", tr("Number of points over the warning limit")))
    algorithm.addOutput(QgsProcessingOutputNumber("ALARM_COUNT", tr("Number of points in alarm")))


def read_checks(run: Run) -> Checks:
    """Evaluate what `add_checks` declared."""

    def pair(suffix: str) -> tuple[LimitSource, LimitSource]:
        warning, alarm = (
            LimitSource(run.optional_number(f"{level}_LIMIT{suffix}"), run.get("String", f"{level}_FIELD{suffix}"))
            for level in _LEVELS
        )
        return warning, alarm

    axis = None
    if run.parameters.get("AXIS"):
        axis = AxisInput(run.source("AXIS"), run.optional_number("AXIS_START") or 0.0, run.context.transformContext())
    return Checks(LimitInput(pair(""), pair("_Z"), SIGMA_UNITS[run.get("Enum", "SIGMA_UNIT")]), axis)


def add_carried(algorithm: Algorithm, name: str, layer: str, label: str) -> None:
    """Declare the fields of the input `layer` that DISPLACEMENTS is to carry."""
    algorithm.add(
        QgsProcessingParameterField(name, label, None, layer, allowMultiple=True, optional=True), advanced=True
    )


def read_carried(run: Run, name: str) -> list[str]:
    """Evaluate what `add_carried` declared."""
    return list(run.get("Strings" if Qgis.QGIS_VERSION_INT >= 33200 else "Fields", name))
