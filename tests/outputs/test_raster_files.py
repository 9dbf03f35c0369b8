"""Outputs that are no vector layer: rasters with the files that go with them, and drawings."""

import os

import numpy as np
import pytest
from osgeo import gdal
from output_support import files_of_at_most, snapshot
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsRasterLayer
from sites import SITE
from support import Log, analyse, run

pytestmark = pytest.mark.usefixtures("provider")

CELLS = np.random.default_rng(80).integers(0, 255, (64, 64), np.uint8)


@pytest.fixture
def job(tmp_path):
    """A raster with its corner at x = 1000, and a shift by 10 m to the east."""
    image = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "in.tif"), 64, 64)
    image.SetGeoTransform((1000, 1, 0, 2000, 0, -1))
    image.WriteRaster(0, 0, 64, 64, CELLS.tobytes())
    del image
    parameters = analyse(SITE, SITE + [10, 0], "fit", PARAMETERS=str(tmp_path / "p.json"))["PARAMETERS"]
    return {"INPUT": str(tmp_path / "in.tif"), "PARAMETERS": parameters}


def assert_moved(path):
    image = gdal.Open(str(path))
    assert image.GetGeoTransform()[0] == pytest.approx(1010)
    assert image.ReadRaster() == CELLS.tobytes()


@pytest.mark.parametrize(("name", "options"), [("a.tif", "-co TFW=YES"), ("a.png", "-co WORLDFILE=YES")])
def test_the_older_rasters_overviews_and_world_file_go_with_it(name, options, job, tmp_path):
    gdal.Translate(str(tmp_path / name), job["INPUT"], options=options)
    gdal.Open(str(tmp_path / name)).BuildOverviews("NEAREST", [2])
    before = snapshot(tmp_path)
    with files_of_at_most(2000), pytest.raises(QgsProcessingException, match=name):
        run("applyraster", **job, OUTPUT=str(tmp_path / name))
    assert snapshot(tmp_path) == before
    run("applyraster", **job, OUTPUT=str(tmp_path / name))
    assert_moved(tmp_path / name)
    assert {f"{name}.ovr", "a.tfw"}.isdisjoint(snapshot(tmp_path))


@pytest.mark.parametrize("name", ["a.tif", "a.png", "a.vrt"])
def test_an_open_raster_does_not_write_its_older_position_over_the_new_one(name, job, project, tmp_path):
    path = str(tmp_path / name)
    run("applyraster", **job, INVERSE=True, OUTPUT=path)
    layer = project.addMapLayer(QgsRasterLayer(path))
    layer.dataProvider().bandStatistics(1)  # GDAL saves these when it closes the raster.
    layer.renderer().setOpacity(0.5)
    assert layer.extent().xMinimum() == pytest.approx(990)
    run("applyraster", **job, OUTPUT=path)
    assert layer.extent().xMinimum() == pytest.approx(1010)
    assert layer.renderer().opacity() == 0.5
    project.removeAllMapLayers()
    assert_moved(path)


def test_a_vrt_finds_its_source_and_never_takes_it_along(job, tmp_path):
    for _ in range(2):
        assert_moved(run("applyraster", **job, OUTPUT=str(tmp_path / "in.vrt"))["OUTPUT"])
    with pytest.raises(QgsProcessingException, match="would replace an input"):
        run("applyraster", **{**job, "INPUT": str(tmp_path / "in.vrt")}, OUTPUT=job["INPUT"])


@pytest.mark.parametrize("name", ["TEMPORARY_OUTPUT", "a"])
def test_a_raster_is_loaded_from_where_it_ends_up(name, job, provider, project, tmp_path):
    context, output = QgsProcessingContext(), name if name.isupper() else str(tmp_path / name)
    parameters = {**job, "OUTPUT": QgsProcessingOutputLayerDefinition(output, project)}
    results, _ = provider.algorithm("applyraster").run(parameters, context, Log())
    assert list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert results["OUTPUT"].endswith(".tif")
    assert_moved(results["OUTPUT"])


def test_a_drawing_replaces_neither_its_input_nor_on_a_full_disk_an_older_one(job, tmp_path):
    pytest.importorskip("ezdxf").new().saveas(tmp_path / "in.dxf")
    (tmp_path / "out.dxf").write_text("older")
    os.link(tmp_path / "in.dxf", tmp_path / "same.dxf")
    job, before = {**job, "INPUT": str(tmp_path / "in.dxf")}, snapshot(tmp_path)
    with pytest.raises(QgsProcessingException, match="would replace an input"):
        run("applydxf", **job, OUTPUT=str(tmp_path / "same.dxf"))
    with files_of_at_most(2000), pytest.raises(QgsProcessingException, match="Cannot write"):
        run("applydxf", **job, OUTPUT=str(tmp_path / "out.dxf"))
    assert snapshot(tmp_path) == before
