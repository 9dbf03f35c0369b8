"""A failed or cancelled run changes no input, and leaves nothing that looks finished."""

import contextlib
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from planted import survey
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsRemappingSinkDefinition
from sites import MOVES, SITE
from support import Log, analyse, flagged, opened, point_layer, rows, run, saved

pytestmark = pytest.mark.usefixtures("provider")


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def tables(path):
    dataset = ogr.Open(str(path))
    return sorted(layer.GetName() for layer in dataset)


def cancelling_at(percent):
    log = Log()
    log.progressChanged.connect(lambda value: value >= percent and log.cancel())
    return log


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("percent", [5, 20, 30, 60, 80])
def test_cancel_at_every_stage(percent, suffix, tmp_path):
    source, target, _ = survey("similarity", np.random.default_rng(60), 4500, 200)
    outputs = {"TRANSFORMED": f"t.{suffix}", "DISPLACEMENTS": f"d.{suffix}", "PARAMETERS": "p.json", "REPORT": "r.html"}
    log = cancelling_at(percent)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        analyse(source, target, log=log, METHOD=2, **{name: str(tmp_path / file) for name, file in outputs.items()})
    assert log.progress() < percent + 12
    assert list(tmp_path.iterdir()) == []


def test_tables_beside_the_input_in_one_geopackage(tmp_path):
    path = saved(point_layer(SITE + MOVES), tmp_path / "site.gpkg")
    source = f"{path}|layername=site"
    outputs = {"TRANSFORMED": table(path, "moved"), "DISPLACEMENTS": table(path, "arrows")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        analyse(source, SITE, log=cancelling_at(72), **outputs)
    assert tables(path) == ["site"]
    assert flagged(analyse(source, SITE, **outputs)["DISPLACEMENTS"]) == ["P4", "P6"]
    assert tables(path) == ["arrows", "layer_styles", "moved", "site"]
    assert len(rows(source)) == 8


@pytest.mark.parametrize(
    "destination", ["{path}", "{folder}/../{name}/site.gpkg", "{folder}/site", table("{path}", "SITE")]
)
def test_an_output_never_replaces_an_input(destination, tmp_path):
    path = saved(point_layer(SITE + MOVES), tmp_path / "site.gpkg")
    before = Path(path).read_bytes()
    with pytest.raises(QgsProcessingException, match="would replace an input"):
        analyse(path, SITE, TRANSFORMED=destination.format(path=path, folder=tmp_path, name=tmp_path.name))
    assert Path(path).read_bytes() == before


def test_appending_is_refused_since_it_could_not_be_taken_back(tmp_path):
    path = saved(point_layer(SITE), tmp_path / "earlier.gpkg")
    before, destination = Path(path).read_bytes(), QgsProcessingOutputLayerDefinition(path)
    destination.setRemappingDefinition(QgsRemappingSinkDefinition())
    with pytest.raises(QgsProcessingException, match="Cannot append"):
        analyse(SITE, SITE, TRANSFORMED=destination)
    assert Path(path).read_bytes() == before


def test_two_outputs_in_one_place_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="Two outputs go to"):
        analyse(SITE, SITE, TRANSFORMED=str(tmp_path / "a.gpkg"), DISPLACEMENTS=str(tmp_path / "a.gpkg"))


@pytest.mark.parametrize(
    ("name", "file"),
    [("DISPLACEMENTS", "d.gpkg"), ("DISPLACEMENTS", "d.shp"), ("PARAMETERS", "p.json"), ("REPORT", "r.html")],
)
@pytest.mark.parametrize("folder", ["{tmp}/missing", "/proc"])
def test_an_unwritable_output(name, file, folder, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cannot write") as raised:
        analyse(SITE, SITE, TRANSFORMED=str(tmp_path / "t.gpkg"), **{name: f"{folder.format(tmp=tmp_path)}/{file}"})
    assert "Traceback" not in str(raised.value)
    assert list(tmp_path.iterdir()) == []


@contextlib.contextmanager
def files_of_at_most(size):
    """Writing past the size fails, as on a full disk."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def shift_to(path, count):
    layer = point_layer(np.random.default_rng(61).uniform(0, 80, (count, 3)), crs=None)  # KML takes degrees.
    path.parent.mkdir(exist_ok=True)
    return run("datumshift", INPUT=layer, OUTPUT=str(path))["OUTPUT"]


@pytest.mark.parametrize(
    ("suffix", "count", "share"),
    [("gpkg", 3000, 0.45), ("gpkg", 25_000, 0.3), ("xlsx", 3000, 0.9), ("ods", 3000, 0.9)]
    + [(suffix, 3000, share) for suffix in ("shp", "csv", "geojson", "gml", "kml") for share in (0.5, 0.9999)],
)
def test_a_file_cut_short_fails_the_run(suffix, count, share, tmp_path):
    whole, short = tmp_path / "whole" / f"a.{suffix}", tmp_path / "short" / f"a.{suffix}"
    shift_to(whole, count)
    size = max(file.stat().st_size for file in whole.parent.iterdir())
    with pytest.raises(QgsProcessingException, match="Cannot write"), files_of_at_most(int(share * size)):
        shift_to(short, count)
    assert not short.exists()


@pytest.mark.parametrize("name", ["a b.GPKG", "a.b.SHP", "ä.CSV", "a.GeoJSON", "a"])
def test_a_whole_file_passes_under_any_name(name, tmp_path):
    shift_to(tmp_path / name, 3)
    assert any(file.stat().st_size for file in tmp_path.iterdir())


@pytest.mark.parametrize("in_table", [False, True])
def test_an_unstyled_output_does_not_inherit_the_style_of_the_one_it_replaces(in_table, tmp_path):
    destination = table(tmp_path / "a.gpkg", "a") if in_table else str(tmp_path / "a.shp")
    assert opened(analyse(SITE, SITE, TRANSFORMED=destination)["TRANSFORMED"]).renderer().type() != "singleSymbol"
    result = run("datumshift", INPUT=point_layer([[1, 2, 3]], crs=None), OUTPUT=destination)
    assert opened(result["OUTPUT"]).renderer().type() == "singleSymbol"
