"""The few CRSs that the two versions of the parameter file convert to geocentric coordinates in different ways."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import osr
from qgis.core import QgsProcessingException
from sites import SITE
from support import analyse, cct, point_layer, run, vertices

pytestmark = pytest.mark.usefixtures("provider")
POINTS = np.column_stack([SITE + [90_000, 40_000], np.arange(8) * 10 + 500])


def applied(path, points, crs, **parameters):
    layer = point_layer(points, crs=crs)
    return vertices(run("apply", INPUT=layer, PARAMETERS=str(path), OUTPUT="TEMPORARY_OUTPUT", **parameters)["OUTPUT"])


def shift_of_version_1(code, folder):
    """Write a geocentric shift from a CRS to itself, as release 1 did."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    system = {"crs": crs.ExportToWkt(["FORMAT=WKT2_2018"]), "geocentric": True}
    content = {"format_version": 1, "model": "shift_3d", "matrix": np.eye(3).tolist(), "translation": [30, -20, 10]}
    (folder / "old.json").write_text(json.dumps({**content, "source": system, "target": system}))
    return folder / "old.json"


@pytest.mark.parametrize(("code", "version"), [(8044, 2), (2155, 2), (5513, 1), (25832, 1)])
def test_a_new_fit_has_the_oldest_version_that_holds_it(code, version, tmp_path):
    crs, path = f"EPSG:{code}", tmp_path / "new.json"
    layers = point_layer(POINTS, crs=crs), point_layer(POINTS + [3, 2, 1], crs=crs)
    analyse(*layers, "fit", MODEL=5, GEOCENTRIC=True, PARAMETERS=str(path))
    assert json.loads(path.read_text())["format_version"] == version
    assert_allclose(applied(path, POINTS, crs), POINTS + [3, 2, 1], atol=1e-3, rtol=0)


def test_a_file_of_version_1_is_applied_as_it_was_fitted(tmp_path):
    """The steps are those that release 1 wrote into its PROJ string. They do not turn the axes."""
    grid = "+proj=cass +lat_0=48.0384638888889 +lon_0=31.8041805555556 +a=6376045 +rf=310 +pm=ferro"
    space, shift = "+proj=cart +a=6376045 +rf=310", "+proj=affine +xoff=30 +yoff=-20 +zoff=10"
    expected = cct(" +step ".join(["+proj=pipeline", f"+inv {grid}", space, shift, f"+inv {space}", grid]), POINTS)
    for label in ({}, {"TARGET_CRS": "EPSG:8044"}):
        found = applied(shift_of_version_1(8044, tmp_path), POINTS, "EPSG:8044", **label)
        assert_allclose(found, expected, atol=1e-4, rtol=0)


def test_a_deprecated_code_is_not_converted_to_the_successor_that_stood_for_it(tmp_path):
    """EPSG:2194 differs from EPSG:3102 by a false northing of 95 km."""
    with pytest.raises(QgsProcessingException, match="is in EPSG:2194, but the transformation starts from EPSG:3102"):
        applied(shift_of_version_1(3102, tmp_path), POINTS, "EPSG:2194")


def test_its_false_geocentric_coordinates_serve_no_other_crs(tmp_path):
    path = shift_of_version_1(8044, tmp_path)
    with pytest.raises(QgsProcessingException, match="starts from EPSG:8044"):
        applied(path, [[31.8, 48, 500]], "EPSG:8042")
    with pytest.raises(QgsProcessingException, match="Leave the CRS empty"):
        applied(path, POINTS, "EPSG:8044", TARGET_CRS="EPSG:8042")
