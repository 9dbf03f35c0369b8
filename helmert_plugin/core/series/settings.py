"""What a user chose for a series, beside the settings of its fits."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..text import listing, tr

NOISES = ("automatic", "white", "flicker")
SEASONALS = ("automatic", "off", "on")


@dataclass(frozen=True)
class SeriesSettings:
    """The model of each point's movement in time. `jumps` holds the times of known jumps, as decimal years."""

    noise: str = "automatic"
    seasonal: str = "automatic"
    jumps: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        for name, names in ((self.noise, NOISES), (self.seasonal, SEASONALS)):
            if name not in names:
                message = tr("There is no method “{name}”. Choose one of: {names}.")
                raise InputError(message.format(name=name, names=listing(names)))

    @property
    def demanding(self) -> bool:
        """Whether the user asks for more than a straight line under white noise."""
        return self.noise == "flicker" or self.seasonal == "on" or bool(self.jumps)
