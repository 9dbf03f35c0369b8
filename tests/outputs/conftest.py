import gc
import os

import pytest
from postgis_server import Server, programs


@pytest.fixture(scope="session")
def postgis_server():
    """A PostGIS server of the test run's own. CI sets HELMERT_REQUIRE_POSTGIS, so that it cannot be skipped there."""
    if (folder := programs()) is None:
        reason = "PostGIS is not installed: requirements/postgis.txt lists its Debian packages"
        (pytest.fail if os.environ.get("HELMERT_REQUIRE_POSTGIS") else pytest.skip)(reason)
    with Server(folder) as server:
        yield server


@pytest.fixture
def postgis(postgis_server):
    """The server, with an empty schema `survey`."""
    postgis_server.sql("DROP SCHEMA IF EXISTS survey CASCADE; CREATE SCHEMA survey")
    return postgis_server


@pytest.fixture(autouse=True, scope="module")
def no_layer_left(qgis_app):
    """A caught exception keeps its layers in a cycle, and QGIS crashes on a layer that outlives it."""
    yield
    gc.collect()
