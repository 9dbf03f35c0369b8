"""Networks with a planted truth, built without the code under test."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

DIMENSIONS = {
    "similarity": 2,
    "rigid": 2,
    "two_scales_target": 2,
    "two_scales_source": 2,
    "affine": 2,
    "similarity_3d": 3,
    "rigid_3d": 3,
    "shift": 2,
    "shift_3d": 3,
    "height": 1,
    "none": 2,
    "none_3d": 3,
    "none_1d": 1,
    "levelled_similarity": 3,
    "levelled_rigid": 3,
    "site": 3,
}
MODELS = list(DIMENSIONS)
UNTRANSFORMED = ["none", "none_3d", "none_1d"]
FITTED = [model for model in MODELS if model not in UNTRANSFORMED]
ONE_ADJUSTMENT = [model for model in FITTED if model != "site"]  # A site has one in plan and one in height.
UTM = np.array([32_500_000.0, 5_800_000.0, 400.0])


def sweep(models, quick=("similarity",)):
    """The models as the parameters of a long test, of which all but a few are marked slow."""
    return [pytest.param(model, marks=() if model in quick else pytest.mark.slow) for model in models]


def turn(degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[cos, -sin], [sin, cos]])


def matrix_of(model, values):
    """The matrix for a dict of parameter values, by the documented conventions."""
    if model in ("similarity", "rigid"):
        return values.get("scale", 1) * turn(values["rotation"])
    if model.startswith("two_scales"):
        scales = np.diag([values["scale_x"], values["scale_y"]])
        return scales @ turn(values["rotation"]) if model.endswith("target") else turn(values["rotation"]) @ scales
    if model == "affine":
        return np.array([[values["m11"], values["m12"]], [values["m21"], values["m22"]]])
    if model in ("similarity_3d", "rigid_3d"):
        angles = np.array([values["rx"], values["ry"], values["rz"]]) / 3600
        return values.get("scale", 1) * Rotation.from_euler("XYZ", angles, degrees=True).as_matrix()
    if model.startswith("levelled"):
        return values.get("scale", 1) * Rotation.from_euler("z", values["rotation"], degrees=True).as_matrix()
    if model == "site":
        plan = np.pad(matrix_of("similarity", values), [(0, 0), (0, 1)])
        return np.vstack([plan, [values["slope_x"], values["slope_y"], 1]])
    return np.eye(DIMENSIONS[model])


def random_values(model, rng):
    plane = {"rotation": rng.uniform(-179, 179)}
    space = {
        "rx": rng.uniform(-170, 170) * 3600,
        "ry": rng.uniform(-70, 70) * 3600,
        "rz": rng.uniform(-170, 170) * 3600,
    }
    one = {"scale": rng.uniform(0.8, 1.25)}
    two = {"scale_x": rng.uniform(0.7, 0.95), "scale_y": rng.uniform(1.05, 1.3)}
    if model == "site":  # Its scale leaves the heights alone, and so must be near 1.
        slopes = dict(zip(("slope_x", "slope_y"), rng.uniform(-3e-4, 3e-4, 2)))
        return {"scale": rng.uniform(0.999, 1.001)} | plane | slopes
    elements = (turn(plane["rotation"]) @ [[1.1, 0.2], [0, 0.9]]).ravel()
    return {
        "similarity": one | plane,
        "rigid": plane,
        "two_scales_target": two | plane,
        "two_scales_source": two | plane,
        "affine": dict(zip(("m11", "m12", "m21", "m22"), elements)),
        "similarity_3d": one | space,
        "rigid_3d": space,
        "levelled_similarity": one | plane,
        "levelled_rigid": plane,
    }.get(model, {})


def exact_pair(model, rng, count=12, offset=UTM):
    """Source and target points that a random transformation of the model maps exactly, and its values."""
    dimension, values = DIMENSIONS[model], random_values(model, rng)
    local = rng.uniform(0, 500, (count, dimension))
    target = local @ matrix_of(model, values).T + offset[-1 if dimension == 1 else 0 :][:dimension]
    return target.copy() if model in UNTRANSFORMED else local + 1000, target, values


def directions(rng, count, dimension):
    vectors = rng.normal(size=(count, dimension))
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def survey(model, rng, count, moved, *, block=False, sigma=0.001):
    """Two noisy epochs in which `moved` points moved by 25 to 50 sigma, and the mask of those."""
    source, target, _ = exact_pair(model, rng, count)
    dimension = source.shape[1]
    rows = np.argsort(-source[:, 0])[:moved] if block else rng.choice(count, moved, replace=False)
    many = 1 if block else moved
    source[rows] += directions(rng, many, dimension) * rng.uniform(0.025, 0.05, (many, 1))
    noise = rng.normal(size=(2, count, dimension)) * (np.reshape(sigma, (-1, 1)) if np.ndim(sigma) < 2 else sigma)
    return source + noise[0], target + noise[1], np.isin(np.arange(count), rows)
