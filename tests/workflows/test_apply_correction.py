"""Hausbrandt's correction from a fit through the parameter file to helmert:apply, and the MATRIX beside it."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import FITTED, MODELS, exact_pair
from qgis.core import QgsProcessingException
from saved_fits import CONTROL, RESIDUALS, SHIFT, Planted, hausbrandt, inclined, turned
from sites import with_plan
from support import Log, analyse, make_layer, opened, point_layer, rows, run, vertices

from helmert_plugin.resources import ROOT

pytestmark = pytest.mark.usefixtures("provider")
VERSION_2 = ROOT / "tests" / "data" / "parameters-v2.json"


def applied(layer, file, log=None, **parameters):
    return run("apply", log, INPUT=layer, PARAMETERS=str(file), OUTPUT="TEMPORARY_OUTPUT", **parameters)["OUTPUT"]


def calibrated(source, target, folder, log=None, **parameters):
    return analyse(source, target, "fit", log, RESIDUALS=1, PARAMETERS=str(folder / "p.json"), **parameters)


@pytest.mark.parametrize("model", MODELS)
def test_control_lands_on_its_targets_and_comes_back(model, tmp_path):
    rng, log = np.random.default_rng(71), Log()
    source, target, _ = exact_pair(model, rng)
    source, target = with_plan(source), with_plan(target + rng.normal(0, 0.02, target.shape))
    result, size = calibrated(source, target, tmp_path, log, MODEL=MODELS.index(model)), source.shape[1]
    assert_allclose(vertices(result["TRANSFORMED"])[:, :size], target, atol=1e-7, rtol=0)
    assert "lack Hausbrandt's correction" in log.text
    points = np.concatenate([source, source + rng.normal(0, 5, source.shape)])
    there = applied(point_layer(points), result["PARAMETERS"], log := Log())
    assert_allclose(vertices(there)[: len(source), :size], target, atol=1e-7, rtol=0)
    assert_allclose(vertices(applied(there, result["PARAMETERS"], INVERSE=True))[:, :size], points, atol=1e-6, rtol=0)
    assert "lack Hausbrandt's correction" in log.text
    assert json.loads((tmp_path / "p.json").read_text())["format_version"] == 2


@pytest.mark.parametrize("model", [5, 9])
def test_layers_in_degrees_take_distances_on_the_ground(model, tmp_path):
    """At 60° north, 0.002° to the east is as far as 0.001° to the north, so those two points have equal say."""
    source = np.array([[10.002, 60, 50], [10, 60.001, 50], [10.9, 60.5, 50], [9, 59.4, 50], [9.2, 60.7, 50.0]])
    target = source + np.outer([0.04, -0.02, 0, 0, 0], [0, 0, 1])
    layers = (point_layer(points, crs="EPSG:4258") for points in (source, target))
    file = calibrated(*layers, tmp_path, MODEL=model)["PARAMETERS"]
    there = applied(point_layer([*source, [10, 60, 50]], crs="EPSG:4258"), file)
    assert_allclose(vertices(there)[:5], target, atol=1e-6, rtol=0)
    assert vertices(there)[5, 2] == pytest.approx(50.01, abs=1e-4)
    assert_allclose(vertices(applied(there, file, INVERSE=True))[:5], source, atol=1e-6, rtol=0)


def test_corrected_heights_need_the_plan_of_the_control(tmp_path):
    source = np.column_stack([CONTROL, np.zeros(5)])
    file = calibrated(source, source + np.pad(RESIDUALS[:, :1], [(0, 0), (2, 0)]), tmp_path, MODEL=9)["PARAMETERS"]
    for inverse in (False, True):
        with pytest.raises(QgsProcessingException, match="starts from EPSG:25832"):
            applied(point_layer(source, crs="EPSG:25833"), file, INVERSE=inverse)


def test_site_control_with_plan_or_height_only(tmp_path):
    rng = np.random.default_rng(72)
    source = rng.uniform(0, 300, (9, 3))
    truth = source @ inclined(turned(30), [1e-4, 2e-4]).T + [*SHIFT, 40] + rng.normal(0, 0.01, (9, 3))
    given, target = source.copy(), truth.copy()
    target[0, 2] = given[1, 2] = target[2, :2] = given[3, :2] = np.nan

    def layer(points):
        shapes = [None if np.isnan(x) else f"Point ({x!r} {y!r})" for x, y, _ in points.tolist()]
        heights = [None if np.isnan(z) else z for z in points[:, 2].tolist()]
        return make_layer("Point", shapes, id=list("ABCDEFGHI"), h=heights)

    file = calibrated(layer(given), layer(target), tmp_path, MODEL=15, SOURCE_HEIGHT="h", TARGET_HEIGHT="h")[
        "PARAMETERS"
    ]
    there, controlled = applied(point_layer(source), file), ~np.isnan(given + target)
    assert_allclose(vertices(there)[controlled], truth[controlled], atol=1e-5, rtol=0)
    assert_allclose(vertices(applied(there, file, INVERSE=True)), source, atol=1e-6, rtol=0)
    flat = applied(point_layer(source[:, :2]), file, ACCURACY=True)
    assert_allclose(vertices(flat)[:, :2], vertices(there)[:, :2], atol=1e-9, rtol=0)
    assert [(row["hm_sx"] > 0, row["hm_sz"]) for row in rows(flat)] == [(True, None)] * 9
    assert_allclose(vertices(applied(flat, file, INVERSE=True))[:, :2], source[:, :2], atol=1e-6, rtol=0)


def test_control_points_at_one_place_are_named(tmp_path):
    source, log = np.vstack([CONTROL, CONTROL[0]]), Log()
    calibrated(source, source + np.vstack([RESIDUALS, [0, 0]]), tmp_path, log)
    assert "cannot all land on their targets: P0, P5." in log.warned


def test_a_ring_stays_closed(tmp_path):
    planted = Planted(tmp_path, turned(30), [0, 0], residuals=RESIDUALS)
    ring = vertices(applied(make_layer("Polygon", ["Polygon ((1.1 2.2, 50 3, 60 70, 1.1 2.2))"]), planted.path))[:, :2]
    assert_allclose(ring[:3], planted([[1.1, 2.2], [50, 3], [60, 70]]), atol=1e-10)
    assert ring[0].tolist() == ring[-1].tolist()


def test_a_file_of_format_version_2_opens_whole():
    """The file holds a site calibration to EPSG:32632 at the epoch 2024.5, with a correction that has gaps."""
    content, points = json.loads(VERSION_2.read_text(encoding="utf-8")), np.array([[20.0, 30, 5], [100, 5, 2]])
    control, residuals = (np.array(content["correction"][key], float) for key in ("places", "residuals"))
    expected = points @ np.transpose(content["matrix"]) + content["translation"]
    output = applied(point_layer(points, crs=None), VERSION_2, ACCURACY=True)
    assert_allclose(vertices(output), expected + hausbrandt(points[:, :2], control, residuals), atol=1e-8, rtol=0)
    assert (opened(output).crs().authid(), opened(output).crs().coordinateEpoch()) == ("EPSG:32632", 2024.5)
    assert np.isnan(residuals).any()
    assert all(0 < row["hm_sz"] < 0.1 for row in rows(output))


@pytest.mark.parametrize(
    ("change", "part"),
    [
        (lambda file: file.pop("correction"), "correction"),
        (lambda file: file.update(correction=[]), "correction"),
        (lambda file: file["correction"].update(method="spline"), "correction"),
        (lambda file: file["correction"].update(places=[]), "correction"),
        (lambda file: file["correction"]["places"][1].pop(), "places"),
        (lambda file: file["correction"]["residuals"].pop(), "residuals"),
        (lambda file: file["correction"]["residuals"].__setitem__(0, [0, "1", 0]), "residuals"),
        (lambda file: file["target"].update(epoch="2024"), "epoch"),
        (lambda file: file["matrix"][0].__setitem__(2, 0.001), "matrix"),
    ],
)
def test_a_damaged_file_of_version_2(change, part, tmp_path):
    content = json.loads(VERSION_2.read_text(encoding="utf-8"))
    change(content)
    (tmp_path / "p.json").write_text(json.dumps(content))
    with pytest.raises(QgsProcessingException, match=f"at: {part}"):
        applied(point_layer([[0, 0, 0]], crs=None), tmp_path / "p.json")


@pytest.mark.parametrize("model", FITTED)
def test_the_matrix_is_four_rows_that_act_on_a_column(model, tmp_path):
    source, target = (with_plan(side) for side in exact_pair(model, np.random.default_rng(73))[:2])
    result = analyse(source, target, "fit", MODEL=MODELS.index(model), PARAMETERS=str(tmp_path / "p.json"))
    back = run("apply", INPUT=point_layer(target), PARAMETERS=result["PARAMETERS"], INVERSE=True, OUTPUT="memory:")
    before, after = (np.pad(side, [(0, 0), (0, 4 - side.shape[1])], constant_values=1) for side in (source, target))
    for text, start, end in ((result["MATRIX"], before, after), (back["MATRIX"], after, before)):
        matrix = np.array([line.split(" ") for line in text.split("\n")], float)
        assert_allclose(start @ matrix.T, end, atol=1e-6, rtol=0)
    saved = json.loads((tmp_path / "p.json").read_text())
    assert saved["format_version"] == 1
    assert all(repr(value) in result["MATRIX"].split() for value in saved["translation"])


def test_a_fit_through_geocentric_coordinates_has_no_matrix():
    layer = point_layer([[10, 60, 0], [11, 60, 0], [10, 61, 0]], crs="EPSG:4258")
    assert analyse(layer, layer, "fit", MODEL=5)["MATRIX"] is None


def test_flat_features_land_on_high_control_after_a_geocentric_fit(tmp_path):
    source = np.column_stack([CONTROL + SHIFT, np.full(5, 600)])
    target = source + [2, 1, 0] + np.pad(RESIDUALS, [(0, 0), (0, 1)])
    path = str(tmp_path / "fit.json")
    analyse(source, target, "fit", MODEL=8, GEOCENTRIC=True, RESIDUALS=1, PARAMETERS=path)
    result = run("apply", INPUT=point_layer(source[:, :2]), PARAMETERS=path, OUTPUT="TEMPORARY_OUTPUT")
    assert_allclose(vertices(result["OUTPUT"])[:, :2], target[:, :2], atol=5e-4, rtol=0)
