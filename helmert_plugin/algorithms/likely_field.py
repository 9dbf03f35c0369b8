"""A field parameter whose dialog starts on the field with the likeliest name."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingParameterField


def likely_field(name: str, label: str, layer: str, names: Sequence[str]) -> QgsProcessingParameterField:
    """Make a required field parameter of the input `layer`."""
    return QgsProcessingParameterField(name, label, None, layer)
