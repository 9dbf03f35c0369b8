"""Each classic blunder is named, and honest data raise no such warning."""

import numpy as np
import pytest
from planted import DIMENSIONS, MODELS, UNTRANSFORMED, UTM, matrix_of, survey, sweep
from scipy.spatial.transform import Rotation

from helmert_plugin.core import find_stable, fit

METHODS = ["consensus", "two_sigma", "snooping", "none"]
IDS = [f"P{row}" for row in range(14)]


def warned(source, target, model="similarity", method="consensus", sigma=0.001):
    return " ".join(
        find_stable(source, target, model, method, source_sigma=sigma, target_sigma=sigma, ids=IDS).warnings
    )


def network(model="similarity", moved=2, seed=20):
    return survey(model, np.random.default_rng(seed), 14, moved)[:2]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("model", sweep([model for model in MODELS if DIMENSIONS[model] > 1], ["rigid_3d", "affine"]))
def test_swapped_axes(model, method):
    source, target = network(model)
    source[:, :2] = source[:, 1::-1].copy()
    assert "easting and northing are probably swapped" in warned(source, target, model, method)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("sigma", [1.0, 0.1, 1e-6])
def test_sigmas_in_the_wrong_unit(method, sigma):
    text = warned(*network(), method=method, sigma=sigma)
    assert "sigma unit" in text or "unit of the sigmas" in text


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("model", ["similarity", "affine", "rigid_3d", "height"])
def test_exchanged_ids(model, method):
    source, target = network(model)
    source[[4, 9]] = source[[9, 4]]
    assert "P4 ↔ P9" in warned(source, target, model, method)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("scale", [0.9996, 1.00005, 0.3048])
def test_rigid_model_on_scaled_data(method, scale):
    source, target = network("rigid")
    assert f"clear scale of {scale:.4f}"[:-1] in warned(source / scale, target, "rigid", method)


@pytest.mark.parametrize("method", METHODS)
def test_nearly_all_unstable(method):
    source, target = network(moved=0)
    source += np.random.default_rng(21).normal(0, 0.2, source.shape)
    assert "Nearly every point is unstable" in warned(source, target, method=method)


@pytest.mark.parametrize("model", sweep(MODELS, ["similarity", "rigid", "none"]))
def test_honest_data_raise_no_warning(model):
    texts = [warned(*network(model, seed=seed), model) for seed in range(20)]
    texts = [text for text in texts if text and not text.startswith("Ambiguous")]
    # The cross-check of the variance is a statistical test, and now and then fails by chance.
    assert len(texts) <= 1 and all(text.startswith("The stable points scatter") for text in texts)


def level_control(rng, count, relief):
    """Control points on nearly level ground, in a local system and in a grid."""
    local = np.column_stack([rng.uniform(0, 300, (count, 2)), rng.uniform(0, relief, count)])
    grid = local @ matrix_of("levelled_rigid", {"rotation": rng.uniform(-180, 180)}).T + UTM
    return local + rng.normal(0, 0.003, local.shape), grid + rng.normal(0, 0.003, local.shape)


@pytest.mark.parametrize("model", ["similarity_3d", "rigid_3d"])
@pytest.mark.parametrize("count", [3, 4, 12])
@pytest.mark.parametrize("relief", [0, 0.01, 0.5])
def test_swapped_axes_on_level_control_turn_the_site_upside_down(model, count, relief):
    rng = np.random.default_rng(22)
    for _ in range(10):
        local, grid = level_control(rng, count, relief)
        result = fit(local, grid[:, [1, 0, 2]], model)
        assert result.transform.apply(local.mean(0) + [0, 0, 8])[2] < grid[:, 2].mean() - 7
        assert sum("upside down" in text and "swapped" in text for text in result.warnings) == 1
        assert "swapped" not in " ".join(fit(local, grid, model).warnings)


def test_swapped_axes_on_a_plane_slope_turn_the_site_on_its_side():
    local = np.random.default_rng(23).uniform(0, 100, (6, 2)) @ [[1, 0, 0], [0, 1, 1]]
    assert "tilts the vertical by 90°" in " ".join(fit(local, local[:, [1, 0, 2]], "rigid").warnings)


@pytest.mark.parametrize("model", ["similarity", "rigid", "levelled_rigid", "site"])
@pytest.mark.parametrize("count", [2, 6])
def test_swapped_axes_along_a_straight_road_mirror_its_sides(model, count):
    rng = np.random.default_rng(24)
    road = np.outer(np.linspace(0, 900, count), [0.96, 0.28, 0.01]) + UTM
    old, new = (road + rng.normal(0, 0.003, (2, count, 3)))[..., : DIMENSIONS[model]]
    assert "swapped" not in " ".join(fit(old, new, model).warnings)
    old[:, :2] = old[:, 1::-1].copy()
    assert "swapped" in " ".join(fit(old, new, model).warnings)


@pytest.mark.parametrize("latitude", [-78, -34, 0, 52, 89])
def test_honest_geocentric_fits_on_level_ground_are_no_swap(latitude):
    rng = np.random.default_rng(25)
    local, _ = level_control(rng, 5, 0)
    axes = Rotation.from_euler("ZX", [110, 90 - latitude], degrees=True).as_matrix()
    first, second = (local + [0, 0, 6_371_000]) @ axes.T + rng.normal(0, 0.003, (2, 5, 3))
    for pair in ((first, local), (local, first), (first, second + [80, 90, 110])):
        assert "swapped" not in " ".join(fit(*pair).warnings)


def test_honest_scans_are_no_swap():
    rng = np.random.default_rng(26)
    local, grid = level_control(rng, 5, 1)
    assert fit(local * [1, -1, -1], grid).warnings == (), "a scanner that hangs from the ceiling"
    local, grid = level_control(rng, 4, 0)
    tilted = [fit(local @ matrix, grid).warnings for matrix in Rotation.random(100, random_state=1).as_matrix()]
    assert sum("swapped" in " ".join(texts) for texts in tilted) <= 1


@pytest.mark.parametrize("model", UNTRANSFORMED)
@pytest.mark.parametrize("sigma", [0.001, None])
def test_a_common_shift_under_no_transformation(model, sigma):
    """Without sigmas it would pass for noise."""
    source, target = network(model)
    source[:, 0] += 0.5
    length = warned(source, target, model, sigma=sigma).split("shifted together by ")[1].split(". ")[0]
    assert float(length) == pytest.approx(0.5, abs=0.002)
