"""The style comes back with the file."""

import numpy as np
import pytest
from map_support import ORIGIN, View, series, when
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpressionContextUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from support import point_layer

from helmert_plugin.display.map import styles
from helmert_plugin.display.map.saving import delete_stored_style, save_style
from helmert_plugin.display.map.symbols import VERMILION
from helmert_plugin.outputs.schema.table import Field, ResultTable
from helmert_plugin.outputs.styling import with_aliases

pytestmark = pytest.mark.usefixtures("qgis_app")
FORMATS = pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])


def write(layer, path, table="result"):
    """Write a file, or replace one table of a GeoPackage. Return the source."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = QgsVectorFileWriter.driverForExtension(path.suffix), table
    options.fileEncoding = "UTF-8"
    if path.suffix == ".gpkg" and path.exists():
        delete_stored_style(gdal.OpenEx(str(path), gdal.OF_UPDATE), table)
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)
    assert error[0] == QgsVectorFileWriter.WriterError.NoError
    return f"{path}|layername={table}" if path.suffix == ".gpkg" else str(path)


def publish(path, size=1.0, style=styles.style_series_displacements, table="result"):
    memory, movements, tips = series(size)
    source = write(memory, path, table)
    layer = QgsVectorLayer(source, "result", "ogr")
    table = ResultTable(Field("dx", "Double", "Displacement in x", np.empty(0), "length"))
    with_aliases(lambda layer: style(layer, movements), table)(layer)
    assert save_style(layer) == ""
    return source, tips


def opened(source):
    """Open a file as the desktop does. The constructor alone resets the temporal settings that it has just read."""
    layer = QgsVectorLayer(source, "again", "ogr")
    assert layer.loadDefaultStyle()[1]
    return layer


def exaggeration(source):
    return QgsExpressionContextUtils.layerScope(opened(source)).variable("helmert_exaggeration")


@FORMATS
@pytest.mark.parametrize(("instant", "epoch"), [("2020-06-01T00:00:00", 0), ("2021-06-01T00:00:00", 1)])
def test_the_file_opens_styled(tmp_path, name, instant, epoch):
    source, tips = publish(tmp_path / name)
    layer = opened(source)
    view = View(layer, ORIGIN, 400, time=when(instant))
    assert [view.has(VERMILION, view.pixel(tip), 4) for tip in tips] == [epoch == 0, epoch == 1]
    assert {f"P0 ({2020 + epoch})\n20.0 mm", "20 mm, exaggerated 2000 times"} <= set(view.labels)
    assert view.reference_length() == pytest.approx(100, abs=2.5)
    assert exaggeration(source) == "2000"
    assert layer.fields().field("dx").alias() == "Displacement in x [m]"
    assert (tmp_path / "out.qml").exists() == (name == "out.shp")


@FORMATS
def test_a_rewritten_output_gets_the_new_style(tmp_path, name):
    publish(tmp_path / name)
    source, _ = publish(tmp_path / name, 10.0, styles.style_displacements)
    assert exaggeration(source) == "200"
    assert not opened(source).temporalProperties().isActive()


@FORMATS
def test_points_written_over_arrows_lose_labels_and_aliases(tmp_path, name):
    publish(tmp_path / name)
    source = write(point_layer([ORIGIN], hm_status=["unstable"], dx=[1.0]), tmp_path / name)
    layer = QgsVectorLayer(source, "result", "ogr")
    styles.style_transformed(layer)
    assert save_style(layer) == ""
    view = View(opened(source), ORIGIN, 400)
    assert view.labels == []
    assert opened(source).fields().field("dx").alias() == ""
    assert np.ptp(view.where(VERMILION), axis=0).max() < 20


def test_tables_of_one_geopackage_keep_their_own_styles(tmp_path):
    first, _ = publish(tmp_path / "out.gpkg", table="first")
    publish(tmp_path / "out.gpkg", table="second")
    second, _ = publish(tmp_path / "out.gpkg", 10.0, table="second")
    assert (exaggeration(first), exaggeration(second)) == ("2000", "200")


def test_a_style_that_cannot_be_saved_is_reported(tmp_path):
    layer = QgsVectorLayer(write(series()[0], tmp_path / "out.shp"), "result", "ogr")
    (tmp_path / "out.qml").mkdir()
    assert "The style was not saved" in save_style(layer)


@pytest.mark.parametrize("origin", ["written by the user", "changed by the user", "of another file"])
def test_a_style_that_is_not_ours_stays(tmp_path, origin):
    style = tmp_path / "out.qml"
    publish(tmp_path / ("out.geojson" if origin == "of another file" else "out.shp"))
    if origin == "changed by the user":
        style.write_bytes(style.read_bytes().replace(b"2000", b"3000"))
    elif origin == "written by the user":
        assert opened(str(tmp_path / "out.shp")).saveNamedStyle(str(style))[1]
    before = style.read_bytes()
    layer = QgsVectorLayer(write(series()[0], tmp_path / "out.shp"), "result", "ogr")
    assert "out.qml is another style" in save_style(layer)
    assert style.read_bytes() == before
