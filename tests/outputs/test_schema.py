"""The fields of the outputs."""

import pytest
from epochs import epochs_layer, movement, series
from sites import MOVES, SITE
from support import analyse, opened, point_layer

pytestmark = pytest.mark.usefixtures("provider")


def aliases(output):
    return {field.name(): field.alias() for field in opened(output).fields()}


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:25832", "m"), (None, "m"), ("EPSG:2222", "ft")])
def test_aliases_name_the_unit(crs, unit):
    result = analyse(point_layer(SITE + MOVES, crs=crs), point_layer(SITE, crs=crs))
    found = aliases(result["DISPLACEMENTS"])
    assert (found["dx"], found["azimuth"], found["status"]) == (f"Displacement in x [{unit}]", "Azimuth [°]", "Status")
    assert list(aliases(result["TRANSFORMED"]).values())[:3] == ["", "Status", f"Sigma of transformed x [{unit}]"]


def test_velocities_are_per_year():
    found = aliases(series(epochs_layer(movement()))["VELOCITIES"])
    assert (found["vx"], found["ell_major"]) == ("Velocity in x [m/year]", "Ellipse: major semi-axis [m/year]")
