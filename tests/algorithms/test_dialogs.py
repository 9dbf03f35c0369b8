"""The toolbox's own dialogs, and what a run leaves in the project."""

import numpy as np
import pytest
import qgis.gui
from map_support import View
from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox
from support import Log, analyse, flagged, make_layer, opened, point_layer, rows, saved

POINTS = np.array([[0, 0], [100, 0], [100, 80], [0, 90], [40, 30.0]])


@pytest.fixture
def project(provider, qgis_new_project, monkeypatch):
    """An empty project, in a Processing that knows that there is no main window."""
    from processing.gui import ParametersPanel, Postprocessing

    for module in (ParametersPanel, Postprocessing):
        monkeypatch.setattr(module, "iface", None, raising=False)
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def open_dialog(project):
    """Make a dialog as the toolbox does."""
    dialogs = []

    def make(name):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"helmert:{name}")
        dialogs.append(algorithm.createCustomParametersWidget(None))
        return dialogs[-1]

    yield make
    for dialog in dialogs:
        sip.delete(dialog)


def box(dialog, name):
    widget = dialog.mainWidget().wrappers[name].wrappedWidget()
    return sip.cast(widget, getattr(qgis.gui, widget.metaObject().className()))


def with_fields(*names, name="points"):
    return make_layer("Point", ["Point(0 0)"], name=name, **{field: ["a"] for field in names})


@pytest.mark.parametrize(
    ("fields", "likely"),
    [
        (["code", "point_id"], "point_id"),
        (["id", "Punkt-Nr"], "Punkt-Nr"),
        (["ID", "Name"], "Name"),
        (["height", "ID"], "ID"),
        (["fid", "height"], ""),
    ],
)
@pytest.mark.parametrize("algorithm", ["deformation", "fit"])
def test_the_likely_id_is_preselected(project, open_dialog, algorithm, fields, likely):
    project.addMapLayer(with_fields(*fields))
    dialog = open_dialog(algorithm)
    assert [box(dialog, name).currentField() for name in ("SOURCE_ID", "TARGET_ID")] == [likely, likely]


def test_the_series_preselects_id_and_epoch_in_a_file(project, open_dialog, tmp_path):
    path = saved(with_fields("code", "Year", "Point"), tmp_path / "all.gpkg")
    dialog = open_dialog("series")
    dialog.setParameters({"INPUT": path})
    assert [box(dialog, name).currentField() for name in ("ID", "EPOCH")] == ["Point", "Year"]


def test_the_choice_follows_the_layer_and_yields_to_the_user(project, open_dialog):
    first, second = project.addMapLayers([with_fields("a", "nr", name="m"), with_fields("b", "point", name="n")])
    dialog = open_dialog("deformation")
    box(dialog, "SOURCE").setLayer(second)
    box(dialog, "TARGET").setLayer(first)
    assert [box(dialog, name).currentField() for name in ("SOURCE_ID", "TARGET_ID")] == ["point", "nr"]

    box(dialog, "SOURCE_ID").setField("b")
    project.addMapLayer(with_fields("id", name="An output, which is listed first"))
    assert box(dialog, "SOURCE_ID").currentField() == "b"

    dialog.setParameters({"SOURCE": first.id(), "SOURCE_ID": "a"})  # As the history does.
    assert dialog.createProcessingParameters()["SOURCE_ID"] == "a"


def test_numbers_start_unset_and_keep_their_digits(project, open_dialog):
    project.addMapLayer(with_fields("id"))
    dialog = open_dialog("deformation")
    optional = ["SOURCE_SIGMA", "TARGET_SIGMA", "FIXED_SCALE"]
    assert [box(dialog, name).text() for name in optional] == ["Not set"] * 3
    assert [dialog.createProcessingParameters()[name] for name in optional] == [None] * 3
    typed = {"SOURCE_SIGMA": 0.00025, "FIXED_SCALE": 0.9996012717, "ALPHA": 1e-7}
    dialog.setParameters(typed)
    assert {name: dialog.createProcessingParameters()[name] for name in typed} == pytest.approx(typed, rel=1e-12)


def test_one_layer_in_both_boxes_is_warned_of(provider):
    layer, log = point_layer(POINTS), Log()
    analyse(layer, layer, log=log)
    assert "Check that they are two surveys" in log.warned


def test_a_copy_of_the_same_survey_is_warned_of(provider):
    log = Log()
    analyse(POINTS, POINTS, log=log)
    assert "exactly the same coordinates" in log.warned


def load(name, **parameters):
    import processing

    processing.runAndLoadResults(f"helmert:{name}", parameters, feedback=Log())
    return [(node.name(), node.isVisible()) for node in QgsProject.instance().layerTreeRoot().findLayers()]


def test_an_imported_list_is_named_after_its_file(project, tmp_path):
    (tmp_path / "May 2024.txt").write_text("A 1.5 2.5\nB 3.5 4.5\n")
    assert load("import", INPUT=str(tmp_path / "May 2024.txt"), OUTPUT="TEMPORARY_OUTPUT") == [("May 2024", True)]


@pytest.mark.parametrize("names", [("a", "b"), ("b", "a")])
def test_the_arrows_lie_above_the_transformed_points(project, tmp_path, names):
    outputs = {key: str(tmp_path / f"{name}.gpkg") for key, name in zip(("DISPLACEMENTS", "TRANSFORMED"), names)}
    load("fit", SOURCE=point_layer(POINTS + 1), TARGET=point_layer(POINTS), SOURCE_ID="id", TARGET_ID="id", **outputs)
    sources = [node.layer().source().split("|")[0] for node in project.layerTreeRoot().findLayers()]
    assert sources == list(outputs.values())


def test_a_series_opens_with_one_layer_of_arrows_shown(project):
    layer = point_layer(np.vstack([POINTS, POINTS + 1]), ids=list("ABCDE") * 2, year=[2020] * 5 + [2021] * 5)
    outputs = dict.fromkeys(("DISPLACEMENTS", "VELOCITIES"), "TEMPORARY_OUTPUT")
    shown = load("series", INPUT=layer, ID="id", EPOCH="year", SIGMA=0.001, **outputs)
    assert sorted(shown) == [("Displacements", False), ("Velocities", True)]


@pytest.mark.parametrize("shared_file", [False, True])
def test_layers_stay_readable_once_a_style_is_saved_in_their_geopackage(project, tmp_path, shared_file):
    if shared_file and Qgis.versionInt() < 32800:
        pytest.skip("no algorithm of this QGIS can add a table to a GeoPackage that is open in the project")
    moved = POINTS + [[0, 0], [0, 0], [0, 0], [0, 0], [0.05, 0]]
    path = saved(point_layer(POINTS), tmp_path / "site.gpkg")
    reference = project.addMapLayer(opened(path))
    output = f"ogr:dbname='{path}' table=\"arrows\" (geom)" if shared_file else str(tmp_path / "arrows.gpkg")
    ids = {"SOURCE_ID": "id", "TARGET_ID": "id"}
    load("deformation", SOURCE=point_layer(moved), TARGET=reference, TARGET_SIGMA=0.001, DISPLACEMENTS=output, **ids)
    assert [len(rows(layer)) for layer in project.mapLayers().values()] == [5, 5]


@pytest.mark.parametrize("name", ["arrows.gpkg", "arrows.shp"])
@pytest.mark.parametrize("still_loaded", [False, True])
def test_a_second_run_to_the_same_file_shows_the_new_result(project, tmp_path, still_loaded, name):
    path = str(tmp_path / name)
    settings = {"SOURCE_ID": "id", "TARGET_ID": "id", "TARGET_SIGMA": 0.001, "DISPLACEMENTS": path}
    for points, row in ((POINTS, 4), (np.vstack([POINTS, [300, 200]]), 2)):
        if not still_loaded:
            project.clear()
        moved = points.astype(float)
        moved[row] += 0.05
        load("deformation", SOURCE=point_layer(moved), TARGET=point_layer(points), **settings)
        (layer,) = project.mapLayers().values()  # QGIS keeps a layer that already shows the file.
        assert flagged(layer) == flagged(path) == [f"P{row}"]
        assert (layer.featureCount(), round(layer.extent().xMaximum())) == (len(points), points[:, 0].max())
        assert f"P{row}\n70.7 mm" in View(layer, [50, 50], 400).labels


@pytest.mark.parametrize(("algorithm", "prefix"), [("deformation", "SOURCE_SIGMA"), ("series", "SIGMA")])
@pytest.mark.parametrize(("fields", "chosen"), [(["sx", "sy"], ["sx", "sy", None]), (["code"], [None] * 3)])
def test_imported_sigmas_are_preselected(project, open_dialog, algorithm, prefix, fields, chosen):
    project.addMapLayer(with_fields("point_id", "epoch", *fields))
    parameters = open_dialog(algorithm).createProcessingParameters()
    assert [parameters[f"{prefix}_{axis}"] or None for axis in "XYZ"] == chosen


def test_points_and_tables_are_offered_but_no_lines(project, open_dialog):
    project.addMapLayers([make_layer(kind, [], name=kind) for kind in ("Point", "LineString", "None")])
    layers = sip.cast(box(open_dialog("deformation"), "SOURCE").findChild(QComboBox), qgis.gui.QgsMapLayerComboBox)
    assert {layers.layer(index).name() for index in range(layers.count())} == {"Point", "None"}
