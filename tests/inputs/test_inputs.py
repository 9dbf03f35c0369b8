"""Layers as they really come."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorLayerUtils
from qgis.PyQt import sip
from sites import MOVES, SITE
from support import Log, analyse, column, flagged, make_layer, opened, point_layer, rows, run, saved, vertices

pytestmark = pytest.mark.usefixtures("provider")
IDS = [f"P{row}" for row in range(8)]
LATER = SITE + MOVES
FOOT = 1200 / 3937


def shapes(kind, form, points=LATER):
    return make_layer(kind, [form.format(x=x, y=y) for x, y in points], id=IDS)


def limits(sigmas, **parameters):
    """The two-sigma rule shows each point's sigma as it was read."""
    result = analyse(point_layer(LATER, s=sigmas), SITE, METHOD=1, SOURCE_SIGMA_X="s", **parameters)
    return column(result["DISPLACEMENTS"], "critical") / 8**0.5


def test_sigmas_as_text_and_nulls():
    sigmas = ["0.002", "0,003", " 4e-3 ", "", None, "n/a", "0,002", ".002"]
    assert_allclose(limits(sigmas), [0.002, 0.003, 0.004, 0.001, 0.001, 0.001, 0.002, 0.002])
    with pytest.raises(QgsProcessingException, match="no sigma: P3, P4, P5"):
        limits(sigmas, SOURCE_SIGMA=None)


@pytest.mark.parametrize("value", [-0.001, float("inf"), float("nan"), "2 mm", "-1"])
def test_a_bad_sigma_is_named(value):
    sigmas = [type(value)(0.001)] * 8
    sigmas[2] = value
    with pytest.raises(QgsProcessingException, match=r"field “s”.* at: P2 \("):
        limits(sigmas)


def test_zero_sigmas():
    source, log = point_layer(LATER, s=[0.0] + [0.001] * 7), Log()
    assert flagged(analyse(source, SITE, log=log, SOURCE_SIGMA_X="s")["DISPLACEMENTS"]) == ["P4", "P6"]
    assert "is 0 at: P0" in log.warned
    held = analyse(source, SITE, SOURCE_SIGMA_X="s", TARGET_SIGMA=0)["DISPLACEMENTS"]
    assert flagged(held) == ["P4", "P6"]
    assert rows(held)[0]["d"] == pytest.approx(0, abs=1e-8)  # Fixed in both epochs, P0 holds the fit.
    with pytest.raises(QgsProcessingException, match="in both systems: P0"):
        analyse(source, SITE, SOURCE_SIGMA=0, TARGET_SIGMA=0)


def test_an_unmatched_point_needs_no_sigma():
    source = point_layer([*LATER, [1, 1], [2, 2]], s=[0.001] * 8 + [None, -1.0])
    log = Log()
    result = analyse(source, SITE, log=log, SOURCE_SIGMA_X="s", SOURCE_SIGMA=None)
    assert np.isnan(column(result["TRANSFORMED"], "hm_sx")).tolist() == [False] * 8 + [True] * 2
    assert "P9 (-1.0)" in log.warned


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
def test_empty_geometries_are_kept_and_named(suffix, tmp_path):
    source = make_layer("Point", [None, "Point EMPTY", *(f"Point({x} {y})" for x, y in LATER[2:])], id=IDS)
    log = Log()
    result = analyse(source, SITE, log=log, TRANSFORMED=str(tmp_path / f"t.{suffix}") if suffix else "TEMPORARY_OUTPUT")
    assert [row["hm_status"] for row in rows(result["TRANSFORMED"])][:3] == ["unmatched", "unmatched", "stable"]
    assert "empty geometry (2): P0, P1" in log.warned


def test_multipoints():
    result = analyse(shapes("MultiPoint", "MultiPoint(({x} {y}))"), SITE + 5)
    assert_allclose(vertices(result["TRANSFORMED"])[:, :2], LATER + 5, atol=1e-9)
    with pytest.raises(QgsProcessingException, match="P0 of “points” is not a single point"):
        analyse(shapes("MultiPoint", "MultiPoint(({x} {y}),(0 0))"), SITE)


def test_z_and_m_pass_through_a_plane_fit():
    result = analyse(shapes("PointZM", "PointZM({x} {y} 7.5 42)"), SITE * 2)
    assert {
        (row["geometry"].constGet().z(), row["geometry"].constGet().m()) for row in rows(result["TRANSFORMED"])
    } == {(7.5, 42)}


def test_a_missing_height_stays_missing_in_a_shapefile(tmp_path):
    heights = np.array([5, np.nan, 7, 8, np.nan, 1, 2, 3])
    result = analyse(np.column_stack([LATER, heights]), SITE, TRANSFORMED=str(tmp_path / "t.shp"))
    assert_allclose(vertices(result["TRANSFORMED"])[:, 2], heights)


def test_an_unmatched_point_with_no_height_is_not_misplaced_in_3d():
    points, log = np.column_stack([SITE, np.arange(8.0) ** 2]), Log()
    result = analyse([*points, [5, 5, np.nan]], points, log=log, MODEL=6)
    assert rows(result["TRANSFORMED"])[8]["geometry"].isNull()
    assert "without a geometry: P8" in log.warned


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_feeding_the_result_back_loses_no_field(suffix, tmp_path):
    layer = point_layer(LATER, fid=[1] * 8, geom=list("abcdefgh"), HM_SX=[9.0] * 8)
    for step in range(3):
        layer = analyse(layer, SITE, TRANSFORMED=str(tmp_path / f"{step}.{suffix}"))["TRANSFORMED"]
    last = rows(layer)[4]
    assert len(rows(layer)) == 8
    assert [value for name, value in last.items() if name.startswith("hm_stat")] == ["unstable"] * 3
    assert last["hm_status"] == "unstable"
    assert last["hm_sx"] < 0.01
    assert {1, "e", 9.0} <= {value for name, value in last.items() if name != "geometry"}


def test_a_geopackages_own_key_can_be_the_id(tmp_path):
    source = saved(point_layer(LATER, fid=range(10, 18)), tmp_path / "in.gpkg")
    result = analyse(source, point_layer(SITE, range(10, 18)), SOURCE_ID="fid", TRANSFORMED=str(tmp_path / "out.gpkg"))
    assert column(result["TRANSFORMED"], "fid").tolist() == list(range(10, 18))


@pytest.mark.parametrize("crs", [None, "EPSG:4326"])
def test_local_grids_stay_without_a_crs(crs):
    result = analyse(
        point_layer(LATER + 1000, crs=crs),
        point_layer(SITE + 1000, crs=crs),
        SOURCE_SIGMA=1,
        TARGET_SIGMA=1,
        SIGMA_UNIT=2,
    )
    assert flagged(result["DISPLACEMENTS"]) == ["P4", "P6"]
    assert not opened(result["DISPLACEMENTS"]).crs().isValid()


@pytest.mark.parametrize("method", [0, 1])
@pytest.mark.parametrize("model", [0, 1, 7])
@pytest.mark.parametrize(("unit", "in_feet", "in_metres"), [(0, 0.002 / FOOT, 0.002), (2, 2, 2)])
def test_feet_against_metres(method, model, unit, in_feet, in_metres):
    log = Log()
    source = point_layer(LATER / FOOT, crs="EPSG:2263")
    result = analyse(
        source, SITE, log=log, MODEL=model, METHOD=method, SOURCE_SIGMA=in_feet, TARGET_SIGMA=in_metres, SIGMA_UNIT=unit
    )
    assert result["SCALE"] == pytest.approx(FOOT, rel=1e-12)
    assert_allclose(column(result["DISPLACEMENTS"], "dx", "dy"), MOVES, atol=1e-9)
    assert_allclose(column(result["TRANSFORMED"], "hm_sx"), 0.002, rtol=1e-6)
    assert method == 0 or column(result["DISPLACEMENTS"], "critical") == pytest.approx(0.002 * 8**0.5)
    assert "differ in unit" in log.warned


def test_a_height_shift_leaves_the_plan_in_its_own_crs():
    heights = np.arange(8.0)[:, None]
    result = analyse(
        point_layer(np.hstack([SITE / 100, heights]), crs="EPSG:4258"), np.hstack([SITE, heights + 2]), MODEL=9
    )
    assert opened(result["TRANSFORMED"]).crs().authid() == "EPSG:4258"
    assert_allclose(vertices(result["TRANSFORMED"]), np.hstack([SITE / 100, heights + 2]))


def test_doubtful_layers_get_a_warning():
    log = Log()
    analyse(
        point_layer(SITE / 1e5 + [9, 50], crs=None),
        [*SITE[:7], SITE[0]],
        "fit",
        log,
        TARGET_SIGMA=None,
        SOURCE_SIGMA=1e-8,
    )
    for text in ("look like degrees", "are coincident: P0, P7", "counts as free of error"):
        assert text in log.warned


@pytest.mark.parametrize(
    ("source", "parameters", "message"),
    [
        (lambda: make_layer("None", [None], id=["P0"]), {}, "no geometry.*helmert:import"),
        (lambda: make_layer("Point", [], id=[]), {}, "has no features"),
        (lambda: shapes("LineString", "LineString({x} {y}, 0 0)"), {}, "not a single point"),
        (lambda: point_layer(SITE / 100, crs="EPSG:4326"), {}, "in degrees.*Reproject it"),
        (lambda: point_layer(SITE, crs="EPSG:4978"), {}, "is geocentric.*3D model"),
        (lambda: SITE, {"MODEL": 5}, "have no Z.*P0"),
        (lambda: SITE, {"MODEL": 9}, "have no Z.*P0"),
        (lambda: SITE, {"GEOCENTRIC": True}, "needs a 3D model"),
        (lambda: point_layer(SITE, crs=None), {"GEOCENTRIC": True, "MODEL": 5}, "no ellipsoid"),
        (lambda: SITE[:1], {}, r"Too few points.*\(P0\)"),
        (lambda: SITE[[0, 0, 0]], {}, "P0, P1, P2 are coincident"),
        (lambda: SITE, {"SOURCE_ID": "nr"}, "no field “nr”. Choose one of: id"),
        (lambda: SITE, {"DATUM": "id = "}, "datum expression"),
        (lambda: SITE, {"DATUM": "kind = 1"}, "no field “kind”"),
        (lambda: SITE, {"DATUM": "to_int(id) > 1"}, "datum expression.*fails"),
        (lambda: SITE, {"DATUM": "id = 'Q'"}, "true for none"),
        (lambda: SITE, {"WEIGHT": "id"}, "weight: P0"),
        (lambda: SITE, {"FIXED_SCALE": 1, "MODEL": 4}, "takes no fixed scale"),
        (lambda: SITE, {"FIXED_SCALE": 0}, "no usable scale"),
        (lambda: SITE, {"METHOD": 1, "SOURCE_SIGMA": None}, "needs a positive sigma"),
    ],
)
def test_refusals_come_before_any_output(source, parameters, message, tmp_path):
    outputs = {
        "TRANSFORMED": str(tmp_path / "t.gpkg"),
        "DISPLACEMENTS": str(tmp_path / "d.shp"),
        "REPORT": str(tmp_path / "r.html"),
    }
    with pytest.raises(QgsProcessingException, match=message) as raised:
        analyse(source(), SITE, **parameters, **outputs)
    assert "Traceback" not in str(raised.value)
    assert list(tmp_path.iterdir()) == []


def test_heights_in_feet_beside_degrees():
    points = np.column_stack([SITE / 1e4 + [-100, 40], np.arange(8.0)])
    later = points + np.outer(np.arange(8) == 2, [0, 0, 1])
    result = analyse(point_layer(later, crs="EPSG:7406"), point_layer(points, crs="EPSG:7406"), MODEL=8)
    assert column(result["DISPLACEMENTS"], "dz")[2] == pytest.approx(FOOT, abs=1e-7)


def test_a_misspelt_crs_is_not_taken_for_none():
    with pytest.raises(QgsProcessingException, match="knows no CRS “EPSG:258322”"):
        run("datumshift", INPUT=point_layer([[1, 2, 3]]), TARGET_CRS="EPSG:258322", OUTPUT="TEMPORARY_OUTPUT")


def test_a_flat_feature_in_a_layer_with_heights_gets_no_height_of_zero(tmp_path):
    path = tmp_path / "mixed.geojson"
    places = [[*point, 5.0][: 2 if row == 1 else 3] for row, point in enumerate((SITE + 1000).tolist())]
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": {"type": "Point", "coordinates": place}}
        for name, place in zip(IDS, places)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    result = analyse(str(path), SITE, SOURCE_ID="name", TRANSFORMED=str(tmp_path / "t.gpkg"))
    assert np.isnan(vertices(result["TRANSFORMED"])[:, 2]).tolist() == [row == 1 for row in range(8)]


def test_web_mercator_is_said_to_stretch_the_displacements():
    log = Log()
    northing = 6378137 * np.log(np.tan(np.radians(45 + 60 / 2)))  # At 60° north it doubles lengths.
    analyse(*(point_layer(points + [0, northing], crs="EPSG:3857") for points in (LATER, SITE)), log=log)
    assert "Lengths in EPSG:3857 are 2 times the true ones" in log.warned


def test_a_plane_model_says_that_it_ignores_heights():
    log = Log()
    analyse(np.column_stack([SITE + 1, np.arange(8)]), np.column_stack([SITE, np.zeros(8)]), log=log)
    assert "Only the position in plan is tested" in log.text


def test_a_height_shift_takes_the_only_sigma_field():
    heights = np.column_stack([SITE, np.arange(8.0)])
    later = point_layer(heights + np.outer(np.arange(8) == 2, [0, 0, 0.005]), s=[0.0003] * 8)
    result = analyse(later, heights, MODEL=9, SOURCE_SIGMA_X="s", SOURCE_SIGMA=0.01, TARGET_SIGMA=0)
    assert flagged(result["DISPLACEMENTS"]) == ["P2"]


def test_a_huge_sigma_for_an_unknown_height_is_refused():
    points = np.column_stack([SITE, np.arange(8.0)])
    with pytest.raises(QgsProcessingException, match="differ between the axes.*P0"):
        analyse(point_layer(points, s=[0.001] * 8), points, MODEL=8, SOURCE_SIGMA_X="s", SOURCE_SIGMA=999999)


def test_unsaved_new_features(tmp_path):
    layer = opened(saved(point_layer(LATER), tmp_path / "edited.gpkg"))
    layer.startEditing()
    layer.addFeature(QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt("Point(1 1)"), {1: "new"}))
    with pytest.raises(QgsProcessingException, match="Save its edits first"):
        analyse(layer, SITE)
    layer.commitChanges()
    assert len(rows(analyse(layer, SITE)["TRANSFORMED"])) == 9
    sip.delete(layer)  # One that outlives QGIS crashes the interpreter on exit.
