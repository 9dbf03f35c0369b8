"""Every model: exact, overdetermined, inverse, degenerate."""

import dataclasses
import doctest
import importlib
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose
from planted import DIMENSIONS, MODELS, ONE_ADJUSTMENT, UTM, directions, exact_pair, matrix_of, turn
from scipy.optimize import least_squares

from helmert_plugin import core
from helmert_plugin.core import HelmertError, find_stable, fit
from helmert_plugin.resources import ROOT


@pytest.mark.parametrize("model", MODELS)
def test_exact_data_give_the_planted_values(model):
    rng = np.random.default_rng(1)
    for _ in range(20):
        source, target, planted = exact_pair(model, rng)
        result = fit(source, target, model, source_sigma=rng.uniform(0.001, 0.003, source.shape))
        for name, value in planted.items():
            assert result.parameters[name].value == pytest.approx(
                value, rel=1e-9, abs=1e-5 * name.startswith("r") + 1e-10
            )
        assert_allclose(result.transform.apply(source), target, atol=1e-7, rtol=0)
        assert_allclose(result.transform.inverse().apply(target), source, atol=1e-7, rtol=0)


@pytest.mark.parametrize("model", ["similarity", "rigid"])
@pytest.mark.parametrize("method", ["consensus", "two_sigma", "snooping"])
@pytest.mark.parametrize("angle", [0, 1e-5, 37, 90, 180, -90, -179.9999])
def test_planted_moves_to_a_micrometre_at_utm_size(model, method, angle):
    rng = np.random.default_rng(2)
    local, moves = rng.uniform(0, 300, (12, 2)), np.zeros((12, 2))
    moves[[3, 8]] = directions(rng, 2, 2) * 0.04
    later = (local + moves) @ turn(angle) + [600_000, 9_900_000]
    analysis = find_stable(later, local + UTM[:2], model, method, source_sigma=0.001, target_sigma=0.001)
    assert_allclose(analysis.displacements, moves, atol=1e-6)
    assert np.flatnonzero(analysis.unstable).tolist() == [3, 8]
    rotation = analysis.fit.parameters["rotation"].value
    assert -180 < rotation <= 180
    assert abs((rotation - angle + 180) % 360 - 180) < 1e-8


@pytest.mark.parametrize("model", ONE_ADJUSTMENT)
def test_general_weights_match_a_general_optimiser(model):
    """The noise is large, so that P's dependence on M matters."""
    rng = np.random.default_rng(3)
    source, target, planted = exact_pair(model, rng, offset=np.zeros(3))
    dimension = DIMENSIONS[model]
    sigmas, weights = rng.uniform(1, 12, (2, *source.shape)), rng.uniform(0.5, 2, len(source))
    source, target = source - 1250 + rng.normal(0, sigmas[0]), target + rng.normal(0, sigmas[1])

    def whitened(unknowns):
        matrix = matrix_of(model, dict(zip(planted, unknowns)))
        residuals = source @ matrix.T + unknowns[-dimension:] - target
        covariances = matrix * sigmas[0][:, None] ** 2 @ matrix.T + np.eye(dimension) * sigmas[1][:, None] ** 2
        roots = np.linalg.cholesky(covariances / weights[:, None, None])
        return np.linalg.solve(roots, residuals[..., None]).ravel()

    best = least_squares(
        whitened, [*planted.values(), *target.mean(0)], jac="3-point", x_scale="jac", xtol=1e-15, ftol=1e-15, gtol=1e-15
    )
    result = fit(source, target, model, source_sigma=sigmas[0], target_sigma=sigmas[1], weights=weights)
    assert result.global_test().statistic == pytest.approx(2 * best.cost, rel=1e-10)
    assert_allclose(result.transform.matrix, matrix_of(model, dict(zip(planted, best.x))), atol=1e-7)
    assert_allclose(result.transform.translation, best.x[-dimension:], atol=1e-5)


def scanned_minimum(source, target, model):
    """The least sum of squares over a fine grid of angles."""
    x, y = source - source.mean(0), target - target.mean(0)
    turns = np.moveaxis(turn(np.linspace(0, 180, 20_000)), 2, 0)
    x, y = (turns @ x.T, y.T) if model == "two_scales_target" else (x.T, turns.swapaxes(1, 2) @ y.T)
    return ((y**2).sum(-1) - (x * y).sum(-1) ** 2 / (x**2).sum(-1)).sum(-1).min()


@pytest.mark.slow
@pytest.mark.parametrize("model", ["two_scales_target", "two_scales_source"])
def test_two_scales_find_the_global_minimum(model):
    rng = np.random.default_rng(4)
    square = np.array([[1.0, 0], [0, 1], [-1, 0], [0, -1]])
    cases = [
        (square * [a, 1], square @ np.array(m))
        for a in (1, 3)
        for m in ([[2, 1], [1, 2]], [[1, 1], [0.1, -0.1]], [[0.1, -0.1], [1, 1]], [[1, 0], [1, 1]])
    ]
    cases += [
        (rng.normal(size=(6, 2)) * [1, rng.uniform(0.05, 1)] @ turn(rng.uniform(0, 180)), rng.normal(size=(6, 2)))
        for _ in range(120)
    ]
    for source, target in cases:
        result = fit(source, target, model)
        assert (result.residuals**2).sum() <= scanned_minimum(source, target, model) + 1e-9
        values = {name: parameter.value for name, parameter in result.parameters.items()}
        assert_allclose(matrix_of(model, values), result.transform.matrix, atol=1e-9)
        assert values["scale_x"] > 0


@pytest.mark.slow
@pytest.mark.parametrize("model", ["two_scales_target", "two_scales_source"])
def test_two_scales_with_unequal_weights_find_the_global_minimum(model):
    rng = np.random.default_rng(5)
    for _ in range(40):
        source, target = rng.normal(size=(2, 6, 2))
        sigma = 0.01 * rng.uniform(0.1, 1, (6, 2))
        costs = []
        for angle in np.arange(0, 180, 1.0):
            shapes = [matrix_of(model, {"scale_x": a, "scale_y": 1 - a, "rotation": angle}) for a in (0, 1)]
            design = np.stack([*(source @ shape.T for shape in shapes), *(np.tile(e, (6, 1)) for e in np.eye(2))], -1)
            costs.append(
                np.linalg.lstsq((design / sigma[..., None]).reshape(12, 4), (target / sigma).ravel(), rcond=None)[1][0]
            )
        assert fit(source, target, model, target_sigma=sigma).global_test().statistic <= min(costs) * (1 + 1e-7)


@pytest.mark.parametrize("ry", [90, -90, 89.9999999, 0])
def test_gimbal_lock(ry):
    source = np.random.default_rng(6).uniform(0, 100, (6, 3))
    matrix = matrix_of("rigid_3d", {"rx": 30 * 3600, "ry": ry * 3600, "rz": 180 * 3600})
    result = fit(source, source @ matrix.T, "rigid", source_sigma=0.001)
    values = {name: parameter.value for name, parameter in result.parameters.items()}
    assert_allclose(result.transform.matrix, matrix, atol=1e-12)
    assert_allclose(matrix_of("rigid_3d", values), matrix, atol=1e-11)
    assert_allclose(
        matrix_of("rigid_3d", {f"r{axis}": values[f"r{axis}_frame"] for axis in "xyz"}).T, matrix, atol=1e-11
    )


@pytest.mark.parametrize("model", ["similarity", "rigid", "similarity_3d", "rigid_3d"])
def test_never_a_reflection(model):
    source = np.random.default_rng(7).uniform(0, 100, (8, DIMENSIONS[model]))
    result = fit(source, source[:, ::-1], model)
    assert np.linalg.det(result.transform.matrix) > 0
    assert any("mirror" in warning for warning in result.warnings)


@pytest.mark.parametrize("model", MODELS[:7])
def test_bad_geometry_is_refused_with_the_points(model):
    dimension = DIMENSIONS[model]
    line = np.outer([0, 10, 25, 70.0], [0.6, 0.8, 0.1][:dimension]) + UTM[:dimension]
    good = np.eye(4, dimension) * 50
    with pytest.raises(HelmertError, match=r"Too few points.*\(A\)"):
        fit(line[:1], line[:1], model, ids=["A"])
    for pair in ((line[[0] * 4], good), (good, line[[0] * 4])):
        with pytest.raises(HelmertError, match="A, B, C, D are coincident"):
            fit(*pair, model, ids="ABCD")
    if model in ("similarity", "rigid"):
        assert fit(line, line, model).warnings == ()
        return
    for points in (line, (line * 1.2345678).round(3)):
        with pytest.raises(HelmertError, match="A, B, C, D are collinear"):
            fit(points, points, model, ids="ABCD")
    line[1, 0] += 0.1
    assert any("Weak geometry" in warning for warning in fit(line, line, model).warnings)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"source": [[0, 0], [1, np.nan], [2, 5]]}, "coordinates: 1"),
        ({"source": [[0, 0]]}, "shapes"),
        ({"source": "abc"}, "not an array"),
        ({"source_sigma": [1, -1, 1]}, "negative or non-finite sigma: 1"),
        ({"source_sigma": [1, 1]}, "has the shape"),
        ({"source_sigma": 0, "target_sigma": 0}, "both systems: 0, 1, 2"),
        ({"weights": [1, np.inf, 1]}, "weight: 1"),
        ({"model": "helmert"}, "similarity, rigid"),
        ({"model": "height"}, "takes 1 coordinates"),
        ({"model": "affine", "fixed_scale": 1}, "no fixed scale"),
        ({"fixed_scale": -1}, "no usable scale"),
        ({"method": "ransac"}, "no method"),
        ({"method": "two_sigma"}, "needs a positive sigma"),
        ({"method": "consensus"}, "too few to estimate"),
        ({"alpha": 0}, "significance level"),
    ],
)
def test_bad_arguments(change, message):
    points = [[0, 0], [10, 0], [0, 10]]
    with pytest.raises(HelmertError, match=message):
        find_stable(**{"source": points, "target": points, "method": "none", **change})


def test_no_redundancy_means_no_sigma0_and_no_verdict():
    analysis = find_stable([[0, 0], [10, 0]], [[5, 5], [17, 21]], source_sigma=0.001)
    assert analysis.fit.sigma0 is None
    assert not analysis.stable.any() and not analysis.unstable.any()
    assert "nothing checks them" in analysis.warnings[0]


def test_results_are_frozen_and_own_their_data():
    source, target, _ = exact_pair("similarity", np.random.default_rng(8))
    analysis = find_stable(source, target, source_sigma=0.001)
    source[0] += 5
    assert np.abs(analysis.displacements).max() < 1e-6
    with pytest.raises(dataclasses.FrozenInstanceError):
        analysis.fit.transform = None
    for array in (analysis.stable, analysis.fit.residuals, analysis.fit.transform.matrix):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0


@pytest.mark.parametrize(
    "name", sorted({getattr(core, name).__module__ for name in core.__all__} - {HelmertError.__module__})
)
def test_docstring_examples(name):
    failed, attempted = doctest.testmod(importlib.import_module(name))
    assert attempted and not failed


def test_core_needs_numpy_only():
    code = (
        "import sys, helmert_plugin.core; print([m for m in ('qgis', 'PyQt5', 'osgeo', 'scipy') if m in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == "[]"
