"""Making layers and running algorithms, for the tests."""

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from helmert_plugin.layers.fields import is_null


class Log(QgsProcessingFeedback):
    """Feedback that keeps what it is told."""

    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)

    @property
    def warned(self):
        return "\n".join(self.warnings)


def run(name, log=None, **parameters):
    """Run `helmert:<name>` as a script would."""
    import processing

    return processing.run(f"helmert:{name}", parameters, feedback=log or Log())


def make_layer(kind, geometries, crs="EPSG:25832", name="points", **columns):
    """A memory layer. Geometries are QgsGeometry, WKT or None; a column's type is its first value's."""
    types = {str: "string", int: "long", float: "double"}
    columns = {key: v.tolist() if isinstance(v, np.ndarray) else list(v) for key, v in columns.items()}
    fields = "&".join(
        f"field={key}:{types[type(next((v for v in values if v is not None), ''))]}" for key, values in columns.items()
    )
    layer = QgsVectorLayer(f"{kind}?{fields}", name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for row, geometry in enumerate(geometries):
        feature = QgsFeature(layer.fields())
        if geometry is not None:
            feature.setGeometry(QgsGeometry.fromWkt(geometry) if isinstance(geometry, str) else geometry)
        feature.setAttributes([values[row] for values in columns.values()])
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def point_layer(points, ids=None, crs="EPSG:25832", name="points", **columns):
    """A layer of (n, 2) or (n, 3) points with a field `id`, by default P0, P1, ..."""
    points = np.asarray(points, float)
    ids = [f"P{row}" for row in range(len(points))] if ids is None else ids
    geometries = [QgsGeometry(QgsPoint(*point)) for point in points.tolist()]
    return make_layer("PointZ" if points.shape[1] == 3 else "Point", geometries, crs, name, id=ids, **columns)


def opened(output):
    return output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "output", "ogr")


def rows(output):
    """The features of a layer or file as dicts, with None for NULL and the geometry under `geometry`."""
    layer = opened(output)
    names = layer.fields().names()
    return [
        {**{name: None if is_null(v) else v for name, v in zip(names, f.attributes())}, "geometry": f.geometry()}
        for f in layer.getFeatures()
    ]
