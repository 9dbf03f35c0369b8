"""The worked examples of the four papers, recomputed where the print is wrong."""

import numpy as np
import papers
import pytest
from numpy.testing import assert_allclose
from planted import survey, turn

from helmert_plugin.core import find_stable, fit, seven_parameters


def values(result, *names):
    return [result.parameters[name].value for name in names]


def test_spaeth_five_points():
    result = fit(papers.SPAETH_5_SOURCE, papers.SPAETH_5_TARGET)
    assert_allclose(values(result, "tx", "ty", "scale"), [-0.02669, -0.03953, 1.13688], atol=5e-6)
    assert np.radians(result.parameters["rotation"].value) == pytest.approx(0.11678, abs=5e-6)


EXACT = papers.SPAETH_8_SOURCE @ (np.diag([0.5, 2]) @ turn(np.degrees(0.6))).T + [1, 2]
CHANGED = np.array([[2, 1, 1, 0, 2, 1, 3, -2], [3, 4, 3, 1, -1, 9, 4, 6]]).T


@pytest.mark.parametrize(
    ("target", "expected"),
    [
        (EXACT, [1, 2, 0.5, 2, 0.6, 0]),
        (np.trunc(EXACT * 10) / 10, [0.97908, 1.97166, 0.49257, 1.99336, 0.60074, 0.01468]),
        (np.trunc(EXACT), [0.66031, 1.67286, 0.43870, 1.87567, 0.59142, 0.76886]),
        (CHANGED, [0.93697, 1.89813, 0.27998, 1.66607, 0.57151, 4.93685]),
    ],
)
def test_spaeth_two_scales(target, expected):
    result = fit(papers.SPAETH_8_SOURCE, target, "two_scales_target")
    angle, half_sum = np.radians(result.parameters["rotation"].value), (result.residuals**2).sum() / 2
    assert_allclose([*values(result, "tx", "ty", "scale_x", "scale_y"), angle, half_sum], expected, atol=5.1e-6)


def test_gazdzicki():
    result = fit(
        papers.GAZDZICKI_SOURCE,
        papers.GAZDZICKI_TARGET,
        source_sigma=papers.GAZDZICKI_SOURCE_SIGMA,
        target_sigma=papers.GAZDZICKI_TARGET_SIGMA,
    )
    matrix, centroid = result.transform.matrix, np.array([862.366, 994.624])
    assert_allclose(result.transform.apply(centroid) - centroid, [1000.117, 500.028], atol=5e-4)
    assert_allclose([matrix[1, 0], matrix[0, 0] - 1], [0.0001666, 0.0000926], atol=5e-8)
    assert_allclose(result.residuals, [[-0.017, 0.013], [0.024, 0.020], [0.070, -0.026], [-0.162, -0.217]], atol=5e-4)
    assert result.sigma0**2 == pytest.approx(1.168, abs=5e-4)
    assert_allclose(result.transform.apply([800, 1450]), [1800.036, 1950.060], atol=5e-4)
    assert_allclose(np.sqrt(np.diag(result.point_covariances([[800, 1450]], 0.05)[0])), 0.065, atol=5e-4)


def test_danish_parameters_and_their_inverse():
    shift = seven_parameters(papers.DANISH_SHIFT, papers.DANISH_ANGLES, papers.DANISH_PPM, coordinate_frame=True)
    assert_allclose(shift.apply(papers.AALBORG_ED50), papers.AALBORG_ETRS89, atol=5e-5, rtol=0)
    assert_allclose(shift.inverse().apply(shift.apply(papers.AALBORG_ED50)), papers.AALBORG_ED50, atol=1e-8, rtol=0)


def test_danish_cities_have_the_other_sign_of_rz():
    result = fit(papers.CITIES_ED50, papers.CITIES_ETRS89, fixed_scale=1 + papers.DANISH_PPM * 1e-6)
    assert_allclose(result.transform.translation, [-81.0715, -89.3588, -115.7519], atol=5e-5, rtol=0)
    assert_allclose(values(result, "rx_frame", "ry_frame", "rz_frame"), [-0.48490, -0.02440, 0.41328], atol=5e-6)
    assert_allclose(values(result, "rx", "ry", "rz"), [0.48490, 0.02440, -0.41328], atol=1e-5)
    assert np.abs(result.residuals).max() < 5e-5
    expected = [3425134.0971, 598410.7989, 5329167.8381]
    assert_allclose(result.transform.apply(papers.AALBORG_ED50), expected, atol=5e-5, rtol=0)


def novi_sad(later, reference, sigmas, unimodal):
    """The exercise's own matrices and loop."""
    kept, order = np.ones(len(later), bool), []
    x, y, one, zero = *later.T, np.ones(len(later)), np.zeros(len(later))
    columns = [[-y, one, zero], [x, zero, one]] if unimodal else [[x, -y, one, zero], [y, x, zero, one]]
    design, free = np.transpose(columns, (2, 0, 1)), later * unimodal - reference
    while True:
        solved = np.linalg.lstsq(design[kept].reshape(-1, design.shape[2]), -free[kept].ravel(), rcond=None)[0]
        moves = design @ solved + free
        lengths = np.hypot(*moves.T)
        failing = kept & (lengths >= 2 * np.hypot(*sigmas.T))
        if not failing.any():
            return order, moves, np.sqrt((moves[kept] ** 2).sum() / (2 * kept.sum() - design.shape[2]))
        order.append(int(np.argmax(lengths * failing)))
        kept[order[-1]] = False


@pytest.mark.parametrize("model", ["similarity", "rigid"])
@pytest.mark.parametrize("seed", range(10))
def test_novi_sad_exercise(model, seed):
    rng = np.random.default_rng(seed)
    sigmas = rng.uniform(0.001, 0.003, (14, 2))
    later, reference, _ = survey("shift", rng, 14, 4, sigma=sigmas)
    later, reference = later - later.mean(0), reference - reference.mean(0)
    order, moves, m0 = novi_sad(later, reference, sigmas, model == "rigid")
    analysis = find_stable(later, reference, model, "two_sigma", source_sigma=sigmas, target_sigma=0.05)
    assert [removal.row for removal in analysis.removals] == order
    assert np.flatnonzero(analysis.unstable).tolist() == sorted(order)
    assert_allclose(analysis.displacements, moves, atol=1e-6)
    assert_allclose(analysis.statistic, np.hypot(*moves.T), atol=1e-6)
    assert_allclose(analysis.critical, 2 * np.hypot(*sigmas.T), rtol=1e-12)
    assert analysis.fit.sigma0 == pytest.approx(m0, rel=1e-4)
