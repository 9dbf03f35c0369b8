"""A failed or cancelled run changes no input, and leaves nothing that looks finished."""

import os
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from output_support import files_of_at_most, snapshot, spatialite, table, tables
from planted import survey
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVirtualLayerDefinition,
)
from sites import MOVES, SITE
from support import Log, analyse, column, flagged, opened, point_layer, rows, run, saved

pytestmark = pytest.mark.usefixtures("provider")


def refused(folder, message, source=SITE, **outputs):
    """The run fails for this reason before it analyses anything, and the folder is as it was."""
    if isinstance(source, QgsVectorLayer):
        QgsProject.instance().addMapLayer(source)
    before, log = snapshot(folder), Log()
    with pytest.raises(QgsProcessingException, match=message):
        analyse(source, SITE, log=log, **{name: str(output) for name, output in outputs.items()})
    assert log.progress() == 0
    changed = {name for name, _ in snapshot(folder).items() ^ before.items()}
    assert [name for name in changed if not name.endswith(("-wal", "-shm"))] == []  # A reader makes these too.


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


def shift_to(path, count):
    layer = point_layer(np.random.default_rng(61).uniform(0, 80, (count, 3)), crs=None)  # KML takes degrees.
    path.parent.mkdir(exist_ok=True)
    return run("datumshift", INPUT=layer, OUTPUT=str(path))["OUTPUT"]


@pytest.mark.parametrize(
    ("suffix", "count", "share"),
    [("gpkg", 3000, 0.45), ("gpkg", 25_000, 0.3), ("xlsx", 3000, 0.9), ("ods", 3000, 0.9)]
    + [(suffix, 3000, share) for suffix in ("shp", "csv", "geojson", "gml", "kml") for share in (0.5, 0.9999)],
)
@pytest.mark.slow
def test_a_file_cut_short_fails_the_run(suffix, count, share, tmp_path):
    whole, short = tmp_path / "whole" / f"a.{suffix}", tmp_path / "short" / f"a.{suffix}"
    shift_to(whole, count)
    size = max(file.stat().st_size for file in whole.parent.iterdir())
    with pytest.raises(QgsProcessingException, match="Cannot write"), files_of_at_most(int(share * size)):
        shift_to(short, count)
    assert list(short.parent.iterdir()) == []


@pytest.mark.parametrize(
    "name", ["a b.GPKG", "a.b.SHP", "ä.CSV", "a.GeoJSON", "a", "a.json", "12:30.gpkg", "a.dbf", "a.shz"]
)
def test_a_whole_file_passes_under_any_name(name, tmp_path):
    assert len(rows(shift_to(tmp_path / name, 3))) == 3


@pytest.mark.parametrize("in_table", [False, True])
def test_an_unstyled_output_does_not_inherit_the_style_of_the_one_it_replaces(in_table, tmp_path):
    destination = table(tmp_path / "a.gpkg", "a") if in_table else str(tmp_path / "a.shp")
    assert opened(analyse(SITE, SITE, TRANSFORMED=destination)["TRANSFORMED"]).renderer().type() != "singleSymbol"
    result = run("datumshift", INPUT=point_layer([[1, 2, 3]], crs=None), OUTPUT=destination)
    assert opened(result["OUTPUT"]).renderer().type() == "singleSymbol"


def test_a_name_with_a_dot_gets_its_extension_before_it_is_compared(tmp_path):
    source = str(Path(saved(point_layer(SITE), tmp_path / "a.gpkg")).rename(tmp_path / "epoch.2024.gpkg"))
    refused(tmp_path, "would replace an input", source, TRANSFORMED=tmp_path / "epoch.2024")


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_table_is_known_by_its_number(suffix, tmp_path):
    path = tmp_path / f"site.{suffix}"
    analyse(SITE, SITE, TRANSFORMED=table(path, "first"))
    analyse(SITE, SITE, TRANSFORMED=table(path, "second"))
    source = f"{path}|layerid=1"
    for destination in (path, table(path, "second"), f"{path}|layername=SECOND"):
        refused(tmp_path, "would replace an input", source, TRANSFORMED=destination)
    assert len(rows(analyse(source, SITE, TRANSFORMED=table(path, "first"))["TRANSFORMED"])) == 8


def test_a_spatialite_table_is_one_table_under_every_name(tmp_path, project):
    path = tmp_path / "site.sqlite"
    analyse(SITE + MOVES, SITE, TRANSFORMED=spatialite(path, "Epoch"))
    source = QgsVectorLayer(f"dbname='{path}' table=\"Epoch\" (geometry)", "epoch", "spatialite")
    for destination in (spatialite(path, "epoch"), table(path, "Epoch"), path):
        refused(tmp_path, "would replace an input", source, TRANSFORMED=destination)
    refused(tmp_path, "Two outputs go to", TRANSFORMED=spatialite(path, "a"), DISPLACEMENTS=table(path, "A"))
    for _ in range(2):
        analyse(source, SITE, DISPLACEMENTS=spatialite(path, "arrows"))
    arrows = QgsVectorLayer(f"dbname='{path}' table=\"arrows\" (geometry)", "arrows", "spatialite")
    project.addMapLayer(arrows)
    assert flagged(arrows) == ["P4", "P6"]
    assert len(list(arrows.getFeatures(arrows.extent().buffered(1)))) == len(rows(source)) == 8


def test_a_replaced_spatialite_table_with_a_capital_gets_its_own_crs_and_index(tmp_path, project):
    path = tmp_path / "site.sqlite"
    for crs in ("EPSG:25832", "EPSG:25833"):
        analyse(point_layer(SITE, crs=crs), point_layer(SITE, crs=crs), TRANSFORMED=spatialite(path, "Out"))
    layer = QgsVectorLayer(f"dbname='{path}' table=\"Out\" (geometry)", "out", "spatialite")
    project.addMapLayer(layer)
    assert layer.crs().authid() == "EPSG:25833"
    assert len(list(layer.getFeatures(layer.extent().buffered(1)))) == len(SITE)


def test_the_table_under_a_view_is_an_input(tmp_path):
    path = saved(point_layer(SITE), tmp_path / "site.gpkg")
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ExecuteSQL("CREATE VIEW some AS SELECT fid, geom, id FROM site")
    dataset.ExecuteSQL("INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('some', 'features', 25832)")
    dataset.ExecuteSQL("INSERT INTO gpkg_geometry_columns VALUES ('some', 'geom', 'POINT', 25832, 0, 0)")
    del dataset
    for source in (f"{path}|layername=some", f"{path}|layername=some|subset=SELECT * FROM site"):
        refused(tmp_path, "would replace an input", opened(source), TRANSFORMED=table(path, "site"))


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_a_link_to_an_input_is_the_input(link, tmp_path):
    source = saved(point_layer(SITE), tmp_path / "site.gpkg")
    link(source, tmp_path / "other.gpkg")
    refused(tmp_path, "would replace an input", source, TRANSFORMED=tmp_path / "other.gpkg")


def test_the_files_behind_an_input_are_inputs(tmp_path, project):
    shapes, text = saved(point_layer(SITE), tmp_path / "site.shp"), tmp_path / "a list.csv"
    text.write_text("id,x,y\n" + "".join(f"P{row},{x},{y}\n" for row, (x, y) in enumerate(SITE)))
    vrt = (
        '<OGRVRTDataSource><OGRVRTLayer name="site"><SrcDataSource>{}</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>'
    )
    (tmp_path / "inner.vrt").write_text(vrt.format(shapes))
    (tmp_path / "outer.vrt").write_text(vrt.format(tmp_path / "inner.vrt"))
    with zipfile.ZipFile(tmp_path / "site.zip", "w") as archive:
        for part in ("shp", "shx", "dbf"):
            archive.write(tmp_path / f"site.{part}", f"site.{part}")
    listed = QgsVectorLayer(f"{text.as_uri()}?xField=x&yField=y", "listed", "delimitedtext")
    project.addMapLayer(listed)
    embedding = QgsVirtualLayerDefinition()
    embedding.addSource("site", shapes, "ogr")
    joined, join = point_layer(SITE), QgsVectorLayerJoinInfo()
    join.setJoinLayer(listed), join.setJoinFieldName("id"), join.setTargetFieldName("id")
    assert joined.addJoin(join)
    for source, file in [
        (shapes, tmp_path / "site.dbf"),
        (opened(tmp_path / "outer.vrt"), tmp_path / "site.dbf"),
        (opened(f"/vsizip/{tmp_path}/site.zip/site.shp"), tmp_path / "site.zip"),
        (listed, text),
        (QgsVectorLayer("?query=SELECT * FROM listed", "virtual", "virtual"), text),
        (QgsVectorLayer(embedding.toString(), "virtual", "virtual"), shapes),
        (joined, text),
    ]:
        refused(tmp_path, "would replace an input", source, PARAMETERS=file)


def test_a_list_is_not_replaced_by_a_part_of_the_output(tmp_path):
    (tmp_path / "site.dat").write_text("P1 500000.0 5800000.0\nP2 500010.0 5800020.0\n")
    before = snapshot(tmp_path)
    with pytest.raises(QgsProcessingException, match="would replace an input"):
        run("import", INPUT=str(tmp_path / "site.dat"), OUTPUT=str(tmp_path / "site.tab"))
    assert snapshot(tmp_path) == before
    refused(tmp_path, "needs the name of the file site.dat", TRANSFORMED=tmp_path / "site.tab")


def test_one_output_is_not_a_part_of_another(tmp_path):
    refused(tmp_path, "Two outputs go to", TRANSFORMED=tmp_path / "a.gml", PARAMETERS=tmp_path / "a.xsd")


@pytest.mark.parametrize(
    ("destination", "message"),
    [
        ("mssql:dbname='survey' password='secret' table=\"a\"", "could not be taken back"),
        ("/vsizip/{folder}/a.zip/a.shp", "could not be taken back"),
        ("{folder}/a.xlsx|layername=a", "could not be taken back"),
        ("{folder}/pipe.csv", "could not be taken back"),
        ("{folder}/text.gpkg|layername=a", "is not a GPKG file"),
        ("{folder}", "is a folder"),
    ],
)
def test_what_cannot_be_made_safe_is_refused(destination, message, tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    (tmp_path / "text.gpkg").write_text("Field notes")
    refused(tmp_path, f"^(?!.*secret).*{message}", TRANSFORMED=destination.format(folder=tmp_path))


def test_a_destination_with_no_table_name_adds_a_table(tmp_path):
    path = tmp_path / "site.gpkg"
    analyse(SITE, SITE, TRANSFORMED=table(path, "mine"))
    assert analyse(SITE, SITE, TRANSFORMED=f"ogr:dbname='{path}'")["TRANSFORMED"] == f"{path}|layername=site"
    assert tables(path) == ["layer_styles", "mine", "site"]


def test_a_replaced_file_keeps_its_link_and_its_permissions(tmp_path):
    (tmp_path / "archive").mkdir()
    real, link = tmp_path / "archive" / "real.json", tmp_path / "link.json"
    real.write_text("older")
    real.chmod(0o640)
    link.symlink_to(real)
    os.link(real, tmp_path / "copy.json")
    analyse(SITE, SITE, PARAMETERS=str(link), REPORT=str(tmp_path / "new.html"))
    assert link.is_symlink()
    assert (real.read_text()[0], real.stat().st_mode & 0o777) == ("{", 0o640)
    assert (tmp_path / "copy.json").read_text() == "older"
    (tmp_path / "plain").touch()
    assert (tmp_path / "new.html").stat().st_mode == (tmp_path / "plain").stat().st_mode


def test_the_parts_of_an_older_file_do_not_outlive_it(tmp_path):
    older = opened(saved(point_layer(SITE), tmp_path / "a.shp"))
    assert older.dataProvider().createSpatialIndex()
    del older
    (tmp_path / "a.txt").write_text("Field notes")
    shift_to(tmp_path / "a.shp", 3)  # It has no CRS.
    assert sorted(snapshot(tmp_path)) == ["a.cpg", "a.dbf", "a.shp", "a.shx", "a.txt"]


@pytest.mark.parametrize("form", ["{}.gpkg", "{}.gpkg|layername=a", "{}.shp", "{}.sqlite|layername=a", "{}.geojson"])
def test_an_output_that_is_open_in_the_project_shows_the_new_result(form, tmp_path, project):
    destination = form.format(tmp_path / "a")
    layer = project.addMapLayer(opened(analyse(SITE[:5], SITE[:5], DISPLACEMENTS=destination)["DISPLACEMENTS"]))
    assert (len(rows(layer)), flagged(layer)) == (5, [])
    analyse(SITE + MOVES, SITE, DISPLACEMENTS=destination)
    assert flagged(layer) == flagged(destination) == ["P4", "P6"]
    assert layer.featureCount() == 8


def test_an_open_layer_takes_the_crs_of_its_new_data_and_its_neighbour_keeps_a_chosen_one(tmp_path, project):
    def write(name, crs):
        points = point_layer(SITE, crs=crs)
        return analyse(points, points, TRANSFORMED=table(tmp_path / "a.gpkg", name))["TRANSFORMED"]

    layer, neighbour = (project.addMapLayer(opened(write(name, "EPSG:25832"))) for name in ("a", "b"))
    neighbour.setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
    write("a", "EPSG:25833")
    assert (layer.crs().authid(), neighbour.crs().authid()) == ("EPSG:25833", "EPSG:32632")


def test_a_table_goes_into_a_geopackage_that_is_open_and_being_edited(tmp_path, project):
    path = saved(point_layer(SITE + MOVES), tmp_path / "site.gpkg")
    layer = project.addMapLayer(opened(f"{path}|layername=site"))
    assert layer.startEditing()
    assert layer.changeAttributeValue(1, 1, "renamed")
    refused(tmp_path, "is being edited", TRANSFORMED=table(path, "site"))
    result = analyse(SITE + MOVES, SITE, DISPLACEMENTS=table(path, "arrows"))["DISPLACEMENTS"]
    assert layer.commitChanges()
    assert (rows(f"{path}|layername=site")[0]["id"], flagged(result)) == ("renamed", ["P4", "P6"])
    arrows = project.addMapLayer(opened(result))
    assert len(list(arrows.getFeatures(arrows.extent().buffered(1)))) == 8  # Through the spatial index.


def test_the_log_of_an_older_geopackage_is_not_played_into_the_new_one(tmp_path):
    path = saved(point_layer(SITE), tmp_path / "a.gpkg")
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ReleaseResultSet(dataset.ExecuteSQL("PRAGMA journal_mode = WAL"))
    dataset.ExecuteSQL("DELETE FROM a")
    assert Path(f"{path}-wal").stat().st_size
    shift_to(Path(path), 3)
    del dataset
    assert len(rows(path)) == 3


@pytest.mark.parametrize("form", ["{}.gpkg", "{}.gpkg|layername=b"])
def test_a_copied_fid_that_repeats_loses_no_point(form, tmp_path):
    import processing

    halves = [
        saved(point_layer(SITE[part], [f"P{row}" for row in part]), tmp_path / f"{part[0]}.gpkg")
        for part in ([0, 1, 2, 3], [4, 5, 6, 7])
    ]
    merged = processing.run("native:mergevectorlayers", {"LAYERS": halves, "OUTPUT": "memory:"})["OUTPUT"]
    result = analyse(merged, SITE, TRANSFORMED=form.format(tmp_path / "0"))["TRANSFORMED"]
    assert column(result, "fid_1").tolist() == [1, 2, 3, 4] * 2


@pytest.mark.parametrize("percent", [72, 101])
def test_only_a_finished_run_has_layers_to_load(percent, provider, tmp_path, project):
    context = QgsProcessingContext()
    outputs = {"TRANSFORMED": "TEMPORARY_OUTPUT", "DISPLACEMENTS": str(tmp_path / "d")}
    parameters = {name: QgsProcessingOutputLayerDefinition(output, project) for name, output in outputs.items()}
    parameters |= {"SOURCE": point_layer(SITE), "TARGET": point_layer(SITE), "SOURCE_ID": "id", "TARGET_ID": "id"}
    results, succeeded = provider.algorithm("deformation").run(parameters, context, cancelling_at(percent))
    assert succeeded == (percent > 100)
    expected = {results["TRANSFORMED"], str(tmp_path / "d.gpkg")} if succeeded else set()
    assert set(context.layersToLoadOnCompletion()) == expected
    assert len(context.temporaryLayerStore().mapLayers()) == len(expected)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "sqlite"])
def test_a_layer_that_a_script_holds_does_not_hide_the_new_result(suffix, tmp_path):
    older = opened(shift_to(tmp_path / f"a.{suffix}", 5))
    assert len(rows(older)) == 5
    assert len(rows(shift_to(tmp_path / f"a.{suffix}", 3))) == 3


@pytest.mark.slow
def test_a_large_table_is_added_with_its_spatial_index(tmp_path, project):
    path = saved(point_layer(SITE), tmp_path / "site.gpkg")
    layer = project.addMapLayer(opened(shift_to(Path(f"{path}|layername=many"), 25_000)))
    assert layer.hasSpatialIndex() == layer.SpatialIndexPresence.SpatialIndexPresent
    assert len(list(layer.getFeatures(layer.extent().buffered(1)))) == 25_000
