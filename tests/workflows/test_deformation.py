"""helmert:deformation and helmert:fit through processing.run."""

import numpy as np
import papers
import pytest
from numpy.testing import assert_allclose
from planted import DIMENSIONS, MODELS, UTM, exact_pair, survey, turn
from qgis.core import QgsApplication, QgsProcessingFeatureSourceDefinition, QgsProject
from sites import MOVES, SITE, with_plan
from support import Log, analyse, column, flagged, opened, point_layer, rows, vertices

pytestmark = pytest.mark.usefixtures("provider")


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
def test_main_job(suffix, tmp_path):
    later = np.vstack([(SITE + MOVES) @ turn(123) + [1000, 2000], [[1000, 2000]]])
    source = point_layer(later, [*"ABCDEFGH", "new"], crs=None, note=list("abcdefghi"))
    target = point_layer(np.vstack([SITE, [[9, 9]]]) + UTM[:2], [*"ABCDEFGH", "lost"], crs="EPSG:4647")
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("TRANSFORMED", "DISPLACEMENTS") if suffix}
    log = Log()
    result = analyse(source, target, log=log, **outputs)

    lines = rows(result["DISPLACEMENTS"])
    assert [row["point_id"] for row in lines] == list("ABCDEFGH")
    assert_allclose(column(result["DISPLACEMENTS"], "dx", "dy"), MOVES, atol=1e-6)
    assert [row["unstable"] for row in lines] == [0, 0, 0, 0, 1, 0, 1, 0]
    assert [row["in_fit"] for row in lines] == [1, 1, 1, 1, 0, 1, 0, 1]
    assert [row["removed_at"] for row in lines] == [None] * 4 + [1, None, 2, None]
    assert [lines[4]["d"], lines[4]["azimuth"], lines[6]["azimuth"]] == pytest.approx([0.05, 143.1301, 270], abs=1e-4)
    assert lines[4]["dz"] is None
    assert lines[0]["critical"] == pytest.approx(13.8155, abs=1e-4)
    ends = vertices(result["DISPLACEMENTS"])[:, :2] - UTM[:2]
    assert_allclose([ends[::2], ends[1::2]], [SITE, SITE + MOVES], atol=1e-6)

    points = rows(result["TRANSFORMED"])
    assert [row["note"] for row in points] == list("abcdefghi")
    assert [row["hm_status"] for row in points[3:]] == ["stable", "unstable"] * 2 + ["stable", "unmatched"]
    assert_allclose(vertices(result["TRANSFORMED"])[:, :2] - UTM[:2], [*(SITE + MOVES), [0, 0]], atol=1e-6)
    assert {opened(result[name]).crs().authid() for name in ("TRANSFORMED", "DISPLACEMENTS")} == {"EPSG:4647"}
    assert opened(result["DISPLACEMENTS"]).renderer().type() == "RuleRenderer"

    assert (result["MATCHED_COUNT"], result["UNSTABLE_COUNT"], result["DEGREES_OF_FREEDOM"]) == (8, 2, 8)
    assert [result["ROTATION"], result["SCALE"], result["SCALE_X"]] == pytest.approx([123, 1, 1], abs=1e-9)
    assert result["TZ"] is None
    for text in ("Unstable points (2): E, G.", "(1): new.", "(1): lost.", "Sigma0", "123.00000000°", "Removal 1: E"):
        assert text in log.text


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("model", MODELS)
def test_every_model_and_method_by_position(model, method):
    source, target, _ = exact_pair(model, np.random.default_rng(30), 14)
    move = np.array([0.03, -0.04, 0.05])[: DIMENSIONS[model]]
    target[5] -= move
    datum = {"DATUM": "\"id\" <> 'P5'"} if method == 3 else {}
    result = analyse(with_plan(source), with_plan(target), MODEL=MODELS.index(model), METHOD=method, **datum)
    assert flagged(result["DISPLACEMENTS"]) == ["P5"]
    axes = ["dz"] if len(move) == 1 else ["dx", "dy", "dz"][: len(move)]
    assert_allclose(column(result["DISPLACEMENTS"], *axes)[5], move, atol=1e-6)
    target[5] += move
    assert_allclose(
        vertices(result["TRANSFORMED"])[:, : with_plan(target).shape[1]], with_plan(target), atol=1e-6, rtol=0
    )


def test_the_two_entries_differ_in_their_default_method():
    assert column(analyse(SITE + MOVES, SITE, "fit")["DISPLACEMENTS"], "in_fit").all()
    assert column(analyse(SITE + MOVES, SITE)["DISPLACEMENTS"], "in_fit").sum() == 6


def test_spaeth_with_no_sigmas():
    result = analyse(papers.SPAETH_5_SOURCE, papers.SPAETH_5_TARGET, "fit", SOURCE_SIGMA=None, TARGET_SIGMA=None)
    found = [result["TX"], result["TY"], result["SCALE"], np.radians(result["ROTATION"])]
    assert found == pytest.approx([-0.02669, -0.03953, 1.13688, 0.11678], abs=5e-6)


def test_gazdzicki_with_sigma_fields_in_centimetres():
    source = point_layer([*papers.GAZDZICKI_SOURCE, [800, 1450]], m=[3, 3, 10, 10, 5])
    target = point_layer(papers.GAZDZICKI_TARGET, m=[4, 4, 5, 10])
    result = analyse(source, target, "fit", SOURCE_SIGMA_X="m", TARGET_SIGMA_X="m", SIGMA_UNIT=1)
    assert result["SIGMA0"] ** 2 == pytest.approx(1.168, abs=5e-4)
    assert_allclose(vertices(result["TRANSFORMED"])[4, :2], [1800.036, 1950.060], atol=5e-4)
    assert_allclose(column(result["TRANSFORMED"], "hm_sx", "hm_sy")[4], 0.065, atol=5e-4)


def test_two_sigma_takes_the_later_epochs_sigmas_alone():
    source = point_layer(SITE + MOVES, sx=[3.0] * 6 + [30.0, 3.0], sy=[4.0] * 6 + [40.0, None])
    result = analyse(source, SITE, METHOD=1, SOURCE_SIGMA_X="sx", SOURCE_SIGMA_Y="sy", TARGET_SIGMA=500, SIGMA_UNIT=2)
    assert_allclose(column(result["DISPLACEMENTS"], "critical"), [0.01] * 6 + [0.1, 0.006 * 2**0.5])
    assert flagged(result["DISPLACEMENTS"]) == ["P4"]


def test_object_points_and_zero_weights_are_tested_but_never_fitted():
    target = point_layer(SITE, kind=["pillar"] * 5 + ["dam", "dam", None], w=[1, 2, 1, 1, 0, 1, 1, 1])
    result = analyse(SITE + MOVES, target, "fit", DATUM="kind = 'pillar' -- on rock", WEIGHT="w")
    assert column(result["DISPLACEMENTS"], "in_fit").tolist() == [1] * 4 + [0] * 4
    assert flagged(result["DISPLACEMENTS"]) == ["P4", "P6"]
    assert_allclose(column(result["DISPLACEMENTS"], "dx", "dy"), MOVES, atol=1e-9)


def test_fixed_scale():
    result = analyse(SITE, SITE * 0.9996, "fit", FIXED_SCALE=0.9996)
    assert (result["SCALE"], result["DEGREES_OF_FREEDOM"]) == (0.9996, 13)
    assert result["RMS"] < 1e-9


def test_no_redundancy():
    result = analyse(SITE[:2], SITE[:2] + 5, "fit")
    assert result["SIGMA0"] is None
    assert [(row["status"], row["unstable"]) for row in rows(result["DISPLACEMENTS"])] == [("untested", None)] * 2


def test_selected_features_only(qgis_new_project):
    source = QgsProject.instance().addMapLayer(point_layer(SITE + MOVES))
    source.selectByExpression("id <> 'P4'")
    result = analyse(QgsProcessingFeatureSourceDefinition(source.id(), True), SITE)
    assert flagged(result["DISPLACEMENTS"]) == ["P6"]
    assert len(rows(result["TRANSFORMED"])) == 7


def test_progress_rises_through_the_search():
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    analyse(*survey("similarity", np.random.default_rng(31), 3000, 300)[:2], log=log, METHOD=2)
    assert seen == sorted(seen)
    assert seen[-1] == 100
    assert len([value for value in seen if 25 < value < 50]) > 10


def test_every_algorithm_presents_itself_like_a_native_one(provider):
    assert {each.name() for each in provider.algorithms()} == {
        "deformation",
        "fit",
        "apply",
        "applydxf",
        "applyraster",
        "datumshift",
        "import",
        "series",
    }
    for each in provider.algorithms():
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(each.id())
        assert len(algorithm.shortHelpString()) > 100
        assert len(algorithm.tags()) > 3
        assert not algorithm.icon().pixmap(16).isNull()
        assert algorithm.flags() & algorithm.Flag.FlagCanCancel
        assert not algorithm.flags() & algorithm.Flag.FlagNoThreading
