"""Limits, the legend, and the thinning of dense maps."""

import numpy as np
import pytest
from map_support import ORIGIN, View, exaggerate, planted
from qgis.core import QgsExpressionContextUtils
from sites import MOVES, SITE
from support import analyse, point_layer

from helmert_plugin.core.text import set_translator
from helmert_plugin.display.importance import map_room
from helmert_plugin.display.map import styles
from helmert_plugin.display.palette import ALARM, HEAVE, LEVEL, SETTLEMENT, VERMILION, WARNING

pytestmark = pytest.mark.usefixtures("provider")

GRID = np.mgrid[-200:200:10.0, -200:200:10.0].reshape(2, -1).T


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_each_square_keeps_its_most_important_point():
    rng = np.random.default_rng(7)
    plan = np.vstack([[0, 0], [1024, 1024], rng.uniform(0, 1024, (500, 2))])
    columns = {
        "d": rng.uniform(size=502),
        "status": rng.choice(["stable", "unstable"], 502),
        "alarm": np.eye(502)[9] * 2,
    }
    room, importance = map_room(columns, plan), columns["d"] + (columns["status"] == "unstable") + 2 * columns["alarm"]
    for side in (1024, 256, 64):
        squares = (plan * (1 - 2**-14) // side) @ [1, 100]
        best = {int(np.where(squares == square, importance, -1).argmax()) for square in squares}
        assert set(np.flatnonzero(room >= side).tolist()) == best
    assert room[9] == 1024


def test_the_epochs_of_a_point_share_its_room():
    plan = np.array([[0, 0], [1, 0], [100, 0], [np.nan, np.nan]] * 2)
    room = map_room({"d": np.arange(8.0), "status": np.array(["stable"] * 8)}, plan)
    assert room[:3].tolist() == room[4:7].tolist()
    assert room[0] < 2 < room[1] < room[2]
    assert np.isnan(room[3])


def test_the_legend_lists_only_what_occurs():
    assert legend(analyse(SITE + 0.0001, SITE)["DISPLACEMENTS"]) == ["Stable", "Confidence ellipse"]
    results = analyse(SITE + MOVES, SITE, WARNING_LIMIT=0.015)
    assert legend(results["DISPLACEMENTS"]) == ["Warning limit reached", "Unstable", "Stable", "Confidence ellipse"]
    assert legend(results["TRANSFORMED"]) == ["Unstable", "Stable"]
    assert "Not accurate enough for its limit" in legend(
        analyse(SITE + MOVES, SITE, ALARM_LIMIT=0.002)["DISPLACEMENTS"]
    )


def test_limits_are_rings_around_their_points():
    view = View(
        analyse(SITE + MOVES, SITE, WARNING_LIMIT=0.015, ALARM_LIMIT=0.04)["DISPLACEMENTS"],
        SITE.mean(0),
        2 * np.ptp(SITE, axis=0).max(),
    )
    rings = [[len(view.where(colour, view.pixel(point), 17)) > 40 for point in SITE] for colour in (ALARM, WARNING)]
    assert [np.flatnonzero(each).tolist() for each in rings] == [[4], [6]]


def test_heights_get_a_signed_scale():
    changes = np.array([-0.03, -0.012, -0.007, 0.0001, 0.007, 0.03])
    starts = ORIGIN + np.column_stack([np.arange(6) * 60 - 150, np.zeros(6)])
    status = ["unstable"] * 3 + ["stable"] + ["unstable"] * 2
    layer, movements = planted(starts, np.column_stack([np.full((6, 2), np.nan), changes]), status)
    styles.style_displacements(layer, movements)
    view, colours = View(layer, ORIGIN, 400), [*SETTLEMENT[::-1], LEVEL, HEAVE[0], HEAVE[2]]
    assert all(view.has(colour, view.pixel(start), 1) for colour, start in zip(colours, starts))
    classes = ["> +20", "+5 … +10", "-5 … +5", "-10 … -5", "-20 … -10", "≤ -20"]
    assert legend(layer)[2:] == [f"Height {each} mm" for each in classes]


@pytest.mark.parametrize(("crs", "major"), [("EPSG:2053", [-0.866, -0.5]), ("EPSG:5513", [-0.5, -0.866])])
def test_an_ellipse_has_its_true_azimuth_where_the_axes_point_west_and_south(crs, major):
    """At an azimuth of 60°, the major axis runs 0.866 to the east and 0.5 to the north."""
    ellipses = {"ell_major": [0.01] * 2, "ell_minor": [0.002] * 2, "ell_azim": [60.0] * 2}
    layer, movements = planted([[0, 0], [300, 300]], np.zeros((2, 2)), ["stable"] * 2, crs=crs, **ellipses)
    styles.style_displacements(layer, movements)
    exaggerate(layer, 1000)
    layer.setLabelsEnabled(False)
    view = View(layer, (0, 0), 40)
    assert view.inked(view.pixel(10 * np.array(major)))


def field(crs):
    """1,600 points that moved 20 mm to the east, and four neighbours among them that are in alarm."""
    alarmed = np.abs(GRID - 5).max(1) < 6
    moves = np.where(alarmed[:, None], [0, -0.03], [0.02, 0])
    layers = (point_layer(ORIGIN + GRID + each, crs=crs) for each in (moves, 0))
    return analyse(*layers, MODEL=10, ALARM_LIMIT=0.025)["DISPLACEMENTS"], ORIGIN + GRID[alarmed]


def factor_of(view):
    (caption,) = [label for label in view.labels if "exaggerated" in label]
    return float(caption.split()[-2])


@pytest.mark.slow
@pytest.mark.parametrize("crs", ["EPSG:25832", None])
def test_zooming_in_brings_the_arrows_that_had_no_room(crs):
    layer, alarms = field(crs)
    exaggerate(layer, 250)
    shares = []
    for width in (1000, 150):
        view, starts = View(layer, ORIGIN + 5, width), ORIGIN + GRID[(np.abs(GRID - [0, 40]) <= [50, 20]).all(1)]
        assert all(view.has(ALARM, view.pixel(point), 14) for point in alarms)
        assert factor_of(view) == 250
        assert 1 < len(view.labels) < 90
        layer.setLabelsEnabled(False)
        view = View(layer, ORIGIN + 5, width / 1.25)
        layer.setLabelsEnabled(True)
        shares.append(np.mean([view.has(VERMILION, view.pixel(start + [4, 0]), 1) for start in starts]))
    assert shares[0] < 0.5
    assert shares[1] == 1


@pytest.mark.slow
def test_the_automatic_exaggeration_of_a_dense_map_follows_the_zoom_and_the_caption_says_so():
    layer, alarms = field("EPSG:25832")
    automatic = float(QgsExpressionContextUtils.layerScope(layer).variable("helmert_exaggeration"))
    assert factor_of(View(layer, ORIGIN, 450)) == automatic
    factor = factor_of(View(layer, ORIGIN, 40))
    assert factor <= automatic / 5
    layer.setLabelsEnabled(False)
    view = View(layer, ORIGIN, 40)
    start = view.pixel(alarms[0])
    assert view.tip(VERMILION, start, 100) - start == pytest.approx([0, 0.03 * factor * 25], abs=4)


def test_a_jump_is_labelled_as_a_jump_and_not_by_its_velocity():
    starts, moves = ORIGIN + np.array([[0, 0], [200, 0], [0, 200]]), np.full((3, 2), [0.0008, 0])
    jumps = {"jump": [0.04, 0.02, np.nan], "moving": [0, 1, 1]}
    layer, movements = planted(starts, moves, ["unstable"] * 3, prefix="v", **jumps)
    styles.style_velocities(layer, movements)
    expected = {"P0\njump 40.0 mm", "P1\njump 20.0 mm\n0.80 mm/year", "P2\n0.80 mm/year"}
    assert expected <= set(View(layer, ORIGIN + 100, 400).labels)


def test_labels_follow_the_decimal_mark():
    set_translator(lambda text: "0,5" if text.startswith("0.5 (") else text)
    try:
        layer = analyse(SITE + MOVES, SITE)["DISPLACEMENTS"]
    finally:
        set_translator(None)
    assert "P4\n50,0 mm" in View(layer, SITE.mean(0), 2 * np.ptp(SITE, axis=0).max()).labels
