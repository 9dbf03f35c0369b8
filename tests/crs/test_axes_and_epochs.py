"""CRSs whose axes do not point east and north, and dynamic ones."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from sites import SITE
from support import Log, analyse, column, opened, point_layer, run, vertices

from helmert_plugin.crs.frames import Frame

pytestmark = pytest.mark.usefixtures("provider")
# A place on each grid's central meridian, where grid north is true north.
CENTRES = {
    "EPSG:2053": (29, -26),
    "EPSG:22275": (15, -23),
    "EPSG:29371": (11, -20),
    "EPSG:5513": (24.8333, 49),
    "EPSG:2065": (24.8333, 49),
    "EPSG:8044": (14.1375, 48),
    "EPSG:31467": (9, 50),
    "EPSG:25832": (9, 50),
}


def on_grid(crs, east_north):
    """Let PROJ put points that are given in metres from the grid's centre on the grid."""
    longitude, latitude = CENTRES[crs]
    local = QgsCoordinateReferenceSystem(f"PROJ:+proj=tmerc +lon_0={longitude} +lat_0={latitude} +datum=WGS84")
    operation = QgsCoordinateTransform(local, QgsCoordinateReferenceSystem(crs), QgsProject.instance())
    return np.array([[*operation.transform(QgsPointXY(*point)), 0] for point in east_north.tolist()])


@pytest.mark.parametrize("geocentric", [False, True])
@pytest.mark.parametrize("crs", CENTRES)
def test_azimuths_run_clockwise_from_north(crs, geocentric):
    """A point moves to the azimuth of 30°. On a line of stable points at 60°, a turn is least known across it."""
    reference = np.outer([-20, -10, 0, 10, 20, 900], [3**0.5 / 2, 0.5])
    later = reference + np.outer([0, 0, 0, 0, 0, 1], [0.5, 3**0.5 / 2])
    layers = (point_layer(on_grid(crs, points), crs=crs) for points in (later, reference))
    result = analyse(*layers, MODEL=8 if geocentric else 1, GEOCENTRIC=geocentric, DATUM="id != 'P5'")
    azimuth, axis = column(result["DISPLACEMENTS"], "azimuth", "ell_azim")[5]
    assert (azimuth, axis) == pytest.approx((30, 0 if geocentric else 150), abs=0.2)


@pytest.mark.parametrize("crs", CENTRES)
def test_the_compass_turns_an_azimuth_back_to_the_map(crs):
    start, end = on_grid(crs, np.array([[0, 0], [0.5, 3**0.5 / 2]]))[:, :2]
    compass = Frame(QgsCoordinateReferenceSystem(crs), 2).compass
    assert compass.map_angle(30) == pytest.approx(np.degrees(np.arctan2(*(end - start))) % 360, abs=0.2)
    assert_allclose(compass.east_north @ (end - start), [0.5, 3**0.5 / 2], atol=0.005)


def dated(points, code, epoch):
    layer, crs = point_layer(points, crs=None), QgsCoordinateReferenceSystem(code)
    if epoch:
        crs.setCoordinateEpoch(epoch)
    layer.setCrs(crs)
    return layer


def epoch_of(output):
    return opened(output).crs().coordinateEpoch()


@pytest.mark.parametrize(("code", "model", "scale"), [("EPSG:32632", 0, 1), ("EPSG:7912", 5, 1e-3)])
@pytest.mark.parametrize("extension", [None, "gpkg"])
def test_coordinate_epochs_reach_the_file_and_every_output(code, model, scale, extension, tmp_path):
    points, file = np.column_stack([SITE * scale + 5, np.zeros(8)]), tmp_path / "p.json"
    source, target = dated(points, code, 2010.0), dated(points + [0, 0, 0.1], code, 2024.5)
    result = analyse(source, target, "fit", MODEL=model, PARAMETERS=str(file))
    content = json.loads(file.read_text())
    assert (content["format_version"], content["source"]["epoch"], content["target"]["epoch"]) == (2, 2010, 2024.5)
    assert epoch_of(result["TRANSFORMED"]) == epoch_of(result["DISPLACEMENTS"]) == 2024.5

    def applied(layer, warned=False, **parameters):
        name = str(tmp_path / f"{len(list(tmp_path.iterdir()))}.gpkg") if extension else "TEMPORARY_OUTPUT"
        output = run("apply", log := Log(), INPUT=layer, PARAMETERS=str(file), OUTPUT=name, **parameters)["OUTPUT"]
        assert ["coordinate epoch 2024.5" in warning for warning in log.warnings] == [True] * warned
        return epoch_of(output)

    assert applied(source) == applied(dated(points, code, None)) == applied(source, TARGET_CRS=code) == 2024.5
    assert applied(target, INVERSE=True) == 2010
    assert applied(target, warned=True) == 2024.5
    assert np.isnan(QgsCoordinateReferenceSystem(code).coordinateEpoch())


def test_a_datum_shift_keeps_the_epoch_in_a_dynamic_crs_only():
    layer = dated([[10, 50, 0]], "EPSG:7912", 2021.25)
    epochs = [
        epoch_of(run("datumshift", INPUT=layer, TX=0.01, TARGET_CRS=crs, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"])
        for crs in (None, "EPSG:7911", "EPSG:4230")
    ]
    assert_allclose(epochs, [2021.25, 2021.25, np.nan])


@pytest.mark.parametrize(("target_crs", "expected"), [("EPSG:5555", "EPSG:5555"), ("EPSG:5556", "EPSG:25832")])
def test_shifted_heights_take_the_targets_crs_only_if_the_plan_is_the_same(target_crs, expected):
    points = np.column_stack([SITE, np.zeros(8)])
    output = analyse(points, point_layer(points + [0, 0, 2], crs=target_crs), "fit", MODEL=9)["TRANSFORMED"]
    assert opened(output).crs().authid() == expected
    assert_allclose(vertices(output), points + [0, 0, 2])
