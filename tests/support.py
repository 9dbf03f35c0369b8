"""Making layers and running algorithms, for the tests."""

import subprocess

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsWkbTypes,
)

from helmert_plugin.inputs.values import is_null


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


def make_layer(kind, geometries, /, crs="EPSG:25832", name="points", **columns):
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
    wkb_type = QgsWkbTypes.Type.PointZ if points.shape[1] == 3 else QgsWkbTypes.Type.Point
    geometries = [QgsGeometry(QgsPoint(*point, wkbType=wkb_type)) for point in points.tolist()]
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


def analyse(source, target, name="deformation", log=None, **parameters):
    """Run a two-epoch algorithm on layers or arrays, by default with 1 mm sigmas and outputs in memory."""
    source, target = (point_layer(side) if isinstance(side, (np.ndarray, list)) else side for side in (source, target))
    defaults = {"SOURCE_ID": "id", "TARGET_ID": "id", "SOURCE_SIGMA": 0.001, "TARGET_SIGMA": 0.001}
    outputs = {"TRANSFORMED": "TEMPORARY_OUTPUT", "DISPLACEMENTS": "TEMPORARY_OUTPUT"}
    return run(name, log, SOURCE=source, TARGET=target, **{**defaults, **outputs, **parameters})


def column(output, *names):
    """Numeric fields as an array, with NaN for NULL."""
    values = np.array([[row[name] for name in names] for row in rows(output)], float)
    return values[:, 0] if len(names) == 1 else values


def vertices(output):
    """All vertices of a layer, shape (n, 3)."""
    return np.array([[v.x(), v.y(), v.z()] for row in rows(output) for v in row["geometry"].vertices()])


def flagged(output):
    """The IDs of the unstable points."""
    return [row["point_id"] for row in rows(output) if row["status"] == "unstable"]


def saved(layer, path):
    """Write a layer to a file, and return its path."""
    import processing

    return processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(path)})["OUTPUT"]


def cct(operation, points):
    """Transform (n, 3) points with PROJ's own program."""
    text = "".join(f"{x!r} {y!r} {z!r} 0\n" for x, y, z in np.asarray(points, float).tolist())
    done = subprocess.run(
        ["cct", "-d", "13", *operation.split()], input=text, capture_output=True, text=True, check=True
    )
    return np.array([line.split()[:3] for line in done.stdout.splitlines()], float)
