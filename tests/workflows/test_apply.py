"""helmert:apply and the parameter file."""

import json
import re

import numpy as np
import papers
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from osgeo import ogr
from planted import FITTED, MODELS, exact_pair
from qgis.core import QgsGeometry, QgsProcessingException
from sites import with_plan
from support import Log, analyse, column, make_layer, opened, point_layer, rows, run, vertices

from helmert_plugin.core import HelmertError
from helmert_plugin.formats.parameter_file import read_parameters
from helmert_plugin.resources import ROOT

pytestmark = pytest.mark.usefixtures("provider")
VERSION_1 = ROOT / "tests" / "data" / "parameters-v1.json"
QUARTER_TURN = {"format_version": 1, "model": "similarity", "matrix": [[0, -2], [2, 0]], "translation": [100, 200]}
SHAPES = [
    "PointZM (1 2 3 4)",
    "PointM (1 2 4)",
    "MultiPointZ ((1 2 3),(4 5 6))",
    "MultiLineStringM ((0 0 1, 1 1 2),(2 2 3, 3 4 4))",
    "PolygonZ ((0 0 1, 9 0 2, 9 9 3, 0 0 1),(5 1 1, 7 1 1, 7 3 1, 5 1 1))",
    "MultiPolygon (((0 0, 1 0, 1 1, 0 0)),((5 5, 6 5, 6 6, 5 5)))",
    "CompoundCurveZM (CircularStringZM (0 0 1 2, 1 1 3 4, 2 0 5 6),(2 0 5 6, 4 0 7 8))",
    "MultiSurface (CurvePolygon (CompoundCurve (CircularString (0 0, 1 1, 2 0),(2 0, 0 0))))",
    "GeometryCollection (Point (1 2),LineString (0 0, 1 1))",
]


def written(folder, content):
    path = folder / "parameters.json"
    path.write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
    return str(path)


def applied(layer, file, log=None, **parameters):
    return run("apply", log, INPUT=layer, PARAMETERS=str(file), **{"OUTPUT": "TEMPORARY_OUTPUT", **parameters})[
        "OUTPUT"
    ]


@pytest.mark.parametrize("wkt", SHAPES)
def test_parts_curves_z_and_m_are_kept(wkt, tmp_path):
    layer = make_layer(wkt.split()[0], [wkt, None, wkt], name="shapes", label=["a", "b", "c"])
    file = written(tmp_path, QUARTER_TURN)
    turned = re.sub(r"(?<=[(,]) ?(\d+) (\d+)", lambda m: f"{100 - 2 * int(m[2])} {200 + 2 * int(m[1])}", wkt)
    there = applied(layer, file)
    for output, text in ((there, turned), (applied(there, file, INVERSE=True), wkt)):
        expected = QgsGeometry.fromWkt(text).asWkt()
        assert [(row["label"], row["geometry"].asWkt()) for row in rows(output)] == [
            ("a", expected),
            ("b", ""),
            ("c", expected),
        ]


@pytest.mark.parametrize("model", MODELS)
def test_a_fit_is_saved_applied_and_inverted(model, tmp_path):
    source, target = (with_plan(side) for side in exact_pair(model, np.random.default_rng(50))[:2])
    file = analyse(source[:8], target[:8], "fit", MODEL=MODELS.index(model), PARAMETERS=str(tmp_path / "p.json"))[
        "PARAMETERS"
    ]
    size = source.shape[1]
    assert_allclose(vertices(applied(point_layer(source), file))[:, :size], target, atol=1e-6, rtol=0)
    assert_allclose(vertices(applied(point_layer(target), file, INVERSE=True))[:, :size], source, atol=1e-6, rtol=0)


def test_a_file_of_format_version_1_opens_whole():
    """The file holds Gaździcki's example. His point 5 has ± 0.065, of which 0.05 is its own."""
    output = applied(point_layer([[800, 1450]], crs=None), VERSION_1, ACCURACY=True)
    assert_allclose(vertices(output)[0, :2], [1800.036, 1950.060], atol=5e-4)
    assert_allclose(np.hypot(column(output, "hm_sx", "hm_sy"), 0.05), 0.065, atol=5e-4)
    assert opened(output).crs().authid() == "EPSG:2180"


def test_todays_file_has_the_keys_of_version_1(tmp_path):
    file = tmp_path / "p.json"
    analyse(papers.GAZDZICKI_SOURCE, papers.GAZDZICKI_TARGET, "fit", PARAMETERS=str(file))
    today, released = (json.loads(path.read_text(encoding="utf-8")) for path in (file, VERSION_1))
    assert (today["format_version"], set(today)) == (1, set(released))


def test_crs_of_the_result_and_of_the_input(tmp_path):
    source, target, _ = exact_pair("rigid", np.random.default_rng(51))
    file = analyse(source, point_layer(target, crs="EPSG:2056"), PARAMETERS=str(tmp_path / "p.json"))["PARAMETERS"]
    assert applied(point_layer(source), file).crs().authid() == "EPSG:2056"
    assert applied(point_layer(target, crs="EPSG:2056"), file, INVERSE=True).crs().authid() == "EPSG:25832"
    assert applied(point_layer(source), file, TARGET_CRS="EPSG:21781").crs().authid() == "EPSG:21781"
    log = Log()
    applied(point_layer(target, crs="EPSG:2056"), file, log)
    assert "Check the layer's CRS and the direction" in log.warned
    with pytest.raises(QgsProcessingException, match="starts from EPSG:25832"):
        applied(point_layer([[9, 50]], crs="EPSG:4326"), file)


def test_a_3d_transformation_needs_z(tmp_path):
    file = written(
        tmp_path, {**QUARTER_TURN, "model": "shift_3d", "matrix": np.eye(3).tolist(), "translation": [1, 2, 3]}
    )
    for points in ([[0, 0]], [[0, 0, 1], [0, 0, np.nan]]):
        with pytest.raises(QgsProcessingException, match="has no Z"):
            applied(point_layer(points), file, OUTPUT=str(tmp_path / "out.gpkg"))
        assert not (tmp_path / "out.gpkg").exists()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({**QUARTER_TURN, "format_version": 3}, "version 3, which is newer.*Update the plugin"),
        (json.dumps(QUARTER_TURN)[:-9], "damaged.*JSON"),
        ("", "damaged"),
        ("[" * 50_000, "damaged"),
        ([1, 2], "at: format_version"),
        ({**QUARTER_TURN, "model": "spline"}, "at: model"),
        ({**QUARTER_TURN, "matrix": [[0, -2], [2.001, 0]]}, "at: matrix"),
        ({**QUARTER_TURN, "matrix": [[0, 0], [0, 0]]}, "at: matrix"),
        ({**QUARTER_TURN, "translation": [1, float("nan")]}, "at: translation"),
        ({**QUARTER_TURN, "translation": [1, "2"]}, "at: translation"),
        ({**QUARTER_TURN, "source": {"crs": "", "geocentric": True}}, "at: source"),
        ({**QUARTER_TURN, "source": {"crs": "", "geocentric": False}}, "at: target"),
        (
            {**QUARTER_TURN, **{key: {"crs": "PROJCRS[", "geocentric": False} for key in ("source", "target")}},
            "cannot read a CRS",
        ),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_damaged_or_newer_file(content, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        applied(point_layer([[0, 0]]), written(tmp_path, content))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_an_editor_saved_again(encoding, tmp_path):
    path = tmp_path / "p.json"
    path.write_text(json.dumps(QUARTER_TURN, indent=1).replace("\n", "\r\n"), encoding=encoding)
    assert read_parameters(path).transform.apply([1, 0]).tolist() == [100, 202]


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4) | st.sampled_from(MODELS),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["crs", "geocentric", "centre", "covariance"]), inner)
    ),
    max_leaves=8,
)


@settings(max_examples=400, deadline=None, derandomize=True, database=None)
@given(data=st.data())
def test_any_damage_gives_a_usable_transformation_or_a_clear_error(data, tmp_path_factory):
    raw = VERSION_1.read_bytes()
    if data.draw(st.booleans()):
        content = json.loads(raw)
        raw = json.dumps({**content, data.draw(st.sampled_from(sorted(content))): data.draw(JSON)}).encode()
    else:
        start = data.draw(st.integers(0, len(raw)))
        raw = raw[:start] + data.draw(st.binary(max_size=3)) + raw[start + data.draw(st.integers(0, 9)) :]
    path = tmp_path_factory.getbasetemp() / "damaged.json"
    path.write_bytes(raw)
    try:
        transform = read_parameters(path).transform
    except HelmertError as error:
        assert "damaged.json" in str(error)
    else:
        assert np.isfinite(transform.inverse().apply([1, 1])).all()


MIXED = ["Point (1 2)", "LineStringZ (0 0 1, 1 1 2)", "Polygon ((0 0, 1 0, 1 1, 0 0))"]


def mixed_file(path, shapes=MIXED):
    source = ogr.GetDriverByName({".geojson": "GeoJSON", ".gpkg": "GPKG", ".dxf": "DXF"}[path.suffix])
    source = source.CreateDataSource(str(path))
    layer = source.CreateLayer("shapes")
    for wkt in shapes:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt.replace("Z ", " Z ")))
        layer.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "out.gpkg", "out.geojson"])
@pytest.mark.parametrize("name", ["in.geojson", "in.gpkg", "in.dxf"])
def test_mixed_geometry(name, output, tmp_path):
    source = mixed_file(tmp_path / name, [*MIXED, "Point (500 500)"])
    destination = output if output == "TEMPORARY_OUTPUT" else str(tmp_path / output)
    result = applied(source, written(tmp_path, QUARTER_TURN), OUTPUT=destination, TARGET_CRS="EPSG:25832")
    found = sorted([(v.x(), v.y()) for v in row["geometry"].vertices()] for row in rows(result))
    line, ring = [(100, 200), (98, 202)], [(100, 200), (100, 202), (98, 202), (100, 200)]
    assert found == [[(-900, 1200)], [(96, 202)], line, ring]
    assert sorted(int(row["geometry"].type()) for row in rows(result)) == [0, 0, 1, 2]
    assert {1, 2} <= set(vertices(result)[:, 2])


def test_mixed_geometry_under_a_3d_model_and_in_a_shapefile(tmp_path):
    shift = {**QUARTER_TURN, "model": "shift_3d", "matrix": np.eye(3).tolist(), "translation": [1, 2, 3]}
    file, shapes = written(tmp_path, shift), ["LineStringZ (0 0 1, 1 1 2)", "PointZ (500 600 7)"]
    source = mixed_file(tmp_path / "z.gpkg", shapes)
    assert vertices(applied(source, file)).tolist() == [[1, 2, 4], [2, 3, 5], [501, 602, 10]]
    with pytest.raises(QgsProcessingException, match="#3 .* has no Z"):
        applied(mixed_file(tmp_path / "some.gpkg", [*shapes, "Point (1 1)"]), file)
    with pytest.raises(QgsProcessingException, match="GeoPackage"):
        applied(source, file, OUTPUT=str(tmp_path / "out.shp"))


@pytest.mark.parametrize("output", ["out.gpkg", "out.sqlite", "out.geojson", "table"])
def test_mixed_geometry_keeps_attributes_heights_and_the_crs(output, tmp_path):
    shapes = [
        {"type": "Point", "coordinates": [500, 600]},
        {"type": "LineString", "coordinates": [[0, 0, 1], [1, 1, 2]]},
        None,
    ]
    values = [{"fid": "a", "geom": "é", "count": 3, "size": 0.25}, {"fid": "a", "geom": None, "count": 4, "size": None}]
    features = [{"type": "Feature", "geometry": shape, "properties": row} for shape, row in zip(shapes, values * 2)]
    (tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    other = mixed_file(tmp_path / "all.gpkg")
    destination = f"ogr:dbname='{other}' table=\"new\" (geom)" if output == "table" else str(tmp_path / output)
    result = applied(
        str(tmp_path / "in.geojson"), written(tmp_path, QUARTER_TURN), OUTPUT=destination, TARGET_CRS="EPSG:2056"
    )
    assert [list(row.values())[-5:-1] for row in rows(result)] == [list(row.values()) for row in (values * 2)[:3]]
    assert_allclose(vertices(result), [[-1100, 1200, np.nan], [100, 200, 1], [98, 202, 2]])
    assert opened(result).crs().authid() == "EPSG:2056"
    assert len(rows(f"{other}|layername=shapes")) == 3


@pytest.mark.parametrize("model", FITTED)
def test_a_fit_from_feet_to_metres_is_read_back(model, tmp_path):
    source, target = (with_plan(side) for side in exact_pair(model, np.random.default_rng(52))[:2])
    layer = point_layer(source * 3937 / 1200, crs="EPSG:2263")
    result = analyse(layer, target, "fit", MODEL=MODELS.index(model), PARAMETERS=str(tmp_path / "p.json"))
    assert_allclose(vertices(applied(layer, result["PARAMETERS"])), vertices(result["TRANSFORMED"]), atol=1e-9, rtol=0)
