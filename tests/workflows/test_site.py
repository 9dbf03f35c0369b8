"""The site calibration and Hausbrandt's correction through helmert:fit, on a planted local grid."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import turn
from qgis.core import QgsProcessingException
from sites import SITE
from support import Log, analyse, cct, column, flagged, make_layer, point_layer, rows, vertices

pytestmark = pytest.mark.usefixtures("provider")
IDS = [f"P{row}" for row in range(8)]
LOCAL = np.column_stack([SITE, [10, 12, 15, 9, 30, 11, 13, 8]])
GRID = np.column_stack([1.0002 * SITE @ turn(33).T + [500_000, 5_800_000], LOCAL[:, 2] + 100 + SITE @ [40e-6, -25e-6]])


def calibrate(source, target, log=None, **parameters):
    return analyse(source, target, "fit", log, **{"MODEL": 15, **parameters})


def test_the_outputs_agree_with_the_truth_and_with_proj():
    result = calibrate(LOCAL, GRID)
    assert (result["SCALE"], result["ROTATION"], result["RZ"]) == pytest.approx((1.0002, 33, 33 * 3600))
    assert (result["RX"], result["RY"]) == (None, None)
    assert_allclose(vertices(result["TRANSFORMED"]), GRID, atol=1e-7, rtol=0)
    assert_allclose(cct(result["PROJ"], LOCAL), GRID, atol=1e-7, rtol=0)
    matrix = np.array(result["MATRIX"].split(), float).reshape(4, 4)
    assert_allclose(
        np.column_stack([LOCAL, np.ones(8)]) @ matrix.T, np.column_stack([GRID, np.ones(8)]), atol=1e-7, rtol=0
    )


def test_points_with_plan_or_height_alone(tmp_path):
    """P0 is a benchmark with no position, P1 has no height in the grid, and P2 none in the local system."""
    shapes = [None, *(f"Point({x!r} {y!r})" for x, y, _ in GRID[1:].tolist())]
    target = make_layer(
        "Point", shapes, id=IDS, h=[None if row == 1 else z for row, z in enumerate(GRID[:, 2].tolist())]
    )
    source, expected = LOCAL.copy(), GRID.copy()
    source[2, 2] = expected[2, 2] = np.nan
    result = calibrate(source, target, TARGET_HEIGHT="h", REPORT=str(tmp_path / "report.html"))
    assert result["DEGREES_OF_FREEDOM"] == (2 * 7 - 4) + (6 - 3)
    assert_allclose(vertices(result["TRANSFORMED"]), expected, atol=1e-7, rtol=0)
    known = ~np.isnan(column(result["DISPLACEMENTS"], "dx", "dz", "d")[:3])
    assert known.tolist() == [[False, True, True], [True, False, True], [True, False, True]]
    assert not any(row["geometry"].isNull() for row in rows(result["DISPLACEMENTS"]))
    assert np.isnan(column(result["TRANSFORMED"], "hm_sx", "hm_sz")[2]).tolist() == [False, True]


def test_a_control_field_leaves_rough_coordinates_out():
    rough = GRID + np.array([[3, -2, 0], [0, 0, 0.8]] + [[0, 0, 0]] * 6)
    target = point_layer(rough, use=["Z", "xy ", "xyz", None, "", None, None, None])
    result = calibrate(LOCAL, target, CONTROL="use")
    assert_allclose(vertices(result["TRANSFORMED"]), GRID, atol=1e-7, rtol=0)
    assert flagged(result["DISPLACEMENTS"]) == []


def test_too_few_heights_give_a_shift():
    log = Log()
    result = calibrate(LOCAL, point_layer(GRID, use=["xyz"] + ["xy"] * 7), log, CONTROL="use")
    assert_allclose(vertices(result["TRANSFORMED"])[:, 2], LOCAL[:, 2] + 100, atol=1e-7)
    assert "shift" in log.warned


@pytest.mark.parametrize(("model", "message"), [(15, "must hold xy, z, xyz or nothing.*P0"), (5, "Only the site")])
def test_a_bad_control_field(model, message):
    with pytest.raises(QgsProcessingException, match=message):
        calibrate(LOCAL, GRID, CONTROL="id", MODEL=model)


@pytest.mark.parametrize("model", [0, 5, 9, 15])
def test_control_points_land_on_their_targets(model):
    log, target = Log(), GRID + np.random.default_rng(3).normal(0, 0.01, GRID.shape)
    axes = {0: slice(0, 2), 9: slice(2, 3)}.get(model, slice(0, 3))
    plain, corrected = (calibrate(LOCAL, target, log, MODEL=model, RESIDUALS=way) for way in (0, 1))
    assert np.abs(vertices(plain["TRANSFORMED"]) - target)[:, axes].max() > 0.005
    assert_allclose(vertices(corrected["TRANSFORMED"])[:, axes], target[:, axes], atol=1e-7, rtol=0)
    assert_allclose(column(corrected["DISPLACEMENTS"], "d"), column(plain["DISPLACEMENTS"], "d"))
    assert "lack Hausbrandt's correction" in log.text


@pytest.mark.parametrize(
    ("limits", "expected"),
    [({"ALARM_LIMIT": 0.05}, [0, 0, 1]), ({"ALARM_LIMIT_Z": 0.05}, [1, 0, 1])],
)
def test_a_limit_for_a_coordinate_that_a_point_lacks_is_not_checked(limits, expected):
    log, target = Log(), point_layer(GRID, use=["z", "xy", *["xyz"] * 6])
    result = analyse(LOCAL, target, log=log, MODEL=15, CONTROL="use", **limits)
    found = column(result["DISPLACEMENTS"], "limit_ok")[:3]
    assert np.nan_to_num(found).tolist() == expected
    assert ("may go unseen: P0, P1." in log.warned) == ("ALARM_LIMIT" in limits)
