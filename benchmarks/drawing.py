"""How long QGIS takes to draw the styled displacements, beside the same layer with its own plain arrow symbol."""

from __future__ import annotations

import os
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsArrowSymbolLayer,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from helmert_plugin.algorithms.deformation import Deformation
from helmert_plugin.display.map.symbols import generated, line_symbol

from . import geopackages
from .scenarios import SIGMA
from .tables import duration, print_table

_COUNTS = (30, 300, 5000)
_REPEATS = 7
_WINDOW = QSize(1200, 800)


def _displacements(folder: Path, count: int) -> QgsVectorLayer:
    """Analyse two epochs in which a tenth of the points moved, and open the result with its saved style."""
    later, reference = geopackages.two_epochs(folder, count)
    path, algorithm = str(folder / f"displacements{count}.gpkg"), Deformation().create()
    sigmas = {"SOURCE_SIGMA": SIGMA, "TARGET_SIGMA": SIGMA, "WARNING_LIMIT": 0.03, "ALARM_LIMIT": 0.045}
    parameters = {"SOURCE": later, "TARGET": reference, "SOURCE_ID": "id", "TARGET_ID": "id", "DISPLACEMENTS": path}
    if not algorithm.run({**parameters, **sigmas}, QgsProcessingContext(), QgsProcessingFeedback())[1]:
        raise RuntimeError(f"The analysis of {count} points failed.")
    return QgsVectorLayer(path)


def _plain(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Return the layer as a user would style it by hand: exaggerated arrows of one kind, with no labels."""
    arrow = QgsLineSymbol()
    arrow.changeSymbolLayer(0, QgsArrowSymbolLayer())
    line = "make_line(start_point($geometry), translate(start_point($geometry), dx * 1000, dy * 1000))"
    plain = layer.clone()
    plain.setLabelsEnabled(False)
    plain.setRenderer(QgsSingleSymbolRenderer(line_symbol(generated(line, arrow))))
    plain.setSimplifyMethod(layer.simplifyMethod())
    return plain


def _seconds(layer: QgsVectorLayer, zoom: float) -> float:
    settings, extent = QgsMapSettings(), layer.extent()
    extent.scale(1.1 / zoom)
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(_WINDOW)
    settings.setOutputDpi(96)
    settings.setExtent(extent)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    times = []
    for _ in range(_REPEATS):
        start = time.process_time()
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        times.append(time.process_time() - start)
    return statistics.median(times)


def _rows(folder: Path) -> Iterator[list[str]]:
    for count in _COUNTS:
        layer = _displacements(folder, count)
        for view, zoom in (("all", 1), ("zoomed in 4 times", 4)):
            styled, plain = _seconds(layer, zoom), _seconds(_plain(layer), zoom)
            yield [f"{count:,}", view, duration(styled), duration(plain), f"{styled / plain:.1f}"]


def report() -> None:
    """Print the table."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication.instance() or QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        header = ["Points", "View", "Styled", "Plain arrows", "Ratio"]
        print_table("Drawing the displacements, 1200 × 800 pixels, processor time", header, _rows(Path(folder)))


if __name__ == "__main__":
    report()
