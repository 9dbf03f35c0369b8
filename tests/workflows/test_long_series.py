"""helmert:series on monitoring data: its fields, its log and its report."""

import re
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from epochs import SITE, epochs_layer, movement, series
from numpy.testing import assert_allclose
from planted import UTM
from qgis.core import QgsProcessingException
from support import Log, cct, column, flagged, make_layer, opened, point_layer, rows, run

from benchmarks.monitored import DAYS, MONTHS, errors, hector_results, iso_time, station
from helmert_plugin.display.report.date_axis import date_ticks

pytestmark = pytest.mark.usefixtures("provider")

CASES = Path(__file__).parents[1] / "data" / "cases"
DATES = [str(np.datetime64("2020-01-01") + day) for day in range(len(DAYS))]


def by_id(output):
    return {row["point_id"]: row for row in rows(output)}


def imported(name):
    return run("import", INPUT=str(CASES / name), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]


def lead(path):
    return re.search(r'<p class="lead">(.*?)</p>', Path(path).read_text(encoding="utf-8"))[1]


def test_a_daily_series_leads_with_a_jump_on_its_last_day(tmp_path):
    moves, log = errors(np.random.default_rng(88), DAYS[:120], 12, "white") / 5, Log()
    moves[-1, 3] += [0.024, 0.032]
    moves[50, 7] += [0.03, 0]
    moves[80:, 9] += [0, -0.015]
    layer = epochs_layer(moves, labels=DATES[:120])
    result = series(layer, log, SIGMA=0.0002, REPORT=str(tmp_path / "r.html"), WARNING_LIMIT=0.01, ALARM_LIMIT=0.02)
    assert re.match(
        r"Unconfirmed jump in the last epoch: P3 moved (39|40)\.\d mm at 2020-04-29\.", lead(result["REPORT"])
    )
    assert "mm/year" not in log.text
    points = by_id(result["VELOCITIES"])
    assert [points["P3"][name] for name in ("total", "last", "jump")] == pytest.approx([0.04] * 3, abs=0.001)
    assert [points["P9"][name] for name in ("total", "last", "jump")] == pytest.approx([0.015, 0, 0.015], abs=0.001)
    names = ("trend", "moving", "jump_at", "first_move", "jump_last", "outliers", "alarm", "in_fit")
    assert [[points[point][name] for name in names] for point in ("P3", "P7", "P9")] == [
        ["jump", 0, "2020-04-29", "2020-04-29", 1, 0, 2, 1],
        ["steady", 0, None, None, 0, 1, 0, 1],
        ["jump", 0, "2020-03-21", "2020-03-21", 0, 0, 1, 0],
    ]
    assert (result["UNSTABLE_COUNT"], result["WARNING_COUNT"], result["ALARM_COUNT"]) == (2, 1, 1)
    (marked,) = (row for row in rows(result["DISPLACEMENTS"]) if row["outlier"])
    assert (marked["point_id"], marked["epoch"], marked["in_fit"]) == ("P7", "2020-02-20", 0)
    assert marked["dx"] == pytest.approx(0.03, abs=0.001)
    assert "an annual wave for 0, a semi-annual wave for 0, known jumps for 0 and found jumps for 2" in log.text
    assert "White and flicker noise is estimated for 12 points" in log.text
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert (page.count("dy [mm]</text>"), page.count(">2020-03</text>")) == (2, 2)
    assert not re.search(r"\b(nan|inf)\b|>None<", page)


def test_no_movement_comes_with_what_could_have_been_missed(tmp_path):
    moves, log = errors(np.random.default_rng(89), MONTHS, 12, "white"), Log()
    moves[:, 0, 0] += 0.008 * np.sin(2 * np.pi * MONTHS)
    moves[0, 5] += [0, 0.05]
    result = series(epochs_layer(moves, labels=MONTHS.tolist()), log, REPORT=str(tmp_path / "r.html"))
    assert re.match(r"No movement was found\..* up to \d+\.\d mm could have been missed", lead(result["REPORT"]))
    assert by_id(result["VELOCITIES"])["P0"]["annual"] == pytest.approx(0.008, abs=0.0006)
    assert re.search(r"Its amplitude: P0 \([78]\.\d mm\)\.", log.text)
    assert re.search(r"their model stands in for it: P5 \([45]\d\.\d mm\)", log.warned)


@pytest.mark.parametrize(
    ("parameters", "text"),
    [
        ({"NOISE": 1}, "as the sigmas state is assumed for 12"),
        ({"SEASONAL": 1}, "annual wave for 0"),
        ({"JUMPS": "2022-03-15; 2030"}, "known jumps for 12"),
    ],
)
def test_the_choices_reach_the_model(parameters, text):
    log = Log()
    series(epochs_layer(np.zeros((30, 12, 2)), noise=0.001, labels=MONTHS[:30].tolist()), log, **parameters)
    assert text in log.text
    assert ("they are ignored: 2030" in log.warned) == ("JUMPS" in parameters)


@pytest.mark.parametrize("count", [4, 40])
def test_the_ellipse_of_a_velocity(count):
    """With no transformation, a velocity's variance is σ² / Σ(t - t̄)², and the ellipse's factor is -2·ln α."""
    years = np.repeat(MONTHS[:count], 2)
    layer = point_layer(
        np.tile(SITE[:2], (count, 1)), ["A", "B"] * count, when=years, a=[0.003, 0.001] * count, b=[0.002] * 2 * count
    )
    result = series(layer, MODEL=10, SIGMA_X="a", SIGMA_Y="b", ALPHA=0.01, NOISE=1, SEASONAL=1)
    factor = np.sqrt(-2 * np.log(0.01) / np.sum((years[::2] - years.mean()) ** 2))
    expected = [[0.003 * factor, 0.002 * factor, 90], [0.002 * factor, 0.001 * factor, 0]]
    assert_allclose(column(result["VELOCITIES"], "ell_major", "ell_minor", "ell_azim"), expected, rtol=1e-5, atol=1e-9)


def test_degrees_give_east_north_and_up_in_a_long_series():
    local = errors(np.random.default_rng(90), MONTHS, 1, "white", 3)[:, 0] * [1, 1, 5]
    local += np.outer(MONTHS - MONTHS[0], [0.01, 0.02, 0])
    local[30:, 2] -= 0.1
    operation = (
        "+proj=pipeline +step +inv +proj=topocentric +ellps=GRS80 +lon_0=9 +lat_0=50 +step +inv +proj=cart +ellps=GRS80"
    )
    (point,) = rows(
        series(point_layer(cct(operation, local), ["A"] * 60, "EPSG:4258", when=MONTHS), MODEL=11)["VELOCITIES"]
    )
    assert [point["vx"], point["vy"]] == pytest.approx([0.01, 0.02], abs=0.0006)
    assert [point["jump"], point["jump_z"]] == pytest.approx([0.1, -0.1], abs=0.01)
    assert 3 < point["svz"] / point["svx"] < 8


@pytest.mark.slow
@pytest.mark.parametrize("name", ["UTUR_2011-2017.tenv3", "HUSB_2009-2016.tenv3", "CODR.IGS08.tenv", "data_dobs.mom"])
def test_real_stations_agree_with_hector(shared, name):
    (days, places), published = station(shared / "gnss" / name), hector_results(shared / "gnss")[name]
    layer = point_layer(
        np.pad(places, ((0, 0), (3 - len(published), 0))), ["S"] * len(days), when=map(iso_time, days + 0.5)
    )
    jumps = ";".join(iso_time(float(day)) for day in published[0]["offsets_given_mjd"].split(";") if day)
    (point,) = rows(
        series(layer, MODEL=11 if len(published) == 3 else 12, SIGMA=None, JUMPS=jumps, DISPLACEMENTS=None)[
            "VELOCITIES"
        ]
    )
    for axis, row in zip("xyz"[-len(published) :], published):
        sigma = float(row["sigma_mm_yr"])
        assert 1000 * point[f"v{axis}"] == pytest.approx(float(row["trend_mm_yr"]), abs=sigma / 2)
        assert 1000 * point[f"sv{axis}"] == pytest.approx(sigma, rel=0.2)


def test_shots_with_their_own_times_make_rounds():
    log = Log()
    result = series(imported("timestamps.csv"), log, ID="point_id", EPOCH="epoch", SIGMA=0.0004, MODEL=1)
    assert (result["EPOCH_COUNT"], flagged(result["VELOCITIES"])) == (4, ["S5"])
    moves = [row["dx"] for row in rows(result["DISPLACEMENTS"]) if row["point_id"] == "S5"]
    assert moves == pytest.approx([0, 0.004, 0.008, 0.012], abs=0.001)
    assert "The 20 times of the shots were grouped into 4 rounds" in log.text


@pytest.mark.parametrize(
    ("gap", "message"), [(0, "No epoch can be tied"), (0.5, "No epoch can be tied"), (400, "single epoch")]
)
def test_round_gap_overrides_the_grouping(gap, message):
    with pytest.raises(QgsProcessingException, match=message):
        series(imported("timestamps.csv"), ID="point_id", EPOCH="epoch", ROUND_GAP=gap)


def test_round_gap_joins_the_days_of_a_campaign():
    days = [f"{year}-05-0{1 + point % 3}" for year in (2020, 2021) for point in range(12)]
    layer = point_layer(np.tile(SITE, (2, 1)), [f"P{point}" for point in range(12)] * 2, when=days)
    assert series(layer, ROUND_GAP=2 * 1440)["EPOCH_COUNT"] == 2


def test_a_levelling_gives_tables_and_signed_settlement(tmp_path):
    log, report = Log(), tmp_path / "r.html"
    result = series(
        imported("heights_wide.csv"), log, ID="point_id", EPOCH="epoch", SIGMA=0.0003, MODEL=9, REPORT=str(report)
    )
    assert flagged(result["VELOCITIES"]) == ["R3"]
    assert not any(opened(result[name]).isSpatial() for name in ("DISPLACEMENTS", "VELOCITIES"))
    assert len(rows(result["DISPLACEMENTS"])) == 11
    assert by_id(result["VELOCITIES"])["R3"]["total_z"] == pytest.approx(-0.0081, abs=0.0001)
    assert "R3 (-8.1 mm in all; -8.1 mm/year)" in report.read_text(encoding="utf-8").replace("-8.0 mm/", "-8.1 mm/")


def test_heights_come_from_a_field_and_untested_ones_are_named():
    heights = np.tile(np.arange(12.0), 3) - np.outer(range(3), np.arange(12) == 4).ravel() * 0.01
    columns = {"when": np.repeat([2020, 2021, 2022], 12), "level": heights}
    layer, log = point_layer(np.tile(SITE, (3, 1)), [f"P{point}" for point in range(12)] * 3, **columns), Log()
    assert flagged(series(layer, HEIGHT="level", MODEL=9)["VELOCITIES"]) == ["P4"]
    assert flagged(series(layer, log, HEIGHT="level")["VELOCITIES"]) == []
    assert "a settlement goes unseen" in log.warned


def test_an_axis_and_the_attributes_of_the_input(tmp_path):
    x, y = UTM[:2]
    axis = make_layer("LineString", [f"LineString ({x} {y - 10}, {x} {y + 500})"])
    result = series(
        epochs_layer(movement()), AXIS=axis, FIELDS=["when"], PROJECT="Weir 3", REPORT=str(tmp_path / "r.html")
    )
    found = rows(result["DISPLACEMENTS"])
    assert all(str(row["when"]) == row["epoch"] for row in found)
    (last,) = (row for row in found if (row["point_id"], row["epoch"]) == ("P0", "2022"))
    assert [last["chainage"], last["along"], last["across"]] == pytest.approx(
        [SITE[0, 1] + 10, -0.028, 0.021], abs=1e-5
    )
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "Weir 3" in page
    assert "<h2>Profiles</h2>" in page


@pytest.mark.parametrize("width", [284, 644])
@pytest.mark.parametrize("days", [0.002, 0.1, 0.75, 3, 20, 100, 400, 730, 3000, 40_000])
def test_a_date_axis_has_ticks_that_do_not_collide(days, width):
    first = datetime(2019, 11, 17, 23, 58)
    ticks = date_ticks(first, first + timedelta(days), width)
    places = np.array([(when - first) / timedelta(days) * width for when, _ in ticks])
    assert len(ticks) >= 1
    assert 0 <= places.min() <= places.max() <= width
    assert (np.diff(places) > 6.5 * len(ticks[0][1])).all()
