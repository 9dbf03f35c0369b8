"""Fields and features, alike on every QGIS version."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..core.log import Log
from ..core.text import tr

_META_NAMES = {"String": "QString", "Date": "QDate", "DateTime": "QDateTime"}


@dataclass(frozen=True, eq=False)
class LayerContent:
    """A layer on its way out. `keys` names, in small letters, the fields whose values are known to differ."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    batches: Iterable[list[QgsFeature]]
    keys: frozenset[str]


def make_field(name: str, kind: str) -> QgsField:
    """Make a field of kind `String`, `Int`, `Double`, `Date` or `DateTime`."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, _META_NAMES.get(kind, kind)))
    return QgsField(name, getattr(QVariant, kind))


def make_fields(fields: Iterable[QgsField]) -> QgsFields:
    """Collect fields whose names are known to differ."""
    collected = QgsFields()
    for field in fields:
        collected.append(field)
    return collected


def free_name(name: str, taken: Iterable[str]) -> str:
    """Number `name` so that it is none of `taken` in any case, and fits a Shapefile."""
    used = {other.lower() for other in taken}
    number = 1
    while (candidate := f"{name[: 9 - len(str(number))]}_{number}").lower() in used:
        number += 1
    return candidate


def renamed(fields: QgsFields, clashes: Callable[[QgsField], bool], log: Log) -> list[QgsField]:
    """Copy fields, give each that clashes a free name, and say so."""
    copies = [QgsField(field) for field in fields]
    for field in filter(clashes, copies):
        name = free_name(field.name(), [other.name() for other in copies])
        message = tr("The field {old} is written as {new}, because its name is taken.")
        log.info(message.format(old=field.name(), new=name))
        field.setName(name)
    return copies


def make_feature(wkb: bytes | None, attributes: list[Any]) -> QgsFeature:
    """Make a feature, with no geometry for None."""
    feature = QgsFeature()
    if wkb is not None:
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        feature.setGeometry(geometry)
    feature.setAttributes(attributes)
    return feature


def attribute_values(column: np.ndarray) -> list[Any]:
    """Turn an array into plain Python values, with None for NaN and infinity."""
    if column.dtype.kind == "f":
        missing = ~np.isfinite(column)
        if missing.any():
            column = np.where(missing, None, column)
    values: list[Any] = column.tolist()
    return values


def extended_fields(own: QgsFields, added: list[QgsField], log: Log) -> QgsFields:
    """Append fields to a layer's. A field in their way, from an earlier run say, is kept under a new name."""
    names = [field.name() for field in added]
    return make_fields(renamed(own, lambda field: field.name().lower() in names, log) + added)


def append_columns(batch: list[QgsFeature], columns: Iterable[np.ndarray]) -> list[QgsFeature]:
    """Append one value of each column to each feature's attributes."""
    for feature, row in zip(batch, zip(*map(attribute_values, columns))):
        feature.setAttributes([*feature.attributes(), *row])
    return batch


def fill(sink: QgsFeatureSink, batches: Iterable[list[QgsFeature]]) -> None:
    """Write all batches, or raise OSError."""
    try:
        for batch in batches:
            added = sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert)
            if not (added[0] if isinstance(added, tuple) else added):  # A data provider also returns the features.
                raise OSError(sink.lastError())
        if not sink.flushBuffer():
            raise OSError(sink.lastError())
    finally:
        del sink  # A traceback's reference would keep the file open.
