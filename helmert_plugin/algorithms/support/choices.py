"""The parameters that the two-epoch analysis and the series share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)

from ...core.models import MODELS
from ...core.settings import METHODS, VARIANCES, Settings, method_labels
from ...core.text import tr
from ...inputs.field_names import ID_NAMES, SIGMA_NAMES
from ...inputs.layer import PointInput
from ...inputs.sigmas import SIGMA_UNITS, Accuracy, unit_labels
from .base import Algorithm
from .likely_field import likely_field
from .run import Run


def add_points(algorithm: Algorithm, name: str, label: str, id_name: str, id_label: str) -> None:
    """Declare a point layer, or a table of heights, and its ID field."""
    kinds = [QgsProcessing.SourceType.TypeVectorPoint, QgsProcessing.SourceType.TypeVector]
    algorithm.add(QgsProcessingParameterFeatureSource(name, label, kinds))
    algorithm.add(
        likely_field(id_name, id_label, name, ID_NAMES),
        tr("The field that names each point, as text or as a number."),
    )


def number_parameter(
    name: str, label: str, default: float | None = None, **limits: float
) -> QgsProcessingParameterNumber:
    """Make a decimal parameter, optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, **limits)


def add_sigma(algorithm: Algorithm, name: str, label: str) -> None:
    """Declare a constant sigma."""
    algorithm.add(
        number_parameter(name, label, minValue=0),
        tr(
            "The standard deviation of one coordinate, used where no field gives one. With no sigma at all, the "
            "accuracy is estimated from the data."
        ),
    )


def add_sigma_unit(algorithm: Algorithm) -> None:
    """Declare SIGMA_UNIT."""
    algorithm.add(
        QgsProcessingParameterEnum("SIGMA_UNIT", tr("Unit of the sigmas"), unit_labels(), defaultValue=0),
        tr("For constants and fields alike, and for the limits. With degrees, layer units are metres."),
    )


def add_sigma_fields(algorithm: Algorithm, prefix: str, layer: str, label: str) -> None:
    """Declare the constant sigma of heights and the three fields of sigmas. The label has an `{axis}` placeholder."""
    owner = "" if layer == "INPUT" else algorithm.parameterDefinition(layer).description() + ": "
    algorithm.add(
        number_parameter(f"{prefix}_H", owner + tr("Sigma of a height"), minValue=0),
        tr("The constant for heights, where it differs from the one for the plan."),
        advanced=True,
    )
    for axis, likely in zip("XYZ", SIGMA_NAMES):
        algorithm.add(
            likely_field(f"{prefix}_{axis}", label.format(axis=axis), layer, [likely], optional=True),
            tr("A field of standard deviations. Y falls back to X. In a geocentric fit they are east, north and up."),
            advanced=True,
        )


def add_height(algorithm: Algorithm, name: str, layer: str, label: str) -> None:
    """Declare a field of heights."""
    algorithm.add(
        QgsProcessingParameterField(name, label, None, layer, optional=True),
        tr("A field to take in place of Z. A table with no geometry uses its field z, unless you name another."),
        advanced=True,
    )


def add_search(algorithm: Algorithm, layer: str, method: str) -> None:
    """Declare how the stable points are found."""
    algorithm.add(
        QgsProcessingParameterEnum("MODEL", tr("Model"), [model.label() for model in MODELS], defaultValue=0),
        tr("Choose a rigid model when the scale is known to be the same: a free scale can absorb real movement."),
    )
    algorithm.add(
        QgsProcessingParameterExpression("DATUM", tr("Datum points"), None, layer, optional=True),
        tr(
            "An expression for the points that may carry the fit. The others are object points: tested, never fitted. "
            "Empty means all."
        ),
    )
    labels = list(method_labels().values())
    algorithm.add(
        QgsProcessingParameterEnum("METHOD", tr("Search for moved points"), labels, defaultValue=METHODS.index(method)),
        tr(
            "Consensus also finds points that moved together. Use the two-sigma rule only where it is prescribed: it "
            "raises many false alarms."
        ),
        advanced=True,
    )
    algorithm.add(
        with_decimals(
            number_parameter("ALPHA", tr("Significance level per point"), 0.001, minValue=1e-9, maxValue=0.5), 9
        ),
        tr("The chance that a point which did not move is called unstable."),
        advanced=True,
    )
    variances = [tr("As stated"), tr("Estimated, with the sigmas as relative weights")]
    algorithm.add(
        QgsProcessingParameterEnum("VARIANCE", tr("Size of the sigmas"), variances, defaultValue=0, optional=True),
        tr(
            "Choose “Estimated” if the sigmas are right in their ratios but too small or too large, as GNSS sigmas are."
        ),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean("GEOCENTRIC", tr("Fit in geocentric coordinates"), False),
        tr(
            "For 3D models. Each layer is converted on its own ellipsoid, with no datum shift. Layers in degrees "
            "always are."
        ),
        advanced=True,
    )


def with_decimals(parameter: QgsProcessingParameterNumber, decimals: int) -> QgsProcessingParameterNumber:
    """Let the dialog take more than its usual six decimals."""
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def add_lines(algorithm: Algorithm, name: str, label: str) -> None:
    """Declare an output of arrows."""
    algorithm.add(
        QgsProcessingParameterFeatureSink(name, label, QgsProcessing.SourceType.TypeVectorLine, None, True, True)
    )


def read_settings(run: Run) -> Settings:
    """Evaluate what `add_search` declared."""
    return Settings(
        MODELS[run.get("Enum", "MODEL")],
        METHODS[run.get("Enum", "METHOD")],
        run.get("Double", "ALPHA"),
        run.get("String", "DATUM").strip(),  # As an expression, one that does not parse would come back empty.
        run.get("Boolean", "GEOCENTRIC"),
        variance=VARIANCES[run.get("Enum", "VARIANCE")],
    )


def _read_accuracy(run: Run, prefix: str) -> Accuracy:
    """Evaluate a constant sigma, its fields and their unit."""
    x, y, z = (run.get("String", f"{prefix}_{axis}") for axis in "XYZ")
    unit = SIGMA_UNITS[run.get("Enum", "SIGMA_UNIT")]
    return Accuracy((x, y, z), run.optional_number(prefix), unit, run.optional_number(f"{prefix}_H"))


def read_input(run: Run, name: str, id_name: str, sigma_name: str, height_name: str = "") -> PointInput:
    """Evaluate what `add_points` and the sigmas' parameters declared."""
    source, label = run.source(name), run.algorithm.parameterDefinition(name).description()
    context = run.algorithm.createExpressionContext(run.parameters, run.context, source)
    height = run.get("String", height_name) if height_name else ""
    return PointInput(label, source, run.get("String", id_name), _read_accuracy(run, sigma_name), context, height)
