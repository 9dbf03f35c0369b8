"""Results of GNU Gama. The figures were computed apart from this code, and checked against JAG3D's engine."""

import numpy as np
import pytest

from helmert_plugin.core import find_stable
from helmert_plugin.formats.adjustments.gama import GamaReader
from helmert_plugin.formats.reader_log import ReaderLog
from helmert_plugin.formats.survey_file import SurveyFile

PLAN, HEIGHT = slice(0, 2), slice(2, 3)


@pytest.fixture
def compare(shared):
    def compare(reference, later, model, method="none", axes=PLAN, keep=lambda name: True):
        log = ReaderLog(print, print, lambda share: None)
        sides = [GamaReader().network(SurveyFile.load(shared / f"networks/{n}.xml"), log) for n in (later, reference)]
        ids = [name for name in sides[0].ids if name in sides[1].ids and keep(name)]
        rows = [np.array([list(side.ids).index(name) for name in ids]) for side in sides]
        source, target = (side.coordinates[part, axes] for side, part in zip(sides, rows))
        first, second = (side.covariance(part, axes) for side, part in zip(sides, rows))
        return ids, find_stable(
            source, target, model, method, source_covariance=first, target_covariance=second, ids=ids
        )

    return compare


def largest(ids, analysis, count=2):
    rows = np.argsort(-np.nan_to_num(analysis.statistic))[:count]
    return {ids[row]: round(float(analysis.statistic[row]), 3) for row in rows}


def congruence(analysis):
    return round(analysis.congruence.statistic, 3), analysis.congruence.degrees_of_freedom


def at_prague(name):
    return not (name.isdigit() and int(name) >= 4000)


@pytest.mark.parametrize("model", ["none", "rigid"])
@pytest.mark.parametrize("method", ["none", "consensus", "snooping"])
def test_gama_with_its_fixed_points(compare, model, method):
    ids, analysis = compare("gama_1", "gama_2", model, method)
    assert congruence(analysis) == (31.520, 14)
    assert largest(ids, analysis) == {"l": 9.002, "d": 8.085}
    assert [name for name, stable in zip(ids, analysis.stable) if not stable] == ["A", "B", "C"]
    assert not analysis.unstable.any()
    assert analysis.warnings == ()


def test_gama_without_its_fixed_points(compare):
    ids, analysis = compare("gama_1", "gama_2", "rigid", keep=str.islower)
    assert congruence(analysis) == (20.254, 11)
    assert largest(ids, analysis) == {"j": 8.759, "l": 7.173}


def test_prague(compare):
    ids, analysis = compare("prague_2010_05", "prague_2010_10", "rigid", keep=at_prague)
    assert len(ids) == 27
    assert congruence(analysis) == (226.553, 51)
    assert largest(ids, analysis) == {"531": 144.149, "1001": 142.600}


@pytest.mark.parametrize("method", ["consensus", "snooping"])
def test_two_points_at_prague_can_hardly_be_told_apart(compare, method):
    ids, analysis = compare("prague_2010_05", "prague_2010_10", "rigid", method, keep=at_prague)
    assert congruence(analysis) == (226.553, 51)
    assert analysis.unstable[ids.index("531")] != analysis.unstable[ids.index("1001")]
    (warning,) = [text for text in analysis.warnings if "hardly tell" in text]
    assert "531 / 1001" in warning or "1001 / 531" in warning


def test_only_one_benchmark_sank(compare):
    ids, before = compare("levelling_1", "levelling_2", "height", axes=HEIGHT)
    assert largest(ids, before, 1) == {"R3": 718.667}
    ids, analysis = compare("levelling_1", "levelling_2", "height", "consensus", HEIGHT)
    row = ids.index("R3")
    assert congruence(analysis) == (720.576, 6)
    assert analysis.stable_congruence[:2] == (pytest.approx(720.576 - 718.667, abs=1e-3), 5)
    assert np.flatnonzero(analysis.unstable).tolist() == [row]
    assert analysis.displacements[row, 0] == pytest.approx(-0.01400, abs=5e-6)
    assert analysis.covariances[row, 0, 0] ** 0.5 == pytest.approx(0.00052, abs=5e-6)
    assert analysis.warnings == ()
