"""Matrices as programs print them, and those that are no covariance matrices."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks import adjusted
from helmert_plugin.core import HelmertError, find_stable, fit
from helmert_plugin.core.adjustment.covariance import MOST_COORDINATES, clean_covariance

FORMATS = ["%.7e", "%.4e", "%.3e", "%.4f"]


def printed(covariance, form):
    """The matrix after a way through a file in mm²."""
    return np.char.mod(form, covariance * 1e6).astype(float) * 1e-6


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("draw", [adjusted.free, adjusted.tied, adjusted.dam, adjusted.levelling])
def test_a_printed_matrix_keeps_its_rank_and_its_verdicts(draw, form):
    network = draw(np.random.default_rng(1))
    cleaned = clean_covariance(printed(network.covariance, form), "q")
    eigenvalues = np.linalg.eigvalsh(cleaned)
    assert (cleaned == cleaned.T).all()
    assert (np.abs(eigenvalues) < 1e-12 * eigenvalues[-1]).sum() == 2 * network.later.shape[1] - 1
    assert eigenvalues[0] > -1e-12 * eigenvalues[-1]
    exact, rounded = (
        find_stable(*network[:2], network.model, source_covariance=matrix, target_covariance=matrix)
        for matrix in (network.covariance, printed(network.covariance, form))
    )
    assert rounded.unstable.tolist() == exact.unstable.tolist()
    assert rounded.congruence[:2] == pytest.approx(exact.congruence[:2], rel=0.03)


@pytest.mark.parametrize("form", FORMATS)
def test_rounding_adds_no_degree_of_freedom_where_the_model_leaves_the_datum_alone(form):
    network = adjusted.tied(np.random.default_rng(2))
    matrix = printed(network.covariance, form)
    analysis = find_stable(*network[:2], "none", "none", source_covariance=matrix, target_covariance=matrix)
    assert analysis.congruence.degrees_of_freedom == 37
    assert not any("free network" in text for text in analysis.warnings)


def test_too_few_digits_raise_no_false_alarm():
    rng = np.random.default_rng(3)
    for _ in range(5):
        network = adjusted.tunnel(rng)
        matrix = printed(network.covariance, "%.2e")
        analysis = find_stable(
            *network[:2], "rigid", "none", source_covariance=matrix, target_covariance=matrix, datum=~network.moved
        )
        assert not (analysis.unstable & ~network.moved).any()


@pytest.mark.parametrize(
    "matrix",
    [
        np.eye(6) * 1e-6,
        np.ones((20, 20)) + 0.001 * np.eye(20),
        np.minimum.outer(np.arange(60), np.arange(60)) * 0.25e-6,
        np.diag([1e-8, 1e2, 0, 4e-6]),
        np.zeros((2, 2)),
    ],
)
def test_round_numbers_are_not_taken_for_rounded_ones(matrix):
    assert_allclose(clean_covariance(matrix, "q"), matrix, rtol=1e-12, atol=1e-20)


def changed(matrix, row, column, value):
    matrix = matrix.copy()
    matrix[row, column] = value
    return matrix


NETWORK = adjusted.free(np.random.default_rng(4), 8, 0)
GOOD = NETWORK.covariance


@pytest.mark.parametrize(
    ("matrix", "words"),
    [
        (np.triu(GOOD), "not symmetric"),
        (changed(GOOD, 2, 5, GOOD[2, 5] + 0.001 * GOOD[2, 2]), "row 3, column 6"),
        (np.triu(np.tril(GOOD, 13), -13), "negative variance"),
        (printed(GOOD - 0.02 * GOOD[0, 0] * np.eye(16), "%.4e"), "negative variance"),
        (changed(GOOD, 3, 3, -GOOD[3, 3]), "negative variance"),
        (changed(GOOD, 3, 3, 0), "negative variance"),
        (np.kron(np.eye(8), [[1, 2], [2, 1]]), "negative variance"),
        (-GOOD, "negative variance"),
        (changed(GOOD, 1, 1, np.nan), "missing"),
        (GOOD[:14, :14], r"\(14, 14\).*\(16, 16\)"),
        (GOOD[:14], "shape"),
        (0.001, "shape"),
        ("q.txt", "not an array of numbers"),
    ],
)
def test_a_bad_matrix_is_refused_by_name(matrix, words):
    with pytest.raises(HelmertError, match=words) as error:
        fit(*NETWORK[:2], source_covariance=GOOD, target_covariance=matrix)
    assert "target_covariance" in str(error.value)


def test_a_matrix_and_sigmas_for_one_system_are_refused():
    with pytest.raises(HelmertError, match="source_sigma.*source_covariance"):
        fit(*NETWORK[:2], source_covariance=GOOD, source_sigma=0.001)


def test_too_large_a_matrix_is_refused_unread():
    heights = np.arange(MOST_COORDINATES + 1.0)[:, None]
    with pytest.raises(HelmertError, match=f"at most {MOST_COORDINATES} coordinates"):
        find_stable(heights, heights, "height", source_covariance=object())


def test_the_callers_matrix_is_left_alone():
    matrix = printed(GOOD, "%.3e")
    matrix.flags.writeable = False
    assert find_stable(*NETWORK[:2], "rigid", source_covariance=matrix, target_covariance=matrix).stable.all()
