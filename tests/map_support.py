"""Output layers with planted movements, and pictures of them, for the map's tests."""

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDateTimeRange,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPoint,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage
from support import make_layer

from helmert_plugin.display.movements import movements_of
from helmert_plugin.outputs.features import make_field

ORIGIN = np.array([500_000.0, 5_600_000.0])
DPI = 127  # Five pixels to the millimetre.
PIXELS = 1000


def planted(starts, moves, status, *, crs="EPSG:25832", unit=1.0, ends=None, span=None, prefix="d", **columns):
    """A layer like DISPLACEMENTS, and its Movements. Moves are (dx, dy, dz), with NaN for what the model lacks."""
    starts, moves = np.asarray(starts, float), np.asarray(moves, float)
    if moves.shape[1] == 2:
        moves = np.column_stack([moves, np.full(len(moves), np.nan)])
    known = np.nan_to_num(moves)
    ends = starts + known[:, :2] if ends is None else np.asarray(ends)
    has_z = np.isfinite(moves[:, 2]).any()
    lines = [
        QgsGeometry.fromPolyline([QgsPoint(*a, 0), QgsPoint(*b, dz)] if has_z else [QgsPoint(*a), QgsPoint(*b)])
        for a, b, dz in zip(starts.tolist(), ends.tolist(), known[:, 2].tolist())
    ]
    count = len(starts)
    values = {
        "point_id": [f"P{row}" for row in range(count)],
        **{prefix + axis: moves[:, column] for column, axis in enumerate("xyz")},
        prefix: np.linalg.norm(known, axis=1),
        "status": status,
        "datum": [1] * count,
        **{name: np.full(count, np.nan) for name in ("ell_major", "ell_minor", "ell_azim")},
        **columns,
    }
    layer = make_layer("LineStringZ" if has_z else "LineString", lines, crs, "Displacements", **values)
    nulls = {
        feature.id(): {index: None for index, value in enumerate(feature.attributes()) if value != value}
        for feature in layer.getFeatures()
    }
    assert layer.dataProvider().changeAttributeValues(nulls)
    movements = movements_of({name: np.asarray(column) for name, column in values.items()}, starts, unit)
    return layer, movements if span is None else replace(movements, span=span, spacing=span)


def series(size=1.0):
    """Two epochs, in which the first of three points moves two ways; and where its arrows end."""
    starts = ORIGIN + np.array([[0, 0], [150, 150], [150, -150]] * 2)
    moves = size * np.array([[0.012, 0.016], [0.001, 0], [0, 0], [0.016, -0.012], [0, 0.001], [0, 0]])
    years = [2020] * 3 + [2021] * 3
    status, ids = ["unstable", "stable", "stable"] * 2, ["P0", "P1", "P2"] * 2
    layer, movements = planted(starts, moves, status, point_id=ids, epoch=[str(year) for year in years])
    first = layer.fields().count()
    assert layer.dataProvider().addAttributes([make_field("date", "Date"), make_field("date_end", "Date")])
    layer.updateFields()
    dates = {
        feature.id(): {first: QDate(year, 6, 1), first + 1: QDate(year + 1, 6, 1)}
        for feature, year in zip(layer.getFeatures(), years)
    }
    assert layer.dataProvider().changeAttributeValues(dates)
    return layer, movements, ORIGIN + 2000 / size * moves[[0, 3]]


def when(instant):
    moment = QDateTime.fromString(instant, Qt.DateFormat.ISODate)
    return QgsDateTimeRange(moment, moment)


def exaggerate(layer, factor):
    """Set the variable as the layer's dialog does: as text."""
    QgsExpressionContextUtils.setLayerVariable(layer, "helmert_exaggeration", str(factor))


def reproject(point, source, target):
    crs = QgsCoordinateReferenceSystem
    point = QgsCoordinateTransform(crs(source), crs(target), QgsProject.instance()).transform(QgsPointXY(*point))
    return np.array([point.x(), point.y()])


class Picture:
    """An image, and questions about where its colours are. Positions are pixels: (column, row)."""

    def __init__(self, image):
        self.image = image.convertToFormat(QImage.Format.Format_RGB32)
        bits = self.image.constBits()
        bits.setsize(self.image.sizeInBytes())
        self.rgb = np.frombuffer(bits, np.uint8).reshape(self.image.height(), -1, 4)[..., 2::-1].astype(int)

    def where(self, colour, near=None, radius=None):
        box = [[0, 0], [9999, 9999]] if near is None else np.add(near, [[-radius - 1], [radius + 1]])
        (left, top), (right, bottom) = np.clip(box, 0, 9999).astype(int)
        patch = self.rgb[top:bottom, left:right]
        rows, columns = np.nonzero(np.abs(patch - QColor(colour).getRgb()[:3]).max(axis=2) < 30)
        found = np.column_stack([columns + left, rows + top]) + 0.5
        return found if near is None else found[np.hypot(*(found - near).T) <= radius]

    def has(self, colour, near, radius=2):
        return len(self.where(colour, near, radius)) > 0

    def inked(self, near):
        """Whether a thin grey line passes within a pixel or two."""
        column, row = np.round(near).astype(int)
        patch = self.rgb[row - 2 : row + 2, column - 2 : column + 2]
        return bool(((patch.max(axis=2) < 190) & (np.ptp(patch, axis=2) < 10)).any())

    def tip(self, colour, start, radius=np.inf):
        """The pixel of a colour that is farthest from `start`."""
        found = self.where(colour, start, radius)
        return found[np.hypot(*(found - start).T).argmax()]

    def reference_length(self, row=0):
        """The length of a reference arrow, whose axis is 5.5 mm below the top of its caption."""
        axis = round(len(self.rgb) * (0.025, 0.11)[row] + 27.4)
        return int(np.count_nonzero(self.rgb[axis, : PIXELS // 2].max(axis=1) < 200))


class View(Picture):
    """A layer as the canvas draws it."""

    def __init__(self, layer, centre, width, *, crs=None, rotation=0, time=None, variables=True):
        self.settings = settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setDestinationCrs(layer.crs() if crs is None else QgsCoordinateReferenceSystem(crs))
        settings.setOutputSize(QSize(PIXELS, PIXELS))
        settings.setOutputDpi(DPI)
        settings.setExtent(QgsRectangle(*(np.asarray(centre) - width / 2), *(np.asarray(centre) + width / 2)))
        settings.setRotation(rotation)
        if time is not None:
            settings.setIsTemporal(True)
            settings.setTemporalRange(time)
        if variables:
            context = QgsExpressionContext()
            context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
            settings.setExpressionContext(context)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        assert not job.errors()
        results = job.takeLabelingResults()
        placed = results.labelsWithinRect(settings.visibleExtent()) if results else []
        self.labels = sorted(label.labelText for label in placed if label.labelText.strip())
        super().__init__(job.renderedImage())

    def pixel(self, point):
        """Where a point of the map's CRS is."""
        pixel = self.settings.mapToPixel().transform(QgsPointXY(*point))
        return np.array([pixel.x(), pixel.y()])
