"""Many epochs, against planted movements."""

from datetime import datetime

import numpy as np
import pytest
from epochs import SITE, YEARS, epochs_layer, movement, series
from numpy.testing import assert_allclose
from planted import MODELS, UTM, exact_pair, turn
from qgis.core import QgsDateTimeRange, QgsProcessingException, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime
from sites import with_plan
from support import Log, cct, column, flagged, opened, point_layer, rows, vertices

from helmert_plugin.core import HelmertError
from helmert_plugin.core.models import choose_model
from helmert_plugin.core.series import Epoch, Survey, analyse_series
from helmert_plugin.core.settings import Settings
from helmert_plugin.inputs.dates import epoch_text, read_moments

pytestmark = pytest.mark.usefixtures("provider")


def by_id(output):
    return {row["point_id"]: row for row in rows(output)}


def found_moves(output):
    moves = np.full((len(YEARS), len(SITE), 2), np.nan)
    for row in rows(output):
        moves[int(row["epoch"]) - YEARS[0], int(row["point_id"][1:])] = row["dx"], row["dy"]
    return moves


@pytest.mark.parametrize("method", [0, 1, 2])
@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
def test_velocities_first_moves_and_trends(method, suffix, tmp_path):
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("DISPLACEMENTS", "VELOCITIES") if suffix}
    result = series(epochs_layer(movement()), METHOD=method, **outputs)
    assert_allclose(found_moves(result["DISPLACEMENTS"]), movement(), atol=1e-6)
    points = by_id(result["VELOCITIES"])
    assert sorted(flagged(result["VELOCITIES"])) == ["P0", "P1", "P2"]
    assert [points["P0"]["vx"], points["P0"]["vy"]] == pytest.approx([0.003, -0.004], abs=1e-7)
    assert [(points[name]["trend"], points[name]["steady"]) for name in ("P0", "P1", "P2", "P3")] == [
        ("steady", 1),
        ("jump", 0),
        ("acceleration", 0),
        ("steady", 1),
    ]
    assert (points["P1"]["first_move"], points["P3"]["first_move"]) == ("2019", None)
    line = np.array([[v.x(), v.y()] for v in points["P0"]["geometry"].vertices()]) - UTM[:2]
    assert_allclose(line, [SITE[0], SITE[0] + [0.003, -0.004]], atol=1e-6)
    assert (result["EPOCH_COUNT"], result["POINT_COUNT"], result["UNSTABLE_COUNT"]) == (8, 12, 3)


def test_gaps_and_late_points():
    absent = {(0, 0), (1, 0), (3, 5), (3, 6), (4, 1), *((epoch, 7) for epoch in range(7))}
    log = Log()
    result = series(epochs_layer(movement(), absent), log)
    expected = movement()
    expected[:, 0] -= expected[2, 0]
    expected[tuple(zip(*absent))] = np.nan
    assert_allclose(found_moves(result["DISPLACEMENTS"]), expected, atol=1e-6)
    points = by_id(result["VELOCITIES"])
    assert points["P0"]["v"] == pytest.approx(0.005, abs=1e-7)
    assert (points["P7"]["status"], points["P7"]["vx"], points["P1"]["first_move"]) == ("untested", None, "2020")
    assert "not in the reference epoch" in log.text


def test_another_reference():
    result = series(epochs_layer(movement(), reference=5), REFERENCE="2020")
    assert_allclose(found_moves(result["DISPLACEMENTS"]), movement() - movement()[5], atol=1e-6)
    assert by_id(result["VELOCITIES"])["P0"]["vx"] == pytest.approx(0.003, abs=1e-7)
    assert by_id(result["VELOCITIES"])["P1"]["first_move"] == "2019"


def test_a_creep_that_no_single_epoch_shows_is_kept_out_of_the_datum():
    moves = np.zeros((len(YEARS), len(SITE), 2))
    moves[:, 4, 0] = 0.0007 * (YEARS - YEARS[0])
    result = series(epochs_layer(moves))
    point = by_id(result["VELOCITIES"])["P4"]
    assert (point["moving"], point["in_fit"], point["first_move"]) == (1, 0, None)
    assert_allclose(found_moves(result["DISPLACEMENTS"]), moves, atol=1e-6)


def test_an_epoch_with_too_few_stable_points_is_named_and_spoils_no_other():
    moves, log = movement(), Log()
    moves[6] += np.random.default_rng(72).normal(0, 1, SITE.shape)
    result = series(epochs_layer(moves, {(2, point) for point in range(4, 12)}), log)
    found = found_moves(result["DISPLACEMENTS"])
    assert np.isnan(found[[2, 6]]).all()
    assert_allclose(np.delete(found, [2, 6], 0), np.delete(moves, [2, 6], 0), atol=1e-6)
    assert len(rows(result["DISPLACEMENTS"])) == 88
    assert "Epoch 2017: Too few stable points" in log.warned
    assert "Epoch 2021: Too few stable points" in log.warned


def test_accuracy_is_estimated_when_none_is_given():
    log = Log()
    result = series(epochs_layer(movement(), noise=0.001), log, SIGMA=None)
    assert sorted(flagged(result["VELOCITIES"])) == ["P0", "P1", "P2"]
    assert float(log.warned.split("all epochs: ")[1].split()[0]) == pytest.approx(0.001, rel=0.25)


@pytest.mark.parametrize("model", MODELS)
def test_every_model(model):
    source, target, _ = exact_pair(model, np.random.default_rng(73))
    target[3, -1] -= 0.05
    layer = point_layer(
        np.vstack([with_plan(target), with_plan(source)]),
        [f"P{row}" for row in range(12)] * 2,
        when=[2020.0] * 12 + [2022.5] * 12,
    )
    result = series(layer, MODEL=MODELS.index(model))
    assert flagged(result["VELOCITIES"]) == ["P3"]
    assert column(result["VELOCITIES"], "vy" if source.shape[1] == 2 else "vz")[3] == pytest.approx(0.02, abs=1e-6)


def test_degrees_give_east_north_and_up():
    local = np.column_stack([SITE, SITE[:, 0] / 9])
    moved = local + np.outer(np.arange(12) == 3, [0.01, 0.02, -0.03])
    operation = (
        "+proj=pipeline +step +inv +proj=topocentric +ellps=GRS80 +lon_0=9 +lat_0=50 +step +inv +proj=cart +ellps=GRS80"
    )
    places = cct(operation, np.vstack([local, moved]))
    result = series(point_layer(places, list("ABCDEFGHIJKL") * 2, "EPSG:4258", when=[2020] * 12 + [2021] * 12), MODEL=6)
    assert_allclose(column(result["VELOCITIES"], "vx", "vy", "vz")[3], [0.01, 0.02, -0.03], atol=1e-5)
    assert_allclose(vertices(result["VELOCITIES"])[7], places[15], atol=1e-7, rtol=0)


def test_the_temporal_controller_shows_one_epoch_at_a_time():
    layer = opened(series(epochs_layer(movement(), labels=[f"15.06.{year}" for year in YEARS]))["DISPLACEMENTS"])
    context, instant = QgsVectorLayerTemporalContext(), QDateTime(QDate(2018, 9, 1), QTime(0, 0))
    context.setLayer(layer)
    shown = layer.getFeatures(
        layer.temporalProperties().createFilterString(context, QgsDateTimeRange(instant, instant.addDays(1)))
    )
    assert [feature["epoch"] for feature in shown] == ["15.06.2018"] * 12


@pytest.mark.parametrize(
    ("labels", "parameters", "message"),
    [
        (["2020", "2020", "2021"], {}, "Duplicate IDs in “points, epoch 2020”: P11"),
        (["2020-01-01", "1.1.2020", "2021"], {}, "Duplicate IDs"),
        (["2020", "spring"], {}, "“spring” is no readable date"),
        (["2020-01-01", "01/02/2021"], {}, "“01/02/2021” is ambiguous"),
        (["2020", None], {}, "no epoch in the field “when”: P11"),
        (["2020"], {}, r"single epoch at most \(2020\)"),
        (["2020", "2021"], {"REFERENCE": "2019"}, "no single epoch “2019”. Choose one of: 2020, 2021"),
        (["2020", "2021"], {"DATUM": "id = 'P1'"}, "No epoch can be tied.*Too few points"),
        (["2020", "2021"], {"SIGMA": 0}, "positive sigma"),
    ],
)
def test_refusals(labels, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        series(epochs_layer(movement(), labels=labels), **parameters)


@pytest.mark.parametrize(
    "value",
    [
        "2021-07-02",
        "2021/7/2",
        "20210702",
        20210702,
        "02.07.2021",
        "2. 7. 2021.",
        "2 July 2021",
        "Jul 2, 2021",
        "2021-07-02T02:00+02:00",
        QDate(2021, 7, 2),
        QDateTime(QDate(2021, 7, 2), QTime(0, 0)),
    ],
)
def test_spellings_of_a_date(value):
    (moment,) = read_moments([epoch_text(value)]).values()
    assert moment == (pytest.approx(2021 + 182 / 365), datetime(2021, 7, 2))


def test_years_and_slashes():
    assert [moment.year for moment in read_moments(["2020", "2020,5", "2021.25"]).values()] == [2020, 2020.5, 2021.25]
    assert read_moments(["13/02/2020", "01/02/2021"])["01/02/2021"].when == datetime(2021, 2, 1)
    assert read_moments(["02/13/2020", "01/02/2021"])["01/02/2021"].when == datetime(2021, 1, 2)
    for texts in (
        ["13/02/2020", "02/13/2021"],
        ["2020.03", "2020.11"],
        ["2021-02-30"],
        ["3"],
        ["1.2.21"],
        ["2020-01-01T25:00"],
    ):
        with pytest.raises(HelmertError, match=texts[0]):
            read_moments(texts)


@pytest.mark.parametrize(("model", "method", "reference"), [("similarity", "none", 0), ("rigid", "none", 2)])
@pytest.mark.slow
def test_stated_sigmas_and_false_alarms_are_true(model, method, reference):
    """A poor reference epoch, a small datum with gaps, a far object point and a late one."""
    rng, runs, alpha = np.random.default_rng(74), 400, 0.05
    site = np.array([[0, 0], [100, 0], [100, 100], [0, 100], [50, 160], [700, 50], [-400, 300.0]])
    present = [[0, 1, 2, 3, 4, 5], [0, 1, 2, 5, 6], [0, 1, 2, 3, 4, 5], [2, 3, 4, 5, 6], [0, 1, 2, 3, 4, 5, 6]]
    sigmas = rng.uniform(0.001, 0.002, (5, 7, 2))
    sigmas[reference] *= 3
    settings = Settings(choose_model(model, 2), method, alpha)
    velocities, moving, unsteady, late = [], [], [], []
    for _ in range(runs):
        epochs = [
            Epoch(
                str(e),
                2000 + e**1.5,
                np.array(p),
                site[p] @ turn(40 * e) + rng.normal(0, sigmas[e, p]),
                np.eye(2) * sigmas[e, p, None] ** 2,
            )
            for e, p in enumerate(present)
        ]
        result = analyse_series(
            Survey(list("ABCDEFG"), epochs, reference, np.arange(7) < 5, settings), lambda share: None
        )
        velocities.append(result.motion.velocities)
        moving.append(result.motion.moving)
        unsteady.append(result.motion.kinds != "steady")
        late.append(result.readings.displacements[-1])
    # The bounds are about 3.5 standard errors of the simulation.
    assert_allclose(np.std(velocities, axis=0), np.sqrt(np.einsum("naa->na", result.motion.covariances)), rtol=0.125)
    assert_allclose(np.std(late, axis=0), np.sqrt(np.diag(result.readings.covariances[-1])), rtol=0.125)
    assert np.mean(moving) == pytest.approx(alpha, abs=0.017)
    assert np.mean(unsteady, axis=0).max() < alpha + 0.03


@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize("seed", range(3))
def test_a_moving_pillar_in_a_small_datum_does_not_swell_the_estimated_accuracy(model, seed):
    moves = np.random.default_rng(seed).normal(0, 0.001, (len(YEARS), len(SITE), 2))
    moves[:, [0, 8], 0] += np.outer(YEARS - YEARS[0], [0.01, 0.003])
    log = Log()
    result = series(epochs_layer(moves), log, SIGMA=None, MODEL=model, DATUM="id IN ('P0', 'P1', 'P2', 'P3')")
    assert {"P0", "P8"} <= set(flagged(result["VELOCITIES"]))
    assert float(log.warned.split("all epochs: ")[1].split()[0]) == pytest.approx(0.001, rel=0.4)


@pytest.mark.parametrize(
    ("labels", "parameters", "message"),
    [
        ([2021.03, 2021.06, 2021.1], {}, "If they are months"),
        (None, {"METHOD": 1}, "two-sigma rule rejects many"),
        (None, {"DATUM": "id <> 'P5' OR \"when\" < 2017"}, "changes between epochs for these points: P5"),
        (None, {}, "Epoch 2018: These points are unstable in this epoch alone"),
    ],
)
def test_doubtful_series_get_a_warning(labels, parameters, message):
    moves, log = movement(), Log()
    moves[3, 7:10] += [[0.02, 0], [0, -0.02], [-0.02, 0.01]]
    series(epochs_layer(moves, labels=labels), log, **parameters)
    assert message in log.warned


def test_an_honest_series_gets_no_warning():
    log = Log()
    series(epochs_layer(movement(), noise=0.001), log)
    assert log.warnings == []


def test_a_total_from_a_later_reference_is_not_called_all():
    log = Log()
    series(epochs_layer(movement()), log, REFERENCE="2020")
    assert "P0: 10.0 mm since 2020; 5.0 mm/year." in log.text
