"""The errors that a user can cause. Each message gives the offending value and the remedy."""


class HelmertError(ValueError):
    """Base of every error that the plugin raises on purpose."""


class InputError(HelmertError):
    """A value, layer or file cannot be used as it is."""


class GeometryError(HelmertError):
    """The points are too few, or lie too badly, to determine the model."""


class OutputError(HelmertError):
    """A result cannot be written."""


class CancelledError(HelmertError):
    """The user stopped the run."""
