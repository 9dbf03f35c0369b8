"""The map, drawn by QGIS and measured in pixels against planted movements."""

import re

import numpy as np
import pytest
from map_support import DPI, ORIGIN, Picture, View, exaggerate, planted, reproject, series, when
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsSymbolLayerUtils,
)
from qgis.PyQt.QtCore import QRectF, QSize
from support import point_layer

from helmert_plugin.core.text import set_translator
from helmert_plugin.display.map import styles
from helmert_plugin.display.palette import BLUE, GREY, HEAVE, INK, SETTLEMENT, VERMILION, WHITE

pytestmark = pytest.mark.usefixtures("qgis_app")

GRID = np.array([[0.0, 0.0], [-150, -150], [150, -150], [150, 150], [-150, 120]])
STARTS = ORIGIN + GRID
STATUS = ["unstable", "stable", "stable", "stable", "untested"]
MOVES = np.array([[0.012, -0.016], [0.001, 0], [0, 0.001], [0, 0], [0.001, 0.001]])
TIP = ORIGIN + 2000 * MOVES[0]  # 2000 is the round factor that makes 20 mm about a seventh of 300 m.
GREEN, PURPLE = HEAVE[-1], SETTLEMENT[-1]
UP_AND_DOWN = np.column_stack([MOVES, [0.015, -0.015, 0, 0, 0]])
ELLIPSES = {"ell_major": [0.005] * 5, "ell_minor": [0.002] * 5, "ell_azim": [60.0] * 5}


def styled(moves=MOVES, status=STATUS, starts=STARTS, **options):
    layer, movements = planted(starts, moves, status, **options)
    styles.style_displacements(layer, movements)
    return layer


def assert_arrow(picture, start, tip, colour=VERMILION):
    """The last few pixels of a sharp tip are blended with the paper."""
    found = picture.tip(colour, start)
    direction = (tip - start) / np.hypot(*(tip - start))
    assert np.hypot(*(found - (tip - 2 * direction))) < 2.5


def assert_reference(view, pixels_per_metre, factor, row=0, words="exaggerated"):
    (caption,) = [label for label in view.labels if words in label]
    millimetres = float(caption.split()[0])
    assert re.fullmatch(r"(0\.0*)?[125]0*", caption.split()[0])
    assert row or f" {factor} " in caption
    assert view.reference_length(row) == pytest.approx(millimetres / 1000 * factor * pixels_per_metre, abs=2.5)


@pytest.mark.parametrize("rotation", [0, 30, 90, -110])
def test_arrow_and_reference_on_a_turned_canvas(rotation):
    view = View(styled(), ORIGIN, 500, rotation=rotation)
    assert_arrow(view, view.pixel(ORIGIN), view.pixel(TIP))
    assert_reference(view, 2, 2000)


def test_reference_stays_in_view_at_45_degrees():
    assert "20 mm, exaggerated 2000 times" in View(styled(), ORIGIN, 500, rotation=45).labels


@pytest.mark.parametrize(("typed", "factor"), [("7500", 7500), ("500.0", 500), ("", 2000), ("-5", 2000), ("x", 2000)])
def test_one_variable_scales_arrow_ellipse_and_reference(typed, factor):
    layer = styled(**ELLIPSES)
    assert QgsExpressionContextUtils.layerScope(layer).variable("helmert_exaggeration") == "2000"
    exaggerate(layer, typed)
    view = View(layer, ORIGIN, 400)
    assert_arrow(view, view.pixel(ORIGIN), view.pixel(ORIGIN + factor * MOVES[0]))
    assert_reference(view, 2.5, factor)
    layer.setLabelsEnabled(False)
    view = View(layer, STARTS[3], 100)
    assert view.inked(view.pixel(STARTS[3] + factor * 0.005 * np.array([np.sin(np.pi / 3), 0.5])))
    assert view.inked(view.pixel(STARTS[3] + factor * 0.002 * np.array([-0.5, np.sin(np.pi / 3)])))
    assert not any(re.search(r"\d", item.label()) for item in layer.renderer().legendSymbolItems())


@pytest.mark.parametrize(("crs", "width"), [("EPSG:3857", 800), ("EPSG:25835", 500), ("EPSG:4326", 0.007)])
def test_another_project_crs(crs, width):
    def mapped(point):
        return reproject(point, "EPSG:25832", crs)

    view = View(styled(), mapped(ORIGIN), width, crs=crs)
    start = view.pixel(mapped(ORIGIN))
    assert_arrow(view, start, view.pixel(mapped(TIP)))
    east, north = (np.hypot(*(view.pixel(mapped(ORIGIN + step)) - start)) for step in np.eye(2))
    assert_reference(view, north, 2000)
    assert any("east–west" in label for label in view.labels) == (crs == "EPSG:4326")
    if crs == "EPSG:4326":
        assert_reference(view, east, 2000, row=1, words="east–west")


@pytest.mark.parametrize(("crs", "unit"), [(None, None), ("EPSG:2263", 1200 / 3937), ("EPSG:4978", 1.0)])
def test_layers_without_crs_in_feet_or_geocentric(crs, unit):
    metres = unit or 1
    view = View(styled(MOVES / metres, starts=GRID / metres, crs=crs, unit=unit), (0, 0), 500 / metres)
    assert_arrow(view, view.pixel((0, 0)), view.pixel(2000 * MOVES[0] / metres))
    assert_reference(view, 2, 2000)
    assert "P0\n20.0 mm" in view.labels


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4807", "EPSG:3857", "EPSG:25835", "EPSG:2263"])
def test_values_on_the_ground_after_a_geocentric_fit(crs):
    """On its central meridian a UTM grid has true north, and true lengths to 0.04 %."""
    ground, origin = ("EPSG:32618", np.array([5e5, 4.5e6])) if crs == "EPSG:2263" else ("EPSG:25832", ORIGIN)
    starts, ends = ([reproject(p, ground, crs) for p in origin + GRID + moves] for moves in (0, MOVES))
    layer = styled(starts=starts, ends=ends, crs=crs, span=300, **ELLIPSES)
    view = View(layer, origin, 500, crs=ground)
    assert_arrow(view, view.pixel(origin), view.pixel(origin + 2000 * MOVES[0]))
    assert_reference(view, 2, 2000)
    layer.setLabelsEnabled(False)
    view = View(layer, origin + GRID[3], 40, crs=ground)
    for azimuth, axis in ((60, 10), (150, 4), (240, 10), (330, 4)):
        direction = np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        assert view.inked(view.pixel(origin + GRID[3] + axis * direction))


def test_reference_is_drawn_above_the_network_where_the_view_is_unknown():
    custom = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=9 +x_0=400000 +k=0.9996 +ellps=GRS80")
    for view in (
        View(styled(), ORIGIN, 500, variables=False),
        View(styled(), ORIGIN - [100_000, 0], 500, crs=custom),
    ):
        assert "20 mm, exaggerated 2000 times" in view.labels
        assert np.count_nonzero(view.rgb[152].max(axis=1) < 200) == pytest.approx(80, abs=2.5)


def printed(layer, centre, size, rotation=0, crs=None, legend=False):
    """An A4 page that is all map, with a legend over its top left if wanted."""
    project = QgsProject()
    project.addMapLayer(layer)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    item = QgsLayoutItemMap(layout)
    item.attemptSetSceneRect(QRectF(0, 0, 297, 210))
    item.setCrs(QgsCoordinateReferenceSystem(crs) if crs else layer.crs())
    item.setLayers([layer])
    item.zoomToExtent(QgsRectangle(*(centre - size / 2), *(centre + size / 2)))
    item.setMapRotation(rotation)
    layout.addLayoutItem(item)
    if legend:
        key = QgsLayoutItemLegend(layout)
        key.setLinkedMap(item)
        layout.addLayoutItem(key)
    return Picture(QgsLayoutExporter(layout).renderPageToImage(0, QSize(), DPI))


@pytest.mark.parametrize(("crs", "size"), [("EPSG:25832", 20), ("EPSG:25832", 2e5), ("EPSG:4326", 0.001)])
def test_a_printed_legend_shows_each_symbol_once_at_any_scale(crs, size):
    layer = styled(UP_AND_DOWN)
    page = printed(layer, np.zeros(2), np.full(2, size), crs=crs, legend=True)  # The network is off the page.
    rows = []
    for colour in (VERMILION, BLUE, GREEN, PURPLE):
        pixels = page.where(colour)
        assert 40 < len(pixels) < 300
        assert np.ptp(pixels[:, 1]) < 25
        rows.append(pixels[:, 1].mean())
    assert rows == sorted(rows)


@pytest.mark.parametrize("rotation", [0, 90, 45])
def test_print_layout(rotation):
    layer = styled()
    exaggerate(layer, 4000)
    page = printed(layer, ORIGIN, np.array([297, 210]) * 2, rotation)
    centre = np.array([297, 210]) * 2.5
    turned = complex(MOVES[0, 0], -MOVES[0, 1]) * np.exp(1j * np.radians(rotation)) * 4000 * 2.5
    assert_arrow(page, centre, centre + [turned.real, turned.imag])
    assert page.reference_length() == pytest.approx(0.02 * 4000 * 2.5, abs=2.5)


def test_statuses_differ_in_shape_and_object_points_are_hollow():
    layer = styled(np.zeros((5, 2)), datum=[1, 1, 0, 1, 1])
    layer.setLabelsEnabled(False)
    view = View(layer, ORIGIN, 400)
    filled = []
    for row, colour in ((0, VERMILION), (1, BLUE), (4, GREY)):
        centre = view.pixel(STARTS[row])
        pixels = view.where(colour, centre, 40)
        assert pixels.mean(axis=0) == pytest.approx(centre, abs=1)  # No move, so no arrow head.
        assert view.has(colour, centre, 1)
        filled.append(len(pixels) / np.prod(np.ptp(pixels, axis=0) + 1))
    assert filled[0] < 0.65 < filled[1] < 0.92 < filled[2]  # A diamond, a disc and a square in their boxes.
    assert view.has(WHITE, view.pixel(STARTS[2]), 1)
    assert view.has(BLUE, view.pixel(STARTS[2]), 6)


def test_a_short_arrow_does_not_stick_out_backwards():
    layer = styled(np.array([[0.0002, 0]] + [[0.01, 0]] * 4))
    exaggerate(layer, 2000)
    view = View(layer, ORIGIN, 400)
    assert view.where(VERMILION).mean(axis=0) == pytest.approx(view.pixel(ORIGIN), abs=0.7)


def test_labels_keep_ids_as_text():
    labels = View(styled(point_id=["007", "67.150", "O'Neil", "1e3", "0"]), ORIGIN, 500).labels
    assert labels == sorted(["007\n20.0 mm", "67.150", "O'Neil", "1e3", "0", "20 mm, exaggerated 2000 times"])


def test_a_label_keeps_off_its_height_column():
    moves = np.column_stack([[0] * 5, [-0.02, 0, 0, 0, 0], [0.02, 0, 0, 0, 0]])
    view = View(styled(moves), ORIGIN, 500)
    assert all(view.has(GREEN, view.pixel(ORIGIN) - [0, rise], 1) for rise in range(15, 70))


def test_a_blunder_is_cut_and_marked_until_it_fits():
    moves = MOVES.copy()
    moves[1] = [1.25, 0]
    layer = styled(moves, ["unstable", "unstable", *STATUS[2:]])
    view = View(layer, ORIGIN, 500)
    start = view.pixel(STARTS[1])
    assert view.has(VERMILION, view.pixel(TIP), 4)
    tip = view.tip(VERMILION, start, 250)
    assert 80 < tip[0] - start[0] < 150
    assert view.has(INK, (start + tip) / 2, 6)
    assert "P1\n1250.0 mm" in view.labels

    exaggerate(layer, 40)
    view = View(layer, ORIGIN, 500)
    assert view.tip(VERMILION, start, 250) == pytest.approx(start + [98, 0], abs=2)
    assert not view.has(INK, start + [50, 0], 10)


@pytest.mark.parametrize("rotation", [0, 130])
@pytest.mark.parametrize("plane", [0.0, np.nan])
def test_heights_stand_upright_on_the_page(rotation, plane):
    moves = np.column_stack([np.full((5, 2), plane), [-0.02, 0.015, 0, 0, 0]])
    view = View(styled(moves, ["unstable", "unstable", *STATUS[2:]]), ORIGIN, 600, rotation=rotation)
    for row, colour, drop in ((0, PURPLE, 40), (1, GREEN, -30)):
        start = view.pixel(STARTS[row])
        assert_arrow(view, start, start + [0, drop * 1000 / 600], colour)
    assert_reference(view, 1000 / 600, 2000)
    in_plan = "" if np.isnan(plane) else "0.00 mm\n"
    assert {f"P0\n{in_plan}▼ 20.0 mm", f"P1\n{in_plan}▲ 15.0 mm"} <= set(view.labels)


def test_z_of_a_geocentric_layer_is_not_called_up():
    layer = styled(UP_AND_DOWN, crs="EPSG:4978")
    legend = [item.label() for item in layer.renderer().legendSymbolItems()]
    assert "Z > +10 mm" in legend
    assert not any("Height" in label for label in legend)


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:25833"])
def test_arrows_enter_from_outside_the_view(crs):
    starts, moves = np.vstack([STARTS, ORIGIN - [0, 100]]), np.vstack([MOVES, [0.02, 0]])
    layer = styled(moves, [*STATUS, "unstable"], starts)
    view = View(layer, reproject(ORIGIN, "EPSG:25832", crs) + [115, -100], 200, crs=crs)
    for row in (0, 5):
        start, tip = (view.pixel(reproject(starts[row] + k * moves[row], "EPSG:25832", crs)) for k in (0, 2000))
        assert start[0] < 0
        assert np.hypot(*(view.tip(VERMILION, start, 230) - tip)) < 4
    assert len(view.where(VERMILION)) < 1500  # Two arrows, and nothing that joins them.


def test_a_large_layer_keeps_its_reference_arrow_at_any_zoom():
    starts = ORIGIN + np.mgrid[-150:150:5, -150:150:5].reshape(2, -1).T
    layer = styled(np.full((len(starts), 2), 0.001), ["stable"] * len(starts), starts)
    exaggerate(layer, 1000)
    for width in (500, 12):
        assert sum("exaggerated 1000 times" in label for label in View(layer, ORIGIN, width).labels) == 1


def test_velocities_are_per_year_and_unsteady_points_are_boxed():
    layer, movements = planted(STARTS, MOVES, STATUS, prefix="v", steady=[1, 0, 1, None, 1])
    styles.style_velocities(layer, movements)
    view = View(layer, ORIGIN, 500)
    assert_arrow(view, view.pixel(ORIGIN), view.pixel(TIP))
    assert {"P0\n20.0 mm/year", "P1\n1.0 mm/year", "20 mm/year, exaggerated 2000 times"} <= set(view.labels)
    layer.setLabelsEnabled(False)
    view = View(layer, ORIGIN, 500)
    assert [view.has(INK, view.pixel(start) - [13, 13]) for start in STARTS] == [False, True, False, False, False]


def test_the_reference_arrow_of_velocities_leaves_the_top_corner_to_displacements():
    layer, movements = planted(STARTS, MOVES, STATUS, prefix="v")
    styles.style_velocities(layer, movements)
    view = View(layer, ORIGIN, 500)
    assert view.reference_length() == 0
    assert view.has(INK, near=(60, 917))


@pytest.mark.parametrize(
    ("instant", "epoch"),
    [
        ("2020-06-01T00:00:00", 0),
        ("2021-05-31T23:59:59", 0),
        ("2021-06-01T00:00:00", 1),
        ("2021-06-01T12:00:00", 1),
        ("2022-05-31T00:00:00", 1),
    ],
)
@pytest.mark.parametrize("centre", [ORIGIN, ORIGIN + [205, 0]])
def test_a_series_shows_one_epoch_at_an_instant(instant, epoch, centre):
    layer, movements, tips = series()
    styles.style_series_displacements(layer, movements)
    view = View(layer, centre, 400, time=when(instant))
    assert [view.has(VERMILION, view.pixel(tip), 4) for tip in tips] == [epoch == 0, epoch == 1]


def test_a_series_without_a_time_names_the_epoch_of_each_arrow():
    layer, movements, tips = series()
    styles.style_series_displacements(layer, movements)
    view = View(layer, ORIGIN, 400)
    assert all(view.has(VERMILION, view.pixel(tip), 5) for tip in tips)
    assert {"P0 (2020)\n20.0 mm", "P0 (2021)\n20.0 mm"} <= set(view.labels)


def test_transformed_is_drawn_by_status():
    layer = point_layer(STARTS[:4], hm_status=["stable", "unstable", "untested", "unmatched"], hm_sx=[0.001] * 4)
    styles.style_transformed(layer)
    view = View(layer, ORIGIN, 400)
    assert all(view.has(colour, view.pixel(at)) for at, colour in zip(STARTS, (BLUE, VERMILION, GREY, INK)))


def test_legend_patches_show_their_own_colour_only():
    layer = styled(UP_AND_DOWN)
    patches = {
        item.label(): Picture(QgsSymbolLayerUtils.symbolPreviewPixmap(item.symbol(), QSize(32, 32)).toImage())
        for item in layer.renderer().legendSymbolItems()
    }
    colours = {"Unstable": VERMILION, "Stable": BLUE, "Height > +10 mm": GREEN, "Height ≤ -10 mm": PURPLE}
    for name, own in colours.items():
        assert [colour for colour in colours.values() if len(patches[name].where(colour))] == [own]


def test_translated_text_is_quoted():
    set_translator(lambda text: f"l'{text}\\")
    try:
        layer = styled()
    finally:
        set_translator(None)
    assert "P0\nl'20.0 mm\\" in View(layer, ORIGIN, 500).labels
