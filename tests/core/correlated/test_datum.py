"""What may depend on the datum of an adjustment, and what may not."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from helmert_plugin.core import find_stable, fit
from helmert_plugin.core.diagnostics.residual_datum import datum_bound, movement_covariances
from helmert_plugin.core.statistics.quantiles import noncentrality

COUNT, MOVED = 12, 5


def motions(points):
    """The shifts and the turn in plan, as columns."""
    count, dimension = points.shape
    columns = [np.tile(axis, count) for axis in np.eye(dimension)]
    if dimension > 1:
        x, y = (points - points.mean(0)).T[:2] / 500
        columns.append(np.column_stack([-y, x, 0 * x])[:, :dimension].ravel())
    return np.column_stack(columns)


def to_datum(points, datum):
    """Baarda's S-matrix for a datum on all points, on the first four, or on one point and one bearing."""
    dimension, columns, held = points.shape[1], motions(points), np.zeros(points.size)
    held[: {"free": points.size, "part": 4 * dimension, "tied": dimension}[datum]] = 1
    if datum == "tied" and dimension > 1:
        held[np.abs(points[:, 0] - points[0, 0]).argmax() * dimension + 1] = 1
    matrix = np.eye(points.size) - columns @ np.linalg.solve(columns.T * held @ columns, columns.T * held)
    return matrix * (1 - held[:, None] * (datum == "tied"))


def epochs(dimension, later="free", reference="free", angle=0.0):
    """The same two surveys in any datums. Neighbours err alike, and one point moved by 2 cm."""
    random = np.random.default_rng(dimension)
    points = random.uniform(0, 800, (COUNT, dimension))
    near = np.exp(-np.linalg.norm(points[:, None] - points, axis=2) / 400) + 0.05 * np.eye(COUNT)
    root = 0.001 * np.linalg.cholesky(np.kron(near, np.diag([1.0, 2.0, 4.0][:dimension])))
    errors = random.normal(size=(2, points.size)) @ root.T
    errors[0, MOVED * dimension] += 0.02
    turn = np.eye(dimension)
    if angle:
        turn[:2, :2] = [[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]
    data = {}
    for side, datum, error, axes in zip(("source", "target"), (later, reference), errors, (turn, np.eye(dimension))):
        change = np.kron(np.eye(COUNT), axes) @ to_datum(points, datum)
        data[side] = points @ axes.T + (change @ error).reshape(COUNT, -1)
        data[f"{side}_covariance"] = change @ root @ root.T @ change.T
    return data


def warns_of_datum(data, model):
    return any("free network" in warning for warning in fit(model=model, **data).warnings)


@pytest.mark.parametrize("weights", [None, np.linspace(0.5, 2, COUNT)])
@pytest.mark.parametrize(("dimension", "model"), [(1, "height"), (2, "rigid"), (3, "levelled_rigid")])
def test_the_two_sigma_rule_takes_the_sigmas_of_the_free_network(dimension, model, weights):
    free = epochs(dimension)
    sigmas = np.sqrt(np.diag(free["source_covariance"])).reshape(COUNT, -1)
    options = {"model": model, "method": "two_sigma", "weights": weights}
    expected = find_stable(free["source"], free["target"], source_sigma=sigmas, **options)
    found = find_stable(**epochs(dimension, "tied", "part", angle=2.0 * (dimension > 1)), **options)
    assert_allclose(found.critical, 2 * np.linalg.norm(sigmas, axis=1), rtol=1e-3)
    assert_array_equal(found.stable, expected.stable)
    assert found.unstable[MOVED]


def test_with_no_transformation_the_two_sigma_rule_keeps_the_datum():
    data = epochs(2, "tied", "tied")
    found = find_stable(**data, model="none", method="two_sigma")
    assert not found.stable[0] and not found.unstable[0]
    assert_allclose(found.critical[1:], 2 * np.sqrt(np.diag(data["source_covariance"]).reshape(-1, 2).sum(1))[1:])


@pytest.mark.parametrize(("dimension", "model"), [(1, "none"), (2, "none"), (2, "shift"), (3, "shift")])
def test_one_free_epoch_is_enough_for_the_warning(dimension, model):
    assert warns_of_datum(epochs(dimension, "part", "tied"), model)
    assert warns_of_datum(epochs(dimension, "tied", "part"), model)
    assert not warns_of_datum(epochs(dimension, "tied", "tied"), model)


@pytest.mark.parametrize(("dimension", "lacking", "whole"), [(1, "none", "height"), (2, "shift", "rigid")])
def test_a_free_network_is_seen_without_one_of_its_points(dimension, lacking, whole):
    data = {
        name: values[:-dimension, :-dimension] if "covariance" in name else values[:-1]
        for name, values in epochs(dimension).items()
    }
    assert warns_of_datum(data, lacking)
    assert not warns_of_datum(data, whole)


@pytest.mark.parametrize("variance", ["stated", "estimated"])
def test_the_accuracy_of_a_movement_is_that_of_the_point_left_out(variance):
    options = {"model": "levelled_rigid", "variance": variance}
    tied = find_stable(**epochs(3, "tied", "tied"), **options)
    for row in (0, 3):
        without = find_stable(**epochs(3), datum=np.arange(COUNT) != row, **options)
        assert_allclose(movement_covariances(tied)[row], without.covariances[row], rtol=1e-3, atol=1e-10)
        assert tied.mdd[row] == pytest.approx(without.mdd[row], rel=1e-3)


def test_only_residuals_are_bound_to_the_datum():
    data, rows = epochs(2, "tied", "tied"), np.arange(COUNT)
    assert_array_equal(datum_bound(find_stable(**data, model="rigid", datum=rows < 9)), (rows < 9) & (rows != MOVED))
    assert not datum_bound(find_stable(**data, model="none")).any()
    assert not datum_bound(find_stable(data["source"], data["target"], source_sigma=0.002)).any()


@pytest.mark.parametrize(
    ("weights", "bound"),
    [(np.linspace(0.5, 2, COUNT), True), (np.full(COUNT, 2.0), False), (np.arange(COUNT) % 4 > 0, False)],
)
def test_weights_are_warned_of_where_they_bring_the_datum_back(weights, bound):
    free, tied = (find_stable(**epochs(2, datum, datum), model="rigid", weights=weights) for datum in ("free", "tied"))
    assert np.allclose(free.statistic, tied.statistic, rtol=1e-3) != bound
    assert any("Weights change" in warning for warning in tied.warnings) == bound


@pytest.mark.parametrize("variance", ["stated", "estimated"])
def test_the_mdd_belongs_to_the_weakest_direction_of_the_offset(variance):
    found = find_stable(**epochs(2, "tied"), model="rigid", variance=variance)
    freedom = () if variance == "stated" else (found.fit.degrees_of_freedom,)
    widest = np.linalg.eigvalsh(found.covariances[MOVED])[-1]
    assert found.mdd[MOVED] ** 2 == pytest.approx(widest * noncentrality(0.001, 2, *freedom))


def test_a_common_weight_is_a_factor_of_the_matrices_for_transformed_points_too():
    data = epochs(2, "tied", "part", angle=1.0)
    quartered = {name: values / 4 if "covariance" in name else values for name, values in data.items()}
    matrix = data["source_covariance"]
    own = np.einsum("iaib->iab", matrix.reshape(COUNT, 2, COUNT, 2))
    expected = fit(**quartered).point_covariances(data["source"], own, matrix / 2)
    found = fit(**data, weights=np.full(COUNT, 4.0)).point_covariances(data["source"], own, matrix)
    assert_allclose(found, expected, rtol=1e-6, atol=1e-12)


def test_a_site_calibration_ignores_the_covariances_of_plan_with_height():
    data = epochs(3)
    points = {side: data[side] for side in ("source", "target")}
    near = 1e-6 * (np.eye(COUNT) + 0.5)
    mixed, apart = (
        fit(**points, model="site", target_covariance=np.kron(near, [[1, 0, share], [0, 1, 0], [share, 0, 1]]))
        for share in (0.8, 0.0)
    )
    assert_allclose(mixed.residuals, apart.residuals, atol=1e-9)
    assert mixed.sigma0 == pytest.approx(apart.sigma0)
