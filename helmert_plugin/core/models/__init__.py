"""The models, in the order of the MODEL parameter."""

from __future__ import annotations

import math

from ..errors import InputError
from ..text import listing, tr
from .conformal import LevelledRigid, LevelledSimilarity, NoTransformation, Rigid, Shift, Similarity
from .protocol import Model, Quantity
from .site import Site
from .stretching import Affine, TwoScalesSource, TwoScalesTarget

__all__ = ["MODELS", "Model", "Quantity", "choose_model", "model_named"]

MODELS: tuple[Model, ...] = (
    Similarity("similarity", 2),
    Rigid("rigid", 2, scale=1.0),
    TwoScalesTarget(),
    TwoScalesSource(),
    Affine(),
    Similarity("similarity_3d", 3),
    Rigid("rigid_3d", 3, scale=1.0),
    Shift("shift", 2),
    Shift("shift_3d", 3),
    Shift("height", 1),
    NoTransformation("none", 2),
    NoTransformation("none_3d", 3),
    NoTransformation("none_1d", 1),
    LevelledSimilarity("levelled_similarity", 3),
    LevelledRigid("levelled_rigid", 3, scale=1.0),
    Site(),
)


_BY_NAME = {model.name: model for model in MODELS}
_SCALE_RANGE = (1e-9, 1e9)  # Wider than the ratio of any two units of length.


def model_named(name: str) -> Model:
    """Find a model by its name."""
    if name not in _BY_NAME:
        message = tr("There is no model “{name}”. Choose one of: {names}.")
        raise InputError(message.format(name=name, names=listing(list(_BY_NAME))))
    return _BY_NAME[name]


def choose_model(name: str, dimension: int, fixed_scale: float | None = None, unit_ratio: float = 1.0) -> Model:
    """Set a model up for a fit. `similarity`, `rigid`, `shift` and `none` also name their other dimensions."""
    model = _BY_NAME.get(f"{name}_{dimension}d") or model_named(name)
    if model.dimension != dimension:
        message = tr("The model “{model}” takes {needed} coordinates a point, not {given}. Choose another model.")
        raise InputError(message.format(model=model.label(), needed=model.dimension, given=dimension))
    for scale in (fixed_scale, unit_ratio):
        if scale is not None and not (math.isfinite(scale) and _SCALE_RANGE[0] <= scale <= _SCALE_RANGE[1]):
            raise InputError(
                tr("{value} is no usable scale. Give a positive factor, such as 0.9996.").format(value=scale)
            )
    model = model.in_units(unit_ratio)
    if fixed_scale is None:
        return model
    fixed = model.with_scale(fixed_scale) if model.scale is None else None
    if fixed is None:
        message = tr("The model “{model}” takes no fixed scale. Clear the scale, or choose Helmert 2D or Helmert 3D.")
        raise InputError(message.format(model=model.label()))
    return fixed
