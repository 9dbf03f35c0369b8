"""helmert:import on the kinds of file that surveyors have, and what it makes of the CRS."""

import math

import pytest
from epochs import series
from numpy.testing import assert_allclose
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingException,
)
from support import Log, column, flagged, opened, rows, run, vertices

from helmert_plugin.resources import ROOT

pytestmark = pytest.mark.usefixtures("provider")

CASES = ROOT / "tests" / "data" / "cases"
RIGID, HEIGHT_SHIFT = 1, 9


def imported(path, log=None, **parameters):
    return run("import", log, INPUT=str(CASES / path), **{"OUTPUT": "TEMPORARY_OUTPUT", **parameters})["OUTPUT"]


@pytest.fixture
def written(tmp_path):
    def write(text):
        (tmp_path / "points.txt").write_text(text, encoding="utf-8")
        return tmp_path / "points.txt"

    return write


@pytest.mark.parametrize("name", ["angles_symbols.csv", "angles_spaced.csv"])
def test_degrees_minutes_and_seconds(name):
    log = Log()
    layer = imported(name, log, CRS="EPSG:4326")
    assert_allclose(vertices(layer), [[19.84, 45.26, 82.1], [19.85, 45.265, 83.4], [-0.25, -0.5, 12]], rtol=1e-14)
    assert not log.warnings


@pytest.mark.parametrize(("angles", "place"), [(0, [19.84, 45.26]), (1, [19.5024, 45.1536]), (2, [19.84, 45.26])])
def test_packed_angles(angles, place):
    assert_allclose(vertices(imported("angles_packed.csv", ANGLES=angles))[0, :2], place, rtol=1e-14)


def test_angles_need_a_crs_in_degrees():
    log = Log()
    assert not imported("angles_spaced.csv", log).crs().isValid()
    assert "Set CRS" in log.warned
    for crs in ("EPSG:25834", "EPSG:4807", "EPSG:4978"):
        with pytest.raises(QgsProcessingException, match=f"angles in degrees, and those of {crs} are not"):
            imported("angles_spaced.csv", CRS=crs)


def test_latitude_and_longitude_in_grads(written):
    log = Log()
    layer = imported(written("id,lat,lon\nA,54.2875,0.1725"), log, CRS="EPSG:4807")
    assert (vertices(layer)[0, :2].tolist(), log.warnings) == ([0.1725, 54.2875], [])


def test_a_decimal_year_is_the_epoch():
    layer = imported("date_columns.txt")
    assert vertices(layer)[0, :2].tolist() == [1000.123, 2000.456]
    assert [row["epoch"] for row in rows(layer)] == ["2024.25", "2024.25", "2024.75", "2024.75"]


@pytest.mark.parametrize("name", ["", "heights.gpkg", "heights.xlsx"])
def test_heights_alone_make_a_table(tmp_path, name):
    layer = opened(imported("heights_only.csv", OUTPUT=str(tmp_path / name) if name else "TEMPORARY_OUTPUT"))
    assert not layer.isSpatial()
    assert [name for name in layer.fields().names() if name != "fid"] == ["point_id", "z"]
    assert [(row["point_id"], row["z"]) for row in rows(layer)] == [
        ("R1", 101.5302),
        ("R2", 101.542),
        ("R3", 102.8741),
        ("R4", 102.7263),
    ]


def test_a_wide_table_of_heights_becomes_a_series():
    layer = imported("heights_wide.csv")
    found = {(row["point_id"], row["epoch"]): row["z"] for row in rows(layer)}
    assert (layer.featureCount(), len(found), sorted(layer.fields().names())) == (11, 11, ["epoch", "point_id", "z"])
    assert found["R3", "2023-10-09"] == 102.8702 and ("R4", "2023-10-09") not in found
    result = series(layer, ID="point_id", EPOCH="epoch", HEIGHT="z", SIGMA=0.0003, MODEL=HEIGHT_SHIFT)
    assert flagged(result["VELOCITIES"]) == ["R3"]


def test_a_side_by_side_list_becomes_a_fit():
    """The steps of docs/importing.md. The second system is the first, shifted by 409 000 and 5 008 000 m."""
    log = Log()
    local = imported("side_by_side.txt", COLUMNS="id,x,y")
    national = imported("side_by_side.txt", log, COLUMNS="id,-,-,x,y")
    assert [row["point_id"] for row in rows(national)] == ["A1", "A2", "A3"]
    assert "N1, N2" in log.warned
    ids = {"SOURCE_ID": "point_id", "TARGET_ID": "point_id"}
    result = run("fit", SOURCE=local, TARGET=national, TRANSFORMED="TEMPORARY_OUTPUT", **ids)
    assert_allclose(vertices(result["TRANSFORMED"])[3:, :2], [[410050, 5010050], [410020, 5010080]], rtol=0, atol=1e-6)


def test_doubled_tabs():
    layer = imported("double_tabs.txt")
    assert vertices(layer)[:, 2].tolist() == [82.3, 82.9]
    assert column(layer, "sx", "sy").tolist() == [[0.002, 0.003]] * 2


def test_a_file_needs_no_extension():
    assert vertices(imported("no_extension")).tolist() == [[410000.1, 5010000.2, 82.3], [410050.1, 5010020.2, 82.9]]


def test_timestamps_keep_their_name_and_give_the_epoch():
    layer = imported("timestamps.csv")
    for field in ("time", "epoch"):
        result = series(layer, ID="point_id", EPOCH=field, SIGMA=0.0004, MODEL=RIGID)
        assert (result["EPOCH_COUNT"], flagged(result["VELOCITIES"])) == (4, ["S5"])
    points = rows(layer)
    assert (len(points), points[3]["time"], points[3]["epoch"]) == (20, "2024-03-05 00:00:21", "2024-03-05T00:00:21")


def test_points_outside_the_crs_are_named_and_so_is_the_swap():
    logs = Log(), Log(), Log()
    imported("outside_crs.csv", logs[0], CRS="EPSG:6316")
    assert "outside the area of EPSG:6316: K1, K2. With the axes swapped they lie inside" in logs[0].warned
    imported("outside_crs.csv", logs[1], CRS="EPSG:6316", COLUMNS="id,y,x")
    assert not logs[1].warnings
    imported("outside_crs.csv", logs[2], CRS="EPSG:2056")
    assert "outside the area" in logs[2].warned and "swapped" not in logs[2].warned


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:25832", (14.9, 51.2)),  # Görlitz, east of the zone.
        ("EPSG:2263", (-74.0, 40.7)),  # Feet.
        ("EPSG:2180", (21.0, 52.2)),  # North first.
        ("EPSG:2053", (29.0, -26.0)),  # West and south.
        ("EPSG:5513", (14.4, 50.1)),
        ("EPSG:31282", (13.0, 47.8)),  # From Ferro.
        ("EPSG:27572", (2.3, 47.0)),  # From Paris, in grads.
        ("EPSG:3460", (-179.9, -16.8)),  # Across the date line.
        ("EPSG:3031", (0.0, -89.9)),
        ("EPSG:7415", (5.1, 52.1)),  # Compound.
        ("EPSG:4258", (19.8, 45.3)),
    ],
)
def test_only_the_point_outside_is_named(written, crs, place):
    systems = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateReferenceSystem(crs)
    transform = QgsCoordinateTransform(*systems, QgsCoordinateTransformContext())
    far_north = place[1] - math.copysign(40, place[1])
    inside, far = transform.transform(*place), transform.transform(place[0], far_north)
    log = Log()
    imported(written(f"id;E;N\nIn;{inside.x():.3f};{inside.y():.3f}\nFar;{far.x():.3f};{far.y():.3f}"), log, CRS=crs)
    assert f"outside the area of {crs}: Far." in log.warned


def test_geocentric_points_must_lie_on_the_earth(written):
    log = Log()
    imported(written("id,X,Y,Z\nA,4230000.5,1526000.5,4508000.5\nB,4230000.5,1526000.5,80.5"), log, CRS="EPSG:4978")
    assert "outside the area of EPSG:4978: B." in log.warned


def gsi(unit, *points):
    words = [
        [f"*110001+{name:0>16}", *(f"8{i}...{unit}+{v:016}" for i, v in enumerate(xyz, 1))] for name, *xyz in points
    ]
    return "".join(" ".join(line) + " \n" for line in words)


@pytest.mark.parametrize(("crs", "factor"), [(None, 0.3048), ("EPSG:32118", 0.3048), ("EPSG:2263", 1)])
def test_the_feet_of_an_instrument_become_the_unit_of_the_crs(written, crs, factor):
    log = Log()
    layer = imported(written(gsi(1, ("A1", 990_000_500, 200_000_250, 30_125))), log, CRS=crs)
    assert_allclose(vertices(layer) / factor, [[990_000.5, 200_000.25, 30.125]], rtol=1e-14)
    assert ("multiplied by 0.3048" in log.warned) == (factor != 1)


def test_a_repeated_id_keeps_its_rows_and_is_reported(written):
    log = Log()
    path = written(gsi(0, ("A1", 1500, 2500, 3500), ("B2", 4500, 5500, 6500), ("A1", 1501, 2501, 3501)))
    assert [row["point_id"] for row in rows(imported(path, log))] == ["A1", "B2", "A1"]
    assert "all their rows were kept: A1 (2×)." in log.warned
    with pytest.raises(QgsProcessingException, match="lengths, and those of EPSG:4326 are not"):
        imported(path, CRS="EPSG:4326")
    assert imported(path, log, COLUMNS="id,y,x").featureCount() == 3
    assert "COLUMNS does not fit" in log.warned


def test_a_gnss_solution_brings_its_crs_times_and_sigmas(written):
    path = written(
        "% program   : RTKPOST\n% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float)\n"
        "%  GPST  latitude(deg) longitude(deg)  height(m)  Q  ns  sdn(m)  sde(m)  sdu(m)  sdne(m)  sdeu(m)  sdun(m) "
        "age(s)  ratio\n2024/03/04 10:00:00.000 45.26 19.84 82.1 1 9 0.003 0.002 0.008 0 0 0 1.0 9.9\n"
    )
    layer = imported(path)
    (row,) = rows(layer)
    assert layer.crs().isGeographic() and row["epoch"].startswith("2024-03-04")
    assert (*vertices(layer)[0], row["sx"], row["sy"]) == (19.84, 45.26, 82.1, 0.002, 0.003)
    assert imported(path, CRS="EPSG:4258").crs().authid() == "EPSG:4258"
    with pytest.raises(QgsProcessingException, match="give the true CRS"):
        imported(path, CRS="EPSG:25834")


def gama(*points):
    return (
        '<?xml version="1.0"?>\n<gama-local-adjustment><network-general-parameters axes-xy="en" angles="right-handed"/>'
        "<coordinates><fixed>{}</fixed><adjusted/><cov-mat><dim>0</dim><band>0</band></cov-mat></coordinates>"
        "</gama-local-adjustment>"
    ).format("".join(f"<point><id>{name}</id>{values}</point>" for name, values in points))


def test_a_levelled_mark_of_a_mixed_network_has_a_height_and_no_position(written):
    first, second = rows(imported(written(gama(("A", "<x>1.5</x><y>2.5</y><z>3.5</z>"), ("R", "<z>4.5</z>")))))
    assert (first["geometry"].asPoint().x(), first["z"], second["geometry"].isNull(), second["z"]) == (
        1.5,
        3.5,
        True,
        4.5,
    )
    assert first["adjusted"]


def test_the_networks_of_an_adjustment(shared):
    heights, plane = (imported(next((shared / "networks").glob(f"{name}*.xml"))) for name in ("levelling_1", "gama_1"))
    assert not heights.isSpatial() and plane.isSpatial()
    assert all(row["adjusted"] and math.isfinite(row["z"] + row["sz"]) for row in rows(heights))


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.ods"])
def test_a_transformed_table_is_read_back_with_its_ids_and_new_coordinates(written, tmp_path, name):
    text = "id;X;Y;East;North\n=1+1;0.5;0.5;100.5;200.5\n-5;10.5;0.5;110.5;200.5\n''@x;0.5;10.5;100.5;210.5"
    source, target = (imported(written(text), COLUMNS=columns) for columns in ("id,-,-,x,y", "id,x,y"))
    ids = {"SOURCE_ID": "point_id", "TARGET_ID": "point_id"}
    run("fit", SOURCE=source, TARGET=target, TRANSFORMED=str(tmp_path / name), **ids)
    back = imported(tmp_path / name)
    assert [row["point_id"] for row in rows(back)] == ["=1+1", "-5", "'@x"]
    assert_allclose(vertices(back)[:, :2], [[0.5, 0.5], [10.5, 0.5], [0.5, 10.5]], rtol=0, atol=1e-4)
