"""Attribute values, alike on every QGIS version."""

from __future__ import annotations

from qgis.PyQt.QtCore import QVariant


def is_null(value: object) -> bool:
    """Tell NULL, which is a QVariant in QGIS 3 and None in QGIS 4."""
    return value is None or (isinstance(value, QVariant) and value.isNull())
