"""A file's matrix arrives at the rows of a layer, along the axes of the fit, or is refused with its cause."""

import numpy as np
import pytest
from osgeo import osr
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSource
from support import point_layer
from survey_files import Notes, gama_xml, named, random_covariance, sinex, written

from helmert_plugin.core.adjustment.covariance import MOST_COORDINATES
from helmert_plugin.core.errors import InputError
from helmert_plugin.core.progress import no_progress
from helmert_plugin.crs.frames import Frame
from helmert_plugin.inputs.covariance import read_covariance
from helmert_plugin.inputs.layer import Side
from helmert_plugin.inputs.points import read_points

IDS = ["A", "B", "7"]
POINTS = np.array([[700100.51234, 5600200.25678, 10.12345], [700300.5, 5600050.75, 12.5], [700020.25, 5600080.5, 9.75]])
MATRIX = random_covariance(9)
COLUMNS = {1: [2], 2: [0, 1], 3: [0, 1, 2]}


def side(points=POINTS, ids=IDS, dimension=3, crs="EPSG:25832", converted=False, rows=None):
    layer = point_layer(points, ids, crs)
    read = read_points(QgsProcessingFeatureSource(layer, QgsProcessingContext()), "id", [], no_progress)
    frame, rows = Frame(layer.crs(), dimension, converted), np.arange(len(ids)) if rows is None else np.array(rows)
    return Side(read, frame, None, rows, frame.to_fit(read.xyz[rows]))


def part(matrix, rows, dimension):
    indices = [3 * row + axis for row in rows for axis in COLUMNS[dimension]]
    return matrix[np.ix_(indices, indices)]


def matrix_of(path, chosen, notes=None):
    return read_covariance(path, chosen, notes or Notes())[1]


def close(matrix, relative=1e-6):
    return pytest.approx(matrix, abs=relative * np.abs(matrix).max())


@pytest.fixture
def gama(qgis_app, tmp_path):
    return written(tmp_path, gama_xml(named(IDS, POINTS), MATRIX), "epoch.xml")


@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_points_are_matched_by_id_and_the_model_takes_its_axes(gama, dimension):
    notes = Notes()
    found = matrix_of(gama, side(POINTS[[2, 0]], ["007", "a"], dimension), notes)
    assert found == close(part(MATRIX, [2, 0], dimension))
    assert notes.warnings == []


def test_other_points_follow_where_the_file_has_them(gama):
    chosen = side([*POINTS, [1, 2, 3]], [*IDS, "new"], 2, rows=[1])
    rows, found = read_covariance(gama, chosen, Notes(), others=np.array([3, 2, 0]))
    assert rows.tolist() == [1, 2, 0]
    assert found == close(part(MATRIX, rows, 2))


def test_the_matrix_takes_the_unit_of_the_layer(gama):
    feet = 3937 / 1200
    assert matrix_of(gama, side(POINTS * feet, crs="EPSG:2263")) == close(MATRIX * feet**2)


@pytest.mark.parametrize(("title", "variance"), [("", 4), ("covariance mm2", 4e-6 * (3937 / 1200) ** 2)])
def test_a_text_matrix_with_no_unit_is_in_the_layer_s_and_warned_of(qgis_app, tmp_path, title, variance):
    notes = Notes()
    found = matrix_of(written(tmp_path, f"{title}\nA 4\n"), side(POINTS[:1], ["A"], 1, "EPSG:2263"), notes)
    assert found == close(np.array([[variance]]))
    assert ("names no unit" in notes.warned) == (not title)


def test_a_band_is_warned_of(qgis_app, tmp_path):
    notes = Notes()
    matrix_of(written(tmp_path, gama_xml(named(IDS, POINTS), MATRIX, band=0)), side(), notes)
    assert "only a band" in notes.warned


def converted(points, source, target):
    systems = [osr.SpatialReference() for _ in range(2)]
    for system, code in zip(systems, (source, target)):
        system.ImportFromEPSG(code)
        system.PromoteTo3D()
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(np.asarray(points).tolist()))


GEOCENTRIC, DEGREES = converted(POINTS, 32632, 4978), converted(POINTS, 32632, 4979)


@pytest.fixture
def gnss(qgis_app, tmp_path):
    """The file of a matrix that is known in the grid. Its roots are taken to geocentric coordinates by PROJ."""
    roots = np.linalg.cholesky(MATRIX).T.reshape(9, 3, 3)
    steps = np.array([(converted(POINTS + 100 * root, 32632, 4978) - GEOCENTRIC).ravel() / 100 for root in roots])
    return written(tmp_path, sinex(IDS, GEOCENTRIC, steps.T @ steps)), steps.T @ steps


@pytest.mark.parametrize(
    ("points", "crs", "is_converted"),
    [
        (GEOCENTRIC, "EPSG:4978", False),
        (GEOCENTRIC, "", False),
        (DEGREES, "EPSG:4979", True),
        (POINTS, "EPSG:32632", True),
    ],
)
def test_sinex_stays_geocentric_for_a_geocentric_fit(gnss, points, crs, is_converted):
    assert matrix_of(gnss[0], side(points, crs=crs, converted=is_converted)) == close(gnss[1])


@pytest.mark.parametrize(
    ("points", "crs", "dimension"),
    [(POINTS, "EPSG:32632", 3), (POINTS[:, :2], "EPSG:32632", 2), (POINTS, "EPSG:32632", 1), (DEGREES, "EPSG:4979", 1)],
)
def test_sinex_is_turned_to_the_axes_of_the_layer(gnss, points, crs, dimension):
    assert matrix_of(gnss[0], side(points, IDS, dimension, crs)) == close(part(MATRIX, range(3), dimension), 1e-5)


def test_a_matrix_of_the_grid_is_turned_for_a_geocentric_fit(gama, gnss):
    assert matrix_of(gama, side(crs="EPSG:32632", converted=True)) == close(gnss[1], 1e-5)


def test_beside_degrees_a_text_matrix_is_east_north_and_up(qgis_app, tmp_path):
    path = written(tmp_path, "covariance m2\nA e 1\nA n 0 4\nA u 0 0 9\n")
    on_the_equator = side([[0, 0, 0]], ["A"], crs="EPSG:4979", converted=True)
    assert matrix_of(path, on_the_equator) == close(np.diag([9, 1, 4]))


def test_of_two_solutions_the_layer_s_is_taken(qgis_app, tmp_path):
    path = written(tmp_path, sinex(["A", "A"], [GEOCENTRIC[0], GEOCENTRIC[0] + 0.01], MATRIX[:6, :6]))
    assert matrix_of(path, side(GEOCENTRIC[:1] + 0.01, ["A"], crs="EPSG:4978")) == close(MATRIX[3:6, 3:6])


def test_rounded_coordinates_are_the_same_ones(gama, gnss):
    assert matrix_of(gama, side(POINTS.round(3))) == close(MATRIX)
    rounded = np.column_stack([DEGREES[:, :2].round(8), DEGREES[:, 2].round(3)])
    assert matrix_of(gnss[0], side(rounded, crs="EPSG:4979", converted=True)) == close(gnss[1])


@pytest.mark.parametrize(
    ("points", "ids", "message"),
    [
        (POINTS, ["A", "B", "C"], "“epoch.xml” lacks these points of “points”.*: C\\."),
        (
            POINTS + [[0, 0, 0], [0, 0.0003, 0], [0, 0, 0]],
            IDS,
            "other coordinates than “points”: B differs by 0.0003 m",
        ),
        (POINTS + [0, 0, 0.001], IDS, "other coordinates"),
        (POINTS[:, [1, 0, 2]], IDS, "x and y the other way round"),
    ],
)
def test_a_matrix_of_other_points_is_refused(gama, points, ids, message):
    with pytest.raises(InputError, match=message):
        matrix_of(gama, side(points, ids))


def test_a_plane_matrix_has_no_heights(qgis_app, tmp_path):
    with pytest.raises(InputError, match="lacks these points .*: A, B, 7"):
        matrix_of(written(tmp_path, gama_xml(named(IDS, POINTS[:, :2]), MATRIX[:6, :6])), side())


def test_a_layer_that_tells_two_spellings_apart_does_not_share_a_point(gama):
    with pytest.raises(InputError, match="lacks these points .*: 07"):
        matrix_of(gama, side(POINTS[[2, 2]], ["7", "07"], rows=[1]))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A 4 1\nB 3 4\n", "not symmetric"),
        ("A 1 2\nB 2 1\n", "no covariance matrix"),
        ("id,x,y\nA,1,2,3\nB,1,2,3\n", "“survey” cannot be read. Line 2 "),
    ],
)
def test_what_is_no_covariance_matrix_is_refused(qgis_app, tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        matrix_of(written(tmp_path, text), side(POINTS[:2], IDS[:2], 1))


def test_too_many_points_are_refused_before_the_file_is_opened(qgis_app, tmp_path):
    count = MOST_COORDINATES // 3 + 1
    with pytest.raises(InputError, match=f"at most {MOST_COORDINATES} coordinates"):
        matrix_of(tmp_path / "absent", side(np.zeros((count, 3)), list(map(str, range(count)))))
