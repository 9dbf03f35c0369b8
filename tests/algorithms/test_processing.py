"""The algorithms as Processing runs them: in models, from qgis_process and as background tasks."""

import shutil
import threading

import numpy as np
import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from support import Log, column, flagged, opened, point_layer, rows, saved, vertices

from helmert_plugin.algorithms.support import base, main_thread

Source = QgsProcessingModelChildParameterSource

REFERENCE = np.array([[0, 0], [200, 10], [210, 150], [-10, 160], [60, 70], [140, 80], [100, 20.0]]) + 1000
MOVES = np.zeros_like(REFERENCE)
MOVES[4] = 0.03, -0.04
SHIFT = np.array([12.5, -7.25])
LATER = REFERENCE + MOVES + SHIFT
SETTINGS = {"SOURCE_ID": "id", "TARGET_ID": "id", "SOURCE_SIGMA": 0.001, "TARGET_SIGMA": 0.001}


def is_styled(output):
    layer = opened(output)
    exaggeration = QgsExpressionContextUtils.layerScope(layer).variable("helmert_exaggeration")
    return layer.renderer().type() == "RuleRenderer" and layer.labelsEnabled() and float(exaggeration) > 1


def add_step(model, name, algorithm, output=None, **parameters):
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(name)
    step.setDescription(name)
    for key, value in parameters.items():
        step.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
    if output:
        final = QgsProcessingModelOutput(name, name)
        final.setChildId(name)
        final.setChildOutputName(output)
        step.setModelOutputs({name: final})
    model.addChildAlgorithm(step)


@pytest.fixture
def model_file(provider, tmp_path):
    """Drop the point P6, analyse, extract the moved points, and shift the later epoch by the fitted translation."""
    model = QgsProcessingModelAlgorithm("Chain", "Tests")
    for name in ("LATER", "REFERENCE"):
        model.addModelParameter(QgsProcessingParameterFeatureSource(name, name), QgsProcessingModelParameter(name))
    later, result = Source.fromModelParameter("LATER"), Source.fromChildOutput
    add_step(model, "drop", "native:extractbyexpression", INPUT=later, EXPRESSION="id <> 'P6'")
    layers = {"SOURCE": result("drop", "OUTPUT"), "TARGET": Source.fromModelParameter("REFERENCE")}
    add_step(model, "analyse", "helmert:deformation", "DISPLACEMENTS", MODEL=7, **layers, **SETTINGS)
    points = result("analyse", "TRANSFORMED")
    add_step(model, "moved", "native:extractbyexpression", "OUTPUT", INPUT=points, EXPRESSION="hm_status='unstable'")
    arrows = result("analyse", "DISPLACEMENTS")
    add_step(model, "long", "native:extractbyexpression", "OUTPUT", INPUT=arrows, EXPRESSION="d > 0.01")
    deltas = {"DELTA_X": result("analyse", "TX"), "DELTA_Y": result("analyse", "TY")}
    add_step(model, "shift", "native:translategeometry", "OUTPUT", INPUT=later, **deltas)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "chain.model3"))
    return tmp_path / "chain.model3"


def output_name(step):
    return step if Qgis.versionInt() >= 32600 else f"{step}:{step}"


def destinations(folder):
    steps = ("analyse", "moved", "long", "shift")
    return {output_name(step): str(folder / f"{step}.gpkg") if folder else "TEMPORARY_OUTPUT" for step in steps}


def assert_chain(results):
    assert column(results[output_name("analyse")], "dx", "dy") == pytest.approx(MOVES[:6], abs=1e-6)
    assert [row["id"] for row in rows(results[output_name("moved")])] == ["P4"]
    assert flagged(results[output_name("long")]) == ["P4"]
    assert vertices(results[output_name("shift")])[:, :2] == pytest.approx(REFERENCE + MOVES, abs=1e-6)
    assert is_styled(results[output_name("analyse")])


@pytest.mark.parametrize("crs", ["EPSG:25832", None])
@pytest.mark.parametrize("to_files", [False, True])
def test_a_model_feeds_the_analysis_and_uses_its_results(model_file, tmp_path, crs, to_files):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(model_file))
    layers = {"LATER": point_layer(LATER, crs=crs), "REFERENCE": point_layer(REFERENCE, crs=crs)}
    results = processing.run(model, {**layers, **destinations(tmp_path if to_files else None)}, feedback=Log())
    assert_chain(results)
    assert opened(results[output_name("analyse")]).crs().authid() == (crs or "")


@pytest.fixture
def epochs(provider, tmp_path):
    return {
        "SOURCE": saved(point_layer(LATER), tmp_path / "later.gpkg"),
        "TARGET": saved(point_layer(REFERENCE), tmp_path / "reference.gpkg"),
    }


@pytest.mark.slow
def test_qgis_process_runs_a_model(qgis_process, model_file, epochs, tmp_path):
    layers = {"LATER": epochs["SOURCE"], "REFERENCE": epochs["TARGET"]}
    assert_chain(qgis_process.run(model_file, **layers, **destinations(tmp_path)))


def test_qgis_process_finds_the_moved_point_and_styles_its_files(qgis_process, epochs, tmp_path):
    files = {"DISPLACEMENTS": tmp_path / "d.gpkg", "TRANSFORMED": tmp_path / "t.shp", "REPORT": tmp_path / "r.html"}
    results = qgis_process.run("helmert:deformation", **epochs, **SETTINGS, **files)
    assert (results["UNSTABLE_COUNT"], results["MATCHED_COUNT"], results["SCALE"]) == (1, 7, pytest.approx(1))
    sent = shutil.copy(files["DISPLACEMENTS"], tmp_path / "sent.gpkg")  # The one file holds all.
    assert column(sent, "dx", "dy") == pytest.approx(MOVES, abs=1e-6)
    assert is_styled(sent)
    assert opened(files["TRANSFORMED"]).renderer().classAttribute() == "hm_status"
    assert "P4" in files["REPORT"].read_text(encoding="utf-8")


@pytest.mark.slow
def test_qgis_process_fits_and_applies(qgis_process, epochs, tmp_path):
    file, output = tmp_path / "fit.json", tmp_path / "applied.gpkg"
    results = qgis_process.run("helmert:fit", **epochs, **SETTINGS, DATUM="id <> 'P4'", PARAMETERS=file)
    assert [results["TX"], results["TY"]] == pytest.approx(-SHIFT, abs=1e-6)
    qgis_process.run("helmert:apply", INPUT=epochs["SOURCE"], PARAMETERS=file, OUTPUT=output)
    assert vertices(output)[:, :2] == pytest.approx(REFERENCE + MOVES, abs=1e-6)


def test_qgis_process_shifts_a_datum(qgis_process, provider, tmp_path):
    start = np.array([[3_500_000.0, 700_000.0, 5_200_000.0]])
    source, output = saved(point_layer(start, crs="EPSG:4978"), tmp_path / "xyz.gpkg"), tmp_path / "shifted.gpkg"
    qgis_process.run("helmert:datumshift", INPUT=source, TX=1, TY=-2, TZ=3, SCALE_PPM=2, OUTPUT=output)
    assert vertices(output) == pytest.approx(start * 1.000002 + [1, -2, 3], abs=1e-6)


@pytest.mark.slow
def test_qgis_process_imports_and_follows_a_series_in_a_local_grid(qgis_process, provider, tmp_path):
    lines = [
        f"P{row};{x:.4f};{y:.4f};{2020 + step}"
        for step in range(3)
        for row, (x, y) in enumerate(REFERENCE + step * (MOVES + SHIFT))
    ]
    (tmp_path / "list.txt").write_text("\n".join(["Point;East;North;year", *lines]))
    points, velocities = tmp_path / "points.gpkg", tmp_path / "velocities.gpkg"
    assert qgis_process.run("helmert:import", INPUT=tmp_path / "list.txt", OUTPUT=points)["POINT_COUNT"] == 21
    results = qgis_process.run(
        "helmert:series", INPUT=points, ID="point_id", EPOCH="year", SIGMA=0.001, VELOCITIES=velocities
    )
    assert (results["EPOCH_COUNT"], flagged(velocities)) == (3, ["P4"])
    assert column(velocities, "vx", "vy") == pytest.approx(MOVES, abs=1e-6)
    assert is_styled(velocities)
    assert not [field.name() for field in opened(velocities).fields() if not field.alias() and field.name() != "fid"]


def test_qgis_process_fails_clearly(qgis_process, epochs, tmp_path):
    twice = saved(point_layer(LATER, ids=["P0", "P1", "P2", "P3", "P3", "P5", "P6"]), tmp_path / "twice.gpkg")
    parameters = {**epochs, **SETTINGS, "SOURCE": twice, "DISPLACEMENTS": tmp_path / "d.gpkg"}
    arguments = (f"{name}={value}" for name, value in parameters.items())
    done = qgis_process.call("run", "helmert:deformation", "--", *arguments, check=False)
    assert done.returncode == 1
    assert "P3" in done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    assert not (tmp_path / "d.gpkg").exists()


def in_background(parameters, cancel_at=101, algorithm=None):
    """Run as the dialog does. Return success, results, the context, and the threads that reported progress."""
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    context.setProject(QgsProject.instance())
    threads, outcome = set(), []

    def watch(percent):
        threads.add(threading.get_ident())
        if percent >= cancel_at:
            log.cancel()

    def finish(*values):
        outcome.extend(values)
        loop.quit()

    log.progressChanged.connect(watch, Qt.ConnectionType.DirectConnection)
    algorithm = algorithm or QgsApplication.processingRegistry().algorithmById("helmert:deformation")
    task = QgsProcessingAlgRunnerTask(algorithm, {**SETTINGS, **parameters}, context, log)
    task.executed.connect(finish)
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(300_000, loop.quit)  # Fail rather than hang.
    loop.exec()
    return (*outcome, context, threads)


def test_a_background_run_hands_over_styled_layers(epochs):
    succeeded, results, context, threads = in_background({**epochs, "DISPLACEMENTS": "TEMPORARY_OUTPUT"})
    assert succeeded
    assert threads - {threading.get_ident()}
    layer = context.getMapLayer(results["DISPLACEMENTS"])
    assert flagged(layer) == ["P4"]
    assert is_styled(layer)
    assert layer.thread() == QgsApplication.instance().thread()


@pytest.mark.parametrize("cancel_at", [10, 40, 70])
def test_a_cancelled_background_run_leaves_nothing(epochs, tmp_path, cancel_at):
    (folder := tmp_path / "outputs").mkdir()
    files = {"TRANSFORMED": "t.gpkg", "DISPLACEMENTS": "d.gpkg", "PARAMETERS": "p.json", "REPORT": "r.html"}
    outputs = {key: str(folder / name) for key, name in files.items()}
    succeeded, results, _, _ = in_background({**epochs, **outputs}, cancel_at)
    assert (succeeded, results, list(folder.iterdir())) == (False, {}, [])


def test_a_model_in_the_background_is_styled_on_the_main_thread(model_file, epochs, monkeypatch):
    apply_styles, seen = base.apply_styles, []

    def watched(styles, context):
        layers = context.temporaryLayerStore().mapLayers().values()
        seen.append((threading.get_ident(), {layer.thread() == QgsApplication.instance().thread() for layer in layers}))
        return apply_styles(styles, context)

    monkeypatch.setattr(base, "apply_styles", watched)
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(model_file))
    layers = {"LATER": epochs["SOURCE"], "REFERENCE": epochs["TARGET"]}
    succeeded, results, context, threads = in_background({**layers, **destinations(None)}, algorithm=model)
    assert succeeded
    assert threads - {threading.get_ident()}
    assert seen == [(threading.get_ident(), {True})]
    assert_chain({name: context.getMapLayer(results[name]) for name in destinations(None)})


def test_a_blocked_main_thread_does_not_hang_the_run(provider, monkeypatch):
    monkeypatch.setattr(main_thread, "PATIENCE", 0.05)
    done, answers = [], []
    worker = threading.Thread(
        target=lambda: answers.append(main_thread.on_main_thread(lambda: done.append(1) or 1, QgsProcessingContext()))
    )
    worker.start()
    worker.join()
    QgsApplication.processEvents()
    assert (answers, done) == ([None], [])
