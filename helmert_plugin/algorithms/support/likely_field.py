"""Field parameters whose dialog starts on the field with the likeliest name.

QGIS starts on a layer's first field. In a GeoPackage that is `fid`, which would join the points by their row.
A default value cannot help: it is a single name, and QGIS falls back to it over the user's choice. So the
parameter stays an ordinary one, for models, batches and scripts, and only the toolbox's dialog is steered.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFields, QgsProcessingParameterField
from qgis.PyQt import sip

from .base import Algorithm

_NAMES = "helmert_likely_names"


def likely_field(name: str, label: str, layer: str, names: Sequence[str]) -> QgsProcessingParameterField:
    """Make a required field parameter of the input `layer`. Names come best first, in lower case, letters only."""
    parameter = QgsProcessingParameterField(name, label, None, layer)
    parameter.setMetadata({_NAMES: list(names)})
    return parameter


def likeliest(fields: QgsFields, names: Sequence[str]) -> str:
    """Return the field with the best of the names. With none, the user must choose."""
    plain = {"".join(filter(str.isalnum, name.lower())): name for name in reversed(fields.names())}
    return next((plain[name] for name in names if name in plain), "")


class PreselectingAlgorithm(Algorithm):
    """An algorithm with `likely_field` parameters."""

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        try:
            from processing.gui.AlgorithmDialog import AlgorithmDialog
        except ImportError:  # It is no stable API. Given None, QGIS makes its usual dialog.
            return None
        dialog = AlgorithmDialog(self, parent=parent)
        wrappers = getattr(dialog.mainWidget(), "wrappers", {})
        for parameter in self.parameterDefinitions():
            if _NAMES in parameter.metadata() and parameter.name() in wrappers:
                layer = wrappers[parameter.parentLayerParameterName()]
                _follow(layer, wrappers[parameter.name()].wrappedWidget(), parameter.metadata()[_NAMES])
        return dialog


def _follow(layer_wrapper: Any, widget: Any, names: Sequence[str]) -> None:
    """Choose now, and whenever the box gets other fields. While they stay the same, so does the user's choice."""
    from qgis.gui import QgsFieldComboBox

    offered: list[str] = []

    def choose(*_: object) -> None:
        box = sip.cast(widget, QgsFieldComboBox)  # PyQGIS hands it over as a plain QComboBox.
        fields = box.fields()
        if fields.names() != offered:
            offered[:] = fields.names()
            box.setField(likeliest(fields, names))

    if widget.inherits("QgsFieldComboBox"):
        layer_wrapper.widgetValueHasChanged.connect(choose)
        choose()
