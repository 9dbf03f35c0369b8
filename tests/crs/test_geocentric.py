"""Datum work. PROJ's own programs make the data and check the PROJ strings."""

import subprocess

import numpy as np
import papers
import pytest
from numpy.testing import assert_allclose
from planted import MODELS, exact_pair
from qgis.core import QgsProcessingException
from sites import with_plan
from support import Log, analyse, cct, column, flagged, opened, point_layer, run, saved, vertices

pytestmark = pytest.mark.usefixtures("provider")
RNG = np.random.default_rng(40)
PLACES = RNG.uniform([8.5, 55, 0], [11, 57, 200], (9, 3))
HELMERT = "+proj=helmert +exact +convention=position_vector +x=-81 +y=-89 +z=-115 +rx=0.5 +ry=-0.3 +rz=0.9 +s=-2"
SEVEN = {"TX": -81, "TY": -89, "TZ": -115, "RX": 0.5, "RY": -0.3, "RZ": 0.9}
FOOT = 1200 / 3937
# For each CRS: its ellipsoid, and its coordinates from Greenwich degrees and metres on that ellipsoid.
SYSTEMS = {
    "EPSG:4230": ("+ellps=intl", lambda p: p),
    "EPSG:4258": ("+ellps=GRS80", lambda p: p),
    "EPSG:23032": ("+ellps=intl", lambda p: cct("+proj=utm +zone=32 +ellps=intl", p)),
    "EPSG:25832": ("+ellps=GRS80", lambda p: cct("+proj=utm +zone=32 +ellps=GRS80", p)),
    "EPSG:31467": ("+ellps=bessel", lambda p: cct("+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel", p)),
    "EPSG:4807": ("+ellps=clrk80ign", lambda p: (p - [2.337229166666667, 0, 0]) / [0.9, 0.9, 1]),
    "EPSG:3857": ("+ellps=WGS84", lambda p: cct("+proj=webmerc +ellps=WGS84", p)),
    "PROJ:+proj=utm +zone=32 +datum=NAD27 +units=us-ft": (
        "+ellps=clrk66",
        lambda p: cct("+proj=utm +zone=32 +ellps=clrk66", p) / FOOT,
    ),
    "EPSG:4978": ("+ellps=WGS84", lambda p: cct("+proj=cart +ellps=WGS84", p)),
}
PAIRS = [(crs, "EPSG:4258") for crs in SYSTEMS] + [("EPSG:4230", crs) for crs in SYSTEMS]


def shifted(source, target):
    """The same points in two CRSs that HELMERT connects."""
    (first, to_first), (second, to_second) = SYSTEMS[source], SYSTEMS[target]
    places = cct(f"+proj=pipeline +step +proj=cart {first} +step {HELMERT} +step +inv +proj=cart {second}", PLACES)
    return to_first(PLACES), to_second(places)


def assert_same_places(found, expected, crs):
    """To 0.01 mm."""
    metres = [1e5, 1e5, 1] if crs in ("EPSG:4230", "EPSG:4258", "EPSG:4807") else 1
    assert_allclose((found - expected) * metres, 0, atol=1e-5)


def ogr2ogr(operation, layer, crs, folder):
    source, target = saved(layer, folder / "in.gpkg"), folder / "out.gpkg"
    subprocess.run(["ogr2ogr", "-t_srs", crs.removeprefix("PROJ:"), "-ct", operation, target, source], check=True)
    return vertices(target)


@pytest.mark.parametrize(("source", "target"), PAIRS)
def test_the_fit_finds_the_datum_shift_and_nothing_hidden(source, target, tmp_path):
    before, after = shifted(source, target)
    layer, file = point_layer(before, crs=source), str(tmp_path / "fit.json")
    result = analyse(layer, point_layer(after, crs=target), "fit", MODEL=5, GEOCENTRIC=True, PARAMETERS=file)
    assert {name: result[name] for name in SEVEN} == pytest.approx(SEVEN, abs=1e-4)
    assert result["SCALE"] == pytest.approx(1 - 2e-6, abs=1e-11)
    assert opened(result["TRANSFORMED"]).crs() == point_layer(after, crs=target).crs()
    assert_same_places(vertices(result["TRANSFORMED"]), after, target)
    assert_same_places(cct(result["PROJ"], before), after, target)
    assert_same_places(ogr2ogr(result["PROJ_OGR"], layer, target, tmp_path), after, target)
    back = run("apply", INPUT=result["TRANSFORMED"], PARAMETERS=file, INVERSE=True, OUTPUT="TEMPORARY_OUTPUT")
    assert_same_places(vertices(back["OUTPUT"]), before, source)
    typed = run(
        "datumshift",
        INPUT=layer,
        **SEVEN,
        SCALE_PPM=-2,
        TARGET_CRS=opened(result["TRANSFORMED"]).crs(),
        OUTPUT="TEMPORARY_OUTPUT",
    )
    assert_same_places(vertices(typed["OUTPUT"]), after, target)


@pytest.mark.parametrize("model", MODELS)
def test_proj_string_of_every_model_at_large_angles(model, tmp_path):
    source, target = (with_plan(side) for side in exact_pair(model, np.random.default_rng(41))[:2])
    result, size = analyse(source, target, "fit", MODEL=MODELS.index(model)), source.shape[1]
    assert_allclose(cct(result["PROJ"], np.pad(source, [(0, 0), (0, 3 - size)]))[:, :size], target, atol=1e-5, rtol=0)
    assert_allclose(
        ogr2ogr(result["PROJ"], point_layer(source), "EPSG:25832", tmp_path)[:, :size], target, atol=1e-5, rtol=0
    )


def test_plane_fit_between_north_first_systems_through_ogr2ogr(tmp_path):
    source, target, _ = exact_pair("similarity", np.random.default_rng(42))
    layer, log = point_layer(source, crs="EPSG:31467"), Log()
    result = analyse(layer, point_layer(target, crs="EPSG:2180"), "fit", log)
    assert_allclose(ogr2ogr(result["PROJ_OGR"], layer, "EPSG:2180", tmp_path)[:, :2], target, atol=1e-5, rtol=0)
    assert "PROJ_OGR" in log.text


@pytest.mark.parametrize("crs", ["EPSG:4258", "EPSG:25832"])
def test_displacements_and_sigmas_are_east_north_up(crs):
    longitude, latitude, height = PLACES[2]
    local = f"+proj=topocentric +ellps=GRS80 +lon_0={longitude} +lat_0={latitude} +h_0={height}"
    later = PLACES.copy()
    later[2] = cct(f"+proj=pipeline +step +inv {local} +step +inv +proj=cart +ellps=GRS80", [[0.03, -0.04, -0.2]])
    source, target = (
        point_layer(SYSTEMS[crs][1](p), crs=crs, e=[1] * 9, n=[2] * 9, u=[9] * 9) for p in (later, PLACES)
    )
    sigmas = {"SOURCE_SIGMA_X": "e", "SOURCE_SIGMA_Y": "n", "SOURCE_SIGMA_Z": "u", "TARGET_SIGMA": 0, "SIGMA_UNIT": 2}
    result = analyse(source, target, MODEL=8, GEOCENTRIC=crs == "EPSG:25832", **sigmas)
    assert flagged(result["DISPLACEMENTS"]) == ["P2"]
    assert_allclose(column(result["DISPLACEMENTS"], "dx", "dy", "dz")[2], [0.03, -0.04, -0.2], atol=1e-6)
    # A point outside a shift on eight others has 9/8 of the variance.
    assert_allclose(
        column(result["DISPLACEMENTS"], "sdx", "sdy", "sdz")[2], np.array([1, 2, 9]) * 1e-3 * (9 / 8) ** 0.5, rtol=0.02
    )
    assert_allclose(column(result["TRANSFORMED"], "hm_sx", "hm_sy", "hm_sz")[2], [0.001, 0.002, 0.009], rtol=1e-3)
    assert_same_places(vertices(result["DISPLACEMENTS"])[5], SYSTEMS[crs][1](later)[2], crs)


def test_danish_exercise_there_and_back():
    typed = dict(
        zip(SEVEN, papers.DANISH_SHIFT + papers.DANISH_ANGLES),
        SCALE_PPM=papers.DANISH_PPM,
        CONVENTION=1,
        OUTPUT="TEMPORARY_OUTPUT",
    )
    there = run("datumshift", INPUT=point_layer([papers.AALBORG_ED50], crs=None), **typed)["OUTPUT"]
    assert_allclose(vertices(there)[0], papers.AALBORG_ETRS89, atol=5e-5, rtol=0)
    assert_allclose(
        vertices(run("datumshift", INPUT=there, INVERSE=True, **typed)["OUTPUT"])[0],
        papers.AALBORG_ED50,
        atol=1e-8,
        rtol=0,
    )


def test_both_conventions_are_named_in_the_log():
    log = Log()
    layers = [point_layer(points, crs="EPSG:4978") for points in (papers.CITIES_ED50, papers.CITIES_ETRS89)]
    result = analyse(*layers, "fit", log, MODEL=5, FIXED_SCALE=1 + papers.DANISH_PPM * 1e-6)
    assert result["RZ"] == pytest.approx(-0.41328, abs=1e-5)
    assert "rz, position vector: -0.41328″" in log.text
    assert "rz, coordinate frame: 0.41328″" in log.text


@pytest.mark.parametrize("convention", ["position_vector", "coordinate_frame"])
@pytest.mark.parametrize("exact", [True, False])
def test_datum_shift_at_large_angles_is_projs(convention, exact):
    points = RNG.uniform(-1000, 1000, (4, 3))
    typed = {"TX": 5, "RX": 100_000, "RY": -200_000, "RZ": 300_000, "SCALE_PPM": 500, "SMALL_ANGLE": not exact}
    result = run(
        "datumshift",
        INPUT=point_layer(points, crs=None),
        CONVENTION=int(convention == "coordinate_frame"),
        OUTPUT="TEMPORARY_OUTPUT",
        **typed,
    )
    operation = (
        f"+proj=helmert +x=5 +rx=100000 +ry=-200000 +rz=300000 +s=500 +convention={convention}" + " +exact" * exact
    )
    assert_allclose(vertices(result["OUTPUT"]), cct(operation, points), atol=1e-8)


def test_a_flat_layer_is_shifted_on_the_ellipsoid_with_a_warning():
    log, flat = Log(), PLACES * [1, 1, 0]
    result = run(
        "datumshift",
        log,
        INPUT=point_layer(flat[:, :2], crs="EPSG:4230"),
        **SEVEN,
        SCALE_PPM=-2,
        TARGET_CRS="EPSG:4258",
        OUTPUT="TEMPORARY_OUTPUT",
    )
    expected = cct(
        f"+proj=pipeline +step +proj=cart +ellps=intl +step {HELMERT} +step +inv +proj=cart +ellps=GRS80", flat
    )
    assert_allclose(vertices(result["OUTPUT"])[:, :2], expected[:, :2], atol=1e-10, rtol=0)
    assert "no Z: 9" in log.warned


def test_a_geocentric_fit_applies_to_another_crs_of_the_same_datum_only(tmp_path):
    before, after = shifted("EPSG:4230", "EPSG:4258")
    file = analyse(
        point_layer(before, crs="EPSG:4230"),
        point_layer(after, crs="EPSG:4258"),
        MODEL=5,
        PARAMETERS=str(tmp_path / "p.json"),
    )["PARAMETERS"]
    before, after = shifted("EPSG:23032", "EPSG:25832")
    settings = {"PARAMETERS": file, "TARGET_CRS": "EPSG:25832", "OUTPUT": "TEMPORARY_OUTPUT"}
    assert_same_places(
        vertices(run("apply", INPUT=point_layer(before, crs="EPSG:23032"), **settings)["OUTPUT"]), after, "EPSG:25832"
    )
    with pytest.raises(QgsProcessingException, match="starts from EPSG:4230"):
        run("apply", INPUT=point_layer(before, crs="EPSG:25832"), **settings)


def test_a_point_outside_the_crs_is_named():
    wrong = PLACES.copy()
    wrong[3, 1] = 95
    with pytest.raises(QgsProcessingException, match="outside its CRS EPSG:4258: P3"):
        analyse(point_layer(wrong, crs="EPSG:4258"), point_layer(PLACES, crs="EPSG:4258"), MODEL=5)


def test_a_saved_result_is_converted_on_its_own_datum_only(tmp_path):
    before, after = shifted("EPSG:4230", "EPSG:4258")
    layer, log = point_layer(before, crs="EPSG:4230"), Log()
    target = point_layer(cct("+proj=cart +ellps=GRS80", after), crs="EPSG:4936")
    result = analyse(layer, target, log=log, MODEL=5, PARAMETERS=str(tmp_path / "p.json"))
    assert "along X, Y and Z" in log.warned
    assert np.isnan(column(result["DISPLACEMENTS"], "azimuth")).all()
    settings = {"INPUT": layer, "PARAMETERS": result["PARAMETERS"], "OUTPUT": "TEMPORARY_OUTPUT"}
    assert_same_places(vertices(run("apply", TARGET_CRS="EPSG:4258", **settings)["OUTPUT"]), after, "EPSG:4258")
    with pytest.raises(QgsProcessingException, match="EPSG:31467 has another"):
        run("apply", TARGET_CRS="EPSG:31467", **settings)
