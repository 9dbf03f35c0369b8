"""The HTML reports."""

import re

import numpy as np
import papers
import pytest
from epochs import epochs_layer, movement, series
from planted import MODELS, survey
from report_support import Page, report
from sites import MOVES, SITE, with_plan
from support import Log, make_layer, point_layer

from helmert_plugin.core.text import set_translator

pytestmark = pytest.mark.usefixtures("provider")


def test_the_verdict_comes_first_and_the_rest_in_order(tmp_path):
    page = report(tmp_path, [*(SITE + MOVES), [1, 1]], SITE)
    parts = [
        "Unstable points: 2 of 8.|P4 (50.0 mm), P6 (20.0 mm)",
        "enlarged",
        "Inputs and settings",
        "M = s · R(θ)",
        "Scale s|1.0000000000",
        "√(vᵀPv / f)",
        "f = 2 · n − u = 2 · 6 − 4|8",
        "before any removal: Global test failed",
        "were kept: Global test passed",
        "Steps of the search",
        "P4|unstable|removed|30.0|-40.0|50.0|143|",
        "Transformed coordinates",
        "Unmatched in “points” (1): P8",
        "+proj=affine",
        "4 × 4 matrix",
        "Warnings|",
        "Signature",
    ]
    places = [page.text.index(part) for part in parts]
    assert places == sorted(places)
    assert not [
        value
        for _, attributes in page.tags
        for key, value in attributes.items()
        if key in ("src", "href") and value[0] != "#"
    ]


def test_the_plot_is_true_to_its_reference_arrow(tmp_path):
    page = report(tmp_path, SITE + MOVES, SITE)
    arrows = re.findall(r'rotate\(([-\d.]+)\)"><path [^>]*></path><path d="M([\d.]+) 0', page.source)[1:]
    millimetres = float(re.search(r'y="26">([\d.]+) mm<', page.source)[1])
    (turns, lengths), reference = np.array(arrows[:-1], float).T, float(arrows[-1][1])
    assert lengths / reference * millimetres == pytest.approx([20, 50], rel=0.01)
    assert (turns + 90) % 360 == pytest.approx([270, 143.1], abs=0.1)


def test_gazdzickis_figures(tmp_path):
    source, target = (
        point_layer(papers.GAZDZICKI_SOURCE, m=papers.GAZDZICKI_SOURCE_SIGMA),
        point_layer(papers.GAZDZICKI_TARGET, m=papers.GAZDZICKI_TARGET_SIGMA),
    )
    page = report(tmp_path, source, target, name="fit", SOURCE_SIGMA_X="m", TARGET_SIGMA_X="m")
    assert f"√(vᵀPv / f)|{1.168**0.5:.3f}" in page.text
    assert "Points in the fit: 4. RMS of the residuals" in page.text


def test_users_text_stays_text(tmp_path):
    nasty = "<script>alert('x')</script>&amp;\"{0}"
    ids = [f"{nasty}{row}" for row in range(8)]
    page = report(
        tmp_path,
        point_layer(SITE + MOVES, ids, name=nasty),
        point_layer(SITE[:7], ids[:7]),
        DATUM="id <> '<b>'",
        CLIENT=nasty,
    )
    assert not {"script", "b"} & {tag for tag, _ in page.tags}
    assert f"{nasty}4 (50.0 mm)" in page.text
    assert f"Later epoch|{nasty}|" in page.text


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("model", MODELS)
def test_no_figure_is_garbled(model, method, tmp_path):
    source, target, _ = survey(model, np.random.default_rng(80), 12, 2)
    page = report(tmp_path, with_plan(source), with_plan(target), MODEL=MODELS.index(model), METHOD=method)
    assert not re.search(r"\b(nan|inf|np\.\w+)\b|>None<", page.source)
    assert "P11|" in page.text


def test_a_large_network_gives_a_small_report_that_says_what_it_left_out(tmp_path):
    source, target, _ = survey("similarity", np.random.default_rng(81), 20_000, 2000)
    page = report(tmp_path, source, target[:19_000], TRANSFORMED=None, DISPLACEMENTS=None)
    assert len(page.source) < 700_000
    assert "Only 500 of 19000 are shown" in page.text
    assert "and 500 more" in page.text


def test_the_series_has_a_chart_with_bands_for_each_moved_point(tmp_path):
    page = Page(series(epochs_layer(movement(), {(0, 0), (3, 1)}), REPORT=str(tmp_path / "r.html"))["REPORT"])
    assert "Unstable points: 3 of 12." in page.text
    assert "P1| · jump" in page.text
    assert [tag for tag, _ in page.tags].count("polygon") == 3 * 2
    assert not re.search(r"\b(nan|inf)\b|>None<", page.source)


def test_the_head_names_the_job(tmp_path):
    names = {"PROJECT": "Weir 2", "CLIENT": "Water board", "AUTHOR": "Survey office"}
    page = report(tmp_path, SITE + MOVES, SITE, SOURCE_DATE="2025-05-13", TARGET_DATE="2018-05-15", **names)
    head = page.text[: page.text.index("Unstable points")]
    assert "Project|Weir 2|Client|Water board|Author|Survey office|" in head
    assert "Later epoch|2025-05-13 · points|Reference epoch|2018-05-15 · points|" in head


def turned(points, degrees):
    return (((points - points.mean(0)) @ [1, 1j]) * np.exp(1j * np.radians(degrees))).view(float).reshape(-1, 2)


def test_the_translation_is_that_of_the_centroid(tmp_path):
    """A shift that is the mean of n differences has the sigma s/√n, wherever the origin lies."""
    target = SITE - SITE.mean(0) + [5e5, 5.6e6]
    noise = np.random.default_rng(3).normal(0, 0.01, SITE.shape)
    source = turned(target, 0.01) + target.mean(0) - [0.25, -0.5] + noise - noise.mean(0)
    page = report(tmp_path, source, target, name="fit", SOURCE_SIGMA=None, TARGET_SIGMA=None)
    sigma0 = float(re.search(r"/ f\)\|([\d.]+)", page.text)[1])
    assert f"Translation tx at the centroid|0.2500|{sigma0 / 8**0.5:.4f}|" in page.text
    assert "Translation ty at the centroid|-0.5000|" in page.text


def test_angles_in_gon(tmp_path):
    log = Log()
    page = report(tmp_path, turned(SITE + MOVES, -90), SITE, log=log, ANGLE_UNIT=1)
    assert "|100.00000000 gon|" in page.text
    assert "|30.0|-40.0|50.0|159|" in page.text  # 143.13°
    assert "100.00000000 gon" in log.text
    assert "°" not in page.text + log.text


def test_small_angles_in_space_are_in_milligon(tmp_path):
    heights = np.arange(8.0) % 3 * 10
    source, target = (np.column_stack([turned(SITE, angle), heights]) for angle in (-0.0009, 0))
    assert "rz, position vector|1.00000 mgon|" in report(tmp_path, source, target, MODEL=5, ANGLE_UNIT=1).text


def test_numbers_follow_the_decimal_mark_but_names_and_proj_do_not(tmp_path):
    set_translator(lambda text: "0,5" if text.startswith("0.5 (") else text)
    try:
        ids, log = [f"1.{row}" for row in range(8)], Log()
        page = report(tmp_path, point_layer(SITE + MOVES, ids), point_layer(SITE, ids), log=log, ALARM_LIMIT=0.0255)
    finally:
        set_translator(None)
    assert "1.4 (50,0 mm)" in page.text
    assert "1.4 (50,0 mm)" in log.text
    assert "+s11=1.0" in page.text or "+s11=0.99" in page.text
    assert set(re.findall(r"\d+\.\d+", page.text[: page.text.index("PROJ string")])) == set(ids)


def test_the_transformed_coordinates_include_points_with_no_partner(tmp_path):
    page = report(tmp_path, np.vstack([SITE, [12.5, 34.25]]) - [1000, 2000], SITE, name="fit")
    assert "|P8|12.5000|34.2500|" in page.text[page.text.index("Transformed coordinates") :]


@pytest.mark.parametrize("method", range(4))
def test_a_fit_never_speaks_of_movement(method, tmp_path):
    log = Log()
    page = report(tmp_path, point_layer(SITE + MOVES, crs=None), SITE, name="fit", log=log, METHOD=method)
    text = page.text[: page.text.index("|Warnings|")].replace("Search for moved points", "")
    assert "vx [mm]" in text
    assert not re.search(r"(?i)\bmove|displace|stable|epoch", text)
    assert not re.search(r"(?i)\bmove|displace|stable", "".join(log.infos[:-1]))


def test_hausbrandts_corrections_undo_the_residuals(tmp_path):
    page = report(tmp_path, SITE + MOVES, SITE, name="fit", RESIDUALS=1)
    residual = re.search(r"\|P4\|[^|]+\|in the fit\|([^|]+)\|([^|]+)\|", page.text).groups()
    correction = re.search(r"cx \[mm\].*?\|P4\|([^|]+)\|([^|]+)\|", page.text, re.DOTALL).groups()
    assert np.array(correction, float) == pytest.approx(-np.array(residual, float))
    assert "leave-one-out errors is" in page.text
    assert "lack Hausbrandt's correction" in page.text


def levelling(heights):
    return make_layer("None", [None] * len(heights), None, id=list("ABCDEF"), z=heights)


def test_a_levelling_has_signed_bars_and_no_plan(tmp_path):
    heights = 50.0 + np.arange(6)
    page = report(tmp_path, levelling(heights + [0, 0, 0, 0, -0.02, 0.01]), levelling(heights), MODEL=9)
    assert "E (-20.0 mm), F (+10.0 mm)" in page.text
    assert [tag for tag, _ in page.tags].count("svg") == 1
    bars = [each for tag, each in page.tags if tag == "rect" and each["fill"] != "none"]
    (zero, _), (sunk, depth), (risen, rise) = ((float(bars[i]["y"]), float(bars[i]["height"])) for i in (0, 4, 5))
    assert (sunk, risen + rise, depth / rise) == pytest.approx((zero, zero, 2), abs=0.11)


def test_points_with_a_plan_or_a_height_alone(tmp_path):
    target = np.column_stack([SITE, 100 + np.arange(8.0)])
    source = target + np.random.default_rng(4).normal(0, 0.001, target.shape)
    target[1, 2] = np.nan
    page = report(tmp_path, source, target, name="fit", MODEL=15)
    assert re.search(r"\|P1\|fits\|in the fit\|[-\d.]+\|[-\d.]+\|–\|[\d.]+\|", page.text)
    assert not re.search(r"\bnan\b|– mm", page.source)


def polylines(page):
    return [
        np.array([pair.split(",") for pair in each["points"].split()], float)
        for tag, each in page.tags
        if tag == "polyline"
    ]


def test_a_profile_is_true_to_the_planted_movement(tmp_path):
    chainage, right = np.array([0, 10, 30, 60, 100.0]), np.array([0, 0.01, 0.02, -0.005, 0])
    target = np.column_stack([np.zeros(5), chainage])[::-1]
    axis = make_layer("LineString", ["LineString (0 0, 0 100)"], name="axis")
    page = report(tmp_path, target + np.column_stack([right, np.zeros(5)])[::-1], target, MODEL=10, AXIS=axis)
    across, along = polylines(page)
    assert (across[:, 0] - across[0, 0]) / np.ptp(across[:, 0]) == pytest.approx(chainage / 100, abs=0.001)
    assert (across[0, 1] - across[:, 1]) / np.ptp(across[:, 1]) == pytest.approx(right / 0.025, abs=0.005)
    assert np.ptp(along[:, 1]) == 0
    assert "|P2|30.00|0.0|1.4|+20.0|1.4|" in page.text


@pytest.mark.parametrize(("crs", "south"), [("EPSG:25832", [0, -1]), ("EPSG:2053", [0, 1]), ("EPSG:5513", [1, 0])])
def test_the_plan_has_north_up_whatever_way_the_axes_point(crs, south, tmp_path):
    moves = np.zeros((8, 2))
    moves[4] = 0.05 * np.array(south)
    page = report(tmp_path, point_layer(SITE + moves, crs=crs), point_layer(SITE, crs=crs))
    north, move, _ = np.array(re.findall(r'rotate\(([-\d.]+)\)"><path', page.source), float)
    assert (north, move) == pytest.approx((-90, 90), abs=0.1)


def test_a_dense_plan_thins_its_arrows_but_keeps_every_alarm(tmp_path):
    target = np.random.default_rng(5).uniform(0, 500, (2000, 2))
    source = target + 0.02
    source[np.argsort(np.hypot(*(target - 250).T))[:30]] += 0.02
    page = report(tmp_path, source, target, MODEL=10, ALARM_LIMIT=0.05)
    plan = page.source[page.source.index("<svg") : page.source.index("</svg>")]
    assert plan.count('r="8.5"') == 30 + 1  # And one in the legend.
    assert 100 < plan.count("rotate(") < 1000
