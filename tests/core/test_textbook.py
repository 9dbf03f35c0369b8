"""The tuned adjustment, with its closed forms and blocks, against the plain one."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import ONE_ADJUSTMENT, exact_pair
from scipy.linalg import block_diag
from textbook import gauss_helmert

from helmert_plugin.core import HelmertError, Transform, fit


def covariances(kind, rng, count, dimension):
    """Each kind takes another path through the tuned solver."""
    if kind == "full":
        roots = rng.normal(0, 0.02, (count, dimension, dimension)) + 0.05 * np.eye(dimension)
        matrices = roots @ roots.swapaxes(1, 2)
        return matrices, matrices
    shape = {"none": (), "one": (), "per point": (count,), "per axis": (count, dimension)}[kind]
    sigma = rng.uniform(0.01, 0.08, shape) * (kind != "none")
    per_axis = np.broadcast_to(sigma[:, None] if kind == "per point" else sigma, (count, dimension))
    return sigma, np.eye(dimension) * per_axis[:, None] ** 2


@pytest.mark.parametrize("model", ONE_ADJUSTMENT)
@pytest.mark.parametrize(
    "kinds", [("none", "per point"), ("one", "one"), ("per point", "per point"), ("per axis", "none"), ("full", "full")]
)
def test_the_same_solution_and_accuracy(model, kinds):
    rng = np.random.default_rng(5)
    source, target, truth = exact_pair(model, rng, 9, offset=np.zeros(3))
    source, target = (side + rng.normal(0, 0.05, side.shape) for side in (source, target))
    (source_sigma, first), (target_sigma, second) = (covariances(kind, rng, *source.shape) for kind in kinds)
    plain = gauss_helmert(model, truth, source, target, block_diag(*first), block_diag(*second))

    tuned = fit(source, target, model, source_sigma=source_sigma, target_sigma=target_sigma)

    sigma0 = np.sqrt(plain.omega / plain.degrees_of_freedom)
    values, sigmas = np.array([tuned.parameters[name][:2] for name in plain.names]).T
    assert tuned.degrees_of_freedom == plain.degrees_of_freedom
    assert tuned.sigma0 == pytest.approx(sigma0, rel=1e-8)
    assert_allclose((values - plain.unknowns) / sigmas, 0, atol=1e-5)
    # The textbook takes the design matrix at the adjusted points, and we at the measured ones.
    assert_allclose(sigmas, sigma0 * np.sqrt(np.diag(plain.cofactor)), rtol=2e-3)


@pytest.mark.parametrize("points", ["north", [[1, 2], [3]], [[1, 2, 3]], 5, None, [[1, {}]], [[10**400, 0]]])
def test_a_transform_refuses_what_is_no_points(points):
    with pytest.raises(HelmertError, match="points"):
        Transform(np.eye(2), [0, 0]).apply(points)
