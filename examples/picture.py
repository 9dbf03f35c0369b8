"""The demo's map: the displacements in their own style, over a sketch of the simulated site, with a legend."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

MAP_WIDTH, LEGEND_WIDTH, HEIGHT = 225, 62, 140  # Millimetres.
COLOURS = {"water": "#dcecf5", "slope": "#efebe2", "road": "#dcd6c8"}


def site() -> QgsVectorLayer:
    """Load the sketch of the water and the dam."""
    layer = QgsVectorLayer(str(Path(__file__).with_name("site.geojson")), "Site")
    categories = [
        QgsRendererCategory(kind, QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}), kind)
        for kind, colour in COLOURS.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    return layer


def draw_map(displacements: QgsVectorLayer, path: Path) -> None:
    """Export a print layout. Its map supplies the variables of the view, which the reference arrow needs."""
    project, backdrop = QgsProject.instance(), site()
    project.addMapLayer(backdrop, addToLegend=False)
    project.addMapLayer(displacements)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(MAP_WIDTH + LEGEND_WIDTH, HEIGHT))

    view = QgsLayoutItemMap(layout)
    layout.addLayoutItem(view)
    view.attemptSetSceneRect(QRectF(0, 0, MAP_WIDTH, HEIGHT))
    view.setCrs(displacements.crs())
    view.setLayers([displacements, backdrop])
    view.zoomToExtent(displacements.extent().buffered(40))

    legend = QgsLayoutItemLegend(layout)
    layout.addLayoutItem(legend)
    legend.setTitle("Simulated dam, 2018 to 2025")
    for style in (QgsLegendStyle.Style.Title, QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Style.SymbolLabel):
        resize_font(legend.rstyle(style), 10 if style == QgsLegendStyle.Style.Title else 8)
    legend.attemptMove(QgsLayoutPoint(MAP_WIDTH + 1, 2))

    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=115).save(str(path)):
        raise OSError(f"Cannot write {path}")


def resize_font(style: QgsLegendStyle, points: int) -> None:
    """Set the size of a part of the legend."""
    if hasattr(style, "textFormat"):  # From QGIS 3.30.
        text_format = style.textFormat()
        text_format.setSize(points)
        style.setTextFormat(text_format)
    else:
        font = style.font()
        font.setPointSize(points)
        style.setFont(font)
