"""Heights from a field, tables with no geometry, and what a run says of the data that it leaves unused."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException, QgsWkbTypes
from sites import SITE
from support import Log, analyse, column, flagged, make_layer, opened, point_layer, rows, saved, vertices

pytestmark = pytest.mark.usefixtures("provider")
HEIGHTS = np.array([10.0, 10.0, 12.5, 9.25, 11.0, 13.0, 8.0, 10.5])
SUNK = HEIGHTS - 0.013 * (np.arange(8) == 3)
IDS = [f"P{row}" for row in range(8)]
HEIGHT_SHIFT, SHIFT_3D = 9, 8


def table(**columns):
    count = len(next(iter(columns.values())))
    return make_layer("None", [None] * count, None, "levelling", **{"id": IDS, **columns})


@pytest.mark.parametrize("suffix", ["", "gpkg", "csv"])
def test_two_tables_of_heights(suffix, tmp_path):
    log, source = Log(), table(h=[*(SUNK + 100).tolist(), 150.0, None], id=[*IDS, "new", "blank"])
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("TRANSFORMED", "DISPLACEMENTS") if suffix}
    report = str(tmp_path / "report.html")
    result = analyse(source, table(z=HEIGHTS), log=log, MODEL=HEIGHT_SHIFT, SOURCE_HEIGHT="h", REPORT=report, **outputs)
    assert flagged(result["DISPLACEMENTS"]) == ["P3"]
    assert_allclose(column(result["DISPLACEMENTS"], "dz"), SUNK - HEIGHTS, atol=1e-9)
    assert_allclose([float(row["hm_height"]) for row in rows(result["TRANSFORMED"])[:9]], [*SUNK, 50], atol=1e-9)
    assert not opened(result["TRANSFORMED"]).isSpatial() and not opened(result["DISPLACEMENTS"]).isSpatial()
    assert "with no height (1): blank" in log.warned
    assert "coincident" not in log.warned


@pytest.mark.parametrize("kind", ["Point", "PointZM", "MultiPoint"])
def test_a_field_takes_the_place_of_z(kind):
    forms = {"Point": "Point({} {})", "PointZM": "PointZM({} {} 777 5)", "MultiPoint": "MultiPoint(({} {}))"}
    shapes = [forms[kind].format(*xy) for xy in SITE + 20]
    source = make_layer(kind, shapes, id=IDS, level=[f"{h + 3:.3f}".replace(".", ",") for h in SUNK])
    result = analyse(source, np.column_stack([SITE, HEIGHTS]), MODEL=SHIFT_3D, SOURCE_HEIGHT="level")
    assert flagged(result["DISPLACEMENTS"]) == ["P3"]
    assert_allclose(vertices(result["TRANSFORMED"]), np.column_stack([SITE, SUNK]), atol=1e-9)
    assert opened(result["TRANSFORMED"]).wkbType() == QgsWkbTypes.addZ(source.wkbType())
    assert kind != "PointZM" or rows(result["TRANSFORMED"])[0]["geometry"].constGet().m() == 5


def test_a_plane_model_leaves_both_kinds_of_height_alone():
    source = point_layer(np.column_stack([SITE, HEIGHTS]), level=HEIGHTS + 50)
    result = analyse(source, SITE + 1, SOURCE_HEIGHT="level")
    assert_allclose(vertices(result["TRANSFORMED"]), np.column_stack([SITE + 1, HEIGHTS]), atol=1e-9)


@pytest.mark.parametrize(
    ("source", "parameters", "message"),
    [
        (lambda: table(h=HEIGHTS), {}, "Name its height field"),
        (lambda: table(z=HEIGHTS), {"MODEL": 0}, "only its heights can be analysed"),
        (lambda: table(z=["10 m"] * 8), {}, r"holds no number at: P0 \(10 m\)"),
        (lambda: table(z=HEIGHTS), {"AXIS": lambda: make_layer("LineString", [])}, "needs points with a position"),
        (lambda: table(z=HEIGHTS), {"RESIDUALS": 1}, "needs the position of every control point"),
    ],
)
def test_what_a_table_cannot_do(source, parameters, message):
    parameters = {name: value() if callable(value) else value for name, value in parameters.items()}
    with pytest.raises(QgsProcessingException, match=message):
        analyse(source(), table(z=SUNK), **{"MODEL": HEIGHT_SHIFT, **parameters})


def test_heights_have_a_constant_sigma_of_their_own():
    source, target = (np.column_stack([SITE, z]) for z in (SUNK, HEIGHTS))
    result = analyse(source, target, MODEL=11, SOURCE_SIGMA_H=0.012, TARGET_SIGMA_H=0.005)
    assert_allclose(column(result["DISPLACEMENTS"], "sdx", "sdz"), [[0.001 * 2**0.5, 0.013]] * 8)
    assert flagged(result["DISPLACEMENTS"]) == []


@pytest.mark.parametrize(
    ("name", "model", "plan", "heights", "message"),
    [
        ("deformation", 0, SITE, SUNK, "heights, which this model does not test"),
        ("deformation", HEIGHT_SHIFT, SITE + 0.01, SUNK, "positions in plan differ"),
        ("deformation", 0, SITE + 1, HEIGHTS, None),
        ("deformation", HEIGHT_SHIFT, SITE, SUNK, None),
        ("deformation", SHIFT_3D, SITE + 1, SUNK, None),
        ("fit", 0, SITE, SUNK, None),
    ],
)
def test_coordinates_that_differ_but_are_not_tested(name, model, plan, heights, message):
    log = Log()
    analyse(np.column_stack([plan, heights]), np.column_stack([SITE, HEIGHTS]), name, log, MODEL=model)
    assert message in log.warned if message else "does not test" not in log.warned


@pytest.mark.parametrize(
    ("chosen", "model", "unused"),
    [
        ({}, 0, "sx, sy"),
        ({}, HEIGHT_SHIFT, "sz"),
        ({"X": "sx"}, SHIFT_3D, "sy, sz"),
        ({"X": "sx", "Y": "sy"}, 0, None),
        ({"X": "sy", "Y": "sx"}, 0, None),
        ({"X": "better"}, 0, None),
    ],
)
def test_imported_sigmas_that_are_left_unused(chosen, model, unused):
    log, space = Log(), np.column_stack([SITE, HEIGHTS])
    source = point_layer(space + 1, **dict.fromkeys(("sx", "sy", "sz", "better"), [0.002] * 8))
    analyse(source, space, log=log, MODEL=model, **{f"SOURCE_SIGMA_{axis}": field for axis, field in chosen.items()})
    assert f"not used: {unused}." in log.warned if unused else "not used" not in log.warned


@pytest.mark.parametrize(
    ("name", "field", "warned"), [("point", "fid", True), ("point", "point", False), ("x", "fid", False)]
)
def test_the_row_key_as_id(name, field, warned, tmp_path):
    layer = make_layer("Point", [f"Point({x} {y})" for x, y in SITE], **{name: list(range(1, 9))})
    log, path = Log(), saved(layer, tmp_path / "a.gpkg")
    analyse(path, path, log=log, SOURCE_ID=field, TARGET_ID=field)
    assert ("holds the row numbers" in log.warned) == warned


@pytest.mark.parametrize(
    ("model", "crs", "parameters", "message"),
    [
        (13, "EPSG:25832", {"GEOCENTRIC": True}, "needs Z to be the vertical"),
        (14, "EPSG:4978", {}, "needs Z to be the vertical"),
        (11, "EPSG:25833", {}, "compares the coordinates as they are"),
    ],
)
def test_a_model_that_does_not_suit_the_crs(model, crs, parameters, message):
    space = np.column_stack([SITE, HEIGHTS])
    with pytest.raises(QgsProcessingException, match=message):
        analyse(point_layer(space, crs=crs), space, MODEL=model, **parameters)


@pytest.mark.parametrize(("sigma", "unit", "warned"), [(0.002, 2, True), (0.002, 0, False), (0.1, 2, False)])
def test_sigmas_in_metres_under_the_unit_mm(sigma, unit, warned):
    log = Log()
    analyse(point_layer(SITE + 1, sx=[sigma] * 8), SITE, log=log, SOURCE_SIGMA_X="sx", SIGMA_UNIT=unit)
    assert ("sx of “points” are too small to be in mm" in log.warned) == warned
