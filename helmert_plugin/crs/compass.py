"""Which way the axes of a map point.

Most maps have x to the east and y to the north. South Africa's have x to the west and y to the south, so that north
is at the bottom. Krovak's have x to the south and y to the west, so that the map is also a mirror image.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import osr

_AZIMUTHS = {osr.OAO_North: 0, osr.OAO_East: 90, osr.OAO_South: 180, osr.OAO_West: 270}


@dataclass(frozen=True)
class Compass:
    """Converts between azimuths and map angles. A map angle runs from the y axis towards the x axis, in degrees.

    `north` is the map angle of grid north. `sense` is 1, or -1 where the map is a mirror image of the ground.
    """

    north: int = 0
    sense: int = 1

    @classmethod
    def of_reference(cls, reference: osr.SpatialReference) -> Compass:
        """Read the directions of a CRS's axes, in the order of the map."""
        if not (reference.IsProjected() or reference.IsLocal()) or reference.GetAxesCount() < 2:
            return cls()
        axes = reference.GetDataAxisToSRSAxisMapping()[:2]
        x, y = (_AZIMUTHS.get(reference.GetAxisOrientation(None, axis - 1)) for axis in axes)
        if x is None or y is None or (x - y) % 180 == 0:
            return cls()  # Both axes of a polar grid point north, or south. Its grid north is its y axis.
        sense = 1 if (x - y) % 360 == 90 else -1
        return cls(-sense * y % 360, sense)

    def azimuth(self, map_angle: np.ndarray) -> np.ndarray:
        """Return azimuths, clockwise from grid north on the ground, in [0°, 360°)."""
        return _within_a_turn(self.sense * (map_angle - self.north))

    def map_angle(self, azimuth: np.ndarray) -> np.ndarray:
        """Return the map angles of azimuths, in [0°, 360°)."""
        return _within_a_turn(self.north + self.sense * azimuth)

    @property
    def east_north(self) -> np.ndarray:
        """The matrix that takes a vector from the map's x and y to east and north."""
        azimuths = np.radians(self.azimuth(np.array([90, 0])))
        return np.array([np.sin(azimuths), np.cos(azimuths)]).round()


def _within_a_turn(degrees: np.ndarray) -> np.ndarray:
    return degrees % 360 % 360  # The first remainder of a tiny negative angle is rounded to 360.
