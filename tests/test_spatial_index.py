"""The index of a large GeoPackage, checked by SQLite's own rtreecheck and through GDAL."""

import contextlib
import sqlite3

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from support import Log, point_layer, run

from helmert_plugin.layers.spatial_index import add_spatial_index


def check(path, table):
    with contextlib.closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck(?)", (f"rtree_{table}_geom",)).fetchone() == ("ok",)
    return ogr.Open(str(path), 1)


def within(layer, *box):
    layer.SetSpatialFilterRect(*box)
    return sorted(feature.GetFID() for feature in layer)


@pytest.mark.parametrize("count", [1, 51, 52, 3000])
@pytest.mark.parametrize("form", ["POINT ({0} {1})", "POINT ZM ({0} {1} 5 6)", "LINESTRING Z ({0} {1} 0, {0} {1} 9)"])
def test_the_packed_tree_is_sound_and_stays_so_when_edited(count, form, tmp_path):
    path, table = tmp_path / "a.gpkg", "dam 'a'"
    points = np.random.default_rng(90).uniform(0, 100, (count, 2)) + 5e6
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(table, None, ogr.wkbUnknown, ["SPATIAL_INDEX=NO"])

    def add(layer, wkt):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(wkt and ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)

    layer.StartTransaction()
    for wkt in [*(form.format(*point) for point in points), None, "POINT EMPTY"]:
        add(layer, wkt)
    layer.CommitTransaction()
    del layer, dataset
    add_spatial_index(path, lambda: None)

    dataset = check(path, table)
    layer = dataset.GetLayer(0)
    assert layer.TestCapability(ogr.OLCFastSpatialFilter)
    assert (
        within(layer, 5e6, 5e6, 5e6 + 70, 5e6 + 60)
        == (np.flatnonzero((points < [5e6 + 70, 5e6 + 60]).all(1)) + 1).tolist()
    )
    add(layer, "POINT (1 1)")
    layer.DeleteFeature(1)
    assert within(layer, 0, 0, 2, 2) == [count + 3]
    del layer, dataset
    check(path, table)


def test_a_large_output_has_its_index(provider, tmp_path):
    points = np.random.default_rng(91).uniform(0, 100, (21_000, 3))
    run("datumshift", INPUT=point_layer(points, crs=None), TX=1000, OUTPUT=str(tmp_path / "large.gpkg"))
    dataset = check(tmp_path / "large.gpkg", "large")
    assert within(dataset.GetLayer(0), 1000, 0, 1010, 10) == (np.flatnonzero((points[:, :2] < 10).all(1)) + 1).tolist()


def test_a_large_output_keeps_its_order_and_is_taken_back_on_cancel(provider, tmp_path):
    points = np.column_stack([np.arange(30_000.0), np.zeros((30_000, 2))])
    layer, path, log = point_layer(points, crs=None), tmp_path / "large.gpkg", Log()
    log.progressChanged.connect(lambda value: value > 85 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("datumshift", log, INPUT=layer, OUTPUT=str(path))
    assert list(tmp_path.iterdir()) == []
    run("datumshift", INPUT=layer, OUTPUT=str(path))
    with contextlib.closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT id FROM large ORDER BY fid").fetchall() == [(f"P{n}",) for n in range(30_000)]
