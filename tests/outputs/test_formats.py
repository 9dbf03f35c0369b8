"""Read back, every format holds the new coordinates to 0.1 mm, or the run says why not."""

import csv
import zipfile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from osgeo import ogr
from output_support import mixed_layer, snapshot
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingParameterFeatureSink,
)
from support import Log, analyse, column, make_layer, opened, point_layer, rows, run, vertices

from helmert_plugin.formats.formulas import escape_formula, unescape_formula

pytestmark = pytest.mark.usefixtures("provider")

NEW = np.random.default_rng(70).uniform(0, 900, (6, 3)) + [500_000, 5_800_000, 0]
SHIFT = np.array([12.34567, -7.65432, 0])
OLD = NEW - SHIFT
MUST_WORK = {"gpkg", "shp", "csv", "xlsx", "ods", "geojson", "json", "geojsonl", "gml", "kml", "sqlite", "fgb"}


def transformed(path, dimension=3, ids=None, log=None, crs="EPSG:25832", **columns):
    """Fit the old points onto the new ones, and write them."""
    source, target = point_layer(OLD[:, :dimension], ids, crs, **columns), point_layer(NEW[:, :dimension], ids, crs)
    return analyse(source, target, "fit", log, TRANSFORMED=str(path), DISPLACEMENTS=None)["TRANSFORMED"]


def coordinates(output, project):
    layer = opened(output)
    if not layer.isSpatial():
        return column(layer, *(name for name in ("hm_x", "hm_y", "hm_z") if name in layer.fields().names()))
    shapes = [row["geometry"] for row in rows(layer)]
    for shape in shapes if layer.crs().isGeographic() else ():
        shape.transform(QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:25832"), project))
    return np.array([[point.x(), point.y(), point.z()] for shape in shapes for point in shape.vertices()])


@pytest.mark.slow
@pytest.mark.parametrize("dimension", [2, 3])
def test_every_format_of_the_dialog(dimension, tmp_path, project):
    written = set()
    for extension in QgsProcessingParameterFeatureSink("OUTPUT").supportedOutputVectorLayerExtensions():
        (folder := tmp_path / extension).mkdir()
        try:
            output = transformed(folder / f"a.{extension}", dimension)
        except QgsProcessingException as error:
            assert str(error).startswith(f"Cannot write {folder}/a.{extension}")
            assert snapshot(folder) == {}
        else:
            found = coordinates(output, project)[:, :dimension]
            expected = NEW[np.argsort(NEW[:, 0]), :dimension]
            assert_allclose(found[np.argsort(found[:, 0])], expected, atol=1e-4, rtol=0, err_msg=extension)
            written.add(extension)
    assert written >= MUST_WORK
    assert ("tab" in written) == (dimension == 2)


def test_mapinfo_refuses_an_area_too_large_for_its_whole_numbers(tmp_path):
    wide = (NEW[:, :2] - NEW[0, :2]) * 9000.123456
    with pytest.raises(QgsProcessingException, match=r"to 0\.1 mm"):
        analyse(wide, wide, TRANSFORMED=str(tmp_path / "a.tab"))


def test_a_format_that_converts_to_degrees_says_so(tmp_path):
    transformed(tmp_path / "a.kml", log=(log := Log()))
    assert "holds only WGS 84" in log.warned


def test_a_point_with_no_geometry_is_not_dropped_in_silence(tmp_path):
    layer = make_layer("PointZ", ["POINT Z (1 2 3)", None], None, id=["a", "b"])
    try:
        output = run("datumshift", INPUT=layer, OUTPUT=str(tmp_path / "a.fgb"))["OUTPUT"]
    except QgsProcessingException as error:
        assert "Cannot write" in str(error)
    else:
        assert len(rows(output)) == 2


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_list_is_imported_with_its_ids_and_its_new_coordinates(extension, tmp_path):
    ids = ["=1+1", "-5", "@A", "'=2", "+x", "007"]
    old = {"East": OLD[:, 0], "North": OLD[:, 1], "hm_x": OLD[:, 0]}
    output = transformed(tmp_path / f"a.{extension}", ids=ids, **old)
    imported = run("import", INPUT=output, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert [row["point_id"] for row in rows(imported)] == ids
    assert_allclose(vertices(imported), NEW, atol=1e-6, rtol=0)


def test_a_csv_file_holds_no_formula(tmp_path):
    ids = ["=1+1", "-5", "@SUM(A1)", "+49.5", "-A", "Čačak"]
    with open(transformed(tmp_path / "a.csv", ids=ids, **{"@note": ["\t=1"] * 6}), encoding="utf-8") as file:
        header, *lines = csv.reader(file)
    assert header[:2] == ["id", "'@note"]
    assert [line[0] for line in lines] == ["'=1+1", "-5", "'@SUM(A1)", "+49.5", "'-A", "Čačak"]
    assert {line[1] for line in lines} == {"'\t=1"}


@pytest.mark.parametrize(("extension", "formula"), [("xlsx", b"<f>"), ("ods", b"table:formula")])
def test_a_workbook_holds_no_formula(extension, formula, tmp_path):
    output = transformed(tmp_path / f"a.{extension}", ids=["=1+1", "of:=1+1", "a", "b", "c", "d"])
    assert rows(output)[0]["id"] == "=1+1"
    with zipfile.ZipFile(output) as archive:
        assert not any(formula in archive.read(name) for name in archive.namelist())


@settings(derandomize=True, database=None)
@given(st.text("'=+-@ \t5.a", max_size=5))
def test_the_escape_can_be_undone(text):
    assert unescape_formula(escape_formula(text)) == text
    assert not escape_formula(text).lstrip(" ").startswith(("=", "@"))


@pytest.mark.parametrize(
    ("kind", "before", "after", "x"),
    [
        ("LineStringZ", "LINESTRING Z (1 2 3, 4 5 6)", "LINESTRING Z (1.5 2 3, 4.5 5 6)", None),
        ("MultiPointZ", "MULTIPOINT Z ((1 2 3))", "MULTIPOINT Z ((1.5 2 3))", "1.5"),
        ("MultiPointZ", "MULTIPOINT Z ((1 2 3), (4 5 6))", "MULTIPOINT Z ((1.5 2 3), (4.5 5 6))", ""),
    ],
)
def test_other_geometries_are_written_as_text(kind, before, after, x, tmp_path):
    layer = make_layer(kind, [before], None, id=["a"])
    with open(run("datumshift", INPUT=layer, TX=0.5, OUTPUT=str(tmp_path / "a.csv"))["OUTPUT"]) as file:
        (row,) = csv.DictReader(file)
    assert (row["hm_wkt"], row.get("hm_x")) == (QgsGeometry.fromWkt(after).asWkt(), x)


@pytest.mark.parametrize(("name", "kept"), [("a.gpkg", True), ("old.gpkg|layername=a", True), ("a.shp", False)])
def test_the_coordinate_epoch_is_kept_or_its_loss_is_told(name, kept, tmp_path):
    transformed(tmp_path / "old.gpkg")
    source, target = point_layer(OLD), point_layer(NEW)
    crs = QgsCoordinateReferenceSystem("EPSG:32632")
    crs.setCoordinateEpoch(2021.5)
    target.setCrs(crs)
    output = analyse(source, target, "fit", log := Log(), TRANSFORMED=str(tmp_path / name))["TRANSFORMED"]
    assert (opened(output).crs().coordinateEpoch() == 2021.5) == kept
    assert ("coordinate epoch 2021.5" in log.warned) != kept


@pytest.mark.parametrize("name", ["a.gpkg", "in.gpkg|layername=a", "a.sqlite", "a.geojson", "a.gml"])
def test_mixed_geometries_keep_their_heights(name, tmp_path):
    source = mixed_layer(tmp_path / "in.gpkg", ["POINT Z (1 2 3)", "LINESTRING Z (1 2 3,4 5 6)"])
    output = run("datumshift", INPUT=source, TZ=0.5, OUTPUT=str(tmp_path / name))["OUTPUT"]
    assert [file for file in snapshot(tmp_path) if "helmert" in file or file.count(".") > 1] == []
    dataset = ogr.Open(output.partition("|")[0])
    found = {row["id"]: row.GetGeometryRef().ExportToIsoWkt() for row in dataset.GetLayer("a")}
    assert found == {"row 0": "POINT Z (1 2 3.5)", "row 1": "LINESTRING Z (1 2 3.5,4 5 6.5)"}


@pytest.mark.parametrize("name", ["a.sqlite", "a.sqlite|layername=Heights", "a.gpkg", "a.tab", "a.mif"])
def test_heights_alone_are_written_as_a_table(name, tmp_path):
    (tmp_path / "heights.csv").write_text("Point,Height\nA,101.234\nB,102.345\nC,99.871\n")
    for _ in range(2):
        result = run("import", INPUT=str(tmp_path / "heights.csv"), OUTPUT=str(tmp_path / name))["OUTPUT"]
    heights = [101.234, 102.345, 99.871]
    assert [height in feature.attributes() for height, feature in zip(heights, opened(result).getFeatures())] == [
        True
    ] * 3


def test_a_shapefile_of_heights_alone_is_refused_for_its_true_reason(tmp_path):
    (tmp_path / "heights.csv").write_text("Point,Height\nA,101.234\nB,102.345\nC,99.871\n")
    with pytest.raises(QgsProcessingException, match="needs a geometry"):
        run("import", INPUT=str(tmp_path / "heights.csv"), OUTPUT=str(tmp_path / "a.shp"))
