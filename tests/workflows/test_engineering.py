"""Limits, the axis and carried attributes, against planted movements."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import UTM
from qgis.core import QgsProcessingException
from sites import SITE
from support import Log, analyse, cct, column, make_layer, opened, point_layer, rows, saved

pytestmark = pytest.mark.usefixtures("provider")
NONE_2D, NONE_3D, NONE_1D = 10, 11, 12
SPACE = np.column_stack([SITE, np.arange(8.0)])
# P0 stands still. P1 moves 5 mm in plan, P2 12 mm in plan, P3 sinks 5 mm, and P4 does 3 mm of each.
MOVES = np.array([[0, 0, 0], [3, 4, 0], [0, -12, 0], [0, 0, -5], [3, 0, -3]] + [[0, 0, 0]] * 3) / 1000


def check(log=None, target=SPACE, **parameters):
    sigmas = {"SOURCE_SIGMA": 0.2, "TARGET_SIGMA": 0.2, "SIGMA_UNIT": 2, "MODEL": NONE_3D}
    return analyse(SPACE + MOVES, target, log=log, **{**sigmas, **parameters})


def alarms(result):
    return [row["alarm"] for row in rows(result["DISPLACEMENTS"])][:5]


@pytest.mark.parametrize(
    ("parameters", "levels"),
    [
        ({"WARNING_LIMIT": 4, "ALARM_LIMIT": 10}, [0, 1, 2, 1, 1]),
        ({"ALARM_LIMIT": 4.5}, [0, 2, 2, 2, 0]),
        ({"WARNING_LIMIT": 4, "ALARM_LIMIT": 10, "MODEL": NONE_2D}, [0, 1, 2, 0, 0]),
        ({"WARNING_LIMIT": 2, "ALARM_LIMIT": 4, "MODEL": NONE_1D}, [0, 0, 0, 2, 1]),
        ({"WARNING_LIMIT": 4, "ALARM_LIMIT": 10, "WARNING_LIMIT_Z": 3.5, "ALARM_LIMIT_Z": 4.5}, [0, 1, 2, 2, 0]),
        ({"ALARM_LIMIT_Z": 2.5}, [0, 0, 0, 2, 2]),
        ({"ALARM_LIMIT": 1, "ALARM_LIMIT_Z": 4, "MODEL": NONE_1D}, [0, 0, 0, 2, 0]),
        ({"ALARM_LIMIT": 0.01, "SIGMA_UNIT": 0, "SOURCE_SIGMA": 2e-4, "TARGET_SIGMA": 2e-4}, [0, 0, 2, 0, 0]),
    ],
)
def test_levels_and_counts(parameters, levels):
    result = check(**parameters)
    assert alarms(result) == levels
    assert (result["WARNING_COUNT"], result["ALARM_COUNT"]) == (levels.count(1), levels.count(2))
    assert column(result["DISPLACEMENTS"], "limit_ok").all()


def test_without_limits_there_is_no_field_and_no_alarm():
    result = check()
    assert "alarm" not in opened(result["DISPLACEMENTS"]).fields().names()
    assert (result["WARNING_COUNT"], result["ALARM_COUNT"]) == (0, 0)


def test_a_field_of_limits_falls_back_on_the_constant():
    target = point_layer(SPACE, limit=[None, "4,5", "20", None, None, None, None, None])
    assert alarms(check(target=target, ALARM_FIELD="limit", ALARM_LIMIT=4.8)) == [0, 2, 0, 2, 0]
    log = Log()
    assert alarms(check(log, target, ALARM_FIELD="limit")) == [None, 2, 0, None, None]
    assert "have no limit, and are not checked against one: P0, P3" in log.text


def test_limits_in_mm_on_a_layer_in_feet():
    source, target = (point_layer(xyz[:, :2] / 0.3048, crs="EPSG:2222") for xyz in (SPACE + MOVES, SPACE))
    result = analyse(source, target, MODEL=NONE_2D, SIGMA_UNIT=2, SOURCE_SIGMA=0.2, WARNING_LIMIT=4.9, ALARM_LIMIT=11.9)
    assert alarms(result) == [0, 1, 2, 0, 0]


@pytest.mark.parametrize(("method", "limit", "ok"), [(0, 4.4, 0), (0, 4.5, 1), (1, 2.8, 0), (1, 4.5, 1)])
def test_a_limit_below_the_detectable_size_is_named(limit, ok, method):
    """With σ = 1 mm, α = 0.001 and a power of 80 %, Baarda's λ₀ is 19.66 in the plane: 4.43 mm.

    The two-sigma rule finds nothing under 2·σP = 2.83 mm.
    """
    log = Log()
    result = check(log, MODEL=NONE_2D, METHOD=method, SOURCE_SIGMA=1, TARGET_SIGMA=0, ALARM_LIMIT=limit)
    assert set(column(result["DISPLACEMENTS"], "limit_ok")) == {ok}
    assert ("not accurate enough to check their limit" in log.warned) == (not ok)


def test_poor_heights_do_not_spoil_the_limit_of_the_plan():
    poor = {"SOURCE_SIGMA_H": 5, "ALARM_LIMIT": 4}
    assert column(check(**poor, ALARM_LIMIT_Z=30)["DISPLACEMENTS"], "limit_ok").all()
    assert not column(check(**poor, ALARM_LIMIT_Z=15)["DISPLACEMENTS"], "limit_ok").any()
    assert not column(check(**poor)["DISPLACEMENTS"], "limit_ok").any()


def test_a_height_limit_under_a_plane_model_is_warned_of():
    log = Log()
    assert alarms(check(log, MODEL=NONE_2D, ALARM_LIMIT_Z=1)) == [None] * 5
    assert "limits for heights are not checked" in log.warned


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"WARNING_LIMIT": 5, "ALARM_LIMIT": 3}, "above the alarm limit"),
        ({"ALARM_LIMIT": 0}, "limit of 0 or less"),
        ({"ALARM_FIELD": "id"}, r"holds no number at: P0 \(P0\)"),
    ],
)
def test_bad_limits(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        check(**parameters)


def line(*shapes, crs="EPSG:25832", kind="LineString"):
    return make_layer(kind, shapes, crs, "crest", id=["a"] * len(shapes))


def along_axis(points, move, axis, crs="EPSG:25832", **parameters):
    source, target = (point_layer(xy, crs=crs) for xy in (np.add(points, move), points))
    result = analyse(source, target, AXIS=axis, **{"MODEL": NONE_2D, **parameters})
    return column(result["DISPLACEMENTS"], "chainage", "along", "across")


BEND = [[-10, 1], [40, -5], [100, 0], [104, 30], [100, 80]]  # Before, beside, on the corner, beside and beyond.


@pytest.mark.parametrize(
    "shapes",
    [["LineString(0 0, 100 0, 100 0, 100 60)"], ["LineString(100 0, 100 60)", None, "LineString(0 0, 100 0)"]],
)
def test_a_bent_axis(shapes):
    found = along_axis(BEND, [0.003, -0.004], line(*shapes), AXIS_START=1000)
    corner = np.array([-0.001, 0.007]) / np.sqrt(2)
    expected = [
        [990, 0.003, 0.004],
        [1040, 0.003, 0.004],
        [1100, *corner],
        [1130, -0.004, 0.003],
        [1180, -0.004, 0.003],
    ]
    assert_allclose(found, expected, atol=1e-9)


def test_an_arc():
    """A crest of 100 m radius runs counter-clockwise, so that outwards is to its right."""
    angles = np.radians([10, 77, 130])
    outwards = np.column_stack([np.cos(angles), np.sin(angles)])
    arc = line("CircularString(100 0, 0 100, -100 0)", kind="CircularString")
    found = along_axis(101 * outwards, 0.01 * outwards, arc)
    assert_allclose(found[:, 0], 100 * angles, atol=0.001)
    assert_allclose(found[:, 1:], [[0, 0.01]] * 3, atol=2e-6)


def test_sigmas_turn_with_the_axis():
    source = point_layer(BEND, a=[0.001] * 5, b=[0.003] * 5)
    fields = {"SOURCE_SIGMA_X": "a", "SOURCE_SIGMA_Y": "b", "TARGET_SIGMA": 0}
    result = analyse(source, BEND, MODEL=NONE_2D, AXIS=line("LineString(0 0, 100 0, 100 60)"), **fields)
    expected = [[1, 3], [1, 3], [5**0.5] * 2, [3, 1], [3, 1]]
    assert_allclose(column(result["DISPLACEMENTS"], "s_along", "s_across") * 1000, expected)


def test_right_is_right_on_a_mirrored_map():
    """Krovak has x south and y west. Of an axis that runs south, west is on the right."""
    points = np.array([[1_043_000, 743_000], [1_043_050, 743_002]])
    axis = line("LineString(1043000 743000, 1043100 743000)", crs="EPSG:5513")
    assert_allclose(along_axis(points, [0, 0.01], axis, "EPSG:5513")[:, 2], 0.01, atol=1e-9)


def test_an_axis_in_another_crs_and_points_in_degrees():
    """The axis runs north along the central meridian, where the grid's scale is 0.9996."""
    grid = np.array([[500_000, 5_800_000, 50], [500_003, 5_800_100, 50.0]])
    source, target = (
        point_layer(cct("+proj=utm +zone=32 +ellps=GRS80 +inv", xyz), crs="EPSG:4258")
        for xyz in (grid + [0.02, 0.01, 0], grid)
    )
    result = analyse(source, target, MODEL=NONE_3D, AXIS=line("LineString(500000 5799950, 500000 5800200)"))
    found = column(result["DISPLACEMENTS"], "chainage", "along", "across")
    assert_allclose(found * 0.9996, [[50, 0.01, 0.02], [150, 0.01, 0.02]], rtol=2e-5)


def test_heights_get_a_chainage_alone():
    found = along_axis(SPACE, [0, 0, 0.01], line("LineString(0 0, 300 0)"), MODEL=NONE_1D)
    assert_allclose(found[:, 0], SPACE[:, 0], atol=1e-9)
    assert np.isnan(found[:, 1:]).all()


@pytest.mark.parametrize(
    ("shapes", "message"),
    [
        (["LineString(0 0, 50 0)", "LineString(60 0, 100 0)"], "one connected line"),
        (["LineString(5 5, 5 5)"], "one connected line"),
        ([], "one connected line"),
        ([f"LineString({UTM[0]} 0, {UTM[0]} 100)"], "far from every point"),
    ],
)
def test_bad_axes(shapes, message):
    with pytest.raises(QgsProcessingException, match=message):
        along_axis(BEND, [0, 0.01], line(*shapes))


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "{}/out.gpkg"])
def test_displacements_carry_attributes(output, tmp_path):
    source = point_layer(SITE[::-1], list("HGFEDCBA"), note=list("hgfedcb") + [None], dx=range(8))
    target = saved(point_layer(SITE, list("ABCDEFGH"), note=["pillar"] * 8), tmp_path / "target.gpkg")
    carried = {"SOURCE_FIELDS": ["note", "dx"], "TARGET_FIELDS": ["note", "fid"]}
    found = rows(analyse(source, target, **carried, DISPLACEMENTS=output.format(tmp_path))["DISPLACEMENTS"])
    found.sort(key=lambda row: row["point_id"], reverse=True)  # A GeoPackage returns its rows by `fid`.
    assert [(row["point_id"], row["note"], row["dx_1"], row["note_1"]) for row in found[::7]] == [
        ("H", "h", 0, "pillar"),
        ("A", None, 7, "pillar"),
    ]
    assert found[0]["dx"] == pytest.approx(0, abs=1e-9)
    assert found[0].get("fid_1", found[0]["fid"]) == 8


def levelling_line(tmp_path, heights, name):
    """A line from a held benchmark, with 0.3 mm a leg. Return it as a table, and the file of its matrix."""
    count = len(heights)
    matrix = 0.09 * np.minimum.outer(np.arange(count), np.arange(count))
    lines = [f"P{row} z " + " ".join(f"{term:.6f}" for term in matrix[row, : row + 1]) for row in range(count)]
    (tmp_path / name).write_text("\n".join(["covariance mm2", *lines]))
    return make_layer("None", [None] * count, None, id=[f"P{row}" for row in range(count)], z=heights), tmp_path / name


@pytest.mark.parametrize(("limit", "warned"), [(0.02, False), (0.002, True)])
def test_limits_with_a_held_point(limit, warned, tmp_path):
    """Each leg is 0.4 mm longer, which is within its noise and adds up to 2.8 mm at the end of the line."""
    log, heights = Log(), 10.0 + np.arange(8)
    source, later = levelling_line(tmp_path, heights + 0.0004 * np.arange(8), "later.txt")
    target, earlier = levelling_line(tmp_path, heights, "earlier.txt")
    matrices = {"SOURCE_COVARIANCE": str(later), "TARGET_COVARIANCE": str(earlier)}
    result = analyse(source, target, log=log, MODEL=9, ALARM_LIMIT=limit, **matrices)
    assert result["UNSTABLE_COUNT"] == 0
    assert ("depend on the datum of the adjustments: P5, P6, P7." in log.warned) == warned
    assert column(result["DISPLACEMENTS"], "limit_ok")[0] == 1
