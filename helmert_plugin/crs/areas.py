"""Whether points lie where their CRS is used."""

from __future__ import annotations

import numpy as np

from ..core.errors import InputError
from ..core.progress import Progress
from .frames import Frame

# Countries use one zone well past its edge, as Germany does UTM 32 up to 15° E. So an area is widened by half its
# size, within these bounds in degrees.
_MARGIN = (0.5, 3.5)
# From below the deepest mine at a pole to above the highest summit at the equator, in metres from the centre.
_EARTH_RADIUS = (6.34e6, 6.40e6)


def outside_area(frame: Frame, points: np.ndarray, progress: Progress) -> np.ndarray:
    """Tell for each of (n, 2) or (n, 3) points whether it lies outside the CRS's area of use, if it has one."""
    is_placed = np.isfinite(points[:, :2]).all(axis=1)
    if frame.reference.IsGeocentric():
        with np.errstate(over="ignore"):
            radius = np.linalg.norm(np.nan_to_num(points), axis=1) * frame.plane_unit
        return is_placed & ((radius < _EARTH_RADIUS[0]) | (radius > _EARTH_RADIUS[1]))
    area = frame.reference.GetAreaOfUse() if frame.on_ellipsoid else None
    if area is None or area.west_lon_degree < -180:  # PROJ gives -1000 for an area with no bounds.
        return np.zeros(len(points), bool)
    try:
        x, y, z = Frame(frame.crs, 3, converted=True).to_fit(np.pad(points[:, :2], ((0, 0), (0, 1))), progress).T
    except InputError:  # PROJ has no inverse of this projection.
        return np.zeros(len(points), bool)
    # The geocentric latitude is within 0.2° of the geodetic one. A point with no place on the Earth has NaN.
    longitude, latitude = np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    is_inside = is_placed.copy()
    with np.errstate(invalid="ignore"):
        east = (longitude - area.west_lon_degree - width / 2 + 180) % 360 - 180
        for offset, size in ((east, width), (latitude - area.south_lat_degree - height / 2, height)):
            is_inside &= np.abs(offset) <= size / 2 + np.clip(size / 2, *_MARGIN)
    return is_placed & ~is_inside
