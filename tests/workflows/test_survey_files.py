"""From the files of instruments and adjustments to layers and verdicts, through Processing."""

import csv
import runpy

import numpy as np
import pytest
from headless import CHECKOUT
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsWkbTypes
from support import Log, column, flagged, rows, run, vertices
from survey_files import SAMPLES, gama_xml, jag3d_files, named, network, sinex, written

EXAMPLES = CHECKOUT / "examples"
SLOPE = runpy.run_path(str(EXAMPLES / "simulate_network.py"))
RIGID_2D, HEIGHT_SHIFT, NONE_2D, NONE_3D = 1, 9, 10, 11
IN_MEMORY = "TEMPORARY_OUTPUT"

pytestmark = pytest.mark.usefixtures("provider")


def imported(path, log=None, **parameters):
    return run("import", log, INPUT=str(path), OUTPUT=IN_MEMORY, **parameters)["OUTPUT"]


def compare(later, reference, log=None, crs=None, keep=None, **parameters):
    """Import two adjustments, and analyse the points that pass a filter with the same files as their matrices."""
    for side, path in (("SOURCE", later), ("TARGET", reference)):
        layer = imported(path, CRS=crs)
        assert layer.setSubsetString(keep or "")
        parameters = {side: layer, f"{side}_ID": "point_id", f"{side}_COVARIANCE": str(path), **parameters}
    return run("deformation", log, DISPLACEMENTS=IN_MEMORY, TRANSFORMED=IN_MEMORY, **parameters)


def by_id(output):
    return {row["point_id"]: row for row in rows(output)}


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("leica_gsi8_ertola.gsi", 693),
        ("leica_gsi16_coords.gsi", 48),
        ("leica_tcr705.idx", 51),
        ("sokkia_set5f.sdr", 13),
        ("carlson_traverse.rw5", 84),
        ("landxml_two_stations.xml", 2),
        ("rtklib_latlon.pos", 115),
        ("auspos_str1.snx", 15),
        ("emlid_reachview_legacy.csv", 13),
        ("qgis_georeferencer.points", 4),
    ],
)
def test_a_real_file_gives_its_known_points(shared, name, count):
    with (shared / "instruments" / "expected.csv").open() as file:
        answers = [answer for answer in csv.DictReader(file) if answer["file"] == name]
    layer = imported(shared / "instruments" / name)
    ids, places = np.array([row["point_id"] for row in rows(layer)]), vertices(layer)
    assert len(ids) == count
    assert answers
    for answer in answers:
        place = [float(answer[axis]) for axis in "xyz" if answer[axis]]
        candidates = places[ids == answer["point_id"]] if answer["point_id"] else places
        assert np.abs(candidates[:, : len(place)] - place).max(1).min() < (5e-5 if "rw5" in name else 1e-9)
        assert int(answer["points"]) == (len(set(ids)) if answer["point_id"] else count)


@pytest.mark.parametrize(
    ("name", "count", "first"),
    [
        ("UTUR_2011-2017.tenv3", 2552, ("2011-01-01", -571.304645, -2460598.164223, 5184.08413, 0.003039)),
        ("CODR.IGS08.tenv", 4059, ("2007-05-18", 0, 0, 0, 0.001802)),
    ],
)
def test_a_real_gnss_series_keeps_its_days(shared, name, count, first):
    layer = imported(shared / "gnss" / name, log := Log())
    days = rows(layer)
    assert (len(days), len({day["epoch"] for day in days}), log.warnings) == (count, count, [])
    assert (days[0]["epoch"], *vertices(layer)[0], days[0]["sz"]) == first


@pytest.mark.parametrize("name", SAMPLES)
def test_every_format_becomes_a_layer_without_an_extension(tmp_path, name):
    layer = imported(written(tmp_path, SAMPLES[name]), log := Log())
    assert "The file has the format" in log.text
    assert layer.featureCount() >= 2
    assert ("adjusted" in layer.fields().names()) == (name in ("gama", "sinex", "text"))


def test_the_times_of_an_instrument_date_a_series(tmp_path):
    lines = [
        f"P,{100 + 0.002 * year},200,5,0.0001,0.0001,{2020 + year}-07-02 08:45:47.5 UTC-05:00" for year in range(5)
    ]
    header = "Name,Easting,Northing,Elevation,Easting RMS,Northing RMS,Averaging start"
    layer = imported(written(tmp_path, "\n".join([header, *lines])))
    fields = {"ID": "point_id", "EPOCH": "epoch", "SIGMA_X": "sx", "SIGMA_Y": "sy"}
    results = run("series", INPUT=layer, MODEL=NONE_2D, VELOCITIES=IN_MEMORY, **fields)
    assert column(results["VELOCITIES"], "vx") == pytest.approx([0.002], rel=0.01)


@pytest.mark.parametrize("has_crs", [True, False])
def test_the_georeferencer_s_points_may_be_degrees(tmp_path, has_crs):
    wkt = QgsCoordinateReferenceSystem("EPSG:4326").toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    path = written(tmp_path, f"#CRS: {wkt}\n" * has_crs + "mapX,mapY,pixelX,pixelY,enable\n8.25,50.5,10,-20,1\n")
    layer = imported(path, log := Log(), CRS=None if has_crs else "EPSG:4326")
    assert (layer.crs().authid(), vertices(layer)[0, :2].tolist(), log.warnings) == ("EPSG:4326", [8.25, 50.5], [])


@pytest.mark.parametrize(("crs", "east"), [("EPSG:2263", 1_000_000), ("EPSG:2222", 1_000_000), (None, 304_800)])
def test_feet_of_no_stated_kind_are_those_of_the_crs(tmp_path, crs, east):
    path = written(tmp_path, "*110001+000000000000000A 81..01+0000001000000000 82..01+0000000200000000\n")
    assert vertices(imported(path, CRS=crs))[0, 0] == pytest.approx(east, abs=1e-6)


@pytest.mark.parametrize(
    ("names", "model", "keep", "statistic", "freedom"),
    [
        (("gama_2", "gama_1"), NONE_2D, None, 31.520, 14),
        (("gama_2", "gama_1"), RIGID_2D, None, 31.520, 14),
        (("gama_2", "gama_1"), RIGID_2D, "point_id NOT IN ('A', 'B', 'C')", 20.254, 11),
        (("prague_2010_10", "prague_2010_05"), RIGID_2D, "NOT point_id ~ '^[4-9][0-9]{3}$'", 226.553, 51),
    ],
)
def test_real_networks_give_their_congruence(shared, names, model, keep, statistic, freedom):
    results = compare(*(shared / "networks" / f"{name}.xml" for name in names), keep=keep, MODEL=model)
    assert results["CONGRUENCE"] == pytest.approx(statistic, abs=0.001)
    assert results["CONGRUENCE_DOF"] == freedom


def test_a_real_levelling_is_a_table_in_which_one_mark_sank(shared):
    later, reference = (shared / "networks" / f"levelling_{epoch}.xml" for epoch in (2, 1))
    assert imported(later).wkbType() == QgsWkbTypes.Type.NoGeometry
    results = compare(later, reference, MODEL=HEIGHT_SHIFT, SOURCE_HEIGHT="z", TARGET_HEIGHT="z")
    assert (results["CONGRUENCE"], results["CONGRUENCE_DOF"]) == (pytest.approx(720.576, abs=0.001), 6)
    assert flagged(results["DISPLACEMENTS"]) == ["R3"]
    assert by_id(results["DISPLACEMENTS"])["R3"]["dz"] == pytest.approx(-0.01400, abs=5e-6)


def test_a_real_sinex_matrix_serves_a_layer_in_degrees(shared, tmp_path):
    path = shared / "instruments" / "auspos_str1.snx"
    geocentric = run("import", INPUT=str(path), CRS="EPSG:4978", OUTPUT=str(tmp_path / "geocentric.gpkg"))["OUTPUT"]
    gdal.VectorTranslate(degrees := str(tmp_path / "degrees.gpkg"), geocentric, options="-t_srs EPSG:4979")
    sides = {"SOURCE": degrees, "TARGET": degrees, "SOURCE_ID": "point_id", "TARGET_ID": "point_id"}
    matrices = {"SOURCE_COVARIANCE": str(path), "TARGET_COVARIANCE": str(path)}
    results = run("deformation", MODEL=NONE_3D, DISPLACEMENTS=IN_MEMORY, **sides, **matrices)
    assert results["CONGRUENCE_DOF"] == 45
    # A turn of the axes keeps the sum of a point's variances, which the file gives beside the coordinates of ALIC.
    sigmas = column(results["DISPLACEMENTS"], "sdx", "sdy", "sdz")[0]
    assert np.sum(sigmas**2) == pytest.approx(2e-6 * (1.35326**2 + 1.27519**2 + 1.09485**2), rel=1e-4)
    assert sigmas[2] > 2 * sigmas[:2].max()


def write_in(form, folder, ids, points, matrix):
    folder.mkdir()
    if form == "gama":
        return written(folder, gama_xml(named(ids, points), matrix))
    if form == "sinex":
        return written(folder, sinex(ids, points, matrix))
    axes = [(name, axis, value) for name, point in zip(ids, points) for axis, value in zip("xyz", point)]
    if form == "jag3d":
        return jag3d_files(folder, [(n, "YXZ"["xyz".index(a)], v, i) for i, (n, a, v) in enumerate(axes)], matrix)
    lines = (" ".join(map(str, [*label, *row])) for label, row in zip(axes, matrix))
    return written(folder, "\n".join(["covariance m2 with coordinates", *lines]))


@pytest.mark.parametrize("form", ["gama", "jag3d", "sinex", "text"])
def test_every_format_of_a_matrix_gives_the_congruence_of_the_textbook(tmp_path, form):
    rng = np.random.default_rng(3)
    ids, points, root = list("ABCDEF"), rng.uniform(0, 500, (6, 3)).round(4), rng.normal(0, 0.0003, (18, 30))
    step = (root @ rng.normal(size=30)).round(6)
    paths = [
        write_in(form, tmp_path / name, ids, places, root @ root.T)
        for name, places in (("later", points + step.reshape(6, 3)), ("reference", points))
    ]
    expected = step @ np.linalg.solve(2 * root @ root.T, step)
    assert compare(*paths, MODEL=NONE_3D)["CONGRUENCE"] == pytest.approx(expected, rel=1e-5)


def test_the_levelled_marks_of_a_mixed_network_take_part_in_a_height_model(tmp_path):
    paths = []
    for sunk in (0.02, 0):
        points = {"A": {"x": 1.0, "y": 2.0, "z": 3.0}, "B": {"z": 4.0}, "C": {"z": 5.0 - sunk}, "D": {"z": 6.0}}
        paths.append(
            written(tmp_path, gama_xml({**points, "E": {"x": 7.0, "y": 8.0}}, np.eye(8) * 1e-6), f"{sunk}.xml")
        )
    heights = {"SOURCE_HEIGHT": "z", "TARGET_HEIGHT": "z"}
    results = compare(*paths, keep="z IS NOT NULL", MODEL=HEIGHT_SHIFT, **heights)
    assert (results["MATCHED_COUNT"], flagged(results["DISPLACEMENTS"])) == (4, ["C"])


def test_the_example_is_what_its_generator_writes(tmp_path):
    SLOPE["write_results"](tmp_path)
    for name in ("slope_2024.xml", "slope_2025.xml"):
        fresh, kept = network(tmp_path / name), network(EXAMPLES / name)
        assert fresh.ids == kept.ids == list(SLOPE["POINTS"])
        np.testing.assert_allclose(fresh.coordinates, kept.coordinates, rtol=0, atol=1.1e-6)
        np.testing.assert_allclose(fresh.terms.values, kept.terms.values, rtol=1e-6, atol=1e-13)


def tutorial(log=None, **parameters):
    years = (EXAMPLES / "slope_2025.xml", EXAMPLES / "slope_2024.xml")
    return compare(*years, log, "EPSG:25832", MODEL=RIGID_2D, **parameters)


def test_the_tutorial_finds_the_planted_movements():
    results = tutorial(log := Log())
    assert sorted(flagged(results["DISPLACEMENTS"])) == sorted(SLOPE["MOVEMENTS"])
    assert log.warnings == []
    planted = [SLOPE["MOVEMENTS"].get(row["point_id"], (0, 0)) for row in rows(results["DISPLACEMENTS"])]
    assert np.abs(1000 * column(results["DISPLACEMENTS"], "dx", "dy") - planted).max() < 1.5
    text = (CHECKOUT / "docs" / "tutorial-network.md").read_text("utf-8")
    quoted = [line for block in text.split("```")[1::2] for line in block.strip().splitlines()]
    assert quoted
    assert [line for line in quoted if line not in log.text] == []


def test_without_its_matrices_the_tutorial_misses_them_and_warns():
    sigmas = {f"{side}_SIGMA_{axis}": f"s{axis.lower()}" for side in ("SOURCE", "TARGET") for axis in "XY"}
    results = tutorial(log := Log(), SOURCE_COVARIANCE=None, TARGET_COVARIANCE=None, **sigmas)
    assert flagged(results["DISPLACEMENTS"]) == []
    assert log.warned.count("comes from an adjustment") == 2


def test_the_other_epoch_s_file_is_refused():
    with pytest.raises(QgsProcessingException, match="“slope_2024.xml” belongs to other coordinates"):
        tutorial(SOURCE_COVARIANCE=str(EXAMPLES / "slope_2024.xml"))
