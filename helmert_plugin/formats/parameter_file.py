"""The PARAMETERS file: versioned JSON that holds a transformation, its two systems and its accuracy."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.fitting import Fit, Uncertainty, fit_uncertainty
from ..core.models import MODELS, model_named
from ..core.text import tr
from ..core.transforms.correction import Correction
from ..core.transforms.transform import SINGULAR, Transform

FORMAT_VERSION = 2
_LARGEST_FILE = 100_000_000  # Bytes: room for the correction of half a million control points.


@dataclass(frozen=True)
class System:
    """A CRS as WKT, empty for a local grid, and whether its coordinates are made geocentric for the matrix.

    `epoch` is the coordinate epoch of a dynamic CRS, as a decimal year. `version` is the format version whose
    conversion to geocentric coordinates holds: see `Frame.version_1_steps`.
    """

    crs: str = ""
    geocentric: bool = False
    epoch: float | None = None
    version: int = 1


@dataclass(frozen=True, eq=False)
class SavedFit:
    """What a parameter file holds for applying it."""

    model: str
    transform: Transform
    source: System
    target: System
    uncertainty: Uncertainty | None
    correction: Correction | None = None

    @property
    def plan_apart(self) -> bool:
        """Whether the model fits plan and height apart, so that a point needs no height."""
        return model_named(self.model).plan_and_height

    def covariances(self, points: np.ndarray) -> np.ndarray:
        """Return the covariances that the parameters add at (n, d) source points; NaN if the file has none."""
        if self.uncertainty is None:
            return np.full((*points.shape, points.shape[1]), np.nan)
        return self.uncertainty.at(points)


def parameter_text(fit: Fit, source: System, target: System, proj: str, correction: Correction | None = None) -> str:
    """Write a fit as the text of a parameter file.

    It has version 1 unless a reader of that version would drop or misread a part of it in silence.
    """
    plain = correction is None and all(system.epoch is None and system.version == 1 for system in (source, target))
    uncertainty = fit_uncertainty(fit)
    accuracy = {"centre": uncertainty.centre.tolist(), "covariance": uncertainty.covariance.tolist()}
    content = {
        "format_version": 1 if plain else 2,
        "model": fit.model,
        "matrix": fit.transform.matrix.tolist(),
        "translation": fit.transform.translation.tolist(),
        "source": _system_entry(source),
        "target": _system_entry(target),
        "accuracy": accuracy if np.isfinite(uncertainty.covariance).all() else None,
        "parameters": {
            name: {"value": value, "sigma": sigma if math.isfinite(sigma) else None, "unit": unit}
            for name, (value, sigma, unit) in fit.parameters.items()
        },
        "sigma0": fit.sigma0,
        "degrees_of_freedom": fit.degrees_of_freedom,
        "proj": proj,
    }
    if not plain:
        content["correction"] = correction and {
            "method": "hausbrandt",
            "places": correction.places.tolist(),
            "residuals": np.where(np.isnan(correction.residuals), None, correction.residuals).tolist(),
        }
    return json.dumps(content, indent=2, allow_nan=False) + "\n"


def _system_entry(system: System) -> dict[str, Any]:
    epoch = {} if system.epoch is None else {"epoch": system.epoch}
    return {"crs": system.crs, "geocentric": system.geocentric, **epoch}


def read_parameters(path: Path) -> SavedFit:
    """Read a parameter file, or raise InputError with what is wrong in it."""
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_FILE)
    except (OSError, ValueError) as error:
        message = tr("Cannot read the parameter file {path}: {reason}. Check its path.")
        raise InputError(message.format(path=path, reason=getattr(error, "strerror", error))) from error
    try:
        content = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise _damaged(path, f"JSON, {error}") from error
    version = content.get("format_version") if isinstance(content, dict) else None
    if type(version) is not int or version < 1:
        raise _damaged(path, "format_version")
    if version > FORMAT_VERSION:
        message = tr(
            "The parameter file {path} has format version {version}, which is newer than this plugin reads. "
            "Update the plugin."
        )
        raise InputError(message.format(path=path, version=version))
    return _ContentReader(path).saved_fit(content)


@dataclass(frozen=True)
class _ContentReader:
    path: Path

    def saved_fit(self, content: dict[str, Any]) -> SavedFit:
        model = next((model for model in MODELS if model.name == content.get("model")), None)
        if model is None:
            raise _damaged(self.path, "model")
        size = model.dimension
        matrix = self.numbers(content, "matrix", (size, size))
        # A changed digit shows as a matrix that the model cannot have.
        if not (np.abs(matrix).max() > 1e-15 and np.linalg.cond(matrix) < SINGULAR):
            raise _damaged(self.path, "matrix")
        # The last row holds the scale, or the ratio of the units where the model has none to estimate.
        scaled = model.in_units(float(np.linalg.norm(matrix[2, 2:] if model.plan_and_height else matrix[-1])))
        if not np.abs(scaled.solve(np.eye(size), matrix) - matrix).max() <= 1e-8 * np.abs(matrix).max():
            raise _damaged(self.path, "matrix")
        transform = Transform(matrix, self.numbers(content, "translation", (size,)))
        uncertainty = None
        if (accuracy := content.get("accuracy")) is not None:
            elements = size * (size + 1)
            uncertainty = Uncertainty(
                self.numbers(accuracy, "centre", (size,)), self.numbers(accuracy, "covariance", (elements, elements))
            )
        source, target = (self.system(content, key, size) for key in ("source", "target"))
        correction = self.correction(content, size) if content["format_version"] > 1 else None
        return SavedFit(model.name, transform, source, target, uncertainty, correction)

    def correction(self, content: dict[str, Any], dimension: int) -> Correction | None:
        entry = content.get("correction", "missing")  # Null says that there is none. A lost key is damage.
        if entry is None:
            return None
        places = entry.get("places") if isinstance(entry, dict) and entry.get("method") == "hausbrandt" else None
        size = len(places[0]) if isinstance(places, list) and places and isinstance(places[0], list) else 0
        if places is None or size not in ((2,) if dimension == 2 else (2, 3)):
            raise _damaged(self.path, "correction")
        return Correction(
            self.numbers(entry, "places", (len(places), size)),
            self.numbers(entry, "residuals", (len(places), dimension), gaps=dimension == 3),
        )

    def numbers(self, content: Any, key: str, shape: tuple[int, ...], *, gaps: bool = False) -> np.ndarray:
        """Read an array of finite numbers. With `gaps`, a null is allowed and becomes NaN."""
        try:
            values = np.array(content[key], object)
        except (KeyError, TypeError, ValueError) as error:
            raise _damaged(self.path, key) from error
        given = (value for value in values.flat if not (gaps and value is None))
        if values.shape != shape or not all(type(value) in (int, float) and abs(value) < 1e30 for value in given):
            raise _damaged(self.path, key)
        return values.astype(float)

    def system(self, content: dict[str, Any], key: str, dimension: int) -> System:
        if not content.keys() & {"source", "target", "proj"}:
            return System()  # A file of the four essential keys. In any other, a missing system is damage.
        entry = content.get(key)
        crs, geocentric = (entry.get("crs"), entry.get("geocentric")) if isinstance(entry, dict) else (None, None)
        if not isinstance(crs, str) or not isinstance(geocentric, bool) or (geocentric and (dimension < 3 or not crs)):
            raise _damaged(self.path, key)
        epoch = None if content[key].get("epoch") is None else float(self.numbers(entry, "epoch", ()))
        return System(crs, geocentric, epoch, content["format_version"])


def _damaged(path: Path, part: str) -> InputError:
    message = tr(
        "The file {path} is damaged, or is no parameter file of this plugin (at: {part}). "
        "Choose the file that a fit wrote, or run the fit again."
    )
    return InputError(message.format(path=path, part=part))
