"""The ten models, in the order of the MODEL parameter."""

from __future__ import annotations

import math

from ..errors import InputError
from ..text import listing, tr
from .conformal import Shift, Similarity
from .protocol import Model, Quantity
from .stretching import Affine, TwoScalesSource, TwoScalesTarget

__all__ = ["MODELS", "Model", "Quantity", "choose_model"]

MODELS: tuple[Model, ...] = (
    Similarity("similarity", 2),
    Similarity("rigid", 2, scale=1.0),
    TwoScalesTarget(),
    TwoScalesSource(),
    Affine(),
    Similarity("similarity_3d", 3),
    Similarity("rigid_3d", 3, scale=1.0),
    Shift("shift", 2),
    Shift("shift_3d", 3),
    Shift("height", 1),
)


def choose_model(name: str, dimension: int, fixed_scale: float | None = None, unit_ratio: float = 1.0) -> Model:
    """Find a model by name. `similarity`, `rigid` and `shift` also name their forms in space."""
    known = {model.name: model for model in MODELS}
    if name not in known:
        raise InputError(
            tr("There is no model “{name}”. Choose one of: {names}.").format(name=name, names=listing(list(known)))
        )
    model = known.get(f"{name}_{dimension}d", known[name])
    if model.dimension != dimension:
        message = tr("The model “{model}” takes {needed} coordinates a point, not {given}. Choose another model.")
        raise InputError(message.format(model=model.label(), needed=model.dimension, given=dimension))
    for scale in (fixed_scale, unit_ratio):
        if scale is not None and not (math.isfinite(scale) and 1e-9 <= scale <= 1e9):
            raise InputError(
                tr("{value} is no usable scale. Give a positive factor, such as 0.9996.").format(value=scale)
            )
    if fixed_scale is None:
        return model if model.scale is None else model.with_scale(unit_ratio) or model
    fixed = model.with_scale(fixed_scale) if model.scale is None else None
    if fixed is None:
        message = tr("The model “{model}” takes no fixed scale. Clear the scale, or choose Helmert 2D or Helmert 3D.")
        raise InputError(message.format(model=model.label()))
    return fixed
