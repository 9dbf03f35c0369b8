"""The mathematics, in numpy alone. The names in `__all__` are the public API; all else is private."""

from .analysis import Analysis, find_stable
from .errors import HelmertError
from .fitting import Fit, fit
from .transforms.transform import Transform, seven_parameters

__all__ = ["Analysis", "Fit", "HelmertError", "Transform", "find_stable", "fit", "seven_parameters"]
