"""Each classic blunder is named, and honest data raise no such warning."""

import numpy as np
import pytest
from planted import DIMENSIONS, MODELS, survey

from helmert_plugin.core import find_stable

METHODS = ["consensus", "two_sigma", "snooping", "none"]
IDS = [f"P{row}" for row in range(14)]


def warned(source, target, model="similarity", method="consensus", sigma=0.001):
    return " ".join(
        find_stable(source, target, model, method, source_sigma=sigma, target_sigma=sigma, ids=IDS).warnings
    )


def network(model="similarity", moved=2, seed=20):
    return survey(model, np.random.default_rng(seed), 14, moved)[:2]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("model", [model for model in MODELS if DIMENSIONS[model] > 1])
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


@pytest.mark.parametrize("model", MODELS)
def test_honest_data_raise_no_warning(model):
    texts = [warned(*network(model, seed=seed), model) for seed in range(20)]
    assert [text for text in texts if text and not text.startswith("Ambiguous")] == []
