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
from ..core.models import MODELS
from ..core.text import tr
from ..core.transforms.transform import SINGULAR, Transform

FORMAT_VERSION = 1
_LARGEST_FILE = 1_000_000


@dataclass(frozen=True)
class System:
    """A CRS as WKT, empty for a local grid, and whether its coordinates are made geocentric for the matrix."""

    crs: str = ""
    geocentric: bool = False


@dataclass(frozen=True, eq=False)
class SavedFit:
    """What a parameter file holds for applying it."""

    model: str
    transform: Transform
    source: System
    target: System
    uncertainty: Uncertainty | None

    def covariances(self, points: np.ndarray) -> np.ndarray:
        """Return the covariances that the parameters add at (n, d) source points; NaN if the file has none."""
        if self.uncertainty is None:
            return np.full((*points.shape, points.shape[1]), np.nan)
        return self.uncertainty.at(points)


def parameter_text(fit: Fit, source: System, target: System, proj: str) -> str:
    """Write a fit as the text of a parameter file."""
    uncertainty = fit_uncertainty(fit)
    accuracy = {"centre": uncertainty.centre.tolist(), "covariance": uncertainty.covariance.tolist()}
    content = {
        "format_version": FORMAT_VERSION,
        "model": fit.model,
        "matrix": fit.transform.matrix.tolist(),
        "translation": fit.transform.translation.tolist(),
        "source": {"crs": source.crs, "geocentric": source.geocentric},
        "target": {"crs": target.crs, "geocentric": target.geocentric},
        "accuracy": accuracy if np.isfinite(uncertainty.covariance).all() else None,
        "parameters": {
            name: {"value": value, "sigma": sigma if math.isfinite(sigma) else None, "unit": unit}
            for name, (value, sigma, unit) in fit.parameters.items()
        },
        "sigma0": fit.sigma0,
        "degrees_of_freedom": fit.degrees_of_freedom,
        "proj": proj,
    }
    return json.dumps(content, indent=2, allow_nan=False) + "\n"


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
        scaled = model.with_scale(float(np.linalg.norm(matrix[0]))) or model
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
        return SavedFit(model.name, transform, source, target, uncertainty)

    def numbers(self, content: Any, key: str, shape: tuple[int, ...]) -> np.ndarray:
        try:
            values = np.array(content[key], object)
        except (KeyError, TypeError, ValueError) as error:
            raise _damaged(self.path, key) from error
        if values.shape != shape or not all(type(value) in (int, float) and abs(value) < 1e30 for value in values.flat):
            raise _damaged(self.path, key)
        return values.astype(float)

    def system(self, content: dict[str, Any], key: str, dimension: int) -> System:
        if not content.keys() & {"source", "target", "proj"}:
            return System()  # A file of the four essential keys. In any other, a missing system is damage.
        entry = content.get(key)
        crs, geocentric = (entry.get("crs"), entry.get("geocentric")) if isinstance(entry, dict) else (None, None)
        if not isinstance(crs, str) or not isinstance(geocentric, bool) or (geocentric and (dimension < 3 or not crs)):
            raise _damaged(self.path, key)
        return System(crs, geocentric)


def _damaged(path: Path, part: str) -> InputError:
    message = tr(
        "The file {path} is damaged, or is no parameter file of this plugin (at: {part}). "
        "Choose the file that a fit wrote, or run the fit again."
    )
    return InputError(message.format(path=path, part=part))
