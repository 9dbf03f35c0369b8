"""The CRSs of PROJ's database, with PROJ's own conversion to their latitude and longitude as the judge.

A sample is tried, with every CRS that was ever wrong. HELMERT_SWEEP=1 tries them all, in some minutes.
"""

import math
import os

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem

from helmert_plugin.core import HelmertError
from helmert_plugin.crs.frames import Frame

TURNED = ["2053", "22275", "29371", "5513", "2065", "8044", "8045"]
OTHER_MERIDIAN = ["4807", "4805", "27572", "31281", "20790"]
DEPRECATED = ["2155", "2163", "2192", "3408", "3785", "4268", "4819", "4855"]
POLAR = ["3031", "3413", "32661", "32761", "5482"]
MISTYPED = "EPSG:6141"  # Deprecated: its origin is on the other side of the Earth, so its grid is turned by 54°.
STEP = 1e-6  # Radians: 6 m.


@pytest.fixture(scope="module")
def entries(qgis_app):
    kinds = (osr.OSR_CRS_TYPE_PROJECTED, osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_GEOGRAPHIC_3D)
    found = [
        entry
        for authority in ("EPSG", "ESRI", "IGNF")
        for entry in osr.GetCRSInfoListFromDatabase(authority)
        if entry.bbox_valid and entry.type in (*kinds, osr.OSR_CRS_TYPE_COMPOUND)
    ]
    if os.environ.get("HELMERT_SWEEP"):
        return found
    named = TURNED + OTHER_MERIDIAN + DEPRECATED + POLAR
    return [entry for entry in found if entry.auth_name == "EPSG" and entry.code in named] + found[::150]


def judged(entry):
    """A place in the CRS's area, a step north and a step east: as map coordinates, and as geocentric ones."""
    crs = osr.SpatialReference()
    gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
    try:
        crs.SetFromUserInput(f"{entry.auth_name}:{entry.code}")
    finally:
        gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", None)
    crs.DemoteTo2D()
    base = crs.CloneGeogCS()
    for each in (crs, base):
        each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    width = (entry.east_lon_degree - entry.west_lon_degree) % 360 or 360
    middle = [entry.west_lon_degree + 0.45 * width, 0.45 * entry.south_lat_degree + 0.55 * entry.north_lat_degree]
    meridian, unit = [math.radians(float(base.GetAttrValue("PRIMEM", 1))), 0], base.GetAngularUnits()
    angles = (np.radians(middle) + [[0, 0], [0, STEP], [STEP, 0]] - meridian + math.pi) % math.tau - math.pi
    xy = np.array(osr.CoordinateTransformation(base, crs).TransformPoints((angles / unit).tolist()))[:, :2]
    # Back again, because some projections do not return to the millimetre.
    back = np.array(osr.CoordinateTransformation(crs, base).TransformPoints(xy.tolist()))[:, :2]
    longitude, latitude = (back * unit + meridian).T
    a, b = base.GetSemiMajor(), base.GetSemiMinor()
    normal = a * a / np.hypot(a * np.cos(latitude), b * np.sin(latitude))
    ring = normal * np.cos(latitude)
    return xy, np.column_stack(
        [ring * np.cos(longitude), ring * np.sin(longitude), normal * (b / a) ** 2 * np.sin(latitude)]
    )


@pytest.fixture(scope="module")
def cases(entries):
    found = []
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    for entry in entries:
        crs = QgsCoordinateReferenceSystem(f"{entry.auth_name}:{entry.code}")
        try:
            with np.errstate(invalid="ignore"):
                xy, geocentric = judged(entry)
        except (RuntimeError, TypeError):  # PROJ lacks this projection, or its inverse.
            continue
        if crs.isValid() and np.isfinite(geocentric).all():
            found.append((entry, crs, xy, geocentric))
    gdal.PopErrorHandler()
    assert len(found) > 0.95 * len(entries)
    return found


@pytest.mark.slow
def test_geocentric_coordinates_are_projs(cases):
    wrong, refused = {}, []
    for _, crs, xy, geocentric in cases:
        frame, xyz = Frame(crs, 3, converted=True), np.column_stack([xy, np.zeros(3)])
        try:
            miss = np.abs(frame.to_fit(xyz) - geocentric).max()
        except HelmertError:
            refused.append(crs.authid())
            continue
        if not miss < 0.001:  # PROJ's meridian of Paris is 0.3 mm from EPSG's.
            wrong[crs.authid()] = miss
    print(f"{len(cases)} CRSs, refused: {refused}")
    assert wrong == {}
    assert len(refused) <= len(cases) / 100


@pytest.mark.slow
def test_north_and_east_have_their_azimuths(cases):
    wrong = {}
    for entry, crs, xy, _ in cases:
        north, east = Frame(crs, 2).azimuth(np.degrees(np.arctan2(*(xy[1:] - xy[0]).T)))
        # Grid north is near true north only in a grid of modest width that keeps away from the poles.
        modest = 0 < entry.east_lon_degree - entry.west_lon_degree < 40 and abs(entry.north_lat_degree) < 75
        polar = "Polar" in (entry.projection_method or "") or entry.south_lat_degree < -75
        if not 0 < (east - north) % 360 < 180 or (
            modest and not polar and crs.authid() != MISTYPED and 45 < north < 315
        ):
            wrong[crs.authid()] = (round(north), round(east))
    assert wrong == {}
